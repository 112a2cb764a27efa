(* How many shifts two words of one length can have up to a given size. These are the facts on
   the sets I and I' behind Cases 1 and 2 of Section 19. *)
From Litt Require Export Form Periods.

(* If the first m values hold a whole period q, a period of theirs that divides q extends. *)
Lemma periodic_from_prefix f n m q g : 0 < q <= m -> Nat.divide g q ->
  periodic f n q -> periodic f m g -> periodic f n g.
Proof.
  intros Hq [c Hc] Hwhole Hprefix.
  assert (Hg : 0 < g) by (destruct g; lia).
  assert (Hresidue : forall i, i < n -> f i = f (i mod g)).
  { intros i Hi.
    assert (Hsmall : i mod q < q) by (apply Nat.mod_upper_bound; lia).
    rewrite (periodic_mod f n q i), (periodic_mod f m g (i mod q)) by (assumption || lia).
    f_equal. rewrite <- (Nat.mod_add (i mod q) (i / q * c) g) by lia.
    f_equal. rewrite (Nat.div_mod i q) at 3 by lia. rewrite Hc. ring. }
  intros i Hi. rewrite (Hresidue i), (Hresidue (i + g)) by lia.
  f_equal. rewrite <- (Nat.mod_add i 1 g), Nat.mul_1_l by lia. reflexivity.
Qed.

(* The number of shifts of Y against X that are at most n. *)
Definition shift_count (X Y : word) (n : nat) : Z := sum (S n) (K X Y).

Lemma shift_count_0 X Y : shift_count X Y 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma shift_count_S X Y n :
  shift_count X Y (S n) = (shift_count X Y n + Z.b2z (overlaps X Y (S n)))%Z.
Proof. reflexivity. Qed.

Lemma shift_count_nonneg X Y n : (0 <= shift_count X Y n)%Z.
Proof. apply sum_nonneg. intros i _. apply K_nonneg. Qed.

Lemma period_is_counted X q n : has_period X q = true ->
  (Z.b2z (q <=? n)%nat <= shift_count X X n)%Z.
Proof.
  intros Hq. destruct (Nat.leb_spec q n) as [Hle | _]; [ | apply shift_count_nonneg].
  rewrite <- Hq, <- K_self. apply (sum_term_le (S n) q (K X X)); [lia | ].
  intros i _. apply K_nonneg.
Qed.

Lemma sum_Psi A B n : sum (S n) (Psi A B) =
  (1 + shift_count A A n + shift_count B B n - shift_count A B n - shift_count B A n)%Z.
Proof.
  induction n as [ | n IH]; [reflexivity | ].
  change (sum (S (S n)) (Psi A B)) with (sum (S n) (Psi A B) + Psi A B (S n))%Z.
  rewrite IH, !shift_count_S. cbn [Psi coef add sub one const K]. ring.
Qed.

(* If the shifts are at least g apart, s of them stretch over g (s - 1) places or more. *)
Lemma shifts_spread X Y g n :
  (forall j k, j < k <= n -> overlaps X Y j = true -> overlaps X Y k = true -> j + g <= k) ->
  shift_count X Y n = 0%Z \/
  exists i k, overlaps X Y i = true /\ overlaps X Y k = true /\ k <= n /\
    (Z.of_nat i + Z.of_nat g * (shift_count X Y n - 1) <= Z.of_nat k)%Z.
Proof.
  induction n as [ | n IH]; intros Hapart; [left; apply shift_count_0 | ].
  rewrite shift_count_S.
  destruct IH as [Hnone | (i & k & Hi & Hk & Hkn & Hspread)].
  - intros j k Hjk. apply Hapart. lia.
  - rewrite Hnone. destruct (overlaps X Y (S n)) eqn:Hnew; [right | left; reflexivity].
    exists (S n), (S n). cbn [Z.b2z]. repeat split; trivial. lia.
  - right. destruct (overlaps X Y (S n)) eqn:Hnew; cbn [Z.b2z].
    + assert (Hgap : k + g <= S n) by (apply Hapart; trivial; lia).
      exists i, (S n). repeat split; trivial. lia.
    + exists i, k. repeat split; trivial; lia.
Qed.

Lemma shift_count_without_1_and_2 X Y n : overlaps X Y 1 && overlaps X Y 2 = false ->
  2 <= n -> (shift_count X Y n <= Z.of_nat n - 1)%Z.
Proof.
  intros Hnot Hn. induction Hn as [ | n _ IH].
  - rewrite !shift_count_S, shift_count_0.
    destruct (overlaps X Y 1), (overlaps X Y 2); easy.
  - rewrite shift_count_S. destruct (overlaps X Y (S n)); cbn [Z.b2z]; lia.
Qed.

Section OneLength.
Context {X Y : word} (Hlength : length X = length Y).

(* Two shifts j < k give the period k - j to all but the last j letters of Y. *)
Lemma two_shifts_periodic j k : j < k -> overlaps X Y j = true -> overlaps X Y k = true ->
  periodic (letter Y) (length Y - j) (k - j).
Proof.
  intros Hjk Hj Hk i Hi.
  apply (overlaps_shift X Y _ Hlength) in Hj as [_ Hj], Hk as [_ Hk].
  rewrite (Hk i), (Hj (i + (k - j))) by lia. f_equal. lia.
Qed.

(* So, by Fine and Wilf, small shifts differ by at least the least period of Y. *)
Lemma shifts_apart q j k : has_period Y q = true -> j < k -> k + q <= length Y + 1 ->
  overlaps X Y j = true -> overlaps X Y k = true -> j + least_period Y <= k.
Proof.
  intros Hq Hjk Hroom Hj Hk. apply has_period_spec in Hq as [Hbounds Hq].
  set (g := Nat.gcd q (k - j)).
  assert (Hpositive : g <> 0) by (intros Hzero; apply Nat.gcd_eq_0_l in Hzero; lia).
  assert (Hgap : g <= k - j) by (apply Nat.divide_pos_le; [lia | apply Nat.gcd_divide_r]).
  assert (Hgq : g <= q) by (apply Nat.divide_pos_le; [lia | apply Nat.gcd_divide_l]).
  assert (Hprefix : periodic (letter Y) (length Y - j) g).
  { apply fine_wilf; [lia | lia | | apply two_shifts_periodic; assumption | fold g; lia].
    intros i Hi. apply Hq. lia. }
  enough (Hg : has_period Y g = true) by (apply least_period_is_least in Hg; lia).
  apply has_period_spec. split; [lia | ].
  apply (periodic_from_prefix _ _ (length Y - j) q); [lia | apply Nat.gcd_divide_l | | ];
    assumption.
Qed.

(* If Y has a short least period q, its shifts up to n number at most n / q, rounded up. *)
Lemma shift_count_by_period n : has_period Y (least_period Y) = true ->
  n + least_period Y <= length Y + 1 ->
  (Z.of_nat (least_period Y) * (shift_count X Y n - 1) < Z.of_nat n)%Z.
Proof.
  intros Hperiod Hroom.
  destruct (shifts_spread X Y (least_period Y) n) as [Hnone | (i & k & Hi & _ & Hk & Hspread)].
  - intros j k Hjk. apply (shifts_apart _ j k Hperiod); lia.
  - apply has_period_spec in Hperiod as [Hbounds _]. rewrite Hnone. lia.
  - apply (overlaps_shift X Y _ Hlength) in Hi as [Hi _]. lia.
Qed.

(* With the shifts 1 and 2, all letters but the first of X and the last of Y are the same. *)
Lemma shifts_1_and_2_letters i : overlaps X Y 1 = true -> overlaps X Y 2 = true ->
  i + 1 < length Y -> letter Y i = letter Y 0 /\ letter X (i + 1) = letter Y 0.
Proof.
  intros H1 H2 Hi.
  assert (Hrun : letter Y i = letter Y 0).
  { apply (periodic_mod _ (length Y - 1) 1 i); [lia | | lia].
    apply (two_shifts_periodic 1 2); auto. }
  apply (overlaps_shift X Y _ Hlength) in H1 as [_ H1].
  rewrite <- H1 by lia. split; exact Hrun.
Qed.

(* Then a word of the two that has any period is unary. *)
Lemma shifts_1_and_2_first_unary q : overlaps X Y 1 = true -> overlaps X Y 2 = true ->
  has_period X q = true -> has_period X 1 = true.
Proof.
  intros H1 H2 Hq. apply has_period_spec in Hq as [Hbounds Hq].
  assert (Hrest : forall i, 0 < i < length X -> letter X i = letter Y 0).
  { intros i Hi. replace i with (i - 1 + 1) by lia. apply shifts_1_and_2_letters; trivial. lia. }
  apply has_period_spec. split; [lia | ]. intros i Hi. rewrite (Hrest (i + 1)) by lia.
  destruct i; [rewrite Hq by lia | ]; apply Hrest; lia.
Qed.

Lemma shifts_1_and_2_second_unary q : overlaps X Y 1 = true -> overlaps X Y 2 = true ->
  has_period Y q = true -> has_period Y 1 = true.
Proof.
  intros H1 H2 Hq. apply has_period_spec in Hq as [Hbounds Hq].
  assert (Hrest : forall i, i + 1 < length Y -> letter Y i = letter Y 0).
  { intros i. apply shifts_1_and_2_letters; assumption. }
  apply has_period_spec. split; [lia | ]. intros i Hi. rewrite (Hrest i Hi). symmetry.
  destruct (Nat.lt_ge_cases (i + 2) (length Y)) as [Hinner | Hlast]; [apply Hrest; lia | ].
  replace (i + 1) with (i + 1 - q + q) by lia. rewrite <- Hq by lia. apply Hrest. lia.
Qed.
End OneLength.
