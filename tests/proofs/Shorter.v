(* Proposition 18: a word beats every longer word, as soon as it fits. Here are Steps 1 to 3. *)
From Litt Require Export Words.
From Litt Require Import Waits Estimate OneLength Prefixes.

Lemma other_letter W a : 2 <= W -> exists c, c < W /\ c <> a.
Proof. intro HW. destruct a; [exists 1|exists 0]; lia. Qed.

(* The sequence x of Steps 2 and 3: a run of a letter c other than the first of A, and then A. *)
Section Run.
Variables (A : word) (c : nat).
Hypotheses (HA : A <> []) (Hc : c <> letter A 0).

Lemma run_adds_no_points v k : points (A ++ v) (repeat c k ++ A) = points (A ++ v) A.
Proof.
  induction k as [|k IH]; [reflexivity|]. cbn [repeat app]. rewrite points_cons, IH.
  destruct (same_spec (firstn (length (A ++ v)) (c :: repeat c k ++ A)) (A ++ v))
    as [Hstart|_]; [exfalso|reflexivity].
  destruct A as [|a u]; [easy|]. apply Hc. now injection Hstart.
Qed.

Lemma run_has_word k : 0 < points A (repeat c k ++ A).
Proof.
  apply Nat.neq_0_lt_0. rewrite points_zero by exact HA.
  intro Hnone. apply (Hnone (repeat c k) []). now rewrite app_nil_r.
Qed.

Lemma run_lacks_extension v k : v <> [] -> points (A ++ v) (repeat c k ++ A) = 0.
Proof.
  intro Hv. rewrite run_adds_no_points. apply points_short. rewrite app_length.
  destruct v; [easy|cbn; lia].
Qed.

Variable B : word.
Hypothesis Hlonger : length A < length B.

Let starts_at (j : nat) : Prop := firstn (length B) (repeat c j ++ A) = B.

Lemma starts_in_run k : 0 < points B (repeat c k ++ A) -> exists j, 0 < j <= k /\ starts_at j.
Proof.
  induction k as [|k IH]; cbn [repeat app]; [rewrite points_short; lia|].
  rewrite points_cons.
  destruct (same_spec (firstn (length B) (c :: repeat c k ++ A)) B) as [Hstart|_];
    intro Hpoints.
  - exists (S k). split; [lia|exact Hstart].
  - destruct (IH Hpoints) as (j & Hj & Hstart). exists j. split; [lia|exact Hstart].
Qed.

Lemma letter_in_run j i : starts_at j -> i < length B ->
  letter B i = if i <? j then c else letter A (i - j).
Proof.
  intros Hstart Hi. rewrite <- Hstart, letter_firstn, letter_app, repeat_length by exact Hi.
  destruct (Nat.ltb_spec i j) as [Hin|_]; [|reflexivity].
  apply (repeat_spec j), nth_In. now rewrite repeat_length.
Qed.

(* A letter of B other than c would fall on the first letter of A, and fix the place of B. *)
Lemma two_starts_unary j k : j < k -> starts_at j -> starts_at k -> has_period B 1 = true.
Proof.
  intros Hjk Hj Hk. assert (Hpositive : 0 < length A) by (destruct A; [easy|cbn; lia]).
  destruct (Nat.lt_ge_cases j (length B)) as [Hinside|Houtside].
  - destruct Hc. pose proof (letter_in_run j j Hj Hinside) as Hfirst.
    rewrite Nat.ltb_irrefl, Nat.sub_diag in Hfirst.
    now rewrite <- Hfirst, (letter_in_run k j Hk Hinside), (proj2 (Nat.ltb_lt _ _) Hjk).
  - apply has_period_spec. split; [lia|]. intros i Hi.
    rewrite !(letter_in_run j _ Hj), !(proj2 (Nat.ltb_lt _ _)) by lia. reflexivity.
Qed.

Lemma twice_in_run k : 2 <= points B (repeat c k ++ A) -> 2 <= k /\ has_period B 1 = true.
Proof.
  induction k as [|k IH]; cbn [repeat app]; [rewrite points_short; lia|].
  rewrite points_cons.
  destruct (same_spec (firstn (length B) (c :: repeat c k ++ A)) B) as [Hstart|_];
    cbn [Nat.b2n]; intro Hpoints.
  - destruct (starts_in_run k) as (j & Hj & Hearlier); [lia|].
    split; [lia|]. apply (two_starts_unary j (S k)); [lia|exact Hearlier|exact Hstart].
  - destruct (IH Hpoints) as [Hk Hunary]. split; [lia|exact Hunary].
Qed.
End Run.

Lemma run_is_sequence W A c n : is_word W A -> c < W -> length A <= n ->
  is_sequence W n (repeat c (n - length A) ++ A).
Proof.
  intros [_ HA] Hc Hn. split; [rewrite app_length, repeat_length; lia|].
  intros d [Hd|Hd]%in_app_or; [now rewrite (repeat_spec _ _ _ Hd)|now apply HA].
Qed.

(* Step 2: A begins or ends B. *)

Lemma prefix_leads W A v n : 2 <= W -> is_word W A -> v <> [] -> length A <= n ->
  wins W (A ++ v) A n < wins W A (A ++ v) n.
Proof.
  intros HW HA Hv Hn. destruct (other_letter W (letter A 0) HW) as (c & Hc & Hother).
  apply Nat.le_lt_trans with (wins W (A ++ v) (A ++ v) n); [apply prefix_loses_less|].
  apply (prefix_gains_win _ _ _ _ _ _ (run_is_sequence W A c n HA Hc Hn)).
  destruct HA as [HA _]. split; [reflexivity|].
  rewrite run_lacks_extension by assumption. now apply run_has_word.
Qed.

Lemma wins_reversed W A B n : A <> [] -> B <> [] -> wins W (rev A) (rev B) n = wins W A B n.
Proof.
  intros HA HB. apply Nat2Z.inj. unfold wins. rewrite !count_total, <- total_rev.
  apply total_ext. intros x _. now rewrite !points_rev.
Qed.

Lemma suffix_leads W A u n : 2 <= W -> is_word W A -> u <> [] -> length A <= n ->
  wins W (u ++ A) A n < wins W A (u ++ A) n.
Proof.
  intros HW [HA Hletters] Hu Hn. assert (HB : u ++ A <> []) by now destruct u.
  assert (Hrev : forall x : word, x <> [] -> rev x <> []).
  { intros [|a x] Hx; [easy|]. apply not_eq_sym, app_cons_not_nil. }
  rewrite <- (wins_reversed W A), <- (wins_reversed W (u ++ A)), rev_app_distr by assumption.
  apply prefix_leads; auto; [|now rewrite rev_length].
  split; [auto|]. intros c Hc. now apply Hletters, in_rev.
Qed.

(* Step 3: B is no better than the extension of A. *)

Lemma equal_waits_same_wins W A B n : is_game W A B -> length A = length B ->
  wait W A = wait W B -> wins W A B n = wins W B A n.
Proof.
  intros Hgame Hlength Hwait. destruct (first_difference_exists A B) as [Hsame|[p Hp]].
  - now apply same_periods_fair.
  - pose proof (first_difference_orders_waits W A B p (proj1 Hgame) Hlength Hp) as Horder.
    destruct (has_period A p); lia.
Qed.

Lemma no_longer_wait_never_trails W A B n : is_game W A B -> length A = length B ->
  wait W A <= wait W B -> wins W B A n <= wins W A B n.
Proof.
  intros Hgame Hlength [Hless|Hequal]%Nat.lt_eq_cases.
  2: { now rewrite (equal_waits_same_wins W A B). }
  destruct (longer_wait_has_period W B A (proj1 Hgame)) as (p & Hp & HB); [easy..|].
  assert (Hunfair : unfair W B A p) by (split; auto using is_game_sym).
  destruct (Nat.lt_ge_cases n (length B + p)) as [Hearly|Hlate].
  - now rewrite (equal_wins_before W B A p).
  - now apply Nat.lt_le_incl, (bob_wins_more_from W B A p).
Qed.

Lemma extension_beats_unary W A B d n : is_game W (A ++ [d]) B -> A <> [] ->
  length B = S (length A) -> breaks_period A d -> has_period B 1 = true -> length A + 2 <= n ->
  wins W B (A ++ [d]) n < wins W (A ++ [d]) B n.
Proof.
  intros Hgame HA Hlength Hbreak Hunary Hn. apply (bob_wins_more_from W _ _ 1); [|lia].
  split; [now apply is_game_sym|now rewrite last_length| |exact Hunary]. split.
  - rewrite Hunary. intro Hperiod. symmetry in Hperiod.
    apply (extension_periods A d 1 HA Hbreak) in Hperiod.
    pose proof (least_period_bounds A HA). lia.
  - intros j Hj. now replace j with 0 by lia.
Qed.

Lemma leads_against_no_better W A B d n : is_game W A B -> length B = S (length A) ->
  d < W -> breaks_period A d -> wait W (A ++ [d]) <= wait W B ->
  length A <= n -> wins W B A n < wins W A B n.
Proof.
  intros (HW & HA & HB) Hlength Hd Hbreak Hwait Hn.
  destruct (other_letter W (letter A 0) HW) as (c & Hc & Hother).
  pose proof (run_is_sequence W A c n HA Hc Hn) as Hx. destruct HA as [HA Hletters].
  assert (Hgame : is_game W (A ++ [d]) B).
  { split; [exact HW|]. split; [|exact HB]. split; [now destruct A|].
    intros a [Ha|[<-|[]]]%in_app_or; auto. }
  assert (Hlead : wins W B (A ++ [d]) n <= wins W (A ++ [d]) B n).
  { apply no_longer_wait_never_trails; now rewrite ?last_length. }
  pose proof (prefix_wins_more W A [d] B n) as Hwins.
  pose proof (prefix_loses_less W A [d] B n) as Hlosses.
  pose proof (run_has_word A c HA (n - length A)) as Hone.
  assert (Hnone : points (A ++ [d]) (repeat c (n - length A) ++ A) = 0)
    by now apply run_lacks_extension.
  destruct (points B (repeat c (n - length A) ++ A)) as [|[|more]] eqn:Hpoints.
  - enough (wins W (A ++ [d]) B n < wins W A B n) by lia.
    apply (prefix_gains_win _ _ _ _ _ _ Hx). lia.
  - enough (wins W B A n < wins W B (A ++ [d]) n) by lia.
    apply (prefix_avoids_loss _ _ _ _ _ _ Hx). lia.
  - destruct (twice_in_run A c HA Hother B) with (k := n - length A) as [Hk Hunary]; [lia..|].
    enough (wins W B (A ++ [d]) n < wins W (A ++ [d]) B n) by lia.
    apply extension_beats_unary; try assumption. lia.
Qed.

Lemma leads_against_one_letter_longer W A B n :
  is_game W A B -> length B = S (length A) -> length A <= n -> wins W B A n < wins W A B n.
Proof.
  intros Hgame Hlength Hn. pose proof Hgame as (HW & HA & _).
  destruct (Nat.lt_ge_cases (wins W B A n) (wins W A B n)) as [Hleads|Htrails]; [exact Hleads|].
  assert (Hreduced : reduced A B).
  { split; [|apply points_short; lia]. apply points_zero; [apply HA|].
    intros u v ->. apply Nat.le_ngt in Htrails. apply Htrails. rewrite !app_length in Hlength.
    destruct u as [|a u], v as [|b v]; cbn [length] in Hlength; try lia.
    - now apply (prefix_leads W A (b :: v)).
    - rewrite app_nil_r. now apply suffix_leads. }
  destruct (other_letter W (letter A (length A - least_period A)) HW) as (d & Hd & Hbreak).
  destruct (Nat.lt_ge_cases (wait W B) (wait W (A ++ [d]))) as [Hbetter|Hworse].
  - now apply (leads_against_better W A B d).
  - now apply (leads_against_no_better W A B d).
Qed.

(* Step 1: Bob can only gain by cutting his word down to one letter more than Alice's. *)
Theorem shorter_word_leads W A B n :
  is_game W A B -> length A < length B -> length A <= n -> wins W B A n < wins W A B n.
Proof.
  intros (HW & HA & _ & Hletters) Hlonger Hn.
  pose proof (firstn_length_le B Hlonger) as Hlength.
  rewrite <- (firstn_skipn (S (length A)) B) in Hletters |- *.
  eapply Nat.le_lt_trans; [apply prefix_wins_more|].
  eapply Nat.lt_le_trans; [|apply prefix_loses_less].
  apply leads_against_one_letter_longer; [|exact Hlength|exact Hn].
  split; [exact HW|]. split; [exact HA|]. split.
  - intro Hempty. now rewrite Hempty in Hlength.
  - intros c Hc. apply Hletters, in_or_app. now left.
Qed.
