(* Lemma 6 (i), for any reduced pair: the power sums of Lambda count the cyclic words that avoid
   both words. The determinant of I - U is L / Lambda, and its power sums are the coefficients of
   the trace of (theta U) (I + V). By Kac's lemma these count the other cyclic words. *)
From Litt Require Export Form Circle.
From Litt Require Import Continuations Passages Rotations.

Definition either_at_root (A B y : word) : bool := ends_at_root A y || ends_at_root B y.

Lemma avoiding_at_every_root W A B n : 1 <= n ->
  avoiding W A B n = total W n (fun y => Z.b2z (fails_for (either_at_root A B) n y)).
Proof.
  intros Hn. unfold avoiding. rewrite count_total. apply total_ext. intros y [<- _].
  f_equal. apply eq_true_iff_eq. unfold either_at_root.
  rewrite fails_for_spec, negb_true_iff, <- not_true_iff_false, orb_true_iff.
  rewrite !occurs_around_rotate by exact Hn. split.
  - intros Hnone i Hi. apply not_true_is_false. intros [HA | HB]%orb_true_iff; eauto 6.
  - intros Hall [(i & Hi & Hroot) | (i & Hi & Hroot)];
      apply Hall, orb_false_iff in Hi as [HA HB]; congruence.
Qed.

Section Pair.
Variables (W : nat) (A B : word).
Hypotheses (Hgame : is_game W A B) (Hreduced : reduced A B).

Local Notation U := (u W A B).

(* The determinant of I - U, and the trace of (theta U) (I + V). *)
Definition det_passages : series := (1 - U A A) * (1 - U B B) - U A B * U B A.
Definition trace_passages : series :=
  (theta (U A A) * continuations W A A + theta (U A B) * continuations W B A) +
  (theta (U B A) * continuations W A B + theta (U B B) * continuations W B B).

Lemma det_passages_0 : det_passages 0 = 1%Z.
Proof. reflexivity. Qed.

Lemma det_passages_inverse : det_passages * det_continuations W A B == 1.
Proof using All.
  rewrite <- (renewal_self W A B Hgame Hreduced).
  rewrite <- (cramer_self W B A), <- (cramer_other W B A) by auto using is_game_sym, reduced_sym.
  rewrite (det_continuations_sym W A B), !(u_sym W A B). unfold det_passages. ring.
Qed.

Lemma L_Lambda_det_passages : L W == Lambda W A B * det_passages.
Proof using All.
  rewrite Lambda_determinant by assumption.
  apply (by_multiple (- L W) _ _ _ _ det_passages_inverse). ring.
Qed.

(* Jacobi's formula for the derivative of a determinant. *)
Lemma power_sums_det_passages : power_sums det_passages == trace_passages.
Proof using All.
  apply div_unique; [exact det_passages_0 |]. unfold trace_passages.
  rewrite <- (cramer_self W A B), <- (cramer_other W A B) by assumption.
  rewrite <- (cramer_self W B A), <- (cramer_other W B A) by auto using is_game_sym, reduced_sym.
  rewrite (det_continuations_sym W A B).
  apply (by_multiple (- theta det_passages) _ _ _ _ det_passages_inverse).
  rewrite !(u_sym W A B). unfold det_passages.
  rewrite theta_sub, !theta_mul, !theta_sub, theta_one. ring.
Qed.

Lemma return_time_passage_time X y : X = A \/ X = B -> 1 <= length y -> ends_at_root X y = true ->
  return_time (either_at_root A B) (length y) y = Z.of_nat (passage_time A B X y).
Proof using All.
  intros HX Hy Hroot. pose proof (passage_time_bounds A B y X) as Hbounds.
  assert (Hread : forall i, i <= length y ->
    either_at_root A B (rotate i y) = ends_with_either A B (X ++ firstn i y)).
  { intros i Hi. unfold either_at_root.
    now rewrite !(ends_at_root_rotate X) by auto using (reduced_not_inside W A B). }
  apply return_time_first.
  - lia.
  - rewrite Hread by lia. now apply at_passage_time, (ends_with_either_member A B _ X).
  - intros i Hi. rewrite Hread by lia. now apply before_passage_time.
Qed.

Lemma one_at_root y : 1 <= length y -> ends_at_root A y = true -> ends_at_root B y = false.
Proof using All.
  intros Hy Hroot. change y with (rotate 0 y).
  rewrite (ends_at_root_rotate A) by auto using (reduced_not_inside W A B), Nat.le_0_l.
  cbn [firstn]. rewrite app_nil_r. now apply (reduced_not_suffix W).
Qed.

(* The trace weights a cyclic word with an occurrence at its root by the distance to the next. *)
Lemma trace_return_times n : 1 <= n -> trace_passages n =
  total W n (fun y => Z.b2z (either_at_root A B y) * return_time (either_at_root A B) n y)%Z.
Proof using All.
  intros Hn. unfold trace_passages. change theta with (weight_by_degree Z.of_nat).
  rewrite coef_add, !first_passage_decomposition, <- total_add by auto.
  apply total_ext. intros y [<- _]. fold (ends_at_root A y) (ends_at_root B y).
  unfold either_at_root at 1. destruct (ends_at_root A y) eqn:HA.
  - rewrite one_at_root, (return_time_passage_time A) by auto. cbn [orb Z.b2z]. ring.
  - destruct (ends_at_root B y) eqn:HB; cbn [orb Z.b2z]; [| ring].
    rewrite (return_time_passage_time B) by auto. ring.
Qed.
End Pair.

Theorem power_sums_Lambda W A B n : is_game W A B -> reduced A B -> 1 <= n ->
  power_sums (Lambda W A B) n = avoiding W A B n.
Proof.
  intros Hgame Hreduced Hn.
  assert (Hsplit : power_sums (L W) == power_sums (Lambda W A B) + trace_passages W A B).
  { rewrite (L_Lambda_det_passages W A B), <- power_sums_det_passages by assumption.
    apply power_sums_mul; [now apply Lambda_0 | apply det_passages_0]. }
  specialize (Hsplit n). unfold L in Hsplit.
  rewrite power_sums_linear, coef_add, trace_return_times, kac in Hsplit by assumption.
  rewrite avoiding_at_every_root by exact Hn. lia.
Qed.

Corollary over_Lambda_above_one W A B (P : series) : is_game W A B -> reduced A B ->
  P 0 = 1%Z -> (forall n, 1 <= n -> (power_sums P n <= avoiding W A B n)%Z) ->
  P * inv (Lambda W A B) >>= 1.
Proof.
  intros Hgame Hreduced HP Hsums. apply quotient_above_one; [exact HP | now apply Lambda_0 |].
  intros n Hn. rewrite power_sums_Lambda; auto.
Qed.
