(* The ways to go on from a word X so as to end with a word Y. For a reduced pair their series
   make up the matrix I + V of Section 18, whose determinant is Lambda / L. *)
From Litt Require Export Form.

Lemma ends_with_app s x Y : ends_with x Y = true -> ends_with (s ++ x) Y = true.
Proof.
  rewrite !ends_with_spec. intros [t ->]. exists (s ++ t). apply app_assoc.
Qed.

Lemma ends_with_long s x Y : length Y <= length x -> ends_with (s ++ x) Y = ends_with x Y.
Proof.
  intros Hlong. unfold ends_with. rewrite skipn_app, app_length, skipn_all2 by lia.
  cbn [app]. do 2 f_equal. lia.
Qed.

Lemma ends_with_one_length x Y : length x = length Y -> ends_with x Y = same x Y.
Proof. intros Hlength. unfold ends_with. now rewrite Hlength, Nat.sub_diag. Qed.

Lemma ends_with_self X : ends_with X X = true.
Proof. apply ends_with_spec. now exists []. Qed.

Lemma ends_with_cancel x Y t : ends_with (x ++ t) (Y ++ t) = ends_with x Y.
Proof.
  apply eq_true_iff_eq. rewrite !ends_with_spec. split; intros [s Hs]; exists s.
  - rewrite app_assoc in Hs. now apply app_inv_tail in Hs.
  - now rewrite Hs, app_assoc.
Qed.

(* X is no proper factor of Y. *)
Definition not_inside (X Y : word) : Prop := forall s t, Y = s ++ X ++ t -> s = [] /\ t = [].

Lemma not_inside_self X : not_inside X X.
Proof.
  intros s t HX. apply (f_equal (@length nat)) in HX. rewrite !app_length in HX.
  split; apply length_zero_iff_nil; lia.
Qed.

Lemma reduced_not_inside W A B X Y : is_game W A B -> reduced A B ->
  X = A \/ X = B -> Y = A \/ Y = B -> not_inside X Y.
Proof.
  intros (_ & [HA _] & [HB _]) [HAB HBA] [-> | ->] [-> | ->]; try apply not_inside_self.
  - intros s t Hfactor. now apply (points_zero A B HA) in Hfactor.
  - intros s t Hfactor. now apply (points_zero B A HB) in Hfactor.
Qed.

Lemma reduced_not_suffix W A B : is_game W A B -> reduced A B -> ends_with A B = false.
Proof.
  intros (_ & _ & [HB _]) [_ HBA]. apply not_true_is_false. rewrite ends_with_spec.
  intros [s Hs]. apply (proj1 (points_zero B A HB) HBA s []). now rewrite app_nil_r.
Qed.

(* What follows an occurrence of X does not depend on what precedes it. *)
Lemma forget_past X Y x y : not_inside X Y -> ends_with x X = true ->
  ends_with (x ++ y) Y = ends_with (X ++ y) Y.
Proof.
  intros Hinside Hx. apply ends_with_spec in Hx as [s ->]. rewrite <- app_assoc.
  apply eq_true_iff_eq. split; [| apply ends_with_app].
  rewrite !ends_with_spec. intros [t Ht].
  apply app_eq_app in Ht as [r [[_ HY] | [_ HXy]]].
  - destruct (Hinside r y HY) as [-> _]. now exists [].
  - now exists r.
Qed.

Lemma reduced_exclusive W A B x : is_game W A B -> reduced A B ->
  ends_with x A = true -> ends_with x B = false.
Proof.
  intros Hgame Hreduced Hx. rewrite <- (app_nil_r x), (forget_past A), app_nil_r.
  - now apply (reduced_not_suffix W).
  - apply (reduced_not_inside W A B); auto.
  - exact Hx.
Qed.

(* The sequences y, the empty one included, for which X ++ y ends with Y. *)
Definition continuations (W : nat) (X Y : word) : series :=
  gf W (fun y => Z.b2z (ends_with (X ++ y) Y)).

Lemma continuations_0 W X Y : continuations W X Y 0 = Z.b2z (ends_with X Y).
Proof. cbn [continuations gf coef]. now rewrite total_0, app_nil_r. Qed.

Lemma total_ending_with W x s t : (forall c, In c t -> c < W) ->
  total W (length t) (fun y => Z.b2z (ends_with (x ++ y) (s ++ t))) = Z.b2z (ends_with x s).
Proof.
  intros Ht. rewrite (total_single _ _ _ t); [now rewrite ends_with_cancel | now split |].
  intros y [Hlength _] Hother.
  destruct (ends_with (x ++ y) (s ++ t)) eqn:Hends; [exfalso | reflexivity].
  assert (Hsuffix : ends_with (x ++ y) t = true).
  { apply ends_with_spec in Hends as [r ->]. apply ends_with_app, ends_with_app, ends_with_self. }
  rewrite ends_with_long, ends_with_one_length in Hsuffix by lia.
  now destruct (same_spec y t).
Qed.

(* A continuation with room for Y is any sequence, followed by Y. *)
Lemma continuations_long W X Y n : is_word W Y ->
  continuations W X Y (n + length Y) = inv (L W) n.
Proof.
  intros [_ HY]. rewrite <- (all_sequences W n). cbn [continuations gf coef].
  rewrite total_app. apply total_ext. intros x _.
  transitivity (Z.b2z (ends_with (X ++ x) [])).
  - rewrite <- (total_ending_with W (X ++ x) [] Y HY). apply total_ext.
    intros y _. now rewrite app_assoc.
  - now rewrite <- (app_nil_r (X ++ x)), ends_with_app.
Qed.

Lemma overlaps_ends_with X Y n : not_inside X Y -> 0 < n < length Y ->
  overlaps X Y n = ends_with X (firstn (length Y - n) Y).
Proof.
  intros Hinside Hn. unfold overlaps. set (k := length Y - n).
  assert (Hk : length (firstn k Y) = k) by (apply firstn_length_le; lia).
  rewrite (proj2 (Nat.ltb_lt 0 n)), (proj2 (Nat.ltb_lt 0 k)) by lia.
  unfold ends_with. rewrite Hk. destruct (Nat.ltb_spec k (length X)) as [| Hlong]; [reflexivity |].
  replace (length X - k) with 0 by lia. cbn [skipn andb].
  destruct (same_spec X (firstn k Y)) as [HX |]; [exfalso | reflexivity].
  destruct (Hinside [] (skipn k Y)) as [_ Hrest].
  - rewrite HX. symmetry. apply firstn_skipn.
  - apply (f_equal (@length nat)) in Hrest. rewrite skipn_length in Hrest. cbn in Hrest. lia.
Qed.

(* A shorter one is the rest of Y, after an overlap. *)
Lemma continuations_short W X Y n : is_word W Y -> not_inside X Y -> 0 < n < length Y ->
  continuations W X Y n = K X Y n.
Proof.
  intros [_ HY] Hinside Hn. cbn [continuations gf K coef].
  rewrite overlaps_ends_with by assumption. set (k := length Y - n).
  rewrite <- (total_ending_with W X (firstn k Y) (skipn k Y)).
  - rewrite firstn_skipn, skipn_length. f_equal. lia.
  - intros c Hc. apply HY. rewrite <- (firstn_skipn k Y). apply in_or_app. now right.
Qed.

Theorem continuations_form W X Y : is_word W Y -> not_inside X Y ->
  continuations W X Y == const (Z.b2z (ends_with X Y)) + K X Y + w Y * inv (L W).
Proof.
  intros HY Hinside n. pose proof (word_length W Y HY) as Hlength.
  unfold w. rewrite !coef_add, coef_monomial_mul.
  destruct (Nat.leb_spec (length Y) n) as [Hlong | Hshort].
  - rewrite <- (continuations_long W X Y), Nat.sub_add by assumption.
    cbn [K const coef]. destruct (overlaps X Y n) eqn:Hoverlaps.
    + apply overlaps_spec in Hoverlaps. lia.
    + destruct n; [lia | reflexivity].
  - destruct n as [| n].
    + rewrite continuations_0, K_0. cbn [const coef]. lia.
    + rewrite continuations_short by (assumption || lia). cbn [const coef]. lia.
Qed.

Lemma const_0_zero : const 0 == 0.
Proof. now intros [| n]. Qed.

Lemma continuations_self W A : is_word W A -> continuations W A A == 1 + K A A + w A * inv (L W).
Proof.
  intros HA. now rewrite (continuations_form W A A HA (not_inside_self A)), ends_with_self.
Qed.

Lemma continuations_other W A B : is_game W A B -> reduced A B ->
  continuations W A B == K A B + w B * inv (L W).
Proof.
  intros Hgame Hreduced. rewrite continuations_form.
  - rewrite (reduced_not_suffix W) by assumption. cbn [Z.b2z]. rewrite const_0_zero. ring.
  - apply Hgame.
  - apply (reduced_not_inside W A B); auto.
Qed.

(* The determinant of I + V. *)
Definition det_continuations (W : nat) (A B : word) : series :=
  continuations W A A * continuations W B B - continuations W A B * continuations W B A.

Lemma det_continuations_sym W A B : det_continuations W B A == det_continuations W A B.
Proof. unfold det_continuations. ring. Qed.

Theorem Lambda_determinant W A B : is_game W A B -> reduced A B ->
  Lambda W A B == L W * det_continuations W A B.
Proof.
  intros Hgame Hreduced. unfold det_continuations.
  rewrite (continuations_self W A), (continuations_self W B) by apply Hgame.
  rewrite !continuations_other by auto using is_game_sym, reduced_sym.
  apply (by_multiple (delta A B - w A - w B) _ _ _ _ (mul_inv _ (L_0 W))).
  unfold Lambda, delta. ring.
Qed.
