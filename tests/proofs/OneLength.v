(* Theorem 10, and Corollary 2 on the line: who leads, for words of one length. *)
From Litt Require Export Unfair.
From Litt Require Import Product Unary Die LongWords ShortWords.

Definition excess_series (W : nat) (A B : word) : series :=
  (wins_series W B A - wins_series W A B)%S.

Lemma coef_excess W A B n : excess_series W A B n = excess W A B n.
Proof. apply coef_sub. Qed.

Theorem same_periods_fair : same_periods_are_fair.
Proof.
  intros W A B Hgame Hlength Hperiods n.
  destruct (same_spec A B) as [-> | Hdifferent]; [reflexivity | ].
  destruct (excess_product W A B Hgame Hlength Hdifferent) as (Omega & _ & _ & Hproduct).
  assert (HK : K A A == K B B) by (intros j; now rewrite !K_self, Hperiods).
  assert (Hzero : excess_series W A B == 0) by (unfold excess_series; rewrite Hproduct, HK; ring).
  specialize (Hzero n). rewrite coef_excess, coef_zero in Hzero. unfold excess in Hzero. lia.
Qed.

(* The inequalities (18.2), by Propositions 11 and 12. *)
Lemma unfair_is_settled W A B p : unfair W A B p ->
  is_settled W A B (Phi A B p) /\ is_settled W A B (Psi A B).
Proof.
  intros Hunfair. destruct (has_period A 1) eqn:Hunary; [now apply unary_is_settled | ].
  destruct (le_lt_dec 3 W) as [Hdie | Hcoin]; [now apply die_is_settled | ].
  assert (W = 2) as -> by (destruct (unfair_game _ _ _ _ Hunfair); lia).
  destruct (le_lt_dec (length A) 10) as [Hshort | Hlong].
  - now apply short_words_are_settled.
  - now apply long_words_are_settled.
Qed.

(* By Theorem 11 the excess begins with z^(l + p), and by (18.2) its second differences are not
   negative. *)
Lemma excess_factors W A B p : unfair W A B p -> exists E : series,
  excess_series W A B == monomial (length A + p) * E /\
  E 0 = 1%Z /\ nonneg ((1 - z) * ((1 - z) * E)).
Proof.
  intros Hunfair. pose proof Hunfair as [Hgame Hlength [Hdifference _] _].
  destruct (excess_product W A B Hgame Hlength) as (Omega & HOmega0 & HOmega & Hproduct);
    [congruence | ].
  exists (Phi A B p * Psi A B * Omega * inv (Lambda W A B) * inv (Lambda W A B))%S.
  split; [ | split].
  - unfold excess_series. rewrite Hproduct, (Phi_factor Hunfair), monomial_add. unfold w. ring.
  - now rewrite !coef_mul_0, (Phi_0 Hunfair), Psi_0, HOmega0, inv_0.
  - destruct (unfair_is_settled W A B p Hunfair) as [HPhi HPsi].
    refine (nonneg_equal _ _ _ (nonneg_mul _ _ (nonneg_mul _ _ HPhi HPsi) HOmega)). ring.
Qed.

Lemma coef_difference (P : series) n : 1 <= n -> ((1 - z) * P)%S n = (P n - P (n - 1)%nat)%Z.
Proof.
  intros Hn. assert (Hexpand : (1 - z) * P == P - z * P) by ring.
  destruct n as [ | n]; [lia | ].
  now rewrite (Hexpand (S n)), coef_sub, coef_z_mul_S, Nat.sub_succ, Nat.sub_0_r.
Qed.

Lemma unfair_increments W A B p : unfair W A B p ->
  (forall n, n < length A + p -> excess W A B n = 0%Z) /\
  increment W A B (length A + p) = 1%Z /\
  (forall n, length A + p <= n -> (increment W A B n <= increment W A B (n + 1))%Z).
Proof.
  intros Hunfair. destruct (excess_factors W A B p Hunfair) as (E & HE & HE0 & Hconvex).
  pose proof (unfair_bounds Hunfair) as Hp.
  assert (Hbefore : forall n, n < length A + p -> excess W A B n = 0%Z).
  { intros n Hn%Nat.leb_gt. now rewrite <- coef_excess, (HE n), coef_monomial_mul, Hn. }
  split; [exact Hbefore | split]; unfold increment.
  - rewrite (Hbefore (_ - 1)), <- coef_excess, (HE _), coef_monomial_mul by lia.
    now rewrite Nat.leb_refl, Nat.sub_diag, HE0.
  - assert (Hsecond : nonneg ((1 - z) * ((1 - z) * excess_series W A B))).
    { rewrite HE. nonneg_as (monomial (length A + p) * ((1 - z) * ((1 - z) * E)))%S.
      now apply nonneg_mul; [apply nonneg_monomial | ]. }
    intros n Hn. specialize (Hsecond (n + 1)).
    rewrite !coef_difference, !coef_excess in Hsecond by lia.
    rewrite Nat.add_sub in *. now apply Z.le_0_sub.
Qed.

Theorem increments_never_fall : theorem_10.
Proof. intros W A B p Hgame Hlength Hdifference Hperiod. now apply unfair_increments. Qed.

Corollary equal_wins_before W A B p n :
  unfair W A B p -> n < length A + p -> wins W A B n = wins W B A n.
Proof.
  intros (Hbefore & _)%unfair_increments Hn. specialize (Hbefore n Hn).
  unfold excess in Hbefore. lia.
Qed.

Corollary bob_wins_more_from W A B p n :
  unfair W A B p -> length A + p <= n -> wins W A B n < wins W B A n.
Proof.
  intros Hunfair Hn. pose proof (unfair_bounds Hunfair) as Hp.
  destruct (unfair_increments W A B p Hunfair) as (Hbefore & Hfirst & Hgrowing).
  enough (Hlead : (1 <= increment W A B n /\ 1 <= excess W A B n)%Z)
    by (unfold excess in Hlead; lia).
  unfold increment in *. induction Hn as [ | n Hn IH].
  - rewrite (Hbefore (_ - 1)) in * by lia. lia.
  - specialize (Hgrowing n Hn). rewrite <- (Nat.add_1_r n). rewrite Nat.add_sub in *. lia.
Qed.
