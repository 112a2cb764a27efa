(* Proposition 15: long words and large dice, when neither word is unary. The numbers are those
   of the table of norms in Section 29. *)
From Litt Require Export Slack.
From Litt Require Import NormTest Majorants WordNorms.
Require Import QArith Qpower Lqa.
Local Open Scope Q_scope.

(* The inequality (29.2) is monotone in W, l and Q. *)
Lemma is_small_monotone W l Q_low W' l' Q_low' x psi : 0 <= x -> 0 <= psi ->
  is_small W l x psi Q_low -> (W <= W')%nat -> (l <= l')%nat -> Q_low <= Q_low' ->
  is_small W' l' x psi Q_low'.
Proof.
  intros Hx Hpsi (Habove & Hbelow & Hpositive & Hsides) HW Hl HQ.
  assert (Hfaces : inject_Z (Z.of_nat W) * x <= inject_Z (Z.of_nat W') * x).
  { apply Qmult_le_compat_r; [ | exact Hx]. rewrite <- Zle_Qle. lia. }
  pose proof (power_falls (conj Hx Hbelow) l l' Hl) as Hpower.
  repeat split; [lra | lra | lra | ].
  apply Qle_trans with (4 * x ^ Z.of_nat l * psi); [apply Qmult_le_compat_r; lra | ].
  apply (Qle_trans _ _ _ Hsides), Qmult_le_compat_nonneg; lra.
Qed.

Section Ends.
Context {A B : word} {x a b : Q} (Hx : 0 <= x).
Context (Ha : norm_le x (K A A) a) (Hb : norm_le x (K B B) b).

(* By (29.3), Q_0 - 1 and Q_4 - 1 have this form, where the middle term M is no larger in size
   than K_AA (1 + K_BB). *)
Lemma norm_end (M : series) : (forall n, (Z.abs (M n) <= (K A A * (1 + K B B))%S n)%Z) ->
  norm_le x (2 * K B B + K B B * K B B + K A A * K A A + 2 * M) ((1 + a + b) * (1 + a + b) - 1).
Proof.
  intros Hsize. pose proof (norm_le_one x Hx) as Hone.
  assert (HM : norm_le x M (a * (1 + b))).
  { apply (norm_le_dominated _ _ (K A A * (1 + K B B)) _ Hx); auto using norm_le_add, norm_le_mul.
    intros n. specialize (Hsize n). lia. }
  apply norm_le_weaken with ((1 + 1) * b + b * b + a * a + (1 + 1) * (a * (1 + b))); [ | lra].
  auto 7 using norm_le_add, norm_le_mul.
Qed.

Lemma norm_Q_0 : norm_le x (Xi A B * Xi A B - 1) ((1 + a + b) * (1 + a + b) - 1).
Proof.
  setoid_replace (Xi A B * Xi A B - 1)%S
    with (2 * K B B + K B B * K B B + K A A * K A A + 2 * - (K A A * (1 + K B B)))%S
    by (unfold Xi; ring).
  apply norm_end. intros n. rewrite coef_opp, Z.abs_opp, Z.abs_eq; [reflexivity | ].
  apply nonneg_mul; auto with nonneg.
Qed.

Lemma norm_Q_4 far : length A = length B -> norm_le x (K_far A B) far ->
  norm_le x (Xi A B * Xi A B + 2 * 2 * e A B - 1) ((1 + a + b) * (1 + a + b) - 1 + 4 * far).
Proof.
  intros Hlength Hfar. pose proof (norm_le_one x Hx) as Hone.
  set (M := (K A A * (1 + K B B) - K_near A B - K_near A B)%S).
  setoid_replace (Xi A B * Xi A B + 2 * 2 * e A B - 1)%S
    with (2 * K B B + K B B * K B B + K A A * K A A + 2 * M - 2 * 2 * K_far A B)%S.
  - apply (norm_le_sub _ _ _ _ _ Hx).
    + apply norm_end. intros n. unfold M. rewrite !coef_sub.
      pose proof (proj1 (above_coef _ _) (K_near_below_periods Hlength) n) as Hnear.
      pose proof (K_near_nonneg A B n) as Hnonneg. lia.
    + change 4 with ((1 + 1) * (1 + 1)). auto using norm_le_add, norm_le_mul.
  - apply (by_multiple (- (2 * 2)) _ _ _ _ (K_cross_near_far A B)). unfold M, Xi, e, K_cross. ring.
Qed.
End Ends.

(* For a coin, x is 0.52. *)
Lemma coin_point : 0 <= 0.52 < 1.
Proof. easy. Qed.

Lemma coin_norm_periods X : (12 <= length X)%nat ->
  has_period X 1 = false -> has_period X 2 = false -> norm_le 0.52 (K X X) 0.16437.
Proof.
  intros Hlong H1 H2. destruct (has_period X 3) eqn:H3.
  - apply (norm_le_weaken _ _ _ _ (norm_least_period_3 coin_point X H1 H2 H3)).
    assert (Hlast : (11 <= length X - 1)%nat) by lia.
    apply (power_falls coin_point) in Hlast.
    apply (Qle_trans _ _ _ (Qplus_le_compat _ _ _ _ (Qle_refl _) Hlast)).
    now vm_compute.
  - apply norm_le_weaken with (tail_norm 0.52 4); [ | now vm_compute].
    apply (norm_periods coin_point). cbn [seq]. auto.
Qed.

Lemma coin_norm_K_far A B : length A = length B -> (12 <= length A)%nat ->
  norm_le 0.52 (K_far A B) 0.00896.
Proof.
  intros Hlength Hlong. apply (norm_le_weaken _ _ _ _ (norm_K_far coin_point A B Hlength)).
  eapply Qle_trans; [apply (far_bound_falls coin_point 12); [easy | lia] | now vm_compute].
Qed.

Section Rows.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p) (HA1 : has_period A 1 = false).
Let HW2 : (2 <= W)%nat := proj1 (unfair_game _ _ _ _ H).
Let Hlength := unfair_length _ _ _ _ H.
Let HB1 := unfair_B_not_unary H.
Let HB2 := unfair_B_not_alternating H HA1.

(* What is to be checked in a row for a die: a, b and c bound the norms of K_AA, K_BB, K_cross. *)
Definition is_die_row (faces l : nat) (x a b c Q_low : Q) : Prop :=
  0 <= x < 1 /\ tail_norm x 2 <= a /\ tail_norm x 3 <= b /\ tail_norm x 1 * tail_norm x 2 <= c /\
  a + b < 1 /\ Q_low <= (1 - a - b) * (1 - a - b) - 4 * c /\
  is_small faces l x ((1 + x) / (1 - x)) Q_low.

Lemma slack_by_die_row faces l x a b c Q_low : is_die_row faces l x a b c Q_low ->
  (faces <= W)%nat -> (l <= length A)%nat -> has_slack W A B.
Proof using All.
  intros (Hx & Ha & Hb & Hc & Hsum & HQ & Hsmall) HW Hl.
  pose proof (norm_Psi Hx A B) as HPsi. apply (slack_by_factors W A B p x _ a b c H HPsi).
  - refine (norm_le_weaken _ _ _ _ (norm_periods Hx A 1 _) Ha). cbn [seq]. auto.
  - refine (norm_le_weaken _ _ _ _ (norm_periods Hx B 2 _) Hb). cbn [seq]. auto.
  - refine (norm_le_weaken _ _ _ _ (norm_K_cross Hx A B _ HB2) Hc).
    rewrite <- Hlength. exact (length_at_least_3 H HA1).
  - exact Hsum.
  - apply (is_small_monotone faces l Q_low); trivial; [apply Hx | ].
    exact (norm_le_nonneg _ _ _ HPsi).
Qed.

Context (Hlong : (12 <= length A)%nat).

Lemma coin_norm_K_BB : norm_le 0.52 (K B B) 0.16437.
Proof using All. apply coin_norm_periods; trivial. now rewrite <- Hlength. Qed.

(* The fourth row. There are no near terms. *)
Lemma slack_for_long_alternating : has_period A 2 = true -> has_slack W A B.
Proof using All.
  intros HA2. apply (slack_by_factors W A B p _ _ 0.37062 0.16437 0.00896 H
    (norm_Psi coin_point A B)).
  - apply (norm_le_weaken _ _ _ _ (norm_alternating coin_point A HA1 HA2)). now vm_compute.
  - exact coin_norm_K_BB.
  - rewrite K_cross_near_far, (K_near_of_alternating Hlength HA1 HA2 HB2).
    exact (coin_norm_K_far A B Hlength Hlong).
  - reflexivity.
  - apply (is_small_monotone 2 12 0.18039);
      [ | | | exact HW2 | exact Hlong | ]; now vm_compute.
Qed.

(* The last row. *)
Lemma slack_for_long_not_alternating : has_period A 2 = false -> has_slack W A B.
Proof using All.
  intros HA2. pose proof (coin_norm_periods A Hlong HA1 HA2) as Ha.
  pose proof coin_norm_K_BB as Hb. pose proof (coin_norm_K_far A B Hlength Hlong) as Hfar.
  refine (slack_by_ends W A B p _ _ _ H (norm_Psi coin_point A B) _
    (norm_Q_4 (proj1 coin_point) Ha Hb _ Hlength Hfar) _).
  - apply (norm_le_weaken _ _ _ _ (norm_Q_0 (proj1 coin_point) Ha Hb)). now vm_compute.
  - apply (is_small_monotone 2 12 0.19861);
      [ | | | exact HW2 | exact Hlong | ]; now vm_compute.
Qed.
End Rows.

Lemma die_rows :
  is_die_row 5 3 0.30 0.12858 0.03858 0.05511 0.47318 /\
  is_die_row 4 4 0.30 0.12858 0.03858 0.05511 0.47318 /\
  is_die_row 3 7 0.35 0.18847 0.06597 0.10148 0.14993.
Proof. now vm_compute. Qed.

Local Close Scope Q_scope.

Theorem long_words_have_slack W A B p : unfair W A B p -> has_period A 1 = false ->
  5 <= W \/ (W = 4 /\ 4 <= length A) \/ (W = 3 /\ 7 <= length A) \/ (W = 2 /\ 12 <= length A) ->
  has_slack W A B.
Proof.
  intros H HA1. destruct die_rows as (Hfive & Hfour & Hthree).
  intros [HW | [[-> Hlong] | [[-> Hlong] | [_ Hlong]]]].
  - exact (slack_by_die_row H HA1 _ _ _ _ _ _ _ Hfive HW (length_at_least_3 H HA1)).
  - exact (slack_by_die_row H HA1 _ _ _ _ _ _ _ Hfour (le_n 4) Hlong).
  - exact (slack_by_die_row H HA1 _ _ _ _ _ _ _ Hthree (le_n 3) Hlong).
  - destruct (has_period A 2) eqn:HA2.
    + exact (slack_for_long_alternating H HA1 Hlong HA2).
    + exact (slack_for_long_not_alternating H HA1 Hlong HA2).
Qed.
