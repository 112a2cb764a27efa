(* An example of each theorem, derived from its statement alone. So no theorem holds merely
   because its hypotheses never do. A head is 1, and a tail is 0. *)
Require Import List ZArith Lia.
From Litt Require Import Statement Main.
Import ListNotations.

Ltac check_word := split; [discriminate | simpl; lia].
Ltac check_game := split; [lia | split; check_word].

(* Theorem 1 and Proposition 1, for Litt's hundred tosses. Each proof is given as a term, so that
   no tactic tries to list the sequences. *)
Lemma hundred_is_large : 2 <= 100 /\ 3 <= 100.
Proof. lia. Qed.

Example excess_at_100 : excess 2 HH HT 100 = Z.of_nat (close_calls HT HH 100).
Proof. exact (proj1 (theorem_1_holds 100 (proj1 hundred_is_large))). Qed.

Example excess_grows_at_100 : (excess 2 HH HT 100 < excess 2 HH HT (100 + 1))%Z.
Proof. exact (proj2 excess_grows_holds 100 (proj1 hundred_is_large)). Qed.

Example bob_leads_at_100 : wins 2 HH HT 100 < wins 2 HT HH 100.
Proof. exact (bob_leads_holds 100 (proj2 hundred_is_large)). Qed.

(* Neither HHT nor HTT has a period, and each has wait 8. *)
Example HHT_ties_HTT n : wins 2 [1; 1; 0] [1; 0; 0] n = wins 2 [1; 0; 0] [1; 1; 0] n.
Proof.
  apply same_periods_are_fair_holds; [check_game | reflexivity | ].
  intros [ | [ | [ | p]]]; reflexivity.
Qed.

(* On a die of six faces, both words have wait 36. *)
Example die_words_tie n : wins 6 [0; 1] [5; 4] n = wins 6 [5; 4] [0; 1] n.
Proof. apply equal_waits_are_fair_holds; [check_game | reflexivity]. Qed.

(* HHH has period 1, and HTT has not. *)
Lemma HHH_differs_from_HTT : first_difference [1; 1; 1] [1; 0; 0] 1.
Proof. split; [discriminate | ]. intros [ | j] Hj; [reflexivity | lia]. Qed.

Example HTT_gains_on_HHH n : 4 <= n ->
  (increment 2 [1; 1; 1]%nat [1; 0; 0]%nat n <= increment 2 [1; 1; 1]%nat [1; 0; 0]%nat (n + 1))%Z.
Proof.
  apply (theorem_10_holds 2 [1; 1; 1] [1; 0; 0] 1);
    [check_game | reflexivity | exact HHH_differs_from_HTT | reflexivity].
Qed.

Example HTT_below_half n : 2 * wins 2 [1; 0; 0] [1; 1; 1] n < 2 ^ n.
Proof.
  apply (theorem_14_holds 2 [1; 1; 1] [1; 0; 0] 1);
    [check_game | reflexivity | exact HHH_differs_from_HTT | reflexivity].
Qed.

Example HTT_between_HHH_and_half n : 4 <= n ->
  wins 2 [1; 1; 1] [1; 0; 0] n < wins 2 [1; 0; 0] [1; 1; 1] n /\
  2 * wins 2 [1; 0; 0] [1; 1; 1] n < 2 ^ n.
Proof.
  apply (both_below_half_holds 2 [1; 1; 1] [1; 0; 0] 1);
    [check_game | reflexivity | exact HHH_differs_from_HTT | reflexivity].
Qed.

(* HHH has wait 14, and HTTH has wait 18. *)
Example HHH_beats_HTTH n : 3 <= n ->
  wins 2 [1; 0; 0; 1] [1; 1; 1] n < wins 2 [1; 1; 1] [1; 0; 0; 1] n.
Proof.
  destruct (theorem_17_holds 2 [1; 1; 1] [1; 0; 0; 1]) as (n0 & Hn0 & _ & Hleads).
  - check_game.
  - apply Nat.ltb_lt. reflexivity.
  - destruct Hn0 as [[_ ->] | [Hlength _]]; [apply Hleads | discriminate].
Qed.
