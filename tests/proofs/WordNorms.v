(* Bounds on the norms of Psi, K_AA, K_BB, K_cross and K_far, for the proof of Proposition 15. *)
From Litt Require Export Norms CrossTerms.
From Litt Require Import Majorants.
Require Import QArith Qpower Lqa.
Local Open Scope Q_scope.

(* The norm of z^k + z^(k+1) + ... *)
Definition tail_norm (x : Q) (k : nat) : Q := x ^ Z.of_nat k / (1 - x).

Lemma power_succ x k : (x ^ Z.of_nat (S k) == x ^ Z.of_nat k * x)%Q.
Proof. rewrite Nat2Z.inj_succ. apply (Qpower_plus' x _ 1). lia. Qed.

Lemma K_at_most_one X Y n : (Z.abs (K X Y n) <= 1)%Z.
Proof. cbn [coef K]. now destruct (overlaps X Y n). Qed.

Lemma period_of_term X n : K X X n <> 0%Z -> has_period X n = true.
Proof. rewrite K_self. now destruct (has_period X n). Qed.

(* Fine and Wilf allow beside the least period 3 only its multiples and l - 1. *)
Lemma periods_beside_3 X n : has_period X 1 = false -> has_period X 2 = false ->
  has_period X 3 = true -> has_period X n = true -> (n <> length X - 1)%nat -> Nat.divide 3 n.
Proof.
  intros H1 H2 H3 Hn Hother. destruct (proj1 (has_period_spec X 3) H3) as [[_ Hlength] _].
  assert (Hleast : least_period X = 3%nat).
  { pose proof (least_period_is_least X 3 H3) as Hle.
    assert (Hperiod : has_period X (least_period X) = true) by (apply least_period_is_period; lia).
    destruct (least_period X) as [ | [ | [ | m]]]; [easy | congruence | congruence | lia]. }
  rewrite <- Hleast. apply least_period_divides; [exact Hn | ].
  apply has_period_spec in Hn as [Hbounds _]. lia.
Qed.

Section Point.
Context {x : Q} (Hx : 0 <= x < 1).
Let Hnonneg : 0 <= x := proj1 Hx.

Lemma power_falls j k : (j <= k)%nat -> x ^ Z.of_nat k <= x ^ Z.of_nat j.
Proof.
  induction 1 as [ | k _ IH]; [apply Qle_refl | ].
  rewrite power_succ. pose proof (Qpower_0_le x (Z.of_nat k) Hnonneg) as Hpower. nra.
Qed.

Lemma norm_le_tail (P : series) c k : (forall n, (Z.abs (P n) <= c)%Z) ->
  (forall n, (n < k)%nat -> P n = 0%Z) -> norm_le x P (inject_Z c * tail_norm x k).
Proof.
  intros Hsize Hlow. unfold tail_norm, Qdiv. rewrite Qmult_assoc.
  apply (norm_le_geometric x P c k 1 Hx (le_n 1) Hsize).
  intros n Hn. exists (n - k)%nat. specialize (Hlow n). lia.
Qed.

(* The coefficients of Psi after the first lie between -2 and 2. *)
Lemma norm_Psi A B : norm_le x (Psi A B) ((1 + x) / (1 - x)).
Proof.
  setoid_replace (Psi A B) with (1 + (K A A + K B B - K A B - K B A))%S by (unfold Psi; ring).
  setoid_replace ((1 + x) / (1 - x)) with (1 + inject_Z 2 * (x / (1 - x))) by (field; lra).
  apply norm_le_add; [exact Hnonneg | now apply norm_le_one | ]. apply (norm_le_tail _ 2 1).
  - intros n. cbn [coef add sub K].
    now destruct (overlaps A A n), (overlaps B B n), (overlaps A B n), (overlaps B A n).
  - intros [ | n] Hn; [reflexivity | lia].
Qed.

(* If there is no shift up to k. *)
Lemma norm_correlation X Y k : Forall (fun j => overlaps X Y j = false) (seq 1 k) ->
  norm_le x (K X Y) (tail_norm x (S k)).
Proof.
  rewrite Forall_forall. intros Hnone. rewrite <- (Qmult_1_l (tail_norm x (S k))).
  apply (norm_le_tail _ 1); [apply K_at_most_one | ]. intros [ | n] Hn; [apply K_0 | ].
  cbn [coef K]. rewrite Hnone; [reflexivity | ]. apply in_seq. lia.
Qed.

Lemma norm_periods X k : Forall (fun j => has_period X j = false) (seq 1 k) ->
  norm_le x (K X X) (tail_norm x (S k)).
Proof.
  intros Hnone. apply norm_correlation. revert Hnone. apply Forall_impl.
  intros j. now rewrite overlaps_self.
Qed.

(* One of K_AB and K_BA lacks the term z, or B would have the period 2. *)
Lemma norm_K_cross A B : (3 <= length B)%nat -> has_period B 2 = false ->
  norm_le x (K_cross A B) (tail_norm x 1 * tail_norm x 2).
Proof.
  intros Hlong HB2. destruct (overlaps B A 1) eqn:HBA.
  - destruct (overlaps A B 1) eqn:HAB.
    + discriminate (eq_trans (eq_sym HB2) (overlaps_compose B A 1 1 HBA HAB Hlong)).
    + rewrite Qmult_comm. apply (norm_le_mul _ _ _ _ _ Hnonneg); apply norm_correlation;
        cbn [seq]; auto.
  - apply (norm_le_mul _ _ _ _ _ Hnonneg); apply norm_correlation; cbn [seq]; auto.
Qed.

Lemma norm_le_multiples (P : series) q : (1 <= q)%nat -> (forall n, (Z.abs (P n) <= 1)%Z) ->
  P 0%nat = 0%Z -> (forall n, P n <> 0%Z -> Nat.divide q n) ->
  norm_le x P (x ^ Z.of_nat q / (1 - x ^ Z.of_nat q)).
Proof.
  intros Hq Hsize Hconstant Hmultiple. rewrite <- (Qmult_1_l (x ^ Z.of_nat q)) at 1.
  apply (norm_le_geometric x P 1 q q Hx Hq Hsize). intros n Hn.
  destruct (Hmultiple n Hn) as [[ | i] ->]; [contradiction | now exists i].
Qed.

Lemma norm_alternating X : has_period X 1 = false -> has_period X 2 = true ->
  norm_le x (K X X) (x ^ 2 / (1 - x ^ 2)).
Proof.
  intros H1 H2. apply (norm_le_multiples _ 2); [lia | apply K_at_most_one | apply K_0 | ].
  intros n Hn%period_of_term.
  rewrite (alternating_periods X n H1 H2), andb_true_iff, Nat.even_spec in Hn.
  destruct Hn as [_ [c ->]]. apply Nat.divide_factor_l.
Qed.

Lemma norm_least_period_3 X : has_period X 1 = false -> has_period X 2 = false ->
  has_period X 3 = true -> norm_le x (K X X) (x ^ 3 / (1 - x ^ 3) + x ^ Z.of_nat (length X - 1)).
Proof.
  intros H1 H2 H3. set (last := (length X - 1)%nat).
  pose (others := Series (fun n => if (n =? last)%nat then 0%Z else K X X n)).
  apply (norm_le_dominated _ _ (others + monomial last) _ Hnonneg).
  { intros n. cbn [coef add others monomial K]. now destruct (n =? last)%nat, (overlaps X X n). }
  apply norm_le_add; [exact Hnonneg | | now apply norm_le_monomial].
  apply (norm_le_multiples _ 3); cbn [coef others].
  - lia.
  - intros n. destruct (n =? last)%nat; [easy | apply K_at_most_one].
  - now destruct (0 =? last)%nat.
  - intros n. destruct (Nat.eqb_spec n last) as [_ | Hother]; [easy | ].
    intros Hn%period_of_term. now apply (periods_beside_3 X).
Qed.

(* The bound (l - 1) x^l / (1 - x) falls as l grows, if x <= 2/3. *)
Lemma far_bound_falls m l : x <= 2 # 3 -> (3 <= m <= l)%nat ->
  inject_Z (Z.of_nat (l - 1)) * tail_norm x l <= inject_Z (Z.of_nat (m - 1)) * tail_norm x m.
Proof.
  intros Hsmall [Hm Hl]. unfold tail_norm, Qdiv. rewrite !Qmult_assoc.
  apply Qmult_le_compat_r; [ | apply Qinv_le_0_compat; lra].
  induction Hl as [ | l Hl IH]; [apply Qle_refl | ]. refine (Qle_trans _ _ _ _ IH). clear IH.
  replace (Z.of_nat (S l - 1)) with (Z.of_nat (l - 1) + 1)%Z by lia.
  assert (Hterms : 2 <= inject_Z (Z.of_nat (l - 1))).
  { unfold Qle; cbn [Qnum Qden inject_Z]; lia. }
  rewrite power_succ, inject_Z_plus, (Qmult_comm _ x), Qmult_assoc.
  apply Qmult_le_compat_r; [ | now apply Qpower_0_le]. change (inject_Z 1) with 1. nra.
Qed.

Lemma norm_K_far A B : length A = length B ->
  norm_le x (K_far A B) (inject_Z (Z.of_nat (length A - 1)) * tail_norm x (length A)).
Proof.
  intros Hlength. apply norm_le_tail.
  - intros n. pose proof (K_far_bounds Hlength n) as Hbounds. lia.
  - intros n Hn%Nat.ltb_lt. cbn [coef K_far]. now rewrite Hn.
Qed.
End Point.
