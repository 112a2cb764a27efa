(* Theorem 17: the shorter wait wins, and equal waits make a fair game. *)
From Litt Require Export Statement.
From Litt Require Import Waits OneLength Estimate Shorter.

Lemma no_longer_wait_no_longer_word W A B : 2 <= W -> wait W A <= wait W B -> length A <= length B.
Proof.
  intros HW Hwait. apply Nat.nlt_ge. intro Hlonger.
  apply (shorter_word_shorter_wait W B A HW) in Hlonger. lia.
Qed.

(* A word that does not fit never scores. *)
Lemma wins_before_fitting W A B n : n < length A -> wins W A B n = 0.
Proof.
  intro Hn. apply Nat.le_0_r, (count_le_length W n _ []). intros x [Hx _] Hwins.
  rewrite (points_short A x) in Hwins by lia. discriminate.
Qed.

Theorem equal_waits_fair : equal_waits_are_fair.
Proof.
  intros W A B Hgame Hwait n. apply equal_waits_same_wins; [exact Hgame| |exact Hwait].
  destruct Hgame as [HW _].
  apply Nat.le_antisymm; apply (no_longer_wait_no_longer_word W); lia.
Qed.

(* For words of different lengths this is Proposition 18, and for one length Theorem 10. *)
Theorem shorter_wait_leads : theorem_17.
Proof.
  intros W A B Hgame Hwait. pose proof Hgame as [HW _].
  assert (Hlength : length A <= length B) by (apply (no_longer_wait_no_longer_word W); lia).
  apply Nat.lt_eq_cases in Hlength as [Hshorter|Hlength].
  - exists (length A). split; [left; lia|]. split; intros n Hn.
    + now rewrite !wins_before_fitting by lia.
    + now apply shorter_word_leads.
  - destruct (longer_wait_has_period W B A) as (p & Hp & HB); [easy..|].
    assert (Hunfair : unfair W B A p) by (split; auto using is_game_sym).
    exists (length A + p). split; [|split; intros n Hn].
    + right. split; [exact Hlength|]. exists p. auto using first_difference_swap.
    + symmetry. apply (equal_wins_before W B A p n Hunfair). lia.
    + apply (bob_wins_more_from W B A p n Hunfair). lia.
Qed.
