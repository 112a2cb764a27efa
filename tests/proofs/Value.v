(* Upper bounds on the value of a series at z = 1/W, for Steps 4 and 5 of Section 36.
   The coefficient of z^n in P/L is W^n times the value of the terms of P up to z^n. So a bound r
   on all these partial sums says that r/L >>= P/L, and no limit is needed. *)
Require Import QArith.
From Litt Require Export Form.
Local Open Scope nat_scope.

Definition value_le (W : nat) (P : series) (r : Q) : Prop :=
  const (Qnum r) * inv (L W) >>= const (QDen r) * P * inv (L W).

Definition reciprocal (W : nat) : Q := 1 # Pos.of_nat W.

Lemma inv_L_nonneg W : nonneg (inv (L W)).
Proof. intro n. unfold L. rewrite coef_geometric. apply Z.pow_nonneg. lia. Qed.

Lemma const_opp a : const (- a) == - const a.
Proof. intros [|n]; reflexivity. Qed.

Lemma denominator_nonneg (d : positive) : nonneg (const (Zpos d)).
Proof. now apply nonneg_const. Qed.

Local Hint Resolve inv_L_nonneg denominator_nonneg : nonneg.

Lemma value_le_coef W P r : value_le W P r <->
  forall n, (QDen r * (P * inv (L W))%S n <= Qnum r * inv (L W) n)%Z.
Proof.
  assert (Hassoc : const (QDen r) * P * inv (L W) == const (QDen r) * (P * inv (L W))) by ring.
  unfold value_le. rewrite Hassoc, above_coef.
  split; intros H n; specialize (H n); now rewrite !coef_const_mul in *.
Qed.

Lemma value_weaken W P r s : value_le W P r -> (r <= s)%Q -> value_le W P s.
Proof.
  rewrite !value_le_coef. unfold Qle. intros HP Hrs n. specialize (HP n).
  apply (Z.mul_le_mono_nonneg_r _ _ _ (inv_L_nonneg W n)) in Hrs.
  apply (Z.mul_le_mono_pos_l _ _ (QDen s)) in HP; [|reflexivity].
  apply (Z.mul_le_mono_pos_l _ _ (QDen r)); [reflexivity|]. lia.
Qed.

Lemma value_below W P R r : R >>= P -> value_le W R r -> value_le W P r.
Proof.
  unfold value_le. intros Habove HR. eapply above_trans; [exact HR|].
  nonneg_as (const (QDen r) * (R - P) * inv (L W))%S. auto with nonneg.
Qed.

Lemma value_const W c : value_le W (const c) (inject_Z c).
Proof.
  unfold value_le. cbn [Qnum Qden inject_Z]. fold one. nonneg_as 0%S. apply nonneg_zero.
Qed.

Lemma value_add W P R r s : value_le W P r -> value_le W R s -> value_le W (P + R) (r + s).
Proof.
  unfold value_le. cbn [Qnum Qden Qplus]. intros HP HR.
  eapply nonneg_equal; [|exact (nonneg_add _ _
    (nonneg_mul _ _ (denominator_nonneg (Qden s)) HP)
    (nonneg_mul _ _ (denominator_nonneg (Qden r)) HR))].
  rewrite Pos2Z.inj_mul, const_add, !const_mul. ring.
Qed.

Lemma value_nonneg W P r : nonneg P -> value_le W P r -> (0 <= Qnum r)%Z.
Proof.
  rewrite value_le_coef. intros HP Hr. specialize (HP 0). specialize (Hr 0).
  rewrite coef_mul_0, inv_0 in Hr. nia.
Qed.

Lemma value_mul W P R r s : nonneg P -> nonneg R ->
  value_le W P r -> value_le W R s -> value_le W (P * R) (r * s).
Proof.
  intros HP HR Hr Hs. pose proof (nonneg_const _ (value_nonneg _ _ _ HR Hs)) as Hnum.
  unfold value_le in *. cbn [Qnum Qden Qmult].
  eapply nonneg_equal; [|exact (nonneg_add _ _ (nonneg_mul _ _ Hnum Hr)
    (nonneg_mul _ _ (nonneg_mul _ _ (denominator_nonneg (Qden r)) HP) Hs))].
  rewrite Pos2Z.inj_mul, !const_mul. ring.
Qed.

Lemma value_z W : 1 <= W -> value_le W z (reciprocal W).
Proof.
  intro HW. unfold value_le. cbn [Qnum Qden reciprocal]. fold one.
  replace (Zpos (Pos.of_nat W)) with (Z.of_nat W) by lia.
  apply (nonneg_equal 1); [|apply nonneg_one].
  apply (by_multiple 1 _ _ _ _ (mul_inv _ (L_0 W))). unfold L. ring.
Qed.

Fixpoint monomial_value (W k : nat) : Q :=
  match k with 0 => 1 | S j => reciprocal W * monomial_value W j end.

Lemma value_monomial W k : 1 <= W -> value_le W (monomial k) (monomial_value W k).
Proof.
  intro HW. induction k as [|k IH].
  - unfold value_le. rewrite monomial_0. apply (value_const W 1).
  - unfold value_le. rewrite monomial_S. apply value_mul; auto using value_z with nonneg.
Qed.

(* The value of the first n terms, by Horner's rule. *)
Fixpoint horner (W n : nat) (f : nat -> Z) : Q :=
  match n with
  | 0 => 0
  | S m => inject_Z (f 0) + reciprocal W * horner W m (fun i => f (S i))
  end.

Lemma value_polynomial W n (P : series) : 1 <= W -> nonneg P ->
  (forall i, n <= i -> P i = 0%Z) -> value_le W P (horner W n P).
Proof.
  intro HW. revert P. induction n as [|n IH]; intros P HP Hdegree.
  - apply (value_below _ _ (const 0)); [|apply (value_const W 0)].
    apply above_coef. intro i. rewrite Hdegree by lia. now destruct i.
  - set (R := Series (fun i => P (S i))).
    assert (HR : nonneg R) by (intro i; apply HP).
    apply (value_below _ _ (const (P 0) + z * R)).
    + apply above_coef. intros [|i]; rewrite coef_add, ?coef_z_mul_0, ?coef_z_mul_S; cbn; lia.
    + apply value_add; [apply value_const|].
      apply value_mul; auto using value_z with nonneg.
      apply (IH R HR). intros i Hi. apply Hdegree. lia.
Qed.

(* The sum of a geometric series: if X is at most T + P X, its value is at most t / (1 - r). *)
Lemma value_geometric W X T P t r : nonneg X -> T + P * X >>= X ->
  value_le W T t -> value_le W P r -> (r < 1)%Q -> value_le W X (t / (1 - r)).
Proof.
  intros HX Hstep HT HP Hr. destruct r as [a b], t as [c d].
  assert (Hgap : exists g, (Zpos b + - a = Zpos g)%Z).
  { exists (Z.to_pos (Zpos b + - a)). unfold Qlt in Hr. cbn [Qnum Qden] in Hr. lia. }
  destruct Hgap as [g Hgap].
  replace (1 - (a # b))%Q with (Zpos g # b)
    by (unfold Qminus, Qplus, Qopp; cbn [Qnum Qden]; f_equal; lia).
  apply (value_below _ (X - P * X)) in HT; [|now nonneg_as (T + P * X - X)%S].
  unfold value_le in *. cbn [Qnum Qden Qdiv Qmult Qinv] in *.
  eapply nonneg_equal; [|exact (nonneg_add _ _ (nonneg_mul _ _ (denominator_nonneg b) HT)
    (nonneg_mul _ _ (nonneg_mul _ _ (denominator_nonneg d) HX) HP))].
  rewrite Pos2Z.inj_mul, <- Hgap, !const_mul, const_add, const_opp. ring.
Qed.

(* A bound at 1/V holds at 1/W too, since (1 - Vz) / (1 - Wz) has no negative coefficient. *)
Lemma value_more_letters V W P r : V <= W -> value_le V P r -> value_le W P r.
Proof.
  unfold value_le. intros HVW HP.
  assert (Hquotient : nonneg (L V * inv (L W))).
  { apply (nonneg_equal (1 + const (Z.of_nat W + - Z.of_nat V) * z * inv (L W))).
    - apply (by_multiple 1 _ _ _ _ (mul_inv _ (L_0 W))).
      rewrite const_add, const_opp. unfold L. ring.
    - assert (Hgap : (0 <= Z.of_nat W + - Z.of_nat V)%Z) by lia. auto with nonneg. }
  eapply nonneg_equal; [|exact (nonneg_mul _ _ Hquotient HP)].
  apply (by_multiple ((const (QDen r) * P - const (Qnum r)) * inv (L W)) _ _ _ _
    (mul_inv _ (L_0 V))).
  ring.
Qed.

Theorem value_below_one W P r n : 1 <= W -> value_le W P r -> (r < 1)%Q ->
  (0 < ((1 - P) * inv (L W))%S n)%Z.
Proof.
  rewrite value_le_coef. unfold Qlt. cbn [Qnum Qden]. intros HW HP Hr. specialize (HP n).
  assert (Hsplit : (1 - P) * inv (L W) == inv (L W) - P * inv (L W)) by ring.
  assert (Hpower : (0 < inv (L W) n)%Z).
  { unfold L. rewrite coef_geometric. apply Z.pow_pos_nonneg; lia. }
  rewrite (Hsplit n), coef_sub. nia.
Qed.
