(* Series with no negative coefficient. The paper's order of Section 18 is written P >>= Q. *)
From Litt Require Export Inverse.

Definition nonneg (P : series) : Prop := forall n, (0 <= P n)%Z.
Notation "P >>= Q" := (nonneg (P - Q)%S) (at level 70) : type_scope.

#[export] Instance nonneg_proper : Proper (equal ==> iff) nonneg.
Proof.
  intros P Q HPQ. split; intros Hnonneg n.
  - now rewrite <- (HPQ n).
  - now rewrite (HPQ n).
Qed.

Lemma nonneg_equal (P Q : series) : Q == P -> nonneg P -> nonneg Q.
Proof. now intros ->. Qed.

(* Replaces the goal nonneg Q by nonneg P, if ring shows that they are equal. *)
Tactic Notation "nonneg_as" uconstr(P) := refine (nonneg_equal P _ _ _); [ring | ].

Lemma nonneg_zero : nonneg 0.
Proof. now intros n. Qed.

Lemma nonneg_one : nonneg 1.
Proof. now intros [|n]. Qed.

Lemma nonneg_const c : (0 <= c)%Z -> nonneg (const c).
Proof. now intros Hc [|n]. Qed.

Lemma nonneg_monomial k : nonneg (monomial k).
Proof. intros n. rewrite coef_monomial. now destruct (n =? k). Qed.

Lemma nonneg_z : nonneg z.
Proof. apply nonneg_monomial. Qed.

Lemma nonneg_add P Q : nonneg P -> nonneg Q -> nonneg (P + Q).
Proof. intros HP HQ n. now apply Z.add_nonneg_nonneg. Qed.

Lemma nonneg_mul P Q : nonneg P -> nonneg Q -> nonneg (P * Q).
Proof.
  intros HP HQ n. apply sum_nonneg. intros i _. now apply Z.mul_nonneg_nonneg.
Qed.

Create HintDb nonneg.
#[export] Hint Resolve nonneg_zero nonneg_one nonneg_const nonneg_monomial nonneg_z
  nonneg_add nonneg_mul : nonneg.

Lemma above_coef (P Q : series) : P >>= Q <-> forall n, (Q n <= P n)%Z.
Proof. split; intros Habove n; apply Z.le_0_sub, Habove. Qed.

Lemma above_trans P Q R : P >>= Q -> Q >>= R -> P >>= R.
Proof. intros HPQ HQR. nonneg_as (P - Q + (Q - R))%S. now apply nonneg_add. Qed.

Lemma above_one_nonneg P : P >>= 1 -> nonneg P.
Proof. intros HP. nonneg_as (P - 1 + 1)%S. auto with nonneg. Qed.

Lemma above_one_mul P Q : P >>= 1 -> Q >>= 1 -> P * Q >>= 1.
Proof.
  intros HP HQ. nonneg_as ((P - 1) * (Q - 1) + (P - 1) + (Q - 1))%S. auto with nonneg.
Qed.

Lemma mul_above P Q : nonneg P -> Q >>= 1 -> P * Q >>= P.
Proof. intros HP HQ. nonneg_as (P * (Q - 1))%S. now apply nonneg_mul. Qed.

(* If U has no constant term, the nth coefficient of U P involves only earlier ones of P. *)
Lemma coef_mul_nonneg_earlier (U P : series) n :
  U 0 = 0%Z -> nonneg U -> (forall i, i < n -> (0 <= P i)%Z) -> (0 <= (U * P)%S n)%Z.
Proof.
  intros HU0 HU HP. rewrite coef_mul. apply sum_nonneg. intros [|i] Hi.
  - now rewrite HU0.
  - apply Z.mul_nonneg_nonneg; [apply HU | apply HP; lia].
Qed.

Lemma nonneg_above_one (P : series) : P 0 = 1%Z -> nonneg P -> P >>= 1.
Proof.
  intros HP0 HP. apply above_coef. intros [|n]; [now rewrite HP0 | apply HP].
Qed.

Lemma geometric_above_one (P : series) : P 0 = 0%Z -> nonneg P -> inv (1 - P) >>= 1.
Proof.
  intros HP0 HP. apply nonneg_above_one; [apply inv_0 |].
  intros n. induction n as [n IH] using lt_wf_ind.
  rewrite (geometric_equation P HP0 n), coef_add.
  apply Z.add_nonneg_nonneg; [apply nonneg_one | now apply coef_mul_nonneg_earlier].
Qed.
