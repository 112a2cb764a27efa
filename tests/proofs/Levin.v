(* Levin's Theorem 1, and that Bob leads in Litt's game from the third toss on. *)
From Litt Require Export Words.
From Litt Require Import Quadratic Scores.
Local Open Scope Z_scope.

Definition heady (x : word) : bool := (last x 0 =? 1)%nat.

(* H_s and T_s of Section 1. *)
Definition heady_series (s : Z) := gf 2 (fun x => Z.b2z (heady x && (score HH HT x =? s))).
Definition taily_series (s : Z) := gf 2 (fun x => Z.b2z (negb (heady x) && (score HH HT x =? s))).

Lemma heady_snoc x c : heady (x ++ [c]) = (c =? 1)%nat.
Proof. unfold heady. now rewrite last_last. Qed.

Lemma ends_with_head_then x c d : ends_with (x ++ [c]) [1%nat; d] = heady x && (c =? d)%nat.
Proof.
  destruct x as [ | b x _] using rev_ind.
  - apply not_true_is_false. intros [Hlength _]%ends_with_letters. cbn in Hlength. lia.
  - rewrite heady_snoc, <- app_assoc, ends_with_same by reflexivity. cbn [app].
    destruct (same_spec [b; c] [1%nat; d]), (Nat.eqb_spec b 1), (Nat.eqb_spec c d);
      reflexivity || congruence.
Qed.

(* The rule (2.1) for one more toss. *)
Lemma score_toss x :
  score HH HT (x ++ [1%nat]) = score HH HT x + Z.b2z (heady x) /\
  score HH HT (x ++ [0%nat]) = score HH HT x - Z.b2z (heady x).
Proof.
  rewrite !score_snoc by discriminate. unfold HH, HT. rewrite !ends_with_head_then.
  destruct (heady x); cbn [Nat.eqb andb Z.b2z]; lia.
Qed.

Lemma total_toss n (f : bool -> Z -> Z) :
  total 2 (S n) (fun x => f (heady x) (score HH HT x)) =
  total 2 n (fun x => f false (score HH HT x - Z.b2z (heady x))
                    + f true (score HH HT x + Z.b2z (heady x))).
Proof.
  rewrite total_snoc. apply total_ext. intros x _. cbn [sum].
  destruct (score_toss x) as [-> ->]. now rewrite !heady_snoc.
Qed.

Lemma heady_step s : heady_series s == z * (heady_series (s - 1) + taily_series s).
Proof.
  intros [ | n]; [now rewrite coef_z_mul_0 | ].
  unfold heady_series, taily_series. rewrite coef_z_mul_S, coef_add, !coef_gf, <- total_add.
  rewrite (total_toss n (fun h t => Z.b2z (h && (t =? s)))). apply total_ext. intros x _.
  destruct (heady x); cbn [negb andb Z.b2z]; rewrite !Z.add_0_r; [ | reflexivity].
  destruct (Z.eqb_spec (score HH HT x + 1) s), (Z.eqb_spec (score HH HT x) (s - 1));
    reflexivity || lia.
Qed.

Lemma taily_step s : s <> 0 -> taily_series s == z * (heady_series (s + 1) + taily_series s).
Proof.
  intros Hs [ | n]; [rewrite coef_z_mul_0; now destruct s | ].
  unfold heady_series, taily_series. rewrite coef_z_mul_S, coef_add, !coef_gf, <- total_add.
  rewrite (total_toss n (fun h t => Z.b2z (negb h && (t =? s)))). apply total_ext. intros x _.
  destruct (heady x); cbn [negb andb Z.b2z]; rewrite ?Z.add_0_r, ?Z.sub_0_r; [ | reflexivity].
  destruct (Z.eqb_spec (score HH HT x - 1) s), (Z.eqb_spec (score HH HT x) (s + 1));
    reflexivity || lia.
Qed.

Lemma heady_recurrence s : s <> 0 -> (1 - z) * heady_series s ==
  z * (1 - z) * heady_series (s - 1) + z * z * heady_series (s + 1).
Proof.
  intros Hs. apply (less_multiple (1 - z) (heady_step s)), (less_multiple z (taily_step s Hs)).
  ring.
Qed.

(* The recurrence, read upwards and downwards from the score 0, makes the two kinds of close call
   multiples of one series, H_0 / kappa. *)
Lemma close_calls_proportional : z * z * heady_series 1 == z * (1 - z) * heady_series (-1).
Proof.
  destruct (root_exists (1 - z) (z * (1 - z)) (z * z)) as [k Hroot]; [reflexivity .. | ].
  assert (Hup : k * heady_series 1 == z * (1 - z) * heady_series 0).
  { apply (first_ratio _ _ _ k (fun s => heady_series (Z.of_nat s)) Hroot); [reflexivity | ].
    intros s. rewrite heady_recurrence by lia.
    replace (Z.of_nat (S s) - 1) with (Z.of_nat s) by lia.
    now replace (Z.of_nat (S s) + 1) with (Z.of_nat (S (S s))) by lia. }
  destruct Hroot as [Hk0 Hk].
  assert (Hdown : k * heady_series (-1) == z * z * heady_series 0).
  { apply (first_ratio (1 - z) (z * z) (z * (1 - z)) k (fun s => heady_series (- Z.of_nat s))).
    - split; [exact Hk0 | ]. rewrite <- Hk. ring.
    - reflexivity.
    - intros s. rewrite heady_recurrence by lia.
      replace (- Z.of_nat (S s) + 1) with (- Z.of_nat s) by lia.
      replace (- Z.of_nat (S s) - 1) with (- Z.of_nat (S (S s))) by lia. ring. }
  apply (cancel_l k _ _ Hk0), (less_multiple (z * z) Hup), (less_multiple (z * (z - 1)) Hdown).
  ring.
Qed.

(* Lemma 2. *)
Lemma close_calls_step n : heady_series (-1) (S n) = heady_series 1 n + heady_series (-1) n.
Proof.
  assert (Hshifted : z * heady_series (-1) == z * (z * (heady_series 1 + heady_series (-1))))
    by (apply (less_multiple (- (1)) close_calls_proportional); ring).
  specialize (Hshifted (S (S n))). now rewrite !coef_z_mul_S, coef_add in Hshifted.
Qed.

Lemma excess_by_signs W A B n : excess W A B n = total W n (fun x => - Z.sgn (score A B x)).
Proof.
  unfold excess, wins. rewrite !count_total, <- total_sub. apply total_ext. intros x _.
  unfold score.
  destruct (Nat.ltb_spec (points A x) (points B x)), (Nat.ltb_spec (points B x) (points A x));
    cbn [Z.b2z]; lia.
Qed.

(* Lemma 1: each sequence passes its sign on to both of its extensions, unless it is a close
   call. *)
Lemma excess_step n :
  excess 2 HH HT (S n) = 2 * excess 2 HH HT n - (heady_series (-1) n - heady_series 1 n).
Proof.
  unfold heady_series. rewrite !excess_by_signs, !coef_gf, <- total_mul_l, <- !total_sub.
  rewrite (total_toss n (fun _ t => - Z.sgn t)). apply total_ext. intros x _.
  generalize (score HH HT x). intros s. destruct (heady x); cbn [andb Z.b2z].
  - destruct (Z.eqb_spec s (-1)), (Z.eqb_spec s 1); cbn [Z.b2z]; lia.
  - rewrite Z.add_0_r, !Z.sub_0_r. ring.
Qed.

Lemma excess_is_heady n : excess 2 HH HT n = heady_series (-1) n.
Proof.
  induction n as [ | n IH]; [reflexivity | ].
  rewrite excess_step, close_calls_step, IH. ring.
Qed.

Lemma close_calls_are_heady n :
  Z.of_nat (close_calls HH HT n) = heady_series 1 n /\
  Z.of_nat (close_calls HT HH n) = heady_series (-1) n.
Proof.
  unfold close_calls. rewrite !count_total.
  split; apply total_ext; intros x _; do 2 f_equal; apply eq_true_iff_eq.
  all: rewrite Nat.eqb_eq, Z.eqb_eq; unfold score; lia.
Qed.

Theorem excess_is_close_calls : theorem_1.
Proof.
  intros n _. destruct (close_calls_are_heady n) as [-> ->]. split; [apply excess_is_heady | ].
  unfold increment. rewrite Nat.add_sub, Nat.add_1_r, !excess_is_heady, close_calls_step. ring.
Qed.

(* Tails and then two heads make a close call for Alice. *)
Lemma close_call_exists n : (1 <= close_calls HH HT (n + 2))%nat.
Proof.
  apply (length_le_count _ _ _ [repeat 0%nat n ++ HH]); [now repeat constructor | ].
  intros x [<- | []]. split.
  - split; [now rewrite app_length, repeat_length | ].
    intros c [Hc%repeat_spec | Hc]%in_app_or; cbn in Hc; lia.
  - induction n as [ | n IH]; [reflexivity | ].
    cbn [repeat app]. rewrite !points_cons. now destruct (repeat 0%nat n ++ HH).
Qed.

(* Proposition 1. *)
Theorem excess_grows_from_2 : excess_grows.
Proof.
  split; [reflexivity | ]. intros n Hn.
  rewrite Nat.add_1_r, !excess_is_heady, close_calls_step, <- (proj1 (close_calls_are_heady n)).
  pose proof (close_call_exists (n - 2)) as Hexists. rewrite Nat.sub_add in Hexists; lia.
Qed.

Theorem bob_leads_from_3 : bob_leads.
Proof.
  intros n Hn. enough (Hlead : 0 < excess 2 HH HT n) by (unfold excess in Hlead; lia).
  induction Hn as [ | n Hn IH]; [reflexivity | ].
  rewrite <- (Nat.add_1_r n). apply (Z.lt_trans _ _ _ IH), excess_grows_from_2. lia.
Qed.
