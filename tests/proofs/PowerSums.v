(* The operator theta = z d/dz, and the power sums of Section 19. A series with smaller power
   sums, over one with larger, has no negative coefficient. *)
From Litt Require Export Order.

Definition theta (P : series) := Series (fun n => Z.of_nat n * P n)%Z.
Definition power_sums (P : series) : series := (- theta P * inv P)%S.

#[export] Instance theta_proper : Proper (equal ==> equal) theta.
Proof. intros P Q HPQ n. cbn. now rewrite (HPQ n). Qed.

#[export] Instance power_sums_proper : Proper (equal ==> equal) power_sums.
Proof. intros P Q HPQ. unfold power_sums. now rewrite HPQ. Qed.

Lemma theta_one : theta 1 == 0.
Proof. now intros [|n]. Qed.

Lemma theta_add P Q : theta (P + Q) == theta P + theta Q.
Proof. intros n. apply Z.mul_add_distr_l. Qed.

Lemma theta_sub P Q : theta (P - Q) == theta P - theta Q.
Proof. intros n. apply Z.mul_sub_distr_l. Qed.

Lemma theta_mul P Q : theta (P * Q) == theta P * Q + P * theta Q.
Proof.
  intros n. cbn [coef theta add mul]. rewrite <- sum_mul_l, <- sum_add.
  apply sum_ext. intros i Hi. rewrite Nat2Z.inj_sub by lia. ring.
Qed.

(* The power sums of P are the one solution X of theta P = - P X. *)
Lemma theta_power_sums (P : series) : P 0 = 1%Z -> theta P == - P * power_sums P.
Proof.
  intros HP. apply (by_multiple (- theta P) _ _ _ _ (mul_inv P HP)). unfold power_sums. ring.
Qed.

Lemma power_sums_unique (P X : series) : P 0 = 1%Z -> theta P == - P * X -> power_sums P == X.
Proof. intros HP HX. apply div_unique; [exact HP |]. rewrite HX. ring. Qed.

Lemma power_sums_0 P : power_sums P 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma power_sums_one : power_sums 1 == 0.
Proof. unfold power_sums. rewrite theta_one. ring. Qed.

Lemma power_sums_mul (P Q : series) :
  P 0 = 1%Z -> Q 0 = 1%Z -> power_sums (P * Q) == power_sums P + power_sums Q.
Proof.
  intros HP HQ. apply power_sums_unique.
  - now rewrite coef_mul_0, HP, HQ.
  - rewrite theta_mul, (theta_power_sums P HP), (theta_power_sums Q HQ). ring.
Qed.

Lemma power_sums_one_less nu : power_sums (1 - nu) == theta nu * inv (1 - nu).
Proof. unfold power_sums. rewrite theta_sub, theta_one. ring. Qed.

Lemma power_sums_linear c n :
  1 <= n -> power_sums (1 - const c * z) n = (c ^ Z.of_nat n)%Z.
Proof.
  assert (Htheta : theta (const c * z) == const c * z).
  { intros m. cbn [coef theta]. rewrite coef_const_mul.
    destruct m as [|[|m]]; cbn [coef z monomial Nat.eqb Z.b2z]; lia. }
  assert (Hsums : power_sums (1 - const c * z) == const c * (z * inv (1 - const c * z))).
  { rewrite power_sums_one_less, Htheta. ring. }
  intros Hn. destruct n as [|n]; [lia |].
  rewrite (Hsums (S n)), coef_const_mul, coef_z_mul_S, coef_geometric.
  now rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
Qed.

Lemma power_sums_one_less_z n : 1 <= n -> power_sums (1 - z) n = 1%Z.
Proof.
  intros Hn. rewrite <- (Z.pow_1_l (Z.of_nat n)), <- power_sums_linear by lia.
  apply power_sums_proper. fold one. ring.
Qed.

(* Newton's identities. The term for j = 0 is zero. *)
Lemma newton (nu : series) n : nu 0 = 0%Z ->
  power_sums (1 - nu) n =
  (Z.of_nat n * nu n + sum n (fun j => nu j * power_sums (1 - nu) (n - j)%nat))%Z.
Proof.
  intros Hnu.
  assert (Hsums : power_sums (1 - nu) == theta nu + nu * power_sums (1 - nu)).
  { rewrite power_sums_one_less.
    apply (by_multiple (theta nu) _ _ _ _ (geometric_equation nu Hnu)). ring. }
  rewrite (Hsums n), coef_add, coef_mul. cbn [sum coef theta].
  rewrite Nat.sub_diag, power_sums_0. ring.
Qed.

Lemma power_sums_nonneg (nu : series) :
  nu 0 = 0%Z -> nonneg nu -> nonneg (power_sums (1 - nu)).
Proof.
  intros Hnu0 Hnu. rewrite power_sums_one_less. apply nonneg_mul.
  - intros n. apply Z.mul_nonneg_nonneg; [lia | apply Hnu].
  - now apply above_one_nonneg, geometric_above_one.
Qed.

Lemma theta_quotient (P Q : series) : P 0 = 1%Z -> Q 0 = 1%Z ->
  theta (P * inv Q) == (power_sums Q - power_sums P) * (P * inv Q).
Proof.
  intros HP HQ. set (X := (P * inv Q)%S).
  assert (HX : X 0 = 1%Z) by (unfold X; now rewrite coef_mul_0, HP, inv_0).
  assert (Hproduct : P == Q * X).
  { apply (by_multiple (- P) _ _ _ _ (mul_inv Q HQ)). unfold X. ring. }
  rewrite Hproduct, (power_sums_mul Q X HQ HX), (theta_power_sums X HX). ring.
Qed.

(* By theta_quotient, n times the nth coefficient of P / Q is a combination of the earlier ones,
   with no negative weight. *)
Theorem quotient_above_one (P Q : series) : P 0 = 1%Z -> Q 0 = 1%Z ->
  (forall n, 1 <= n -> (power_sums P n <= power_sums Q n)%Z) -> P * inv Q >>= 1.
Proof.
  intros HP HQ Hsums.
  assert (Hconstant : (P * inv Q)%S 0 = 1%Z) by now rewrite coef_mul_0, HP, inv_0.
  assert (Hweights : power_sums Q >>= power_sums P).
  { apply above_coef. intros [|n]; [now rewrite !power_sums_0 | apply Hsums; lia]. }
  apply nonneg_above_one; [exact Hconstant |].
  intros n. induction n as [[|n] IH] using lt_wf_ind; [now rewrite Hconstant |].
  apply (Z.mul_nonneg_cancel_l (Z.of_nat (S n))); [lia |].
  change (0 <= theta (P * inv Q) (S n))%Z. rewrite (theta_quotient P Q HP HQ (S n)).
  now apply coef_mul_nonneg_earlier.
Qed.
