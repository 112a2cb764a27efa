#!/bin/bash
# Tests that `make proofs` rejects what it must, on the one small theorem of mock.nw.
#
#   bash tests/build/proofs.sh
#
# It prints each failure, and ends with the counts. `make check-build` runs it.
# shellcheck source=tests/build/mock.sh
source "$(dirname "$0")/mock.sh"

mkdir "$WORK/bin"
# shellcheck disable=SC2016 # the inner shell expands these
for tool in "${PATH%%:*}"/* /usr/bin/* /bin/*; do
  [[ ${tool##*/} == coq* ]] || echo "$tool"
done | xargs sh -c 'ln -s "$@" "$0" 2>/dev/null' "$WORK/bin"
require "without Coq, make proofs says what to install" \
  says 'coqc is missing.*install coq' env PATH="$WORK/bin" make -s proofs
require "and the rest builds" env PATH="$WORK/bin" make -s all build/harness build/paper/woven
require "the note prints the statement" grep -F 'Definition twice_is_more' build/paper/note.tex

if ! command -v coqc >/dev/null; then
  skip
  finish
  exit
fi

# prove PROOF [PREAMBLE] writes a Main.v with this proof of the theorem, and confirms the marks.
rm tests/proofs/*.v
prove() {
  printf '%s\n' 'From Litt Require Import Statement.' 'Require Import Arith.' "${2:-}" \
    'Theorem twice_is_more_holds : twice_is_more.' "$1" >tests/proofs/Main.v
  make -s build/proofs/confirmed && cat build/proofs/confirmed
}
# rejects REGEX PROOF [PREAMBLE]: that fails, with a message that matches.
rejects() { ! prove "${@:2}" >"$WORK/refusal" 2>&1 && says "$1" cat "$WORK/refusal"; }

proof='Proof. intro n. apply Nat.le_add_r. Qed.'
require "a true proof is confirmed" says '^Lemma 1: twice_is_more is proved' prove "$proof"
require "a second run does nothing" make -q build/proofs/confirmed

require "an admitted proof" rejects 'admits or assumes' 'Admitted.'
require "an admitted lemma, even unused" rejects 'admits or assumes' \
  "$proof" 'Lemma unused : False. Admitted.'
require "an axiom" rejects 'admits or assumes' 'Proof. exact cheat. Qed.' 'Axiom cheat : twice_is_more.'
require "an axiom of the library" rejects 'proofs assume' \
  'Proof. apply NNPP. intro H. apply H. intro n. apply Nat.le_add_r. Qed.' 'Require Import Classical.'
require "a check that is switched off, however it is spelt" rejects 'proofs assume' \
  'Proof. destruct (loop 0). Qed.' \
  $'Unset Guard\nChecking. Fixpoint loop (n : nat) : False := loop n.'
require "a warning" rejects 'deprecated' "$proof" 'Hint Resolve le_n.'
require "a theorem about something else" rejects 'does not prove' \
  'Proof. exact I. Qed.' 'Definition twice_is_more := True.'

edit 's/n <= n + n/n < n + n/'
require "a changed inequality in the statement" rejects 'Main.v.*line' "$proof"
edit 's/coq{twice_is_more}/coq{twice_is_more twice_is_even}/'
require "a mark that the statement lacks" rejects 'but the statement has' "$proof"
edit '/coq{twice_is_more}/d'
require "no mark at all" rejects 'marks no statement' "$proof"

# A calculator that always answers 0 disagrees with the real statement.
mkdir "$WORK/real" && notangle -Rproofs/Statement.v "$ROOT/litt.nw" >"$WORK/real/Statement.v"
printf '%s\n' '#!/bin/sh' 'echo column; echo 0' >"$WORK/litt" && chmod +x "$WORK/litt"
(cd "$WORK/real" && coqc -q -Q . Litt Statement.v)
require "other counts than the calculator's" says 'Unable to unify' \
  env COQC="cd '$WORK/real' && coqc -q -Q . Litt" sh tests/proofs/compare.sh "$WORK/real" "$WORK/litt"
finish
