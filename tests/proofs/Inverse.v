(* The reciprocal of a series with constant term 1. *)
From Litt Require Export Series.
From Litt Require Import FixedPoint.

(* So that every series has a reciprocal, its constant term is first replaced by 1. *)
Lemma reciprocal_exists (P : series) : {X : series | (1 - const (P 0%nat) + P) * X == 1}.
Proof.
  destruct (fixed_point (fun X => 1 + (const (P 0%nat) - P) * X)%S) as [X HX].
  - intros X Y. exists (const (P 0%nat) - P)%S. split; [apply Z.sub_diag | ring].
  - exists X. apply (by_multiple 1 _ _ _ _ HX). ring.
Qed.

Definition inv (P : series) : series := proj1_sig (reciprocal_exists P).

Lemma inv_equation (P : series) : (1 - const (P 0%nat) + P) * inv P == 1.
Proof. exact (proj2_sig (reciprocal_exists P)). Qed.

Global Opaque inv.

#[export] Instance inv_proper : Proper (equal ==> equal) inv.
Proof.
  intros P Q HPQ.
  transitivity ((1 - const (Q 0%nat) + Q) * inv Q * inv P)%S.
  - rewrite inv_equation. ring.
  - apply (by_multiple (inv Q) _ _ _ _ (inv_equation P)).
    rewrite (HPQ 0). generalize (inv P). intros X. rewrite HPQ. ring.
Qed.

Lemma inv_0 (P : series) : inv P 0 = 1%Z.
Proof.
  pose proof (inv_equation P 0) as Hconstant.
  rewrite coef_mul_0 in Hconstant. cbn [coef add sub one const] in Hconstant. lia.
Qed.

Lemma mul_inv (P : series) : P 0 = 1%Z -> P * inv P == 1.
Proof.
  intros HP. rewrite <- (inv_equation P), HP. fold one. ring.
Qed.

Lemma cancel_l (U P Q : series) : U 0 = 1%Z -> U * P == U * Q -> P == Q.
Proof.
  intros HU HPQ. transitivity (inv U * (U * P))%S.
  - apply (by_multiple (- P) _ _ _ _ (mul_inv U HU)). ring.
  - rewrite HPQ. apply (by_multiple Q _ _ _ _ (mul_inv U HU)). ring.
Qed.

Lemma div_unique (P Q X : series) : Q 0 = 1%Z -> Q * X == P -> P * inv Q == X.
Proof.
  intros HQ HX. rewrite <- HX. apply (by_multiple X _ _ _ _ (mul_inv Q HQ)). ring.
Qed.

Lemma inv_mul (P Q : series) : P 0 = 1%Z -> Q 0 = 1%Z -> inv (P * Q) == inv P * inv Q.
Proof.
  intros HP HQ. transitivity (1 * inv (P * Q))%S; [ring |].
  apply div_unique.
  - now rewrite coef_mul_0, HP, HQ.
  - transitivity (P * inv P * (Q * inv Q))%S; [ring |].
    rewrite !mul_inv by assumption. ring.
Qed.

(* The geometric series. *)
Lemma geometric_equation (P : series) : P 0 = 0%Z -> inv (1 - P) == 1 + P * inv (1 - P).
Proof.
  intros HP. apply (by_multiple 1 ((1 - P) * inv (1 - P)) 1); [| ring].
  apply mul_inv. now rewrite coef_sub, HP.
Qed.

Lemma coef_geometric c n : inv (1 - const c * z) n = (c ^ Z.of_nat n)%Z.
Proof.
  set (X := inv (1 - const c * z)).
  assert (HX : X == 1 + const c * (z * X)).
  { rewrite product_associates. apply geometric_equation.
    rewrite coef_const_mul. apply Z.mul_0_r. }
  induction n as [|n IH]; [apply inv_0 |].
  rewrite (HX (S n)), coef_add, coef_const_mul, coef_z_mul_S, IH.
  now rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
Qed.

Lemma coef_partial_sum (P : series) n : (P * inv (1 - z))%S n = sum (S n) P.
Proof.
  apply (div_unique P (1 - z) (Series (fun m => sum (S m) P))); [reflexivity |].
  set (X := Series _). transitivity (X - z * X)%S; [ring |].
  intros [|m]; rewrite coef_sub.
  - rewrite coef_z_mul_0. cbn. lia.
  - rewrite coef_z_mul_S. cbn. lia.
Qed.
