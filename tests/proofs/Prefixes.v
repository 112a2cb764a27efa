(* A word scores wherever a word that begins with it does. So a player who cuts letters from the
   end of her word wins at least as often, and loses no more often (Steps 1 to 3 of Section 36). *)
From Litt Require Export Words.

Section Implication.
Variables (W n : nat) (test weaker : word -> bool).
Hypothesis Himplies : forall x, is_sequence W n x -> test x = true -> weaker x = true.

Let gain (x : word) : Z := (Z.b2z (weaker x) - Z.b2z (test x))%Z.

Lemma gain_nonneg x : is_sequence W n x -> (0 <= gain x)%Z.
Proof.
  intro Hx. specialize (Himplies x Hx). unfold gain.
  destruct (test x); [now rewrite Himplies|now destruct (weaker x)].
Qed.

Lemma count_weaker : count W n test <= count W n weaker.
Proof.
  pose proof (total_nonneg W n gain gain_nonneg) as Hgain.
  unfold gain in Hgain. rewrite total_sub, <- !count_total in Hgain. lia.
Qed.

Lemma count_strictly_weaker y : is_sequence W n y -> test y = false -> weaker y = true ->
  count W n test < count W n weaker.
Proof.
  intros Hy Hfails Hpasses. pose proof (total_term_le W n gain y Hy gain_nonneg) as Hgain.
  unfold gain in Hgain. rewrite total_sub, <- !count_total, Hfails, Hpasses in Hgain.
  cbn [Z.b2z] in Hgain. lia.
Qed.
End Implication.

Lemma points_prefix A v x : points (A ++ v) x <= points A x.
Proof.
  induction x as [|c x IH]; [now rewrite !points_nil|].
  rewrite !points_cons. apply Nat.add_le_mono; [|exact IH].
  destruct (same_spec (firstn (length (A ++ v)) (c :: x)) (A ++ v)) as [Hstart|_];
    [|apply Nat.le_0_l].
  apply (f_equal (firstn (length A))) in Hstart.
  rewrite firstn_firstn, app_length, Nat.min_l, firstn_app, Nat.sub_diag, firstn_all,
    firstn_O, app_nil_r in Hstart by lia.
  rewrite Hstart. now destruct (same_spec A A).
Qed.

Lemma prefix_keeps_win A v B x :
  (points B x <? points (A ++ v) x) = true -> (points B x <? points A x) = true.
Proof. rewrite !Nat.ltb_lt. pose proof (points_prefix A v x). lia. Qed.

Lemma prefix_adds_no_loss A v B x :
  (points A x <? points B x) = true -> (points (A ++ v) x <? points B x) = true.
Proof. rewrite !Nat.ltb_lt. pose proof (points_prefix A v x). lia. Qed.

Lemma prefix_wins_more W A v B n : wins W (A ++ v) B n <= wins W A B n.
Proof. apply count_weaker. intros x _. apply prefix_keeps_win. Qed.

Lemma prefix_loses_less W A v B n : wins W B A n <= wins W B (A ++ v) n.
Proof. apply count_weaker. intros x _. apply prefix_adds_no_loss. Qed.

Lemma prefix_gains_win W A v B n x : is_sequence W n x ->
  points (A ++ v) x <= points B x < points A x -> wins W (A ++ v) B n < wins W A B n.
Proof.
  intros Hx [Hbefore Hafter]. apply count_strictly_weaker with (y := x).
  - intros y _. apply prefix_keeps_win.
  - exact Hx.
  - now apply Nat.ltb_ge.
  - now apply Nat.ltb_lt.
Qed.

Lemma prefix_avoids_loss W A v B n x : is_sequence W n x ->
  points (A ++ v) x < points B x <= points A x -> wins W B A n < wins W B (A ++ v) n.
Proof.
  intros Hx [Hbefore Hafter]. apply count_strictly_weaker with (y := x).
  - intros y _. apply prefix_adds_no_loss.
  - exact Hx.
  - now apply Nat.ltb_ge.
  - now apply Nat.ltb_lt.
Qed.
