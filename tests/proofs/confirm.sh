#!/bin/sh
# Confirms the paper's marks. The propositions that it marks must be just those of the statement,
# Main.v must prove each, and those proofs must assume nothing. `make proofs` runs this.
#
# usage: COQC=COMMAND confirm.sh FOLDER STATEMENT
#
# FOLDER has the compiled proofs, and the file `marks`, with lines such as "theorem_10 Theorem 10".
set -eu
export LC_ALL=C
folder=$1 statement=$2

refuse() {
  echo "make proofs: $1" >&2
  exit 1
}

# Coq reports only the assumptions that a theorem uses. No file may have one, even unused.
assumes='Admitted|admit|Axioms?|Parameters?|Conjectures?|bypass_check|Unset [A-Za-z]* Checking'
if grep -nwE "$assumes" "$statement" "$(dirname "$0")"/*.v >&2; then
  refuse 'a file admits or assumes something'
fi

stated=$(sed -n 's/^Definition \([a-z_0-9]*\) : Prop.*/\1/p' "$statement" | sort | xargs)
marked=$(cut -d ' ' -f 1 "$folder/marks" | sort | xargs)
[ "$marked" ] || refuse 'the paper marks no statement'
[ "$marked" = "$stated" ] || refuse "the paper marks $marked, but the statement has $stated"

{
  echo 'From Litt Require Statement Main.'
  echo 'Definition marked := (tt'
  for name in $marked; do echo ", (Litt.Main.${name}_holds : Litt.Statement.$name)"; done
  echo '). Print Assumptions marked.'
} >"$folder/Confirm.v"
assumptions=$(eval "$COQC Confirm.v") || refuse 'Main.v does not prove what the paper marks'
[ "$assumptions" = 'Closed under the global context' ] || refuse "the proofs assume: $assumptions"

sed 's/^\([^ ]*\) \(.*\)/\2: \1 is proved, from no assumption/' "$folder/marks"
