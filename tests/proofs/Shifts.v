(* The shifts at which one word overlaps another of the same length l, as a list of l booleans
   that is quick to compute. They are the coefficients of K_XY in Section 12. *)
From Litt Require Export Unfair.

Fixpoint begins (X Y : word) : bool :=
  match X, Y with
  | a :: X', b :: Y' => if a =? b then begins X' Y' else false
  | _, _ => true
  end.

(* For each suffix of X, the longest first, whether it begins Y. *)
Fixpoint correlation (X Y : word) : list bool :=
  match X with [] => [] | _ :: X' => begins X Y :: correlation X' Y end.

Definition shifts (X Y : word) : list bool :=
  match X with [] => [] | _ :: X' => false :: correlation X' Y end.

Lemma begins_spec X Y : length X <= length Y ->
  begins X Y = true <-> X = firstn (length X) Y.
Proof.
  revert Y. induction X as [|a X IH]; intros [|b Y] Hlength; cbn in *; try easy.
  destruct (Nat.eqb_spec a b) as [-> | Hne].
  - rewrite IH by lia. split; congruence.
  - split; congruence.
Qed.

Lemma nth_correlation X Y j :
  nth j (correlation X Y) false = (j <? length X) && begins (skipn j X) Y.
Proof.
  revert j. induction X as [|a X IH]; intros [|j]; try reflexivity. apply IH.
Qed.

Lemma nth_shifts X Y j : length X = length Y -> nth j (shifts X Y) false = overlaps X Y j.
Proof.
  intros Hlength. transitivity ((0 <? j) && nth j (correlation X Y) false).
  { now destruct X, j. }
  rewrite nth_correlation. unfold overlaps. rewrite <- Hlength.
  apply eq_true_iff_eq. rewrite !andb_true_iff, !Nat.ltb_lt.
  rewrite begins_spec, <- (reflect_iff _ _ (same_spec _ _)); rewrite skipn_length; [| lia].
  destruct (Nat.lt_ge_cases j (length X)) as [Hj | Hj]; [| split; lia].
  replace (length X - (length X - j)) with j by lia. intuition lia.
Qed.

Lemma shifts_length X Y : length (shifts X Y) = length X.
Proof.
  destruct X as [|a X]; [reflexivity |]. cbn. f_equal.
  induction X as [|b X IH]; cbn; congruence.
Qed.

(* Shifts do not change if the letters are renamed. *)
Section Renaming.
Variable f : nat -> nat.
Hypothesis f_injective : forall a b, f a = f b -> a = b.

Lemma begins_rename X Y : begins (map f X) (map f Y) = begins X Y.
Proof.
  revert Y. induction X as [|a X IH]; intros [|b Y]; try reflexivity. cbn. rewrite IH.
  destruct (Nat.eqb_spec a b) as [-> | Hne]; [now rewrite Nat.eqb_refl |].
  destruct (Nat.eqb_spec (f a) (f b)) as [Heq | _]; [| reflexivity]. now apply f_injective in Heq.
Qed.

Lemma shifts_rename X Y : shifts (map f X) (map f Y) = shifts X Y.
Proof.
  destruct X as [|a X]; [reflexivity |]. cbn. f_equal.
  induction X as [|b X IH]; [reflexivity |]. cbn [map correlation].
  now rewrite IH, <- (begins_rename (b :: X)).
Qed.
End Renaming.

(* Whether the least shift that is in just one of two sets is in the first. *)
Fixpoint precedes (s t : list bool) : bool :=
  match s, t with
  | a :: s', b :: t' => if eqb a b then precedes s' t' else a
  | _, _ => false
  end.

Lemma precedes_at s t p : length s = length t ->
  (forall j, j < p -> nth j s false = nth j t false) ->
  nth p s false = true -> nth p t false = false -> precedes s t = true.
Proof.
  revert s t. induction p as [|p IH]; intros [|a s] [|b t] Hlength Hbefore Hs Ht; try discriminate.
  - cbn in Hs, Ht. now subst.
  - assert (a = b) as -> by (apply (Hbefore 0); lia).
    cbn. rewrite eqb_reflx. apply IH; auto. intros j Hj. apply (Hbefore (S j)). lia.
Qed.

Lemma unfair_precedes W A B p : unfair W A B p -> precedes (shifts A A) (shifts B B) = true.
Proof.
  intros H. apply (precedes_at _ _ p).
  - rewrite !shifts_length. apply H.
  - intros j Hj. rewrite !nth_shifts, !overlaps_self by reflexivity. now apply H.
  - rewrite nth_shifts, overlaps_self by reflexivity. apply H.
  - rewrite nth_shifts, overlaps_self by reflexivity. apply (unfair_lacks H).
Qed.
