(* Lemma 18: the slack is the mean of Q_t / (L Xi^2 + t beta), where t/4 has the arcsine
   distribution. So it is enough to bound that series for each rational t from 0 to 4. *)
From Litt Require Export Slack Scaling.
From Litt Require Import ArcsineMoments.

(* The series under the mean for t = a/N, with N z in place of z. *)
Definition integrand (W : nat) (A B : word) (a N : Z) : series :=
  ((scale N (Xi A B * Xi A B) + const a * scale_over N (e A B)) *
   inv (scale N (L W * Xi A B * Xi A B) + const a * scale_over N (beta W A B)))%S.

(** The series U + t V/(1 - t r), in powers of t. *)

Section Expansion.
Context (U V : series) {r : series} (Hr : r 0 = 0%Z).

(* The coefficient of z^n t^j. *)
Definition expansion (n j : nat) : Z :=
  match j with O => U n | S i => (V * power r i)%S n end.

Lemma mean_of_expansion n :
  arcsine_mean (S n) (expansion n) = (U + V * compose (over_z central) r)%S n.
Proof using Hr.
  unfold arcsine_mean. rewrite sum_first, central_0, coef_add, (coef_mul_compose Hr). f_equal.
  - apply Z.mul_1_r.
  - apply sum_ext. intros j _. apply Z.mul_comm.
Qed.

(* The next hypothesis says that X is that series for t = a/N, with N z in place of z. *)
Context (a N : Z) (X : series).
Hypothesis HX : (const N - const a * scale N r) * (X - scale N U) == const a * scale N V.

Lemma expansion_with_remainder n d :
  (N ^ Z.of_nat d * X n = N ^ Z.of_nat n * homogeneous d (expansion n) a N +
   a ^ Z.of_nat d * ((X - scale N U) * scale N (power r d))%S n)%Z.
Proof using HX.
  set (Y := (X - scale N U)%S) in *. induction d as [|d IH].
  - assert (Hfirst : Y * scale N 1 == Y) by (rewrite scale_one; ring).
    cbn [power]. rewrite (Hfirst n). unfold homogeneous.
    cbn [Y coef sub scale sum expansion Nat.sub Z.of_nat]. ring.
  - assert (Hstep : const N * (Y * scale N (power r d)) ==
      const a * (scale N (V * power r d) + Y * scale N (power r (S d)))).
    { cbn [power]. rewrite !scale_mul.
      apply (by_multiple (scale N (power r d)) _ _ _ _ HX). ring. }
    specialize (Hstep n). rewrite !coef_const_mul, coef_add in Hstep.
    change (scale N (V * power r d) n) with (N ^ Z.of_nat n * expansion n (S d))%Z in Hstep.
    apply (f_equal (Z.mul (a ^ Z.of_nat d))) in Hstep.
    rewrite homogeneous_S, !pow_S, <- Z.mul_assoc, IH. lia.
Qed.

Lemma coef_by_expansion n :
  (N ^ Z.of_nat (S n) * X n = N ^ Z.of_nat n * homogeneous (S n) (expansion n) a N)%Z.
Proof using All.
  rewrite expansion_with_remainder, coef_mul, sum_zero; [ring |].
  intros i _. cbn [coef scale]. rewrite (power_vanishes Hr) by lia. ring.
Qed.

End Expansion.

(** The integrand has that form, and its mean is the slack. *)

Section Mean.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Let D := (L W * Xi A B * Xi A B)%S.
Let r := (- beta W A B * inv D)%S.
Let U := (Xi A B * Xi A B * inv D)%S.
Let V := (e A B * inv D + U * r)%S.

Lemma L_Xi_squared_0 : D 0 = 1%Z.
Proof using. unfold D. now rewrite !coef_mul_0, L_0, Xi_0. Qed.

Lemma ratio_0 : r 0 = 0%Z.
Proof using H. unfold r. now rewrite coef_mul_0, coef_opp, beta_0 by apply H. Qed.

Lemma times_denominator P : D * (P * inv D) == P.
Proof using. apply (by_multiple P _ _ _ _ (mul_inv D L_Xi_squared_0)). ring. Qed.

Lemma beta_by_ratio : beta W A B == 0 - D * r.
Proof using. unfold r. rewrite times_denominator. ring. Qed.

Lemma e_by_ratio : e A B == D * (V - U * r).
Proof using. rewrite <- (times_denominator (e A B)). unfold V. ring. Qed.

Lemma integrand_equation a N :
  (const N - const a * scale N r) * (integrand W A B a N - scale N U) == const a * scale N V.
Proof using H.
  assert (Hbeta : beta W A B 0 = 0%Z) by apply beta_0, H.
  assert (HD : scale N D 0 = 1%Z) by (cbn [coef scale]; now rewrite L_Xi_squared_0).
  pose (below := (scale N D + const a * scale_over N (beta W A B))%S).
  assert (Hbelow : below 0 = 1%Z).
  { unfold below. rewrite coef_add, coef_const_mul, HD.
    cbn [coef scale_over]. rewrite Hbeta. ring. }
  assert (Hquotient : below * integrand W A B a N ==
    scale N (D * U) + const a * scale_over N (e A B)).
  { unfold U. rewrite times_denominator. unfold integrand. fold D below.
    apply (less_multiple (scale N (Xi A B * Xi A B) + const a * scale_over N (e A B))
      (mul_inv below Hbelow)). ring. }
  assert (Hscaled_beta : const N * scale_over N (beta W A B) == - (scale N D * scale N r)).
  { rewrite (scale_over_spec N _ Hbeta), <- scale_mul, beta_by_ratio. intros n.
    cbn [coef scale sub opp zero]. ring. }
  pose proof (scale_over_spec N _ (e_0 A B)) as Hscaled_e.
  rewrite (scale_proper N _ _ e_by_ratio), scale_mul, scale_sub, (scale_mul N U) in Hscaled_e.
  rewrite scale_mul in Hquotient.
  apply (cancel_l _ _ _ HD), (less_multiple (const N) Hquotient).
  apply (less_multiple (const a) Hscaled_e).
  apply (less_multiple (- const a * integrand W A B a N) Hscaled_beta). unfold below. ring.
Qed.

(* The mean of 1/(1 - t r) is the binomial series at r. *)
Lemma G_by_binomial_series k : is_kappa W A B k -> L W * Xi A B * G W A B k == compose central r.
Proof using H.
  intros Hkappa. apply (binomial_series _ _ ratio_0).
  - now rewrite !coef_mul_0, L_0, Xi_0, (G_0 H Hkappa).
  - apply (less_multiple 1 (G_squared H Hkappa)).
    apply (less_multiple (- (2 * 2) * L W * G W A B k * G W A B k) beta_by_ratio).
    unfold R_bar, D. ring.
Qed.

(* (29.1). The product of the right side with beta is the right side of (27.4). *)
Theorem slack_is_mean : Theta W A B == U + V * compose (over_z central) r.
Proof using H.
  destruct (kappa_exists W A B (unfair_game _ _ _ _ H)) as [k Hkappa].
  pose proof (G_by_binomial_series k Hkappa) as HG.
  rewrite (compose_horner ratio_0), central_0 in HG. fold one in HG.
  assert (HU : L W * U == 1) by (rewrite <- (mul_inv D L_Xi_squared_0); unfold U, D; ring).
  assert (HPsi : w A * Psi A B == - L W * D * V).
  { apply (less_multiple (- (1)) (beta_one_length H)).
    rewrite beta_by_ratio, e_by_ratio. apply (less_multiple (D * r) HU). ring. }
  apply (beta_cancel H). rewrite (beta_times_slack H Hkappa), beta_by_ratio, e_by_ratio.
  apply (less_multiple (Xi A B * G W A B k) HPsi), (less_multiple (- D * V) HG). ring.
Qed.

End Mean.

Theorem slack_by_mean W A B p : unfair W A B p ->
  (forall a N n, (1 <= N)%Z -> (0 <= a <= 4 * N)%Z ->
     (N ^ Z.of_nat n <= integrand W A B a N n)%Z) ->
  has_slack W A B.
Proof.
  intros H Habove. apply above_coef. intros n.
  assert (Hones : inv (1 - z) n = 1%Z).
  { rewrite <- (Z.pow_1_l (Z.of_nat n)), <- coef_geometric by lia.
    apply inv_proper. fold one. ring. }
  rewrite Hones, (slack_is_mean H n), <- (mean_of_expansion _ _ (ratio_0 H)).
  apply arcsine_mean_above_one. intros a N HN Ha.
  apply (Z.mul_le_mono_pos_l _ _ (N ^ Z.of_nat n)); [apply Z.pow_pos_nonneg; lia |].
  rewrite <- (coef_by_expansion _ _ (ratio_0 H) _ _ _ (integrand_equation H a N)), Z.mul_comm.
  apply Z.mul_le_mono_nonneg_l; [apply Z.pow_nonneg; lia | now apply Habove].
Qed.
