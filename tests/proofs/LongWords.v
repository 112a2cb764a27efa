(* The inequalities (18.2) on a coin, for words of 11 letters or more that are not unary
   (Section 19). Here Case 1 is that the words share a period up to 4, so it also takes in an
   alternating word against one of least period 4. Case 2 is the rest. *)
From Litt Require Export Unfair.
From Litt Require Import Majorants LastCase ShiftCounts CoinMajorants.

(* Up to half of its length, the periods of a word are the multiples of the least. *)
Lemma small_periods X n : 0 < n -> 2 * n <= length X ->
  has_period X n = (n mod least_period X =? 0).
Proof.
  intros Hn Hhalf.
  assert (Hleast : 1 <= least_period X) by (apply least_period_bounds; intros ->; cbn in *; lia).
  apply eq_true_iff_eq. rewrite Nat.eqb_eq, Nat.mod_divide by lia. split.
  - intros Hperiod. pose proof (least_period_is_least X n Hperiod).
    apply least_period_divides; [exact Hperiod | lia].
  - intros Hdivides. pose proof (Nat.divide_pos_le _ _ Hn Hdivides).
    apply (period_multiple X (least_period X)); [apply least_period_is_period | | ]; trivial; lia.
Qed.

Lemma least_period_above X n : n < length X ->
  (forall d, 0 < d <= n -> has_period X d = false) -> n < least_period X.
Proof.
  intros Hn Hnone. apply Nat.nle_gt. intros Hle.
  assert (Hperiod : has_period X (least_period X) = true) by (apply least_period_is_period; lia).
  destruct (proj1 (has_period_spec _ _) Hperiod) as [Hbounds _].
  rewrite Hnone in Hperiod by lia. discriminate.
Qed.

Section LongWords.
Context {A B : word} {p : nat}.
Context (H : unfair 2 A B p) (HA : has_period A 1 = false) (Hlong : 11 <= length A).

Let Hlength : length A = length B := unfair_length _ _ _ _ H.

Lemma least_period_A : 2 <= least_period A.
Proof.
  apply least_period_above; [lia | ]. intros d Hd. replace d with 1 by lia. exact HA.
Qed.

Lemma least_period_B : 3 <= least_period B.
Proof.
  apply least_period_above; [lia | ]. intros d Hd. assert (d = 1 \/ d = 2) as [-> | ->] by lia.
  - exact (unfair_B_not_unary H).
  - exact (unfair_B_not_alternating H HA).
Qed.

(* A row settles Psi or Phi if it is admissible and bounds the sums up to z^2, ..., z^5. *)

Lemma row_settles_Psi row : In row rows -> is_admissible 2 A B (row_series row) ->
  (forall j, 2 <= j <= 5 -> (- row_series row j <= sum (S j) (Psi A B))%Z) ->
  is_settled 2 A B (Psi A B).
Proof.
  intros Hrow Hadmissible Hsums. apply (majorant_settles H HA _ _ Hadmissible).
  exact (row_is_majorant _ _ Hrow (Psi_0 A B) (Psi_sums H HA) (Psi_first_sum H HA) Hsums).
Qed.

Lemma Phi_sums_fall_slowly i j : i <= j ->
  (sum (S i) (Phi A B p) + Z.of_nat i - Z.of_nat j <= sum (S j) (Phi A B p))%Z.
Proof.
  intros Hij. induction Hij as [ | j _ IH]; [lia | ].
  pose proof (@Phi_bounds A B p (S j)). cbn [sum] in *. lia.
Qed.

Lemma Phi_first_sum : (0 <= sum 2 (Phi A B p))%Z.
Proof. cbn [sum]. rewrite (Phi_0 H). pose proof (@Phi_bounds A B p 1). lia. Qed.

Lemma row_settles_Phi row : In row rows -> is_admissible 2 A B (row_series row) ->
  (forall j, 2 <= j <= 5 -> (- row_series row j <= sum (S j) (Phi A B p))%Z) ->
  is_settled 2 A B (Phi A B p).
Proof.
  intros Hrow Hadmissible Hsums. apply (majorant_settles H HA _ _ Hadmissible).
  apply (row_is_majorant _ _ Hrow (Phi_0 H)); [ | exact Phi_first_sum | exact Hsums].
  intros j. rewrite <- (Phi_sums_fall_slowly 0 j) by lia. cbn [sum]. rewrite (Phi_0 H). lia.
Qed.

(* Case 1: the words share a period up to 4. Their least periods then choose the row. *)

Inductive row_for_periods : nat -> nat -> list Z -> Prop :=
  | periods_3_3 : row_for_periods 3 3 row_3_3
  | periods_4_4 : row_for_periods 4 4 row_4_4
  | periods_2_4 : row_for_periods 2 4 row_2_4.

Lemma shared_period_row q : q <= 4 -> has_period A q = true -> has_period B q = true ->
  exists row, row_for_periods (least_period A) (least_period B) row.
Proof.
  intros Hq HqA HqB. pose proof least_period_A as Ha. pose proof least_period_B as Hb.
  pose proof (least_period_is_least _ _ HqA) as Haq.
  pose proof (least_period_is_least _ _ HqB) as Hbq.
  rewrite small_periods in HqA, HqB by lia.
  assert (q = 3 \/ q = 4) as [-> | ->] by lia;
    assert (least_period A = 2 \/ least_period A = 3 \/ least_period A = 4)
      as [Ea | [Ea | Ea]] by lia;
    assert (least_period B = 3 \/ least_period B = 4) as [Eb | Eb] by lia;
    rewrite Ea, Eb in *; try discriminate; eexists; constructor.
Qed.

Section SharedPeriod.
Context {a b : nat} {row : list Z} (Hrow : row_for_periods a b row).
Context (Ha : least_period A = a) (Hb : least_period B = b).

Lemma shared_row_in_rows : In row rows.
Proof. destruct Hrow; cbn [In rows]; auto. Qed.

Lemma shared_least_periods : a <= 4 /\ b <= 4 /\ has_period A a = true /\ has_period B b = true.
Proof.
  assert (Hsmall : a <= 4 /\ b <= 4) by (destruct Hrow; lia).
  rewrite <- Ha, <- Hb, !least_period_is_period by lia. repeat split; lia.
Qed.

Lemma shared_row_is_admissible : is_admissible 2 A B (row_series row).
Proof.
  apply (row_is_admissible H Hlong _ shared_row_in_rows). unfold union_bound.
  repeat constructor; rewrite !small_periods, Ha, Hb by lia; destruct Hrow; discriminate.
Qed.

(* The shifts of each word are a least period apart, and the least periods count against them. *)
Lemma shared_Psi_sums j : 2 <= j <= 5 -> (- row_series row j <= sum (S j) (Psi A B))%Z.
Proof.
  intros Hj. destruct shared_least_periods as (Ha4 & Hb4 & HperiodA & HperiodB).
  pose proof (shift_count_by_period Hlength j) as HAB.
  pose proof (shift_count_by_period (eq_sym Hlength) j) as HBA.
  rewrite Hb in HAB. specialize (HAB HperiodB ltac:(lia)).
  rewrite Ha in HBA. specialize (HBA HperiodA ltac:(lia)).
  pose proof (period_is_counted A a j HperiodA) as HAA.
  pose proof (period_is_counted B b j HperiodB) as HBB.
  rewrite sum_Psi. clear - Hrow Hj HAB HBA HAA HBB.
  assert (j = 2 \/ j = 3 \/ j = 4 \/ j = 5) as [-> | [-> | [-> | ->]]] by lia;
    destruct Hrow; cbn [Nat.leb Z.b2z] in HAA, HBB;
    cbn [row_series coef nth row_3_3 row_4_4 row_2_4]; lia.
Qed.

(* Only l - 2 and l - 1 can be periods of B alone. And p is at most 2, or at least l - 2. *)
Lemma shared_period_of_B n : has_period B n = true -> n + 3 <= length A -> has_period A n = true.
Proof.
  intros Hn Hroom. destruct shared_least_periods as (_ & Hb4 & HperiodA & _).
  destruct (proj1 (has_period_spec _ _) Hn) as [Hbounds _].
  apply (period_multiple A a n HperiodA); [ | lia]. apply (Nat.divide_trans a b).
  - destruct Hrow; [exists 1 | exists 1 | exists 2]; reflexivity.
  - rewrite <- Hb. apply least_period_divides; [exact Hn | lia].
Qed.

Lemma shared_first_difference : p <= 2 \/ length A <= p + 2.
Proof.
  destruct shared_least_periods as (Ha4 & _ & HperiodA & HperiodB).
  assert (a = 2 \/ a = b) as [Htwo | Hsame] by (destruct Hrow; auto).
  - left. apply Nat.nlt_ge. intros Hp. rewrite Htwo in HperiodA.
    rewrite (proj2 (unfair_difference _ _ _ _ H) 2 Hp) in HperiodA.
    rewrite (unfair_B_not_alternating H HA) in HperiodA. discriminate.
  - right. apply Nat.nlt_ge. intros Hp. pose proof (unfair_bounds H) as Hbounds.
    apply (eq_true_false_abs (has_period B p)); [ | exact (unfair_lacks H)].
    apply (period_multiple B b p HperiodB); [ | lia].
    rewrite <- Hsame, <- Ha. apply least_period_divides; [apply H | lia].
Qed.

Lemma shared_Phi_coefficients j : 2 <= j <= 5 -> (0 <= Phi A B p j)%Z.
Proof.
  intros Hj. destruct shared_first_difference as [Hearly | Hlate].
  - cbn [Phi coef]. rewrite !K_self. destruct (has_period B (p + j)) eqn:Hperiod.
    + rewrite (shared_period_of_B _ Hperiod) by lia. discriminate.
    + destruct (has_period A (p + j)); discriminate.
  - rewrite (Phi_degree H); lia.
Qed.

Lemma shared_Phi_sums j : 1 <= j -> j <= 5 -> (0 <= sum (S j) (Phi A B p))%Z.
Proof.
  intros Hj. induction Hj as [ | j Hj IH]; intros Hsmall; [exact Phi_first_sum | ].
  apply Z.add_nonneg_nonneg; [apply IH | apply shared_Phi_coefficients]; lia.
Qed.

Theorem shared_period_is_settled : is_settled 2 A B (Phi A B p) /\ is_settled 2 A B (Psi A B).
Proof.
  split.
  - apply (row_settles_Phi row shared_row_in_rows shared_row_is_admissible). intros j Hj.
    rewrite <- shared_Phi_sums by lia. apply Z.opp_nonpos_nonneg, row_nonneg, shared_row_in_rows.
  - exact (row_settles_Psi row shared_row_in_rows shared_row_is_admissible shared_Psi_sums).
Qed.
End SharedPeriod.

(* Case 2: any other pair. *)

Section NoSharedPeriod.
Context (Hnone : forall q, q <= 4 -> has_period A q && has_period B q = false).

Lemma general_row_is_admissible : is_admissible 2 A B (row_series general_row).
Proof.
  apply (row_is_admissible H Hlong); [now left | ]. unfold union_bound. repeat constructor.
  - rewrite HA, (unfair_B_not_unary H). discriminate.
  - rewrite (unfair_B_not_alternating H HA). destruct (has_period A 2); discriminate.
  - generalize (Hnone 3 ltac:(lia)). destruct (has_period A 3), (has_period B 3); discriminate.
  - generalize (Hnone 4 ltac:(lia)). destruct (has_period A 4), (has_period B 4); discriminate.
Qed.

(* Part (a): the shifts of one word alone, which do not include both 1 and 2. *)
Lemma shifts_one_way j : 2 <= j ->
  (shift_count A B j <= Z.of_nat j - 1 /\ shift_count B A j <= Z.of_nat j - 1)%Z.
Proof.
  intros Hj. pose proof (unfair_period _ _ _ _ H) as Hp.
  split; apply shift_count_without_1_and_2; trivial;
    apply not_true_is_false; intros [H1 H2]%andb_prop; apply (eq_true_false_abs _) with (2 := HA).
  - exact (shifts_1_and_2_first_unary Hlength p H1 H2 Hp).
  - exact (shifts_1_and_2_second_unary (eq_sym Hlength) p H1 H2 Hp).
Qed.

Lemma opposite_shifts_period i i' : overlaps A B i = true -> overlaps B A i' = true ->
  i + i' <= 7 -> has_period A (i + i') = true /\ has_period B (i + i') = true.
Proof.
  intros Hi Hi' Hsum. split.
  - apply (overlaps_compose A B); trivial. lia.
  - rewrite Nat.add_comm. apply (overlaps_compose B A); trivial. lia.
Qed.

(* Part (c): with a shared period up to 7, no two shifts up to 5 are consecutive. *)
Lemma shifts_with_period q j : has_period A q = true -> has_period B q = true -> q <= 7 ->
  2 <= j <= 5 -> (shift_count A B j + shift_count B A j <= Z.of_nat j - 1)%Z.
Proof.
  intros HqA HqB Hq Hj. destruct (shifts_one_way j) as [HAB HBA]; [lia | ].
  destruct (shifts_spread A B 2 j) as [Hzero | (i & k & Hi & _ & Hk & Hspread)]; [ | lia | ].
  { intros m n Hmn Hm Hn. pose proof least_period_B.
    pose proof (shifts_apart Hlength q m n HqB ltac:(lia) ltac:(lia) Hm Hn). lia. }
  destruct (shifts_spread B A 2 j) as [Hzero | (i' & k' & Hi' & _ & Hk' & Hspread')]; [ | lia | ].
  { intros m n Hmn Hm Hn. pose proof least_period_A.
    pose proof (shifts_apart (eq_sym Hlength) q m n HqA ltac:(lia) ltac:(lia) Hm Hn). lia. }
  destruct (Nat.le_gt_cases (i + i') 4) as [Hnear | Hfar]; [ | lia].
  destruct (opposite_shifts_period i i' Hi Hi') as [HperiodA HperiodB]; [lia | ].
  specialize (Hnone _ Hnear). rewrite HperiodA, HperiodB in Hnone. discriminate.
Qed.

(* Part (b) is what remains: the first shifts add up to 8 or more. *)
Lemma few_shifts j : 2 <= j <= 5 -> (shift_count A B j + shift_count B A j <= Z.of_nat j - 1)%Z.
Proof.
  intros Hj. destruct (shifts_one_way j) as [HAB HBA]; [lia | ].
  destruct (shifts_spread A B 1 j) as [Hzero | (i & k & Hi & _ & Hk & Hspread)]; [lia | lia | ].
  destruct (shifts_spread B A 1 j) as [Hzero | (i' & k' & Hi' & _ & Hk' & Hspread')];
    [lia | lia | ].
  destruct (Nat.le_gt_cases (i + i') 7) as [Hnear | Hfar]; [ | lia].
  destruct (opposite_shifts_period i i' Hi Hi' Hnear) as [HperiodA HperiodB].
  exact (shifts_with_period _ j HperiodA HperiodB Hnear Hj).
Qed.

Lemma general_row_values j : 2 <= j <= 5 -> row_series general_row j = (Z.of_nat j - 2)%Z.
Proof.
  intros Hj. assert (j = 2 \/ j = 3 \/ j = 4 \/ j = 5) as [-> | [-> | [-> | ->]]] by lia;
    reflexivity.
Qed.

Theorem general_Psi_is_settled : is_settled 2 A B (Psi A B).
Proof.
  apply (row_settles_Psi general_row (in_eq _ _) general_row_is_admissible). intros j Hj.
  rewrite sum_Psi, (general_row_values j Hj). pose proof (few_shifts j Hj).
  pose proof (shift_count_nonneg A A j). pose proof (shift_count_nonneg B B j). lia.
Qed.

(* The same row serves Phi, unless that begins with 1 - z - z^2, which is the last case. *)
Theorem general_Phi_is_settled : is_settled 2 A B (Phi A B p).
Proof.
  destruct (Z.le_gt_cases 0 (sum 3 (Phi A B p))) as [Hstart | Hlast].
  - apply (row_settles_Phi general_row (in_eq _ _) general_row_is_admissible). intros j Hj.
    rewrite (general_row_values j Hj), <- (Phi_sums_fall_slowly 2 j); lia.
  - cbn [sum] in Hlast. rewrite (Phi_0 H) in Hlast.
    pose proof (@Phi_bounds A B p 1). pose proof (@Phi_bounds A B p 2).
    apply last_case_is_settled; trivial; lia.
Qed.
End NoSharedPeriod.
End LongWords.

Theorem long_words_are_settled A B p :
  unfair 2 A B p -> has_period A 1 = false -> 11 <= length A ->
  is_settled 2 A B (Phi A B p) /\ is_settled 2 A B (Psi A B).
Proof.
  intros H HA Hlong.
  destruct (find (fun q => has_period A q && has_period B q) (seq 0 5)) as [q | ] eqn:Hfind.
  - apply find_some in Hfind as [Hq%in_seq [HqA HqB]%andb_prop].
    destruct (shared_period_row H HA Hlong q) as [row Hrow]; [lia | trivial | trivial | ].
    exact (shared_period_is_settled H HA Hlong Hrow eq_refl eq_refl).
  - assert (Hnone : forall q, q <= 4 -> has_period A q && has_period B q = false).
    { intros q Hq. apply (find_none _ _ Hfind), in_seq. lia. }
    split.
    + exact (general_Phi_is_settled H HA Hlong Hnone).
    + exact (general_Psi_is_settled H HA Hlong Hnone).
Qed.
