(* Proposition 16: the short words that are left, by computer. *)
From Litt Require Export Slack.
From Litt Require Import SlackClasses.

Lemma A_has_period_class_of A B p : A_has_period (class_of A B) p = has_period A p.
Proof. unfold A_has_period. now rewrite periods_A_class_of, nth_shifts, overlaps_self. Qed.

Lemma passes_its_test_sound W A B p : unfair W A B p ->
  passes_its_test W (class_of A B) = true -> has_slack W A B.
Proof.
  intros H. unfold passes_its_test.
  destruct (_ && (class_length _ =? 3)); [| destruct (_ && A_has_period _ 2)].
  - exact (is_small_game_sound W A B p H).
  - exact (second_test_sound W A B p H).
  - exact (first_test_sound W A B p H).
Qed.

Theorem short_words_have_slack W A B p : unfair W A B p -> has_period A 1 = false ->
  (W = 4 /\ length A <= 3) \/ (W = 3 /\ length A <= 6) \/ (W = 2 /\ length A <= 11) ->
  has_slack W A B.
Proof.
  intros H Hnot_unary Hsize. destruct (has_small_norms W (class_of A B)) eqn:Hnorms.
  - exact (has_small_norms_sound W A B p H Hnorms).
  - apply (passes_its_test_sound W A B p H).
    apply (left_class_passes W _ _ Hsize (classes_complete W A B p H)).
    unfold is_left. now rewrite A_has_period_class_of, Hnot_unary, Hnorms.
Qed.
