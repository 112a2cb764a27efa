(* Lemma 17: the leader's slack Theta, the series of W^n - 2 b_n, and the polynomials (27.2). *)
From Litt Require Export Unfair Product.
From Litt Require Import Passages.
Local Open Scope series_scope.

Definition Theta (W : nat) (A B : word) := inv (L W) - 2 * wins_series W B A.
Definition K_cross (A B : word) := K A B * K B A.
Definition Xi (A B : word) := 1 - K A A + K B B.
Definition alpha_bar (W : nat) (A B : word) := L W * (1 + K A A + K B B) + 2 * w A.
Definition R_bar (W : nat) (A B : word) := L W * Xi A B * Xi A B + 2 * 2 * beta W A B.

Local Close Scope series_scope.

(* The inequality (27.1). *)
Definition has_slack (W : nat) (A B : word) : Prop := Theta W A B >>= inv (1 - z).

(* The inequalities (27.5). *)
Definition has_nonneg_quotients (W : nat) (A B : word) : Prop :=
  nonneg ((L W * K A B + w A) * inv (alpha_bar W A B)) /\
  nonneg ((L W * K B A + w A) * inv (alpha_bar W A B)).

Lemma slack_below_half W A B n : has_slack W A B -> 2 * wins W B A n < W ^ n.
Proof.
  intros Hslack.
  assert (Hform : Theta W A B - inv (1 - z) ==
    inv (L W) - wins_series W B A - wins_series W B A - inv (1 - const 1 * z)).
  { assert (Hone : 1 - const 1 * z == 1 - z) by (fold one; ring).
    rewrite Hone. unfold Theta. ring. }
  specialize (Hslack n). rewrite (Hform n) in Hslack. unfold L in Hslack.
  rewrite !coef_sub, !coef_geometric, Z.pow_1_l, <- Nat2Z.inj_pow in Hslack by lia.
  cbn [coef wins_series] in Hslack. lia.
Qed.

Lemma Xi_0 A B : Xi A B 0 = 1%Z.
Proof. reflexivity. Qed.

(* The lowest terms of two series give the lowest term of their product. *)
Lemma no_zero_divisors (U X : series) m : U m <> 0%Z -> U * X == 0 -> X == 0.
Proof.
  intros HU Hproduct n. induction n as [n IHn] using lt_wf_ind.
  destruct (Z.eq_dec (X n) 0) as [Hzero | HX]; [exact Hzero | ].
  contradict HU. induction m as [m IHm] using lt_wf_ind.
  apply (Z.mul_eq_0_l _ (X n)); [ | exact HX].
  rewrite <- (coef_zero (m + n)), <- (Hproduct (m + n)), coef_mul, (sum_single _ m).
  - now replace (m + n - m) with n by lia.
  - lia.
  - intros i Hi [Hlower | Hhigher]%Nat.lt_gt_cases.
    + now rewrite IHm.
    + rewrite IHn by lia. apply Z.mul_0_r.
Qed.

(* The power sums of a reciprocal square root. *)
Lemma power_sums_inverse_root (X P : series) : X 0 = 1%Z -> P 0 = 1%Z -> X * X * P == 1 ->
  power_sums P == - (power_sums X + power_sums X).
Proof.
  intros HX HP Hroot. apply power_sums_proper in Hroot.
  rewrite power_sums_one, !power_sums_mul in Hroot by now rewrite ?coef_mul_0, ?HX.
  apply (less_multiple 1 Hroot). ring.
Qed.

Lemma inverse_root_above_one (X P : series) : X 0 = 1%Z -> P 0 = 0%Z -> nonneg P ->
  X * X * (1 - P) == 1 -> X >>= 1.
Proof.
  intros HX HP0 HP Hroot.
  apply power_sums_inverse_root in Hroot; [ | exact HX | now rewrite coef_sub, HP0].
  rewrite <- (div_unique X 1 X) by (reflexivity || ring).
  apply quotient_above_one; trivial. intros n _.
  pose proof (power_sums_nonneg P HP0 HP n) as Hsums.
  rewrite (Hroot n), coef_opp, coef_add in Hsums. rewrite (power_sums_one n), coef_zero. lia.
Qed.

Section Unfair.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Let Hgame := unfair_game _ _ _ _ H.
Let Hreduced := unfair_reduced H.
Let w_A_0 : w A 0 = 0%Z := w_0 W A (proj1 (proj2 Hgame)).

Lemma alpha_bar_0 : alpha_bar W A B 0 = 1%Z.
Proof using H. unfold alpha_bar. now rewrite coef_add, !coef_mul_0, L_0, w_A_0. Qed.

Lemma R_bar_0 : R_bar W A B 0 = 1%Z.
Proof using H. unfold R_bar. now rewrite coef_add, !coef_mul_0, L_0, (beta_0 W A B Hgame). Qed.

Lemma beta_one_length : beta W A B == L W * e A B + w A * Psi A B.
Proof using H. unfold beta, delta, Psi, w. rewrite (unfair_length _ _ _ _ H). ring. Qed.

Lemma gamma_by_beta : beta W B A == beta W A B - L W * (1 - Xi A B).
Proof using H. unfold beta, delta, e, Xi, w. rewrite (unfair_length _ _ _ _ H). ring. Qed.

Lemma alpha_by_beta : alpha W A B == L W * Xi A B + 2 * beta W A B.
Proof using H. unfold alpha. rewrite gamma_by_beta. ring. Qed.

(* The difference u_AA - u_BB = L (K_AA - K_BB) / Lambda begins with z^p. *)
Lemma u_AA_at_difference : (0 < u W A B A A p)%Z.
Proof using H.
  assert (Hu : u W A B A A == u W A B B B + monomial p * (Phi A B p * L W * inv (Lambda W A B))).
  { apply (cancel_l _ _ _ (Lambda_0 W A B Hgame)).
    apply (less_multiple 1 (u_AA W A B Hgame Hreduced)).
    apply (less_multiple (- (1)) (u_BB W A B Hgame Hreduced)).
    apply (less_multiple (- monomial p * Phi A B p * L W) (mul_inv _ (Lambda_0 W A B Hgame))).
    apply (less_multiple (L W) (Phi_factor H)), (less_multiple (- (1)) gamma_by_beta).
    unfold Xi. ring. }
  rewrite (Hu p), coef_add, coef_monomial_mul, Nat.leb_refl, Nat.sub_diag.
  rewrite !coef_mul_0, (Phi_0 H), L_0, inv_0. pose proof (u_nonneg W A B B B p). lia.
Qed.

(* So beta = Lambda u_AA is not zero. *)
Lemma beta_cancel (P Q : series) : beta W A B * P == beta W A B * Q -> P == Q.
Proof using H.
  intros Hequal. apply (by_multiple 1 (P - Q) 0); [ | ring].
  apply (no_zero_divisors (u W A B A A) _ p); [apply Z.neq_sym, Z.lt_neq, u_AA_at_difference | ].
  apply (cancel_l _ _ _ (Lambda_0 W A B Hgame)), (less_multiple 1 Hequal).
  apply (less_multiple (P - Q) (u_AA W A B Hgame Hreduced)). ring.
Qed.

Lemma R_by_alpha_bar : L W * R_bar W A B ==
  alpha_bar W A B * alpha_bar W A B - 2 * 2 * (L W * K A B + w A) * (L W * K B A + w A).
Proof using H. unfold R_bar. rewrite beta_one_length. unfold alpha_bar, Xi, e, Psi. ring. Qed.

Context {k : series} (Hkappa : is_kappa W A B k).

Let kappa_inv := mul_inv k (proj1 Hkappa).
Let denominator_0 := G_denominator_0 W A B k Hgame Hkappa.

Lemma G_0 : G W A B k 0 = 1%Z.
Proof using All. unfold G. now rewrite coef_mul_0, inv_0, (proj1 Hkappa). Qed.

Lemma other_root : beta W A B * beta W B A * inv k == alpha W A B - k.
Proof using Hkappa.
  apply (div_unique _ _ _ (proj1 Hkappa)), (less_multiple (- (1)) (proj2 Hkappa)). ring.
Qed.

(* The difference of the two roots is the square root of R. *)
Lemma G_times_root : G W A B k * (2 * k - alpha W A B) == 1.
Proof using All.
  rewrite <- (mul_inv _ denominator_0) at 3.
  apply (less_multiple (inv (k * k - beta W A B * beta W B A)) (proj2 Hkappa)). unfold G. ring.
Qed.

Lemma G_squared : G W A B k * G W A B k * L W * R_bar W A B == 1.
Proof using All.
  apply (less_multiple (G W A B k * (2 * k - alpha W A B) + 1) G_times_root).
  apply (less_multiple (- (2 * 2) * G W A B k * G W A B k) (proj2 Hkappa)).
  rewrite alpha_by_beta, gamma_by_beta. unfold R_bar. ring.
Qed.

(* Solve the two equations for the players' wins. *)
Lemma slack_equation : (k * k - beta W A B * beta W B A) * Theta W A B ==
  Xi A B * k + 2 * e A B * (k - beta W B A).
Proof using All.
  apply (less_multiple (2 * beta W B A) (wins_equation W A B k Hgame Hreduced Hkappa)).
  apply (less_multiple (- (2) * k) (wins_equation W B A k (is_game_sym _ _ _ Hgame)
    (reduced_sym _ _ Hreduced) (kappa_sym _ _ _ _ Hkappa))).
  apply (less_multiple (inv (L W)) (proj2 Hkappa)).
  apply (less_multiple (k * (2 - Xi A B)) (mul_inv _ (L_0 W))).
  apply (less_multiple (- k * inv (L W)) gamma_by_beta).
  unfold Theta, alpha, Xi, e. ring.
Qed.

(* (27.3), where Y_(-1) is G gamma / kappa. *)
Theorem slack_by_neighbour :
  Theta W A B == Xi A B * G W A B k + 2 * e A B * (1 - beta W B A * inv k) * G W A B k.
Proof using All.
  rewrite <- (div_unique _ _ _ denominator_0 slack_equation).
  apply (less_multiple (2 * e A B * beta W B A * inv (k * k - beta W A B * beta W B A))
    kappa_inv).
  unfold G. ring.
Qed.

(* (27.4) *)
Theorem beta_times_slack :
  beta W A B * Theta W A B == e A B + Xi A B * w A * Psi A B * G W A B k.
Proof using All.
  apply (less_multiple (beta W A B) slack_by_neighbour).
  apply (less_multiple (- (2) * e A B * G W A B k) other_root).
  apply (less_multiple (e A B) G_times_root).
  apply (less_multiple (- e A B * G W A B k) alpha_by_beta).
  apply (less_multiple (Xi A B * G W A B k) beta_one_length). ring.
Qed.

(* By (27.6), this is 1 over the square root of 1 - 4 times the product of the two quotients. *)
Theorem alpha_bar_G_above_one : has_nonneg_quotients W A B -> alpha_bar W A B * G W A B k >>= 1.
Proof using All.
  intros [HAB HBA].
  apply (inverse_root_above_one _ (2 * 2 * ((L W * K A B + w A) * inv (alpha_bar W A B))
                                         * ((L W * K B A + w A) * inv (alpha_bar W A B)))).
  - now rewrite coef_mul_0, alpha_bar_0, G_0.
  - rewrite !coef_mul_0, !coef_add, !coef_mul_0, !K_0, w_A_0. ring.
  - auto 6 with nonneg.
  - apply (less_multiple 1 G_squared), (less_multiple (- G W A B k * G W A B k) R_by_alpha_bar).
    apply (less_multiple (- (2 * 2) * (L W * K A B + w A) * (L W * K B A + w A) * G W A B k
      * G W A B k * (alpha_bar W A B * inv (alpha_bar W A B) + 1)) (mul_inv _ alpha_bar_0)).
    ring.
Qed.
End Unfair.
