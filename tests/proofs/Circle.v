(* Cyclic words, and those that avoid two words: the numbers o_n of Section 19, with the bounds
   of Lemma 6 (ii). *)
From Litt Require Export Words.
Require FinFun.

(* X starts at place i of the endless repetition of x. *)
Definition occurs_at (X x : word) (i : nat) : bool :=
  forallb (fun j => letter X j =? letter x ((i + j) mod length x)) (seq 0 (length X)).
Definition occurs_around (X x : word) : bool := existsb (occurs_at X x) (seq 0 (length x)).

Definition containing (W : nat) (X : word) (n : nat) : Z := Z.of_nat (count W n (occurs_around X)).
Definition avoiding (W : nat) (A B : word) (n : nat) : Z :=
  Z.of_nat (count W n (fun x => negb (occurs_around A x || occurs_around B x))).

Lemma occurs_at_spec X x i : occurs_at X x i = true <->
  forall j, j < length X -> letter X j = letter x ((i + j) mod length x).
Proof.
  unfold occurs_at. rewrite forallb_forall. split; intros Hall j Hj.
  - apply Nat.eqb_eq, Hall, in_seq. lia.
  - apply in_seq in Hj. apply Nat.eqb_eq, Hall. lia.
Qed.

Lemma occurs_around_place X x :
  occurs_around X x = true <-> exists i, i < length x /\ occurs_at X x i = true.
Proof.
  unfold occurs_around. rewrite existsb_exists.
  split; intros (i & Hi & Hat); exists i; rewrite in_seq in *; (split; [lia | exact Hat]).
Qed.

Lemma occurs_around_spec X x : x <> [] ->
  occurs_around X x = true <-> exists i, occurs_at X x i = true.
Proof.
  intros Hx. rewrite <- length_zero_iff_nil in Hx. rewrite occurs_around_place. split.
  - intros (i & _ & Hat). now exists i.
  - intros (i & Hat). exists (i mod length x). split; [now apply Nat.mod_upper_bound | ].
    rewrite occurs_at_spec in *. intros j Hj.
    rewrite Nat.add_mod_idemp_l by exact Hx. now apply Hat.
Qed.

Lemma avoiding_union_bound W A B n :
  (Z.of_nat W ^ Z.of_nat n - containing W A n - containing W B n <= avoiding W A B n)%Z.
Proof.
  unfold containing, avoiding.
  rewrite !count_total, <- (Z.mul_1_r (_ ^ _)), <- total_const, <- !total_sub.
  apply total_le. intros x _. now destruct (occurs_around A x), (occurs_around B x).
Qed.

(* Cyclic words shorter than the word. It goes more than once round them. *)

Lemma occurs_around_period X x :
  1 <= length x < length X -> occurs_around X x = true -> has_period X (length x) = true.
Proof.
  intros Hlength Haround. apply occurs_around_place in Haround as (i & _ & Hat).
  rewrite occurs_at_spec in Hat. apply has_period_spec. split; [lia | ].
  intros j Hj. rewrite !Hat by lia.
  replace (i + (j + length x)) with (i + j + 1 * length x) by lia.
  now rewrite Nat.mod_add by lia.
Qed.

(* The first n letters of X, written round the circle from place i on. *)
Definition rotated_prefix (X : word) (n i : nat) : word :=
  map (fun k => letter X ((k + (n - i)) mod n)) (seq 0 n).

Lemma letter_rotated_prefix X n i k :
  k < n -> letter (rotated_prefix X n i) k = letter X ((k + (n - i)) mod n).
Proof.
  intros Hk. unfold rotated_prefix. set (f := fun k => letter X _). unfold letter at 1.
  rewrite (nth_indep _ 0 (f 0)) by now rewrite map_length, seq_length.
  now rewrite map_nth, seq_nth.
Qed.

Lemma occurs_at_rotated_prefix X x i :
  i < length x <= length X -> occurs_at X x i = true -> x = rotated_prefix X (length x) i.
Proof.
  intros Hi Hat. rewrite occurs_at_spec in Hat. apply word_ext.
  - unfold rotated_prefix. now rewrite map_length, seq_length.
  - intros k Hk. set (n := length x) in *.
    pose proof (Nat.mod_upper_bound (k + (n - i)) n) as Hmod.
    rewrite letter_rotated_prefix, Hat, Nat.add_mod_idemp_r by lia.
    replace (i + (k + (n - i))) with (k + 1 * n) by lia.
    now rewrite Nat.mod_add, Nat.mod_small by lia.
Qed.

Lemma containing_short W X n : 1 <= n < length X ->
  (containing W X n <= if has_period X n then Z.of_nat n else 0)%Z.
Proof.
  intros Hn. unfold containing. destruct (has_period X n) eqn:Hperiod.
  - apply inj_le. transitivity (length (map (rotated_prefix X n) (seq 0 n))).
    + apply count_le_length. intros x [<- _] Haround.
      apply occurs_around_place in Haround as (i & Hi & Hat).
      apply in_map_iff. exists i. split; [ | apply in_seq; lia].
      symmetry. apply occurs_at_rotated_prefix; [lia | exact Hat].
    + now rewrite map_length, seq_length.
  - apply (inj_le _ 0), (count_le_length W n _ []). intros x [<- _] Haround.
    now rewrite occurs_around_period in Hperiod.
Qed.

Lemma avoiding_short W A B n : length A = length B -> 1 <= n < length A ->
  (Z.of_nat W ^ Z.of_nat n - 2 * Z.of_nat n <= avoiding W A B n)%Z.
Proof.
  intros Hlength Hn. pose proof (avoiding_union_bound W A B n) as Hunion.
  pose proof (containing_short W A n Hn) as HA.
  rewrite Hlength in Hn. pose proof (containing_short W B n Hn) as HB.
  destruct (has_period A n), (has_period B n); lia.
Qed.

(* Unary cyclic words. *)

Lemma unary_circle_is_sequence W n c : c < W -> is_sequence W n (repeat c n).
Proof.
  intros Hc. split; [apply repeat_length | ]. intros d Hd. now rewrite (repeat_spec _ _ _ Hd).
Qed.

Lemma unary_circle_letters X c n j :
  occurs_around X (repeat c n) = true -> j < length X -> letter X j = c.
Proof.
  intros Haround Hj. apply occurs_around_place in Haround as (i & Hi & Hat).
  rewrite occurs_at_spec in Hat. rewrite Hat by exact Hj.
  apply (repeat_spec n), nth_In, Nat.mod_upper_bound. lia.
Qed.

Lemma unary_circle_avoids X c n :
  2 <= length X -> has_period X 1 = false -> occurs_around X (repeat c n) = false.
Proof.
  intros Hlength Hperiod. rewrite <- not_true_iff_false in *. intros Haround.
  apply Hperiod, has_period_spec. split; [lia | ].
  intros j Hj. now rewrite !(unary_circle_letters X c n _ Haround) by lia.
Qed.

(* The unary cyclic words avoid two words that are not unary. *)
Lemma avoiding_unary_words W A B n : 2 <= length A -> 2 <= length B ->
  has_period A 1 = false -> has_period B 1 = false -> 1 <= n ->
  (Z.of_nat W <= avoiding W A B n)%Z.
Proof.
  intros HlengthA HlengthB HA HB Hn. apply inj_le.
  transitivity (length (map (fun c => repeat c n) (seq 0 W))).
  - now rewrite map_length, seq_length.
  - apply length_le_count.
    + apply FinFun.Injective_map_NoDup; [ | apply seq_NoDup].
      intros c d Hequal. destruct n; [lia | now injection Hequal].
    + intros x Hx. apply in_map_iff in Hx as (c & <- & Hc). apply in_seq in Hc. split.
      * apply unary_circle_is_sequence. lia.
      * now rewrite !unary_circle_avoids.
Qed.
