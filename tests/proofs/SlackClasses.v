(* The computation for Proposition 16. Of the classes with no unary word, most have small norms.
   That leaves the two small games, 399 other classes of a coin, and 7 classes on three faces.
   Those pass the second test for a coin on which A alternates, and the first test otherwise. *)
From Litt Require Export ClassNorms ClassTests.

Definition A_has_period (c : class) (p : nat) : bool := nth p (periods_A c) false.

Definition is_left (W : nat) (c : class) : bool :=
  if A_has_period c 1 then false else negb (has_small_norms W c).

Definition passes_its_test (W : nat) (c : class) : bool :=
  if (W =? 2) && (class_length c =? 3) then is_small_game W c
  else if (W =? 2) && A_has_period c 2 then second_test W c
  else first_test W c.

(* The numbers of classes that are left, for the lengths from 0 up. *)
Definition left_counts (W : nat) : list nat :=
  match W with
  | 2 => [0; 0; 0; 2; 10; 46; 118; 167; 41; 17; 0; 0]
  | 3 => [0; 0; 0; 4; 3; 0; 0]
  | 4 => [0; 0; 0; 0]
  | _ => []
  end.

Definition left_classes_pass (W l : nat) : bool :=
  let cs := filter (is_left W) (classes W l) in
  (length cs =? nth l (left_counts W) 0) && forallb (passes_its_test W) cs.

(* The numbers of faces and the lengths. *)
Definition short_sizes : list (nat * nat) :=
  map (pair 2) (seq 0 12) ++ map (pair 3) (seq 0 7) ++ map (pair 4) (seq 0 4).

(* The kernel does the computation, once, at Qed. *)
Lemma short_sizes_pass : forallb (fun '(W, l) => left_classes_pass W l) short_sizes = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Lemma in_short_sizes W l :
  (W = 4 /\ l <= 3) \/ (W = 3 /\ l <= 6) \/ (W = 2 /\ l <= 11) -> In (W, l) short_sizes.
Proof.
  unfold short_sizes. rewrite !in_app_iff.
  intros [[-> Hl] | [[-> Hl] | [-> Hl]]]; [right; right | right; left | left];
    apply in_map, in_seq; lia.
Qed.

Theorem left_class_passes W l c :
  (W = 4 /\ l <= 3) \/ (W = 3 /\ l <= 6) \/ (W = 2 /\ l <= 11) ->
  In c (classes W l) -> is_left W c = true -> passes_its_test W c = true.
Proof.
  intros Hsize%in_short_sizes Hc Hleft.
  pose proof (proj1 (forallb_forall _ short_sizes) short_sizes_pass (W, l) Hsize) as Hpass.
  apply andb_prop in Hpass as [_ Hall].
  apply (proj1 (forallb_forall _ _) Hall), filter_In. now split.
Qed.
