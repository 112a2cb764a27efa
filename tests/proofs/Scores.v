(* Theorem 8 on the line: the sequences by length and score. In place of a power of y, a sequence
   counts as any function phi of its score. *)
From Litt Require Export Appending.
Local Open Scope Z_scope.

Definition score (A B x : word) : Z := Z.of_nat (points A x) - Z.of_nat (points B x).

Definition by_score (W : nat) (A B : word) (phi : Z -> Z) : series :=
  gf W (fun x => phi (score A B x)).

Lemma score_snoc A B x c : A <> [] -> B <> [] -> score A B (x ++ [c]) =
  score A B x + Z.b2z (ends_with (x ++ [c]) A) - Z.b2z (ends_with (x ++ [c]) B).
Proof.
  intros HA HB. unfold score. rewrite !points_snoc by assumption.
  destruct (ends_with _ A), (ends_with _ B); cbn [Nat.b2n Z.b2z]; lia.
Qed.

(* These stand for multiplication by xi_A = y - 1 and by xi_B = 1/y - 1. *)
Definition xi_A (phi : Z -> Z) (s : Z) : Z := phi (s + 1) - phi s.
Definition xi_B (phi : Z -> Z) (s : Z) : Z := phi (s - 1) - phi s.

Section Pair.
Variables (W : nat) (A B : word).
Hypotheses (Hgame : is_game W A B) (Hreduced : reduced A B).

(* The count of all sequences, and of the jumps that a final A or a final B makes. *)
Let F := by_score W A B.
Let a phi := gf W (on_ending A (fun x => - xi_B phi (score A B x))).
Let b phi := gf W (on_ending B (fun x => - xi_A phi (score A B x))).

Lemma score_jumps phi : jumps A B (fun x => phi (score A B x))
  (fun x => - xi_B phi (score A B x)) (fun x => - xi_A phi (score A B x)).
Proof using Hgame Hreduced.
  destruct Hgame as (_ & [HA _] & [HB _]). intros x c.
  unfold on_ending, xi_A, xi_B. rewrite score_snoc by assumption.
  destruct (ends_with _ B) eqn:HendB.
  - rewrite (reduced_endings A B) by assumption. cbn [Z.b2z].
    rewrite Z.add_0_r, Z.sub_add. ring.
  - destruct (ends_with _ A); cbn [Z.b2z]; rewrite Z.sub_0_r.
    + rewrite Z.add_simpl_r. ring.
    + rewrite Z.add_0_r. ring.
Qed.

Lemma letter_equation phi : L W * F phi == const (phi 0%Z) + a phi + b phi.
Proof using Hgame Hreduced. exact (append_letter W A B _ _ _ Hgame (score_jumps phi)). Qed.

Local Ltac compare_scores :=
  intros x; unfold on_ending, xi_A, xi_B; rewrite ?Z.add_simpl_r, ?Z.sub_add; ring.

Lemma Alice_equation phi :
  w A * F (xi_A phi) == a phi - K A A * a (xi_A phi) - K B A * b (xi_A phi).
Proof using Hgame Hreduced.
  assert (Hlast : a phi == gf W (on_ending A (fun x => xi_A phi (score A B x))) - a (xi_A phi))
    by (apply gf_sub; compare_scores).
  apply (less_multiple 1 (append_word W A B _ _ _ Hgame Hreduced (score_jumps (xi_A phi)))).
  apply (less_multiple (- (1)) Hlast). unfold F, by_score, a, b. ring.
Qed.

Lemma Bob_equation phi :
  w B * F (xi_B phi) == b phi - K B B * b (xi_B phi) - K A B * a (xi_B phi).
Proof using Hgame Hreduced.
  assert (Hlast : b phi == gf W (on_ending B (fun x => xi_B phi (score A B x))) - b (xi_B phi))
    by (apply gf_sub; compare_scores).
  apply (less_multiple 1 (append_word W B A _ _ _ (is_game_sym _ _ _ Hgame)
    (reduced_sym _ _ Hreduced) (jumps_sym _ _ _ _ _ (score_jumps (xi_B phi))))).
  apply (less_multiple (- (1)) Hlast). unfold F, by_score, a, b. ring.
Qed.

(* The relation xi_A xi_B = - xi_A - xi_B, which keeps the degree in y low. *)
Lemma xi_product phi T : In T [F; a; b] ->
  T (xi_A (xi_B phi)) == - (T (xi_A phi) + T (xi_B phi)) /\
  T (xi_B (xi_A phi)) == - (T (xi_A phi) + T (xi_B phi)).
Proof using.
  intros [<- | [<- | [<- | []]]]; split; apply gf_opp_add; compare_scores.
Qed.

(* Theorem 8, as (L - beta xi_A - gamma xi_B) F = 1 - e_A xi_A - e_B xi_B. *)
Theorem score_equation phi :
  L W * by_score W A B phi - beta W A B * by_score W A B (xi_A phi)
    - beta W B A * by_score W A B (xi_B phi) ==
  const (phi 0%Z) - e A B * const (xi_A phi 0) - e B A * const (xi_B phi 0).
Proof using Hgame Hreduced.
  destruct (xi_product phi F) as [FAB FBA], (xi_product phi a) as [aAB aBA],
    (xi_product phi b) as [bAB bBA]; [cbn [In]; auto .. | ].
  pose proof (Alice_equation (xi_B phi)) as HAlice. rewrite FAB, aAB, bAB in HAlice.
  pose proof (Bob_equation (xi_A phi)) as HBob. rewrite FBA, aBA, bBA in HBob.
  apply (less_multiple 1 (letter_equation phi)).
  apply (less_multiple (- e A B) (letter_equation (xi_A phi))).
  apply (less_multiple (- e B A) (letter_equation (xi_B phi))).
  apply (less_multiple (- (1)) (Alice_equation phi)), (less_multiple (- (1)) (Bob_equation phi)).
  apply (less_multiple (K B B - K A B) HAlice), (less_multiple (K A A - K B A) HBob).
  unfold F, beta, e, delta. ring.
Qed.
End Pair.
