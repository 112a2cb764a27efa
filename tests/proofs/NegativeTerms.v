(* Step 5 of Proposition 18: the inequality (36.2) for the negative terms of the lead,
   when the two words have no small periods, and when they are short words on a coin. *)
Require Import QArith.
From Litt Require Export Periods Value.
Local Open Scope nat_scope.

Definition cross_terms (A B : word) : series := (K A B + z * K B A)%S.

Definition negative_terms (A B : word) : series :=
  (z * K A A * (1 + K A A) + K A B * K B A + K B B * cross_terms A B)%S.

(* The inequality (36.2). *)
Definition negative_terms_small (W : nat) (A B : word) : Prop :=
  exists r, value_le W (z + negative_terms A B) r /\ (r < 1)%Q.

Lemma cross_terms_nonneg A B : nonneg (cross_terms A B).
Proof. unfold cross_terms. auto with nonneg. Qed.

(* The value of z and the negative terms, from those of K_AA, K_BB, K_AB, K_BA and K_AB K_BA. *)
Definition estimate (W : nat) (aa bb ab ba product : Q) : Q :=
  let x := reciprocal W in x + (x * aa * (1 + aa) + product + bb * (ab + x * ba)).

Lemma small_by_estimate W A B aa bb ab ba product : 1 <= W ->
  value_le W (K A A) aa -> value_le W (K B B) bb ->
  value_le W (K A B) ab -> value_le W (K B A) ba -> value_le W (K A B * K B A) product ->
  (estimate W aa bb ab ba product < 1)%Q -> negative_terms_small W A B.
Proof.
  intros HW Haa Hbb Hab Hba Hproduct Hsmall. eexists. split; [|exact Hsmall].
  pose proof (value_z W HW) as Hz. pose proof (value_const W 1 : value_le W 1 1) as Hone.
  unfold negative_terms, cross_terms, estimate.
  auto 10 using value_add, value_mul with nonneg.
Qed.

(* The series z^k + z^(k+1) + ... *)
Definition powers_from (k : nat) := Series (fun n => Z.b2z (k <=? n)).
Definition powers_value (W k : nat) : Q := monomial_value W k / (1 - reciprocal W).

Lemma reciprocal_below_one W : 2 <= W -> (reciprocal W < 1)%Q.
Proof. unfold Qlt. cbn [Qnum Qden reciprocal]. lia. Qed.

Lemma value_powers_from W k : 2 <= W -> value_le W (powers_from k) (powers_value W k).
Proof.
  intro HW. apply (value_geometric W _ (monomial k) z).
  - intro n. cbn. now destruct (k <=? n).
  - apply above_coef.
    intros [|n]; rewrite coef_add, coef_monomial, ?coef_z_mul_0, ?coef_z_mul_S;
      cbn [coef powers_from]; rewrite ?Z.add_0_r.
    + now destruct k.
    + destruct (Nat.leb_spec k (S n)), (Nat.leb_spec k n), (Nat.eqb_spec (S n) k); cbn; lia.
  - apply value_monomial. lia.
  - apply value_z. lia.
  - now apply reciprocal_below_one.
Qed.

Lemma value_correlation W X Y k : 2 <= W -> (forall j, overlaps X Y j = true -> k <= j) ->
  value_le W (K X Y) (powers_value W k).
Proof.
  intros HW Hleast. apply (value_below _ _ (powers_from k)); [|now apply value_powers_from].
  apply above_coef. intro j. cbn [coef K powers_from].
  destruct (overlaps X Y j) eqn:Hj.
  - now rewrite (leb_correct _ _ (Hleast j Hj)).
  - now destruct (k <=? j).
Qed.

Definition periods_at_least (A : word) (k : nat) : Prop :=
  forall j, has_period A j = true -> k <= j.

Lemma value_periods W A k : 2 <= W -> periods_at_least A k ->
  value_le W (K A A) (powers_value W k).
Proof.
  intros HW Hleast. apply value_correlation; [exact HW|].
  intro j. rewrite overlaps_self. apply Hleast.
Qed.

(* An alternating word has only even periods. *)
Lemma value_alternating A : has_period A 1 = false -> has_period A 2 = true ->
  value_le 2 (K A A) (1 # 3).
Proof.
  intros Hone Htwo. pose proof (value_monomial 2 2 (le_S 1 1 (le_n 1))) as Hsquare.
  eapply value_weaken.
  - apply (value_geometric 2 _ _ _ _ _ (K_nonneg A A)) with (2 := Hsquare) (3 := Hsquare);
      [|reflexivity].
    apply above_coef. intro j.
    rewrite coef_add, coef_monomial_mul, coef_monomial, !K_self.
    rewrite (alternating_periods A j), (alternating_periods A (j - 2)) by assumption.
    destruct j as [|[|[|j]]]; try (destruct (_ <? length A); easy).
    change (S (S (S j)) - 2) with (S j). rewrite (Nat.even_succ_succ (S j)).
    destruct (Nat.ltb_spec (S (S (S j))) (length A)), (Nat.ltb_spec (S j) (length A)),
      (Nat.even (S j)); cbn; lia.
  - easy.
Qed.

(* The sum of (t - 2) z^t over t >= m. *)
Definition ramp (m : nat) := Series (fun t => if m <=? t then Z.of_nat (t - 2) else 0%Z).
Definition ramp_value (W m : nat) : Q :=
  (inject_Z (Z.of_nat (m - 2)) * monomial_value W m + powers_value W (S m)) / (1 - reciprocal W).

Lemma value_ramp W m : 2 <= W -> value_le W (ramp m) (ramp_value W m).
Proof.
  intro HW.
  apply (value_geometric W _ (const (Z.of_nat (m - 2)) * monomial m + powers_from (S m)) z).
  - intro t. cbn [coef ramp]. destruct (m <=? t); lia.
  - apply above_coef. intro t. rewrite !coef_add, coef_const_mul, coef_monomial.
    destruct t as [|t]; rewrite ?coef_z_mul_0, ?coef_z_mul_S; cbn [coef ramp powers_from].
    + destruct m; cbn; lia.
    + change (S m <=? S t) with (m <=? t).
      destruct (Nat.leb_spec m (S t)), (Nat.leb_spec m t), (Nat.eqb_spec (S t) m);
        cbn [Z.b2z]; lia.
  - apply value_add; [|now apply value_powers_from].
    apply value_mul; auto using Nat2Z.is_nonneg, value_const with nonneg.
    apply value_monomial. lia.
  - apply value_z. lia.
  - now apply reciprocal_below_one.
Qed.

Section OneLetterLonger.
Variables A B : word.
Hypothesis Hlength : length B = S (length A).

(* A term of K_AB K_BA places B, A and B again, so its degree is a period of B or exceeds them. *)
Lemma product_vanishes m t : periods_at_least B m -> m <= length B -> t < m ->
  (K A B * K B A)%S t = 0%Z.
Proof.
  intros Hleast Hm Ht. rewrite coef_mul. apply sum_zero. intros j Hj. cbn [coef K].
  destruct (overlaps A B j) eqn:HAB, (overlaps B A (t - j)) eqn:HBA; try reflexivity.
  assert (Hperiod : has_period B (t - j + j) = true).
  { apply (overlaps_compose B A); [exact HBA|exact HAB|lia]. }
  apply Hleast in Hperiod. lia.
Qed.

Lemma product_coef_le t : ((K A B * K B A)%S t <= Z.of_nat (t - 2))%Z.
Proof.
  assert (Hone : K A B 1 = 0%Z).
  { cbn [coef K]. destruct (overlaps A B 1) eqn:H; [apply overlaps_spec in H; lia|reflexivity]. }
  rewrite coef_mul. cbn [sum]. rewrite Nat.sub_diag, K_0, Z.mul_0_r, Z.add_0_r.
  destruct t as [|[|t]]; rewrite ?sum_first, ?K_0, ?Hone; [easy|easy|].
  rewrite !Z.mul_0_l, !Z.add_0_l. transitivity (sum t (fun _ => 1%Z)).
  - apply sum_le. intros j _. cbn [coef K]. now destruct (overlaps A B _), (overlaps B A _).
  - rewrite sum_const. lia.
Qed.

Lemma small_by_periods W aa m : 2 <= W -> value_le W (K A A) aa ->
  periods_at_least B m -> m <= length B ->
  (estimate W aa (powers_value W m) (powers_value W 2) (powers_value W 1)
    (ramp_value W m) < 1)%Q -> negative_terms_small W A B.
Proof.
  intros HW Haa Hleast Hm. apply small_by_estimate.
  - lia.
  - exact Haa.
  - now apply value_periods.
  - apply value_correlation; [exact HW|]. intros j Hj. apply overlaps_spec in Hj. lia.
  - apply value_correlation; [exact HW|]. intros j Hj. apply overlaps_spec in Hj. lia.
  - apply (value_below _ _ (ramp m)); [|now apply value_ramp].
    apply above_coef. intro t. cbn [ramp coef]. destruct (Nat.leb_spec m t) as [Ht|Ht].
    + apply product_coef_le.
    + now rewrite (product_vanishes m).
Qed.

Theorem small_for_die W : 3 <= W -> 2 <= length A ->
  periods_at_least A 2 -> periods_at_least B 3 -> negative_terms_small W A B.
Proof.
  intros HW Hlong HA HB.
  destruct (small_by_periods 3 (powers_value 3 2) 3) as (r & Hvalue & Hr);
    auto using value_periods; [lia|reflexivity|].
  exists r. split; [now apply (value_more_letters 3)|exact Hr].
Qed.

Theorem small_for_coin : 4 <= length A ->
  periods_at_least A 3 -> periods_at_least B 5 -> negative_terms_small 2 A B.
Proof.
  intros Hlong HA HB.
  apply (small_by_periods 2 (powers_value 2 3) 5); auto using value_periods; [lia|reflexivity].
Qed.

Theorem small_for_alternating : 5 <= length A -> has_period A 1 = false -> has_period A 2 = true ->
  periods_at_least B 6 -> negative_terms_small 2 A B.
Proof.
  intros Hlong Hone Htwo HB.
  apply (small_by_periods 2 (1 # 3) 6); auto using value_alternating; [lia|reflexivity].
Qed.
End OneLetterLonger.

(* For a given pair on a coin, the values can be computed. *)
Definition exact_value (X Y : word) : Q := horner 2 (length Y) (K X Y).

Definition exact_estimate (A B : word) : Q :=
  estimate 2 (exact_value A A) (exact_value B B) (exact_value A B) (exact_value B A)
    (exact_value A B * exact_value B A).

Lemma value_exact X Y : value_le 2 (K X Y) (exact_value X Y).
Proof.
  apply value_polynomial; auto with nonneg. intros j Hj. cbn [coef K].
  destruct (overlaps X Y j) eqn:H; [apply overlaps_spec in H; lia|reflexivity].
Qed.

Definition small_test (A B : word) : bool := negb (Qle_bool 1 (exact_estimate A B)).

Theorem small_by_test A B : small_test A B = true -> negative_terms_small 2 A B.
Proof.
  unfold small_test. rewrite negb_true_iff, <- not_true_iff_false, Qle_bool_iff.
  unfold exact_estimate. intros Htest%Qnot_le_lt.
  refine (small_by_estimate 2 A B _ _ _ _ _ (Nat.le_succ_diag_r 1)
    (value_exact A A) (value_exact B B) (value_exact A B) (value_exact B A) _ Htest).
  exact (value_mul 2 _ _ _ _ (K_nonneg A B) (K_nonneg B A) (value_exact A B) (value_exact B A)).
Qed.
