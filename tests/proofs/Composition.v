(* The substitution of a series r with no constant term for z. It respects products. *)
From Litt Require Export Series.
From Litt Require Import FixedPoint.

Fixpoint power (r : series) (j : nat) : series :=
  match j with O => 1 | S i => r * power r i end.

(* F(r). The powers of r beyond the nth add nothing to the nth coefficient. *)
Definition compose (F r : series) := Series (fun n => sum (S n) (fun j => F j * power r j n))%Z.

(* (F - F(0))/z *)
Definition over_z (F : series) := Series (fun j => F (S j)).

#[export] Instance composition_proper : Proper (equal ==> eq ==> equal) compose.
Proof. intros F F' HF r r' <- n. apply sum_ext. intros j _. now rewrite (HF j). Qed.

Lemma over_z_mul (F E : series) : over_z (F * E) == const (F 0%nat) * over_z E + over_z F * E.
Proof.
  intros n. rewrite coef_add, coef_const_mul. cbn [coef over_z].
  now rewrite coef_mul, sum_first.
Qed.

Lemma compose_add F E r : compose (F + E) r == compose F r + compose E r.
Proof.
  intros n. cbn [coef compose add]. rewrite <- sum_add.
  apply sum_ext. intros j _. apply Z.mul_add_distr_r.
Qed.

Lemma compose_const_mul c F r : compose (const c * F) r == const c * compose F r.
Proof.
  intros n. rewrite coef_const_mul. cbn [coef compose]. rewrite <- sum_mul_l.
  apply sum_ext. intros j _. rewrite coef_const_mul. ring.
Qed.

Lemma compose_one r : compose 1 r == 1.
Proof.
  intros n. cbn [coef compose]. rewrite sum_first, sum_zero, Z.add_0_r by reflexivity.
  apply Z.mul_1_l.
Qed.

Section Composition.
Context {r : series} (Hr : r 0 = 0%Z).

Lemma power_vanishes j n : n < j -> power r j n = 0%Z.
Proof using Hr.
  revert n. induction j as [|j IH]; intros n Hn; [lia |].
  apply coef_mul_vanishes; [exact Hr |]. intros i Hi. apply IH. lia.
Qed.

Lemma coef_mul_compose (P F : series) n :
  (P * compose F r)%S n = sum (S n) (fun j => F j * (P * power r j)%S n)%Z.
Proof using Hr.
  transitivity (sum (S n) (fun i => sum (S n) (fun j => F j * (P i * power r j (n - i)%nat))))%Z.
  - apply sum_ext. intros i _. cbn [coef compose].
    rewrite <- sum_mul_l, (sum_extend (S (n - i)) (S n)).
    + apply sum_ext. intros j _. ring.
    + lia.
    + intros j Hj. rewrite power_vanishes by lia. ring.
  - rewrite sum_swap. apply sum_ext. intros j _. apply sum_mul_l.
Qed.

Lemma compose_horner (F : series) : compose F r == const (F 0%nat) + r * compose (over_z F) r.
Proof using Hr.
  intros n. rewrite coef_add, coef_mul_compose. cbn [coef compose]. rewrite sum_first. f_equal.
  - destruct n; [apply Z.mul_1_r | apply Z.mul_0_r].
  - cbn [sum]. change (r * power r n)%S with (power r (S n)). rewrite power_vanishes by lia.
    now rewrite Z.mul_0_r, Z.add_0_r.
Qed.

Lemma compose_z : compose z r == r.
Proof using Hr.
  assert (Hz : over_z z == 1) by now intros [|n].
  assert (Hconstant : const (z 0%nat) == 0) by now intros [|n].
  rewrite compose_horner, Hz, Hconstant, compose_one. ring.
Qed.

(* By Horner's rule, the difference of the two sides is r times that for over_z F. *)
Theorem compose_mul F E : compose (F * E) r == compose F r * compose E r.
Proof using Hr.
  pose (defect P := (compose (P * E) r - compose P r * compose E r)%S).
  assert (Hstep : forall P, defect P == r * defect (over_z P)).
  { intros P. unfold defect. rewrite (compose_horner (P * E)), (compose_horner P).
    rewrite coef_mul_0, const_mul, over_z_mul, compose_add, compose_const_mul.
    rewrite (compose_horner E). ring. }
  intros n. apply Zminus_eq. change (defect F n = 0%Z).
  revert F. induction n as [n IH] using lt_wf_ind. intros F.
  rewrite (Hstep F n). apply coef_mul_vanishes; auto.
Qed.

End Composition.
