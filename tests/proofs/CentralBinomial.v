(* The binomial series 1/sqrt(1 - 4z) of Lemma 18, whose coefficients are the central binomial
   coefficients 1, 2, 6, 20, ... *)
From Litt Require Export Composition.
From Litt Require Import FixedPoint PowerSums.

Lemma cancel_nonzero (U P : series) : U 0 <> 0%Z -> U * P == 0 -> P == 0.
Proof.
  intros HU Hproduct n. induction n as [n IH] using lt_wf_ind.
  specialize (Hproduct n). rewrite coef_mul, sum_first, sum_zero, Nat.sub_0_r in Hproduct.
  - rewrite coef_zero in *. lia.
  - intros i Hi. rewrite IH by lia. apply Z.mul_0_r.
Qed.

Lemma const_four : const 4 == 2 * 2.
Proof. change 4%Z with ((1 + 1) * (1 + 1))%Z. now rewrite const_mul, const_add. Qed.

(* The square root of 1 - 4z is 1 - 2 z c, where c = 1 + z c^2 is the Catalan series. *)
Lemma central_exists : {C : series | C 0 = 1%Z /\ C * C * (1 - 2 * 2 * z) == 1}.
Proof.
  destruct (fixed_point (fun c => 1 + z * c * c)%S) as [c Hc].
  - intros P Q. exists (z * (P + Q))%S. split; [reflexivity | ring].
  - pose (root := (1 - z * (2 * c))%S). exists (inv root). split; [apply inv_0 |].
    transitivity (root * inv root * (root * inv root))%S.
    + apply (by_multiple (2 * 2 * z * inv root * inv root) _ _ _ _ Hc). unfold root. ring.
    + rewrite mul_inv by reflexivity. ring.
Qed.

Definition central : series := proj1_sig central_exists.

Lemma central_0 : central 0 = 1%Z.
Proof. apply (proj2_sig central_exists). Qed.

Lemma central_squared : central * central * (1 - 2 * 2 * z) == 1.
Proof. apply (proj2_sig central_exists). Qed.

(* The derivative of the last equation. *)
Lemma theta_central : theta central == z * (2 * (2 * theta central + central)).
Proof.
  assert (Hz : theta z == z) by (intros [|[|n]]; [reflexivity | reflexivity | apply Z.mul_0_r]).
  pose proof (theta_proper _ _ central_squared) as Hderivative.
  rewrite !theta_mul, theta_sub, !theta_mul, theta_add, theta_one, Hz in Hderivative.
  apply (by_multiple 1 (theta central - z * (2 * (2 * theta central + central))) 0); [| ring].
  apply (cancel_nonzero (central + central)).
  - now rewrite coef_add, central_0.
  - rewrite <- Hderivative. ring.
Qed.

Lemma central_S k :
  ((Z.of_nat k + 1) * central (S k) = (4 * Z.of_nat k + 2) * central k)%Z.
Proof.
  pose proof (theta_central (S k)) as Hcoef.
  assert (Hdouble : forall P : series, (2 * P)%S k = (P k + P k)%Z).
  { intros P. rewrite <- coef_add. apply coef_proper; [ring | reflexivity]. }
  rewrite coef_z_mul_S, Hdouble, coef_add, Hdouble in Hcoef. cbn [coef theta] in Hcoef. lia.
Qed.

Lemma central_positive k : (0 < central k)%Z.
Proof.
  induction k as [|k IH]; [now rewrite central_0 |].
  apply (Z.mul_pos_cancel_l (Z.of_nat k + 1)); [lia |].
  rewrite central_S. apply Z.mul_pos_pos; lia.
Qed.

(* The binomial series at r is the only square root of 1/(1 - 4r) with constant term 1. *)
Theorem binomial_series (r X : series) : r 0 = 0%Z -> X 0 = 1%Z ->
  X * X * (1 - 2 * 2 * r) == 1 -> X == compose central r.
Proof.
  intros Hr HX Hsquare. set (C := compose central r).
  assert (HC : C * C == 1 + 2 * 2 * (r * (C * C))).
  { assert (Hcentral : central * central == 1 + const 4 * (z * (central * central))).
    { rewrite const_four. apply (by_multiple 1 _ _ _ _ central_squared). ring. }
    apply composition_proper in Hcentral. specialize (Hcentral r r eq_refl).
    rewrite compose_add, compose_one, compose_const_mul in Hcentral.
    now rewrite !(compose_mul Hr), (compose_z Hr), const_four in Hcentral. }
  apply (by_multiple 1 (X - C) 0); [| ring]. apply (cancel_nonzero (X + C)).
  - rewrite coef_add, HX. cbn [C coef compose sum]. now rewrite central_0.
  - apply (less_multiple (C * C) Hsquare), (less_multiple (- X * X) HC). ring.
Qed.
