(* The lead as a product: Lemma 23 for any reduced pair, and Theorem 11 for words of one length. *)
From Litt Require Export Wins.
From Litt Require Import Appending Passages Zeta.

Definition nonneg_below (n : nat) (P : series) : Prop := forall i, i < n -> (0 <= P i)%Z.

Lemma nonneg_below_mul n (P Q : series) :
  P 0 = 0%Z -> nonneg_below (S n) P -> nonneg_below n Q -> nonneg_below (S n) (P * Q).
Proof.
  intros HP0 HP HQ m Hm. rewrite coef_mul. apply sum_nonneg. intros [ | i] Hi.
  - now rewrite HP0.
  - apply Z.mul_nonneg_nonneg; [apply HP | apply HQ]; lia.
Qed.

(* This equation gives each coefficient of M from the earlier ones, without subtraction. *)
Lemma quadratic_nonneg (P Q M : series) : P 0 = 0%Z -> Q 0 = 0%Z -> nonneg P -> nonneg Q ->
  M == (P + Q * M) * (1 + M) -> nonneg M.
Proof.
  intros HP0 HQ0 HP HQ HM.
  enough (Hbelow : forall n, nonneg_below n M) by (intros n; apply (Hbelow (S n)); lia).
  induction n as [ | n IH]; intros m Hm; [lia | ].
  rewrite (HM m). apply (nonneg_below_mul n); [ .. | exact Hm].
  - now rewrite coef_add, coef_mul_0, HP0, HQ0.
  - intros i Hi. rewrite coef_add. apply Z.add_nonneg_nonneg; [apply HP | ].
    apply (nonneg_below_mul n); trivial. intros j _. apply HQ.
  - intros i Hi. rewrite coef_add. apply Z.add_nonneg_nonneg; [apply nonneg_one | now apply IH].
Qed.

Lemma alpha_by_passages W A B : is_game W A B -> reduced A B -> alpha W A B ==
  Lambda W A B * (1 + u W A B A A * u W A B B B - u W A B A B * u W A B B A).
Proof.
  intros Hgame Hreduced. apply (cancel_l _ _ _ (Lambda_0 W A B Hgame)).
  transitivity (Lambda W A B * Lambda W A B
    + (Lambda W A B * u W A B A A) * (Lambda W A B * u W A B B B)
    - (Lambda W A B * u W A B A B) * (Lambda W A B * u W A B B A))%S; [ | ring].
  rewrite u_AA, u_BB, u_AB, u_BA by assumption.
  unfold alpha, Lambda, beta, e, delta. ring.
Qed.

Lemma inv_Lambda_above_one W A B : is_game W A B -> reduced A B -> inv (Lambda W A B) >>= 1.
Proof.
  intros Hgame Hreduced. nonneg_as (1 * inv (Lambda W A B) - 1)%S.
  apply over_Lambda_above_one; trivial. intros n _.
  rewrite (power_sums_one n), coef_zero. apply Nat2Z.is_nonneg.
Qed.

Section Pair.
Variables (W : nat) (A B : word) (k : series).
Hypotheses (Hgame : is_game W A B) (Hreduced : reduced A B) (Hkappa : is_kappa W A B k).

Let kappa_0 : k 0 = 1%Z := proj1 Hkappa.
Let kappa_root := proj2 Hkappa.
Let kappa_inv := mul_inv k kappa_0.

Lemma G_denominator_0 : (k * k - beta W A B * beta W B A)%S 0 = 1%Z.
Proof using Hgame Hkappa. now rewrite coef_sub, !coef_mul_0, kappa_0, (beta_0 W A B Hgame). Qed.

(* Solve the two equations for the players' wins. *)
Theorem lead_product : wins_series W A B - wins_series W B A ==
  G W A B k * ((w A - w B) * inv (L W) + (e B A * beta W A B - e A B * beta W B A) * inv k).
Proof using All.
  pose (cross := (e B A * beta W A B - e A B * beta W B A)%S).
  assert (Hsolved : (k * k - beta W A B * beta W B A) * (wins_series W A B - wins_series W B A)
                    == k * ((w A - w B) * inv (L W) + cross * inv k)).
  { apply (less_multiple (k + beta W B A) (wins_equation W A B k Hgame Hreduced Hkappa)).
    apply (less_multiple (- k - beta W A B) (wins_equation W B A k (is_game_sym _ _ _ Hgame)
      (reduced_sym _ _ Hreduced) (kappa_sym _ _ _ _ Hkappa))).
    apply (less_multiple (k * (e A B - e B A)) (mul_inv _ (L_0 W))).
    apply (less_multiple (- cross) kappa_inv). unfold cross, beta, delta. ring. }
  rewrite <- (div_unique _ _ _ G_denominator_0 Hsolved). unfold G, cross. ring.
Qed.

(* In terms of the first-passage series, the equation of kappa is one for Lambda / kappa - 1 that
   has no minus sign. *)
Lemma Lambda_over_kappa_above_one : Lambda W A B * inv k >>= 1.
Proof using All.
  set (r := (Lambda W A B * inv k)%S).
  assert (Hr : Lambda W A B == k * r).
  { apply (less_multiple (- Lambda W A B) kappa_inv). unfold r. ring. }
  apply (quadratic_nonneg (u W A B A B * u W A B B A) (u W A B A A * u W A B B B)).
  - now rewrite coef_mul_0, u_0.
  - now rewrite coef_mul_0, u_0.
  - apply nonneg_mul; apply u_nonneg.
  - apply nonneg_mul; apply u_nonneg.
  - pose proof kappa_root as Hroot.
    rewrite <- (u_AA W A B), <- (u_BB W A B), alpha_by_passages, Hr in Hroot by assumption.
    do 2 apply (cancel_l k _ _ kappa_0). apply (less_multiple (- (1)) Hroot). ring.
Qed.

(* The two ratios of (35.2). *)
Let beta_hat := (beta W A B * inv k)%S.
Let gamma_hat := (beta W B A * inv k)%S.

Lemma ratios_nonneg : nonneg beta_hat /\ nonneg gamma_hat.
Proof using All.
  pose proof (above_one_nonneg _ Lambda_over_kappa_above_one) as Hr.
  unfold beta_hat, gamma_hat. rewrite <- (u_AA W A B), <- (u_BB W A B) by assumption. split.
  - nonneg_as (u W A B A A * (Lambda W A B * inv k))%S. now apply nonneg_mul; [apply u_nonneg | ].
  - nonneg_as (u W A B B B * (Lambda W A B * inv k))%S. now apply nonneg_mul; [apply u_nonneg | ].
Qed.

Lemma ratios_0 : beta_hat 0 = 0%Z /\ gamma_hat 0 = 0%Z.
Proof using Hgame.
  unfold beta_hat, gamma_hat. rewrite !coef_mul_0, !beta_0; auto using is_game_sym.
Qed.

Lemma G_factors : exists S : series, S >>= 1 /\ G W A B k == inv k * S.
Proof using All.
  destruct ratios_nonneg as [Hbeta Hgamma].
  assert (Hproduct : (beta_hat * gamma_hat)%S 0 = 0%Z) by now rewrite coef_mul_0, (proj1 ratios_0).
  assert (Hunit : (1 - beta_hat * gamma_hat)%S 0 = 1%Z) by now rewrite coef_sub, Hproduct.
  exists (inv (1 - beta_hat * gamma_hat)). split.
  - apply geometric_above_one; auto with nonneg.
  - rewrite <- (inv_mul _ _ kappa_0 Hunit). apply (div_unique _ _ _ G_denominator_0).
    assert (Hinverse : (k * (1 - beta_hat * gamma_hat))%S 0 = 1%Z)
      by now rewrite coef_mul_0, kappa_0, Hunit.
    apply mul_inv in Hinverse. set (V := inv (k * _)) in *.
    apply (less_multiple k Hinverse).
    apply (less_multiple (beta W A B * beta W B A * V * (k * inv k + 1)) kappa_inv).
    unfold beta_hat, gamma_hat. ring.
Qed.

Lemma L_factors : L W == k * (1 - beta_hat) * (1 - gamma_hat).
Proof using Hkappa.
  apply (cancel_l k _ _ kappa_0).
  transitivity ((k - beta W A B * (k * inv k)) * (k - beta W B A * (k * inv k)))%S.
  - rewrite kappa_inv. apply (less_multiple (- (1)) kappa_root). unfold alpha. ring.
  - unfold beta_hat, gamma_hat. ring.
Qed.

Lemma Lambda_G_above_one : Lambda W A B * G W A B k >>= 1.
Proof using All.
  destruct G_factors as (S & HS & ->). nonneg_as (Lambda W A B * inv k * S - 1)%S.
  exact (above_one_mul _ _ Lambda_over_kappa_above_one HS).
Qed.

Lemma above_one_from_Lambda (P : series) : Lambda W A B * P >>= 1 -> P >>= 1.
Proof using Hgame Hreduced.
  intros HP. apply (nonneg_equal (Lambda W A B * P * inv (Lambda W A B) - 1)).
  - apply (less_multiple (- P) (mul_inv _ (Lambda_0 W A B Hgame))). ring.
  - now apply above_one_mul; [ | apply inv_Lambda_above_one].
Qed.

Lemma G_above_one : G W A B k >>= 1.
Proof using All. apply above_one_from_Lambda, Lambda_G_above_one. Qed.

Lemma inv_kappa_above_one : inv k >>= 1.
Proof using All. apply above_one_from_Lambda, Lambda_over_kappa_above_one. Qed.

Lemma inv_L_above_inv_kappa : inv (L W) >>= inv k.
Proof using All.
  destruct ratios_nonneg as [Hbeta Hgamma], ratios_0 as [Hbeta0 Hgamma0].
  assert (Hleft : (1 - beta_hat)%S 0 = 1%Z) by now rewrite coef_sub, Hbeta0.
  assert (Hright : (1 - gamma_hat)%S 0 = 1%Z) by now rewrite coef_sub, Hgamma0.
  assert (Hfirst : (k * (1 - beta_hat))%S 0 = 1%Z) by now rewrite coef_mul_0, kappa_0, Hleft.
  rewrite L_factors, (inv_mul _ _ Hfirst Hright), (inv_mul _ _ kappa_0 Hleft).
  nonneg_as (inv k * (inv (1 - beta_hat) * inv (1 - gamma_hat)) - inv k)%S.
  apply mul_above.
  - apply above_one_nonneg, inv_kappa_above_one.
  - apply above_one_mul; now apply geometric_above_one.
Qed.
End Pair.

(* For words of one length the first term of Lemma 23 vanishes, and Omega = Lambda^2 G / kappa. *)
Theorem excess_product W A B : is_game W A B -> length A = length B -> A <> B ->
  exists Omega : series, Omega 0 = 1%Z /\ nonneg Omega /\
    wins_series W B A - wins_series W A B ==
    w A * (K A A - K B B) * Psi A B * Omega * inv (Lambda W A B) * inv (Lambda W A B).
Proof.
  intros Hgame Hlength Hdifferent. destruct (kappa_exists W A B Hgame) as [k Hkappa].
  pose proof (one_length_reduced A B Hlength Hdifferent) as Hreduced.
  exists (Lambda W A B * G W A B k * (Lambda W A B * inv k))%S. split; [ | split].
  - unfold G. now rewrite !coef_mul_0, !inv_0, (Lambda_0 W A B Hgame), (proj1 Hkappa).
  - apply above_one_nonneg, above_one_mul.
    + now apply Lambda_G_above_one.
    + now apply Lambda_over_kappa_above_one.
  - apply (less_multiple (- (1)) (lead_product W A B k Hgame Hreduced Hkappa)).
    apply (less_multiple (- w A * (K A A - K B B) * Psi A B * G W A B k * inv k
      * (Lambda W A B * inv (Lambda W A B) + 1)) (mul_inv _ (Lambda_0 W A B Hgame))).
    unfold beta, e, delta, Psi, w. rewrite Hlength. ring.
Qed.
