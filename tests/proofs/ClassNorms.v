(* A test of the inequality (29.2) for one class, with the exact norms of its own polynomials.
   Every pair in a class that passes has slack. *)
From Litt Require Export ClassPolynomials.
From Litt Require Import NormTest.
Require Import QArith Qminmax.
Local Open Scope Q_scope.
Local Open Scope lazy_bool_scope.

(** The norm of a polynomial, by Horner's rule. *)

Fixpoint poly_norm (x : Q) (P : poly) : Q :=
  match P with
  | [] => 0
  | a :: P' => inject_Z (Z.abs a) + x * poly_norm x P'
  end.

Lemma norm_le_poly_norm x P : 0 <= x -> norm_le x (series_of P) (poly_norm x P).
Proof.
  intros Hx. induction P as [|a P IH]; cbn [poly_norm].
  - apply (norm_le_polynomial x _ 0 Hx). now intros [|j].
  - rewrite series_of_cons. apply (norm_le_add _ _ _ _ _ Hx).
    + now apply norm_le_const.
    + exact (norm_le_mul _ _ _ _ _ Hx (norm_le_monomial x 1 Hx) IH).
Qed.

Lemma norm_le_equal_poly x P R : 0 <= x -> equal (series_of P) R -> norm_le x R (poly_norm x P).
Proof. intros Hx <-. now apply norm_le_poly_norm. Qed.

(** The inequality (29.2). *)

Definition is_less (a b : Q) : bool := negb (Qle_bool b a).

Lemma is_less_sound a b : is_less a b = true -> a < b.
Proof.
  intros Htest. apply Qnot_le_lt. intros Hle%Qle_bool_iff.
  unfold is_less in Htest. now rewrite Hle in Htest.
Qed.

Definition small_test (W l : nat) (x psi Q_low : Q) : bool :=
  let Wx := inject_Z (Z.of_nat W) * x in
  is_less 1 Wx &&& is_less x 1 &&& is_less 0 Q_low &&&
  Qle_bool (4 * x ^ Z.of_nat l * psi) (Q_low * (Wx - 1)).

Lemma small_test_sound W l x psi Q_low :
  small_test W l x psi Q_low = true -> is_small W l x psi Q_low.
Proof.
  intros [[[HWx Hx]%andb_prop HQ]%andb_prop Hsides]%andb_prop.
  repeat split; try now apply is_less_sound. now apply Qle_bool_iff.
Qed.

(** The two lower bounds for Q_t, at one point x. *)

Definition is_small_by_ends (W : nat) (c : class) (x psi : Q) : bool :=
  let Q_0_less_1 := (class_Xi c * class_Xi c - 1)%poly in
  let Q_4_less_1 := (Q_0_less_1 + poly_scale 4 (class_e c))%poly in
  small_test W (class_length c) x psi
    (1 - Qmax (poly_norm x Q_0_less_1) (poly_norm x Q_4_less_1)).

Definition is_small_by_factors (W : nat) (c : class) (x psi : Q) : bool :=
  let a := poly_norm x (class_KAA c) in
  let b := poly_norm x (class_KBB c) in
  is_less (a + b) 1 &&&
  small_test W (class_length c) x psi
    ((1 - a - b) * (1 - a - b) - 4 * poly_norm x (class_K_cross c)).

Definition is_small_at (W : nat) (c : class) (x : Q) : bool :=
  let psi := poly_norm x (class_Psi c) in
  is_less 0 x &&& (is_small_by_ends W c x psi ||| is_small_by_factors W c x psi).

Section Unfair.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Lemma is_small_by_ends_sound x psi : 0 <= x -> norm_le x (Psi A B) psi ->
  is_small_by_ends W (class_of A B) x psi = true -> has_slack W A B.
Proof using H.
  intros Hx Hpsi Hsmall%small_test_sound. rewrite class_length_class_of in Hsmall.
  refine (slack_by_ends W A B p x psi _ H Hpsi _ _ Hsmall).
  - eapply norm_le_weaken; [| apply Q.le_max_l]. apply (norm_le_equal_poly _ _ _ Hx).
    autorewrite with series_of. now rewrite series_of_Xi.
  - eapply norm_le_weaken; [| apply Q.le_max_r]. apply (norm_le_equal_poly _ _ _ Hx).
    autorewrite with series_of. rewrite series_of_Xi, (series_of_e H), const_4. ring.
Qed.

Lemma is_small_by_factors_sound x psi : 0 <= x -> norm_le x (Psi A B) psi ->
  is_small_by_factors W (class_of A B) x psi = true -> has_slack W A B.
Proof using H.
  intros Hx Hpsi [Hsum%is_less_sound Hsmall%small_test_sound]%andb_prop.
  rewrite class_length_class_of in Hsmall.
  refine (slack_by_factors W A B p x psi _ _ _ H Hpsi _ _ _ Hsum Hsmall).
  - exact (norm_le_equal_poly _ _ _ Hx (series_of_KAA A B)).
  - exact (norm_le_equal_poly _ _ _ Hx (series_of_KBB A B)).
  - exact (norm_le_equal_poly _ _ _ Hx (series_of_K_cross H)).
Qed.

Lemma is_small_at_sound x : is_small_at W (class_of A B) x = true -> has_slack W A B.
Proof using H.
  intros [Hx%is_less_sound%Qlt_le_weak Htests]%andb_prop.
  pose proof (norm_le_equal_poly _ _ _ Hx (series_of_Psi A B (unfair_length _ _ _ _ H))) as Hpsi.
  apply orb_prop in Htests as [Hends | Hfactors].
  - exact (is_small_by_ends_sound _ _ Hx Hpsi Hends).
  - exact (is_small_by_factors_sound _ _ Hx Hpsi Hfactors).
Qed.
End Unfair.

(** The test. It tries five points, a little above 1/W, and stops at the first that serves. *)

Definition trial_points (W : nat) : list Q :=
  map (fun s => Qred (s # 100 * Pos.of_nat W)) [106; 110; 114; 120; 126]%Z.

Definition has_small_norms (W : nat) (c : class) : bool :=
  if find (is_small_at W c) (trial_points W) then true else false.

Theorem has_small_norms_sound W A B p : unfair W A B p ->
  has_small_norms W (class_of A B) = true -> has_slack W A B.
Proof.
  intros H. unfold has_small_norms. destruct (find _ _) as [x |] eqn:Hfind; [| discriminate].
  intros _. apply find_some in Hfind as [_ Hx]. exact (is_small_at_sound H x Hx).
Qed.
