(* The computation for Proposition 12: on a coin, each of the 4947 classes of words of at most
   10 letters has certificates for both series of (18.2), with one exception. *)
From Litt Require Export Classes Certificate.

Definition has_certificates (c : class) : bool :=
  let difference P := (P - (0%Z :: P))%poly in
  certified 3 (class_Lambda 2 c) [difference (class_Phi c); difference (class_Psi c)].

(* HTHT against HHTT. *)
Definition exception : class := class_of [1; 0; 1; 0] [1; 1; 0; 0].

Definition passes (c : class) : bool := has_certificates c || (key c =? key exception)%positive.

(* The numbers of classes, for the lengths from 0 to 10. *)
Definition class_counts : list nat := [0; 0; 1; 6; 17; 59; 137; 307; 648; 1307; 2465].

Definition length_passes (l : nat) : bool :=
  let cs := classes 2 l in (length cs =? nth l class_counts 0) && forallb passes cs.

(* The kernel does the computation, once, at Qed. *)
Lemma short_lengths_pass : forallb length_passes (seq 0 11) = true.
Proof. vm_cast_no_check (eq_refl true). Qed.

Theorem short_classes_pass l c : l <= 10 -> In c (classes 2 l) -> passes c = true.
Proof.
  intros Hl. assert (Hlength : length_passes l = true).
  { apply (proj1 (forallb_forall length_passes (seq 0 11)) short_lengths_pass), in_seq. lia. }
  apply andb_prop in Hlength as [_ Hall]. now apply forallb_forall.
Qed.
