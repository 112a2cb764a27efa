(* The theorem of Fine and Wilf, and what it says of a word's least period. *)
From Litt Require Export Words.

(* The first n values of f repeat after p places. *)
Definition periodic (f : nat -> nat) (n p : nat) : Prop := forall i, i + p < n -> f i = f (i + p).

Local Lemma periodic_times f n p k : periodic f n p -> periodic f n (k * p).
Proof.
  intros Hp. induction k as [|k IH]; intros i Hi.
  - now rewrite Nat.add_0_r.
  - rewrite (IH i), Hp by lia. f_equal. lia.
Qed.

Lemma periodic_mod f n p i : 0 < p -> periodic f n p -> i < n -> f i = f (i mod p).
Proof.
  intros Hpos Hp Hi. assert (Hdiv : i mod p + i / p * p = i).
  { rewrite Nat.add_comm, Nat.mul_comm. symmetry. apply Nat.div_mod_eq. }
  rewrite (periodic_times f n p (i / p) Hp (i mod p)); now rewrite Hdiv.
Qed.

(* A divisor of the period p that is a period of the first p values is a period of them all. *)
Local Lemma periodic_divisor f n m p d : 0 < p <= m -> Nat.divide d p ->
  periodic f n p -> periodic f m d -> periodic f n d.
Proof.
  intros Hpos [k Hk] Hp Hd. assert (d <> 0 /\ k <> 0) as [Hd0 Hk0] by lia.
  assert (Hmod : forall i, i < n -> f i = f (i mod d)).
  { intros i Hi. assert (Hrest : i mod p < p) by (apply Nat.mod_upper_bound; lia).
    rewrite (periodic_mod f n p i), (periodic_mod f m d (i mod p)) by (assumption || lia).
    rewrite Hk, Nat.mul_comm, Nat.mod_mul_r, Nat.mul_comm by assumption.
    now rewrite Nat.mod_add, Nat.mod_mod. }
  intros i Hi. rewrite (Hmod i), (Hmod (i + d)) by lia.
  now rewrite <- (Nat.mod_add i 1 d), Nat.mul_1_l.
Qed.

(* Euclid's algorithm: if p < q, the first n - p values have the periods p and q - p. *)
Theorem fine_wilf f n p q : 0 < p -> 0 < q -> periodic f n p -> periodic f n q ->
  p + q <= n + Nat.gcd p q -> periodic f n (Nat.gcd p q).
Proof.
  revert p q. induction n as [n IH] using lt_wf_ind.
  assert (Hordered : forall p q, 0 < p < q -> periodic f n p -> periodic f n q ->
    p + q <= n + Nat.gcd p q -> periodic f n (Nat.gcd p q)).
  { intros p q Hpq Hp Hq. rewrite <- (Nat.gcd_sub_diag_r p q) by lia. intros Hlong.
    assert (Hgcd : Nat.gcd p (q - p) <= q - p).
    { apply Nat.divide_pos_le; [lia | apply Nat.gcd_divide_r]. }
    apply (periodic_divisor f n (n - p) p); [lia | apply Nat.gcd_divide_l | exact Hp |].
    apply IH; try lia; intros i Hi.
    - apply Hp. lia.
    - rewrite (Hq i), (Hp (i + (q - p))) by lia. f_equal. lia. }
  intros p q Hp0 Hq0 Hp Hq. destruct (Nat.lt_trichotomy p q) as [Hlt|[->|Hgt]].
  - now apply Hordered.
  - now rewrite Nat.gcd_diag.
  - rewrite Nat.gcd_comm, Nat.add_comm. now apply Hordered.
Qed.

Lemma period_multiple A p q : has_period A p = true -> Nat.divide p q ->
  0 < q < length A -> has_period A q = true.
Proof.
  rewrite !has_period_spec. intros [_ Hp] [k ->] Hq. split; [exact Hq|].
  exact (periodic_times (letter A) _ p k Hp).
Qed.

Lemma period_gcd A p q : has_period A p = true -> has_period A q = true ->
  p + q <= length A + Nat.gcd p q -> has_period A (Nat.gcd p q) = true.
Proof.
  rewrite !has_period_spec. intros [[Hp0 Hpl] Hp] [[Hq0 _] Hq] Hlong. split.
  - pose proof (Nat.divide_pos_le _ p Hp0 (Nat.gcd_divide_l p q)) as Hle.
    pose proof (Nat.gcd_eq_0_l p q) as Hzero. lia.
  - now apply (fine_wilf (letter A)).
Qed.

(* The least period of a word that is not empty, or its length if it has none. *)
Definition least_period (A : word) : nat :=
  match find (has_period A) (seq 0 (length A)) with Some p => p | None => length A end.

Lemma least_period_bounds A : A <> [] -> 1 <= least_period A <= length A.
Proof.
  intros HA. unfold least_period. destruct (find _ _) as [p|] eqn:Hfind.
  - apply find_some in Hfind as [_ Hp]. apply has_period_spec in Hp as [Hp _]. lia.
  - destruct A; [easy | cbn [length]; lia].
Qed.

Lemma least_period_is_period A :
  least_period A < length A -> has_period A (least_period A) = true.
Proof.
  unfold least_period. destruct (find _ _) as [p|] eqn:Hfind; [|lia].
  now apply find_some in Hfind.
Qed.

Local Lemma find_is_least test start n p default : start <= p < start + n -> test p = true ->
  match find test (seq start n) with Some q => q | None => default end <= p.
Proof.
  intros Hrange Hp. revert start Hrange. induction n as [|n IH]; intros start Hrange; [lia|].
  cbn [seq find]. destruct (test start) eqn:Hstart; [apply Hrange|].
  assert (Hne : start <> p) by congruence. apply IH. lia.
Qed.

Lemma least_period_is_least A p : has_period A p = true -> least_period A <= p.
Proof.
  intros Hp. apply find_is_least; [|exact Hp]. apply has_period_spec in Hp as [Hp _]. lia.
Qed.

(* The greatest common divisor of the two is a period, so it is the least one. *)
Lemma least_period_divides A p : has_period A p = true ->
  p + least_period A <= length A + 1 -> Nat.divide (least_period A) p.
Proof.
  intros Hp Hlong. pose proof (least_period_is_least A p Hp) as Hle.
  destruct (proj1 (has_period_spec A p) Hp) as [Hbounds _].
  assert (Hleast : has_period A (least_period A) = true) by (apply least_period_is_period; lia).
  destruct (proj1 (has_period_spec _ _) Hleast) as [[Hpos _] _].
  replace (least_period A) with (Nat.gcd p (least_period A)); [apply Nat.gcd_divide_l|].
  apply Nat.le_antisymm.
  - apply Nat.divide_pos_le; [exact Hpos | apply Nat.gcd_divide_r].
  - apply least_period_is_least, period_gcd; try assumption.
    pose proof (Nat.gcd_eq_0_l p (least_period A)) as Hzero. lia.
Qed.

(* A word that is not unary and has period 2 alternates: its periods are the even numbers. *)
Lemma alternating_periods A p : has_period A 1 = false -> has_period A 2 = true ->
  has_period A p = (0 <? p) && (p <? length A) && Nat.even p.
Proof.
  intros Hone Htwo. destruct (proj1 (has_period_spec A 2) Htwo) as [[_ Hlength] _].
  assert (Hleast : least_period A = 2).
  { pose proof (least_period_is_least A 2 Htwo) as Hle.
    assert (Hperiod : has_period A (least_period A) = true) by (apply least_period_is_period; lia).
    destruct (least_period A) as [|[|m]]; [easy | congruence | lia]. }
  apply eq_true_iff_eq. rewrite !andb_true_iff, !Nat.ltb_lt, Nat.even_spec. split.
  - intros Hp. destruct (proj1 (has_period_spec A p) Hp) as [Hbounds _]. split; [exact Hbounds|].
    destruct (least_period_divides A p Hp) as [k Hk]; [lia|].
    exists k. now rewrite Hk, Hleast, Nat.mul_comm.
  - intros [Hbounds [k ->]]. apply (period_multiple A 2); auto using Nat.divide_factor_l.
Qed.

Lemma first_difference_exists A B :
  (forall p, has_period A p = has_period B p) \/ exists p, first_difference A B p.
Proof.
  assert (Hbelow : forall n,
    (forall p, p < n -> has_period A p = has_period B p) \/ exists p, first_difference A B p).
  { induction n as [|n [IH|IH]]; [now left | | now right].
    destruct (bool_dec (has_period A n) (has_period B n)) as [Heq|Hne].
    - left. intros p Hp. destruct (Nat.eq_dec p n) as [->|Hpn]; [exact Heq | apply IH; lia].
    - right. now exists n. }
  destruct (Hbelow (length A + length B)) as [Hsame|Hfirst]; [left | now right].
  intros p. destruct (le_lt_dec (length A + length B) p) as [Hp|Hp]; [|now apply Hsame].
  apply eq_true_iff_eq. rewrite !has_period_spec. split; intros [Hbounds _]; lia.
Qed.
