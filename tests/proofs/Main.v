(* Each proposition of the statement holds, and its proof assumes nothing. *)
From Litt Require Import Statement Levin OneLength BelowHalf AnyWords.

Theorem theorem_1_holds : theorem_1.
Proof. exact excess_is_close_calls. Qed.

Theorem excess_grows_holds : excess_grows.
Proof. exact excess_grows_from_2. Qed.

Theorem bob_leads_holds : bob_leads.
Proof. exact bob_leads_from_3. Qed.

Theorem same_periods_are_fair_holds : same_periods_are_fair.
Proof. exact same_periods_fair. Qed.

Theorem theorem_10_holds : theorem_10.
Proof. exact increments_never_fall. Qed.

Theorem theorem_14_holds : theorem_14.
Proof. exact leader_below_half. Qed.

Theorem both_below_half_holds : both_below_half.
Proof. exact leader_between_other_and_half. Qed.

Theorem equal_waits_are_fair_holds : equal_waits_are_fair.
Proof. exact equal_waits_fair. Qed.

Theorem theorem_17_holds : theorem_17.
Proof. exact shorter_wait_leads. Qed.

Check theorem_1_holds.
Print Assumptions theorem_1_holds.
Check excess_grows_holds.
Print Assumptions excess_grows_holds.
Check bob_leads_holds.
Print Assumptions bob_leads_holds.
Check same_periods_are_fair_holds.
Print Assumptions same_periods_are_fair_holds.
Check theorem_10_holds.
Print Assumptions theorem_10_holds.
Check theorem_14_holds.
Print Assumptions theorem_14_holds.
Check both_below_half_holds.
Print Assumptions both_below_half_holds.
Check equal_waits_are_fair_holds.
Print Assumptions equal_waits_are_fair_holds.
Check theorem_17_holds.
Print Assumptions theorem_17_holds.
