(* The local lemma of Erdos and Lovasz, by counting, in the form that Lemma 6 (iii) needs. Each of
   n events has probability at most 2/M, and is independent of all the others but d. If
   (1 - 4/M)^d is at least 1/2, then with probability at least (1 - 4/M)^n none happens. *)
From Litt Require Export Counting.

(* A list J splits, without repeats in the first part, into members of N and the rest. *)
Lemma split_by_membership (N J : list nat) : exists T U,
  NoDup T /\ incl T N /\ (forall j, In j U -> ~ In j N) /\
  length (T ++ U) <= length J /\ forall j, In j (T ++ U) <-> In j J.
Proof.
  induction J as [ | i J (T & U & Hdistinct & HT & HU & Hlength & Hmembers)].
  - exists [], []. repeat split; auto using NoDup_nil, incl_nil_l.
  - destruct (in_dec Nat.eq_dec i T) as [HiT | HiT].
    { exists T, U. repeat apply conj; auto; [cbn; lia | ].
      intros j. cbn. rewrite <- Hmembers, in_app_iff. split; [auto | intros [<- | Hj]; auto]. }
    destruct (in_dec Nat.eq_dec i N) as [HiN | HiN].
    + exists (i :: T), U. repeat apply conj; auto using NoDup_cons, incl_cons.
      * cbn. lia.
      * intros j. cbn. now rewrite Hmembers.
    + exists T, (i :: U). repeat apply conj; auto.
      * intros j [<- | Hj]; auto.
      * rewrite app_length in *. cbn. lia.
      * intros j. cbn. rewrite <- Hmembers, !in_app_iff. cbn. tauto.
Qed.

Section LocalLemma.
Variables (W n : nat) (event : nat -> word -> bool).

(* The sequences with no event of the list J, and those of them with event i. *)
Definition none_of (J : list nat) (x : word) : bool := forallb (fun j => negb (event j x)) J.
Definition missing (J : list nat) : Z := total W n (fun x => Z.b2z (none_of J x)).
Definition hitting (i : nat) (J : list nat) : Z :=
  total W n (fun x => Z.b2z (event i x) * Z.b2z (none_of J x))%Z.

Lemma none_of_spec J x : none_of J x = true <-> forall j, In j J -> event j x = false.
Proof.
  unfold none_of. rewrite forallb_forall. now setoid_rewrite negb_true_iff.
Qed.

Lemma none_of_incl I J x : incl I J -> (Z.b2z (none_of J x) <= Z.b2z (none_of I x))%Z.
Proof.
  intros Hincl. destruct (none_of J x) eqn:HJ; [ | now destruct (none_of I x)].
  rewrite none_of_spec in HJ. now rewrite (proj2 (none_of_spec I x)) by auto.
Qed.

Lemma missing_nonneg J : (0 <= missing J)%Z.
Proof. apply total_nonneg. intros x _. now destruct (none_of J x). Qed.

Lemma missing_incl I J : incl I J -> (missing J <= missing I)%Z.
Proof. intros Hincl. apply total_le. intros x _. now apply none_of_incl. Qed.

Lemma hitting_incl i I J : incl I J -> (hitting i J <= hitting i I)%Z.
Proof.
  intros Hincl. apply total_le. intros x _.
  apply Z.mul_le_mono_nonneg_l; [now destruct (event i x) | now apply none_of_incl].
Qed.

Lemma hitting_member i J : In i J -> hitting i J = 0%Z.
Proof.
  intros Hi. apply total_zero. intros x _. destruct (none_of J x) eqn:HJ; [ | apply Z.mul_0_r].
  rewrite none_of_spec in HJ. now rewrite HJ.
Qed.

Lemma missing_cons i J : missing (i :: J) = (missing J - hitting i J)%Z.
Proof.
  unfold missing, hitting. rewrite <- total_sub. apply total_ext. intros x _.
  change (none_of (i :: J) x) with (negb (event i x) && none_of J x).
  now destruct (event i x), (none_of J x).
Qed.

Variables (M : Z) (d : nat) (neighbours : nat -> list nat).
Hypothesis M_large : (4 < M)%Z.
Hypothesis few_neighbours : forall i, length (neighbours i) <= d.
Hypothesis half_remains : forall t, t <= d -> (M ^ Z.of_nat t <= 2 * (M - 4) ^ Z.of_nat t)%Z.
Hypothesis independent : forall i J, i < n ->
  (forall j, In j J -> j < n /\ j <> i /\ ~ In j (neighbours i)) ->
  (M * hitting i J <= 2 * missing J)%Z.

(* Given that fewer than m named events fail, any event has probability at most 4/M. *)
Definition unlikely_below (m : nat) : Prop := forall i J,
  length J < m -> i < n -> (forall j, In j J -> j < n) -> (M * hitting i J <= 4 * missing J)%Z.

(* Each further event that is to fail then costs at most the factor 1 - 4/M. *)
Lemma missing_app m T U :
  unlikely_below m -> length (T ++ U) <= m -> (forall j, In j (T ++ U) -> j < n) ->
  ((M - 4) ^ Z.of_nat (length T) * missing U <= M ^ Z.of_nat (length T) * missing (T ++ U))%Z.
Proof using M_large.
  intros Hunlikely. induction T as [ | i T IH]; intros Hlength Hplaces; [reflexivity | ].
  cbn [app length In] in *.
  assert (Hstep : ((M - 4) * missing (T ++ U) <= M * missing (i :: T ++ U))%Z).
  { rewrite missing_cons. enough (M * hitting i (T ++ U) <= 4 * missing (T ++ U))%Z by lia.
    apply Hunlikely; auto. }
  specialize (IH ltac:(lia) ltac:(auto)).
  apply (Z.mul_le_mono_nonneg_l _ _ (M - 4)) in IH; [ | lia].
  apply (Z.mul_le_mono_nonneg_l _ _ (M ^ Z.of_nat (length T))) in Hstep;
    [ | apply Z.pow_nonneg; lia].
  rewrite Nat2Z.inj_succ, !Z.pow_succ_r by apply Nat2Z.is_nonneg. lia.
Qed.

Lemma missing_app_half m T U : length T <= d ->
  unlikely_below m -> length (T ++ U) <= m -> (forall j, In j (T ++ U) -> j < n) ->
  (missing U <= 2 * missing (T ++ U))%Z.
Proof using M_large half_remains.
  intros HT Hunlikely Hlength Hplaces.
  pose proof (missing_app m T U Hunlikely Hlength Hplaces) as Hchain.
  pose proof (Z.mul_le_mono_nonneg_r _ _ _ (missing_nonneg U) (half_remains _ HT)) as Hhalf.
  apply (Z.mul_le_mono_pos_l _ _ (M ^ Z.of_nat (length T))); [apply Z.pow_pos_nonneg | ]; lia.
Qed.

(* To forget the neighbours T of event i at most doubles the count, and the event is independent
   of the rest U. *)
Lemma events_stay_unlikely m : unlikely_below m.
Proof using All.
  induction m as [ | m IH]; intros i J HJ Hi Hplaces; [lia | ].
  destruct (in_dec Nat.eq_dec i J) as [Hmember | Hother].
  { rewrite hitting_member by exact Hmember. pose proof (missing_nonneg J). lia. }
  destruct (split_by_membership (neighbours i) J)
    as (T & U & Hdistinct & HT & HU & Hlength & Hmembers).
  assert (HUJ : incl U J) by (intros j Hj; apply Hmembers, in_or_app; now right).
  assert (Hforget : (M * hitting i J <= M * hitting i U)%Z).
  { apply Z.mul_le_mono_nonneg_l; [lia | now apply hitting_incl]. }
  assert (Hfar : (M * hitting i U <= 2 * missing U)%Z).
  { apply independent; [exact Hi | ]. intros j Hj. repeat split; auto. intros ->. auto. }
  assert (Hnear : (missing U <= 2 * missing (T ++ U))%Z).
  { apply (missing_app_half m); [ | exact IH | lia | ].
    - rewrite <- (few_neighbours i). now apply NoDup_incl_length.
    - intros j Hj. now apply Hplaces, Hmembers. }
  enough (missing (T ++ U) <= missing J)%Z by lia.
  apply missing_incl. intros j. apply Hmembers.
Qed.

Theorem local_lemma :
  ((M - 4) ^ Z.of_nat n * Z.of_nat W ^ Z.of_nat n <= M ^ Z.of_nat n * missing (seq 0 n))%Z.
Proof using All.
  pose proof (missing_app n (seq 0 n) [] (events_stay_unlikely n)) as Hchain.
  rewrite app_nil_r, seq_length in Hchain.
  rewrite <- (Z.mul_1_r (Z.of_nat W ^ _)), <- total_const.
  apply Hchain; [reflexivity | ]. intros j Hj. apply in_seq in Hj. lia.
Qed.
End LocalLemma.
