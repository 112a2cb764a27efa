(* The order of the mean waits, read from their digits in base W (Section 34). *)
From Litt Require Export Periods.

(* The number with digits f s, ..., f (s + n - 1), 0 in base W. *)
Fixpoint from_digits (W : nat) (f : nat -> bool) (s n : nat) : nat :=
  match n with
  | 0 => 0
  | S m => (if f s then W ^ n else 0) + from_digits W f (S s) m
  end.

Lemma from_digits_sum W f s n :
  list_sum (map (fun p => W ^ (s + n - p)) (filter f (seq s n))) = from_digits W f s n.
Proof.
  revert s. induction n as [|n IH]; intros s; [reflexivity |].
  cbn [seq filter from_digits]. rewrite <- IH, Nat.add_succ_comm.
  destruct (f s); [| reflexivity].
  cbn [map]. now replace (s + S n - s) with (S n) by lia.
Qed.

Lemma wait_digits W A : wait W A = W ^ length A + from_digits W (has_period A) 0 (length A).
Proof. now rewrite <- from_digits_sum. Qed.

Lemma from_digits_bound W f s n : 2 <= W -> from_digits W f s n < W ^ S n.
Proof.
  intros HW. revert s. induction n as [|n IH]; intros s; [cbn; lia |].
  specialize (IH (S s)). cbn [from_digits]. rewrite (Nat.pow_succ_r' W (S n)).
  pose proof (Nat.mul_le_mono_r 2 W (W ^ S n) HW) as Hdouble.
  destruct (f s); lia.
Qed.

(* The first digit in which two numbers differ decides their order. *)
Lemma from_digits_order W f g p s n : 2 <= W -> f p = true -> g p = false ->
  (forall j, j < p -> f j = g j) -> s <= p < s + n -> from_digits W g s n < from_digits W f s n.
Proof.
  intros HW Hf Hg Hearlier. revert s. induction n as [|n IH]; intros s Hp; [lia |].
  cbn [from_digits]. destruct (Nat.eq_dec s p) as [-> | Hne].
  - rewrite Hf, Hg. apply Nat.lt_lt_add_r, from_digits_bound, HW.
  - rewrite Hearlier by lia. apply Nat.add_lt_mono_l, IH. lia.
Qed.

(* The bound comes from 0 not being a period. *)
Lemma wait_bounds W A : 2 <= W -> W ^ length A <= wait W A < 2 * W ^ length A.
Proof.
  intros HW. rewrite wait_digits. destruct (length A) as [|n]; [cbn; lia |].
  cbn [from_digits]. change (has_period A 0) with false. cbv iota.
  pose proof (from_digits_bound W (has_period A) 1 n HW) as Hbound. lia.
Qed.

Lemma shorter_word_shorter_wait W A B :
  2 <= W -> length A < length B -> wait W A < wait W B.
Proof.
  intros HW Hlength.
  apply Nat.lt_le_trans with (2 * W ^ length A); [now apply wait_bounds |].
  transitivity (W ^ S (length A)); [now apply Nat.mul_le_mono_r |].
  transitivity (W ^ length B); [apply Nat.pow_le_mono_r; lia | now apply wait_bounds].
Qed.

Lemma same_periods_same_wait W A B : length A = length B ->
  (forall p, has_period A p = has_period B p) -> wait W A = wait W B.
Proof.
  intros Hlength Hperiods. unfold wait. now rewrite Hlength, (filter_ext _ _ Hperiods).
Qed.

Lemma period_makes_longer_wait W A B p : 2 <= W -> length A = length B ->
  first_difference A B p -> has_period A p = true -> wait W B < wait W A.
Proof.
  intros HW Hlength [Hdiffer Hearlier] Hperiod.
  rewrite !wait_digits, <- Hlength.
  apply Nat.add_lt_mono_l, (from_digits_order W _ _ p); try assumption.
  - destruct (has_period B p); congruence.
  - apply has_period_spec in Hperiod. lia.
Qed.
