(* Proposition 12: the inequalities (18.2) on a coin, for words of at most 10 letters. *)
From Litt Require Export Unfair.
From Litt Require Import ShortClasses.

(* Both inequalities of (18.2), stated for a class. *)
Definition class_is_settled (c : class) : Prop :=
  forall P, In P [class_Phi c; class_Psi c] ->
  nonneg ((1 - z) * series_of P * inv (series_of (class_Lambda 2 c))).

Lemma certificates_settle c : has_certificates c = true -> class_is_settled c.
Proof.
  intros Htest P HP.
  assert ((1 - z) * series_of P == series_of (P - (0%Z :: P))%poly) as ->.
  { autorewrite with series_of. ring. }
  apply (certified_sound _ _ _ _ Htest). destruct HP as [<- | [<- | []]]; cbn [In]; auto.
Qed.

(* For the exception, Lambda = Q^2 with Q = 1 - z - z^3. So each series is the product of
   (1 - z)/Q and of Phi/Q or Psi/Q, and these have certificates. *)
Lemma exception_is_settled : class_is_settled exception.
Proof.
  intros P HP. set (Q := [1; -1; 0; -1]%Z).
  change (class_Lambda 2 exception) with (Q * Q)%poly.
  assert (Hfactors : certified 0 Q [1 - (0%Z :: 1); P]%poly = true).
  { destruct HP as [<- | [<- | []]]; reflexivity. }
  rewrite series_of_mul, inv_mul by reflexivity.
  apply (nonneg_equal (series_of (1 - (0%Z :: 1))%poly * inv (series_of Q) *
                       (series_of P * inv (series_of Q)))).
  - autorewrite with series_of. ring.
  - apply nonneg_mul; apply (certified_sound _ _ _ _ Hfactors); cbn [In]; auto.
Qed.

Lemma short_classes_are_settled l c : l <= 10 -> In c (classes 2 l) -> class_is_settled c.
Proof.
  intros Hl Hc. destruct (orb_prop _ _ (short_classes_pass l c Hl Hc)) as [Htest | Hkey].
  - now apply certificates_settle.
  - apply Pos.eqb_eq, key_injective in Hkey as ->. exact exception_is_settled.
Qed.

Theorem short_words_are_settled A B p : unfair 2 A B p -> length A <= 10 ->
  is_settled 2 A B (Phi A B p) /\ is_settled 2 A B (Psi A B).
Proof.
  intros H Hshort. pose proof (unfair_length _ _ _ _ H) as Hlength. unfold is_settled.
  rewrite <- (series_of_Lambda 2 A B Hlength), <- (series_of_Phi _ _ _ _ H),
    <- (series_of_Psi A B Hlength).
  split; apply (short_classes_are_settled _ _ Hshort (classes_complete _ _ _ _ H)); cbn [In]; auto.
Qed.
