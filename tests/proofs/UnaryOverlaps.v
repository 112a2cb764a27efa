(* The overlaps of a word B with a run of one letter, for Proposition 14 (Section 28). The run A is
   as long as B, and the run A' is one letter shorter. *)
From Litt Require Export Form.
From Litt Require Import Unary.

(* Overlap polynomials compare as their sets of overlaps do. *)

Lemma K_above X Y X' Y' :
  (forall j, overlaps X' Y' j = true -> overlaps X Y j = true) -> K X Y >>= K X' Y'.
Proof.
  intros Hsubset. apply above_coef. intros j. cbn [K coef]. specialize (Hsubset j).
  destruct (overlaps X' Y' j); [now rewrite Hsubset | now destruct (overlaps X Y j)].
Qed.

Lemma K_equal X Y X' Y' :
  (forall j, overlaps X Y j = true <-> overlaps X' Y' j = true) -> K X Y == K X' Y'.
Proof. intros Hsame j. cbn [K coef]. f_equal. apply eq_true_iff_eq, Hsame. Qed.

Lemma K_zero X Y : (forall j, overlaps X Y j <> true) -> K X Y == 0.
Proof. intros Hnone j. cbn [K coef]. now rewrite (not_true_is_false _ (Hnone j)). Qed.

(* Runs. *)

Lemma letter_run c m i : i < m -> letter (repeat c m) i = c.
Proof. intros Hi. apply (repeat_spec m), nth_In. now rewrite repeat_length. Qed.

Lemma run_by_letters c X : (forall i, i < length X -> letter X i = c) -> X = repeat c (length X).
Proof.
  intros Hletters. apply word_ext; [now rewrite repeat_length |].
  intros i Hi. now rewrite letter_run, Hletters.
Qed.

Lemma unary_is_run A : has_period A 1 = true -> exists c m, 1 <= m /\ A = repeat c (S m).
Proof.
  intros [Hlength Hperiod]%has_period_spec. exists (letter A 0), (length A - 1).
  split; [lia |]. replace (S (length A - 1)) with (length A) by lia.
  apply run_by_letters. intros i Hi. now apply (periodic_mod (letter A) (length A) 1).
Qed.

Lemma overlaps_from_run c m Y j : overlaps (repeat c m) Y j = true <->
  0 < j < length Y /\ length Y - j < m /\ forall i, i + j < length Y -> letter Y i = c.
Proof.
  rewrite overlaps_spec, repeat_length.
  split; intros (Hj & Hshort & Hletters); repeat split; try lia; intros i Hi.
  - rewrite Hletters, letter_run; lia.
  - rewrite Hletters, letter_run; lia.
Qed.

Lemma overlaps_into_run c m X j : overlaps X (repeat c m) j = true <->
  0 < j < m /\ m - j < length X /\ forall i, length X + j - m <= i < length X -> letter X i = c.
Proof.
  rewrite overlaps_spec, repeat_length.
  split; intros (Hj & Hshort & Hletters); repeat split; try lia; intros i Hi.
  - rewrite <- (letter_run c m (i - (length X + j - m))), Hletters by lia. f_equal. lia.
  - rewrite Hletters, letter_run; lia.
Qed.

Lemma overlaps_run_self c m j : overlaps (repeat c m) (repeat c m) j = true <-> 0 < j < m.
Proof.
  rewrite overlaps_from_run, repeat_length. split; [tauto |].
  intros Hj. repeat split; try lia. intros i Hi. apply letter_run. lia.
Qed.

Lemma coef_K_run c m j : K (repeat c m) (repeat c m) (S j) = Z.b2z (S j <? m).
Proof.
  cbn [K coef]. f_equal. apply eq_true_iff_eq. rewrite overlaps_run_self, Nat.ltb_lt. lia.
Qed.

Section Run.
Variables (c m : nat).
Hypothesis Hm : 1 <= m.

Local Notation A := (repeat c (S m)).
Local Notation A' := (repeat c m).

Lemma w_run : w A == z * w A'.
Proof using. apply monomial_S. Qed.

Lemma K_run : K A A == z * (1 + K A' A').
Proof using Hm.
  intros [| j]; [reflexivity |]. rewrite coef_z_mul_S, coef_add, coef_K_run. destruct j as [| j].
  - now rewrite (proj2 (Nat.ltb_lt 1 (S m))) by lia.
  - now rewrite coef_K_run.
Qed.

Lemma K_run_above_z : K A A >>= z.
Proof using Hm. rewrite K_run. nonneg_as (z * K A' A')%S. auto with nonneg. Qed.

Lemma w_run_by_K : w A == z * (1 + K A A) - K A A.
Proof using Hm.
  intros [| j]; [reflexivity |]. unfold w.
  rewrite repeat_length, coef_monomial, coef_sub, coef_z_mul_S, coef_add, coef_one, coef_K_run.
  destruct j as [| j].
  - now destruct m.
  - rewrite coef_K_run. change (S j =? 0) with false.
    destruct (Nat.eqb_spec (S (S j)) (S m)), (Nat.ltb_spec (S j) (S m)),
      (Nat.ltb_spec (S (S j)) (S m)); reflexivity || lia.
Qed.

Variable B : word.
Hypothesis Hlength : length B = S m.

(* B overlaps A by as many letters as it has of the run at its start, or at its end. *)

Lemma starts_with_run j :
  overlaps A B j = true <-> 0 < j <= m /\ forall i, i + j <= m -> letter B i = c.
Proof using Hlength.
  clear Hm. rewrite overlaps_from_run, Hlength. split.
  - intros (Hj & _ & Hletters). split; [lia |]. intros i Hi. apply Hletters. lia.
  - intros (Hj & Hletters). repeat split; try lia. intros i Hi. apply Hletters. lia.
Qed.

Lemma ends_with_run j :
  overlaps B A j = true <-> 0 < j <= m /\ forall i, j <= i <= m -> letter B i = c.
Proof using Hlength.
  clear Hm. rewrite overlaps_into_run, Hlength. split.
  - intros (Hj & _ & Hletters). split; [lia |]. intros i Hi. apply Hletters. lia.
  - intros (Hj & Hletters). repeat split; try lia. intros i Hi. apply Hletters. lia.
Qed.

Lemma run_overlaps_nested :
  (forall j, overlaps A B j = true -> overlaps B A j = true) \/
  (forall j, overlaps B A j = true -> overlaps A B j = true).
Proof using Hlength.
  clear Hm.
  destruct (find (fun j => overlaps A B j && negb (overlaps B A j)) (seq 0 (S m)))
    as [k |] eqn:Hfind.
  - right. apply find_some in Hfind as [_ [HAB HBA%negb_true_iff]%andb_true_iff].
    apply starts_with_run in HAB as [Hk Hstart]. intros j [Hj Hend]%ends_with_run.
    destruct (le_lt_dec k j) as [Hle | Hlt].
    + apply starts_with_run. split; [exact Hj |]. intros i Hi. apply Hstart. lia.
    + apply not_true_iff_false in HBA. contradict HBA.
      apply ends_with_run. split; [exact Hk |]. intros i Hi. apply Hend. lia.
  - left. intros j HAB. apply negb_false_iff.
    rewrite <- (find_none _ _ Hfind j), HAB; [reflexivity |].
    apply starts_with_run in HAB as [Hj _]. apply in_seq. lia.
Qed.

(* Step 1. One of K_AB and K_BA is below K_BB, and the other is below K_AA. *)
Theorem e_run_above_z : e A B >>= z.
Proof using All.
  assert (HAB : K A A >>= K A B).
  { apply K_above. intros j [Hj _]%starts_with_run. apply overlaps_run_self. lia. }
  assert (HBA : K A A >>= K B A).
  { apply K_above. intros j [Hj _]%ends_with_run. apply overlaps_run_self. lia. }
  assert (Hboth : forall j, overlaps A B j = true -> overlaps B A j = true ->
                            overlaps B B j = true).
  { intros j Hstart Hend. rewrite overlaps_self.
    apply (period_from_both_overlaps A); [now rewrite repeat_length | | assumption ..].
    apply starts_with_run in Hstart as [Hj _]. rewrite <- overlaps_self, overlaps_run_self. lia. }
  pose proof K_run_above_z as Hz. unfold e. destruct run_overlaps_nested as [Hnested | Hnested].
  - assert (HBB : K B B >>= K A B) by (apply K_above; auto).
    nonneg_as (K A A - z + K A A * (K B B - K A B) + K A B * (K A A - K B A))%S. auto with nonneg.
  - assert (HBB : K B B >>= K B A) by (apply K_above; auto).
    nonneg_as (K A A - z + K A A * (K B B - K B A) + K B A * (K A A - K A B))%S. auto with nonneg.
Qed.

(* If B neither starts nor ends with A', its overlaps with A' are those with A. *)

Lemma K_from_shorter_run : overlaps A B 1 = false -> K A' B == K A B.
Proof using Hlength.
  clear Hm. intros Hstart. apply K_equal. intros j.
  destruct (Nat.eq_dec j 1) as [-> | Hj].
  - rewrite Hstart, overlaps_from_run. lia.
  - rewrite !overlaps_from_run. split; intros (Hbounds & Hshort & Hletters).
    + repeat split; (assumption || lia).
    + repeat split; (assumption || lia).
Qed.

Lemma K_into_shorter_run : overlaps B A 1 = false -> K B A == z * K B A'.
Proof using Hlength.
  clear Hm. intros Hend [| j]; [reflexivity |]. rewrite coef_z_mul_S. cbn [K coef]. f_equal.
  destruct j as [| j]; [exact Hend |]. apply eq_true_iff_eq.
  rewrite !overlaps_into_run, (Nat.add_succ_r _ (S j)), !Nat.sub_succ.
  split; intros (Hbounds & Hshort & Hletters); repeat split; (assumption || lia).
Qed.

Lemma shorter_run_reduced : overlaps A B 1 = false -> overlaps B A 1 = false -> reduced A' B.
Proof using All.
  rewrite <- !not_true_iff_false, starts_with_run, ends_with_run. intros Hstart Hend.
  split; [| apply points_short; rewrite repeat_length; lia].
  apply points_zero; [now destruct m |]. intros u v HB.
  assert (Hrun : forall i, length u <= i < length u + m -> letter B i = c).
  { intros i Hi. rewrite HB. unfold letter.
    rewrite app_nth2, app_nth1 by (rewrite ?repeat_length; lia). apply letter_run. lia. }
  apply (f_equal (@length nat)) in HB. rewrite !app_length, repeat_length in HB.
  destruct (Nat.eq_dec (length u) 0) as [Hfirst | Hsecond].
  - apply Hstart. split; [lia |]. intros i Hi. apply Hrun. lia.
  - apply Hend. split; [lia |]. intros i Hi. apply Hrun. lia.
Qed.

(* If B starts or ends with A', the letter at its other end prevents every other overlap. *)

Hypothesis Hdifferent : B <> A.

Lemma K_starting_with_run : overlaps A B 1 = true -> K A B == K A A /\ K B A == 0 /\ K B B == 0.
Proof using All.
  intros [_ Hrun]%starts_with_run. assert (Hlast : letter B m <> c).
  { contradict Hdifferent. rewrite <- Hlength. apply run_by_letters. intros i Hi.
    destruct (Nat.eq_dec i m) as [-> | Hother]; [assumption | apply Hrun; lia]. }
  split; [| split].
  - apply K_equal. intros j. rewrite starts_with_run, overlaps_run_self. split; [lia |].
    intros Hj. split; [lia |]. intros i Hi. apply Hrun. lia.
  - apply K_zero. intros j [Hj Hend]%ends_with_run. apply Hlast, Hend. lia.
  - apply K_zero. intros j. rewrite overlaps_self, has_period_spec. intros [Hj Hperiod].
    apply Hlast. rewrite <- (Hrun (m - j)), (Hperiod (m - j)) by lia. f_equal. lia.
Qed.

Lemma K_ending_with_run : overlaps B A 1 = true -> K A B == 0 /\ K B A == K A A /\ K B B == 0.
Proof using All.
  intros [_ Hrun]%ends_with_run. assert (Hfirst : letter B 0 <> c).
  { contradict Hdifferent. rewrite <- Hlength. apply run_by_letters.
    intros [| i] Hi; [assumption | apply Hrun; lia]. }
  split; [| split].
  - apply K_zero. intros j [Hj Hstart]%starts_with_run. apply Hfirst, Hstart. lia.
  - apply K_equal. intros j. rewrite ends_with_run, overlaps_run_self. split; [lia |].
    intros Hj. split; [lia |]. intros i Hi. apply Hrun. lia.
  - apply K_zero. intros j. rewrite overlaps_self, has_period_spec. intros [Hj Hperiod].
    apply Hfirst. rewrite Hperiod by lia. apply Hrun. lia.
Qed.
End Run.
