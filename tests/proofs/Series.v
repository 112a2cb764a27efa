(* The ring of formal power series in z with integer coefficients. Equality is ==, coefficient by
   coefficient, so no axiom of extensionality is needed; ring and rewrite work with it. *)
From Litt Require Export Sums.
Require Export Setoid Morphisms Ring.

Record series := Series { coef :> nat -> Z }.

Declare Scope series_scope.
Delimit Scope series_scope with S.
Bind Scope series_scope with series.

Definition equal (P Q : series) : Prop := forall n, P n = Q n.
Definition const (c : Z) := Series (fun n => match n with O => c | _ => 0%Z end).
Definition zero := Series (fun _ => 0%Z).
Definition one := const 1.
Definition monomial (k : nat) := Series (fun n => Z.b2z (n =? k)). (* z^k *)
Definition z := monomial 1.
Definition add (P Q : series) := Series (fun n => P n + Q n)%Z.
Definition sub (P Q : series) := Series (fun n => P n - Q n)%Z.
Definition opp (P : series) := Series (fun n => - P n)%Z.
Definition mul (P Q : series) := Series (fun n => sum (S n) (fun i => P i * Q (n - i)%nat))%Z.

Notation "P == Q" := (equal P%S Q%S) (at level 70) : type_scope.
Notation "0" := zero : series_scope.
Notation "1" := one : series_scope.
Notation "2" := (add one one) : series_scope.
Infix "+" := add : series_scope.
Infix "-" := sub : series_scope.
Notation "- P" := (opp P) : series_scope.
Infix "*" := mul : series_scope.

#[export] Instance equal_equivalence : Equivalence equal.
Proof. split; unfold equal; congruence. Qed.

#[export] Instance coef_proper : Proper (equal ==> eq ==> eq) coef.
Proof. intros P Q HPQ n m ->. apply HPQ. Qed.

#[export] Instance add_proper : Proper (equal ==> equal ==> equal) add.
Proof. intros P P' HP Q Q' HQ n. cbn. now rewrite (HP n), (HQ n). Qed.

#[export] Instance sub_proper : Proper (equal ==> equal ==> equal) sub.
Proof. intros P P' HP Q Q' HQ n. cbn. now rewrite (HP n), (HQ n). Qed.

#[export] Instance opp_proper : Proper (equal ==> equal) opp.
Proof. intros P P' HP n. cbn. now rewrite (HP n). Qed.

#[export] Instance mul_proper : Proper (equal ==> equal ==> equal) mul.
Proof.
  intros P P' HP Q Q' HQ n. apply sum_ext. intros i _.
  now rewrite (HP i), (HQ (n - i)).
Qed.

Lemma product_commutes P Q : P * Q == Q * P.
Proof.
  intros n. cbn [coef mul]. rewrite sum_rev. apply sum_ext. intros i Hi.
  rewrite Z.mul_comm. f_equal; f_equal; lia.
Qed.

(* The sum over j + k < n, by diagonals and by rows. *)
Lemma sum_by_diagonals n (f : nat -> nat -> Z) :
  sum n (fun i => sum (S i) (fun j => f j (i - j))) = sum n (fun j => sum (n - j) (f j)).
Proof.
  induction n as [|n IH]; [reflexivity |].
  transitivity (sum (S n) (fun j => sum (n - j) (f j) + f j (n - j)%nat)%Z).
  - rewrite sum_add. cbn [sum] in *. rewrite IH, Nat.sub_diag. cbn [sum]. lia.
  - apply sum_ext. intros j Hj. now replace (S n - j) with (S (n - j)) by lia.
Qed.

Lemma product_associates P Q R : P * (Q * R) == P * Q * R.
Proof.
  intros n. cbn [coef mul].
  pose (term j k := (P j * (Q k * R (n - j - k)%nat))%Z).
  transitivity (sum (S n) (fun j => sum (S n - j) (term j))).
  - apply sum_ext. intros j Hj. rewrite <- sum_mul_l.
    now replace (S n - j) with (S (n - j)) by lia.
  - rewrite <- sum_by_diagonals. apply sum_ext. intros i Hi.
    rewrite <- sum_mul_r. apply sum_ext. intros j Hj. unfold term.
    replace (n - j - (i - j)) with (n - i) by lia. apply Z.mul_assoc.
Qed.

Lemma product_distributes P Q R : (P + Q) * R == P * R + Q * R.
Proof.
  intros n. cbn [coef mul add]. rewrite <- sum_add.
  apply sum_ext. intros i _. apply Z.mul_add_distr_r.
Qed.

Lemma product_unit P : 1 * P == P.
Proof.
  intros n. cbn [coef mul one const]. rewrite sum_first, sum_zero, Nat.sub_0_r by reflexivity. lia.
Qed.

Lemma series_ring : ring_theory zero one add mul sub opp equal.
Proof.
  split; auto using product_unit, product_commutes, product_associates, product_distributes.
  all: intros; intros n; cbn; lia.
Qed.

Add Ring series_ring : series_ring.

(* Coefficients. *)

Lemma coef_zero n : zero n = 0%Z.
Proof. reflexivity. Qed.

Lemma coef_one n : one n = Z.b2z (n =? 0).
Proof. now destruct n. Qed.

Lemma coef_monomial k n : monomial k n = Z.b2z (n =? k).
Proof. reflexivity. Qed.

Lemma coef_add (P Q : series) n : (P + Q)%S n = (P n + Q n)%Z.
Proof. reflexivity. Qed.

Lemma coef_sub (P Q : series) n : (P - Q)%S n = (P n - Q n)%Z.
Proof. reflexivity. Qed.

Lemma coef_opp (P : series) n : (- P)%S n = (- P n)%Z.
Proof. reflexivity. Qed.

Lemma coef_mul (P Q : series) n :
  (P * Q)%S n = sum (S n) (fun i => P i * Q (n - i)%nat)%Z.
Proof. reflexivity. Qed.

Lemma coef_mul_0 (P Q : series) : (P * Q)%S 0 = (P 0%nat * Q 0%nat)%Z.
Proof. reflexivity. Qed.

Lemma coef_const_mul c (P : series) n : (const c * P)%S n = (c * P n)%Z.
Proof.
  rewrite coef_mul, sum_first, sum_zero, Nat.sub_0_r by reflexivity. apply Z.add_0_r.
Qed.

Lemma coef_monomial_mul k (P : series) n :
  (monomial k * P)%S n = if k <=? n then P (n - k) else 0%Z.
Proof.
  rewrite coef_mul. cbn [coef monomial]. destruct (Nat.leb_spec k n) as [Hle | Hlt].
  - rewrite (sum_single _ k), Nat.eqb_refl; [apply Z.mul_1_l | lia |].
    intros i _ Hne. now destruct (Nat.eqb_spec i k).
  - apply sum_zero. intros i Hi. destruct (Nat.eqb_spec i k); [lia | reflexivity].
Qed.

Lemma coef_z_mul_0 (P : series) : (z * P)%S 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma coef_z_mul_S (P : series) n : (z * P)%S (S n) = P n.
Proof. unfold z. rewrite coef_monomial_mul. cbn. now rewrite Nat.sub_0_r. Qed.

Lemma const_add a b : const (a + b) == const a + const b.
Proof. now intros [|n]. Qed.

Lemma const_mul a b : const (a * b) == const a * const b.
Proof. intros n. rewrite coef_const_mul. destruct n; cbn; lia. Qed.

Lemma monomial_0 : monomial 0 == 1.
Proof. now intros [|n]. Qed.

Lemma monomial_add j k : monomial (j + k) == monomial j * monomial k.
Proof.
  intros n. rewrite coef_monomial_mul, !coef_monomial.
  destruct (Nat.leb_spec j n), (Nat.eqb_spec n (j + k)), (Nat.eqb_spec (n - j) k); cbn; lia.
Qed.

Lemma monomial_S k : monomial (S k) == z * monomial k.
Proof. exact (monomial_add 1 k). Qed.

(* An equation follows from one that is known, times a factor that ring can confirm. *)
Lemma by_multiple (C X Y P Q : series) : X == Y -> P - Q == C * (X - Y) -> P == Q.
Proof.
  intros HXY Hmultiple. transitivity (P - Q + Q)%S; [ring |].
  rewrite Hmultiple, HXY. ring.
Qed.

(* To prove an equation, subtract from it a multiple of one that is known. *)
Lemma less_multiple (C : series) {X Y P Q : series} : X == Y -> P - C * X == Q - C * Y -> P == Q.
Proof.
  intros Hknown Hrest. rewrite Hknown in Hrest.
  apply (by_multiple 1 _ _ _ _ Hrest). ring.
Qed.
