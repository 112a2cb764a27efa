(* The inequalities (18.2) when Alice's word is unary (Section 19). *)
From Litt Require Export Unfair.
From Litt Require Import Zeta.

Lemma unary_has_every_period A j : has_period A 1 = true -> 0 < j < length A ->
  has_period A j = true.
Proof. intros Hunary. apply (period_multiple A 1 j Hunary), Nat.divide_1_l. Qed.

Lemma unary_Phi_above_one W A B p : unfair W A B p -> has_period A 1 = true -> Phi A B p >>= 1.
Proof.
  intros H Hunary. apply above_coef. intros [ | j]; [now rewrite (Phi_0 H) | ].
  cbn [Phi coef]. rewrite !K_self.
  destruct (has_period B (p + S j)) eqn:HB; [ | now destruct (has_period A (p + S j))].
  apply has_period_spec in HB as [Hbounds _]. rewrite <- (unfair_length _ _ _ _ H) in Hbounds.
  now rewrite unary_has_every_period.
Qed.

(* If B starts with the end of A and ends with its start, and these agree, B overlaps itself. *)
Lemma period_from_both_overlaps A B j : length A = length B -> has_period A j = true ->
  overlaps A B j = true -> overlaps B A j = true -> has_period B j = true.
Proof.
  intros Hlength HA HAB HBA. apply has_period_spec in HA as [Hj HA].
  apply overlaps_shift in HAB as [_ HAB]; [ | exact Hlength].
  apply overlaps_shift in HBA as [_ HBA]; [ | now symmetry].
  apply has_period_spec. split; [lia | ]. intros i Hi. rewrite HAB, <- HA, HBA; lia.
Qed.

Lemma unary_Psi_above_one W A B p : unfair W A B p -> has_period A 1 = true -> Psi A B >>= 1.
Proof.
  intros H Hunary. pose proof (unfair_length _ _ _ _ H) as Hlength.
  unfold Psi. nonneg_as (K A A + K B B - K A B - K B A)%S. intros j.
  rewrite !coef_sub, coef_add, !K_self. cbn [K coef].
  assert (Hperiod : overlaps A B j = true \/ overlaps B A j = true -> has_period A j = true).
  { intros Hoverlap. apply unary_has_every_period; [exact Hunary | ].
    destruct Hoverlap as [Hoverlap | Hoverlap]; apply overlaps_spec in Hoverlap; lia. }
  destruct (overlaps A B j) eqn:HAB, (overlaps B A j) eqn:HBA.
  - now rewrite (period_from_both_overlaps A B j), Hperiod by auto.
  - rewrite Hperiod by auto. now destruct (has_period B j).
  - rewrite Hperiod by auto. now destruct (has_period B j).
  - now destruct (has_period A j), (has_period B j).
Qed.

(* The unary cyclic word of any letter but A's first contains neither word. *)
Lemma unfair_avoiding_positive W A B p n : unfair W A B p -> (1 <= avoiding W A B n)%Z.
Proof.
  intros H. pose proof (unfair_bounds H) as Hp. pose proof (unfair_length _ _ _ _ H) as Hlength.
  assert (exists c, c < W /\ letter A 0 <> c) as (c & Hc & Hother).
  { destruct (unfair_game _ _ _ _ H) as [HW _].
    destruct (letter A 0); [exists 1 | exists 0]; lia. }
  apply (inj_le 1), (length_le_count W n _ [repeat c n]); [now repeat constructor | ].
  intros x [<- | []]. split; [now apply unary_circle_is_sequence | ].
  rewrite (unary_circle_avoids B); [ | lia | exact (unfair_B_not_unary H)].
  destruct (occurs_around A (repeat c n)) eqn:Haround; [ | reflexivity].
  contradict Hother. apply (unary_circle_letters A c n 0 Haround). lia.
Qed.

Lemma above_one_is_settled W A B p P : unfair W A B p -> P >>= 1 -> is_settled W A B P.
Proof.
  intros H HP. unfold is_settled. nonneg_as (P * ((1 - z) * inv (Lambda W A B)))%S.
  apply above_one_nonneg, above_one_mul; [exact HP | ].
  apply over_Lambda_above_one; [apply H | exact (unfair_reduced H) | reflexivity | ].
  intros n Hn. rewrite power_sums_one_less_z by exact Hn.
  exact (unfair_avoiding_positive W A B p n H).
Qed.

Theorem unary_is_settled W A B p : unfair W A B p -> has_period A 1 = true ->
  is_settled W A B (Phi A B p) /\ is_settled W A B (Psi A B).
Proof.
  intros H Hunary. split; apply (above_one_is_settled W A B p _ H).
  - exact (unary_Phi_above_one W A B p H Hunary).
  - exact (unary_Psi_above_one W A B p H Hunary).
Qed.
