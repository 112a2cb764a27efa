(* The series a and b of the two players' wins satisfy kappa a + beta b = beta/L - e_A. Exchanging
   the words gives kappa b + gamma a = gamma/L - e_B. The two stand for Theorem 9. *)
From Litt Require Export Form Quadratic.
From Litt Require Import Scores.

Definition wins_series (W : nat) (A B : word) := Series (fun n => Z.of_nat (wins W A B n)).

(* k is the kappa of Lemma 4. Here and below, beta W B A is the paper's gamma. *)
Definition is_kappa (W : nat) (A B : word) : series -> Prop :=
  is_root (alpha W A B) (beta W A B) (beta W B A).

(* 1/sqrt(R), where R = alpha^2 - 4 beta gamma, so that sqrt(R) = kappa - beta gamma/kappa.
   Product.v solves the two equations with it. *)
Definition G (W : nat) (A B : word) (k : series) : series :=
  (k * inv (k * k - beta W A B * beta W B A))%S.

Lemma kappa_exists W A B : is_game W A B -> exists k, is_kappa W A B k.
Proof. intros Hgame. apply root_exists; [now apply alpha_0 | now apply beta_0]. Qed.

Lemma kappa_sym W A B k : is_kappa W A B k -> is_kappa W B A k.
Proof.
  intros [Hk0 Hroot]. split; [exact Hk0 | ].
  rewrite (alpha_sym W A B), <- Hroot. ring.
Qed.

(* The sequences whose score is more than s. *)
Definition score_above (W : nat) (A B : word) (s : Z) : series :=
  by_score W A B (fun t => Z.b2z (s <? t)%Z).

Lemma Alice_wins_above W A B : wins_series W A B == score_above W A B 0.
Proof.
  intros n. etransitivity; [apply count_total | ]. apply total_ext. intros x _.
  f_equal. apply eq_true_iff_eq. rewrite Nat.ltb_lt, Z.ltb_lt. unfold score. lia.
Qed.

(* Bob wins all the sequences, less those with a score of 0 or more. *)
Lemma Bob_wins_below W A B : wins_series W B A == inv (L W) - score_above W A B (-1).
Proof.
  rewrite Alice_wins_above, <- all_sequences. apply gf_sub. intros x.
  replace (score B A x) with (- score A B x)%Z by (unfold score; ring).
  destruct (Z.ltb_spec 0 (- score A B x)), (Z.ltb_spec (-1) (score A B x)); reflexivity || lia.
Qed.

(* Theorem 8, summed over the scores above s. *)
Lemma score_above_recurrence W A B s : is_game W A B -> reduced A B -> (0 <= s)%Z ->
  alpha W A B * score_above W A B s ==
  beta W A B * score_above W A B (s - 1) + beta W B A * score_above W A B (s + 1)
  - e A B * (if (s =? 0)%Z then 1 else 0).
Proof.
  intros Hgame Hreduced Hs. pose (phi t := Z.b2z (s <? t)%Z).
  assert (Hup : by_score W A B (xi_A phi) == score_above W A B (s - 1) - score_above W A B s).
  { apply gf_sub. intros x. unfold xi_A, phi. do 2 f_equal.
    apply eq_true_iff_eq. rewrite !Z.ltb_lt. lia. }
  assert (Hdown : by_score W A B (xi_B phi) == score_above W A B (s + 1) - score_above W A B s).
  { apply gf_sub. intros x. unfold xi_B, phi. do 2 f_equal.
    apply eq_true_iff_eq. rewrite !Z.ltb_lt. lia. }
  (* What the empty sequence contributes. The cases are s = 0, s > 0 and s < 0. *)
  assert (Hempty : const (phi 0%Z) == 0 /\ const (xi_B phi 0) == 0 /\
                   const (xi_A phi 0) == (if (s =? 0)%Z then 1 else 0)).
  { destruct s as [ | [s | s | ] | s]; [ .. | lia]; repeat split; now intros [ | n]. }
  destruct Hempty as (Hphi & HxiB & HxiA).
  pose proof (score_equation W A B Hgame Hreduced phi) as Hequation.
  rewrite Hup, Hdown, Hphi, HxiA, HxiB in Hequation.
  apply (less_multiple 1 Hequation). unfold alpha, score_above, phi. ring.
Qed.

(* For s > 0 the recurrence is homogeneous, so the series for s = 1 is beta/kappa times that for
   s = 0. That closes the equation for s = 0. *)
Theorem wins_equation W A B k : is_game W A B -> reduced A B -> is_kappa W A B k ->
  k * wins_series W A B + beta W A B * wins_series W B A ==
  beta W A B * inv (L W) - e A B.
Proof.
  intros Hgame Hreduced Hkappa.
  assert (Hratio : k * score_above W A B 1 == beta W A B * score_above W A B 0).
  { apply (first_ratio _ _ _ k (fun s => score_above W A B (Z.of_nat s)) Hkappa).
    - now apply beta_0, is_game_sym.
    - intros s. rewrite score_above_recurrence by (assumption || lia).
      replace (Z.of_nat (S s) - 1)%Z with (Z.of_nat s) by lia.
      replace (Z.of_nat (S s) + 1)%Z with (Z.of_nat (S (S s))) by lia.
      change (Z.of_nat (S s) =? 0)%Z with false. cbv iota. ring. }
  pose proof (score_above_recurrence W A B 0 Hgame Hreduced (Z.le_refl 0)) as Hfirst.
  cbn [Z.sub Z.add Z.opp Z.eqb] in Hfirst. destruct Hkappa as [Hk0 Hroot].
  (* Times kappa, the goal is kappa Hfirst + gamma Hratio + a Hroot. *)
  rewrite (Alice_wins_above W A B), (Bob_wins_below W A B). apply (cancel_l k _ _ Hk0).
  apply (less_multiple k Hfirst), (less_multiple (beta W B A) Hratio).
  apply (less_multiple (score_above W A B 0) Hroot). ring.
Qed.
