(* A contraction of the ring of series has a fixed point. This gives both the reciprocal of a
   series and the root of a quadratic equation. *)
From Litt Require Export Series.

(* The difference of two values of F is a multiple of z times the difference of the arguments. *)
Definition is_contraction (F : series -> series) : Prop :=
  forall P Q, exists U : series, U 0 = 0%Z /\ F P - F Q == U * (P - Q).

(* A factor with no constant term adds one to the number of leading zeros. *)
Lemma coef_mul_vanishes (U P : series) n :
  U 0 = 0%Z -> (forall i, i < n -> P i = 0%Z) -> (U * P)%S n = 0%Z.
Proof.
  intros HU HP. rewrite coef_mul. apply sum_zero. intros [|i] Hi.
  - now rewrite HU.
  - rewrite HP; lia.
Qed.

Section Contraction.
Context (F : series -> series) (HF : is_contraction F).

(* Each coefficient of F P depends only on the earlier coefficients of P. *)
Lemma contraction_coef (P Q : series) n : (forall i, i < n -> P i = Q i) -> F P n = F Q n.
Proof using HF.
  intros Hagree. destruct (HF P Q) as (U & HU & Hdifference).
  apply Zminus_eq. rewrite <- coef_sub, (Hdifference n).
  apply coef_mul_vanishes; [exact HU |].
  intros i Hi. rewrite coef_sub, (Hagree i Hi). lia.
Qed.

Lemma iterates_agree j k n : n < j -> n < k -> Nat.iter j F zero n = Nat.iter k F zero n.
Proof using HF.
  revert k n. induction j as [|j IH]; intros [|k] n Hj Hk; try lia.
  apply contraction_coef. intros i Hi. apply IH; lia.
Qed.

(* The limit of 0, F 0, F (F 0), ..., whose nth coefficient is reached after n + 1 steps. *)
Theorem fixed_point : {X : series | X == F X}.
Proof using HF.
  exists (Series (fun n => Nat.iter (S n) F zero n)).
  intros n. apply (contraction_coef (Nat.iter n F zero)).
  intros i Hi. apply (iterates_agree n (S i)); lia.
Qed.

End Contraction.
