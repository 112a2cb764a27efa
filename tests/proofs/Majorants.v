(* Lemma 7: a polynomial with an admissible majorant satisfies (18.2). Here neither word is
   unary. *)
From Litt Require Export Unfair Zeta.

(* The coefficients of P up to that of z^j add up to at least -nu_j. *)
Definition is_majorant (nu P : series) : Prop :=
  P 0 = 1%Z /\ forall j, 1 <= j -> (- nu j <= sum (S j) P)%Z.

Definition is_admissible (W : nat) (A B : word) (nu : series) : Prop :=
  nu 0 = 0%Z /\ forall n, 1 <= n -> (power_sums (1 - nu) n <= avoiding W A B n - 2)%Z.

Lemma power_sums_times_square (P : series) n : P 0 = 1%Z -> 1 <= n ->
  power_sums (P * ((1 - z) * (1 - z))) n = (power_sums P n + 2)%Z.
Proof.
  intros HP Hn. rewrite (power_sums_mul P _ HP) by reflexivity. rewrite coef_add.
  rewrite (power_sums_mul (1 - z) (1 - z) eq_refl eq_refl n), coef_add.
  now rewrite power_sums_one_less_z.
Qed.

Lemma majorant_above_quotient (nu P : series) :
  nu 0 = 0%Z -> is_majorant nu P -> P * inv (1 - z) >>= 1 - nu.
Proof.
  intros Hnu [HP Hsums]. apply above_coef. intros n. rewrite coef_partial_sum, coef_sub.
  destruct n as [ | n].
  - cbn [sum]. now rewrite Hnu, HP.
  - apply Hsums. lia.
Qed.

(* Counting shifts. *)

Lemma first_success_below (test : nat -> bool) n :
  exists i m, n = i + m /\ (forall k, k < i -> test k = false) /\ (0 < m -> test i = true).
Proof.
  induction n as [ | n (i & m & -> & Hbefore & Hfirst)].
  - exists 0, 0. repeat split; lia.
  - destruct (test i) eqn:Hi.
    + exists i, (S m). auto.
    + assert (m = 0) as -> by lia. exists (S i), 0. repeat split; try lia.
      intros k Hk. destruct (Nat.eq_dec k i) as [-> | Hother]; [exact Hi | apply Hbefore; lia].
Qed.

Lemma K_sum_at_most X Y i m : (sum m (fun k => K X Y (i + k)%nat) <= Z.of_nat m)%Z.
Proof.
  rewrite <- (Z.mul_1_r (Z.of_nat m)), <- sum_const. apply sum_le.
  intros k _. cbn [K coef]. now destruct (overlaps X Y (i + k)).
Qed.

Lemma K_past_length X Y j : length Y <= j -> K X Y j = 0%Z.
Proof.
  intros Hj. cbn [K coef]. destruct (overlaps X Y j) eqn:Hoverlap; [ | reflexivity].
  apply overlaps_spec in Hoverlap. lia.
Qed.

(* Let i be the least shift in K_BA, and n = i + m. Then K_BA has at most m terms below n. Each
   shift k < m in K_AB gives the period i + k of A, and at most i shifts are left. *)
Lemma shifts_at_most A B n : n <= length A ->
  (sum n (K A B) + sum n (K B A) <= Z.of_nat n + sum n (K A A))%Z.
Proof.
  intros Hn. destruct (first_success_below (overlaps B A) n) as (i & m & -> & Hbefore & Hfirst).
  assert (Hnone : sum i (K B A) = 0%Z).
  { apply sum_zero. intros k Hk. cbn [K coef]. now rewrite Hbefore. }
  assert (Hperiods : (sum m (K A B) <= sum m (fun k => K A A (i + k)%nat))%Z).
  { apply sum_le. intros k Hk. cbn [K coef].
    destruct (overlaps A B k) eqn:Hoverlap; [ | now destruct (overlaps A A (i + k))].
    rewrite overlaps_self, Nat.add_comm, (overlaps_compose A B k i Hoverlap);
      [reflexivity | apply Hfirst | ]; lia. }
  pose proof (sum_nonneg i (K A A) (fun k _ => K_nonneg A A k)) as Hearly.
  pose proof (K_sum_at_most B A i m) as HBA. pose proof (K_sum_at_most A B m i) as HAB.
  rewrite (sum_split i m (K B A)), (sum_split i m (K A A)), (Nat.add_comm i m), sum_split. lia.
Qed.

Lemma Psi_partial_sum A B j : sum (S j) (Psi A B) =
  (1 + sum (S j) (K A A) + sum (S j) (K B B) - sum (S j) (K A B) - sum (S j) (K B A))%Z.
Proof.
  replace 1%Z with (sum (S j) one) by now rewrite sum_first, sum_zero.
  now rewrite <- !sum_add, <- !sum_sub.
Qed.

Lemma Psi_sums_below_length A B j : j < length A -> (- Z.of_nat j <= sum (S j) (Psi A B))%Z.
Proof.
  intros Hj. rewrite Psi_partial_sum. pose proof (shifts_at_most A B (S j) Hj) as Hshifts.
  pose proof (sum_nonneg (S j) (K B B) (fun k _ => K_nonneg B B k)) as Hperiods. lia.
Qed.

Section NotUnary.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p) (HA : has_period A 1 = false).

Lemma length_at_least_3 : 3 <= length A.
Proof using All.
  pose proof (unfair_bounds H) as Hbounds. enough (p <> 1) by lia.
  pose proof (unfair_period _ _ _ _ H) as Hperiod. congruence.
Qed.

Lemma avoiding_at_least_W n : 1 <= n -> (Z.of_nat W <= avoiding W A B n)%Z.
Proof using All.
  pose proof length_at_least_3 as Hlong. pose proof (unfair_length _ _ _ _ H) as Hlength.
  apply avoiding_unary_words; [lia | lia | exact HA | exact (unfair_B_not_unary H)].
Qed.

(* The first term in the proof of Lemma 7 (i). *)
Lemma square_over_Lambda_nonneg (P : series) : P 0 = 1%Z ->
  (forall n, 1 <= n -> (power_sums P n <= avoiding W A B n - 2)%Z) ->
  nonneg (P * ((1 - z) * (1 - z)) * inv (Lambda W A B)).
Proof using H.
  intros HP Hsums. apply above_one_nonneg, over_Lambda_above_one.
  - apply H.
  - exact (unfair_reduced H).
  - now rewrite coef_mul_0, HP.
  - intros n Hn. rewrite power_sums_times_square by assumption. specialize (Hsums n Hn). lia.
Qed.

Lemma one_less_z_is_settled : is_settled W A B (1 - z).
Proof using All.
  unfold is_settled. nonneg_as (1 * ((1 - z) * (1 - z)) * inv (Lambda W A B))%S.
  apply square_over_Lambda_nonneg; [reflexivity | ]. intros n Hn.
  rewrite (power_sums_one n), coef_zero.
  destruct (unfair_game _ _ _ _ H) as [HW _]. pose proof (avoiding_at_least_W n Hn). lia.
Qed.

Lemma one_is_settled : is_settled W A B 1.
Proof using All.
  unfold is_settled. rewrite <- (mul_inv (1 - z) eq_refl) at 2.
  nonneg_as ((1 - z) * (1 - z) * inv (Lambda W A B) * inv (1 - z))%S.
  apply nonneg_mul; [exact one_less_z_is_settled | ].
  apply above_one_nonneg, geometric_above_one; [reflexivity | exact nonneg_z].
Qed.

Lemma above_is_settled P Q : is_settled W A B P -> Q >>= P -> is_settled W A B Q.
Proof using All.
  intros HP Habove. unfold is_settled.
  nonneg_as ((1 - z) * P * inv (Lambda W A B) + (Q - P) * ((1 - z) * 1 * inv (Lambda W A B)))%S.
  apply nonneg_add; [exact HP | ]. apply nonneg_mul; [exact Habove | exact one_is_settled].
Qed.

(* Lemma 7 (i). *)
Theorem majorant_settles nu P : is_admissible W A B nu -> is_majorant nu P -> is_settled W A B P.
Proof using All.
  intros [Hnu Hsums] Hmajorant. unfold is_settled. set (R := inv (Lambda W A B)).
  apply (nonneg_equal ((1 - nu) * ((1 - z) * (1 - z)) * R +
                       (P * inv (1 - z) - (1 - nu)) * ((1 - z) * (1 - z) * R))).
  { apply (by_multiple (- ((1 - z) * P * R)) _ _ _ _ (mul_inv (1 - z) eq_refl)). ring. }
  apply nonneg_add.
  - apply square_over_Lambda_nonneg; [now rewrite coef_sub, Hnu | exact Hsums].
  - apply nonneg_mul; [now apply majorant_above_quotient | exact one_less_z_is_settled].
Qed.

(* Lemma 7 (ii). The sum of the coefficients of Psi up to that of z^j is 1 - N_j. *)
Lemma Psi_first_sum : (0 <= sum 2 (Psi A B))%Z.
Proof using All.
  rewrite Psi_partial_sum. cbn [sum]. rewrite !K_0, !K_self, HA, (unfair_B_not_unary H).
  cbn [K coef]. destruct (overlaps A B 1) eqn:HAB, (overlaps B A 1) eqn:HBA; try easy.
  pose proof (unfair_B_not_alternating H HA) as HB. enough (has_period B 2 = true) by congruence.
  apply (overlaps_compose B A 1 1 HBA HAB).
  rewrite <- (unfair_length _ _ _ _ H). exact length_at_least_3.
Qed.

Lemma Psi_sums j : (- Z.of_nat j <= sum (S j) (Psi A B))%Z.
Proof using All.
  pose proof length_at_least_3 as Hlong. pose proof (unfair_length _ _ _ _ H) as Hlength.
  induction j as [ | j IH]; [apply Psi_sums_below_length; lia | ].
  destruct (le_lt_dec (length A) (S j)) as [Hpast | Hbelow]; [ | now apply Psi_sums_below_length].
  change (sum (S (S j)) (Psi A B)) with (sum (S j) (Psi A B) + Psi A B (S j))%Z.
  enough (Psi A B (S j) = 0%Z) by lia.
  unfold Psi. now rewrite !coef_sub, !coef_add, !K_past_length by lia.
Qed.
End NotUnary.
