(* Proposition 14: the leader's probability is below one half when Alice's word is unary.
   A renewal of Section 28 is an occurrence of the run A' that is one letter shorter than A. So
   Steps 2 and 4 come here from the first passages and the cyclic words of the pair (A', B),
   unless B contains A', and then the series are explicit. *)
From Litt Require Export Slack.
From Litt Require Import Passages Zeta Unary UnaryOverlaps.

(* Step 2 says that det U, which is 1 - alpha_bar / Lambda, has no negative coefficient. *)
Definition has_nonneg_determinant (W : nat) (A B : word) : Prop :=
  exists D : series, D 0 = 0%Z /\ nonneg D /\ alpha_bar W A B == Lambda W A B * (1 - D).

(* Step 4 says that (1 - z) z / beta is above 1. *)
Definition has_large_reciprocal (W : nat) (A B : word) : Prop :=
  exists P : series, P 0 = 1%Z /\ beta W A B == z * P /\ (1 - z) * inv P >>= 1.

Lemma above_over_above_one (P Q : series) :
  Q 0 = 1%Z -> nonneg (inv Q) -> P >>= Q -> P * inv Q >>= 1.
Proof.
  intros HQ Hinverse HPQ. rewrite <- (mul_inv Q HQ).
  nonneg_as ((P - Q) * inv Q)%S. now apply nonneg_mul.
Qed.

Lemma nonneg_cancel_z (P : series) : nonneg (z * P) -> nonneg P.
Proof. intros HP n. now rewrite <- coef_z_mul_S. Qed.

Section Steps.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Let Hgame := unfair_game _ _ _ _ H.

Lemma unfair_one_weight : w B == w A.
Proof using H. unfold w. now rewrite (unfair_length _ _ _ _ H). Qed.

Lemma alphabet_above_two : const (Z.of_nat W) >>= 2.
Proof using H. destruct Hgame as [HW _]. intros [| n]; cbn [coef sub add one const]; lia. Qed.

(* The rest of Step 2: 1 / alpha_bar has no negative coefficient, and (27.5) holds. *)
Lemma determinant_gives_quotients : has_nonneg_determinant W A B ->
  nonneg (inv (alpha_bar W A B)) /\ has_nonneg_quotients W A B.
Proof using H.
  intros (D & HD0 & HD & Hfactor). pose proof (unfair_reduced H) as Hreduced.
  pose proof (Lambda_0 W A B Hgame) as HLambda.
  pose proof (above_one_nonneg _ (geometric_above_one D HD0 HD)) as Hgeometric.
  assert (Hinverse : inv (alpha_bar W A B) == inv (Lambda W A B) * inv (1 - D)).
  { rewrite Hfactor. apply inv_mul; [exact HLambda | now rewrite coef_sub, HD0]. }
  assert (Hpassage : forall X Y, nonneg (Lambda W A B * u W A B X Y * inv (alpha_bar W A B))).
  { intros X Y. rewrite Hinverse.
    nonneg_as (Lambda W A B * inv (Lambda W A B) * u W A B X Y * inv (1 - D))%S.
    rewrite (mul_inv _ HLambda). auto using u_nonneg with nonneg. }
  split; [| split].
  - rewrite Hinverse. apply nonneg_mul; [| exact Hgeometric].
    now apply above_one_nonneg, inv_Lambda_above_one.
  - rewrite <- unfair_one_weight, <- u_AB by assumption. apply Hpassage.
  - rewrite <- u_BA by assumption. apply Hpassage.
Qed.

(* By (27.4), z Theta is the product of e_A + w Psi Xi G, which is above z, and z / beta. *)
Lemma slack_by_two_factors : e A B >>= z -> Psi A B >>= 1 -> Xi A B >>= alpha_bar W A B ->
  has_nonneg_determinant W A B -> has_large_reciprocal W A B -> has_slack W A B.
Proof using H.
  intros He HPsi%above_one_nonneg HXi [Hinverse Hquotients]%determinant_gives_quotients
    (P & HP0 & Hbeta & HP).
  destruct (kappa_exists W A B Hgame) as [k Hkappa].
  assert (HXiG : nonneg (Xi A B * G W A B k)).
  { apply (nonneg_equal (Xi A B * inv (alpha_bar W A B) * (alpha_bar W A B * G W A B k))).
    - apply (less_multiple (- Xi A B * G W A B k) (mul_inv _ (alpha_bar_0 H))). ring.
    - apply above_one_nonneg, above_one_mul.
      + exact (above_over_above_one _ _ (alpha_bar_0 H) Hinverse HXi).
      + exact (alpha_bar_G_above_one H Hkappa Hquotients). }
  pose (rest := (e A B - z + w A * Psi A B * (Xi A B * G W A B k))%S).
  assert (Hrest : nonneg rest) by (unfold rest, w; auto with nonneg).
  assert (HTheta : (z + rest) * inv P == z * Theta W A B).
  { apply (div_unique _ _ _ HP0), (less_multiple 1 (beta_times_slack H Hkappa)).
    rewrite Hbeta. unfold rest. ring. }
  pose proof (above_one_nonneg _ HP) as Hquotient.
  pose proof (above_one_nonneg _ (geometric_above_one z eq_refl nonneg_z)) as Hgeometric.
  apply nonneg_cancel_z,
    (nonneg_equal ((rest * ((1 - z) * inv P) + z * ((1 - z) * inv P - 1)) * inv (1 - z))).
  - apply (less_multiple (- (1)) HTheta).
    apply (less_multiple (- (z + rest) * inv P) (mul_inv (1 - z) eq_refl)). ring.
  - auto with nonneg.
Qed.
End Steps.

Section Run.
Variables (W c m p : nat) (B : word).

Local Notation A := (repeat c (S m)).
Local Notation A' := (repeat c m).

Hypotheses (Hm : 1 <= m) (H : unfair W A B p).

Lemma run_opponent_length : length B = S m.
Proof using H. now rewrite <- (unfair_length _ _ _ _ H), repeat_length. Qed.

(* Step 3. *)
Lemma Xi_above_alpha_bar : Xi A B >>= alpha_bar W A B.
Proof using All.
  pose proof (alphabet_above_two H) as HW. unfold Xi, alpha_bar, L. rewrite (w_run_by_K c m Hm).
  nonneg_as (const (Z.of_nat W) * z * K B B + (const (Z.of_nat W) - 2) * z * (1 + K A A))%S.
  auto 6 using Nat2Z.is_nonneg with nonneg.
Qed.

(* Steps 2 and 4 if B starts or ends with A'. Then det U = 0 and beta / z = 1 - (W - 1) K_AA. *)
Lemma steps_with_renewal : overlaps A B 1 = true \/ overlaps B A 1 = true ->
  has_nonneg_determinant W A B /\ has_large_reciprocal W A B.
Proof using All.
  intros Hcontains. pose (nu := ((const (Z.of_nat W) - 1) * K A A)%S).
  assert (Hdifferent : B <> A).
  { pose proof (unfair_difference _ _ _ _ H) as [Hperiods _]. congruence. }
  assert (alpha_bar W A B == Lambda W A B * (1 - 0) /\ beta W A B == z * (1 - nu))
    as [Hdeterminant Hbeta].
  { unfold alpha_bar, Lambda, beta, e, delta, L, nu.
    rewrite (unfair_one_weight H), (w_run_by_K c m Hm). destruct Hcontains as [Hstart | Hend].
    - destruct (K_starting_with_run c m Hm B run_opponent_length Hdifferent Hstart)
        as (-> & -> & ->). split; ring.
    - destruct (K_ending_with_run c m Hm B run_opponent_length Hdifferent Hend)
        as (-> & -> & ->). split; ring. }
  assert (Hnu0 : nu 0 = 0%Z) by (unfold nu; now rewrite coef_mul_0, K_0, Z.mul_0_r).
  assert (Hunit : (1 - nu)%S 0 = 1%Z) by now rewrite coef_sub, Hnu0.
  assert (Hnu : nu >>= z).
  { unfold nu. nonneg_as ((const (Z.of_nat W) - 2) * K A A + (K A A - z))%S.
    auto using (alphabet_above_two H), K_run_above_z with nonneg. }
  split; [exists zero; auto with nonneg |].
  exists (1 - nu)%S. split; [exact Hunit |]. split; [exact Hbeta |].
  apply (above_over_above_one _ _ Hunit).
  - apply above_one_nonneg, (geometric_above_one _ Hnu0).
    nonneg_as (nu - z + z)%S. auto with nonneg.
  - now nonneg_as (nu - z)%S.
Qed.

Lemma shorter_run_is_game : is_game W A' B.
Proof using All.
  destruct (unfair_game _ _ _ _ H) as (HW & [_ Hletters] & HB).
  split; [exact HW |]. split; [| exact HB]. split; [now destruct m |].
  intros d Hd. apply Hletters. now right.
Qed.

(* The unary cyclic word of another letter contains neither A' nor B. *)
Lemma shorter_run_avoiding_positive n : (1 <= avoiding W A' B n)%Z.
Proof using All.
  assert (exists d, d < W /\ c <> d) as (d & Hd & Hother).
  { destruct shorter_run_is_game as [HW _].
    destruct (Nat.eq_dec c 0); [exists 1 | exists 0]; lia. }
  apply (inj_le 1), (length_le_count W n _ [repeat d n]); [now repeat constructor |].
  intros x [<- | []]. split; [now apply unary_circle_is_sequence |].
  pose proof run_opponent_length as Hlength.
  rewrite (unary_circle_avoids B); [| lia | exact (unfair_B_not_unary H)].
  destruct (occurs_around A' (repeat d n)) eqn:Haround; [| reflexivity].
  contradict Hother. rewrite <- (letter_run c m 0 Hm).
  apply (unary_circle_letters A' d n 0 Haround). now rewrite repeat_length.
Qed.

(* Steps 2 and 4 otherwise. Then beta / z is the Lambda of the pair (A', B), and det U is u_AA
   times the u_BB of that pair. *)
Lemma steps_without_renewal : overlaps A B 1 = false -> overlaps B A 1 = false ->
  has_nonneg_determinant W A B /\ has_large_reciprocal W A B.
Proof using All.
  intros Hstart Hend. pose proof shorter_run_is_game as Hgame.
  pose proof (shorter_run_reduced c m Hm B run_opponent_length Hstart Hend) as Hreduced.
  assert (beta W A B == z * Lambda W A' B /\
          alpha_bar W A B == Lambda W A B - z * beta W B A') as [Hbeta Hdeterminant].
  { unfold alpha_bar, Lambda, beta, e, delta.
    rewrite (unfair_one_weight H), w_run, (K_run c m Hm).
    rewrite (K_from_shorter_run c m B run_opponent_length Hstart).
    rewrite (K_into_shorter_run c m B run_opponent_length Hend). split; ring. }
  split.
  - exists (u W A B A A * u W A' B B B)%S. split; [reflexivity |].
    split; [apply nonneg_mul; apply u_nonneg |].
    rewrite <- (u_AA W A B (unfair_game _ _ _ _ H) (unfair_reduced H)) in Hbeta.
    rewrite Hdeterminant, <- (u_BB W A' B Hgame Hreduced).
    apply (less_multiple (u W A' B B B) Hbeta). ring.
  - exists (Lambda W A' B). split; [now apply Lambda_0 |]. split; [exact Hbeta |].
    apply over_Lambda_above_one; [exact Hgame | exact Hreduced | reflexivity |].
    intros n Hn. rewrite power_sums_one_less_z by exact Hn. apply shorter_run_avoiding_positive.
Qed.

Lemma run_steps : has_nonneg_determinant W A B /\ has_large_reciprocal W A B.
Proof using All.
  destruct (overlaps A B 1) eqn:Hstart, (overlaps B A 1) eqn:Hend;
    auto using steps_with_renewal, steps_without_renewal.
Qed.
End Run.

Theorem unary_has_slack W A B p : unfair W A B p -> has_period A 1 = true -> has_slack W A B.
Proof.
  intros H Hunary. pose proof (unary_Psi_above_one W A B p H Hunary) as HPsi.
  destruct (unary_is_run A Hunary) as (c & m & Hm & ->).
  destruct (run_steps W c m p B Hm H) as [Hdeterminant Hreciprocal].
  apply (slack_by_two_factors H); try assumption.
  - exact (e_run_above_z c m Hm B (run_opponent_length W c m p B H)).
  - exact (Xi_above_alpha_bar W c m p B Hm H).
Qed.
