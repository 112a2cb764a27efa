(* The polynomials of a pair of words, as in (12.1) and (18.1), for W letters of weight 1.
   Exchanging the words turns e_A into e_B, and beta into gamma. *)
From Litt Require Export Words PowerSums.
Local Open Scope series_scope.

Definition K (X Y : word) := Series (fun j => Z.b2z (overlaps X Y j)).
Definition w (X : word) := monomial (length X).
Definition L (W : nat) := 1 - const (Z.of_nat W) * z.
Definition e (A B : word) := K A A + K A A * K B B - K A B * K B A.
Definition delta (A B : word) := w A * (K A B - K B B) + w B * (K B A - K A A).
Definition beta (W : nat) (A B : word) := L W * e A B + w A - delta A B.
Definition alpha (W : nat) (A B : word) := L W + beta W A B + beta W B A.
Definition Psi (A B : word) := 1 + K A A + K B B - K A B - K B A.
Definition Lambda (W : nat) (A B : word) :=
  L W * ((1 + K A A) * (1 + K B B) - K A B * K B A) + w A + w B - delta A B.

(* K_AA - K_BB is z^p Phi, if p is the first difference of the periods. *)
Definition Phi (A B : word) (p : nat) :=
  Series (fun j => K A A (p + j)%nat - K B B (p + j)%nat)%Z.

Local Close Scope series_scope.

Lemma K_nonneg X Y : nonneg (K X Y).
Proof. intros j. cbn [coef K]. now destruct (overlaps X Y j). Qed.

#[export] Hint Resolve K_nonneg : nonneg.
Lemma K_self A j : K A A j = Z.b2z (has_period A j).
Proof. cbn [coef K]. now rewrite overlaps_self. Qed.

(* Constant terms. *)

Lemma K_0 X Y : K X Y 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma w_0 W A : is_word W A -> w A 0 = 0%Z.
Proof.
  intros [Hnonempty _]. now destruct A.
Qed.

Lemma L_0 W : L W 0 = 1%Z.
Proof. unfold L. now rewrite coef_sub, coef_const_mul, Z.mul_0_r. Qed.

Lemma e_0 A B : e A B 0 = 0%Z.
Proof. reflexivity. Qed.

Lemma Psi_0 A B : Psi A B 0 = 1%Z.
Proof. reflexivity. Qed.

Lemma delta_0 A B : delta A B 0 = 0%Z.
Proof. unfold delta. rewrite coef_add, !coef_mul_0, !coef_sub, !K_0. ring. Qed.

Lemma beta_0 W A B : is_game W A B -> beta W A B 0 = 0%Z.
Proof.
  intros (_ & HA & _). unfold beta.
  now rewrite coef_sub, coef_add, coef_mul_0, L_0, e_0, (w_0 W A HA), delta_0.
Qed.

Lemma alpha_0 W A B : is_game W A B -> alpha W A B 0 = 1%Z.
Proof.
  intros Hgame. unfold alpha.
  now rewrite !coef_add, L_0, (beta_0 W A B Hgame), (beta_0 W B A (is_game_sym W A B Hgame)).
Qed.

Lemma Lambda_0 W A B : is_game W A B -> Lambda W A B 0 = 1%Z.
Proof.
  intros (_ & HA & HB). unfold Lambda.
  now rewrite coef_sub, !coef_add, coef_mul_0, L_0, (w_0 W A HA), (w_0 W B HB), delta_0.
Qed.

(* Exchanging the words. *)

Lemma alpha_sym W A B : alpha W B A == alpha W A B.
Proof. unfold alpha. ring. Qed.

Lemma Lambda_sym W A B : Lambda W B A == Lambda W A B.
Proof. unfold Lambda, delta. ring. Qed.

(* There are W^n sequences of length n. *)
Lemma all_sequences W : gf W (fun _ => 1%Z) == inv (L W).
Proof.
  intros n. unfold L. cbn [coef gf]. rewrite total_const, coef_geometric. apply Z.mul_1_r.
Qed.
