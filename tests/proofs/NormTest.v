(* Lemma 19 and the inequality (29.2): if the norms of a pair are small, it has slack. There are
   two ways to find the number that bounds the norm of 1/Q_t. For t = a/N we put N z in place of z,
   and so take norms at x/N. *)
From Litt Require Export Slack Norms.
From Litt Require Import Arcsine NormGrowth NormBelow.
Require Import QArith Qpower Lqa.
Local Open Scope Q_scope.

(* (29.2), with the bound psi on the norm of Psi. *)
Definition is_small (W l : nat) (x psi Q_low : Q) : Prop :=
  1 < inject_Z (Z.of_nat W) * x /\ x < 1 /\ 0 < Q_low /\
  4 * x ^ Z.of_nat l * psi <= Q_low * (inject_Z (Z.of_nat W) * x - 1).

Local Lemma is_small_positive W l x psi Q_low : is_small W l x psi Q_low -> 0 < x.
Proof.
  intros [HWx _]. assert (HW : 0 <= inject_Z (Z.of_nat W)) by (rewrite <- (Zle_Qle 0); lia). nra.
Qed.

Local Lemma norm_le_scale x y N P c :
  (0 <= N)%Z -> (x == inject_Z N * y)%Q -> norm_le x P c -> norm_le y (scale N P) c.
Proof.
  intros HN Hxy HP n. enough (Hsame : (partial_norm y (scale N P) n == partial_norm x P n)%Q).
  { now rewrite Hsame. }
  induction n as [|n IH]; [reflexivity |]. cbn [partial_norm coef scale].
  rewrite IH, Z.abs_mul, Z.abs_pow, (Z.abs_eq N HN), inject_Z_mult, Zpower_Qpower by lia.
  rewrite (Qpower_comp _ _ Hxy _ _ eq_refl), Qmult_power. ring.
Qed.

Local Lemma norm_le_multiple y a P c :
  0 <= y -> (0 <= a)%Z -> norm_le y P c -> norm_le y (const a * P) (inject_Z a * c).
Proof.
  intros Hy Ha HP. rewrite <- (Z.abs_eq a Ha) at 2. auto using norm_le_mul, norm_le_const.
Qed.

(* N Q_t for t = a/N, with N z in place of z. *)
Local Definition scaled_Q (A B : word) (a N : Z) : series :=
  (const N * scale N (Xi A B * Xi A B) + const a * scale N (e A B))%S.

(* The series under the mean is 1/(L + P), where P = t w Psi / Q_t, as in (29.1). *)
Local Lemma integrand_equation W A B p a N : unfair W A B p -> (1 <= N)%Z ->
  exists P : series, P 0%nat = 0%Z /\
    scaled_Q A B a N * P == const a * scale N (w A * Psi A B) /\
    (1 - const (Z.of_nat W * N) * z + P) * integrand W A B a N == 1.
Proof.
  intros H HN. pose proof (unfair_game _ _ _ _ H) as Hgame. unfold integrand.
  set (Qt := (scale N (Xi A B * Xi A B) + _)%S). set (D := (scale N (L W * _ * _) + _)%S).
  assert (HQt0 : Qt 0%nat = 1%Z).
  { unfold Qt. rewrite coef_add, coef_const_mul. cbn [coef scale scale_over].
    now rewrite coef_mul_0, Xi_0, e_0, !Z.mul_0_r. }
  assert (HD0 : D 0%nat = 1%Z).
  { unfold D. rewrite coef_add, coef_const_mul. cbn [coef scale scale_over].
    now rewrite !coef_mul_0, Xi_0, L_0, (beta_0 W A B Hgame), !Z.mul_0_r. }
  assert (HQt : scaled_Q A B a N == const N * Qt).
  { unfold scaled_Q, Qt. rewrite <- (scale_over_spec N _ (e_0 A B)). ring. }
  assert (HD : const N * D ==
               scale N (L W) * scaled_Q A B a N + const a * scale N (w A * Psi A B)).
  { pose proof (scale_over_spec N _ (beta_0 W A B Hgame)) as Hbeta.
    rewrite (scale_proper N _ _ (beta_one_length H)), scale_add, scale_mul in Hbeta.
    apply (less_multiple (const a) Hbeta). unfold D, scaled_Q.
    rewrite <- (product_associates (L W)), (scale_mul N (L W)). ring. }
  assert (HL : 1 - const (Z.of_nat W * N) * z == scale N (L W)).
  { unfold L. rewrite scale_sub, scale_one, scale_mul, scale_const, scale_z, const_mul. ring. }
  clearbody Qt D. exists (D * inv Qt - scale N (L W))%S. split; [| split].
  - rewrite coef_sub, coef_mul_0, HD0, inv_0. cbn [coef scale]. now rewrite L_0.
  - apply (less_multiple 1 HD). rewrite HQt.
    apply (by_multiple (const N * D) _ _ _ _ (mul_inv Qt HQt0)). ring.
  - rewrite HL. transitivity (Qt * inv Qt * (D * inv D))%S; [ring |].
    rewrite !mul_inv by assumption. ring.
Qed.

(* (29.2) gives the slack, if the norm of 1/Q_t is at most 1/Q_low for every t. *)
Local Lemma slack_by_lower_bound W A B p x psi Q_low : unfair W A B p ->
  norm_le x (Psi A B) psi -> is_small W (length A) x psi Q_low ->
  (forall a N y, (1 <= N)%Z -> (0 <= a <= 4 * N)%Z -> 0 <= y ->
     (forall P c, norm_le x P c -> norm_le y (scale N P) c) ->
     bounded_below y (scaled_Q A B a N) (inject_Z N * Q_low)) ->
  has_slack W A B.
Proof.
  intros H HPsi Hsmall Hbelow. apply (slack_by_mean W A B p H). intros a N n HN Ha.
  pose proof (is_small_positive _ _ _ _ _ Hsmall) as Hx.
  destruct Hsmall as (_ & Hx1 & HQ_low & Hsmall).
  assert (HN' : 0 < inject_Z N) by (rewrite <- (Zlt_Qlt 0); lia).
  set (y := x / inject_Z N). assert (Hxy : (x == inject_Z N * y)%Q) by (unfold y; field; lra).
  clearbody y. assert (Hy : 0 < y) by (clear - Hx Hxy HN'; nra).
  assert (Hscale : forall P c, norm_le x P c -> norm_le y (scale N P) c).
  { intros P c. apply norm_le_scale; [lia | exact Hxy]. }
  destruct (integrand_equation W A B p a N H HN) as (P & HP0 & HP & Hintegrand).
  refine (coefficients_above_powers y _ P _ Hy HP0 _ Hintegrand N n _ _); [| lia | lra].
  assert (HwPsi : norm_le x (w A * Psi A B) (x ^ Z.of_nat (length A) * psi)).
  { apply norm_le_mul; [lra | apply norm_le_monomial; lra | exact HPsi]. }
  intros j. apply Qlt_le_weak in Hy.
  pose proof (Hbelow a N y HN Ha Hy Hscale P j) as Hlower. rewrite HP in Hlower.
  pose proof (norm_le_multiple y a _ _ Hy (proj1 Ha) (Hscale _ _ HwPsi) j) as Hupper.
  assert (Ht : inject_Z a <= 4 * inject_Z N).
  { rewrite <- (inject_Z_mult 4), <- Zle_Qle. apply Ha. }
  pose proof (Qmult_le_compat_r _ _ _ Ht (norm_le_nonneg _ _ _ HwPsi)) as Hworst.
  apply (Qmult_le_l _ _ _ HN') in Hsmall. apply (Qmult_le_l _ _ _ HQ_low), (Qmult_le_l _ _ _ HN').
  rewrite inject_Z_mult, <- (Qmult_assoc _ _ y), <- Hxy. lra.
Qed.

(* By the factors of Q_t + t K_cross, as in (29.4). *)
Theorem slack_by_factors W A B p x psi a b c : unfair W A B p ->
  norm_le x (Psi A B) psi ->
  norm_le x (K A A) a -> norm_le x (K B B) b -> norm_le x (K_cross A B) c -> a + b < 1 ->
  is_small W (length A) x psi ((1 - a - b) * (1 - a - b) - 4 * c) ->
  has_slack W A B.
Proof.
  intros H HPsi HA HB Hcross Hab Hsmall. apply (slack_by_lower_bound W A B p x _ _ H HPsi Hsmall).
  intros t N y HN Ht Hy Hscale. apply Hscale in HA, HB, Hcross.
  set (u := (1 + scale N (K B B))%S). assert (Hu : bounded_below y u (1 - b)).
  { apply (bounded_below_near y _ _ _ _ _ _ Hy (bounded_below_const y 1) HB).
    - now left.
    - apply Qle_refl. }
  pose proof (bounded_below_quadratic y (1 - b) a N (t - 2 * N) u (scale N (K A A))
                Hy ltac:(lia) ltac:(lia) Hu eq_refl HA ltac:(lra)) as Hproduct.
  apply (bounded_below_near y _ _ _ _ _ _ Hy Hproduct
           (norm_le_multiple y t _ _ Hy (proj1 Ht) Hcross)).
  - assert (Hmiddle : const (t - 2 * N) == const t - const N - const N).
    { intros [|j]; cbn [coef const sub]; lia. }
    right. unfold scaled_Q, u, Xi, e, K_cross.
    rewrite Hmiddle, scale_mul, !scale_sub, !scale_add, scale_sub, !scale_mul, scale_one. ring.
  - assert (Ht4 : inject_Z t <= 4 * inject_Z N).
    { rewrite <- (inject_Z_mult 4), <- Zle_Qle. apply Ht. }
    pose proof (Qmult_le_compat_r _ _ _ Ht4 (norm_le_nonneg _ _ _ Hcross)). lra.
Qed.

(* By Q_0 and Q_4, since Q_t is affine in t. *)
Theorem slack_by_ends W A B p x psi d : unfair W A B p ->
  norm_le x (Psi A B) psi ->
  norm_le x (Xi A B * Xi A B - 1)%S d ->
  norm_le x (Xi A B * Xi A B + 2 * 2 * e A B - 1)%S d ->
  is_small W (length A) x psi (1 - d) ->
  has_slack W A B.
Proof.
  intros H HPsi HQ0 HQ4 Hsmall. apply (slack_by_lower_bound W A B p x _ _ H HPsi Hsmall).
  intros t N y HN Ht Hy Hscale.
  apply Hscale, (norm_le_multiple y (4 * N - t)) in HQ0; [| exact Hy | lia].
  apply Hscale, (norm_le_multiple y t) in HQ4; [| exact Hy | lia].
  apply (bounded_below_cancel y 4); [reflexivity |].
  apply (bounded_below_near y _ _ _ _ _ _ Hy (bounded_below_const y (4 * N))
           (norm_le_add y _ _ _ _ Hy HQ0 HQ4)).
  - assert (Hfour : const 4 == 2 * 2).
    { transitivity (2 + 2)%S; [now intros [|j] | ring]. }
    assert (Hweight : const (4 * N - t) == const (4 * N) - const t) by now intros [|j].
    left. unfold scaled_Q. rewrite Hweight, const_mul, Hfour, !scale_sub, scale_add.
    rewrite (scale_mul N (2 * 2)), (scale_mul N 2), scale_add, scale_one. ring.
  - unfold Z.sub. rewrite Z.abs_eq, inject_Z_plus, inject_Z_opp, inject_Z_mult by lia. lra.
Qed.
