(* Lemmas 20 and 21: two conditions on rational series, each of which gives the slack. *)
From Litt Require Export Slack.
From Litt Require Import Passages Zeta.

Definition abs (P : series) := Series (fun n => Z.abs (P n)).
Definition Lambda_B (W : nat) (B : word) : series := (L W * (1 + K B B) + w B)%S.

(* Comparing absolute values. *)

Local Lemma abs_coef_mul_le (P Q P' Q' : series) n :
  (forall i, i <= n -> (Z.abs (P i) * Z.abs (Q (n - i)%nat) <= P' i * Q' (n - i)%nat)%Z) ->
  (Z.abs ((P * Q)%S n) <= (P' * Q')%S n)%Z.
Proof.
  intros Hterms. rewrite !coef_mul. generalize (le_n (S n)). generalize (S n) at 1 3 4.
  intros m. induction m as [ | m IH]; intros Hm; [reflexivity | ].
  cbn [sum]. eapply Z.le_trans; [apply Z.abs_triangle | ]. rewrite Z.abs_mul.
  apply Z.add_le_mono; [apply IH | apply Hterms]; lia.
Qed.

(* The equation theta X = - X (power_sums X) gives each coefficient from the earlier ones. *)
Lemma abs_le_by_power_sums (X Y : series) : X 0 = 1%Z -> Y 0 = 1%Z ->
  - power_sums X >>= abs (power_sums Y) -> X >>= abs Y.
Proof.
  intros HX HY Hsums. rewrite above_coef in *. cbn [coef abs] in *.
  intros n. induction n as [[ | n] IH] using lt_wf_ind; [now rewrite HX, HY | ].
  assert (HthetaX : theta X == - power_sums X * X) by (rewrite (theta_power_sums X HX); ring).
  assert (HthetaY : theta Y == - power_sums Y * Y) by (rewrite (theta_power_sums Y HY); ring).
  enough (Htheta : (Z.abs (theta Y (S n)) <= theta X (S n))%Z).
  { cbn [coef theta] in Htheta. rewrite Z.abs_mul, Z.abs_eq in Htheta by lia.
    apply Z.mul_le_mono_pos_l in Htheta; [exact Htheta | lia]. }
  rewrite (HthetaX (S n)), (HthetaY (S n)). apply abs_coef_mul_le. intros [ | i] Hi.
  - reflexivity.
  - rewrite (coef_opp (power_sums Y)), Z.abs_opp.
    apply Z.mul_le_mono_nonneg; auto using Z.abs_nonneg. apply IH. lia.
Qed.

Local Lemma abs_mul_nonneg (P X Y : series) : X >>= abs Y -> nonneg (abs P * X + P * Y).
Proof.
  intros HXY n. rewrite coef_add.
  enough (Habs : (Z.abs ((P * Y)%S n) <= (abs P * X)%S n)%Z) by lia.
  apply abs_coef_mul_le. intros i _. apply Z.mul_le_mono_nonneg_l; [apply Z.abs_nonneg | ].
  apply (proj1 (above_coef _ _) HXY).
Qed.

Local Lemma one_less_0 (P : series) : P 0 = 0%Z -> (1 - P)%S 0 = 1%Z.
Proof. intros HP. now rewrite coef_sub, HP. Qed.

Local Lemma geometric_nonneg (P : series) : P 0 = 0%Z -> nonneg P -> nonneg (inv (1 - P)).
Proof. intros HP0 HP. now apply above_one_nonneg, geometric_above_one. Qed.

(* The polynomial Lambda_B. *)

Lemma Lambda_B_factors W A B : is_game W A B -> reduced A B ->
  Lambda_B W B == Lambda W A B * (1 - u W A B A A).
Proof.
  intros Hgame Hreduced. apply (less_multiple 1 (u_AA W A B Hgame Hreduced)).
  unfold Lambda_B, Lambda, beta, e. ring.
Qed.

Lemma Lambda_B_power_sums W A B p : unfair W A B p -> nonneg (power_sums (Lambda_B W B)).
Proof.
  intros H. pose proof (unfair_game _ _ _ _ H) as Hgame.
  pose proof (unfair_reduced H) as Hreduced.
  rewrite (Lambda_B_factors W A B), power_sums_mul by auto using Lambda_0.
  apply nonneg_add; [ | apply power_sums_nonneg; [apply u_0 | apply u_nonneg]].
  intros [ | n]; [now rewrite power_sums_0 | ].
  rewrite power_sums_Lambda by (assumption || lia). apply Nat2Z.is_nonneg.
Qed.

Section FirstTest.
Variables (W : nat) (A B : word) (p : nat) (k : series).
Hypotheses (H : unfair W A B p) (Hkappa : is_kappa W A B k).

Let Hgame := unfair_game _ _ _ _ H.
Let Hreduced := unfair_reduced H.
Let gamma_hat := (beta W B A * inv k)%S.
Let gamma_hat_0 : gamma_hat 0 = 0%Z := proj2 (ratios_0 W A B k Hgame).

Local Notation U := (u W A B).

(* The series 1 - kappa / Lambda has no negative coefficient. *)
Lemma kappa_by_Lambda : exists T : series, T 0 = 0%Z /\ nonneg T /\ k == Lambda W A B * (1 - T).
Proof using H Hkappa.
  exists (U A B * U B A + U A A * U B B * (Lambda W A B * inv k - 1))%S. split; [ | split].
  - now rewrite coef_add, !coef_mul_0, !u_0.
  - pose proof (Lambda_over_kappa_above_one W A B k Hgame Hreduced Hkappa) as Hratio.
    auto using u_nonneg with nonneg.
  - pose proof (other_root Hkappa) as Hroot.
    rewrite <- (u_AA W A B), <- (u_BB W A B), alpha_by_passages in Hroot by assumption.
    apply (less_multiple 1 Hroot). ring.
Qed.

(* With T as above, L is Lambda_B (1 - gamma_hat) times 1 - T / (1 - u_AA). *)
Lemma power_sums_gamma_hat_bound :
  power_sums (L W) >>= power_sums (Lambda_B W B) + power_sums (1 - gamma_hat).
Proof using H Hkappa.
  destruct kappa_by_Lambda as (T & HT0 & HT & Hk). pose (V := (T * inv (1 - U A A))%S).
  assert (HV0 : V 0 = 0%Z) by (unfold V; now rewrite coef_mul_0, HT0).
  assert (Hfirst : Lambda_B W B * (1 - V) == k - beta W A B).
  { rewrite (Lambda_B_factors W A B Hgame Hreduced).
    apply (less_multiple (- (1)) Hk), (less_multiple (- (1)) (u_AA W A B Hgame Hreduced)).
    apply (less_multiple (- Lambda W A B * T) (mul_inv (1 - U A A) eq_refl)). unfold V. ring. }
  assert (HL : L W == Lambda_B W B * (1 - V) * (1 - gamma_hat)).
  { rewrite Hfirst. apply (less_multiple (- (1)) (other_root Hkappa)).
    apply (less_multiple (beta W B A) (mul_inv k (proj1 Hkappa))).
    unfold alpha, gamma_hat. ring. }
  assert (HB0 : Lambda_B W B 0 = 1%Z).
  { now rewrite (Lambda_B_factors W A B Hgame Hreduced 0), coef_mul_0, Lambda_0. }
  rewrite HL, !power_sums_mul by now rewrite ?coef_mul_0, ?HB0, ?one_less_0.
  nonneg_as (power_sums (1 - V)). apply power_sums_nonneg; [exact HV0 | ].
  apply nonneg_mul; [exact HT | ]. apply geometric_nonneg; [apply u_0 | apply u_nonneg].
Qed.

(* |G - Y_(-1)| is at most G, as the power sums of 1 - gamma_hat lie between 0 and those of R. *)
Lemma G_above_neighbour_difference :
  nonneg (power_sums (R_bar W A B) + power_sums (Lambda_B W B)) ->
  G W A B k >>= abs ((1 - gamma_hat) * G W A B k).
Proof using H Hkappa.
  intros Htest. pose proof (G_0 H Hkappa) as HG0. pose proof (one_less_0 _ gamma_hat_0) as Hunit.
  assert (Hlower : nonneg (power_sums (1 - gamma_hat))).
  { apply (power_sums_nonneg _ gamma_hat_0), (ratios_nonneg W A B k Hgame Hreduced Hkappa). }
  assert (HR : power_sums (L W) + power_sums (R_bar W A B) ==
               - (power_sums (G W A B k) + power_sums (G W A B k))).
  { rewrite <- (power_sums_mul _ _ (L_0 W) (R_bar_0 H)). apply (power_sums_inverse_root _ _ HG0).
    - now rewrite coef_mul_0, L_0, (R_bar_0 H).
    - rewrite product_associates. exact (G_squared H Hkappa). }
  apply abs_le_by_power_sums; [exact HG0 | now rewrite coef_mul_0, Hunit, HG0 | ].
  apply above_coef. intros n. cbn [coef abs]. rewrite (power_sums_mul _ _ Hunit HG0 n).
  pose proof (power_sums_gamma_hat_bound n) as Hupper.
  specialize (Htest n). specialize (Hlower n). specialize (HR n).
  cbn [coef add sub opp] in Htest, Hupper, HR |- *. lia.
Qed.
End FirstTest.

(* Lemma 20. By (27.3), the slack is at least (Xi - 2 |e_A|) G. *)
Theorem slack_by_first_test W A B p : unfair W A B p ->
  nonneg (power_sums (R_bar W A B) + power_sums (Lambda_B W B)) ->
  is_settled W A B (Xi A B - 2 * abs (e A B)) ->
  has_slack W A B.
Proof.
  intros H Hsums Hsettled. pose proof (unfair_game _ _ _ _ H) as Hgame.
  destruct (kappa_exists W A B Hgame) as [k Hkappa].
  set (P := (Xi A B - 2 * abs (e A B))%S) in Hsettled.
  apply (above_trans _ (P * G W A B k)).
  - rewrite (slack_by_neighbour H Hkappa). unfold P.
    nonneg_as (2 * (abs (e A B) * G W A B k + e A B * ((1 - beta W B A * inv k) * G W A B k)))%S.
    apply nonneg_mul; [auto with nonneg | ].
    now apply abs_mul_nonneg, (G_above_neighbour_difference W A B p).
  - assert (Hfactors : P * G W A B k ==
      inv (1 - z) * ((1 - z) * P * inv (Lambda W A B) * (Lambda W A B * G W A B k))).
    { apply (less_multiple (- P * G W A B k) (mul_inv (1 - z) eq_refl)).
      apply (less_multiple (- P * G W A B k * (1 - z) * inv (1 - z))
        (mul_inv _ (Lambda_0 W A B Hgame))). ring. }
    rewrite Hfactors. apply mul_above; [now apply geometric_nonneg, nonneg_z | ].
    apply above_one_mul.
    + apply nonneg_above_one; [now rewrite coef_mul_0, inv_0 | exact Hsettled].
    + exact (Lambda_G_above_one W A B k Hgame (unfair_reduced H) Hkappa).
Qed.

(* Lemma 21. The series first and second are Theta^I and Theta^II. *)
Theorem slack_by_second_test W A B p (first second : series) : unfair W A B p ->
  has_nonneg_quotients W A B ->
  beta W A B * first == e A B ->
  beta W A B * alpha_bar W A B * second == Xi A B * w A * Psi A B ->
  nonneg second -> first + second >>= inv (1 - z) ->
  has_slack W A B.
Proof.
  intros H Hquotients Hfirst Hsecond Hnonneg Hsum.
  destruct (kappa_exists W A B (unfair_game _ _ _ _ H)) as [k Hkappa].
  assert (HTheta : Theta W A B == first + second * (alpha_bar W A B * G W A B k)).
  { apply (beta_cancel H). rewrite (beta_times_slack H Hkappa), <- Hfirst, <- Hsecond. ring. }
  apply (above_trans _ (first + second)); [ | exact Hsum].
  rewrite HTheta. nonneg_as (second * (alpha_bar W A B * G W A B k - 1))%S.
  exact (nonneg_mul _ _ Hnonneg (alpha_bar_G_above_one H Hkappa Hquotients)).
Qed.

(* The small games of (27.7), where beta divides both terms of (27.4). *)
Theorem slack_of_small_game W A B p : unfair W A B p ->
  beta W A B == (1 - z) * e A B ->
  beta W A B * (z + z * z) == Xi A B * w A * Psi A B ->
  has_slack W A B.
Proof.
  intros H Hfirst Hsecond. pose proof (unfair_game _ _ _ _ H) as Hgame.
  destruct (kappa_exists W A B Hgame) as [k Hkappa].
  assert (HTheta : Theta W A B == inv (1 - z) + (z + z * z) * G W A B k).
  { apply (beta_cancel H). rewrite (beta_times_slack H Hkappa), <- Hsecond.
    apply (less_multiple (- inv (1 - z)) Hfirst).
    apply (less_multiple (- e A B) (mul_inv (1 - z) eq_refl)). ring. }
  unfold has_slack. rewrite HTheta. nonneg_as ((z + z * z) * G W A B k)%S.
  apply nonneg_mul; [auto with nonneg | ].
  exact (above_one_nonneg _ (G_above_one W A B k Hgame (unfair_reduced H) Hkappa)).
Qed.
