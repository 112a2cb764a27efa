(* The last case of Section 19: a coin and long words, where Phi begins with 1 - z - z^2. *)
From Litt Require Export Unfair.
From Litt Require Import Majorants LocalLemma RunPolynomial.

Section LastCase.
Variables (A B : word) (p : nat).
Hypothesis H : unfair 2 A B p.

Local Lemma period_of_B j : Phi A B p j = (-1)%Z -> has_period B (p + j) = true.
Proof.
  cbn [Phi coef]. rewrite !K_self. now destruct (has_period A (p + j)), (has_period B (p + j)).
Qed.

(* A smaller period of A, short enough for Fine and Wilf, would give B a divisor of p. *)
Local Lemma early_period_of_A n : has_period A n = true -> n < p -> length A < n + p.
Proof.
  intros Hn Hlt. apply Nat.nle_gt. intros Hshort.
  pose proof (unfair_bounds H) as Hp. destruct H as [_ Hlength [_ Hsame] HAp].
  assert (Hleast : least_period A <= n) by now apply least_period_is_least.
  enough (HBp : has_period B p = true) by now rewrite (unfair_lacks H) in HBp.
  apply (period_multiple B (least_period A)); [| |lia].
  - rewrite <- Hsame by lia. apply least_period_is_period. lia.
  - apply least_period_divides; [exact HAp | lia].
Qed.

Hypothesis Hfirst : has_period B (p + 1) = true.
Hypothesis Hsecond : has_period B (p + 2) = true.

Local Lemma room_for_periods : p + 2 < length A.
Proof. rewrite (unfair_length _ _ _ _ H). now apply has_period_spec in Hsecond. Qed.

(* Otherwise the least period of B would divide both p + 1 and p + 2. *)
Local Lemma periods_of_B_are_long n : has_period B n = true -> length A <= n + p.
Proof.
  intros Hn. apply Nat.nlt_ge. rewrite (unfair_length _ _ _ _ H). intros Hshort.
  assert (Hleast : least_period B <= n) by now apply least_period_is_least.
  assert (Hone : least_period B = 1).
  { apply Nat.divide_1_r, (Nat.divide_add_cancel_r _ (p + 1)).
    - apply least_period_divides; [exact Hfirst | lia].
    - rewrite <- Nat.add_assoc. apply least_period_divides; [exact Hsecond | lia]. }
  enough (Hunary : has_period B 1 = true) by now rewrite (unfair_B_not_unary H) in Hunary.
  rewrite <- Hone. apply least_period_is_period. lia.
Qed.

(* The degree of Gamma. *)
Let h := min (length A - p - 1) (p - 1).

Local Lemma degree_bounds : 1 <= h /\ h < p /\ h + p < length A.
Proof.
  pose proof room_for_periods as Hroom. pose proof (periods_of_B_are_long _ Hfirst) as Hlong.
  lia.
Qed.

(* Beyond z^h only the coefficient of z^p could be negative, and 2 p is a period of A. *)
Local Lemma Phi_above_Gamma : Phi A B p >>= Gamma h.
Proof.
  apply above_coef. intros [|j]; [now rewrite (Phi_0 H)|].
  rewrite coef_Gamma. destruct (Nat.ltb_spec j h) as [Hj|Hj]; [apply Phi_bounds|].
  destruct (le_lt_dec (length A) (p + S j)) as [Hfar|Hnear]; [now rewrite (Phi_degree H)|].
  pose proof (periods_of_B_are_long _ Hfirst) as Hlong.
  cbn [Phi coef]. rewrite !K_self, (period_multiple A p).
  - now destruct (has_period B (p + S j)).
  - apply H.
  - exists 2. lia.
  - lia.
Qed.

Local Lemma avoiding_by_periods n : 1 <= n < length A ->
  (2 ^ Z.of_nat n - (if has_period A n then Z.of_nat n else 0)
                  - (if has_period B n then Z.of_nat n else 0) <= avoiding 2 A B n)%Z.
Proof.
  intros Hn. rewrite <- avoiding_union_bound. repeat apply Z.sub_le_mono.
  - reflexivity.
  - now apply containing_short.
  - apply containing_short. now rewrite <- (unfair_length _ _ _ _ H).
Qed.

(* Neither word has a period up to h, and at most one has the period h + 1. *)
Local Lemma short_cyclic_words n : 1 <= n < length A -> (run_sums h n <= avoiding 2 A B n)%Z.
Proof.
  intros Hn. destruct degree_bounds as (Hh & Hhp & Hroom). clearbody h.
  rewrite <- (avoiding_by_periods n Hn).
  pose proof (early_period_of_A n) as HAn. pose proof (periods_of_B_are_long n) as HBn.
  destruct (Nat.lt_trichotomy n (S h)) as [Hlt|[->|Hgt]].
  - rewrite run_sums_small by lia. destruct (has_period A n), (has_period B n); lia.
  - rewrite run_sums_next by exact Hh. destruct (Nat.eq_dec (S h) p) as [->|Hne].
    + rewrite (unfair_lacks H). destruct (has_period A p); lia.
    + destruct (has_period A (S h)), (has_period B (S h)); lia.
  - rewrite run_sums_large by lia. destruct (has_period A n), (has_period B n); lia.
Qed.

Hypothesis Hlength : 11 <= length A.

Local Lemma local_lemma_applies l : 11 <= l -> (16 * (Z.of_nat l - 1) <= 2 ^ Z.of_nat l)%Z.
Proof.
  clear. intros Hl. induction Hl as [|l Hl IH]; [easy|].
  rewrite Nat2Z.inj_succ, Z.pow_succ_r; lia.
Qed.

(* The number (2 - 2^(3-l))^n of Lemma 6 (iii) lies between the two sides. *)
Local Lemma long_cyclic_words n : length A <= n -> (run_sums h n <= avoiding 2 A B n)%Z.
Proof.
  intros Hn. destruct degree_bounds as (Hh & Hhp & _). clearbody h.
  pose proof room_for_periods as Hroom. set (D := (2 ^ Z.of_nat (length A - 1))%Z).
  assert (HD : (4 * 2 ^ Z.of_nat h <= D)%Z).
  { rewrite <- (Z.pow_add_r 2 2) by lia. apply Z.pow_le_mono_r; lia. }
  assert (Hdouble : (2 * D = 2 ^ Z.of_nat (length A))%Z).
  { unfold D. rewrite <- Z.pow_succ_r by lia. f_equal. lia. }
  apply (Z.mul_le_mono_pos_r _ _ (D ^ Z.of_nat n)); [apply Z.pow_pos_nonneg; lia|].
  rewrite (run_sums_exponential h Hh D n HD), Hdouble by lia.
  apply (avoiding_long 2 A B (length A)).
  - apply H.
  - reflexivity.
  - symmetry. apply H.
  - lia.
  - left. apply local_lemma_applies, Hlength.
Qed.

(* Lemma 6 (i), with the inequality (19.3). *)
Local Lemma Gamma_is_settled : is_settled 2 A B (Gamma h).
Proof.
  apply above_one_nonneg, over_Lambda_above_one.
  - apply H.
  - exact (unfair_reduced H).
  - reflexivity.
  - intros n Hn. destruct (le_lt_dec (length A) n) as [Hlong|Hshort].
    + now apply long_cyclic_words.
    + now apply short_cyclic_words.
Qed.
End LastCase.

Theorem last_case_is_settled A B p :
  unfair 2 A B p -> has_period A 1 = false -> 11 <= length A ->
  Phi A B p 1 = (-1)%Z -> Phi A B p 2 = (-1)%Z -> is_settled 2 A B (Phi A B p).
Proof.
  intros H HA Hlength Hfirst Hsecond. apply period_of_B in Hfirst, Hsecond.
  apply (above_is_settled H HA _ _ (Gamma_is_settled A B p H Hfirst Hsecond Hlength)).
  now apply Phi_above_Gamma.
Qed.
