(* The equations of Guibas and Odlyzko for a reduced pair: what a weighted count of the sequences
   becomes when a letter, or one of the two words, is appended to each. They take the place of
   the clusters in the proof of Theorem 8. *)
From Litt Require Export Form.
Local Open Scope Z_scope.

(* The sequences that end with a given word. *)

Definition on_ending (X : word) (f : word -> Z) (x : word) : Z := Z.b2z (ends_with x X) * f x.

Lemma ends_with_same x y X : length y = length X -> ends_with (x ++ y) X = same y X.
Proof.
  intros Hlength. unfold ends_with.
  rewrite app_length, Hlength, Nat.add_sub, skipn_app, skipn_all, Nat.sub_diag. reflexivity.
Qed.

Lemma ends_with_shorter x X Y : ends_with x X = true -> (length Y <= length X)%nat ->
  ends_with x Y = ends_with X Y.
Proof.
  intros [u ->]%ends_with_spec Hlength. unfold ends_with.
  rewrite app_length, skipn_app, skipn_all2 by lia. cbn [app]. do 2 f_equal. lia.
Qed.

Lemma common_ending x X Y : ends_with x X = true -> ends_with x Y = true ->
  (length Y <= length X)%nat -> exists u, X = u ++ Y.
Proof.
  intros HX HY Hlength. apply ends_with_spec.
  now rewrite <- (ends_with_shorter x X Y).
Qed.

Lemma reduced_endings A B x : A <> [] -> B <> [] -> reduced A B ->
  ends_with x B = true -> ends_with x A = false.
Proof.
  intros HA HB [HAB HBA] HendB. apply not_true_is_false. intros HendA.
  rewrite points_zero in HAB, HBA by assumption.
  destruct (Nat.le_ge_cases (length A) (length B)) as [Hlength | Hlength].
  - destruct (common_ending x B A) as [u Hu]; trivial.
    apply (HAB u []). now rewrite app_nil_r.
  - destruct (common_ending x A B) as [u Hu]; trivial.
    apply (HBA u []). now rewrite app_nil_r.
Qed.

Lemma total_on_ending W X f n : (forall c, In c X -> (c < W)%nat) ->
  total W n (on_ending X f) =
  if (length X <=? n)%nat then total W (n - length X) (fun x => f (x ++ X)) else 0.
Proof.
  intros Hletters. unfold on_ending. destruct (Nat.leb_spec (length X) n) as [Hlong | Hshort].
  - rewrite <- (Nat.sub_add _ _ Hlong) at 1. rewrite total_app. apply total_ext. intros x _.
    rewrite (total_single W _ _ X).
    + rewrite ends_with_same by reflexivity. destruct (same_spec X X); [apply Z.mul_1_l | easy].
    + now split.
    + intros y [Hlength _] Hother. rewrite ends_with_same by assumption.
      now destruct (same_spec y X).
  - apply total_zero. intros x [Hlength _].
    destruct (ends_with x X) eqn:Hend; [ | reflexivity].
    apply ends_with_letters in Hend. lia.
Qed.

Lemma gf_on_ending W A f : is_word W A ->
  gf W (on_ending A f) == w A * gf W (fun x => f (x ++ A)).
Proof.
  intros [_ Hletters] n. unfold w. rewrite coef_monomial_mul. now apply total_on_ending.
Qed.

(* Correlations. The coefficient C j says whether, just after an X, the word A lacks only its
   last j letters. *)

Definition all_but (j : nat) (A : word) : word := firstn (length A - j) A.

Definition is_correlation (X A : word) (C : series) : Prop :=
  forall j x, ends_with x X = true ->
    C j = Z.b2z ((j <? length A)%nat && ends_with x (all_but j A)).

Lemma all_but_length j A : length (all_but j A) = (length A - j)%nat.
Proof. apply firstn_length_le, Nat.le_sub_l. Qed.

Lemma all_but_0 A : all_but 0 A = A.
Proof. unfold all_but. rewrite Nat.sub_0_r. apply firstn_all. Qed.

Lemma all_but_prefix j A : exists v, A = all_but j A ++ v /\ length v = Nat.min j (length A).
Proof.
  exists (skipn (length A - j) A). split.
  - symmetry. apply firstn_skipn.
  - rewrite skipn_length. lia.
Qed.

Lemma all_but_snoc j A : (j < length A)%nat -> exists c, all_but j A = all_but (S j) A ++ [c].
Proof.
  intros Hj. exists (last (all_but j A) 0%nat).
  replace (all_but (S j) A) with (removelast (all_but j A)).
  - apply app_removelast_last. intros Hnil%length_zero_iff_nil.
    rewrite all_but_length in Hnil. lia.
  - unfold all_but. replace (length A - j)%nat with (S (length A - S j)) by lia.
    apply removelast_firstn. lia.
Qed.

Lemma overlaps_ending X A j x : (forall u v, A = u ++ X ++ v -> v = []) ->
  ends_with x X = true ->
  overlaps X A (S j) = (S j <? length A)%nat && ends_with x (all_but (S j) A).
Proof.
  intros Hinside Hend. pose proof (all_but_length (S j) A) as Hlength.
  unfold overlaps. cbv zeta. fold (all_but (S j) A).
  destruct (Nat.ltb_spec (S j) (length A)), (Nat.ltb_spec 0 (length A - S j));
    [ | lia | lia | reflexivity].
  destruct (Nat.ltb_spec (length A - S j) (length X)) as [Hshort | Hlong].
  - rewrite (ends_with_shorter x X) by (assumption || lia).
    unfold ends_with. now rewrite Hlength.
  - symmetry. apply not_true_is_false. intros Hprefix.
    destruct (common_ending x _ X Hprefix Hend) as [u Hu]; [lia | ].
    destruct (all_but_prefix (S j) A) as (v & HA & Hv).
    rewrite Hu, <- app_assoc in HA. rewrite (Hinside u v HA) in Hv. cbn [length] in Hv. lia.
Qed.

Lemma autocorrelation W A : is_word W A -> is_correlation A A (1 + K A A).
Proof.
  intros HA%word_length [ | j] x Hend; rewrite coef_add, coef_one.
  - rewrite K_0, all_but_0, Hend. now destruct (length A).
  - rewrite <- (overlaps_ending A); trivial.
    intros u v Hsplit%(f_equal (@length nat)). rewrite !app_length in Hsplit.
    apply length_zero_iff_nil. lia.
Qed.

Lemma cross_correlation A B : A <> [] -> B <> [] -> reduced A B -> is_correlation B A (K B A).
Proof.
  intros HA HB Hreduced [ | j] x Hend.
  - now rewrite K_0, all_but_0, (reduced_endings A B), andb_false_r.
  - rewrite <- (overlaps_ending B); trivial.
    intros u v Hsplit. destruct Hreduced as [_ HBA].
    rewrite points_zero in HBA by assumption. now destruct (HBA u v).
Qed.

(* The occurrences of X that end within an appended A. *)
Definition within (A X : word) (g : word -> Z) (x : word) : Z :=
  sum (length A) (fun j => on_ending X g (x ++ all_but j A)).

Lemma correlation_term W X A C g n j : is_word W A -> is_correlation X A C -> (j <= n)%nat ->
  C j * total W (n - j) (on_ending X g) =
  if (j <? length A)%nat && (length A <=? n)%nat
  then total W (n - length A) (fun x => on_ending X g (x ++ all_but j A)) else 0.
Proof.
  intros [_ Hletters] HC Hj.
  transitivity (Z.b2z (j <? length A)%nat *
                total W (n - j) (on_ending (all_but j A) (on_ending X g))).
  - rewrite <- !total_mul_l. apply total_ext. intros x _. unfold on_ending.
    destruct (ends_with x X) eqn:Hend; [ | cbn [Z.b2z]; ring].
    rewrite (HC j x Hend). destruct (j <? length A)%nat; cbn [andb Z.b2z]; ring.
  - destruct (Nat.ltb_spec j (length A)) as [Hless | _]; [ | reflexivity].
    rewrite Z.mul_1_l, total_on_ending, all_but_length.
    + replace (n - j - (length A - j))%nat with (n - length A)%nat by lia.
      destruct (Nat.leb_spec (length A - j) (n - j)), (Nat.leb_spec (length A) n);
        reflexivity || lia.
    + intros c Hc. destruct (all_but_prefix j A) as (v & HA & _).
      apply Hletters. rewrite HA. apply in_or_app. now left.
Qed.

Lemma gf_within W X A C g : is_word W A -> is_correlation X A C ->
  C * gf W (on_ending X g) == w A * gf W (within A X g).
Proof.
  intros HA HC n. unfold w. rewrite coef_monomial_mul, coef_mul.
  erewrite sum_ext by (intros j Hj; apply (correlation_term W X A); trivial; lia).
  destruct (Nat.leb_spec (length A) n) as [Hlong | _].
  - rewrite coef_gf. unfold within. rewrite total_sum, (sum_extend (length A)).
    + apply sum_ext. intros j Hj. now rewrite (proj2 (Nat.ltb_lt _ _) Hj).
    + lia.
    + intros j [Hj _]. now rewrite (proj2 (Nat.ltb_ge _ _) Hj).
  - apply sum_zero. intros j _. now rewrite andb_false_r.
Qed.

(* The equations of Guibas and Odlyzko, for a function f of the sequence that changes only by g
   at each occurrence of A, and by h at each occurrence of B. *)

Definition jumps (A B : word) (f g h : word -> Z) : Prop :=
  forall x c, f (x ++ [c]) = f x + on_ending A g (x ++ [c]) + on_ending B h (x ++ [c]).

Lemma jumps_sym A B f g h : jumps A B f g h -> jumps B A f h g.
Proof. intros Hjumps x c. rewrite Hjumps. ring. Qed.

Theorem append_letter W A B f g h : is_game W A B -> jumps A B f g h ->
  L W * gf W f == const (f []) + gf W (on_ending A g) + gf W (on_ending B h).
Proof.
  intros (_ & HA & HB) Hjumps.
  transitivity (gf W f - z * (const (Z.of_nat W) * gf W f))%S; [unfold L; ring | ].
  intros [ | n]; rewrite coef_sub, !coef_add.
  - rewrite coef_z_mul_0, !gf_on_ending, !coef_mul_0, !(w_0 W) by assumption.
    rewrite coef_gf, total_0. cbn [const coef]. ring.
  - rewrite coef_z_mul_S, coef_const_mul, !coef_gf, !total_snoc. cbn [const coef Z.add].
    rewrite <- total_mul_l, <- total_sub, <- total_add. apply total_ext. intros x _.
    rewrite <- sum_const, <- sum_sub, <- sum_add. apply sum_ext. intros c _.
    rewrite Hjumps. ring.
Qed.

Lemma jumps_telescope A B f g h x : jumps A B f g h ->
  f (x ++ A) = f x + within A A g x + within A B h x.
Proof.
  intros Hjumps.
  assert (Hpartial : forall m, (m <= length A)%nat -> f (x ++ A) = f (x ++ all_but m A)
    + sum m (fun j => on_ending A g (x ++ all_but j A))
    + sum m (fun j => on_ending B h (x ++ all_but j A))).
  { induction m as [ | m IH]; intros Hm; cbn [sum].
    - rewrite all_but_0. ring.
    - rewrite IH by lia. destruct (all_but_snoc m A Hm) as [c ->].
      rewrite app_assoc, Hjumps. ring. }
  rewrite (Hpartial (length A)) by reflexivity.
  unfold all_but at 1. now rewrite Nat.sub_diag, firstn_O, app_nil_r.
Qed.

Theorem append_word W A B f g h : is_game W A B -> reduced A B -> jumps A B f g h ->
  w A * gf W f ==
  gf W (on_ending A f) - (1 + K A A) * gf W (on_ending A g) - K B A * gf W (on_ending B h).
Proof.
  intros (_ & HA & HB) Hreduced Hjumps.
  assert (Htelescope : gf W f ==
    gf W (fun x => f (x ++ A)) - gf W (within A A g) - gf W (within A B h)).
  { intros n. rewrite !coef_sub, !coef_gf, <- !total_sub. apply total_ext. intros x _.
    rewrite (jumps_telescope A B f g h x Hjumps). ring. }
  apply (less_multiple (w A) Htelescope), (less_multiple (- (1)) (gf_on_ending W A f HA)).
  apply (less_multiple 1 (gf_within W A A _ g HA (autocorrelation W A HA))).
  apply (less_multiple 1
    (gf_within W B A _ h HA (cross_correlation A B (proj1 HA) (proj1 HB) Hreduced))).
  ring.
Qed.
