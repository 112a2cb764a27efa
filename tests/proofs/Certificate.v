(* A finite test that a rational series P/Q has no negative coefficient: the certificates of
   Section 20, with their Graeffe steps.

   Lemma 8 is used in a sharper form, which keeps the signs of the coefficients of Q. Let r >= 0.
   That a polynomial over 1 - r z has no negative coefficient is seen by Horner's rule. If
   Q/(1 - r z) has no positive coefficient after the first, then (1 - r z)/Q has no negative one.
   So it is enough to divide P by Q, term by term, until the remainder passes Horner's test. *)
From Litt Require Export Polynomials Order.

Local Notation geometric r := (inv (1 - const r * z)).

(** Horner's rule. *)

(* Whether (c + P)/(1 - r z) has no negative coefficient. *)
Fixpoint horner (r c : Z) (P : poly) : bool :=
  match P with
  | [] => 0 <=? c
  | a :: P' => let h := c + a in if 0 <=? h then horner r (r * h) P' else false
  end%Z.

Lemma mul_geometric r : (1 - const r * z) * geometric r == 1.
Proof. apply mul_inv. now rewrite coef_sub, coef_const_mul, Z.mul_0_r. Qed.

Lemma horner_sound r c P : (0 <= r)%Z -> horner r c P = true ->
  nonneg ((const c + series_of P) * geometric r).
Proof.
  intros Hr. revert c. induction P as [|a P IH]; intros c Htest; cbn [horner] in Htest.
  - apply Z.leb_le in Htest. rewrite series_of_nil. apply nonneg_mul; [auto with nonneg |].
    intros n. rewrite coef_geometric. now apply Z.pow_nonneg.
  - destruct (Z.leb_spec 0 (c + a)) as [Hfirst |]; [| discriminate].
    apply IH in Htest.
    apply (nonneg_equal (const (c + a) + z * ((const (r * (c + a)) + series_of P) * geometric r))).
    + rewrite series_of_cons, const_mul, const_add.
      apply (by_multiple (const c + const a) _ _ _ _ (mul_geometric r)). ring.
    + auto with nonneg.
Qed.

(** Lemma 8, for the denominator 1 - z N. *)

(* Long division, for at most t terms. None may be negative, and a remainder must pass. *)
Fixpoint divide (t : nat) (r : Z) (N P : poly) : bool :=
  if horner r 0 P then true else
  match t, P with
  | S t', x :: P' => if (0 <=? x)%Z then divide t' r N (P' + poly_scale x N)%poly else false
  | _, _ => false
  end.

Section Division.
Variables (r : Z) (N : poly).
Hypotheses (Hr : (0 <= r)%Z) (HN : horner r (- r) N = true).
Let Q := (1 - z * series_of N)%S.

Lemma denominator_0 : Q 0 = 1%Z.
Proof. unfold Q. now rewrite coef_sub, coef_z_mul_0. Qed.

(* Q/(1 - r z) = 1 - nu, where nu = z (N - r)/(1 - r z) has no negative coefficient. *)
Lemma remainder_nonneg P : horner r 0 P = true -> nonneg (series_of P * inv Q).
Proof.
  intros HP. apply (horner_sound _ _ _ Hr) in HP, HN.
  set (nu := (z * ((const (- r) + series_of N) * geometric r))%S).
  assert (Hnu : nu 0 = 0%Z) by apply coef_z_mul_0.
  assert (Hfactor : Q * geometric r == 1 - nu).
  { assert (Hopp : const (- r) == - const r) by (intros [|n]; reflexivity).
    unfold Q, nu. rewrite Hopp. apply (by_multiple 1 _ _ _ _ (mul_geometric r)). ring. }
  assert (Hzero : const 0 == 0) by (intros [|n]; reflexivity).
  rewrite (div_unique _ Q ((const 0 + series_of P) * geometric r * inv (1 - nu)) denominator_0).
  - apply (nonneg_mul _ _ HP), above_one_nonneg, (geometric_above_one _ Hnu).
    apply (nonneg_mul _ _ nonneg_z HN).
  - transitivity (series_of P * (Q * geometric r * inv (1 - nu)))%S; [rewrite Hzero; ring |].
    rewrite Hfactor, mul_inv; [ring |]. now rewrite coef_sub, Hnu.
Qed.

Lemma divide_sound t P : divide t r N P = true -> nonneg (series_of P * inv Q).
Proof.
  revert P. induction t as [|t IH]; intros P Htest; cbn [divide] in Htest.
  { apply remainder_nonneg. now destruct (horner r 0 P). }
  destruct (horner r 0 P) eqn:HP; [now apply remainder_nonneg |].
  destruct P as [|x P]; [discriminate |].
  destruct (Z.leb_spec 0 x) as [Hx |]; [| discriminate].
  apply IH in Htest.
  apply (nonneg_equal (const x + z * (series_of (P + poly_scale x N)%poly * inv Q))).
  - rewrite series_of_cons, series_of_add, series_of_scale.
    apply (by_multiple (const x) _ _ _ _ (mul_inv Q denominator_0)). unfold Q. ring.
  - auto with nonneg.
Qed.
End Division.

(* The r that is tried: half of -Q_1, and at least 1 if -Q_1 is positive. *)
Definition rate (N : poly) : Z :=
  (let s := hd 0 N in if 0 <? s then Z.max 1 (Z.div2 s) else 0)%Z.

Lemma rate_nonneg N : (0 <= rate N)%Z.
Proof. unfold rate. destruct (0 <? hd 0 N)%Z; lia. Qed.

(* The numerators that the lemma does not settle. The denominator is tested first, and once. *)
Definition unsettled (Q : poly) (Ps : list poly) : list poly :=
  let N := (- tl Q)%poly in
  let r := rate N in
  if horner r (- r) N then filter (fun P => negb (divide (length P + length Q) r N P)) Ps else Ps.

Lemma nonneg_or_unsettled Q Ps P : series_of Q 0 = 1%Z -> In P Ps ->
  nonneg (series_of P * inv (series_of Q)) \/ In P (unsettled Q Ps).
Proof.
  intros HQ HP. unfold unsettled. set (N := (- tl Q)%poly).
  destruct (horner _ _ N) eqn:HN; [| now right].
  destruct (divide (length P + length Q) (rate N) N P) eqn:Htest.
  - left. assert (series_of Q == 1 - z * series_of N) as ->.
    { destruct Q as [|a Q]; [discriminate |]. cbn in HQ. subst a N. cbn [tl].
      rewrite series_of_cons, series_of_opp. fold one. ring. }
    exact (divide_sound _ _ (rate_nonneg N) HN _ _ Htest).
  - right. apply filter_In. now rewrite Htest.
Qed.

(** A Graeffe step. The halves of X are X_0 and X_1, where X = X_0(z^2) + z X_1(z^2). *)

Definition even_half (X : series) := Series (fun n => X (n * 2)).
Definition odd_half (X : series) := Series (fun n => X (S (n * 2))).

Fixpoint evens (P : poly) : poly := match P with [] => [] | a :: P' => a :: odds P' end
with odds (P : poly) : poly := match P with [] => [] | _ :: P' => evens P' end.

Lemma halves_equal X Y : X == Y -> even_half X == even_half Y /\ odd_half X == odd_half Y.
Proof. intros H. split; intros n; apply H. Qed.

Lemma halves_nonneg X : nonneg (even_half X) -> nonneg (odd_half X) -> nonneg X.
Proof.
  intros Heven Hodd n. destruct (Nat.Even_or_Odd n) as [[m ->] | [m ->]]; rewrite Nat.mul_comm.
  - apply Heven.
  - rewrite Nat.add_1_r. apply Hodd.
Qed.

Lemma halves_series_of P :
  even_half (series_of P) == series_of (evens P) /\ odd_half (series_of P) == series_of (odds P).
Proof.
  induction P as [|a P [IHeven IHodd]]; split; try (intros [|n]; reflexivity).
  - intros [|n]; [reflexivity | apply IHodd].
  - exact IHeven.
Qed.

Lemma halves_linear a X Y :
  even_half (const a * X + z * Y) == const a * even_half X + z * odd_half Y /\
  odd_half (const a * X + z * Y) == const a * odd_half X + even_half Y.
Proof.
  split; intros n; cbn [even_half odd_half coef]; rewrite !coef_add, !coef_const_mul.
  - destruct n as [|n]; cbn [Nat.mul Nat.add]; now rewrite ?coef_z_mul_0, ?coef_z_mul_S.
  - now rewrite coef_z_mul_S.
Qed.

Lemma halves_mul Q X :
  even_half (series_of Q * X) ==
    series_of (evens Q) * even_half X + z * series_of (odds Q) * odd_half X /\
  odd_half (series_of Q * X) ==
    series_of (evens Q) * odd_half X + series_of (odds Q) * even_half X.
Proof.
  induction Q as [|a Q [IHeven IHodd]]; cbn [evens odds].
  - destruct (halves_equal (series_of [] * X) 0) as [-> ->]; [rewrite series_of_nil; ring |].
    change (even_half 0) with zero. change (odd_half 0) with zero.
    rewrite series_of_nil. split; ring.
  - destruct (halves_equal (series_of (a :: Q) * X) (const a * X + z * (series_of Q * X)))
      as [-> ->]; [rewrite series_of_cons; ring |].
    destruct (halves_linear a X (series_of Q * X)) as [-> ->].
    rewrite IHeven, IHodd, series_of_cons. split; ring.
Qed.

(* The halves of P(z) Q(-z). *)
Definition graeffe_even (Q P : poly) : poly :=
  trim (evens Q * evens P - (0%Z :: odds Q * odds P))%poly.
Definition graeffe_odd (Q P : poly) : poly := trim (evens Q * odds P - odds Q * evens P)%poly.

(* The halves of P/Q are those of P(z) Q(-z), over the even half of Q(z) Q(-z). *)
Lemma graeffe_step P Q : series_of Q 0 = 1%Z ->
  let Q' := series_of (graeffe_even Q Q) in Q' 0 = 1%Z ->
  nonneg (series_of (graeffe_even Q P) * inv Q') ->
  nonneg (series_of (graeffe_odd Q P) * inv Q') -> nonneg (series_of P * inv (series_of Q)).
Proof.
  intros HQ Q' HQ'. set (X := (series_of P * inv (series_of Q))%S).
  assert (HX : series_of P == series_of Q * X).
  { symmetry. apply (by_multiple (series_of P) _ _ _ _ (mul_inv _ HQ)). unfold X. ring. }
  destruct (halves_equal _ _ HX) as [Heven Hodd].
  rewrite (proj1 (halves_series_of P)), (proj1 (halves_mul Q X)) in Heven.
  rewrite (proj2 (halves_series_of P)), (proj2 (halves_mul Q X)) in Hodd.
  rewrite (div_unique (series_of (graeffe_even Q P)) Q' (even_half X) HQ'),
    (div_unique (series_of (graeffe_odd Q P)) Q' (odd_half X) HQ').
  - apply halves_nonneg.
  - unfold Q', graeffe_even, graeffe_odd. autorewrite with series_of. rewrite Heven, Hodd. ring.
  - unfold Q', graeffe_even. autorewrite with series_of. rewrite Heven, Hodd. ring.
Qed.

(** Certificates. *)

(* Whether P/Q has a certificate with at most h Graeffe steps, for every P in the list. All the
   branches of a step share one denominator. Its constant term must be 1. *)
Fixpoint certified (h : nat) (Q : poly) (Ps : list poly) : bool :=
  if (nth 0 Q 0 =? 1)%Z then
    match unsettled Q Ps, h with
    | [], _ => true
    | _, O => false
    | rest, S h' =>
        certified h' (graeffe_even Q Q) (map (graeffe_even Q) rest ++ map (graeffe_odd Q) rest)
    end
  else false.

Lemma certified_denominator h Q Ps : certified h Q Ps = true -> series_of Q 0 = 1%Z.
Proof. destruct h; cbn [certified]; now destruct (Z.eqb_spec (nth 0 Q 0%Z) 1). Qed.

Theorem certified_sound h Q Ps P : certified h Q Ps = true -> In P Ps ->
  nonneg (series_of P * inv (series_of Q)).
Proof.
  revert Q Ps P. induction h as [|h IH]; intros Q Ps P Htest HP.
  all: pose proof (certified_denominator _ _ _ Htest) as HQ.
  all: destruct (nonneg_or_unsettled Q Ps P HQ HP) as [Hdone | Hrest]; [exact Hdone |].
  all: cbn [certified] in Htest; destruct (nth 0 Q 0 =? 1)%Z; [| discriminate].
  all: destruct (unsettled Q Ps) as [|R rest]; [contradiction |].
  - discriminate.
  - apply (graeffe_step P Q HQ (certified_denominator _ _ _ Htest)).
    + apply (IH _ _ _ Htest), in_or_app. left. now apply in_map.
    + apply (IH _ _ _ Htest), in_or_app. right. now apply in_map.
Qed.
