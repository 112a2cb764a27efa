#!/bin/sh
# Tests that the statement's definitions are the game. The calculator gives some numbers, and Coq
# must compute the same ones from the definitions. `make proofs` runs this.
#
# usage: COQC=COMMAND compare.sh FOLDER LITT
#
# FOLDER has the compiled statement. For two tosses of Litt's game, Coq would be asked for
#
#   Goal map (wins 2 [1; 1] [1; 0]) (seq 0 3) = [0; 0; 1].
set -eu
export LC_ALL=C
folder=$1 litt=$2

# list_of ARG... prints the calculator's one column as a list for Coq.
list_of() {
  rows=$("$litt" "$@" --format csv)
  echo "$rows" | awk 'NR > 1 { list = list (NR > 2 ? "; " : "") $0 } END { print "[" list "]" }'
}

# word_of 101 prints [1; 0; 1].
word_of() { echo "[$(echo "$1" | sed 's/./&; /g; s/; $//')]"; }

# claim TERM ARG...: Coq's term has the value of that column.
claim() {
  term=$1
  shift
  list=$(list_of "$@")
  echo "Goal $term = $list. Proof. vm_compute. reflexivity. Qed."
}

# game LETTERS ALICE BOB N compares both players' wins in up to N tosses, and Alice's wait.
game() {
  W=${#1} A=$(word_of "$2") B=$(word_of "$3") lengths="(seq 0 $(($4 + 1)))"
  claim "map (wins $W $A $B) $lengths" "0..$4" --letters "$1" --alice "$2" --bob "$3" --columns alice
  claim "map (wins $W $B $A) $lengths" "0..$4" --letters "$1" --alice "$2" --bob "$3" --columns bob
  claim "[wait $W $A]" race --letters "$1" --alice "$2" --bob none --columns wait --digits 0
}

{
  echo 'From Litt Require Import Statement. Require Import List ZArith. Import ListNotations.'
  claim 'map (close_calls HH HT) (seq 2 9)' classes 2..10 --columns h2
  claim 'map (close_calls HT HH) (seq 2 9)' classes 2..10 --columns h4
  claim 'map (fun n => Z.to_nat (excess 2 HH HT n)) (seq 0 11)' 0..10 --columns excess
  game 01 11 10 10
  game 01 11011 10101 11
  game 01 111 1001 10 # of unequal lengths
  game 01 1010 10 10  # and nested
  game 012 121 120 7
  game 012 22 012 7
  game 012345 55 54 4
} >"$folder/Compare.v"
(eval "$COQC Compare.v")
echo "The statement's definitions agree with the calculator in $(grep -c ^Goal "$folder/Compare.v") lists."
