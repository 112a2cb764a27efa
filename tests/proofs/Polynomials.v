(* Polynomials that Coq can compute with: lists of integers, beginning with the constant term.
   Each operation is proved to agree with that on series, and "autorewrite with series_of" turns
   an expression in polynomials into the same expression in series. *)
From Litt Require Export Series.

Definition poly := list Z.
Definition series_of (P : poly) := Series (fun n => nth n P 0%Z).

Local Open Scope Z_scope.

(** Arithmetic. *)

Fixpoint poly_add (P Q : poly) : poly :=
  match P, Q with
  | [], _ => Q
  | _, [] => P
  | a :: P', b :: Q' => a + b :: poly_add P' Q'
  end.

Definition poly_opp (P : poly) : poly := map Z.opp P.
Definition poly_sub (P Q : poly) : poly := poly_add P (poly_opp Q).
Definition poly_scale (c : Z) (P : poly) : poly := map (Z.mul c) P.

(* z^k P *)
Definition poly_shift (k : nat) (P : poly) : poly := repeat 0 k ++ P.

(* The product is quicker if the factor with fewer or smaller terms comes first. *)
Fixpoint poly_mul (P Q : poly) : poly :=
  match P with
  | [] => []
  | a :: P' =>
      if a =? 0 then 0 :: poly_mul P' Q else poly_add (poly_scale a Q) (0 :: poly_mul P' Q)
  end.

(* The same polynomial, without the zeros at the end of the list. *)
Fixpoint trim (P : poly) : poly :=
  match P with
  | [] => []
  | a :: P' => match a, trim P' with 0, [] => [] | _, T => a :: T end
  end.

(* P, divided by the highest power of z that divides it. *)
Fixpoint cancel_z (P : poly) : poly :=
  match P with 0 :: P' => cancel_z P' | _ => P end.

Declare Scope poly_scope.
Delimit Scope poly_scope with poly.
Notation "1" := [1%Z] : poly_scope.
Infix "+" := poly_add : poly_scope.
Infix "-" := poly_sub : poly_scope.
Notation "- P" := (poly_opp P) : poly_scope.
Infix "*" := poly_mul : poly_scope.

Local Close Scope Z_scope.

(** The meaning of each operation. *)

Lemma series_of_nil : series_of [] == 0.
Proof. intros [|n]; reflexivity. Qed.

Lemma series_of_cons a P : series_of (a :: P) == const a + z * series_of P.
Proof.
  intros [|n]; rewrite coef_add.
  - rewrite coef_z_mul_0. cbn. lia.
  - rewrite coef_z_mul_S. reflexivity.
Qed.

Lemma series_of_cons_0 P : series_of (0%Z :: P) == z * series_of P.
Proof. intros [|n]; [rewrite coef_z_mul_0 | rewrite coef_z_mul_S]; reflexivity. Qed.

Lemma series_of_one : series_of 1%poly == 1.
Proof. intros [|[|n]]; reflexivity. Qed.

Lemma series_of_add P Q : series_of (P + Q)%poly == series_of P + series_of Q.
Proof.
  intros n. cbn. revert Q n.
  induction P as [|a P IH]; intros [|b Q] [|n]; cbn; try lia. apply IH.
Qed.

Lemma coef_series_of_map f P n : f 0%Z = 0%Z -> series_of (map f P) n = f (series_of P n).
Proof. intros Hf. cbn. rewrite <- (map_nth f), Hf. reflexivity. Qed.

Lemma series_of_opp P : series_of (- P)%poly == - series_of P.
Proof. intros n. now apply coef_series_of_map. Qed.

Lemma series_of_sub P Q : series_of (P - Q)%poly == series_of P - series_of Q.
Proof. unfold poly_sub. rewrite series_of_add, series_of_opp. ring. Qed.

Lemma series_of_scale c P : series_of (poly_scale c P) == const c * series_of P.
Proof. intros n. rewrite coef_const_mul. apply coef_series_of_map, Z.mul_0_r. Qed.

Lemma series_of_shift k P : series_of (poly_shift k P) == monomial k * series_of P.
Proof.
  unfold poly_shift. induction k as [|k IH]; cbn [repeat app].
  - rewrite monomial_0. ring.
  - rewrite series_of_cons_0, IH, (monomial_S k). ring.
Qed.

Lemma series_of_mul P Q : series_of (P * Q)%poly == series_of P * series_of Q.
Proof.
  induction P as [|a P IH]; cbn [poly_mul].
  - rewrite series_of_nil. ring.
  - destruct (Z.eqb_spec a 0) as [-> | _].
    + rewrite !series_of_cons_0, IH. ring.
    + rewrite series_of_add, series_of_scale, series_of_cons_0, series_of_cons, IH. ring.
Qed.

Lemma series_of_trim P : series_of (trim P) == series_of P.
Proof.
  induction P as [|a P IH]; [reflexivity |].
  transitivity (series_of (a :: trim P)).
  - cbn [trim]. destruct a, (trim P); try reflexivity. intros [|[|n]]; reflexivity.
  - now rewrite !series_of_cons, IH.
Qed.

Lemma coef_cancel_z P p n : (forall j, j < p -> series_of P j = 0%Z) -> series_of P p <> 0%Z ->
  series_of (cancel_z P) n = series_of P (p + n).
Proof.
  revert P. induction p as [|p IH]; intros [|a P] Hzero Hp; try easy.
  - now destruct a.
  - assert (a = 0%Z) as -> by (apply (Hzero 0); lia).
    apply (IH P); [| exact Hp]. intros j Hj. apply (Hzero (S j)). lia.
Qed.

#[export] Hint Rewrite series_of_one series_of_add series_of_opp series_of_sub series_of_scale
  series_of_shift series_of_mul series_of_trim series_of_cons_0 : series_of.
