(* The mean in Lemma 18, for a polynomial f with integer coefficients c_j. If t/4 has the arcsine
   distribution, the mean of t^j is the central binomial coefficient a_j. We show that if f >= 1 at
   the rationals from 0 to 4, then the sum of the c_j a_j is at least 1. In place of an integral we
   use the discrete arcsine law, which gives the weight a_k a_(N-k) to t = 4k/N. *)
From Litt Require Export CentralBinomial.
Local Open Scope Z_scope.

Lemma pow_S x j : x ^ Z.of_nat (S j) = x * x ^ Z.of_nat j.
Proof. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r, Nat2Z.is_nonneg. Qed.

(** Falling powers. *)

(* x (x - 1) ... (x - j + 1) *)
Fixpoint falling (x : Z) (j : nat) : Z :=
  match j with O => 1 | S i => falling x i * (x - Z.of_nat i) end.

Lemma falling_first x j : falling x (S j) = x * falling (x - 1) j.
Proof.
  induction j as [|j IH]; cbn [falling] in *; [lia |].
  rewrite IH, Nat2Z.inj_succ. ring.
Qed.

Lemma falling_near_power N x j : 0 <= x <= N -> Z.of_nat j <= N ->
  N * Z.abs (x ^ Z.of_nat j - falling x j) <= Z.of_nat j * Z.of_nat j * N ^ Z.of_nat j.
Proof.
  intros Hx. induction j as [|j IH]; intros Hj; [cbn; lia |].
  rewrite !pow_S, Nat2Z.inj_succ. cbn [falling].
  specialize (IH ltac:(lia)). set (J := Z.of_nat j) in *.
  assert (Hpower : 0 <= x ^ J <= N ^ J).
  { split; [apply Z.pow_nonneg | apply Z.pow_le_mono_l]; lia. }
  set (d := x ^ J - falling x j) in *.
  replace (x * x ^ J - falling x j * (x - J)) with ((x - J) * d + J * x ^ J) by (unfold d; ring).
  assert (Hfirst : Z.abs ((x - J) * d) <= N * Z.abs d).
  { rewrite Z.abs_mul. apply Z.mul_le_mono_nonneg_r; lia. }
  assert (Hsecond : 0 <= J * x ^ J <= J * N ^ J).
  { split; [apply Z.mul_nonneg_nonneg | apply Z.mul_le_mono_nonneg_l]; lia. }
  transitivity (N * (Z.succ J * Z.succ J * N ^ J)); [| lia].
  apply Z.mul_le_mono_nonneg_l; lia.
Qed.

(** The discrete arcsine law. *)

Definition weight (N k : nat) : Z := central k * central (N - k)%nat.

(* The mean of g(k), times the total weight. *)
Definition weighted (N : nat) (g : Z -> Z) : Z := sum (S N) (fun k => weight N k * g (Z.of_nat k)).
Definition mass (N : nat) : Z := sum (S N) (weight N).

Lemma weight_positive N k : 0 < weight N k.
Proof. apply Z.mul_pos_pos; apply central_positive. Qed.

Lemma mass_positive N : 0 < mass N.
Proof.
  apply Z.add_nonneg_pos; [| apply weight_positive].
  apply sum_nonneg. intros k _. apply Z.lt_le_incl, weight_positive.
Qed.

Lemma weighted_const N c : weighted N (fun _ => c) = mass N * c.
Proof. apply sum_mul_r. Qed.

Lemma weighted_le N g h :
  (forall x, 0 <= x <= Z.of_nat N -> g x <= h x) -> weighted N g <= weighted N h.
Proof.
  intros Hle. apply sum_le. intros k Hk.
  apply Z.mul_le_mono_pos_l; [apply weight_positive | apply Hle; lia].
Qed.

Lemma weighted_affine N b c g : weighted N (fun x => b * g x + c) = b * weighted N g + mass N * c.
Proof.
  unfold weighted, mass. rewrite <- sum_mul_l, <- sum_mul_r, <- sum_add.
  apply sum_ext. intros k _. ring.
Qed.

Lemma weighted_sum N m (g : nat -> Z -> Z) :
  weighted N (fun x => sum m (fun j => g j x)) = sum m (fun j => weighted N (g j)).
Proof.
  unfold weighted. rewrite sum_swap. apply sum_ext. intros k _. symmetry. apply sum_mul_l.
Qed.

Section Law.
Context (N : nat).
Local Notation n := (Z.of_nat N).

Lemma weight_ratio k : (k < N)%nat ->
  (Z.of_nat k + 1) * (2 * (n - Z.of_nat k) - 1) * weight N (S k) =
  (2 * Z.of_nat k + 1) * (n - Z.of_nat k) * weight N k.
Proof.
  intros Hk. unfold weight. replace (N - k)%nat with (S (N - S k)) by lia.
  replace (n - Z.of_nat k) with (Z.of_nat (N - S k) + 1) by lia.
  generalize (N - S k)%nat. intros i.
  transitivity ((Z.of_nat k + 1) * central (S k) * (2 * Z.of_nat i + 1) * central i); [ring |].
  transitivity ((Z.of_nat i + 1) * central (S i) * (2 * Z.of_nat k + 1) * central k); [| ring].
  rewrite !central_S. ring.
Qed.

Lemma weighted_by_parts g :
  weighted N (fun x => (2 * (n - x) + 1) * (x * g (x - 1))) =
  weighted N (fun x => (2 * x + 1) * (n - x) * g x).
Proof.
  unfold weighted. rewrite sum_first. cbn [sum]. rewrite Z.add_comm. f_equal; [| lia].
  apply sum_ext. intros k Hk. rewrite Nat2Z.inj_succ.
  replace (Z.succ (Z.of_nat k) - 1) with (Z.of_nat k) by ring.
  pose proof (f_equal (Z.mul (g (Z.of_nat k))) (weight_ratio k Hk)) as Hratio. lia.
Qed.

Definition falling_moment (j : nat) : Z := weighted N (fun x => falling x j).

Lemma falling_moment_S j :
  (2 * Z.of_nat j + 2) * falling_moment (S j) =
  (2 * Z.of_nat j + 1) * (n - Z.of_nat j) * falling_moment j.
Proof.
  apply Zminus_eq. rewrite <- (Zeq_minus _ _ (weighted_by_parts (fun x => falling x j))).
  unfold falling_moment, weighted. rewrite <- !sum_mul_l, <- !sum_sub.
  apply sum_ext. intros k _. rewrite <- falling_first. cbn [falling]. ring.
Qed.

(* The mean of the jth falling power of k is that power of N, times a_j / 4^j. *)
Theorem falling_moment_exact j :
  4 ^ Z.of_nat j * falling_moment j = mass N * central j * falling n j.
Proof.
  induction j as [|j IH].
  - unfold falling_moment. cbn [falling]. rewrite weighted_const, central_0, Z.pow_0_r. ring.
  - apply (Z.mul_reg_l _ _ (Z.of_nat j + 1)); [lia |]. rewrite pow_S. cbn [falling].
    set (J := Z.of_nat j) in *.
    transitivity (2 * 4 ^ J * ((2 * J + 2) * falling_moment (S j))); [ring |].
    transitivity ((J + 1) * central (S j) * (n - J) * mass N * falling n j); [| ring].
    unfold J. rewrite falling_moment_S, central_S. fold J.
    transitivity ((4 * J + 2) * (n - J) * (4 ^ J * falling_moment j)); [ring |].
    rewrite IH. ring.
Qed.

Definition moment_error (j : nat) : Z := (4 ^ Z.of_nat j + central j) * (Z.of_nat j * Z.of_nat j).

(* The bound of falling_near_power, with a factor c of either sign. *)
Lemma falling_error c x j : 0 <= x <= n -> (j <= N)%nat ->
  Z.abs (n * c * (x ^ Z.of_nat j - falling x j)) <=
  Z.abs c * (Z.of_nat j * Z.of_nat j * n ^ Z.of_nat j).
Proof.
  intros Hx Hj. rewrite (Z.mul_comm n), !Z.abs_mul, (Z.abs_eq n), <- Z.mul_assoc by lia.
  apply Z.mul_le_mono_nonneg_l; [lia |]. apply falling_near_power; lia.
Qed.

(* The mean of c (4k/N)^j is at most c a_j + |c| moment_error j / N. *)
Theorem moment_bound c j : (j <= N)%nat ->
  weighted N (fun x => n * c * (4 * x) ^ Z.of_nat j) <=
  mass N * n ^ Z.of_nat j * (n * (c * central j) + Z.abs c * moment_error j).
Proof.
  intros Hj. unfold moment_error. set (J := Z.of_nat j).
  pose (error := Z.abs c * (J * J * n ^ J)).
  transitivity (weighted N (fun x => n * c * 4 ^ J * falling x j + 4 ^ J * error)).
  - apply weighted_le. intros x Hx. rewrite Z.pow_mul_l.
    pose proof (falling_error c x j Hx Hj) as Herror. apply Z.abs_le, proj2 in Herror.
    apply (Z.mul_le_mono_nonneg_l _ _ (4 ^ J)) in Herror; [| now apply Z.pow_nonneg].
    subst error J. lia.
  - rewrite weighted_affine, <- (Z.mul_assoc (n * c)).
    fold (falling_moment j). subst error J. rewrite falling_moment_exact.
    pose proof (falling_error c n j ltac:(lia) Hj) as Herror. apply Z.abs_le, proj1 in Herror.
    apply (Z.mul_le_mono_pos_l _ _ _ (central_positive j)) in Herror.
    apply (Z.mul_le_mono_pos_l _ _ _ (mass_positive N)) in Herror. lia.
Qed.

End Law.

(** Polynomials. *)

(* N^d f(a/N), where f has the coefficients c_0, ..., c_d. *)
Definition homogeneous (d : nat) (c : nat -> Z) (a N : Z) : Z :=
  sum (S d) (fun j => c j * a ^ Z.of_nat j * N ^ Z.of_nat (d - j)).

Lemma homogeneous_S d c a N :
  homogeneous (S d) c a N = N * homogeneous d c a N + c (S d) * a ^ Z.of_nat (S d).
Proof.
  unfold homogeneous. rewrite <- sum_mul_l.
  change (sum (S (S d)) ?f) with (sum (S d) f + f (S d)). f_equal.
  - apply sum_ext. intros j Hj. replace (S d - j)%nat with (S (d - j)) by lia.
    rewrite pow_S. ring.
  - cbv beta. rewrite Nat.sub_diag. apply Z.mul_1_r.
Qed.

Definition arcsine_mean (d : nat) (c : nat -> Z) : Z := sum (S d) (fun j => c j * central j).
Definition mean_error (d : nat) (c : nat -> Z) : Z :=
  sum (S d) (fun j => Z.abs (c j) * moment_error j).

(* The mean of f(4k/N) is at most arcsine_mean + mean_error / N. *)
Lemma discrete_mean_bound d c N (n := Z.of_nat N) : (d <= N)%nat ->
  weighted N (fun x => n * homogeneous d c (4 * x) n) <=
  mass N * n ^ Z.of_nat d * (n * arcsine_mean d c + mean_error d c).
Proof.
  intros Hd. pose (b j := c j * n ^ Z.of_nat (d - j)).
  transitivity (weighted N (fun x => sum (S d) (fun j => n * b j * (4 * x) ^ Z.of_nat j))).
  - apply weighted_le. intros x _. unfold homogeneous, b. rewrite <- sum_mul_l.
    apply sum_le. intros j _. lia.
  - unfold arcsine_mean, mean_error. rewrite weighted_sum, <- sum_mul_l, <- sum_add, <- sum_mul_l.
    apply sum_le. intros j Hj. unfold n. rewrite moment_bound by lia. fold n.
    replace (Z.of_nat d) with (Z.of_nat j + Z.of_nat (d - j)) by lia.
    unfold b. rewrite Z.pow_add_r, Z.abs_mul, Z.abs_pow, (Z.abs_eq n) by lia.
    apply Z.eq_le_incl. ring.
Qed.

(* If N is above the error, the arcsine mean is positive; and it is an integer. *)
Theorem arcsine_mean_above_one d c :
  (forall a N, 1 <= N -> 0 <= a <= 4 * N -> N ^ Z.of_nat d <= homogeneous d c a N) ->
  1 <= arcsine_mean d c.
Proof.
  intros Habove.
  assert (Hlarge : exists N, (d < N)%nat /\ mean_error d c < Z.of_nat N).
  { exists (S (d + Z.to_nat (mean_error d c))). lia. }
  destruct Hlarge as (N & Hd & Herror). set (n := Z.of_nat N) in *.
  assert (Hbound : n <= n * arcsine_mean d c + mean_error d c).
  { apply (Z.mul_le_mono_pos_l _ _ (mass N * n ^ Z.of_nat d)).
    - apply Z.mul_pos_pos; [apply mass_positive | apply Z.pow_pos_nonneg; lia].
    - unfold n. rewrite <- discrete_mean_bound, <- Z.mul_assoc, <- weighted_const by lia.
      apply weighted_le. intros x Hx. rewrite Z.mul_comm.
      apply Z.mul_le_mono_nonneg_l; [| apply Habove]; lia. }
  apply (Zlt_le_succ 0), (Z.mul_pos_cancel_l n); lia.
Qed.
