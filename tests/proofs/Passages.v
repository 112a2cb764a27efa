(* The first-passage series u of Section 18, from one occurrence to the next. They are counts,
   so they have no negative coefficient; and V = U + U V gives them in closed form. *)
From Litt Require Export Form.
From Litt Require Import Continuations.

Definition ends_with_either (A B x : word) : bool := ends_with x A || ends_with x B.

(* How many letters of y follow X until A or B next occurs; all of them, if neither does. *)
Fixpoint passage_time (A B X y : word) : nat :=
  match y with
  | [] => 0
  | c :: rest =>
      if ends_with_either A B (X ++ [c]) then 1 else S (passage_time A B (X ++ [c]) rest)
  end.

Lemma passage_time_sym A B y X : passage_time B A X y = passage_time A B X y.
Proof.
  revert X. induction y as [| c y IH]; intros X; [reflexivity |].
  cbn [passage_time]. unfold ends_with_either. now rewrite IH, orb_comm.
Qed.

Lemma passage_time_bounds A B y X : min 1 (length y) <= passage_time A B X y <= length y.
Proof.
  revert X. induction y as [| c y IH]; intros X; cbn [passage_time length]; [lia |].
  specialize (IH (X ++ [c])). destruct (ends_with_either A B (X ++ [c])); lia.
Qed.

Lemma passage_time_firstn A B y X i :
  passage_time A B X (firstn i y) = min i (passage_time A B X y).
Proof.
  revert X i. induction y as [| c y IH]; intros X [| i]; try reflexivity.
  cbn [firstn passage_time]. rewrite IH. destruct (ends_with_either A B (X ++ [c])); lia.
Qed.

Lemma before_passage_time A B y X i : 0 < i < passage_time A B X y ->
  ends_with_either A B (X ++ firstn i y) = false.
Proof.
  revert X i. induction y as [| c y IH]; intros X [| i]; cbn [firstn passage_time]; try lia.
  destruct (ends_with_either A B (X ++ [c])) eqn:Hfirst; intros Hi; [lia |].
  destruct i as [| i]; [exact Hfirst |].
  rewrite <- (IH (X ++ [c]) (S i)), <- app_assoc by lia. reflexivity.
Qed.

Lemma at_passage_time A B y X : ends_with_either A B (X ++ y) = true ->
  ends_with_either A B (X ++ firstn (passage_time A B X y) y) = true.
Proof.
  revert X. induction y as [| c y IH]; intros X Hend; [exact Hend |].
  cbn [passage_time]. destruct (ends_with_either A B (X ++ [c])) eqn:Hfirst; [exact Hfirst |].
  specialize (IH (X ++ [c])). rewrite <- !app_assoc in IH. exact (IH Hend).
Qed.

Lemma ends_with_either_member A B x Y :
  Y = A \/ Y = B -> ends_with x Y = true -> ends_with_either A B x = true.
Proof. intros [-> | ->] Hends; apply orb_true_iff; auto. Qed.

Definition is_passage (A B X Y y : word) : bool :=
  (0 <? length y) && (passage_time A B X y =? length y) && ends_with (X ++ y) Y.

(* The only prefix that can be a passage is the one that stops at the passage time. *)
Lemma is_passage_firstn A B X Y y i : Y = A \/ Y = B -> 1 <= length y -> i <= length y ->
  is_passage A B X Y (firstn i y) = (i =? passage_time A B X y) && ends_with (X ++ firstn i y) Y.
Proof.
  intros HY Hy Hi. pose proof (passage_time_bounds A B y X) as Hbounds.
  unfold is_passage. rewrite passage_time_firstn, firstn_length_le by exact Hi.
  destruct (ends_with (X ++ firstn i y) Y) eqn:Hends; [| now rewrite !andb_false_r].
  assert (Hlate : ~ 0 < i < passage_time A B X y).
  { intros Hearly%before_passage_time.
    now rewrite (ends_with_either_member A B _ Y) in Hearly. }
  f_equal. apply eq_true_iff_eq. rewrite andb_true_iff, Nat.ltb_lt, !Nat.eqb_eq. lia.
Qed.

(* The ways to go on from X until the next occurrence of A or B, if that is a Y. *)
Definition u (W : nat) (A B X Y : word) : series := gf W (fun y => Z.b2z (is_passage A B X Y y)).

Lemma u_nonneg W A B X Y : nonneg (u W A B X Y).
Proof. intros n. apply total_nonneg. intros y _. now destruct (is_passage A B X Y y). Qed.

Lemma u_0 W A B X Y : u W A B X Y 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma u_sym W A B X Y : u W B A X Y == u W A B X Y.
Proof. intros n. apply total_ext. intros y _. unfold is_passage. now rewrite passage_time_sym. Qed.

(* Each term of degree n gets the weight g n. *)
Definition weight_by_degree (g : nat -> Z) (P : series) := Series (fun n => g n * P n)%Z.

Lemma weight_by_degree_gf g W f :
  weight_by_degree g (gf W f) == gf W (fun y => g (length y) * f y)%Z.
Proof.
  intros n. cbn [weight_by_degree gf coef]. rewrite <- total_mul_l.
  apply total_ext. now intros y [-> _].
Qed.

(* A passage from X to M, continued to Y, is a continuation that meets M first. *)
Lemma passage_continued W A B g X M Y n : M = A \/ M = B -> not_inside M Y -> 1 <= n ->
  (weight_by_degree g (u W A B X M) * continuations W M Y)%S n =
  total W n (fun y => g (passage_time A B X y) * Z.b2z (ends_with (X ++ y) Y) *
                      Z.b2z (ends_with (X ++ firstn (passage_time A B X y) y) M))%Z.
Proof.
  intros HM Hinside Hn. unfold u, continuations. rewrite weight_by_degree_gf, gf_mul.
  apply total_ext. intros y [Hlength _].
  pose proof (passage_time_bounds A B y X) as [_ Htime].
  rewrite (sum_single _ (passage_time A B X y)); [| lia |].
  - rewrite is_passage_firstn, Nat.eqb_refl, firstn_length_le by (assumption || lia).
    destruct (ends_with (X ++ firstn _ y) M) eqn:Hends; cbn [andb Z.b2z]; [| ring].
    rewrite <- (forget_past M Y _ _ Hinside Hends), <- app_assoc, firstn_skipn. ring.
  - intros i Hi Hother%Nat.eqb_neq. rewrite is_passage_firstn, Hother by (assumption || lia).
    cbn [andb Z.b2z]. ring.
Qed.

Section Renewal.
Variables (W : nat) (A B : word).
Hypotheses (Hgame : is_game W A B) (Hreduced : reduced A B).

(* Every continuation that is not empty splits at its first occurrence of A or B. *)
Theorem first_passage_decomposition g X Y n : Y = A \/ Y = B -> 1 <= n ->
  (weight_by_degree g (u W A B X A) * continuations W A Y +
   weight_by_degree g (u W A B X B) * continuations W B Y)%S n =
  total W n (fun y => g (passage_time A B X y) * Z.b2z (ends_with (X ++ y) Y))%Z.
Proof using All.
  intros HY Hn.
  rewrite coef_add, !passage_continued by auto using (reduced_not_inside W A B).
  rewrite <- total_add. apply total_ext. intros y _.
  destruct (ends_with (X ++ y) Y) eqn:Hends; cbn [Z.b2z]; [| ring].
  apply (ends_with_either_member A B _ _ HY), at_passage_time in Hends.
  unfold ends_with_either in Hends. destruct (ends_with _ A) eqn:HA.
  - rewrite (reduced_exclusive W A B) by assumption. cbn [Z.b2z]. ring.
  - cbn [orb] in Hends. rewrite Hends. cbn [Z.b2z]. ring.
Qed.

(* V = U + U V, written as I + V = I + U (I + V). *)
Lemma renewal_equation X Y : Y = A \/ Y = B ->
  continuations W X Y == const (Z.b2z (ends_with X Y)) +
    (u W A B X A * continuations W A Y + u W A B X B * continuations W B Y).
Proof using All.
  intros HY [| n].
  - rewrite !coef_add, !coef_mul_0, !u_0, continuations_0. cbn [const coef]. ring.
  - assert (Hone : forall P, P == weight_by_degree (fun _ => 1%Z) P).
    { intros P i. symmetry. apply Z.mul_1_l. }
    rewrite coef_add, (Hone (u W A B X A)), (Hone (u W A B X B)).
    rewrite first_passage_decomposition, total_mul_l, Z.mul_1_l by (assumption || lia).
    reflexivity.
Qed.

Lemma renewal_self :
  (1 - u W A B A A) * continuations W A A - u W A B A B * continuations W B A == 1.
Proof using All.
  apply (by_multiple 1 _ _ _ _ (renewal_equation A A (or_introl eq_refl))).
  rewrite ends_with_self. change (const (Z.b2z true)) with one. ring.
Qed.

Lemma renewal_other :
  (1 - u W A B A A) * continuations W A B == u W A B A B * continuations W B B.
Proof using All.
  apply (by_multiple 1 _ _ _ _ (renewal_equation A B (or_intror eq_refl))).
  rewrite (reduced_not_suffix W) by assumption. cbn [Z.b2z]. rewrite const_0_zero. ring.
Qed.

(* So I - U is the inverse of I + V, and Cramer's rule gives its first row. *)
Lemma cramer_self : det_continuations W A B * (1 - u W A B A A) == continuations W B B.
Proof using All.
  apply (by_multiple (continuations W B B) _ _ _ _ renewal_self).
  apply (by_multiple (- continuations W B A) _ _ _ _ renewal_other).
  unfold det_continuations. ring.
Qed.

Lemma cramer_other : det_continuations W A B * u W A B A B == continuations W A B.
Proof using All.
  apply (by_multiple (continuations W A B) _ _ _ _ renewal_self).
  apply (by_multiple (- continuations W A A) _ _ _ _ renewal_other).
  unfold det_continuations. ring.
Qed.

Lemma passage_self : Lambda W A B * u W A B A A == beta W A B.
Proof using All.
  transitivity (Lambda W A B - L W * continuations W B B)%S.
  - rewrite <- cramer_self, Lambda_determinant by assumption. ring.
  - rewrite continuations_self by apply Hgame.
    apply (by_multiple (- w B) _ _ _ _ (mul_inv _ (L_0 W))). unfold Lambda, beta, e. ring.
Qed.

Lemma passage_other : Lambda W A B * u W A B A B == L W * K A B + w B.
Proof using All.
  transitivity (L W * continuations W A B)%S.
  - rewrite <- cramer_other, Lambda_determinant by assumption. ring.
  - rewrite continuations_other by assumption.
    apply (by_multiple (w B) _ _ _ _ (mul_inv _ (L_0 W))). ring.
Qed.
End Renewal.

Section Pair.
Variables (W : nat) (A B : word).
Hypotheses (Hgame : is_game W A B) (Hreduced : reduced A B).

Theorem u_AA : Lambda W A B * u W A B A A == beta W A B.
Proof using All. now apply passage_self. Qed.

Theorem u_BB : Lambda W A B * u W A B B B == beta W B A.
Proof using All.
  rewrite Lambda_sym, u_sym. apply passage_self; auto using is_game_sym, reduced_sym.
Qed.

Theorem u_AB : Lambda W A B * u W A B A B == L W * K A B + w B.
Proof using All. now apply passage_other. Qed.

Theorem u_BA : Lambda W A B * u W A B B A == L W * K B A + w A.
Proof using All.
  rewrite Lambda_sym, u_sym. apply passage_other; auto using is_game_sym, reduced_sym.
Qed.
End Pair.
