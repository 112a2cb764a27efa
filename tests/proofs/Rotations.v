(* Moving the root of a cyclic word: Kac's lemma on return times, and the occurrences that end at
   the root. Both serve the proof of Lemma 6 (i). *)
From Litt Require Export Circle.
From Litt Require Import Continuations.

(* The root moves on by one place, or by i places. *)
Definition turn (y : word) : word := match y with [] => [] | c :: rest => rest ++ [c] end.
Fixpoint rotate (i : nat) (y : word) : word :=
  match i with 0 => y | S j => rotate j (turn y) end.

Lemma turn_length y : length (turn y) = length y.
Proof. destruct y as [| c y]; [reflexivity |]. cbn [turn]. rewrite app_length. cbn. lia. Qed.

Lemma rotate_length i y : length (rotate i y) = length y.
Proof.
  revert y. induction i as [| i IH]; intros y; [reflexivity |].
  cbn [rotate]. now rewrite IH, turn_length.
Qed.

Lemma rotate_app s t : rotate (length s) (s ++ t) = t ++ s.
Proof.
  revert t. induction s as [| c s IH]; intros t; cbn [length rotate turn app].
  - now rewrite app_nil_r.
  - now rewrite <- app_assoc, IH, <- app_assoc.
Qed.

Lemma letter_turn y j : j < length y -> letter (turn y) j = letter y (S j mod length y).
Proof.
  destruct y as [| c y]; cbn [turn length]; intros Hj; [lia |].
  rewrite letter_app. destruct (Nat.ltb_spec j (length y)) as [Hinner | Hlast].
  - now rewrite Nat.mod_small by lia.
  - replace j with (length y) by lia. now rewrite Nat.mod_same, Nat.sub_diag by lia.
Qed.

Lemma letter_rotate i y j : 1 <= length y ->
  letter (rotate i y) (j mod length y) = letter y ((i + j) mod length y).
Proof.
  revert y. induction i as [| i IH]; intros y Hy; [reflexivity |].
  cbn [rotate]. specialize (IH (turn y)). rewrite turn_length in IH.
  rewrite (IH Hy), letter_turn by (apply Nat.mod_upper_bound; lia).
  f_equal. apply (Nat.add_mod_idemp_r 1). lia.
Qed.

Lemma total_turn W n f : total W n (fun y => f (turn y)) = total W n f.
Proof. destruct n as [| n]; [reflexivity |]. now rewrite total_cons, total_snoc. Qed.

(* The test fails at each of the first k roots. *)
Fixpoint fails_for (test : word -> bool) (k : nat) (y : word) : bool :=
  match k with 0 => true | S j => negb (test y) && fails_for test j (turn y) end.

Lemma fails_for_spec test k y :
  fails_for test k y = true <-> forall i, i < k -> test (rotate i y) = false.
Proof.
  revert y. induction k as [| k IH]; intros y; cbn [fails_for].
  - split; [lia | reflexivity].
  - rewrite andb_true_iff, negb_true_iff, IH. split.
    + intros [Hfirst Hrest] [| i] Hi; [exact Hfirst | apply Hrest; lia].
    + intros Hall. split; [apply (Hall 0) | intros i Hi; apply (Hall (S i))]; lia.
Qed.

(* The distance to the next root at which the test holds, or k if that is less. *)
Definition return_time (test : word -> bool) (k : nat) (y : word) : Z :=
  sum k (fun j => Z.b2z (fails_for test j (turn y))).

Lemma return_time_first test k y d : 0 < d <= k -> test (rotate d y) = true ->
  (forall i, 0 < i < d -> test (rotate i y) = false) -> return_time test k y = Z.of_nat d.
Proof.
  intros Hd Hreturn Hbefore. unfold return_time. rewrite (sum_extend d k); [| lia |].
  - rewrite (sum_ext _ _ (fun _ => 1%Z)), sum_const; [lia |].
    intros j Hj. rewrite (proj2 (fails_for_spec test j (turn y))); [reflexivity |].
    intros i Hi. apply (Hbefore (S i)). lia.
  - intros j Hj. destruct (fails_for test j (turn y)) eqn:Hfails; [| reflexivity].
    destruct d as [| d]; [lia |]. cbn [rotate] in Hreturn.
    now rewrite (proj1 (fails_for_spec _ _ _) Hfails d) in Hreturn by lia.
Qed.

(* Kac's lemma: the return times of the words that pass the test add up to the number of words
   that pass it at one of the first k roots. Turning permutes the words, so the sum telescopes. *)
Theorem kac W n test k :
  total W n (fun y => Z.b2z (test y) * return_time test k y)%Z =
  (Z.of_nat W ^ Z.of_nat n - total W n (fun y => Z.b2z (fails_for test k y)))%Z.
Proof.
  unfold return_time. induction k as [| k IH]; cbn [sum fails_for].
  - rewrite total_zero, total_const by (intros; apply Z.mul_0_r). cbn [Z.b2z]. ring.
  - rewrite <- (total_turn W n (fun y => Z.b2z (fails_for test k y))) in IH.
    symmetry in IH. apply Z.sub_move_r in IH. rewrite IH, <- total_add, <- total_sub.
    apply total_ext. intros y _. destruct (test y); cbn [negb andb Z.b2z]; ring.
Qed.

(* The word y, k times over. *)
Fixpoint repeated (y : word) (k : nat) : word :=
  match k with 0 => [] | S j => y ++ repeated y j end.

Lemma repeated_length y k : length (repeated y k) = k * length y.
Proof. induction k as [| k IH]; [reflexivity |]. cbn [repeated]. now rewrite app_length, IH. Qed.

Lemma repeated_long y k : 1 <= length y -> k <= length (repeated y k).
Proof. rewrite repeated_length. nia. Qed.

Lemma repeated_conjugate s t k : repeated (s ++ t) k ++ s = s ++ repeated (t ++ s) k.
Proof.
  induction k as [| k IH]; cbn [repeated].
  - now rewrite app_nil_r.
  - now rewrite <- !app_assoc, IH.
Qed.

Lemma letter_repeated y k j : j < k * length y ->
  letter (repeated y k) j = letter y (j mod length y).
Proof.
  revert j. induction k as [| k IH]; intros j Hj; [lia |].
  cbn [repeated]. rewrite letter_app. destruct (Nat.ltb_spec j (length y)) as [Hfirst | Hlater].
  - now rewrite Nat.mod_small.
  - rewrite IH, <- (Nat.mod_add (j - length y) 1) by nia. do 2 f_equal. lia.
Qed.

(* An occurrence of X in the cyclic word y ends at the root; it may go round many times. *)
Definition ends_at_root (X y : word) : bool := ends_with (X ++ y) X.

Lemma ends_at_root_repeated X y k : 1 <= length y -> length X <= k ->
  ends_at_root X y = ends_with (repeated y k) X.
Proof.
  intros Hy Hk. pose proof (repeated_long y k Hy) as Hlong. unfold ends_at_root.
  apply eq_true_iff_eq. split; intros Hends.
  - rewrite <- (ends_with_long X) by lia. clear Hk Hlong.
    induction k as [| k IH]; cbn [repeated].
    + rewrite app_nil_r. apply ends_with_self.
    + now rewrite app_assoc, (forget_past X X _ _ (not_inside_self X) Hends).
  - rewrite <- (forget_past X X _ y (not_inside_self X) Hends).
    pose proof (repeated_conjugate y [] k) as Hcommute. rewrite app_nil_r in Hcommute.
    rewrite Hcommute. now apply ends_with_app.
Qed.

(* If X ends at the root, the occurrences that follow can be read off from X ++ y. *)
Lemma ends_at_root_rotate X Y y i : not_inside X Y -> 1 <= length y -> i <= length y ->
  ends_at_root X y = true -> ends_at_root Y (rotate i y) = ends_with (X ++ firstn i y) Y.
Proof.
  intros Hinside Hy Hi Hroot. set (k := length X + length Y).
  assert (Hrotated : 1 <= length (rotate i y)) by now rewrite rotate_length.
  pose proof (repeated_long _ k Hrotated) as Hlong.
  rewrite (ends_at_root_repeated X y k) in Hroot by lia.
  rewrite <- (forget_past X Y _ _ Hinside Hroot), (ends_at_root_repeated Y _ k) by lia.
  rewrite <- (ends_with_long (firstn i y)) by lia. f_equal.
  pose proof (rotate_app (firstn i y) (skipn i y)) as Hrotate.
  rewrite firstn_skipn, firstn_length_le in Hrotate by exact Hi.
  now rewrite Hrotate, <- repeated_conjugate, firstn_skipn.
Qed.

(* X ends at place i if it starts length X places earlier, counting modulo length y. *)
Lemma ends_at_root_occurs_at X y i : 1 <= length y ->
  ends_at_root X (rotate i y) = occurs_at X y (i + (length X * length y - length X)).
Proof.
  intros Hy. pose proof (repeated_long y (length X) Hy) as Hlong.
  rewrite repeated_length in Hlong.
  rewrite (ends_at_root_repeated X _ (length X)) by now rewrite ?rotate_length.
  apply eq_true_iff_eq. rewrite ends_with_letters, occurs_at_spec, repeated_length, rotate_length.
  set (start := length X * length y - length X).
  assert (Hletter : forall j, j < length X ->
    letter (repeated (rotate i y) (length X)) (start + j) =
    letter y ((i + start + j) mod length y)).
  { intros j Hj. rewrite letter_repeated; rewrite rotate_length; [| lia].
    now rewrite letter_rotate, Nat.add_assoc. }
  split.
  - intros [_ Hmatch] j Hj. rewrite <- Hletter; auto.
  - intros Hmatch. split; [exact Hlong |]. intros j Hj. rewrite Hletter; auto.
Qed.

Lemma occurs_around_rotate X y : 1 <= length y ->
  occurs_around X y = true <-> exists i, i < length y /\ ends_at_root X (rotate i y) = true.
Proof.
  intros Hy. rewrite occurs_around_spec by (intros ->; inversion Hy). split.
  - intros [start Hstart]. exists ((start + length X) mod length y).
    split; [apply Nat.mod_upper_bound; lia |].
    rewrite ends_at_root_occurs_at by exact Hy. rewrite occurs_at_spec in *. intros j Hj.
    rewrite (Hstart j Hj), <- Nat.add_assoc, Nat.add_mod_idemp_l by lia.
    rewrite <- (Nat.mod_add (start + j) (length X)) by lia. do 2 f_equal. nia.
  - intros [i [_ Hroot]]. rewrite ends_at_root_occurs_at in Hroot by exact Hy. eauto.
Qed.
