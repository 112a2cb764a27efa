(* The root kappa of k^2 - alpha k + beta gamma in Lemma 4, and the solutions of a recurrence of
   second order in the score. *)
From Litt Require Export Order.
From Litt Require Import FixedPoint.

Definition is_root (alpha beta gamma k : series) : Prop :=
  k 0 = 1%Z /\ k * k + beta * gamma == alpha * k.

(* The root is alpha - beta R, where R solves R = gamma + (1 - alpha) R + beta R^2. *)
Lemma root_exists (alpha beta gamma : series) :
  alpha 0 = 1%Z -> beta 0 = 0%Z -> exists k, is_root alpha beta gamma k.
Proof.
  intros Halpha Hbeta.
  destruct (fixed_point (fun R => gamma + (1 - alpha) * R + beta * R * R)%S) as [R HR].
  - intros P Q. exists (1 - alpha + beta * (P + Q))%S. split; [| ring].
    now rewrite coef_add, coef_sub, coef_mul_0, Halpha, Hbeta.
  - exists (alpha - beta * R)%S. split.
    + now rewrite coef_sub, coef_mul_0, Halpha, Hbeta.
    + apply (by_multiple (- beta) _ _ _ _ HR). ring.
Qed.

(* If each series of a sequence is z times a multiple of the next, then all are zero. *)
Lemma infinite_descent (U : series) (D : nat -> series) :
  U 0 = 0%Z -> (forall s, D s == U * D (S s)) -> forall s, D s == 0.
Proof.
  intros HU HD s n. revert s. induction n as [n IH] using lt_wf_ind. intros s.
  rewrite (HD s n). apply coef_mul_vanishes; [exact HU |].
  intros i Hi. now apply IH.
Qed.

(* The differences D_s = k X_(s+1) - beta X_s satisfy k D_s = gamma D_(s+1), so they vanish. *)
Theorem first_ratio (alpha beta gamma k : series) (X : nat -> series) :
  is_root alpha beta gamma k -> gamma 0 = 0%Z ->
  (forall s, alpha * X (S s) == beta * X s + gamma * X (S (S s))) ->
  k * X 1%nat == beta * X 0%nat.
Proof.
  intros [Hk Hroot] Hgamma Hrecurrence.
  pose (D s := (k * X (S s) - beta * X s)%S).
  assert (Hstep : forall s, k * D s == gamma * D (S s)).
  { intros s. transitivity (k * (alpha * X (S s)) - beta * (gamma * X (S s) + k * X s))%S.
    - apply (by_multiple (X (S s)) _ _ _ _ Hroot). unfold D. ring.
    - rewrite Hrecurrence. unfold D. ring. }
  apply (by_multiple 1 (D 0) 0); [| unfold D; ring].
  apply (infinite_descent (gamma * inv k)).
  - now rewrite coef_mul_0, Hgamma.
  - intros s. rewrite <- (div_unique _ _ _ Hk (Hstep s)). ring.
Qed.
