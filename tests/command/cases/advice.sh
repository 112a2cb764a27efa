# shellcheck shell=bash
# Advice on a file has been tried, and a reading that is likely wrong says so.

# shellcheck source=tests/command/files.sh
. "$ROOT/tests/command/files.sh"

# leads_to 'SEQUENCE ...' TEXT OPTION...: the file is rejected, and the command after "try:" reads these.
leads_to() {
  printf %b "$2" >"$file"
  rejects '; try: ' score "$file" "${@:3}" --columns sequence --format csv
  WARNING=$NOTE run_line "${ERR#*try: }"
  succeeded && same "$(first_entries <"$WORK/out")" "sequence $1"
}

league='League,Home,HG,Res\nX0,Ash,4,H\nX0,Elm,2,H\nX0,Fir,0,A\nX0,Yew,1,D\n'
leads_to HHAD "$league" --letters HDA --alice HH --bob HA
leads_to HTH 'n;lado\n1;cara\n2;coroa\n3;cara\n'
leads_to HT 'toss,result\n1,H\n2,\n3,T\n'
spoilt "; the columns begin 1 'League', 2 'Home', 3 'HG', 4 'Res'\$" "$league"
spoilt "line 3, column 2 \('Result'\): 'oops'" 'Toss,Result\n1,H\n2,oops\n3,T\n'
spoilt "line 3, column 1 \('ann'\): the cell is empty" 'ann,bo\nH,T\n,T\nT,H\n' --by column
spoilt 'FASTQ.*awk' '@r1\nACGT\n+\nIIII\n' --letters ACGT --alice AC --bob GT

spoilt 'it is an RTF file' '{\\rtf1\\ansi\n\\f0\\fs24 HTTHHT}\n'
spoilt "'ACNT' .* add its other letters to --letters" 'ACGT\nACNT\n' --letters ACGT --alice AC --bob GT

# A guess gets the list of columns, and no command: one cell of four, the red cards, the coin's
# number, and a reading across the teams.
no_command='; the columns begin [^;]*$'
spoilt "$no_command" '12,15,7,10\n' --faces 6 --alice 66 --bob none
spoilt "$no_command" 'Club,Outcome,Sent off\nx,H,0\ny,D,1\nz,A,0\n'
spoilt "$no_command" 'Heads,Coin\n1,1\n0,1\n1,1\n1,2\n0,2\n' --by name
spoilt "by line.*by column.*$no_command" 'Red,Green,Blue\nH,T,H\nH,H,T\nT,H,T\n'

NOTE='passed over 2 empty cells' names 'ann=HT bo=TTHH' 'ann,bo\nH,T\n,T\n,H\nT,H\n' --by column --skip-blanks
NOTE='passed over 2 empty cells' names 'ann=HTHT bo=TH' 'ann,bo\nH,T\nT\nH\nT,H\n' --by column --skip-blanks
rejects 'skip-blanks is for files' score HT --skip-blanks

die=(--faces 6 --alice 66 --bob none)
NOTE='numbers the rows, say --field 2 --by file' holds '16 26 32' '1,6\n2,6\n3,2\n' "${die[@]}"
holds 662 '1,6\n2,6\n3,2\n' "${die[@]}" --field 2 --by file
NOTE='1 was read as heads, and --sides 0,1' holds HHT 'toss,tails\n1,1\n2,1\n3,0\n'
holds TTH 'toss,tails\n1,1\n2,1\n3,0\n' --sides 0,1
coins='Heads,Coin\n1,a\n1,a\n0,a\n1,b\n0,b\n0,b\n'
NOTE='--by name makes one .*\(Coin\)' holds HHTHTT "$coins" --field Heads
names 'a=HHT b=HTT' "$coins" --field Heads --name 2 --by name
rejects '--letters.*--sides' score 12 --faces 20

# Names stay text: in LaTeX under either engine, and in CSV on a terminal.
printf 'name,tosses\n"a--b ""c"" \033[2J",HT\nbo,HH\n' >"$file"
WARNING=$NOTE expect_match 'a-\\kern0pt-b \\texttt\{\\char34\}c' score "$file" --format latex
WARNING=$NOTE expect_match $'\033' score "$file" --format csv
if [[ $TERMINAL ]]; then
  capture "$TERMINAL" -w 80 -- "$LITT" score "$file" --format csv
  same "$(grep -c '?\[2J' <<<"$OUT")" 1
fi

# The notice tells what was done: no cell that it leaves out is scored, and none is counted twice.
NOTE='left out column 3 \(Total\)' names 'ann=HT' 'Name,Toss 1,Total,Toss 2\nann,1,1,0\n'
NOTE='passed over 1 empty cell$' holds HT 'n,flip\n1,H\n2,\n3,T\n' --skip-blanks
NOTE='passed over 1 empty cell$' holds HT 'n,flip\n1,H\n2\n3,T\n' --skip-blanks
NOTE='across blank line 3' holds HT 'flip\nH\n\n# day two\nT\n'

# A word that marks a header may be data below one; and a title does not stop the advice.
names 'ann=HHT bo=HTH' 'Name,Phase,Tosses\nann,trial,HHT\nbo,main,HTH\n'
names 'ann=H bo=T' 'name,event,side\nann,flip,H\nbo,flip,T\n' --by line
names 'ann=H bo=T' 'Results,Monday\nname,t\nann,H\nbo,T\n' --by line
leads_to HTH 'Coin lab\nn;lado\n1;cara\n2;coroa\n3;cara\n'

# A hint is not given if its option would find another column, or none.
NOTE='passed over line 3$' names 'ann=HTHH' ',1,2,3,4\nann,1,0,1,1\nCount,1,0,0,1\n'
NOTE='passed over line 1$' holds '16 26 32' '# x\n16\n26\n32\n' "${die[@]}"

# Nor is there a command that keeps one number of several, calls a die a coin, reads across the
# teams around a blank, or takes a read with a slip for a header. Games of one toss are no reading.
spoilt "$no_command" '12,15,7,10\n'
spoilt "$no_command" '17,25,8,19\n' "${die[@]}"
spoilt "$no_command" '1,6\n2,6\n3,2\n4,6\n'
spoilt "$no_command" 'Red,Green\nH,T\nH,\nT,H\nH,H\n'
spoilt "$no_command" 'Day,Green,Gold\nmon,1,3\nmon,,2\ntue,3,1\n' "${die[@]}"
spoilt 'other letters to --letters$' 'ACNTGG\nACGTCG\nGGCA\n' --letters ACGT --alice AC --bob GT
leads_to HHTH 'flip\nH\nH\n""\nT\nH\n'
