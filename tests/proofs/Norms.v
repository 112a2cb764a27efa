(* The weighted 1-norm of Section 29, at a rational point x. The norm itself is a real number, so
   we speak only of its partial sums, and of rational bounds on all of them. *)
From Litt Require Export Order.
Require Import QArith Qpower Lqa.
Local Open Scope Q_scope.

(* |P_0| + |P_1| x + ... up to the power n - 1 *)
Fixpoint partial_norm (x : Q) (P : series) (n : nat) : Q :=
  match n with
  | O => 0
  | S m => partial_norm x P m + inject_Z (Z.abs (P m)) * x ^ Z.of_nat m
  end.

Definition norm_le (x : Q) (P : series) (c : Q) : Prop := forall n, partial_norm x P n <= c.

(* Rational numbers. *)

Lemma Qpower_nat_add x j k : (x ^ Z.of_nat (j + k) == x ^ Z.of_nat j * x ^ Z.of_nat k)%Q.
Proof.
  destruct j as [|j]; [cbn; ring |].
  rewrite Nat2Z.inj_add. apply Qpower_plus'. lia.
Qed.

Lemma Qpower_nat_S x n : (x ^ Z.of_nat (S n) == x * x ^ Z.of_nat n)%Q.
Proof. exact (Qpower_nat_add x 1 n). Qed.

Lemma Qpower_nat_nonneg x n : 0 <= x -> 0 <= x ^ Z.of_nat n.
Proof. apply Qpower_0_le. Qed.

Lemma Qpower_nat_below_one x n : 0 <= x < 1 -> (1 <= n)%nat -> x ^ Z.of_nat n < 1.
Proof.
  intros Hx Hn. induction Hn as [|n _ IH]; [apply Hx |].
  rewrite Qpower_nat_S. nra.
Qed.

Lemma Qmult_le_nonneg_l c p q : 0 <= c -> p <= q -> c * p <= c * q.
Proof. intros Hc Hpq. nra. Qed.

Lemma inject_abs_nonneg c : 0 <= inject_Z (Z.abs c).
Proof. rewrite <- (Zle_Qle 0). apply Z.abs_nonneg. Qed.

(* The partial sums. *)

#[export] Instance partial_norm_proper x : Proper (equal ==> eq ==> Qeq) (partial_norm x).
Proof.
  intros P R HPR _ n ->. induction n as [|n IH]; cbn [partial_norm]; [reflexivity |].
  now rewrite IH, (HPR n).
Qed.

Lemma partial_norm_monotone x P n m :
  0 <= x -> (n <= m)%nat -> partial_norm x P n <= partial_norm x P m.
Proof.
  intros Hx Hnm. induction Hnm as [|m _ IH]; [apply Qle_refl |]. cbn [partial_norm].
  pose proof (Qmult_le_0_compat _ _ (inject_abs_nonneg (P m)) (Qpower_nat_nonneg x m Hx)). lra.
Qed.

Lemma partial_norm_nonneg x P n : 0 <= x -> 0 <= partial_norm x P n.
Proof. intros Hx. exact (partial_norm_monotone x P 0 n Hx (Nat.le_0_l n)). Qed.

Lemma partial_norm_gap x (P : series) n m : (n <= m)%nat ->
  (forall j, (n <= j < m)%nat -> P j = 0%Z) -> (partial_norm x P m == partial_norm x P n)%Q.
Proof.
  intros Hnm. induction Hnm as [|m Hnm IH]; intros Hgap; [reflexivity |].
  cbn [partial_norm]. rewrite (Hgap m), IH; [cbn; ring | | lia].
  intros j Hj. apply Hgap. lia.
Qed.

Lemma partial_norm_triangle x (P R T : series) n : 0 <= x ->
  (forall j, (Z.abs (T j) <= Z.abs (P j) + Z.abs (R j))%Z) ->
  partial_norm x T n <= partial_norm x P n + partial_norm x R n.
Proof.
  intros Hx Hterms. induction n as [|n IH]; cbn [partial_norm]; [lra |].
  specialize (Hterms n). rewrite Zle_Qle, inject_Z_plus in Hterms.
  pose proof (Qmult_le_compat_r _ _ _ Hterms (Qpower_nat_nonneg x n Hx)). lra.
Qed.

Lemma partial_norm_add x P R n : 0 <= x ->
  partial_norm x (P + R) n <= partial_norm x P n + partial_norm x R n.
Proof. intros Hx. apply partial_norm_triangle; [exact Hx |]. intros j. apply Z.abs_triangle. Qed.

Lemma partial_norm_sub x P R n : 0 <= x ->
  partial_norm x (P - R) n <= partial_norm x P n + partial_norm x R n.
Proof.
  intros Hx. apply partial_norm_triangle; [exact Hx |]. intros j. rewrite coef_sub. lia.
Qed.

Lemma partial_norm_const_mul x c P n :
  (partial_norm x (const c * P) n == inject_Z (Z.abs c) * partial_norm x P n)%Q.
Proof.
  induction n as [|n IH]; cbn [partial_norm]; [ring |].
  rewrite IH, coef_const_mul, Z.abs_mul, inject_Z_mult. ring.
Qed.

(* Products. We write P as P_0 + z P', and use Horner's rule. *)

Local Definition rest (P : series) := Series (fun n => P (S n)).

Local Lemma partial_norm_horner x P n :
  (partial_norm x P (S n) == inject_Z (Z.abs (P 0%nat)) + x * partial_norm x (rest P) n)%Q.
Proof.
  induction n as [|n IH]; [cbn; ring |].
  cbn [partial_norm] in *. rewrite IH, Qpower_nat_S. cbn [coef rest]. ring.
Qed.

Local Lemma partial_norm_z_mul x P n :
  (partial_norm x (z * P) (S n) == x * partial_norm x P n)%Q.
Proof.
  assert (Hrest : rest (z * P) == P) by exact (coef_z_mul_S P).
  rewrite partial_norm_horner, Hrest, coef_z_mul_0. cbn [Z.abs]. ring.
Qed.

Local Lemma partial_norm_mul_step x (P R : series) n : 0 <= x ->
  partial_norm x (P * R) (S n) <=
  inject_Z (Z.abs (P 0%nat)) * partial_norm x R (S n) + x * partial_norm x (rest P * R) n.
Proof.
  intros Hx. assert (Hsplit : P * R == const (P 0%nat) * R + z * (rest P * R)).
  { intros [|j]; rewrite coef_add, coef_const_mul.
    - rewrite coef_z_mul_0. apply Z.add_comm.
    - now rewrite coef_z_mul_S, coef_mul, sum_first. }
  rewrite Hsplit, <- partial_norm_const_mul, <- partial_norm_z_mul. now apply partial_norm_add.
Qed.

Lemma partial_norm_product x P R n : 0 <= x ->
  partial_norm x (P * R) n <= partial_norm x P n * partial_norm x R n.
Proof.
  intros Hx. revert P. induction n as [|n IH]; intros P; [discriminate |].
  apply (Qle_trans _ _ _ (partial_norm_mul_step x P R n Hx)). rewrite (partial_norm_horner x P).
  pose proof (partial_norm_monotone x R n (S n) Hx (Nat.le_succ_diag_r n)) as Hlonger.
  apply (Qmult_le_nonneg_l _ _ _ (partial_norm_nonneg x (rest P) n Hx)) in Hlonger.
  pose proof (Qmult_le_nonneg_l x _ _ Hx (Qle_trans _ _ _ (IH (rest P)) Hlonger)). lra.
Qed.

Lemma partial_norm_mul x P R c n : 0 <= x ->
  norm_le x P c -> partial_norm x (P * R) n <= c * partial_norm x R n.
Proof.
  intros Hx HP. apply (Qle_trans _ _ _ (partial_norm_product x P R n Hx)).
  apply Qmult_le_compat_r; [apply HP | now apply partial_norm_nonneg].
Qed.

(* If P has no constant term, one term fewer of R is involved. *)
Lemma partial_norm_mul_earlier x (P R : series) c n : 0 <= x -> P 0%nat = 0%Z ->
  norm_le x P c -> partial_norm x (P * R) (S n) <= c * partial_norm x R n.
Proof.
  intros Hx HP0 HP. specialize (HP (S n)). rewrite partial_norm_horner in HP.
  apply (Qle_trans _ _ _ (partial_norm_mul_step x P R n Hx)).
  rewrite HP0 in *. change (inject_Z (Z.abs 0)) with 0 in *.
  pose proof (Qmult_le_nonneg_l x _ _ Hx (partial_norm_product x (rest P) R n Hx)).
  pose proof (Qmult_le_compat_r _ _ _ HP (partial_norm_nonneg x R n Hx)). lra.
Qed.

(* Bounds on the norm. *)

#[export] Instance norm_le_proper x : Proper (equal ==> Qeq ==> iff) (norm_le x).
Proof.
  intros P R HPR c d Hcd. split; intros Hnorm n.
  - now rewrite <- HPR, <- Hcd.
  - now rewrite HPR, Hcd.
Qed.

Lemma norm_le_nonneg x P c : norm_le x P c -> 0 <= c.
Proof. intros HP. exact (HP 0%nat). Qed.

Lemma norm_le_weaken x P c d : norm_le x P c -> c <= d -> norm_le x P d.
Proof. intros HP Hcd n. exact (Qle_trans _ _ _ (HP n) Hcd). Qed.

Lemma norm_le_dominated x (P R : series) c : 0 <= x ->
  (forall n, (Z.abs (P n) <= Z.abs (R n))%Z) -> norm_le x R c -> norm_le x P c.
Proof.
  intros Hx Hterms HR n. apply (Qle_trans _ (partial_norm x R n)); [| apply HR].
  induction n as [|n IH]; [apply Qle_refl |]. apply (Qplus_le_compat _ _ _ _ IH).
  apply Qmult_le_compat_r; [now rewrite <- Zle_Qle | now apply Qpower_nat_nonneg].
Qed.

Lemma norm_le_polynomial x (P : series) n : 0 <= x ->
  (forall j, (n <= j)%nat -> P j = 0%Z) -> norm_le x P (partial_norm x P n).
Proof.
  intros Hx Hdegree m. rewrite <- (partial_norm_gap x P n (n + m)).
  - apply partial_norm_monotone; [exact Hx | lia].
  - lia.
  - intros j Hj. apply Hdegree, Hj.
Qed.

Local Lemma norm_le_one_term x (P : series) k : 0 <= x -> (forall j, j <> k -> P j = 0%Z) ->
  norm_le x P (inject_Z (Z.abs (P k)) * x ^ Z.of_nat k).
Proof.
  intros Hx Hothers. apply (norm_le_weaken x P (partial_norm x P (S k))).
  - apply norm_le_polynomial; [exact Hx |]. intros j Hj. apply Hothers. lia.
  - cbn [partial_norm]. rewrite (partial_norm_gap x P 0 k); [cbn [partial_norm]; lra | lia |].
    intros j Hj. apply Hothers. lia.
Qed.

Lemma norm_le_monomial x k : 0 <= x -> norm_le x (monomial k) (x ^ Z.of_nat k).
Proof.
  intros Hx. eapply norm_le_weaken; [apply (norm_le_one_term x _ k Hx) |].
  - intros j Hj. rewrite coef_monomial. now destruct (Nat.eqb_spec j k).
  - rewrite coef_monomial, Nat.eqb_refl, Qmult_1_l. apply Qle_refl.
Qed.

Lemma norm_le_const x c : 0 <= x -> norm_le x (const c) (inject_Z (Z.abs c)).
Proof.
  intros Hx. rewrite <- (Qmult_1_r (inject_Z _)).
  apply (norm_le_one_term x (const c) 0 Hx). now intros [|j].
Qed.

Lemma norm_le_one x : 0 <= x -> norm_le x one 1.
Proof. exact (norm_le_const x 1). Qed.

Lemma norm_le_add x P R c d : 0 <= x ->
  norm_le x P c -> norm_le x R d -> norm_le x (P + R)%S (c + d).
Proof.
  intros Hx HP HR n. apply (Qle_trans _ _ _ (partial_norm_add x P R n Hx)).
  now apply Qplus_le_compat.
Qed.

Lemma norm_le_sub x P R c d : 0 <= x ->
  norm_le x P c -> norm_le x R d -> norm_le x (P - R)%S (c + d).
Proof.
  intros Hx HP HR n. apply (Qle_trans _ _ _ (partial_norm_sub x P R n Hx)).
  now apply Qplus_le_compat.
Qed.

Lemma norm_le_mul x P R c d : 0 <= x ->
  norm_le x P c -> norm_le x R d -> norm_le x (P * R)%S (c * d).
Proof.
  intros Hx HP HR n. apply (Qle_trans _ _ _ (partial_norm_mul x P R c n Hx HP)).
  exact (Qmult_le_nonneg_l _ _ _ (norm_le_nonneg x P c HP) (HR n)).
Qed.

(* A series whose terms are at most c in size, at the powers j, j + k, j + 2k, ... only. *)
Lemma norm_le_geometric x (P : series) c j k : 0 <= x < 1 -> (1 <= k)%nat ->
  (forall n, (Z.abs (P n) <= c)%Z) ->
  (forall n, P n <> 0%Z -> exists i, n = (j + i * k)%nat) ->
  norm_le x P (inject_Z c * x ^ Z.of_nat j / (1 - x ^ Z.of_nat k)).
Proof.
  intros Hx Hk Hsize Hsupport.
  pose proof (Qpower_nat_below_one x k Hx Hk) as Hratio. destruct Hx as [Hx _].
  assert (Hzero : forall n, (forall i, n <> j + i * k)%nat -> P n = 0%Z).
  { intros n Hn. destruct (Z.eq_dec (P n) 0) as [Hnull | Hterm]; [exact Hnull |].
    destruct (Hsupport n Hterm) as [i Hi]. now elim (Hn i). }
  assert (Hterm : forall n,
    inject_Z (Z.abs (P n)) * x ^ Z.of_nat n <= inject_Z c * x ^ Z.of_nat n).
  { intros n. apply Qmult_le_compat_r; [now rewrite <- Zle_Qle | now apply Qpower_nat_nonneg]. }
  assert (Hblocks : forall i, partial_norm x P (j + i * k) * (1 - x ^ Z.of_nat k) <=
                              inject_Z c * (x ^ Z.of_nat j - x ^ Z.of_nat (j + i * k))).
  { induction i as [|i IH].
    - rewrite Nat.add_0_r, (partial_norm_gap x P 0 j); [cbn [partial_norm]; lra | lia |].
      intros n Hn. apply Hzero. lia.
    - replace (j + S i * k)%nat with (j + i * k + k)%nat by lia.
      rewrite (Qpower_nat_add x _ k), (partial_norm_gap x P (S (j + i * k))); [| lia |].
      + cbn [partial_norm]. specialize (Hterm (j + i * k)%nat).
        apply (Qmult_le_nonneg_l (1 - x ^ Z.of_nat k)) in Hterm; lra.
      + intros n Hn. apply Hzero. intros i' ->. clear - Hn. destruct (Nat.le_gt_cases i' i); nia. }
  intros n. apply (Qle_trans _ (partial_norm x P (j + n * k))).
  - apply partial_norm_monotone; [exact Hx | clear - Hk; nia].
  - apply Qle_shift_div_l; [lra |]. specialize (Hblocks n). specialize (Hterm (j + n * k)%nat).
    pose proof (Qmult_le_0_compat _ _ (inject_abs_nonneg (P (j + n * k)%nat))
                  (Qpower_nat_nonneg x (j + n * k) Hx)). lra.
Qed.
