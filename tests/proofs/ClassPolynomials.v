(* The polynomials of Section 27, computed from a correlation class. They are those of each pair
   in the class. *)
From Litt Require Export Classes Slack.

Definition class_w (c : class) : poly := poly_shift (class_length c) 1%poly.
Definition class_K_cross (c : class) : poly := (class_K1 c * class_K2 c)%poly.
Definition class_Xi (c : class) : poly := trim (1 - class_KAA c + class_KBB c)%poly.
Definition class_e (c : class) : poly :=
  trim (class_KAA c * (1 + class_KBB c) - class_K_cross c)%poly.
Definition class_beta (W : nat) (c : class) : poly :=
  trim (poly_L W * class_e c + class_w c * class_Psi c)%poly.
Definition class_alpha_bar (W : nat) (c : class) : poly :=
  trim (poly_L W * (1 + class_KAA c + class_KBB c) + poly_scale 2 (class_w c))%poly.
Definition class_R_bar (W : nat) (c : class) : poly :=
  trim (poly_L W * class_Xi c * class_Xi c + poly_scale 4 (class_beta W c))%poly.

Lemma const_2 : const 2 == 2.
Proof. exact (const_add 1 1). Qed.

Lemma const_4 : const 4 == 2 * 2.
Proof. rewrite <- const_2. exact (const_mul 2 2). Qed.

Lemma series_of_w A B : series_of (class_w (class_of A B)) == w A.
Proof.
  unfold class_w, w. rewrite series_of_shift, series_of_one, class_length_class_of. ring.
Qed.

Lemma series_of_Xi A B : series_of (class_Xi (class_of A B)) == Xi A B.
Proof.
  unfold class_Xi. autorewrite with series_of. now rewrite series_of_KAA, series_of_KBB.
Qed.

Lemma series_of_alpha_bar W A B : series_of (class_alpha_bar W (class_of A B)) == alpha_bar W A B.
Proof.
  unfold class_alpha_bar. autorewrite with series_of.
  now rewrite series_of_L, series_of_KAA, series_of_KBB, series_of_w, const_2.
Qed.

Section Unfair.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Lemma series_of_K_cross : series_of (class_K_cross (class_of A B)) == K_cross A B.
Proof using H.
  unfold class_K_cross, K_cross. rewrite series_of_mul.
  destruct (series_of_cross A B (unfair_length _ _ _ _ H)) as [[-> ->] | [-> ->]]; ring.
Qed.

Lemma series_of_e : series_of (class_e (class_of A B)) == e A B.
Proof using H.
  unfold class_e. autorewrite with series_of.
  rewrite series_of_KAA, series_of_KBB, series_of_K_cross. unfold e, K_cross. ring.
Qed.

Lemma series_of_beta : series_of (class_beta W (class_of A B)) == beta W A B.
Proof using H.
  unfold class_beta. rewrite series_of_trim, series_of_add, !series_of_mul.
  rewrite series_of_L, series_of_e, series_of_w, (series_of_Psi A B (unfair_length _ _ _ _ H)).
  symmetry. exact (beta_one_length H).
Qed.

Lemma series_of_R_bar : series_of (class_R_bar W (class_of A B)) == R_bar W A B.
Proof using H.
  unfold class_R_bar. autorewrite with series_of.
  now rewrite series_of_L, series_of_Xi, series_of_beta, const_4.
Qed.
End Unfair.
