(* Tosses are independent: to prescribe l of them divides by W^l the total of a function that
   ignores those l. This is the independence used in the proof of Lemma 6 (iii). *)
From Litt Require Export Words.

(* On sequences of length n, the value of g does not depend on the toss at place k. *)
Definition ignores {T : Type} (n k : nat) (g : word -> T) : Prop := forall x y,
  length x = n -> length y = n -> (forall m, m <> k -> letter x m = letter y m) -> g x = g y.

Lemma ignores_first_toss n (g : word -> Z) c d x :
  ignores (S n) 0 g -> length x = n -> g (c :: x) = g (d :: x).
Proof.
  intros Hg <-. apply Hg; try reflexivity. now intros [ | m] Hm.
Qed.

Lemma ignores_later_toss W n k (g : word -> Z) :
  ignores (S n) (S k) g -> ignores n k (fun x => sum W (fun c => g (c :: x))).
Proof.
  intros Hg x y Hx Hy Hagree. apply sum_ext. intros c _. apply Hg; [cbn; lia | cbn; lia | ].
  intros [ | m] Hm; [reflexivity | apply Hagree; lia].
Qed.

Lemma prescribe_toss W n k c g : k < n -> c < W -> ignores n k g ->
  (Z.of_nat W * total W n (fun x => Z.b2z (c =? letter x k)%nat * g x))%Z = total W n g.
Proof.
  intros Hk Hc. revert k g Hk. induction n as [ | n IH]; intros k g Hk Hg; [lia | ].
  rewrite !total_cons. destruct k as [ | k].
  - rewrite <- total_mul_l. apply total_ext. intros x [Hx _]. cbn [letter nth].
    rewrite (sum_single W c), Nat.eqb_refl, Z.mul_1_l, <- sum_const.
    + apply sum_ext. intros d _. now apply (ignores_first_toss n).
    + exact Hc.
    + intros d _ Hd. destruct (Nat.eqb_spec c d); [congruence | reflexivity].
  - rewrite <- (IH k _ ltac:(lia) (ignores_later_toss W n k g Hg)).
    f_equal. apply total_ext. intros x _. now rewrite <- sum_mul_l.
Qed.

(* For each j < l, the toss of x at place j is value j. *)
Definition shows (place value : nat -> nat) (l : nat) (x : word) : bool :=
  forallb (fun j => value j =? letter x (place j)) (seq 0 l).

Lemma shows_S place value l x :
  shows place value (S l) x = shows place value l x && (value l =? letter x (place l)).
Proof.
  unfold shows. rewrite seq_S, forallb_app. cbn [forallb Nat.add]. now rewrite andb_true_r.
Qed.

Lemma shows_ignores place value l n k :
  (forall j, j < l -> place j <> k) -> ignores n k (shows place value l).
Proof.
  intros Hplace x y _ _ Hagree. induction l as [ | l IH]; [reflexivity | ].
  rewrite !shows_S, IH, Hagree; auto.
Qed.

Theorem prescribe_tosses W n place value l g :
  (forall i j, i < j < l -> place i <> place j) ->
  (forall j, j < l -> place j < n /\ value j < W /\ ignores n (place j) g) ->
  (Z.of_nat W ^ Z.of_nat l * total W n (fun x => Z.b2z (shows place value l x) * g x))%Z =
  total W n g.
Proof.
  induction l as [ | l IH]; intros Hdistinct Htosses.
  - rewrite Z.mul_1_l. apply total_ext. intros x _. apply Z.mul_1_l.
  - destruct (Htosses l) as (Hplace & Hvalue & Hg); [lia | ].
    rewrite <- IH; [ | intros i j Hij; apply Hdistinct; lia | auto].
    rewrite Nat2Z.inj_succ, Z.pow_succ_r, (Z.mul_comm (Z.of_nat W)), <- Z.mul_assoc by lia.
    f_equal. symmetry. rewrite <- (prescribe_toss W n (place l) (value l) _ Hplace Hvalue).
    + f_equal. apply total_ext. intros x _. rewrite shows_S.
      destruct (shows place value l x), (value l =? letter x (place l)); cbn [Z.b2z andb]; ring.
    + intros x y Hx Hy Hagree. f_equal; [f_equal | now apply Hg].
      apply (shows_ignores place value l n (place l)); try assumption.
      intros j Hj. apply Hdistinct. lia.
Qed.
