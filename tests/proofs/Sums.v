(* Finite sums of integers, over a range or a list. *)
Require Export Arith Bool List ZArith Lia.
Export ListNotations.
Local Open Scope Z_scope.

(* f 0 + ... + f (n - 1) *)
Fixpoint sum (n : nat) (f : nat -> Z) : Z :=
  match n with O => 0 | S m => sum m f + f m end.

Lemma sum_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> sum n f = sum n g.
Proof.
  induction n as [|n IH]; intros Hfg; cbn [sum]; [reflexivity |].
  rewrite IH, Hfg; auto.
Qed.

Lemma sum_le n f g : (forall i, (i < n)%nat -> f i <= g i) -> sum n f <= sum n g.
Proof.
  induction n as [|n IH]; intros Hfg; cbn [sum]; [reflexivity |].
  apply Z.add_le_mono; auto.
Qed.

Lemma sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> sum n f = 0.
Proof.
  induction n as [|n IH]; intros Hf; cbn [sum]; [reflexivity |].
  rewrite IH, Hf; auto.
Qed.

Lemma sum_nonneg n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= sum n f.
Proof.
  induction n as [|n IH]; intros Hf; cbn [sum]; [reflexivity |].
  apply Z.add_nonneg_nonneg; auto.
Qed.

Lemma sum_const n c : sum n (fun _ => c) = Z.of_nat n * c.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_add n f g : sum n (fun i => f i + g i) = sum n f + sum n g.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_sub n f g : sum n (fun i => f i - g i) = sum n f - sum n g.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_mul_l n c f : sum n (fun i => c * f i) = c * sum n f.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_mul_r n c f : sum n (fun i => f i * c) = sum n f * c.
Proof. induction n; cbn [sum]; lia. Qed.

Lemma sum_first n f : sum (S n) f = f O + sum n (fun i => f (S i)).
Proof. induction n; cbn [sum] in *; lia. Qed.

Lemma sum_split n m f : sum (n + m) f = sum n f + sum m (fun i => f (n + i)%nat).
Proof.
  induction m as [|m IH].
  - rewrite Nat.add_0_r. cbn [sum]. lia.
  - rewrite Nat.add_succ_r. cbn [sum]. lia.
Qed.

Lemma sum_rev n f : sum n f = sum n (fun i => f (n - 1 - i)%nat).
Proof.
  induction n as [|n IH]; [reflexivity |].
  symmetry. rewrite sum_first, Z.add_comm. cbn [sum]. rewrite IH. f_equal.
  - apply sum_ext. intros i _. f_equal. lia.
  - f_equal. lia.
Qed.

Lemma sum_single n k f :
  (k < n)%nat -> (forall i, (i < n)%nat -> i <> k -> f i = 0) -> sum n f = f k.
Proof.
  induction n as [|n IH]; intros Hk Hf; [lia |].
  cbn [sum]. destruct (Nat.eq_dec n k) as [-> | Hne].
  - rewrite sum_zero; [reflexivity |]. intros i Hi. apply Hf; lia.
  - rewrite IH, (Hf n); auto; lia.
Qed.

Lemma sum_term_le n k f :
  (k < n)%nat -> (forall i, (i < n)%nat -> 0 <= f i) -> f k <= sum n f.
Proof.
  induction n as [|n IH]; intros Hk Hf; [lia |].
  cbn [sum]. destruct (Nat.eq_dec n k) as [-> | Hne].
  - enough (0 <= sum k f) by lia. apply sum_nonneg. auto.
  - assert (Hlast : 0 <= f n) by auto.
    enough (f k <= sum n f) by lia. apply IH; [lia | auto].
Qed.

Lemma sum_extend n m f :
  (n <= m)%nat -> (forall i, (n <= i < m)%nat -> f i = 0) -> sum m f = sum n f.
Proof.
  intros Hnm Hf. replace m with (n + (m - n))%nat by lia.
  rewrite sum_split, (sum_zero (m - n)); [lia |].
  intros i Hi. apply Hf. lia.
Qed.

Lemma sum_swap n m (f : nat -> nat -> Z) :
  sum n (fun i => sum m (fun j => f i j)) = sum m (fun j => sum n (fun i => f i j)).
Proof.
  induction n as [|n IH]; cbn [sum].
  - now rewrite sum_zero.
  - now rewrite sum_add, IH.
Qed.
