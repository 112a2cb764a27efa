(* Words letter by letter: their occurrences, periods and overlaps (Sections 12 and 17). *)
From Litt Require Export Counting.

Definition letter (x : word) (i : nat) : nat := nth i x 0.

Definition ends_with (x A : word) : bool := same (skipn (length x - length A) x) A.

(* Y can end j tosses after X does, and overlap it by fewer letters than either has. For words of
   one length, j is the shift of Y against X. *)
Definition overlaps (X Y : word) (j : nat) : bool :=
  let k := length Y - j in
  (0 <? j) && (0 <? k) && (k <? length X) && same (skipn (length X - k) X) (firstn k Y).

(* Neither word occurs in the other. *)
Definition reduced (A B : word) : Prop := points A B = 0 /\ points B A = 0.

(* Letters. *)

Lemma word_ext x y :
  length x = length y -> (forall i, i < length x -> letter x i = letter y i) -> x = y.
Proof. apply nth_ext. Qed.

Lemma letter_firstn k x i : i < k -> letter (firstn k x) i = letter x i.
Proof.
  revert x i. induction k as [|k IH]; intros x i Hi; [easy|].
  destruct x as [|c x], i as [|i]; try reflexivity. apply (IH x i). lia.
Qed.

Lemma letter_skipn k x i : letter (skipn k x) i = letter x (k + i).
Proof.
  revert x. induction k as [|k IH]; intros x; [reflexivity|].
  destruct x as [|c x]; [now destruct i | apply IH].
Qed.

Lemma letter_app x y i :
  letter (x ++ y) i = if i <? length x then letter x i else letter y (i - length x).
Proof. destruct (Nat.ltb_spec i (length x)); [now apply app_nth1 | now apply app_nth2]. Qed.

Lemma word_length W A : is_word W A -> 1 <= length A.
Proof. intros [HA _]. destruct A; [easy | apply le_n_S, Nat.le_0_l]. Qed.

Lemma word_letter W A i : is_word W A -> i < length A -> letter A i < W.
Proof. intros HA. apply is_sequence_nth, word_is_sequence, HA. Qed.

Lemma is_game_sym W A B : is_game W A B -> is_game W B A.
Proof. unfold is_game. tauto. Qed.

(* Prefixes and suffixes. *)

Local Lemma same_true x y : same x y = true <-> x = y.
Proof. symmetry. apply reflect_iff, same_spec. Qed.

Local Lemma same_shorter x y : length x < length y -> same x y = false.
Proof. intros Hlength. destruct (same_spec x y) as [->|]; [lia | reflexivity]. Qed.

Local Lemma prefix_spec x A : same (firstn (length A) x) A = true <-> exists v, x = A ++ v.
Proof.
  rewrite same_true. split.
  - intros Heq. exists (skipn (length A) x). rewrite <- Heq at 1. now rewrite firstn_skipn.
  - intros [v ->]. rewrite firstn_app, Nat.sub_diag, firstn_all. apply app_nil_r.
Qed.

Lemma ends_with_spec x A : ends_with x A = true <-> exists u, x = u ++ A.
Proof.
  unfold ends_with. rewrite same_true. split.
  - intros Heq. exists (firstn (length x - length A) x).
    rewrite <- Heq at 2. now rewrite firstn_skipn.
  - intros [u ->]. now rewrite app_length, Nat.add_sub, skipn_app, Nat.sub_diag, skipn_all.
Qed.

Lemma ends_with_letters x A : ends_with x A = true <->
  length A <= length x /\
  forall i, i < length A -> letter A i = letter x (length x - length A + i).
Proof.
  unfold ends_with. rewrite same_true. split.
  - intros Heq. split.
    + rewrite <- Heq, skipn_length. apply Nat.le_sub_l.
    + intros i _. now rewrite <- letter_skipn, Heq.
  - intros [Hlength Hletters]. symmetry. apply word_ext.
    + rewrite skipn_length. lia.
    + intros i Hi. rewrite letter_skipn. apply Hletters, Hi.
Qed.

Local Lemma ends_with_rev x A : ends_with (rev x) (rev A) = same (firstn (length A) x) A.
Proof.
  apply eq_true_iff_eq. rewrite ends_with_spec, prefix_spec. split.
  - intros [u Hu]. exists (rev u).
    now rewrite <- (rev_involutive x), Hu, rev_app_distr, rev_involutive.
  - intros [v ->]. exists (rev v). apply rev_app_distr.
Qed.

(* Points. *)

Lemma points_nil A : points A [] = 0.
Proof. reflexivity. Qed.

Lemma points_cons A c x :
  points A (c :: x) = Nat.b2n (same (firstn (length A) (c :: x)) A) + points A x.
Proof.
  unfold points. cbn [length seq]. rewrite <- seq_shift.
  set (test := fun i => same (firstn (length A) (skipn i (c :: x))) A).
  transitivity (Nat.b2n (test 0) + length (filter test (map S (seq 0 (length x))))).
  - cbn [filter]. now destruct (test 0).
  - f_equal. induction (seq 0 (length x)) as [|i l IH]; [reflexivity|].
    cbn [map filter]. change (same (firstn (length A) (skipn i x)) A) with (test (S i)).
    destruct (test (S i)); cbn [length]; congruence.
Qed.

Lemma points_short A x : length x < length A -> points A x = 0.
Proof.
  induction x as [|c x IH]; intros Hlength; [reflexivity|].
  rewrite points_cons, firstn_all2, same_shorter by lia. apply IH, Nat.lt_succ_l, Hlength.
Qed.

(* A sequence that is no longer than A scores only by being A. *)
Local Lemma points_not_longer A x :
  A <> [] -> length x <= length A -> points A x = Nat.b2n (same x A).
Proof.
  intros HA Hlength. destruct x as [|c x].
  - destruct (same_spec [] A); [congruence | reflexivity].
  - now rewrite points_cons, firstn_all2, points_short.
Qed.

Lemma points_snoc A x c : A <> [] ->
  points A (x ++ [c]) = points A x + Nat.b2n (ends_with (x ++ [c]) A).
Proof.
  intros HA. unfold ends_with.
  assert (Hshort : forall y, length y < length A -> points A (y ++ [c]) =
    points A y + Nat.b2n (same (skipn (length (y ++ [c]) - length A) (y ++ [c])) A)).
  { intros y Hy. assert (Hle : length (y ++ [c]) <= length A) by now rewrite last_length.
    rewrite points_not_longer, points_short by assumption.
    now apply Nat.sub_0_le in Hle as ->. }
  induction x as [|a x IH].
  - apply Hshort. destruct A; [easy | apply Nat.lt_0_succ].
  - destruct (le_lt_dec (length A) (length (a :: x))) as [Hle|Hlt]; [|now apply Hshort].
    rewrite <- app_comm_cons at 1. rewrite !points_cons, IH, app_comm_cons, firstn_app.
    rewrite (proj2 (Nat.sub_0_le _ _) Hle), app_nil_r, !last_length, (Nat.sub_succ_l _ _ Hle).
    apply Nat.add_assoc.
Qed.

Lemma points_zero A x : A <> [] -> points A x = 0 <-> forall u v, x <> u ++ A ++ v.
Proof.
  intros HA. induction x as [|c x IH].
  - split; [|reflexivity]. intros _ u v Heq. now destruct u, A.
  - rewrite points_cons, Nat.eq_add_0, IH. split.
    + intros [Hstart Hlater] [|a u] v Heq.
      * now rewrite (proj2 (prefix_spec _ _) (ex_intro _ v Heq)) in Hstart.
      * injection Heq as _ Heq. exact (Hlater u v Heq).
    + intros Hnone. split.
      * destruct (same _ A) eqn:Hstart; [|reflexivity].
        apply prefix_spec in Hstart as [v Heq]. destruct (Hnone [] v Heq).
      * intros u v ->. now apply (Hnone (c :: u) v).
Qed.

Lemma points_rev A x : A <> [] -> points (rev A) (rev x) = points A x.
Proof.
  intros HA. assert (Hrev : rev A <> []).
  { contradict HA. now rewrite <- (rev_involutive A), HA. }
  induction x as [|c x IH]; [reflexivity|].
  rewrite points_cons, <- ends_with_rev, <- IH, Nat.add_comm. apply points_snoc, Hrev.
Qed.

Lemma reduced_sym A B : reduced A B -> reduced B A.
Proof. apply and_comm. Qed.

Lemma one_length_reduced A B : length A = length B -> A <> B -> reduced A B.
Proof.
  intros Hlength Hne. assert (A <> [] /\ B <> []) as [HA HB] by now destruct A, B.
  unfold reduced. rewrite !points_not_longer by (assumption || lia).
  destruct (same_spec A B), (same_spec B A); now subst.
Qed.

(* Periods and overlaps. *)

Local Lemma suffix_is_prefix X Y s k : s + k = length X -> k <= length Y ->
  same (skipn s X) (firstn k Y) = true <-> forall i, i < k -> letter Y i = letter X (s + i).
Proof.
  intros HX HY. rewrite same_true. split.
  - intros Heq i Hi. now rewrite <- letter_skipn, Heq, letter_firstn.
  - intros Hletters. apply word_ext; rewrite skipn_length.
    + rewrite firstn_length_le; lia.
    + intros i Hi. now rewrite letter_skipn, letter_firstn, Hletters by lia.
Qed.

Lemma overlaps_spec X Y j : overlaps X Y j = true <->
  0 < j < length Y /\ length Y - j < length X /\
  forall i, i + j < length Y -> letter Y i = letter X (length X + j - length Y + i).
Proof.
  unfold overlaps. rewrite !andb_true_iff, !Nat.ltb_lt. split.
  - intros [Hj Hsame]. rewrite suffix_is_prefix in Hsame by lia.
    repeat split; try lia. intros i Hi. rewrite Hsame by lia. f_equal. lia.
  - intros (Hj & Hk & Hletters). split; [lia|]. apply suffix_is_prefix; try lia.
    intros i Hi. rewrite Hletters by lia. f_equal. lia.
Qed.

Lemma overlaps_shift X Y j : length X = length Y -> overlaps X Y j = true <->
  0 < j < length X /\ forall i, i + j < length X -> letter Y i = letter X (i + j).
Proof.
  intros Hlength. rewrite overlaps_spec, <- Hlength, (Nat.add_comm _ j), Nat.add_sub.
  setoid_rewrite (Nat.add_comm j). split; [tauto|].
  intros [Hj Hletters]. repeat split; (assumption || lia).
Qed.

Lemma overlaps_self A j : overlaps A A j = has_period A j.
Proof.
  apply eq_true_iff_eq. unfold overlaps, has_period. rewrite !andb_true_iff, !Nat.ltb_lt.
  split; intros [Hj Hsame]; (split; [lia|]); rewrite <- Hsame; do 2 f_equal; lia.
Qed.

Lemma has_period_spec A p : has_period A p = true <->
  0 < p < length A /\ forall i, i + p < length A -> letter A i = letter A (i + p).
Proof. rewrite <- overlaps_self. now apply overlaps_shift. Qed.

(* Place X, Y and X again, each overlapping the next. If the two X meet, they agree. *)
Lemma overlaps_compose X Y j k : overlaps X Y j = true -> overlaps Y X k = true ->
  j + k < length X -> has_period X (j + k) = true.
Proof.
  rewrite !overlaps_spec, has_period_spec. intros (Hj & Hj' & HXY) (Hk & Hk' & HYX) Hmeet.
  split; [lia|]. intros i Hi. rewrite HYX, HXY by lia. f_equal. lia.
Qed.
