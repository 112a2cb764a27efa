(* Sums over all the sequences of one length, and their generating functions. *)
From Litt Require Export Statement Series.

Definition is_sequence (W n : nat) (x : word) : Prop :=
  length x = n /\ forall c, In c x -> c < W.

Definition total (W n : nat) (f : word -> Z) : Z :=
  fold_right Z.add 0%Z (map f (sequences W n)).
Definition gf (W : nat) (f : word -> Z) := Series (fun n => total W n f).

Lemma same_spec x y : reflect (x = y) (same x y).
Proof. unfold same. destruct (list_eq_dec Nat.eq_dec x y); now constructor. Qed.

(* The list of all sequences. *)

Local Lemma is_sequence_cons W n c x :
  is_sequence W (S n) (c :: x) <-> c < W /\ is_sequence W n x.
Proof.
  unfold is_sequence. rewrite <- !Forall_forall, Forall_cons_iff. cbn [length].
  rewrite Nat.succ_inj_wd. tauto.
Qed.

Lemma in_sequences W n x : In x (sequences W n) <-> is_sequence W n x.
Proof.
  revert x. induction n as [|n IH]; intros x; cbn [sequences].
  - split.
    + intros [<-|[]]. now split.
    + intros [Hx _]. left. now destruct x.
  - rewrite in_flat_map. split.
    + intros (y & Hy & Hx). apply in_map_iff in Hx as (c & <- & Hc).
      apply in_seq in Hc. apply is_sequence_cons. split; [apply Hc | apply IH, Hy].
    + intros Hx. destruct x as [|c y]; [now destruct Hx|].
      apply is_sequence_cons in Hx as [Hc Hy]. exists y. split; [apply IH, Hy|].
      apply in_map_iff. exists c. rewrite in_seq. auto with arith.
Qed.

Local Lemma extensions_distinct (letters : list nat) (l : list word) :
  NoDup letters -> NoDup l -> NoDup (flat_map (fun x => map (fun c => c :: x) letters) l).
Proof.
  intros Hletters Hl. induction Hl as [|x l Hx _ IH]; cbn [flat_map]; [constructor|].
  set (rest := flat_map (fun y : list nat => map (fun c => c :: y) letters) l) in *.
  assert (Hnew : forall c, ~ In (c :: x) rest).
  { intros c Hin. apply in_flat_map in Hin as (y & Hy & Hin).
    apply in_map_iff in Hin as (d & [= _ ->] & _). exact (Hx Hy). }
  clearbody rest. induction Hletters as [|c letters Hc _ IHletters]; [exact IH|].
  constructor; [|exact IHletters].
  intros Hin. apply in_app_or in Hin as [Hin|Hin]; [|exact (Hnew c Hin)].
  apply in_map_iff in Hin as (d & Heq & Hd). congruence.
Qed.

Lemma sequences_distinct W n : NoDup (sequences W n).
Proof.
  induction n as [|n IH].
  - constructor; [easy | constructor].
  - apply extensions_distinct; [apply seq_NoDup | exact IH].
Qed.

Lemma is_sequence_nth W n x i : is_sequence W n x -> i < n -> nth i x 0 < W.
Proof. intros [<- Hx] Hi. apply Hx, nth_In, Hi. Qed.

Lemma word_is_sequence W A : is_word W A -> is_sequence W (length A) A.
Proof. intros [_ HA]. now split. Qed.

Local Open Scope Z_scope.

(* Totals are monotone and linear. *)

Lemma count_total W n test :
  Z.of_nat (count W n test) = total W n (fun x => Z.b2z (test x)).
Proof.
  unfold count, total. induction (sequences W n) as [|x l IH]; [reflexivity|].
  cbn [filter map fold_right]. rewrite <- IH. destruct (test x); cbn [length Z.b2z]; lia.
Qed.

Lemma total_ext W n f g :
  (forall x, is_sequence W n x -> f x = g x) -> total W n f = total W n g.
Proof.
  intros Hfg. unfold total. f_equal. apply map_ext_in.
  intros x Hx. apply Hfg, in_sequences, Hx.
Qed.

Lemma total_le W n f g :
  (forall x, is_sequence W n x -> f x <= g x) -> total W n f <= total W n g.
Proof.
  intros Hfg. setoid_rewrite <- in_sequences in Hfg. unfold total.
  induction (sequences W n) as [|x l IH]; [reflexivity|].
  apply Z.add_le_mono; auto with datatypes.
Qed.

Lemma total_add W n f g : total W n (fun x => f x + g x) = total W n f + total W n g.
Proof.
  unfold total. induction (sequences W n) as [|x l IH]; [reflexivity|].
  cbn [map fold_right]. rewrite IH. ring.
Qed.

Lemma total_sub W n f g : total W n (fun x => f x - g x) = total W n f - total W n g.
Proof.
  apply Z.add_move_r. rewrite <- total_add. apply total_ext. intros x _. ring.
Qed.

Lemma total_mul_l W n c f : total W n (fun x => c * f x) = c * total W n f.
Proof.
  unfold total. induction (sequences W n) as [|x l IH]; cbn [map fold_right].
  - ring.
  - rewrite IH. ring.
Qed.

Lemma total_zero W n f : (forall x, is_sequence W n x -> f x = 0) -> total W n f = 0.
Proof. intros Hf. rewrite (total_ext W n f (fun x => 0 * f x) Hf). apply total_mul_l. Qed.

Lemma total_nonneg W n f :
  (forall x, is_sequence W n x -> 0 <= f x) -> 0 <= total W n f.
Proof. intros Hf. rewrite <- (total_zero W n (fun _ => 0)) by easy. now apply total_le. Qed.

Lemma total_sum W n m (f : nat -> word -> Z) :
  total W n (fun x => sum m (fun i => f i x)) = sum m (fun i => total W n (f i)).
Proof.
  induction m as [|m IH]; cbn [sum].
  - now apply total_zero.
  - now rewrite total_add, IH.
Qed.

(* Taking the sequences apart. *)

Lemma total_0 W f : total W 0 f = f [].
Proof. apply Z.add_0_r. Qed.

Local Lemma fold_over_seq n f start :
  fold_right Z.add start (map f (seq 0 n)) = sum n f + start.
Proof.
  revert start. induction n as [|n IH]; intros start; [reflexivity|].
  rewrite seq_S, map_app, fold_right_app, IH. apply Z.add_assoc.
Qed.

Lemma total_cons W n f :
  total W (S n) f = total W n (fun x => sum W (fun c => f (c :: x))).
Proof.
  unfold total. cbn [sequences]. induction (sequences W n) as [|x l IH]; [reflexivity|].
  cbn [flat_map map fold_right]. rewrite <- IH, map_app, fold_right_app, map_map.
  apply fold_over_seq.
Qed.

Lemma total_app W n m f :
  total W (n + m) f = total W n (fun x => total W m (fun y => f (x ++ y))).
Proof.
  revert f. induction n as [|n IH]; intros f.
  - now rewrite total_0.
  - cbn [Nat.add]. rewrite !total_cons, IH. apply total_ext. intros x _. apply total_sum.
Qed.

Lemma total_snoc W n f :
  total W (S n) f = total W n (fun x => sum W (fun c => f (x ++ [c]))).
Proof.
  rewrite <- Nat.add_1_r, total_app. apply total_ext. intros x _.
  now rewrite total_cons, total_0.
Qed.

Lemma total_single W n f y :
  is_sequence W n y -> (forall x, is_sequence W n x -> x <> y -> f x = 0) ->
  total W n f = f y.
Proof.
  revert n f. induction y as [|d y IH]; intros n f Hy Hf.
  - destruct Hy as [<- _]. apply total_0.
  - destruct n as [|n]; [now destruct Hy|]. apply is_sequence_cons in Hy as [Hd Hy].
    rewrite total_cons, (IH _ _ Hy).
    + apply (sum_single W d (fun c => f (c :: y)) Hd). intros c Hc Hne.
      apply Hf; [now apply is_sequence_cons | congruence].
    + intros x Hx Hne. apply sum_zero. intros c Hc.
      apply Hf; [now apply is_sequence_cons | congruence].
Qed.

Lemma total_term_le W n f y :
  is_sequence W n y -> (forall x, is_sequence W n x -> 0 <= f x) -> f y <= total W n f.
Proof.
  intros Hy Hf. transitivity (total W n (fun x => if same x y then f x else 0)).
  - rewrite (total_single W n _ y Hy).
    + now destruct (same_spec y y).
    + intros x _ Hne. now destruct (same_spec x y).
  - apply total_le. intros x Hx. destruct (same x y); [reflexivity | apply Hf, Hx].
Qed.

Lemma total_const W n c : total W n (fun _ => c) = Z.of_nat W ^ Z.of_nat n * c.
Proof.
  induction n as [|n IH].
  - now rewrite total_0, Z.mul_1_l.
  - rewrite total_cons, total_sum, sum_const, IH, Nat2Z.inj_succ, Z.pow_succ_r by lia. ring.
Qed.

Lemma total_rev W n f : total W n (fun x => f (rev x)) = total W n f.
Proof.
  revert f. induction n as [|n IH]; intros f; [reflexivity|].
  rewrite total_cons, total_snoc. apply (IH (fun x => sum W (fun c => f (x ++ [c])))).
Qed.

Local Close Scope Z_scope.

(* Bounds on a count, from a list that holds all that it counts, or only such sequences. *)

Lemma count_le_length W n test l :
  (forall x, is_sequence W n x -> test x = true -> In x l) -> count W n test <= length l.
Proof.
  intros Hl. apply NoDup_incl_length; [apply NoDup_filter, sequences_distinct|].
  intros x Hx. apply filter_In in Hx as [Hx Htest]. apply in_sequences in Hx. auto.
Qed.

Lemma length_le_count W n test l : NoDup l ->
  (forall x, In x l -> is_sequence W n x /\ test x = true) -> length l <= count W n test.
Proof.
  intros Hdistinct Hl. apply NoDup_incl_length; [exact Hdistinct|].
  intros x Hx. apply filter_In. rewrite in_sequences. apply Hl, Hx.
Qed.

(* A product cuts each sequence in two, at every place. *)
Lemma gf_mul W f g : gf W f * gf W g ==
  gf W (fun x => sum (S (length x)) (fun i => f (firstn i x) * g (skipn i x))%Z).
Proof.
  intros n. rewrite coef_mul. cbn [gf coef].
  transitivity (total W n (fun x => sum (S n) (fun i => f (firstn i x) * g (skipn i x))%Z)).
  - rewrite total_sum. apply sum_ext. intros i Hi.
    replace n with (i + (n - i)) at 2 by lia.
    rewrite total_app, Z.mul_comm, <- total_mul_l. apply total_ext. intros x [<- _].
    rewrite Z.mul_comm, <- total_mul_l. apply total_ext. intros y _.
    rewrite firstn_app, skipn_app, Nat.sub_diag, firstn_all, skipn_all.
    cbn [firstn skipn]. now rewrite app_nil_r.
  - apply total_ext. now intros x [-> _].
Qed.

Local Open Scope Z_scope.

Lemma coef_gf W f n : gf W f n = total W n f.
Proof. reflexivity. Qed.

Lemma gf_sub W f g h : (forall x, f x = g x - h x) -> gf W f == gf W g - gf W h.
Proof.
  intros Hf n. rewrite coef_sub, !coef_gf, <- total_sub.
  apply total_ext. intros x _. apply Hf.
Qed.

Lemma gf_opp_add W f g h : (forall x, f x = - (g x + h x)) -> gf W f == - (gf W g + gf W h).
Proof.
  intros Hf n. rewrite coef_opp, coef_add, !coef_gf, <- total_add.
  rewrite (Z.opp_eq_mul_m1 (total _ _ _)), Z.mul_comm, <- total_mul_l.
  apply total_ext. intros x _. rewrite Hf. ring.
Qed.
