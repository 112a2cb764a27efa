(* The hypotheses of Theorem 10, and the two inequalities (18.2) to which it reduces. *)
From Litt Require Export Form Periods.

(* Two words of one length, and p is the least period of just one of them, which is A. *)
Record unfair (W : nat) (A B : word) (p : nat) : Prop := {
  unfair_game : is_game W A B;
  unfair_length : length A = length B;
  unfair_difference : first_difference A B p;
  unfair_period : has_period A p = true }.

Definition is_settled (W : nat) (A B : word) (P : series) : Prop :=
  nonneg ((1 - z) * P * inv (Lambda W A B)).

Section Unfair.
Context {W : nat} {A B : word} {p : nat} (H : unfair W A B p).

Lemma unfair_bounds : 0 < p < length A.
Proof using H. apply has_period_spec, H. Qed.

Lemma unfair_lacks : has_period B p = false.
Proof using H.
  destruct H as [_ _ [Hdiffer _] Hperiod]. destruct (has_period B p); congruence.
Qed.

Lemma unfair_reduced : reduced A B.
Proof using H.
  apply one_length_reduced; [apply H |].
  destruct H as [_ _ [Hdiffer _] _]. congruence.
Qed.

(* A unary word has every period, and B lacks p. *)
Lemma unfair_B_not_unary : has_period B 1 = false.
Proof using H.
  apply not_true_is_false. intros Hunary.
  enough (Hperiod : has_period B p = true) by now rewrite unfair_lacks in Hperiod.
  apply (period_multiple B 1 p Hunary (Nat.divide_1_l p)).
  rewrite <- (unfair_length _ _ _ _ H). exact unfair_bounds.
Qed.

(* If B had period 2, so would A, and two alternating words have the same periods. *)
Lemma unfair_B_not_alternating : has_period A 1 = false -> has_period B 2 = false.
Proof using H.
  intros HA1. apply not_true_is_false. intros HB2.
  pose proof unfair_bounds as Hbounds. pose proof unfair_lacks as Hlacks.
  destruct H as [_ Hlength [Hdiffer Hearlier] Hperiod].
  assert (Hp : p <> 1 /\ p <> 2) by (split; congruence).
  assert (HA2 : has_period A 2 = true) by (rewrite Hearlier; [exact HB2 | lia]).
  apply Hdiffer.
  rewrite (alternating_periods A p HA1 HA2), (alternating_periods B p unfair_B_not_unary HB2).
  now rewrite Hlength.
Qed.

Lemma Phi_0 : Phi A B p 0 = 1%Z.
Proof using H.
  cbn [coef Phi]. now rewrite Nat.add_0_r, !K_self, unfair_lacks, (unfair_period _ _ _ _ H).
Qed.

Lemma Phi_factor : K A A - K B B == monomial p * Phi A B p.
Proof using H.
  intros n. rewrite coef_monomial_mul, coef_sub. destruct (Nat.leb_spec p n) as [Hle | Hlt].
  - cbn [coef Phi]. now replace (p + (n - p)) with n by lia.
  - destruct (unfair_difference _ _ _ _ H) as [_ Hearlier].
    rewrite !K_self, (Hearlier n Hlt). apply Z.sub_diag.
Qed.

Lemma Phi_bounds j : (-1 <= Phi A B p j <= 1)%Z.
Proof using.
  cbn [coef Phi]. rewrite !K_self. now destruct (has_period A (p + j)), (has_period B (p + j)).
Qed.

Lemma Phi_degree j : length A <= p + j -> Phi A B p j = 0%Z.
Proof using H.
  intros Hlong. cbn [coef Phi]. rewrite !K_self. unfold has_period.
  rewrite <- (unfair_length _ _ _ _ H), (proj2 (Nat.ltb_ge _ _) Hlong).
  now rewrite andb_false_r.
Qed.

End Unfair.
