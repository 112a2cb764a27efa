(* Majorants for a coin and words of 11 letters or more, as in "A coin: three majorants" of
   Section 19. Each has nu_j = j from j = 6 on, so it is given by a row of five numbers. Its power
   sums are at most 1.9^n, and so only the first four can keep it from being admissible. *)
From Litt Require Export Majorants.
From Litt Require Import LocalLemma.
Local Open Scope Z_scope.

Definition row_series (row : list Z) := Series (fun j => nth j (0 :: row) (Z.of_nat j)).

(* The first row is that of nu^(1) in Table 10. The others stand in for nu^(2) and nu^(3): each
   serves one pair of least periods, and needs no more than the union bound on o_n. *)
Definition general_row := [0; 0; 1; 2; 3].
Definition row_3_3 := [0; 1; 0; 1; 1].
Definition row_4_4 := [0; 1; 1; 0; 1].
Definition row_2_4 := [0; 0; 1; 0; 2].
Definition rows := [general_row; row_3_3; row_4_4; row_2_4].

(* Newton's identities as a program, which is right for n up to the depth. *)
Fixpoint newton_sum (depth : nat) (nu : series) (n : nat) : Z :=
  match depth with
  | O => 0
  | S d => Z.of_nat n * nu n + sum (n - 1) (fun j => nu (S j) * newton_sum d nu (n - S j))
  end.

Lemma newton_sum_correct (nu : series) depth n : nu O = 0 -> (n <= depth)%nat ->
  power_sums (1 - nu) n = newton_sum depth nu n.
Proof.
  intros Hnu. revert n. induction depth as [ | d IH]; intros n Hn.
  - replace n with O by lia. apply power_sums_0.
  - destruct n as [ | n]; [apply power_sums_0 | ].
    rewrite newton, sum_first, Hnu, Z.mul_0_l, Z.add_0_l by exact Hnu.
    cbn [newton_sum]. replace (S n - 1)%nat with n by lia.
    f_equal. apply sum_ext. intros j Hj. rewrite IH by lia. reflexivity.
Qed.

(* Growth like 1.9^n. *)

Local Notation "c ^^ n" := (c ^ Z.of_nat n) (at level 30).

Lemma power_S c n : c ^^ S n = c * c ^^ n.
Proof. rewrite Nat2Z.inj_succ. apply Z.pow_succ_r. lia. Qed.

Lemma power_positive c n : 0 < c -> 0 < c ^^ n.
Proof. intros Hc. apply Z.pow_pos_nonneg; lia. Qed.

(* The right side of Newton's identity, with 1.9^k for each power sum, and times 10^n. *)
Definition newton_bound (nu : series) (n : nat) : Z :=
  Z.of_nat n * nu n * 10 ^^ n + sum n (fun j => nu j * 10 ^^ j * 19 ^^ (n - j)).

Lemma power_sum_le_newton_bound (nu : series) n : nu O = 0 -> nonneg nu ->
  (forall k, (k < n)%nat -> power_sums (1 - nu) k * 10 ^^ k <= 19 ^^ k) ->
  power_sums (1 - nu) n * 10 ^^ n <= newton_bound nu n.
Proof.
  intros Hnu Hnonneg Hearlier. rewrite newton, Z.mul_add_distr_r, <- sum_mul_r by exact Hnu.
  apply Z.add_le_mono_l, sum_le. intros j Hj.
  destruct (Nat.eq_dec j 0) as [-> | Hpositive]; [rewrite Hnu; reflexivity | ].
  replace (10 ^^ n) with (10 ^^ j * 10 ^^ (n - j)) by (rewrite <- Z.pow_add_r; f_equal; lia).
  transitivity (nu j * 10 ^^ j * (power_sums (1 - nu) (n - j)%nat * 10 ^^ (n - j))); [lia | ].
  apply Z.mul_le_mono_nonneg_l; [ | apply Hearlier; lia].
  apply Z.mul_nonneg_nonneg; [apply Hnonneg | apply Z.pow_nonneg; lia].
Qed.

Lemma newton_bound_S (nu : series) n :
  (5 <= n)%nat -> nu n = Z.of_nat n -> nu (S n) = Z.of_nat (S n) ->
  newton_bound nu (S n) <= 19 * newton_bound nu n.
Proof.
  intros Hn Hthis Hnext. unfold newton_bound.
  rewrite (sum_ext (S n) _ (fun j => 19 * (nu j * 10 ^^ j * 19 ^^ (n - j)))).
  - rewrite sum_mul_l. cbn [sum]. rewrite Hthis, Hnext, Nat.sub_diag, power_S, Nat2Z.inj_succ.
    change (19 ^^ 0) with 1. set (m := Z.of_nat n).
    assert (Hsquare : 0 <= 9 * m * m - 39 * m - 10) by nia.
    assert (Hpower : 0 <= 10 ^ m) by (apply Z.pow_nonneg; lia).
    pose proof (Z.mul_nonneg_nonneg _ _ Hsquare Hpower). lia.
  - intros j Hj. rewrite Nat.sub_succ_l, power_S by lia. ring.
Qed.

Lemma row_tail row j : In row rows -> (6 <= j)%nat -> row_series row j = Z.of_nat j.
Proof.
  intros Hrow Hj. apply nth_overflow.
  destruct Hrow as [<- | [<- | [<- | [<- | []]]]]; exact Hj.
Qed.

(* What is read off the table, for each row. *)
Lemma row_values row n : In row rows -> (n <= 8)%nat ->
  let nu := row_series row in
  0 <= nu n /\ power_sums (1 - nu) n * 10 ^^ n <= 19 ^^ n.
Proof.
  intros Hrow Hn nu. rewrite (newton_sum_correct nu 8) by trivial.
  rewrite <- !Z.leb_le, <- andb_true_iff.
  assert (Hin : In n (seq 0 9)) by (apply in_seq; lia).
  clear Hn. subst nu. revert n Hin. apply forallb_forall. revert row Hrow. apply forallb_forall.
  vm_compute. reflexivity.
Qed.

Lemma row_nonneg row : In row rows -> nonneg (row_series row).
Proof.
  intros Hrow j. destruct (Nat.le_gt_cases j 8) as [Hsmall | Hlarge].
  - apply (row_values row j Hrow Hsmall).
  - rewrite row_tail by (trivial; lia). lia.
Qed.

Lemma row_newton_bound row n : In row rows -> (9 <= n)%nat ->
  newton_bound (row_series row) n <= 19 ^^ n.
Proof.
  intros Hrow Hn. induction Hn as [ | n Hn IH].
  - apply Z.leb_le. revert row Hrow. apply forallb_forall. vm_compute. reflexivity.
  - rewrite newton_bound_S, power_S; [lia | lia | | ]; apply row_tail; trivial; lia.
Qed.

Theorem row_power_sums row n : In row rows ->
  power_sums (1 - row_series row) n * 10 ^^ n <= 19 ^^ n.
Proof.
  intros Hrow. induction n as [n IH] using lt_wf_ind.
  destruct (Nat.le_gt_cases n 8) as [Hsmall | Hlarge]; [apply (row_values row n Hrow Hsmall) | ].
  rewrite <- (row_newton_bound row n Hrow Hlarge).
  apply power_sum_le_newton_bound; [reflexivity | apply row_nonneg, Hrow | exact IH].
Qed.

(* On the other side, o_n is at least 1.9^n + 2 from n = 6 on. *)

Lemma short_bound_is_enough n : (6 <= n)%nat ->
  19 ^^ n <= (2 ^^ n - 2 * Z.of_nat n - 2) * 10 ^^ n.
Proof.
  intros Hn. induction Hn as [ | n Hn IH]; [discriminate | ].
  rewrite !power_S. pose proof (power_positive 19 n eq_refl).
  assert (0 <= Z.of_nat n * 10 ^^ n) by (apply Z.mul_nonneg_nonneg, Z.pow_nonneg; lia).
  lia.
Qed.

Lemma long_bound_is_enough n : (6 <= n)%nat -> (19 ^^ n + 2 * 10 ^^ n) * 2 ^^ n <= 39 ^^ n.
Proof.
  intros Hn. rewrite Z.mul_add_distr_r, <- Z.mul_assoc, <- !Z.pow_mul_l.
  change (38 ^^ n + 2 * 20 ^^ n <= 39 ^^ n).
  induction Hn as [ | n Hn IH]; [discriminate | ].
  rewrite !power_S. pose proof (power_positive 38 n eq_refl).
  pose proof (power_positive 20 n eq_refl). lia.
Qed.

Lemma long_power_of_2 l : (11 <= l)%nat -> 16 * (Z.of_nat l - 1) <= 2 ^^ l.
Proof.
  intros Hl. induction Hl as [ | l Hl IH]; [discriminate | ].
  rewrite power_S. lia.
Qed.

Section LongWords.
Context {A B : word} {p : nat} (H : unfair 2 A B p) (Hlong : (11 <= length A)%nat).

(* The local lemma gives the base 2 - 2^(3-l), which is more than 1.95. *)
Lemma avoiding_long_on_coin n : (length A <= n)%nat -> 39 ^^ n <= avoiding 2 A B n * 20 ^^ n.
Proof using H Hlong.
  intros Hn. pose proof (long_power_of_2 _ Hlong) as Hpower.
  set (half := 2 ^^ (length A - 1)).
  assert (Hhalf : 2 ^^ length A = 2 * half) by (unfold half; rewrite <- power_S; f_equal; lia).
  assert (Hlocal : (2 ^^ length A - 4) ^^ n <= avoiding 2 A B n * half ^^ n).
  { apply (avoiding_long 2); [apply H | reflexivity | symmetry; apply H | lia | now left]. }
  clearbody half. rewrite Hhalf in Hpower, Hlocal. clear Hhalf.
  apply (Z.mul_le_mono_pos_r _ _ (half ^^ n)); [apply power_positive; lia | ].
  transitivity ((2 * half - 4) ^^ n * 20 ^^ n).
  - rewrite <- !Z.pow_mul_l. apply Z.pow_le_mono_l. lia.
  - rewrite Z.mul_shuffle0. apply Z.mul_le_mono_nonneg_r; [apply Z.pow_nonneg; lia | exact Hlocal].
Qed.

Lemma avoiding_on_coin n : (6 <= n)%nat -> 19 ^^ n <= (avoiding 2 A B n - 2) * 10 ^^ n.
Proof using H Hlong.
  intros Hn. destruct (Nat.lt_ge_cases n (length A)) as [Hshort | Hlarge].
  - rewrite (short_bound_is_enough n Hn).
    apply Z.mul_le_mono_nonneg_r; [apply Z.pow_nonneg; lia | ].
    apply Z.sub_le_mono_r, (avoiding_short 2); [apply H | lia].
  - enough (19 ^^ n + 2 * 10 ^^ n <= avoiding 2 A B n * 10 ^^ n) by lia.
    apply (Z.mul_le_mono_pos_r _ _ (2 ^^ n)); [apply power_positive; lia | ].
    rewrite (long_bound_is_enough n Hn), <- Z.mul_assoc, <- Z.pow_mul_l.
    apply avoiding_long_on_coin, Hlarge.
Qed.

(* A lower bound on o_n for short cyclic words, from the periods alone. *)
Definition union_bound (n : nat) : Z :=
  2 ^^ n - (if has_period A n then Z.of_nat n else 0) - (if has_period B n then Z.of_nat n else 0).

Lemma union_bound_le_avoiding n : (1 <= n < length A)%nat -> union_bound n <= avoiding 2 A B n.
Proof using H.
  intros Hn. rewrite <- avoiding_union_bound.
  apply Z.sub_le_mono; [apply Z.sub_le_mono_l | ]; apply containing_short.
  - exact Hn.
  - rewrite <- (unfair_length _ _ _ _ H). exact Hn.
Qed.

Theorem row_is_admissible row : In row rows ->
  Forall (fun n => newton_sum 4 (row_series row) n <= union_bound n - 2) [1; 2; 3; 4]%nat ->
  is_admissible 2 A B (row_series row).
Proof using H Hlong.
  intros Hrow Hfirst. split; [reflexivity | ]. intros n Hn.
  destruct (lt_eq_lt_dec n 5) as [[Hsmall | ->] | Hlarge].
  - rewrite (newton_sum_correct _ 4) by (trivial; lia). transitivity (union_bound n - 2).
    + apply (proj1 (Forall_forall _ _) Hfirst), (in_seq 4 1). lia.
    + apply Z.sub_le_mono_r, union_bound_le_avoiding. lia.
  - rewrite (newton_sum_correct _ 5) by trivial. transitivity (2 ^^ 5 - 2 * 5 - 2).
    + apply Z.leb_le. clear Hfirst. revert row Hrow. apply forallb_forall. reflexivity.
    + apply Z.sub_le_mono_r, (avoiding_short 2 A B 5); [apply H | lia].
  - apply (Z.mul_le_mono_pos_r _ _ (10 ^^ n)); [apply power_positive; lia | ].
    rewrite (row_power_sums row n Hrow). apply avoiding_on_coin, Hlarge.
Qed.
End LongWords.

Lemma row_is_majorant row (P : series) : In row rows -> P O = 1 ->
  (forall j, - Z.of_nat j <= sum (S j) P) -> 0 <= sum 2 P ->
  (forall j, (2 <= j <= 5)%nat -> - row_series row j <= sum (S j) P) ->
  is_majorant (row_series row) P.
Proof.
  intros Hrow Hconstant Hall Hfirst Hnext. split; [exact Hconstant | ]. intros j Hj.
  destruct (Nat.eq_dec j 1) as [-> | Hlater].
  - pose proof (row_nonneg row Hrow 1%nat). lia.
  - destruct (Nat.le_gt_cases j 5) as [Hsmall | Hlarge]; [apply Hnext; lia | ].
    rewrite row_tail by assumption. apply Hall.
Qed.
