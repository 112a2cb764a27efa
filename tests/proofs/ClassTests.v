(* The conditions of Lemmas 20 and 21, and that of the small games of (27.7), as finite tests of a
   class. Every pair in a class that passes one of them has slack. *)
From Litt Require Export ClassPolynomials.
From Litt Require Import Certificate SlackTests.
Local Open Scope lazy_bool_scope.

(* The most Graeffe steps that a certificate may have. *)
Definition steps : nat := 5.

(** More operations on polynomials. *)

Definition poly_equal (P Q : poly) : bool := if trim (P - Q)%poly then true else false.

Lemma poly_equal_sound P Q : poly_equal P Q = true -> series_of P == series_of Q.
Proof.
  unfold poly_equal. pose proof (series_of_trim (P - Q)%poly) as Htrim.
  destruct (trim _); [intros _ | discriminate]. rewrite series_of_nil, series_of_sub in Htrim.
  apply (by_multiple (- (1)) _ _ _ _ Htrim). ring.
Qed.

(* (1 - z) P *)
Definition difference (P : poly) : poly := (P - (0%Z :: P))%poly.

Lemma series_of_difference P : series_of (difference P) == (1 - z) * series_of P.
Proof. unfold difference. rewrite series_of_sub, series_of_cons_0. ring. Qed.

Lemma series_of_abs P R : series_of P == R -> series_of (map Z.abs P) == abs R.
Proof. intros HP n. now rewrite coef_series_of_map, (HP n). Qed.

Fixpoint poly_theta (P : poly) : poly :=
  match P with [] => [] | _ :: P' => 0%Z :: (P' + poly_theta P')%poly end.

Lemma series_of_theta P : series_of (poly_theta P) == theta (series_of P).
Proof.
  induction P as [|a P IH]; intros [|n]; try reflexivity.
  change (series_of (P + poly_theta P)%poly n = Z.of_nat (S n) * series_of P n)%Z.
  rewrite (series_of_add _ _ n), coef_add, (IH n). cbn [coef theta]. lia.
Qed.

(** The first test: Lemma 20. *)

Definition has_nonneg_power_sums (P : poly) : bool := certified steps P [- poly_theta P]%poly.

Lemma has_nonneg_power_sums_sound P :
  has_nonneg_power_sums P = true -> nonneg (power_sums (series_of P)).
Proof.
  intros Htest. unfold power_sums. rewrite <- series_of_theta, <- series_of_opp.
  apply (certified_sound _ _ _ _ Htest), in_eq.
Qed.

Definition class_Lambda_B (W : nat) (c : class) : poly :=
  (poly_L W * (1 + class_KBB c) + class_w c)%poly.

Lemma series_of_Lambda_B W A B : length A = length B ->
  series_of (class_Lambda_B W (class_of A B)) == Lambda_B W B.
Proof.
  intros Hlength. unfold class_Lambda_B. autorewrite with series_of.
  rewrite series_of_L, series_of_KBB, series_of_w. unfold w. now rewrite Hlength.
Qed.

(* No power sum of Lambda_B is negative, so it is often enough to look at R_bar alone. *)
Definition power_sums_test (W : nat) (c : class) : bool :=
  has_nonneg_power_sums (class_R_bar W c) |||
  has_nonneg_power_sums (trim (class_Lambda_B W c * class_R_bar W c)%poly).

Lemma power_sums_test_sound W A B p : unfair W A B p ->
  power_sums_test W (class_of A B) = true ->
  nonneg (power_sums (R_bar W A B) + power_sums (Lambda_B W B)).
Proof.
  intros H [Halone | Hproduct]%orb_prop.
  - apply has_nonneg_power_sums_sound in Halone. rewrite (series_of_R_bar H) in Halone.
    exact (nonneg_add _ _ Halone (Lambda_B_power_sums W A B p H)).
  - assert (Hconstant : Lambda_B W B 0 = 1%Z).
    { destruct (unfair_game _ _ _ _ H) as (_ & _ & HB). unfold Lambda_B.
      now rewrite coef_add, coef_mul_0, L_0, (w_0 W B HB). }
    apply has_nonneg_power_sums_sound in Hproduct.
    rewrite series_of_trim, series_of_mul, product_commutes, (series_of_R_bar H),
      (series_of_Lambda_B W A B (unfair_length _ _ _ _ H)) in Hproduct.
    now rewrite <- (power_sums_mul _ _ (R_bar_0 H) Hconstant).
Qed.

Definition first_test (W : nat) (c : class) : bool :=
  power_sums_test W c &&&
  certified steps (class_Lambda W c)
    [difference (class_Xi c - poly_scale 2 (map Z.abs (class_e c)))%poly].

Theorem first_test_sound W A B p : unfair W A B p ->
  first_test W (class_of A B) = true -> has_slack W A B.
Proof.
  intros H [Hsums Hcertified]%andb_prop.
  apply (slack_by_first_test W A B p H (power_sums_test_sound W A B p H Hsums)).
  pose proof (certified_sound _ _ _ _ Hcertified (in_eq _ _)) as Hsettled.
  rewrite series_of_difference, series_of_sub, series_of_scale, const_2, series_of_Xi,
    (series_of_abs _ _ (series_of_e H)), (series_of_Lambda W A B (unfair_length _ _ _ _ H))
    in Hsettled.
  exact Hsettled.
Qed.

(** The second test: Lemma 21. *)

(* The inequalities (27.5). *)
Definition quotients_test (W : nat) (c : class) : bool :=
  certified steps (class_alpha_bar W c)
    [poly_L W * class_K1 c + class_w c; poly_L W * class_K2 c + class_w c]%poly.

Lemma quotients_test_sound W A B : length A = length B ->
  quotients_test W (class_of A B) = true -> has_nonneg_quotients W A B.
Proof.
  intros Hlength Htest.
  pose proof (certified_sound _ _ _ _ Htest (in_eq _ _)) as H1.
  pose proof (certified_sound _ _ _ _ Htest (in_cons _ _ _ (in_eq _ _))) as H2.
  rewrite series_of_alpha_bar, series_of_add, series_of_mul, series_of_L, series_of_w in H1, H2.
  destruct (series_of_cross A B Hlength) as [[HK1 HK2] | [HK1 HK2]];
    rewrite HK1 in H1; rewrite HK2 in H2; now split.
Qed.

(* For Theta^I = E/D and Theta^II = N/(D alpha_bar), whether Theta^II and
   (1 - z)(Theta^I + Theta^II) - 1 have certificates. *)
Definition parts_test (alpha_bar D E N : poly) : bool :=
  let Q := (alpha_bar * D)%poly in
  certified steps Q [N; difference (alpha_bar * E + N) - Q]%poly.

Lemma parts_test_sound W A B p a D E N (common : series) : unfair W A B p ->
  has_nonneg_quotients W A B -> series_of a == alpha_bar W A B ->
  beta W A B == common * series_of D -> e A B == common * series_of E ->
  Xi A B * w A * Psi A B == common * series_of N ->
  parts_test a D E N = true -> has_slack W A B.
Proof.
  intros H Hquotients Ha HD HE HN Htest. set (Q := series_of (a * D)%poly).
  pose proof (mul_inv Q (certified_denominator _ _ _ Htest)) as Hinverse.
  assert (HQ : Q == series_of a * series_of D) by apply series_of_mul.
  apply (slack_by_second_test W A B p (series_of a * series_of E * inv Q) (series_of N * inv Q)
           H Hquotients).
  - rewrite HD, HE. apply (less_multiple (common * series_of E) Hinverse).
    generalize (inv Q). intros X. rewrite HQ. ring.
  - rewrite HD, HN, <- Ha. apply (less_multiple (common * series_of N) Hinverse).
    generalize (inv Q). intros X. rewrite HQ. ring.
  - exact (certified_sound _ _ _ _ Htest (in_eq _ _)).
  - pose proof (certified_sound _ _ _ _ Htest (in_cons _ _ _ (in_eq _ _))) as Hsum.
    assert (Hones : nonneg (inv (1 - z))).
    { now apply above_one_nonneg, geometric_above_one, nonneg_z. }
    refine (nonneg_equal _ _ _ (nonneg_mul _ _ Hsum Hones)).
    rewrite series_of_sub, series_of_difference, series_of_add. fold Q. rewrite series_of_mul.
    apply (less_multiple (inv (1 - z)) Hinverse).
    apply (by_multiple (- (series_of a * series_of E + series_of N) * inv Q) _ _ _ _
             (mul_inv (1 - z) eq_refl)).
    ring.
Qed.

(* The last term of (27.4), without G. *)
Definition class_numerator (c : class) : poly := (class_w c * class_Xi c * class_Psi c)%poly.

Lemma series_of_numerator A B : length A = length B ->
  series_of (class_numerator (class_of A B)) == Xi A B * w A * Psi A B.
Proof.
  intros Hlength. unfold class_numerator.
  rewrite !series_of_mul, series_of_w, series_of_Xi, (series_of_Psi A B Hlength). ring.
Qed.

(* P/z^2, if that is a polynomial. *)
Definition over_z_squared (P : poly) : option poly :=
  match P with 0 :: 0 :: P' => Some P' | _ => None end%Z.

Lemma over_z_squared_sound P P' :
  over_z_squared P = Some P' -> series_of P == z * z * series_of P'.
Proof.
  destruct P as [|[] [|[] P]]; try discriminate.
  intros [= ->]. rewrite !series_of_cons_0. ring.
Qed.

Definition second_test (W : nat) (c : class) : bool :=
  match over_z_squared (class_beta W c), over_z_squared (class_e c),
        over_z_squared (class_numerator c) with
  | Some D, Some E, Some N => quotients_test W c &&& parts_test (class_alpha_bar W c) D E N
  | _, _, _ => false
  end.

Theorem second_test_sound W A B p : unfair W A B p ->
  second_test W (class_of A B) = true -> has_slack W A B.
Proof.
  intros H. pose proof (unfair_length _ _ _ _ H) as Hlength. unfold second_test.
  destruct (over_z_squared (class_beta _ _)) as [D |] eqn:HD; [| discriminate].
  destruct (over_z_squared (class_e _)) as [E |] eqn:HE; [| discriminate].
  destruct (over_z_squared (class_numerator _)) as [N |] eqn:HN; [| discriminate].
  intros [Hquotients%(quotients_test_sound W A B Hlength) Hparts]%andb_prop.
  apply over_z_squared_sound in HD, HE, HN.
  rewrite (series_of_beta H) in HD. rewrite (series_of_e H) in HE.
  rewrite (series_of_numerator A B Hlength) in HN.
  exact (parts_test_sound _ _ _ _ _ _ _ _ _ H Hquotients (series_of_alpha_bar W A B)
           HD HE HN Hparts).
Qed.

(** The small games. *)

Definition is_small_game (W : nat) (c : class) : bool :=
  poly_equal (class_beta W c) (difference (class_e c)) &&&
  poly_equal ((0%Z :: 1 + (0%Z :: 1)) * class_beta W c)%poly (class_numerator c).

Theorem is_small_game_sound W A B p : unfair W A B p ->
  is_small_game W (class_of A B) = true -> has_slack W A B.
Proof.
  intros H [Hfirst%poly_equal_sound Hsecond%poly_equal_sound]%andb_prop.
  apply (slack_of_small_game W A B p H).
  - now rewrite series_of_difference, (series_of_beta H), (series_of_e H) in Hfirst.
  - rewrite <- (series_of_numerator A B (unfair_length _ _ _ _ H)), <- Hsecond.
    autorewrite with series_of. rewrite (series_of_beta H). ring.
Qed.
