(* Steps 4 and 5 of Proposition 18: a word leads against one that is a letter longer, if that is
   better than its extension. *)
From Litt Require Export Periods.
From Litt Require Import Product Waits NegativeTerms.

(* The letter c breaks the least period of A, so A ++ [c] is the extension A' of Step 3. *)
Definition breaks_period (A : word) (c : nat) : Prop := c <> letter A (length A - least_period A).

Lemma period_of_snoc A c j : has_period (A ++ [c]) j = true ->
  0 < j <= length A /\ c = letter A (length A - j) /\ (j < length A -> has_period A j = true).
Proof.
  rewrite !has_period_spec, last_length. intros [Hj Hrepeat].
  split; [lia|]. split.
  - specialize (Hrepeat (length A - j)). rewrite Nat.sub_add, !letter_app in Hrepeat by lia.
    rewrite Nat.ltb_irrefl, Nat.sub_diag, (proj2 (Nat.ltb_lt _ _)) in Hrepeat by lia.
    symmetry. apply Hrepeat. lia.
  - intro Hshort. split; [lia|]. intros i Hi. specialize (Hrepeat i).
    rewrite !letter_app, !(proj2 (Nat.ltb_lt _ _)) in Hrepeat by lia. apply Hrepeat. lia.
Qed.

Lemma letter_at_multiple A j : 0 < j <= length A -> Nat.divide (least_period A) j ->
  letter A (length A - j) = letter A (length A - least_period A).
Proof.
  intros Hj Hdivide. pose proof (Nat.divide_pos_le _ _ (proj1 Hj) Hdivide) as Hle.
  destruct (Nat.eq_dec j (least_period A)) as [->|Hne]; [reflexivity|].
  assert (Hpositive : 0 < least_period A) by (destruct Hdivide as [k Hk]; lia).
  assert (Hperiod : has_period A (j - least_period A) = true).
  { apply (period_multiple A (least_period A)); [apply least_period_is_period; lia| |lia].
    apply Nat.divide_sub_r; [exact Hdivide|reflexivity]. }
  apply has_period_spec in Hperiod as [_ Hrepeat]. rewrite Hrepeat by lia. f_equal. lia.
Qed.

(* The inequalities (36.1). A period of the extension is no multiple of the least period of A,
   so by the theorem of Fine and Wilf it is large. *)
Lemma extension_periods A c j : A <> [] -> breaks_period A c -> has_period (A ++ [c]) j = true ->
  least_period A + 1 <= j /\ length A + 2 <= j + least_period A.
Proof.
  intros HA Hbreak Hperiod. pose proof (least_period_bounds A HA) as Hbounds.
  apply period_of_snoc in Hperiod as (Hj & Hc & Hperiod).
  assert (Hmultiple : ~ Nat.divide (least_period A) j).
  { intro Hdivide. apply Hbreak. rewrite Hc. now apply letter_at_multiple. }
  assert (Hne : least_period A <> j) by (intro Heq; now rewrite Heq in Hmultiple; apply Hmultiple).
  assert (Hone : least_period A <> 1).
  { intro Heq. apply Hmultiple. rewrite Heq. apply Nat.divide_1_l. }
  destruct (Nat.lt_ge_cases j (length A)) as [Hshort|Hlong]; [|lia].
  specialize (Hperiod Hshort). pose proof (least_period_is_least A j Hperiod) as Hleast.
  split; [lia|]. apply Nat.nlt_ge. intro Hsmall.
  apply Hmultiple, least_period_divides; [exact Hperiod|lia].
Qed.

Lemma first_difference_swap A B p : first_difference A B p -> first_difference B A p.
Proof.
  intros [Hdiffer Hbefore]. split; [congruence|]. intros j Hj. symmetry. now apply Hbefore.
Qed.

Lemma first_difference_orders_waits W A B p :
  2 <= W -> length A = length B -> first_difference A B p ->
  if has_period A p then wait W B < wait W A else wait W A < wait W B.
Proof.
  intros HW Hlength Hp. destruct (has_period A p) eqn:HA.
  - now apply (period_makes_longer_wait W A B p).
  - apply (period_makes_longer_wait W B A p); auto using first_difference_swap.
    destruct Hp as [Hdiffer _]. destruct (has_period B p); congruence.
Qed.

(* Of two words of one length, the one with the longer wait has the first period that differs. *)
Lemma longer_wait_has_period W A B : 2 <= W -> length A = length B -> wait W B < wait W A ->
  exists p, first_difference A B p /\ has_period A p = true.
Proof.
  intros HW Hlength Hwait. destruct (first_difference_exists A B) as [Hsame|[p Hp]].
  - rewrite (same_periods_same_wait W A B) in Hwait by assumption. lia.
  - exists p. split; [exact Hp|].
    pose proof (first_difference_orders_waits W A B p HW Hlength Hp) as Horder.
    destruct (has_period A p); [reflexivity|lia].
Qed.

(* The end of Step 3: a word that is better than the extension satisfies (36.1) too. *)
Lemma better_word_periods W A B c : 2 <= W -> A <> [] -> length B = S (length A) ->
  breaks_period A c -> wait W B < wait W (A ++ [c]) ->
  2 <= least_period A < length A /\
  forall j, has_period B j = true -> least_period A + 1 <= j /\ length A + 2 <= j + least_period A.
Proof.
  intros HW HA Hlength Hbreak Hwait.
  apply longer_wait_has_period in Hwait as (p & [_ Hbefore] & Hp);
    [|exact HW|now rewrite last_length].
  pose proof (extension_periods A c p HA Hbreak Hp) as Hlarge.
  apply period_of_snoc in Hp as [Hp _]. split; [lia|].
  intros j Hj. destruct (Nat.lt_ge_cases j p) as [Hless|Hmore]; [|lia].
  apply (extension_periods A c j HA Hbreak). now rewrite Hbefore.
Qed.

(* Step 4. *)

Definition positive_terms (A B : word) : series :=
  (K B B * (1 + K B B) + z * K A B * K B A + K A A * cross_terms A B)%S.

Lemma lead_numerator W A B : w B == z * w A ->
  e B A * beta W A B - e A B * beta W B A == w A * (positive_terms A B - negative_terms A B).
Proof.
  intro Hw. unfold beta, delta. rewrite Hw.
  unfold e, positive_terms, negative_terms, cross_terms. ring.
Qed.

Lemma lead_lower_bound W A B : is_game W A B -> length B = S (length A) -> reduced A B ->
  let X := ((1 - (z + negative_terms A B)) * inv (L W))%S in
  nonneg X -> wins_series W A B - wins_series W B A >>= w A * X.
Proof.
  intros Hgame Hlength Hreduced X HX. destruct (kappa_exists W A B Hgame) as [k Hk].
  assert (Hw : w B == z * w A) by (unfold w; rewrite Hlength; apply monomial_S).
  pose proof (G_above_one W A B k Hgame Hreduced Hk) as HG.
  pose proof (above_one_nonneg _ HG) as HG_nonneg.
  pose proof (above_one_nonneg _ (inv_kappa_above_one W A B k Hgame Hreduced Hk)) as Hinv.
  pose proof (inv_L_above_inv_kappa W A B k Hgame Hreduced Hk) as HL.
  pose proof (cross_terms_nonneg A B) as Hcross.
  assert (Hplus : nonneg (positive_terms A B)) by (unfold positive_terms; auto 7 with nonneg).
  assert (Hminus : nonneg (negative_terms A B)) by (unfold negative_terms; auto 7 with nonneg).
  apply (nonneg_equal (w A * ((G W A B k - 1) * X +
    G W A B k * (positive_terms A B * inv k + negative_terms A B * (inv (L W) - inv k))))).
  - rewrite (lead_product W A B k Hgame Hreduced Hk), (lead_numerator W A B Hw), Hw.
    unfold X. ring.
  - unfold w. auto 7 with nonneg.
Qed.

Lemma leads_if_small W A B n : is_game W A B -> length B = S (length A) -> reduced A B ->
  negative_terms_small W A B -> length A <= n -> wins W B A n < wins W A B n.
Proof.
  intros Hgame Hlength Hreduced (r & Hvalue & Hr) Hn.
  assert (HW : 1 <= W) by (destruct Hgame; lia).
  pose proof (fun i => value_below_one W _ r i HW Hvalue Hr) as Hpositive.
  pose proof (lead_lower_bound W A B Hgame Hlength Hreduced
    (fun i => Z.lt_le_incl _ _ (Hpositive i)) n) as Hlead.
  unfold w in Hlead. rewrite !coef_sub, coef_monomial_mul, (leb_correct _ _ Hn) in Hlead.
  specialize (Hpositive (n - length A)). cbn [coef wins_series] in Hlead. lia.
Qed.

(* Step 5. The last short words are settled by computing the estimate for every pair. *)

Definition short_pair_test (A B : word) (c : nat) : bool :=
  if c =? letter A (length A - least_period A) then true
  else if wait 2 B <? wait 2 (A ++ [c]) then small_test A B else true.

Lemma short_pairs_pass :
  forallb (fun l => forallb (fun A => forallb (fun B => forallb (short_pair_test A B) (seq 0 2))
    (sequences 2 (S l))) (sequences 2 l)) (seq 1 5) = true.
Proof. vm_compute. reflexivity. Qed.

Lemma small_for_short_words A B c : is_game 2 A B -> length B = S (length A) -> length A <= 5 ->
  c < 2 -> breaks_period A c -> wait 2 B < wait 2 (A ++ [c]) -> negative_terms_small 2 A B.
Proof.
  intros (_ & HA & HB) Hlength Hshort Hc Hbreak Hwait.
  pose proof (word_length 2 A HA) as Hpositive.
  apply word_is_sequence, in_sequences in HA, HB. rewrite Hlength in HB.
  assert (Hl : In (length A) (seq 1 5)) by (apply in_seq; lia).
  assert (Hletter : In c (seq 0 2)) by (apply in_seq; lia).
  pose proof (proj1 (forallb_forall _ _) short_pairs_pass _ Hl) as Htest. cbv beta in Htest.
  rewrite forallb_forall in Htest. specialize (Htest A HA).
  rewrite forallb_forall in Htest. specialize (Htest B HB).
  rewrite forallb_forall in Htest. specialize (Htest c Hletter).
  unfold short_pair_test in Htest.
  rewrite (proj2 (Nat.eqb_neq _ _) Hbreak), (proj2 (Nat.ltb_lt _ _) Hwait) in Htest.
  now apply small_by_test.
Qed.

Lemma small_against_better W A B c : is_game W A B -> length B = S (length A) ->
  c < W -> breaks_period A c -> wait W B < wait W (A ++ [c]) -> negative_terms_small W A B.
Proof.
  intros Hgame Hlength Hc Hbreak Hwait. pose proof Hgame as (HW & [HA _] & _).
  destruct (better_word_periods W A B c HW HA Hlength Hbreak Hwait) as [Hq HB].
  assert (HA_least : forall k, k <= least_period A -> periods_at_least A k).
  { intros k Hk j Hj. apply least_period_is_least in Hj. lia. }
  destruct (Nat.eq_dec W 2) as [->|Hdie].
  2: { apply small_for_die; [lia..|apply HA_least; lia|]. intros j Hj. apply HB in Hj. lia. }
  destruct (Nat.le_gt_cases (length A) 5) as [Hshort|Hlong].
  { now apply (small_for_short_words A B c). }
  destruct (Nat.eq_dec (least_period A) 2) as [Htwo|Hmore].
  - apply small_for_alternating; [lia|lia| | |].
    + apply not_true_is_false. intro Hone. apply least_period_is_least in Hone. lia.
    + rewrite <- Htwo. now apply least_period_is_period.
    + intros j Hj. apply HB in Hj. lia.
  - apply small_for_coin; [lia..|apply HA_least; lia|]. intros j Hj. apply HB in Hj. lia.
Qed.

Theorem leads_against_better W A B c n :
  is_game W A B -> length B = S (length A) -> reduced A B ->
  c < W -> breaks_period A c -> wait W B < wait W (A ++ [c]) ->
  length A <= n -> wins W B A n < wins W A B n.
Proof.
  intros Hgame Hlength Hreduced Hc Hbreak Hwait Hn.
  apply leads_if_small; try assumption. now apply (small_against_better W A B c).
Qed.
