(* The correlation classes of Section 20: a list of the classes of all unfair pairs of a given
   length, and the polynomials of a class, which are those of each of its pairs. *)
From Litt Require Export Shifts Polynomials.
Require Import FMapPositive.

(** Classes. The two cross sets are put in order. *)

Record class := { periods_A : list bool; periods_B : list bool;
                  cross_1 : list bool; cross_2 : list bool }.

Definition class_length (c : class) : nat := length (periods_A c).

Definition ordered_class (AA BB AB BA : list bool) : class :=
  if precedes BA AB then Build_class AA BB BA AB else Build_class AA BB AB BA.

Definition class_of (A B : word) : class :=
  ordered_class (shifts A A) (shifts B B) (shifts A B) (shifts B A).

Lemma periods_A_class_of A B : periods_A (class_of A B) = shifts A A.
Proof. unfold class_of, ordered_class. now destruct (precedes _ _). Qed.

Lemma periods_B_class_of A B : periods_B (class_of A B) = shifts B B.
Proof. unfold class_of, ordered_class. now destruct (precedes _ _). Qed.

Lemma class_length_class_of A B : class_length (class_of A B) = length A.
Proof. unfold class_length. rewrite periods_A_class_of. apply shifts_length. Qed.

(* Exchanging two letters, we may suppose that A begins with 0. *)
Lemma class_representative W l A B : is_sequence W (S l) A -> is_sequence W (S l) B ->
  exists X Y, is_sequence W l X /\ is_sequence W (S l) Y /\ class_of (0 :: X) Y = class_of A B.
Proof.
  intros [HlA HA] [HlB HB]. destruct A as [|a A]; [discriminate |].
  assert (Ha : a < W) by (apply HA; now left).
  set (f c := if c =? a then 0 else if c =? 0 then a else c).
  assert (Hinjective : forall b c, f b = f c -> b = c).
  { intros b c. unfold f.
    destruct (Nat.eqb_spec b a), (Nat.eqb_spec c a), (Nat.eqb_spec b 0), (Nat.eqb_spec c 0); lia. }
  assert (Hmap : forall n X, is_sequence W n X -> is_sequence W n (map f X)).
  { intros n X [Hn HX]. split; [now rewrite map_length |].
    intros b (c & <- & Hc%HX)%in_map_iff. unfold f. destruct (c =? a), (c =? 0); lia. }
  exists (map f A), (map f B). split; [| split].
  - apply Hmap. split; auto using in_cons.
  - now apply Hmap.
  - replace (0 :: map f A) with (map f (a :: A)).
    + unfold class_of. now rewrite !(shifts_rename f Hinjective).
    + cbn. unfold f at 1. now rewrite Nat.eqb_refl.
Qed.

(* A prefix code for sets, which gives each class its own number. *)
Fixpoint encode (s : list bool) (rest : positive) : positive :=
  match s with
  | [] => rest~1~1
  | true :: s' => (encode s' rest)~0~1
  | false :: s' => (encode s' rest)~0
  end%positive.

Definition key (c : class) : positive :=
  encode (periods_A c) (encode (periods_B c) (encode (cross_1 c) (encode (cross_2 c) 1))).

Lemma encode_injective s t m n : encode s m = encode t n -> s = t /\ m = n.
Proof.
  revert t. induction s as [|[] s IH]; intros [|[] t] [= H]; [easy | |];
    now destruct (IH t H) as [-> ->].
Qed.

Lemma key_injective c d : key c = key d -> c = d.
Proof.
  destruct c, d. unfold key. cbn. intros H.
  do 4 apply encode_injective in H as [-> H]. reflexivity.
Qed.

(** The list of classes. A table holds each class under its key, and so at most once. *)

Definition table := PositiveMap.t class.
Definition holds (c : class) (T : table) : Prop := PositiveMap.find (key c) T = Some c.

(* Each word comes with its periods, so that they are found only once. *)
Definition enter (a b : word * list bool) (T : table) : table :=
  let (A, AA) := a in
  let (B, BB) := b in
  if precedes AA BB then
    let c := ordered_class AA BB (shifts A B) (shifts B A) in PositiveMap.add (key c) c T
  else T.

Definition classes (W l : nat) : list class :=
  let with_periods X := (X, shifts X X) in
  let rows := map (fun X => with_periods (0 :: X)) (sequences W (pred l)) in
  let columns := map with_periods (sequences W l) in
  let enter_row T a := fold_left (fun T b => enter a b T) columns T in
  map snd (PositiveMap.elements (fold_left enter_row rows (PositiveMap.empty class))).

Lemma enter_keeps c a b T : holds c T -> holds c (enter a b T).
Proof.
  destruct a as [A AA], b as [B BB]. unfold holds, enter. intros Hc.
  destruct (precedes AA BB); [| exact Hc]. set (d := ordered_class _ _ _ _).
  destruct (Pos.eq_dec (key c) (key d)) as [Hkey | Hkey].
  - apply key_injective in Hkey as ->. apply PositiveMap.gss.
  - now rewrite PositiveMap.gso.
Qed.

Section Folds.
Context {State Item : Type} (P : State -> Prop) (step : State -> Item -> State).
Hypothesis step_keeps : forall s x, P s -> P (step s x).

Lemma fold_keeps items s : P s -> P (fold_left step items s).
Proof. revert s. induction items as [|x items IH]; cbn; auto. Qed.

Lemma fold_reaches x items s :
  In x items -> (forall t, P (step t x)) -> P (fold_left step items s).
Proof.
  intros Hin Hx. apply in_split in Hin as (before & after & ->).
  rewrite fold_left_app. apply (fold_keeps after), Hx.
Qed.
End Folds.

Lemma in_classes W l X Y : is_sequence W l X -> is_sequence W (S l) Y ->
  precedes (shifts (0 :: X) (0 :: X)) (shifts Y Y) = true ->
  In (class_of (0 :: X) Y) (classes W (S l)).
Proof.
  intros HX%in_sequences HY%in_sequences Hprecedes. set (c := class_of _ _).
  apply (in_map snd _ (key c, c)), PositiveMap.elements_correct.
  apply (fold_reaches (holds c)) with (x := (0 :: X, shifts (0 :: X) (0 :: X))).
  - intros T a. apply fold_keeps. intros T' b. apply enter_keeps.
  - apply in_map_iff. now exists X.
  - intros T. apply fold_reaches with (x := (Y, shifts Y Y)).
    + intros T' b. apply enter_keeps.
    + apply in_map_iff. now exists Y.
    + intros T'. unfold enter. rewrite Hprecedes. apply PositiveMap.gss.
Qed.

Theorem classes_complete W A B p : unfair W A B p -> In (class_of A B) (classes W (length A)).
Proof.
  intros H. destruct (unfair_game _ _ _ _ H) as (_ & HA%word_is_sequence & HB%word_is_sequence).
  rewrite <- (unfair_length _ _ _ _ H) in HB. pose proof (unfair_bounds H) as Hbounds.
  destruct (length A) as [|l]; [lia |].
  destruct (class_representative W l A B HA HB) as (X & Y & HX & HY & Hclass).
  rewrite <- Hclass. apply (in_classes _ _ _ _ HX HY).
  rewrite <- (periods_A_class_of _ Y), <- (periods_B_class_of (0 :: X) Y), Hclass.
  rewrite periods_A_class_of, periods_B_class_of. exact (unfair_precedes _ _ _ _ H).
Qed.

(** The polynomials of a class. *)

Definition poly_of (s : list bool) : poly := trim (map Z.b2z s).

Definition class_KAA (c : class) : poly := poly_of (periods_A c).
Definition class_KBB (c : class) : poly := poly_of (periods_B c).
Definition class_K1 (c : class) : poly := poly_of (cross_1 c).
Definition class_K2 (c : class) : poly := poly_of (cross_2 c).
Definition poly_L (W : nat) : poly := (1 - poly_scale (Z.of_nat W) (0%Z :: 1))%poly.

Definition class_Phi (c : class) : poly := cancel_z (class_KAA c - class_KBB c)%poly.
Definition class_Psi (c : class) : poly :=
  trim (1 + class_KAA c + class_KBB c - class_K1 c - class_K2 c)%poly.
Definition class_Lambda (W : nat) (c : class) : poly :=
  trim (poly_L W * ((1 + class_KAA c) * (1 + class_KBB c) - class_K1 c * class_K2 c)
        + poly_shift (class_length c) (1 + class_Psi c))%poly.

Lemma series_of_shifts X Y : length X = length Y -> series_of (poly_of (shifts X Y)) == K X Y.
Proof.
  intros Hlength. unfold poly_of. rewrite series_of_trim. intros j. cbn [series_of K coef].
  rewrite <- (nth_shifts _ _ _ Hlength). apply (map_nth Z.b2z _ false).
Qed.

Lemma series_of_L W : series_of (poly_L W) == L W.
Proof. unfold poly_L, L. autorewrite with series_of. ring. Qed.

Lemma series_of_KAA A B : series_of (class_KAA (class_of A B)) == K A A.
Proof. unfold class_KAA. rewrite periods_A_class_of. now apply series_of_shifts. Qed.

Lemma series_of_KBB A B : series_of (class_KBB (class_of A B)) == K B B.
Proof. unfold class_KBB. rewrite periods_B_class_of. now apply series_of_shifts. Qed.

Lemma series_of_cross A B : length A = length B ->
  series_of (class_K1 (class_of A B)) == K A B /\ series_of (class_K2 (class_of A B)) == K B A \/
  series_of (class_K1 (class_of A B)) == K B A /\ series_of (class_K2 (class_of A B)) == K A B.
Proof.
  intros Hlength. unfold class_of, ordered_class.
  destruct (precedes _ _); [right | left]; split; now apply series_of_shifts.
Qed.

Lemma series_of_Psi A B : length A = length B -> series_of (class_Psi (class_of A B)) == Psi A B.
Proof.
  intros Hlength. unfold class_Psi, Psi. autorewrite with series_of.
  rewrite series_of_KAA, series_of_KBB.
  destruct (series_of_cross A B Hlength) as [[-> ->] | [-> ->]]; ring.
Qed.

Lemma series_of_Lambda W A B : length A = length B ->
  series_of (class_Lambda W (class_of A B)) == Lambda W A B.
Proof.
  intros Hlength. unfold class_Lambda. autorewrite with series_of.
  rewrite series_of_L, series_of_KAA, series_of_KBB, (series_of_Psi _ _ Hlength).
  unfold Lambda, delta, Psi, w. rewrite class_length_class_of, <- Hlength.
  destruct (series_of_cross A B Hlength) as [[-> ->] | [-> ->]]; ring.
Qed.

Lemma series_of_Phi W A B p : unfair W A B p -> series_of (class_Phi (class_of A B)) == Phi A B p.
Proof.
  intros H n. unfold class_Phi. set (D := (_ - _)%poly).
  assert (HD : series_of D == K A A - K B B).
  { unfold D. now rewrite series_of_sub, series_of_KAA, series_of_KBB. }
  rewrite (coef_cancel_z D p).
  - apply HD.
  - intros j Hj. rewrite (HD j), coef_sub, !K_self.
    rewrite (proj2 (unfair_difference _ _ _ _ H) j Hj). apply Z.sub_diag.
  - now rewrite (HD p), coef_sub, !K_self, (unfair_period _ _ _ _ H), (unfair_lacks H).
Qed.
