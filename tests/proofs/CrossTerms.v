(* The terms of K_cross = K_AB K_BA for two words of one length l, as in the proof of
   Proposition 15. The near terms have a degree below l, and the far terms are the others. *)
From Litt Require Export Slack.
From Litt Require Import Majorants.

Definition K_near (A B : word) := Series (fun n => if n <? length A then K_cross A B n else 0%Z).
Definition K_far (A B : word) := Series (fun n => if n <? length A then 0%Z else K_cross A B n).

Lemma K_cross_near_far A B : K_cross A B == K_near A B + K_far A B.
Proof. intros n. rewrite coef_add. cbn [coef K_near K_far]. destruct (n <? length A); lia. Qed.

Lemma K_cross_nonneg A B : nonneg (K_cross A B).
Proof. apply nonneg_mul; apply K_nonneg. Qed.

Lemma K_near_nonneg A B : nonneg (K_near A B).
Proof. intros n. cbn [coef K_near]. destruct (n <? length A); [apply K_cross_nonneg | easy]. Qed.

Section OneLength.
Context {A B : word} (Hlength : length A = length B).

(* K_AB has at most l - 1 terms. *)
Lemma K_far_bounds n : (0 <= K_far A B n <= Z.of_nat (length A - 1))%Z.
Proof.
  cbn [coef K_far]. destruct (Nat.ltb_spec n (length A)) as [_ | Hfar]; [lia | ].
  split; [apply K_cross_nonneg | ]. transitivity (sum (S n) (K A B)).
  - apply sum_le. intros k _. cbn [coef K]. now destruct (overlaps A B k), (overlaps B A (n - k)).
  - rewrite (sum_extend (S (length A - 1))), sum_first, K_0.
    + exact (K_sum_at_most A B 1 (length A - 1)).
    + lia.
    + intros k Hk. apply K_past_length. lia.
Qed.

(* A near term places A, B and A at 0, j and j + k, and B lies inside the string that the two
   copies of A spell. That string has every period q of A that divides j + k. *)
Lemma letters_between j k q i : overlaps A B j = true -> overlaps B A k = true ->
  j + k < length A -> has_period A q = true -> Nat.divide q (j + k) ->
  i < length A -> letter B i = letter A ((i + j) mod q).
Proof.
  intros Hj Hk Hnear Hq [c Hc] Hi. apply has_period_spec in Hq as [[Hpositive _] Hq].
  apply (overlaps_shift A B j Hlength) in Hj as [_ Hj].
  apply (overlaps_shift B A k (eq_sym Hlength)) in Hk as [_ Hk].
  destruct (Nat.lt_ge_cases (i + j) (length A)) as [Hfirst | Hsecond].
  - rewrite Hj by exact Hfirst. now apply (periodic_mod _ (length A)).
  - replace (i + j) with (i - k + c * q) by lia. rewrite Nat.mod_add by lia.
    rewrite <- (periodic_mod (letter A) (length A) q (i - k) Hpositive Hq), Hk by lia.
    f_equal. lia.
Qed.

(* If A alternates, so does that string, and so would B. *)
Lemma K_near_of_alternating :
  has_period A 1 = false -> has_period A 2 = true -> has_period B 2 = false -> K_near A B == 0.
Proof.
  intros HA1 HA2 HB2 n. cbn [coef K_near zero].
  destruct (Nat.ltb_spec n (length A)) as [Hnear | _]; [ | reflexivity].
  apply sum_zero. intros j Hjn. cbn [coef K].
  destruct (overlaps A B j) eqn:Hj, (overlaps B A (n - j)) eqn:Hk; try reflexivity.
  enough (Hperiod : has_period B 2 = true) by congruence.
  assert (Hmeet : j + (n - j) < length A) by lia.
  assert (Heven : Nat.divide 2 (j + (n - j))).
  { pose proof (overlaps_compose A B _ _ Hj Hk Hmeet) as Hperiod.
    rewrite (alternating_periods A _ HA1 HA2), andb_true_iff, Nat.even_spec in Hperiod.
    destruct Hperiod as [_ [c ->]]. apply Nat.divide_factor_l. }
  apply has_period_spec. rewrite <- Hlength. split; [now apply has_period_spec | ].
  intros i Hi. rewrite !(letters_between j (n - j) 2) by (assumption || lia).
  replace (i + 2 + j) with (i + j + 1 * 2) by lia. now rewrite Nat.mod_add.
Qed.

(* Two near terms of one degree n put their copies of B in the same string. *)
Lemma near_terms_differ_by_period n j d : n < length A -> 0 < d -> j + d <= n ->
  overlaps A B j = true -> overlaps B A (n - j) = true ->
  overlaps A B (j + d) = true -> overlaps B A (n - (j + d)) = true -> has_period B d = true.
Proof.
  intros Hnear Hd Hn Hj Hk Hj' Hk'.
  assert (Hsum : j + (n - j) = n) by lia. assert (Hsum' : j + d + (n - (j + d)) = n) by lia.
  assert (Hperiod : has_period A n = true).
  { rewrite <- Hsum. apply (overlaps_compose A B); [assumption | assumption | lia]. }
  apply has_period_spec. rewrite <- Hlength. split; [lia | ]. intros i Hi.
  rewrite (letters_between _ _ n i Hj' Hk'), (letters_between _ _ n (i + d) Hj Hk);
    rewrite ?Hsum, ?Hsum'; auto using Nat.divide_refl; try lia.
  now rewrite (Nat.add_comm j d), Nat.add_assoc.
Qed.

(* So a near term with the shift j gives, for each with the shift j + d, a term z^d z^(n - d)
   of (1 + K_BB) K_AA. *)
Lemma near_term_le n j d : n < length A -> j + d <= n ->
  overlaps A B j = true -> overlaps B A (n - j) = true ->
  (K A B (j + d)%nat * K B A (n - (j + d))%nat <= (1 + K B B)%S d * K A A (n - d)%nat)%Z.
Proof.
  intros Hnear Hn Hj Hk.
  assert (Hnonneg : (0 <= (1 + K B B)%S d * K A A (n - d)%nat)%Z).
  { apply Z.mul_nonneg_nonneg; [apply (nonneg_add _ _ nonneg_one) | ]; apply K_nonneg. }
  change (K A B ?s * K B A ?t)%Z with (Z.b2z (overlaps A B s) * Z.b2z (overlaps B A t))%Z.
  destruct (overlaps A B (j + d)) eqn:Hj', (overlaps B A (n - (j + d))) eqn:Hk'; try exact Hnonneg.
  replace (n - d) with (j + (n - (j + d))) by lia.
  rewrite coef_add, !K_self, (overlaps_compose A B _ _ Hj Hk') by lia.
  destruct d as [ | d]; [easy | ].
  now rewrite (near_terms_differ_by_period n j (S d) Hnear (Nat.lt_0_succ d)).
Qed.

(* For each degree, take the term whose shift j is least. *)
Theorem K_near_below_periods : K A A * (1 + K B B) >>= K_near A B.
Proof.
  apply above_coef. intros n. rewrite (product_commutes _ _ n), coef_mul. cbn [coef K_near].
  set (term := fun d => ((1 + K B B)%S d * K A A (n - d)%nat)%Z).
  assert (Hterm : forall d, (0 <= term d)%Z).
  { intros d. apply Z.mul_nonneg_nonneg; [apply (nonneg_add _ _ nonneg_one) | ]; apply K_nonneg. }
  destruct (Nat.ltb_spec n (length A)) as [Hnear | _]; [ | now apply sum_nonneg].
  destruct (first_success_below (fun j => overlaps A B j && overlaps B A (n - j)) (S n))
    as (j & m & Hsplit & Hbefore & Hfirst).
  unfold K_cross. rewrite coef_mul, Hsplit, sum_split, (Nat.add_comm j m), sum_split, Z.add_comm.
  apply Z.add_le_mono.
  - apply sum_le. intros d Hd. destruct (andb_prop _ _ (Hfirst ltac:(lia))) as [Hj Hk].
    apply near_term_le; (assumption || lia).
  - rewrite sum_zero; [now apply sum_nonneg | ]. intros i Hi. specialize (Hbefore i Hi).
    cbn [coef K]. now destruct (overlaps A B i), (overlaps B A (n - i)).
Qed.
End OneLength.
