(* The inequalities (18.2) on a die, when neither word is unary (Section 19). *)
From Litt Require Export Unfair.
From Litt Require Import Majorants LocalLemma.

(* The series nu = 2 z^2 + 3 z^3 + ... is a majorant for both Phi and Psi. *)
Definition die_majorant := Series (fun j => if j <? 2 then 0%Z else Z.of_nat j).

Lemma die_majorant_Phi W A B p : unfair W A B p -> is_majorant die_majorant (Phi A B p).
Proof.
  intros H. split; [exact (Phi_0 H) | ]. intros j Hj. rewrite sum_first, (Phi_0 H).
  assert (Hrest : (sum j (fun _ => -1) <= sum j (fun i => Phi A B p (S i)))%Z).
  { apply sum_le. intros i _. apply Phi_bounds. }
  rewrite sum_const in Hrest. cbn [die_majorant coef]. destruct (Nat.ltb_spec j 2); lia.
Qed.

Lemma die_majorant_Psi W A B p :
  unfair W A B p -> has_period A 1 = false -> is_majorant die_majorant (Psi A B).
Proof.
  intros H HA. split; [apply Psi_0 | ]. intros [ | [ | j]] Hj.
  - lia.
  - exact (Psi_first_sum H HA).
  - exact (Psi_sums H HA (S (S j))).
Qed.

(* The power sums of (1 - nu) (1 - z)^2 = 1 - 2 z - z^2 + z^3 are at most 2.5^n. *)

Definition die_cubic :=
  Series (fun j => match j with 1 => 2%Z | 2 => 1%Z | 3 => (-1)%Z | _ => 0%Z end).
Definition die_sums : series := power_sums (1 - die_cubic).

Lemma die_majorant_times_square : (1 - die_majorant) * ((1 - z) * (1 - z)) == 1 - die_cubic.
Proof.
  set (P := (1 - die_majorant)%S). transitivity (P - z * P - z * (P - z * P))%S; [ring | ].
  intros [ | [ | [ | [ | n]]]]; try reflexivity.
  repeat rewrite ?coef_z_mul_S, ?coef_sub.
  cbn [P sub one const coef die_majorant die_cubic Nat.ltb Nat.leb]. lia.
Qed.

Lemma die_sums_shift n : 1 <= n -> die_sums n = (power_sums (1 - die_majorant) n + 2)%Z.
Proof.
  intros Hn. unfold die_sums. rewrite <- die_majorant_times_square.
  now apply power_sums_times_square.
Qed.

Lemma die_sums_nonneg n : 1 <= n -> (0 <= die_sums n)%Z.
Proof.
  intros Hn. rewrite die_sums_shift by exact Hn. apply Z.add_nonneg_nonneg; [ | easy].
  apply power_sums_nonneg; [reflexivity | ].
  intros j. cbn [die_majorant coef]. destruct (j <? 2); lia.
Qed.

Lemma die_newton n : die_sums n =
  (Z.of_nat n * die_cubic n + sum n (fun j => die_cubic j * die_sums (n - j)%nat))%Z.
Proof. now apply newton. Qed.

Lemma die_sums_1 : die_sums 1 = 2%Z.
Proof. now rewrite die_newton. Qed.

Lemma die_sums_2 : die_sums 2 = 6%Z.
Proof. rewrite die_newton. cbn [sum Nat.sub]. now rewrite die_sums_1. Qed.

Lemma die_sums_recurrence n :
  (die_sums (S (S (S n))) <= 2 * die_sums (S (S n)) + die_sums (S n))%Z.
Proof.
  rewrite (die_newton (S (S (S n)))). destruct n as [ | n].
  - cbn [sum Nat.sub die_cubic coef]. lia.
  - rewrite (sum_extend 4); [ | lia | ].
    + cbn [sum Nat.sub die_cubic coef]. pose proof (die_sums_nonneg (S n)). lia.
    + intros [ | [ | [ | [ | j]]]] Hj; try lia. reflexivity.
Qed.

Lemma die_sums_growth n : 1 <= n -> (2 ^ Z.of_nat n * die_sums n <= 5 ^ Z.of_nat n)%Z.
Proof.
  induction n as [n IH] using lt_wf_ind. intros Hn. destruct n as [ | [ | [ | n]]].
  - lia.
  - now rewrite die_sums_1.
  - now rewrite die_sums_2.
  - pose proof (IH (S n) ltac:(lia) ltac:(lia)) as Hbefore.
    pose proof (IH (S (S n)) ltac:(lia) ltac:(lia)) as Hlast.
    pose proof (die_sums_recurrence n) as Hnext.
    apply (Z.mul_le_mono_nonneg_l _ _ (2 ^ Z.of_nat n)) in Hnext; [ | now apply Z.pow_nonneg].
    pose proof (Z.pow_nonneg 5 (Z.of_nat n) ltac:(easy)) as Hpower.
    rewrite !Nat2Z.inj_succ, !Z.pow_succ_r in * by (clear; lia). lia.
Qed.

(* At least 2.5^n cyclic words avoid both words. *)

Lemma die_short_growth n : 3 <= n ->
  (5 ^ Z.of_nat n <= 2 ^ Z.of_nat n * (3 ^ Z.of_nat n - 2 * Z.of_nat n))%Z.
Proof.
  induction 1 as [ | n Hn IH]; [easy | ].
  pose proof (Z.pow_nonneg 5 (Z.of_nat n) ltac:(easy)) as Hpower.
  assert (Hsurplus : (0 <= 2 ^ Z.of_nat n * (2 * Z.of_nat n - 1))%Z).
  { apply Z.mul_nonneg_nonneg; [now apply Z.pow_nonneg | clear - Hn; lia]. }
  rewrite Nat2Z.inj_succ, !Z.pow_succ_r by apply Nat2Z.is_nonneg. lia.
Qed.

Lemma die_meets_local_condition W l : 3 <= W -> 3 <= l ->
  (16 * (Z.of_nat l - 1) <= Z.of_nat W ^ Z.of_nat l)%Z \/ (W = 3 /\ l = 3).
Proof.
  intros HW Hl. destruct (Nat.eq_dec l 3) as [-> | Hother].
  - destruct (Nat.eq_dec W 3) as [-> | Hlarger]; [now right | left].
    transitivity (4 ^ Z.of_nat 3)%Z; [easy | apply Z.pow_le_mono_l; lia].
  - left. transitivity (3 ^ Z.of_nat l)%Z; [ | apply Z.pow_le_mono_l; lia].
    assert (Hlong : 4 <= l) by lia. clear - Hlong. induction Hlong as [ | l Hl IH]; [easy | ].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r by apply Nat2Z.is_nonneg. lia.
Qed.

Section Die.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p) (HA : has_period A 1 = false).
Hypothesis HW : 3 <= W.

(* Bob's word does not alternate. *)
Lemma die_avoiding_2 : (7 <= avoiding W A B 2)%Z.
Proof using All.
  pose proof (length_at_least_3 H HA) as Hlong. pose proof (unfair_length _ _ _ _ H) as Hlength.
  pose proof (containing_short W A 2 ltac:(lia)) as HinA.
  pose proof (containing_short W B 2 ltac:(lia)) as HinB.
  rewrite (unfair_B_not_alternating H HA) in HinB. rewrite <- avoiding_union_bound.
  pose proof (Z.pow_le_mono_l 3 (Z.of_nat W) (Z.of_nat 2) ltac:(lia)) as Hsquare.
  destruct (has_period A 2); lia.
Qed.

(* With V = W^(l-1), which is at least 9, we have W - 4/V >= 2.5. *)
Lemma die_avoiding_long n :
  length A <= n -> (5 ^ Z.of_nat n <= 2 ^ Z.of_nat n * avoiding W A B n)%Z.
Proof using All.
  intros Hn. pose proof (length_at_least_3 H HA) as Hlong.
  pose proof (avoiding_long W A B (length A) n (unfair_game _ _ _ _ H) eq_refl
    (eq_sym (unfair_length _ _ _ _ H)) ltac:(lia) (die_meets_local_condition W _ HW Hlong))
    as Hlocal.
  replace (Z.of_nat (length A)) with (Z.succ (Z.of_nat (length A - 1))) in Hlocal
    by (clear - Hlong; lia).
  rewrite Z.pow_succ_r in Hlocal by apply Nat2Z.is_nonneg.
  set (V := (Z.of_nat W ^ Z.of_nat (length A - 1))%Z) in Hlocal.
  assert (HV : (3 ^ 2 <= V)%Z) by (clear - HW Hlong; apply Z.pow_le_mono; lia). clearbody V.
  apply (Z.mul_le_mono_pos_r _ _ (V ^ Z.of_nat n)); [clear - HV; apply Z.pow_pos_nonneg; lia | ].
  transitivity ((2 * (Z.of_nat W * V - 4)) ^ Z.of_nat n)%Z.
  - rewrite <- Z.pow_mul_l. apply Z.pow_le_mono_l. clear - HV HW. nia.
  - rewrite Z.pow_mul_l, <- Z.mul_assoc.
    apply Z.mul_le_mono_nonneg_l; [now apply Z.pow_nonneg | exact Hlocal].
Qed.

Lemma die_avoiding_growth n : 1 <= n -> (5 ^ Z.of_nat n <= 2 ^ Z.of_nat n * avoiding W A B n)%Z.
Proof using All.
  intros Hn.
  destruct (le_lt_dec (length A) n) as [Hlong | Hshort]; [now apply die_avoiding_long | ].
  assert (n = 1 \/ n = 2 \/ 3 <= n) as [-> | [-> | Hthree]] by lia.
  - pose proof (avoiding_at_least_W H HA 1 Hn). lia.
  - pose proof die_avoiding_2. lia.
  - rewrite (die_short_growth n Hthree). apply Z.mul_le_mono_nonneg_l; [now apply Z.pow_nonneg | ].
    rewrite <- (avoiding_short W A B n (unfair_length _ _ _ _ H) (conj Hn Hshort)).
    apply Z.sub_le_mono_r, Z.pow_le_mono_l. lia.
Qed.

Lemma die_majorant_is_admissible : is_admissible W A B die_majorant.
Proof using All.
  split; [reflexivity | ]. intros n Hn.
  apply -> Z.le_add_le_sub_r. rewrite <- die_sums_shift by exact Hn.
  apply (Z.mul_le_mono_pos_l _ _ (2 ^ Z.of_nat n)); [apply Z.pow_pos_nonneg; lia | ].
  transitivity (5 ^ Z.of_nat n)%Z; [now apply die_sums_growth | now apply die_avoiding_growth].
Qed.
End Die.

Theorem die_is_settled W A B p : unfair W A B p -> has_period A 1 = false -> 3 <= W ->
  is_settled W A B (Phi A B p) /\ is_settled W A B (Psi A B).
Proof.
  intros H HA HW. pose proof (die_majorant_is_admissible H HA HW) as Hadmissible.
  split; apply (majorant_settles H HA die_majorant _ Hadmissible).
  - exact (die_majorant_Phi W A B p H).
  - exact (die_majorant_Psi W A B p H HA).
Qed.
