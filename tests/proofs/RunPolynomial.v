(* The polynomial Gamma = 1 - z - ... - z^h of the last case of Section 19, whose power sums count
   the cyclic words without a run of h heads. We bound them by Newton's identities alone. *)
From Litt Require Export PowerSums.

Definition pieces (h : nat) := Series (fun j => Z.b2z ((1 <=? j) && (j <=? h))).
Definition Gamma (h : nat) : series := 1 - pieces h.

(* The left side of (19.3). *)
Definition run_sums (h : nat) : series := power_sums ((1 - z) * Gamma h).

Lemma coef_Gamma h j : Gamma h (S j) = if j <? h then (-1)%Z else 0%Z.
Proof. change (Gamma h (S j)) with (0 - Z.b2z (j <? h)%nat)%Z. now destruct (j <? h). Qed.

Local Lemma Gamma_closed_form h : (1 - z) * Gamma h == 1 - const 2 * z + z * monomial h.
Proof.
  apply (by_multiple 1 (z * pieces h - pieces h + const 2 * z - z) (z * monomial h));
    [|unfold Gamma; ring].
  intros n. rewrite coef_sub, coef_add, coef_sub, coef_const_mul. destruct n as [|n].
  - reflexivity.
  - rewrite !coef_z_mul_S. cbn [pieces z monomial coef].
    destruct (Nat.leb_spec n h), (Nat.leb_spec (S n) h), (Nat.eqb_spec n h); try lia;
      destruct n; (reflexivity || lia).
Qed.

Local Open Scope Z_scope.

Local Lemma run_sums_positive h n : (1 <= n)%nat -> 1 <= run_sums h n.
Proof.
  intros Hn. unfold run_sums.
  rewrite power_sums_mul, coef_add, power_sums_one_less_z by easy.
  enough (0 <= power_sums (Gamma h) n) by lia.
  apply power_sums_nonneg; [reflexivity|]. intros j. cbn [pieces coef]. now destruct (_ && _).
Qed.

(* Newton's identities for 1 - 2 z + z^(h+1). *)
Local Lemma run_sums_S h n :
  run_sums h (S n) = 2 * run_sums h n - (if (h <=? n)%nat then run_sums h (n - h)%nat else 0)
                     + Z.of_nat (S n) * (2 * Z.b2z (n =? 0)%nat - Z.b2z (n =? h)%nat).
Proof.
  set (Q := (1 - const 2 * z + z * monomial h)%S).
  assert (Hnewton :
    run_sums h == z * (const 2 * run_sums h - monomial h * run_sums h) - theta Q).
  { unfold run_sums. rewrite Gamma_closed_form. fold Q.
    apply (by_multiple (- theta Q) _ _ _ _ (mul_inv Q eq_refl)). unfold power_sums, Q. ring. }
  rewrite (Hnewton (S n)), coef_sub, coef_z_mul_S, coef_sub, coef_const_mul, coef_monomial_mul.
  cbn [theta coef]. unfold Q. rewrite coef_add, coef_sub, coef_const_mul, coef_z_mul_S.
  cbn [one const z monomial coef Nat.eqb]. ring.
Qed.

Section Bounds.
Variable h : nat.
Hypothesis Hh : (1 <= h)%nat.

Lemma run_sums_small n : (1 <= n <= h)%nat -> run_sums h n = 2 ^ Z.of_nat n.
Proof.
  induction n as [|n IH]; intros Hn; [lia|].
  rewrite run_sums_S, (proj2 (Nat.leb_gt h n)), (proj2 (Nat.eqb_neq n h)) by lia.
  destruct (Nat.eqb_spec n 0) as [->|Hpos].
  - unfold run_sums. now rewrite power_sums_0.
  - rewrite IH, Nat2Z.inj_succ, Z.pow_succ_r by lia. cbn [Z.b2z]. ring.
Qed.

Lemma run_sums_next : run_sums h (S h) = 2 ^ Z.of_nat (S h) - Z.of_nat (S h).
Proof.
  rewrite run_sums_S, Nat.leb_refl, Nat.eqb_refl, Nat.sub_diag, (proj2 (Nat.eqb_neq h 0)) by lia.
  rewrite (run_sums_small h), Nat2Z.inj_succ, Z.pow_succ_r by lia.
  unfold run_sums. rewrite power_sums_0. cbn [Z.b2z]. ring.
Qed.

Local Lemma run_sums_recurrence n :
  (h < n)%nat -> run_sums h (S n) = 2 * run_sums h n - run_sums h (n - h)%nat.
Proof.
  intros Hn. rewrite run_sums_S, (proj2 (Nat.leb_le h n)), !(proj2 (Nat.eqb_neq n _)) by lia.
  cbn [Z.b2z]. ring.
Qed.

Lemma run_sums_large n : (h + 2 <= n)%nat -> run_sums h n <= 2 ^ Z.of_nat n - 2 * Z.of_nat n.
Proof.
  rewrite Nat.add_comm. intros Hn. induction Hn as [|n Hn IH].
  - cbn [Nat.add]. rewrite run_sums_recurrence, run_sums_next by lia.
    replace (S h - h)%nat with 1%nat by lia.
    rewrite (run_sums_small 1), (Nat2Z.inj_succ (S h)), Z.pow_succ_r by lia. lia.
  - rewrite run_sums_recurrence, Nat2Z.inj_succ, Z.pow_succ_r by lia.
    pose proof (run_sums_positive h (n - h)) as Hpos. lia.
Qed.

Local Lemma run_sums_at_most_double n : (1 <= n)%nat -> run_sums h (S n) <= 2 * run_sums h n.
Proof.
  intros Hn. destruct (Nat.lt_trichotomy n h) as [Hlt|[->|Hgt]].
  - rewrite !run_sums_small, Nat2Z.inj_succ, Z.pow_succ_r; lia.
  - rewrite run_sums_next, run_sums_small, Nat2Z.inj_succ, Z.pow_succ_r; lia.
  - rewrite run_sums_recurrence by exact Hgt.
    pose proof (run_sums_positive h (n - h)) as Hpos. lia.
Qed.

Local Lemma run_sums_growth n k :
  (1 <= n)%nat -> run_sums h (k + n)%nat <= 2 ^ Z.of_nat k * run_sums h n.
Proof.
  intros Hn. induction k as [|k IH]; cbn [Nat.add]; [lia|].
  rewrite run_sums_at_most_double, Nat2Z.inj_succ, Z.pow_succ_r by lia. lia.
Qed.

(* The term that the recurrence subtracts is at least 2^(-h) of the last term, so the ratio of
   consecutive terms is at most 2 - 2^(-h). *)
Local Lemma run_sums_ratio D n : 4 * 2 ^ Z.of_nat h <= D -> (h < n)%nat ->
  run_sums h (S n) * D <= (2 * D - 4) * run_sums h n.
Proof.
  intros HD Hn. rewrite run_sums_recurrence by exact Hn.
  assert (Hgrowth : run_sums h n <= 2 ^ Z.of_nat h * run_sums h (n - h)%nat).
  { replace n with (h + (n - h))%nat at 1 by lia. apply run_sums_growth. lia. }
  assert (Hpos : 1 <= run_sums h (n - h)%nat) by (apply run_sums_positive; lia).
  apply (Z.mul_le_mono_nonneg_r _ _ (run_sums h (n - h)%nat)) in HD; lia.
Qed.

Local Lemma bernoulli a b n : 0 <= b <= a ->
  a ^ Z.of_nat n * (a - Z.of_nat (S n) * b) <= (a - b) ^ Z.of_nat (S n).
Proof.
  intros Hb. induction n as [|n IH]; [lia|].
  rewrite (Nat2Z.inj_succ (S n)), Z.pow_succ_r by lia.
  apply (Z.mul_le_mono_nonneg_l _ _ (a - b)) in IH; [|lia].
  rewrite <- IH, Nat2Z.inj_succ, Z.pow_succ_r by lia.
  assert (Hsquare : 0 <= a ^ Z.of_nat n * (Z.succ (Z.of_nat n) * (b * b))).
  { repeat apply Z.mul_nonneg_nonneg; try apply Z.pow_nonneg; lia. }
  lia.
Qed.

(* From n = h + 1 on, the power sums are at most (2 - 4/D)^n. *)
Theorem run_sums_exponential D n : 4 * 2 ^ Z.of_nat h <= D -> (h < n)%nat ->
  run_sums h n * D ^ Z.of_nat n <= (2 * D - 4) ^ Z.of_nat n.
Proof.
  intros HD Hn. assert (Hfour : 4 <= D) by lia. induction Hn as [|n Hn IH].
  - rewrite <- bernoulli, run_sums_next, Z.pow_mul_l by lia.
    assert (Hslack : 0 <= D ^ Z.of_nat h * Z.of_nat (S h) * (D - 4 * 2 ^ Z.of_nat h)).
    { repeat apply Z.mul_nonneg_nonneg; try apply Z.pow_nonneg; lia. }
    rewrite Nat2Z.inj_succ, !Z.pow_succ_r in * by lia. lia.
  - rewrite Nat2Z.inj_succ, !Z.pow_succ_r by lia.
    transitivity ((2 * D - 4) * (run_sums h n * D ^ Z.of_nat n)).
    + rewrite !Z.mul_assoc. apply Z.mul_le_mono_nonneg_r; [apply Z.pow_nonneg; lia|].
      now apply run_sums_ratio.
    + apply Z.mul_le_mono_nonneg_l; [lia | exact IH].
Qed.
End Bounds.
