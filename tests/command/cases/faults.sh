# shellcheck shell=bash
# --check rejects a wrong answer. The faults are those of faults/faults.c.

# catches FAULT REGEX ARG...: the faulty calculator is right without the fault, and wrong in
# silence with it. Under --check it fails with a message that matches REGEX, having written
# nothing but a beginning of the true answer.
catches() {
  local truth
  [[ $FAULTY ]] || ! skip || return
  run "${@:3}"
  succeeded || return
  truth=$OUT
  FAULT='' LITT=$FAULTY expect "$truth" "${@:3}"

  FAULT=$1 LITT=$FAULTY run "${@:3}"
  COMMAND="FAULT=$1 faulty${COMMAND#litt}"
  succeeded || return
  if [[ $OUT != "$truth" ]]; then pass; else fail "$COMMAND" "$OUT" 'a wrong answer'; fi

  FAULT=$1 LITT=$FAULTY run "${@:3}" --check
  COMMAND="FAULT=$1 faulty${COMMAND#litt}"
  if [[ $truth$'\n' == "$OUT"* ]]; then OUT=''; fi
  complained 1 "the check failed.*$2"
}

catches digit 'text of the column' 100 --format csv
catches digit 'text of the column' 0..400 --format json --threads 2
catches rounding 'text of the column p_' 100 --format csv
catches rounding 'text of the column' 100
catches shortening 'text of the column' 1000

catches fold 'at n = 100' 100 --method transfer
catches fold 'at n = 30' classes 30
catches fold 'at n = 20' 20 --alice HHT --bob HT
catches excess 'at n = 3' 0..9
catches excess 'at n = 9' 9 --columns alice,leader
catches row 'at n = 9' dist 9
catches length 'ends too soon' 0..9 --format csv
catches length 'ends too soon' dist 8..9
catches gain 'toss-by-toss' 20 --alice HHH --bob HTH --method transfer
catches form 'toss-by-toss' 100 --alice HHH --bob HTT --method recurrence
catches form 'second recurrence' 2000 --alice HHH --bob HTT

tiny=(1e6 --heads 0.6 --columns p_bob --significant 10)
catches last-digit 'matrix powers' "${tiny[@]}"
catches exponent 'matrix powers' "${tiny[@]}"
catches exponent 'matrix powers' 1e18 --heads 0.51 --columns p_alice
catches tens 'text of the column p_bob' "${tiny[@]}"
catches tens 'text of the column p_alice' 1e18 --heads 0.51 --columns p_alice

catches signature 'a signature' score HHHT
catches gap 'column gaps' list 8 --signature ++-
catches list 'length of the list' list 8 --signature ++-
catches repeat 'a sequence of the list' list 8 --signature ++-
catches partner 'the partner' partner THH
