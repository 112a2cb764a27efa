(* The substitution of N z for z. It lets a series in which a rational t = a/N occurs have
   integer coefficients. *)
From Litt Require Export Order.

Definition scale (N : Z) (P : series) := Series (fun n => N ^ Z.of_nat n * P n)%Z.

#[export] Instance scale_proper N : Proper (equal ==> equal) (scale N).
Proof. intros P Q HPQ n. cbn [coef scale]. now rewrite (HPQ n). Qed.

Lemma scale_one N : scale N 1 == 1.
Proof. intros [|n]; [reflexivity | apply Z.mul_0_r]. Qed.

Lemma scale_const N c : scale N (const c) == const c.
Proof. intros [|n]; [apply Z.mul_1_l | apply Z.mul_0_r]. Qed.

Lemma scale_z N : scale N z == const N * z.
Proof.
  intros n. rewrite coef_const_mul. cbn [coef scale z monomial].
  destruct (Nat.eqb_spec n 1) as [-> | Hne].
  - now rewrite Z.pow_1_r.
  - now rewrite !Z.mul_0_r.
Qed.

Lemma scale_add N P Q : scale N (P + Q) == scale N P + scale N Q.
Proof. intros n. apply Z.mul_add_distr_l. Qed.

Lemma scale_sub N P Q : scale N (P - Q) == scale N P - scale N Q.
Proof. intros n. apply Z.mul_sub_distr_l. Qed.

Lemma scale_mul N P Q : scale N (P * Q) == scale N P * scale N Q.
Proof.
  intros n. cbn [coef scale mul]. rewrite <- sum_mul_l. apply sum_ext. intros i Hi.
  replace (Z.of_nat n) with (Z.of_nat i + Z.of_nat (n - i))%Z by lia.
  rewrite Z.pow_add_r by lia. ring.
Qed.

(* P(N z)/N, for a series with no constant term. *)
Definition scale_over (N : Z) (P : series) := Series (fun n => N ^ Z.of_nat (n - 1) * P n)%Z.

Lemma scale_over_spec N (P : series) : P 0 = 0%Z -> const N * scale_over N P == scale N P.
Proof.
  intros HP n. rewrite coef_const_mul. cbn [coef scale scale_over]. destruct n as [|n].
  - now rewrite HP, !Z.mul_0_r.
  - replace (S n - 1) with n by lia. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia. ring.
Qed.
