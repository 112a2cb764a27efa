(* Lemma 6 (iii), by the local lemma: o_n is at least (W - 4 W^(1-l))^n for n >= l. *)
From Litt Require Export Circle.
From Litt Require Import Independence Lovasz.

(* Places on a circle of n tosses. *)

Lemma mod_within_two_turns m n : m < 2 * n -> m mod n < n /\ (m mod n = m \/ m mod n + n = m).
Proof.
  intros Hm. split; [apply Nat.mod_upper_bound; lia | ].
  destruct (lt_dec m n) as [Hsmall | Hlarge].
  - left. now apply Nat.mod_small.
  - right. rewrite <- (Nat.mod_unique m n 1 (m - n)); lia.
Qed.

(* The places at a distance from 1 to l - 1 from place i. *)
Definition nearby_places (n l i : nat) : list nat :=
  map (fun d => (i + d) mod n) (seq 1 (l - 1)) ++
  map (fun d => (i + (n - d)) mod n) (seq 1 (l - 1)).

Lemma shared_toss_is_nearby n l i j a b : l <= n -> i < n -> j < n -> a < l -> b < l -> j <> i ->
  (j + b) mod n = (i + a) mod n -> In j (nearby_places n l i).
Proof.
  intros Hl Hi Hj Ha Hb Hother Hshared.
  pose proof (mod_within_two_turns (i + a) n ltac:(lia)) as Hia.
  pose proof (mod_within_two_turns (j + b) n ltac:(lia)) as Hjb.
  apply in_or_app. rewrite !in_map_iff. destruct (le_lt_dec b a) as [Hahead | Hbehind].
  - left. exists (a - b). rewrite in_seq.
    pose proof (mod_within_two_turns (i + (a - b)) n ltac:(lia)). lia.
  - right. exists (b - a). rewrite in_seq.
    pose proof (mod_within_two_turns (i + (n - (b - a))) n ltac:(lia)). lia.
Qed.

(* The events, and their independence. *)

Definition either_starts (A B : word) (i : nat) (x : word) : bool :=
  occurs_at A x i || occurs_at B x i.

Lemma avoiding_is_missing W A B n : avoiding W A B n = missing W n (either_starts A B) (seq 0 n).
Proof.
  unfold avoiding. rewrite count_total. apply total_ext. intros x [<- _]. f_equal.
  unfold occurs_around, none_of, either_starts.
  induction (seq 0 (length x)) as [ | i J IH]; [reflexivity | ].
  cbn [existsb forallb]. rewrite <- IH.
  destruct (occurs_at A x i), (occurs_at B x i); cbn [orb]; now rewrite ?orb_true_r.
Qed.

Lemma occurs_at_ignores X n j k :
  (forall b, b < length X -> (j + b) mod n <> k) -> ignores n k (fun x => occurs_at X x j).
Proof.
  intros Hfar x y Hx Hy Hagree. unfold occurs_at. rewrite Hx, Hy.
  exact (shows_ignores _ (letter X) _ n k Hfar x y Hx Hy Hagree).
Qed.

Lemma none_starts_ignores A B n J k : length B = length A ->
  (forall j b, In j J -> b < length A -> (j + b) mod n <> k) ->
  ignores n k (fun x => Z.b2z (none_of (either_starts A B) J x)).
Proof.
  intros Hlength Hfar x y Hx Hy Hagree. f_equal. unfold none_of, either_starts.
  induction J as [ | j J IH]; [reflexivity | ]. cbn [forallb In] in *.
  rewrite IH by auto. do 3 f_equal; apply (occurs_at_ignores _ n j k); rewrite ?Hlength; auto.
Qed.

(* A word starts at place i with probability W^-l, independently of the other tosses. *)
Lemma occurs_at_independent W X n i g : is_word W X -> length X <= n -> i < n ->
  (forall a, a < length X -> ignores n ((i + a) mod n) g) ->
  (Z.of_nat W ^ Z.of_nat (length X) * total W n (fun x => Z.b2z (occurs_at X x i) * g x))%Z =
  total W n g.
Proof.
  intros HX Hlength Hi Hg.
  rewrite <- (prescribe_tosses W n (fun a => (i + a) mod n) (letter X) (length X) g).
  - f_equal. apply total_ext. now intros x [<- _].
  - intros a b Hab.
    pose proof (mod_within_two_turns (i + a) n ltac:(lia)).
    pose proof (mod_within_two_turns (i + b) n ltac:(lia)). lia.
  - intros a Ha. repeat split; [apply Nat.mod_upper_bound; lia | now apply word_letter | auto].
Qed.

Lemma either_starts_independent W A B n i J :
  is_game W A B -> length B = length A -> length A <= n -> i < n ->
  (forall j, In j J -> j < n /\ j <> i /\ ~ In j (nearby_places n (length A) i)) ->
  (Z.of_nat W ^ Z.of_nat (length A) * hitting W n (either_starts A B) i J <=
   2 * missing W n (either_starts A B) J)%Z.
Proof.
  intros (_ & HA & HB) Hlength Hn Hi Hfar.
  set (g := fun x => Z.b2z (none_of (either_starts A B) J x)).
  assert (Hg : forall a, a < length A -> ignores n ((i + a) mod n) g).
  { intros a Ha. apply none_starts_ignores; [exact Hlength | ].
    intros j b Hj Hb Hshared. destruct (Hfar j Hj) as (Hplace & Hother & Hnearby).
    now apply Hnearby, (shared_toss_is_nearby n _ i j a b). }
  change (missing _ _ _ J) with (total W n g). rewrite <- Z.add_diag.
  rewrite <- (occurs_at_independent W A n i g) at 1 by assumption.
  rewrite <- (occurs_at_independent W B n i g) by now rewrite ?Hlength.
  rewrite Hlength, <- Z.mul_add_distr_l, <- total_add.
  apply Z.mul_le_mono_nonneg_l; [apply Z.pow_nonneg, Nat2Z.is_nonneg | ].
  apply total_le. intros x _. unfold g. destruct (none_of _ J x); unfold either_starts;
    now destruct (occurs_at A x i), (occurs_at B x i).
Qed.

(* The numerical condition. *)

Lemma bernoulli_inequality M t : (4 <= M)%Z ->
  ((M - 4 * Z.of_nat t) * M ^ Z.of_nat t <= M * (M - 4) ^ Z.of_nat t)%Z.
Proof.
  intros HM. induction t as [ | t IH]; [cbn; lia | ].
  apply (Z.mul_le_mono_nonneg_l _ _ (M - 4)) in IH; [ | lia].
  assert (Hsurplus : (0 <= Z.of_nat t * M ^ Z.of_nat t)%Z).
  { apply Z.mul_nonneg_nonneg; [ | apply Z.pow_nonneg]; lia. }
  rewrite Nat2Z.inj_succ, !Z.pow_succ_r by apply Nat2Z.is_nonneg. lia.
Qed.

Lemma power_at_least_half M t : (4 <= M)%Z -> (8 * Z.of_nat t <= M)%Z \/ (M = 27%Z /\ t = 4) ->
  (M ^ Z.of_nat t <= 2 * (M - 4) ^ Z.of_nat t)%Z.
Proof.
  intros HM [Ht | [-> ->]]; [ | easy].
  pose proof (bernoulli_inequality M t HM) as Hbernoulli.
  apply (Z.mul_le_mono_nonneg_r _ _ (M ^ Z.of_nat t)) in Ht; [ | apply Z.pow_nonneg; lia].
  apply (Z.mul_le_mono_pos_l _ _ M); lia.
Qed.

Theorem avoiding_long W A B l n : is_game W A B -> length A = l -> length B = l ->
  2 <= l <= n -> (16 * (Z.of_nat l - 1) <= Z.of_nat W ^ Z.of_nat l)%Z \/ (W = 3 /\ l = 3) ->
  ((Z.of_nat W ^ Z.of_nat l - 4) ^ Z.of_nat n <=
   avoiding W A B n * (Z.of_nat W ^ Z.of_nat (l - 1)) ^ Z.of_nat n)%Z.
Proof.
  intros Hgame HA HB Hl Hcases. set (M := (Z.of_nat W ^ Z.of_nat l)%Z) in *.
  assert (HM : (16 * (Z.of_nat l - 1) <= M)%Z \/ (M = 27%Z /\ l = 3)).
  { destruct Hcases as [Hlarge | [-> ->]]; auto. }
  assert (Hfactor : M = (Z.of_nat W * Z.of_nat W ^ Z.of_nat (l - 1))%Z).
  { rewrite <- Z.pow_succ_r by apply Nat2Z.is_nonneg. apply f_equal. clear - Hl. lia. }
  apply (Z.mul_le_mono_pos_r _ _ (Z.of_nat W ^ Z.of_nat n)).
  { destruct Hgame as [HW _]. clear - HW. apply Z.pow_pos_nonneg; lia. }
  rewrite (local_lemma W n (either_starts A B) M (2 * (l - 1)) (nearby_places n l)).
  - rewrite <- avoiding_is_missing, Hfactor, Z.pow_mul_l. apply Z.eq_le_incl. ring.
  - clearbody M. clear - HM Hl. lia.
  - intros i. unfold nearby_places. rewrite app_length, !map_length, seq_length. clear. lia.
  - clearbody M. clear - HM Hl. intros t Ht. apply power_at_least_half; lia.
  - subst M. rewrite <- HA in *. intros i J. now apply either_starts_independent.
Qed.
