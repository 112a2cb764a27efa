(* Lemma 19: if the norm of P is at most W x - 1, then each coefficient of 1/(1 - W z + P) is at
   least 1/x times the one before. *)
From Litt Require Export Norms.
Require Import QArith Lqa.
Local Open Scope Q_scope.

Section Growth.
Context (x : Q) (W : Z) (P X : series).
Hypothesis Hx : 0 < x.
Hypothesis HP0 : P 0%nat = 0%Z.
Hypothesis HP : norm_le x P (inject_Z W * x - 1).
Hypothesis HX : (1 - const W * z + P) * X == 1.

Local Lemma first_coefficient : X 0%nat = 1%Z.
Proof using HP0 HX.
  pose proof (HX 0%nat) as Hconstant.
  rewrite coef_mul_0, coef_add, coef_sub, coef_const_mul, HP0, Z.mul_0_r in Hconstant.
  now rewrite Z.mul_1_l in Hconstant.
Qed.

Local Lemma next_coefficient n :
  (W * X n = X (S n) + sum (S n) (fun i => P (S i) * X (n - i)%nat))%Z.
Proof using HP0 HX.
  assert (Hrecurrence : 1 + const W * (z * X) == X + P * X).
  { apply (by_multiple (- (1)) _ _ _ _ HX). ring. }
  specialize (Hrecurrence (S n)).
  now rewrite !coef_add, coef_const_mul, coef_z_mul_S, coef_mul, sum_first, HP0 in Hrecurrence.
Qed.

(* The hypothesis of the induction. *)
Local Definition grows_until (n : nat) : Prop := forall i, (i <= n)%nat ->
  0 <= inject_Z (X (n - i)%nat) <= x ^ Z.of_nat i * inject_Z (X n).

Local Lemma loss_le_norm n m : grows_until n -> (m <= S n)%nat ->
  x * inject_Z (sum m (fun i => P (S i) * X (n - i)%nat)%Z) <=
  partial_norm x P (S m) * inject_Z (X n).
Proof using Hx HP0.
  intros Hgrows. induction m as [|m IH]; intros Hm.
  - cbn [sum partial_norm]. rewrite HP0. change (inject_Z _) with 0 at 1 2. lra.
  - destruct (Hgrows m) as [Hnonneg Hsmaller]; [lia |]. specialize (IH ltac:(lia)).
    assert (Habs : inject_Z (P (S m)) <= inject_Z (Z.abs (P (S m)))) by (rewrite <- Zle_Qle; lia).
    apply (Qmult_le_nonneg_l _ _ _ (inject_abs_nonneg (P (S m)))) in Hsmaller.
    pose proof (Qle_trans _ _ _ (Qmult_le_compat_r _ _ _ Habs Hnonneg) Hsmaller) as Hterm.
    apply (Qmult_le_nonneg_l x) in Hterm; [| lra].
    cbn [sum partial_norm] in *. rewrite inject_Z_plus, inject_Z_mult, Qpower_nat_S. lra.
Qed.

Local Lemma growth_step n : grows_until n -> 0 <= inject_Z (X n) <= x * inject_Z (X (S n)).
Proof using All.
  intros Hgrows. destruct (Hgrows 0%nat (Nat.le_0_l n)) as [Hnonneg _].
  rewrite Nat.sub_0_r in Hnonneg. split; [exact Hnonneg |].
  pose proof (loss_le_norm n (S n) Hgrows (le_n _)) as Hloss.
  pose proof (Qmult_le_compat_r _ _ _ (HP (S (S n))) Hnonneg) as Hnorm.
  rewrite (Zplus_minus_eq _ _ _ (next_coefficient n)) in Hloss.
  unfold Z.sub in Hloss. rewrite inject_Z_plus, inject_Z_opp, inject_Z_mult in Hloss. lra.
Qed.

Theorem coefficients_grow n : 0 <= inject_Z (X n) <= x * inject_Z (X (S n)).
Proof using All.
  apply growth_step. induction n as [|n IH]; intros i Hi.
  - replace i with 0%nat by lia. cbn [Nat.sub]. now rewrite first_coefficient.
  - pose proof (growth_step n IH) as Hstep. destruct i as [|i]; cbn [Nat.sub].
    + change (x ^ Z.of_nat 0) with 1. split; [nra | lra].
    + destruct (IH i) as [Hnonneg Hsmaller]; [lia |]. rewrite Qpower_nat_S.
      pose proof (Qpower_nat_nonneg x i (Qlt_le_weak _ _ Hx)) as Hpower.
      pose proof (Qmult_le_nonneg_l _ _ _ Hpower (proj2 Hstep)). lra.
Qed.

Corollary coefficients_above_powers N n :
  (0 <= N)%Z -> inject_Z N * x <= 1 -> (N ^ Z.of_nat n <= X n)%Z.
Proof using All.
  intros HN Hrate. induction n as [|n IH]; [now rewrite first_coefficient |].
  rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
  apply (Z.le_trans _ (N * X n)); [now apply Z.mul_le_mono_nonneg_l |].
  rewrite Zle_Qle, inject_Z_mult. apply (Qmult_le_l _ _ x Hx).
  destruct (coefficients_grow n) as [Hnonneg Hstep].
  pose proof (Qmult_le_compat_r _ _ _ Hrate Hnonneg). lra.
Qed.

End Growth.
