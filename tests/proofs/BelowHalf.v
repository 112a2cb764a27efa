(* Theorem 14: the leader's probability stays below one half. Propositions 14, 15 and 16 cover
   every pair. *)
From Litt Require Export Statement.
From Litt Require Import SlackUnary SlackLong SlackShort OneLength.

Lemma unfair_has_slack W A B p : unfair W A B p -> has_slack W A B.
Proof.
  intros H. destruct (has_period A 1) eqn:Hunary; [exact (unary_has_slack W A B p H Hunary) | ].
  assert (HW : 2 <= W) by exact (proj1 (unfair_game W A B p H)).
  assert (Hcases :
    (5 <= W \/ (W = 4 /\ 4 <= length A) \/ (W = 3 /\ 7 <= length A) \/ (W = 2 /\ 12 <= length A)) \/
    ((W = 4 /\ length A <= 3) \/ (W = 3 /\ length A <= 6) \/ (W = 2 /\ length A <= 11))) by lia.
  destruct Hcases as [Hlong | Hshort].
  - exact (long_words_have_slack W A B p H Hunary Hlong).
  - exact (short_words_have_slack W A B p H Hunary Hshort).
Qed.

Theorem leader_below_half : theorem_14.
Proof.
  intros W A B p Hgame Hlength Hdifference Hperiod n.
  apply slack_below_half, (unfair_has_slack W A B p). now constructor.
Qed.

Theorem leader_between_other_and_half : both_below_half.
Proof.
  intros W A B p Hgame Hlength Hdifference Hperiod n Hn. split.
  - apply (bob_wins_more_from W A B p); [now constructor | exact Hn].
  - now apply (leader_below_half W A B p).
Qed.
