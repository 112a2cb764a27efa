(* Series F for which the norm of 1/F is at most 1/m, as Q_t in Section 29. The last theorem is the
   bound on the product in (29.3) that leads to (29.4), proved without complex numbers. *)
From Litt Require Export Norms.
Require Import QArith Lqa.
Local Open Scope Q_scope.

(* Multiplication by F takes each partial norm to at least m times itself. *)
Definition bounded_below (x : Q) (F : series) (m : Q) : Prop :=
  forall Y n, m * partial_norm x Y n <= partial_norm x (F * Y) n.

Lemma bounded_below_const x c : bounded_below x (const c) (inject_Z (Z.abs c)).
Proof. intros Y n. rewrite partial_norm_const_mul. apply Qle_refl. Qed.

Lemma bounded_below_cancel x c F m : (0 < c)%Z ->
  bounded_below x (const c * F) (inject_Z c * m) -> bounded_below x F m.
Proof.
  intros Hc HF Y n. specialize (HF Y n).
  rewrite <- product_associates, partial_norm_const_mul, Z.abs_eq, <- Qmult_assoc in HF by lia.
  apply Qmult_le_l in HF; [exact HF | now rewrite <- (Zlt_Qlt 0)].
Qed.

(* This takes the place of the geometric series. *)
Lemma bounded_below_near x F P G m c m' : 0 <= x ->
  bounded_below x F m -> norm_le x P c -> G == F + P \/ G == F - P -> m' <= m - c ->
  bounded_below x G m'.
Proof.
  intros Hx HF HP HG Hm Y n.
  assert (Htriangle :
    partial_norm x (F * Y) n <= partial_norm x (G * Y) n + partial_norm x (P * Y) n).
  { destruct HG as [HG | HG].
    - setoid_replace (F * Y)%S with (G * Y - P * Y)%S by (rewrite HG; ring).
      now apply partial_norm_sub.
    - setoid_replace (F * Y)%S with (G * Y + P * Y)%S by (rewrite HG; ring).
      now apply partial_norm_add. }
  pose proof (HF Y n) as Hmain. pose proof (partial_norm_mul x P Y c n Hx HP) as Herror.
  pose proof (Qmult_le_compat_r _ _ _ Hm (partial_norm_nonneg x Y n Hx)). lra.
Qed.

(* On the ellipse p^2 - c p q + q^2 = h^2, where c = C/N lies between -2 and 2, the size of p
   exceeds that of q by at most h. *)
Lemma ellipse_sizes N C p q h : (0 < N -> Z.abs C <= 2 * N -> 0 <= h ->
  N * p * p - C * p * q + N * q * q = N * h * h -> Z.abs p <= Z.abs q + h)%Z.
Proof.
  intros HN HC Hh Hellipse.
  assert (Hcross : (C * p * q <= 2 * N * (Z.abs p * Z.abs q))%Z).
  { apply (Z.le_trans _ (Z.abs (C * (p * q)))); [lia |].
    rewrite !Z.abs_mul. apply Z.mul_le_mono_nonneg_r; lia. }
  enough (Z.abs p - Z.abs q <= h)%Z by lia.
  apply Z.square_le_simpl_nonneg; [exact Hh |]. apply (Z.mul_le_mono_pos_l _ _ N HN).
  rewrite <- !(Z.mul_assoc N), <- (Z.abs_square p), <- (Z.abs_square q) in Hellipse. lia.
Qed.

Section Quadratic.
Context (x m a : Q) (N C : Z) (u k : series).
Hypothesis Hx : 0 <= x.
Hypothesis HN : (0 < N)%Z.
Hypothesis HC : (Z.abs C <= 2 * N)%Z.
Hypothesis Hu : bounded_below x u m.
Hypothesis Hk0 : k 0%nat = 0%Z.
Hypothesis Hk : norm_le x k a.
Hypothesis Ham : a < m.

Let F := (const N * u * u + const C * u * k + const N * k * k)%S.
Let linear (p q : Z) := (const p * u + const q * k)%S.

(* One step in the long division of a linear form in u and k by F. *)
Local Lemma division_step Y p q n :
  m * inject_Z N * partial_norm x (linear p q * Y) (S n) <=
  inject_Z (Z.abs p) * partial_norm x (F * Y) (S n) +
  a * partial_norm x (linear (N * q - C * p) (- (N * p)) * Y) n.
Proof using Hx HN Hu Hk0 Hk.
  set (remainder := (linear (N * q - C * p) (- (N * p)) * Y)%S).
  assert (Hdivision : u * (const N * (linear p q * Y)) == const p * (F * Y) + k * remainder).
  { assert (Hopp : forall c, const (- c) == - const c) by now intros c [|j].
    unfold remainder, linear, F, Z.sub. rewrite const_add, !Hopp, !const_mul. ring. }
  pose proof (Hu (const N * (linear p q * Y))%S (S n)) as Hlower.
  rewrite Hdivision, partial_norm_const_mul, Z.abs_eq in Hlower by lia.
  pose proof (partial_norm_add x (const p * (F * Y)) (k * remainder) (S n) Hx) as Htriangle.
  rewrite partial_norm_const_mul in Htriangle.
  pose proof (partial_norm_mul_earlier x k remainder a n Hx Hk0 Hk). lra.
Qed.

(* The remainders, each divided by its power of N, stay on one ellipse. So the terms of the
   quotient grow by at most h at each step, as they would for the double root of (u - k)^2. *)
Local Lemma quotient_bound Y M n : partial_norm x (F * Y) n <= M ->
  forall p q h, (0 <= h)%Z -> (N * p * p - C * p * q + N * q * q = N * h * h)%Z ->
  inject_Z N * ((m - a) * (m - a)) * partial_norm x (linear p q * Y) n <=
  M * (inject_Z (Z.abs p) * (m - a) + inject_Z h * a).
Proof using All.
  pose proof (norm_le_nonneg x k a Hk) as Ha.
  induction n as [|n IH]; intros HM p q h Hh Hellipse.
  - cbn [partial_norm] in *. rewrite Qmult_0_r. apply (Qmult_le_0_compat _ _ HM).
    rewrite Zle_Qle in Hh. pose proof (inject_abs_nonneg p) as Hp.
    change (inject_Z 0) with 0 in Hh. clear - Hh Hp Ha Ham. nra.
  - pose proof (division_step Y p q n) as Hstep.
    set (p' := (N * q - C * p)%Z) in *. set (q' := (- (N * p))%Z) in *.
    assert (Hh' : (0 <= N * h)%Z) by (clear - HN Hh; lia).
    assert (Hellipse' : (N * p' * p' - C * p' * q' + N * q' * q' = N * (N * h) * (N * h))%Z).
    { transitivity (N * N * (N * h * h))%Z; [rewrite <- Hellipse; unfold p', q' |]; ring. }
    pose proof (ellipse_sizes N C p' q' _ HN HC Hh' Hellipse') as Hsize. unfold q' in Hsize.
    rewrite Z.abs_opp, Z.abs_mul, (Z.abs_eq N), Zle_Qle, inject_Z_plus, !inject_Z_mult in Hsize
      by (clear - HN; lia).
    pose proof (partial_norm_monotone x (F * Y) n (S n) Hx (Nat.le_succ_diag_r n)) as Hshorter.
    specialize (IH (Qle_trans _ _ _ Hshorter HM) p' q' _ Hh' Hellipse').
    rewrite inject_Z_mult in IH.
    pose proof (Qle_trans _ _ _ (partial_norm_nonneg x _ _ Hx) HM) as HM0.
    assert (HN' : 0 < inject_Z N) by now rewrite <- (Zlt_Qlt 0).
    assert (Hremainder : (m - a) * (m - a) * partial_norm x (linear p' q' * Y) n <=
                         M * (inject_Z (Z.abs p) * (m - a) + inject_Z h * m)).
    { apply (Qmult_le_l _ _ _ HN').
      apply (Qmult_le_nonneg_l (M * (m - a))) in Hsize; [lra | clear - HM0 Ham; nra]. }
    assert (Hsquare : 0 <= (m - a) * (m - a)) by (clear - Ham; nra).
    apply (Qmult_le_nonneg_l _ _ _ Ha) in Hremainder.
    apply (Qmult_le_nonneg_l _ _ _ Hsquare) in Hstep.
    apply (Qmult_le_nonneg_l _ _ _ (inject_abs_nonneg p)), (Qmult_le_nonneg_l _ _ _ Hsquare) in HM.
    apply (Qmult_le_l _ _ m); [clear - Ha Ham | clear - Hremainder Hstep HM]; lra.
Qed.

Theorem bounded_below_quadratic : bounded_below x F (inject_Z N * ((m - a) * (m - a))).
Proof using All.
  intros Y n. pose proof (norm_le_nonneg x k a Hk) as Ha.
  pose proof (quotient_bound Y _ n (Qle_refl _) 1 0 1 Z.le_0_1 ltac:(ring)) as Hquotient.
  assert (Hlinear : linear 1 0 == u).
  { intros j. unfold linear. rewrite coef_add, !coef_const_mul. ring. }
  rewrite Hlinear in Hquotient. change (inject_Z (Z.abs 1)) with 1 in Hquotient.
  change (inject_Z 1) with 1 in Hquotient.
  assert (Hfactor : 0 <= inject_Z N * ((m - a) * (m - a))).
  { apply Qmult_le_0_compat; [rewrite <- (Zle_Qle 0); lia | clear - Ham; nra]. }
  pose proof (Qmult_le_nonneg_l _ _ _ Hfactor (Hu Y n)) as Hlower.
  apply (Qmult_le_l _ _ m); lra.
Qed.

End Quadratic.
