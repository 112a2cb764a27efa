# shellcheck shell=bash
# The reader says what it read, and each of its guesses can be overruled.

# shellcheck source=tests/command/files.sh
. "$ROOT/tests/command/files.sh"

# ---- The note

# The sample of the appendix, with its whole note.
lab='Coin lab;;;;\nTeam;1;2;3;Total\nred;H;H;T;2\n"blue";T;H;;1\nTotal;1;2;0;3\n'
said='read 2 sequences of 2 to 3 tosses from columns 2 to 4, named by column 1 \(Team\)'
NOTE="^litt: $said; line 2 is the header; passed over lines 1 and 5\$" names 'red=HHT blue=TH' "$lab"
NOTE='from column 2 \(Flips\), named by column 1 \(Pair\); line 1 is the header$' \
  names 'x=HHTTH y=THTHH' 'Pair,Flips\nx,HHTTH\ny,THTHH\n'
NOTE='1 sequence of 4 tosses from column 2 \(heads\)' holds THHT '"toss","heads"\n1,0\n2,1\n3,1\n4,0\n'
NOTE='down columns 1 to 2' names 'ann=HHT bo=TTH' 'ann,bo\nH,T\nH,T\nT,H\n' --by column
NOTE='passed over line 1$' holds 'TH HHT' "# typed\nTails, Heads\n['H', 'H', 'T']\n"
NOTE='passed over 6 lines' holds HT '#a\n#b\n#c\n#d\n#e\n#f\nHT\n'
NOTE='2 of the columns 1 to 3' names 'ok=HT so=TT' 'a,b,c\nH,ok,T\nT,so,T\n'

# A heading stays text, and among several operands each note names its file.
NOTE='column 2 \(x\?\[2J y\)' names ann=HT 'name,"x\033[2J\ny"\nann,HT\n'
NOTE=$'\\(Zo\xc3\xab\\)' holds HT 'Zo\xeb\nH\nT\n'
WARNING='^litt: tosses.txt: read 1' expect_rows "$(lines HH HT)" score HH "$file" --columns sequence

# ---- Plain lines, and wrapped text

whole 'THH HTT HHT' '011\n100\n110\n'
whole 'HHTH TH' 'HHTH\nTH\n'
NOTE='wrapped.*--by file' holds 'HHTH TTHH HT' 'HHTH\nTTHH\nHT\n'
whole 'HHTH TTHH HT' 'HHTH\nTTHH\nHT\n' --by line
whole 'HHTH TT HT' 'HHTH\nTT\nHT\n'
holds HHTHTTHHHT 'HHTH\nTTHH\nHT\n' --by file
holds HTTH 'H\nT\nT\nH\n' --by file

# ---- The header

bare='0,Tails\n1,Heads\n2,Heads\n3,Tails\n'
holds THHT "$bare"
holds THHT "$bare" --field 2
spoilt '--header' "$bare" --field Tails
spoilt '--header' "$bare" --field Heads
holds HHT "$bare" --field Tails --header 1
holds HT 'id,Heads\n7,Heads\n9,Tails\n' --field Heads
holds HT 'heads\nh\nt\n' --field heads
holds HT 'heads\nHeads\nTails\n' --field heads
holds HT 'who,1\nann,1\nbo,0\n' --field 1 --by file
names 'ann=H bo=T' 'Team,1,2\nann,H,T\nbo,T,T\n' --field 1 --by line
spoilt 'numbered from 1 to 2' "$bare" --field 3

NOTE='--header 1$' holds THTTH '0\n1\n0\n0\n1\n' --by file
holds HTTH '0\n1\n0\n0\n1\n' --by file --header 1
NOTE='line 1 is the header; --header none' holds HTT '0\nH\nT\nT\n'
whole 'T HH' '0\nHH\n' --header none
NOTE='passed over line 5; --header none' holds HTT '0\nH\nT\nT\n# the end\n'
names '0=HH 1=TH' '0,1\nH,T\nH,H\n' --by column
names 'ann=HHT bo=TH' 'name,t\nann,HHT\nbo,TH\n'
holds HTT 'id,t\n1,H\n2,T\n3,T\n'
NOTE='--header 1$' names 'who=T ann=HHT' 'who,t\nann,HHT\n'
names 'ann=HHT' 'who,t\nann,HHT\n' --header 1
NOTE='line 2 is the header; passed over line 1' holds HT 'HHT\nflip\nH\nT\n' --header 2
spoilt "line 1, column [^:]*: 'flip'[^-]*\$" 'flip\nH\nT\n' --header none
spoilt 'past the end' 'flip\nH\n' --header 9
spoilt "--header must.*'top'" 'flip\nH\n' --header top

# The table of the rules for a header, in the appendix.
above() { NOTE='line 1 is the header|passed over line 1' "$@"; }
above holds HHT 'Coin lab\nHHT\n'
above names ann=HT 'Team,1,2\nann,H,T\n'
above holds TH 'n,heads\n1,0\n2,1\n3,\n'
above holds HT ',0\n0,H\n1,T\n'
spoilt "line 1, column [^:]*: 'J'" 'ann,J\nbo,H\n'
spoilt "line 1, column [^:]*: '2'.*--header 1" 'Team,1,2\nann,1,0\n'
whole 'HT HT' 'H,T\n1,0\n'
whole 'H T' ',H\n,T\n'
whole 'T H' '0\n1\n'
names 'Trial=HT ann=HH' 'Trial,H,T\nann,H,H\n'

# ---- Names and groups

form='When,Address,Room,Pair,Our flips\n9:15,a@example.org,C,x,HHTT\n9:16,b@example.org,C,y,THH\n'
NOTE='column 1 \(When\).*--name' names '9:15=HHTT 9:16=THH' "$form"
NOTE='column 4 \(Pair\); line 1 is the header$' names 'x=HHTT y=THH' "$form" --name pair
names 'x=HHTT y=THH' "$form" --name 4
holds 'HHTT THH' "$form" --name none
names 'C=HHTTTHH' "$form" --name Room --by name
spoilt "headed 'Team'.*--name" "$form" --name Team
spoilt 'same column' "$form" --name 5 --field 5

coins='coin,flip\ndime,H\ncent,T\ndime,T\ncent,T\ndime,H\n'
NOTE='--by name.*column 1 \(coin\)' holds HTTTH "$coins"
NOTE='one for each name in column 1' names 'dime=HTH cent=TT' "$coins" --by name
names '7=HT 3=T' 'trial,coin,flip\n1,7,H\n2,3,T\n3,7,T\n' --by name
names 'x=HT y=T' 'flip,coin\nH,x\nT,y\nT,x\n' --by name
dice=(--faces 6 --alice 66 --bob 12)
NOTE='--by name' holds 346 'die,roll\n1,3\n1,4\n1,6\n' --field roll "${dice[@]}"
names '1=36 2=4' 'die,roll\n1,3\n2,4\n1,6\n' --name die --by name "${dice[@]}"
spoilt 'line 3 has no name' 'coin,flip\nx,H\n,T\n' --by name
spoilt 'line 3, column [^:]*: .*empty' 'coin,flip\nx,H\nx,\ny,T\nx,T\n' --by name
spoilt '--name' 'n,flip\n1,H\n2,T\n' --by name
spoilt 'cannot go with' "$coins" --by name --name none

awk 'BEGIN { for (i = 0; i < 60000; i++) print "c" (i % 20000) "," (i < 20000 ? "H" : "T") }' >"$file"
WARNING='20000 sequences of 3 ' expect_rows "$(awk 'BEGIN { for (i = 0; i < 20000; i++) print "c" i ",HTT" }')" \
  score "$file" --by name --columns name,sequence

# ---- Nothing is dropped without a word

names 'Mean=HTH ann=THH' 'Name,Tosses\nMean,101\nann,011\n'
names 'ann=THH Count=TH' 'Name,Tosses\nann,011\nCount,01\n'
NOTE='passed over line 4' holds HT 'n,flip\n1,H\n2,T\nTotal,101\n'
names 'ann=316 bo=244' 'Name,Rolls\nann,316\nbo,244\nTotal,6\n' "${dice[@]}"
NOTE="passed over line 3; --name 'Team' reads line 3" names ann=HT 'Team,T1,T2\nann,1,0\nSum,1,1\n'
names 'ann=HT Sum=HH' 'Team,T1,T2\nann,1,0\nSum,1,1\n' --name Team
spoilt 'line 3, column [^:]*: .*empty' 'flip\nT\n""\nH\n'
holds TH 'flip\nT\nH\n""\n'
NOTE='across blank line 3$' holds THH 'flip\nT\n\nH\nH\n\n'
NOTE='across blank line 3 and 1 more' names 'a=HT b=TT' 'a,b\nH,T\n,\n\nT,T\n' --by column
spoilt "line 2, column [^:]*: 'NA'" 'name,t1,t2,t3\nx,H,NA,T\ny,H,NA,H\n'
NOTE='left out column 3 \(how\)' names 'x=HT y=HH' 'name,t1,how,t2\nx,H,far,T\ny,H,low,H\n'
NOTE='left out column 4 \(3\)' names 'x=HT y=HH' 'Name,1,2,3\nx,H,T,X\ny,H,H,X\n'
holds HTTH ' [1] "H" "T"\n[11] "T" "H"\n' --by file
holds 463 ',0\n0,4\n1,6\n2,3\n' "${dice[@]}"
NOTE='left out column 4 \(Last\)' names 'x=HT y=HH' 'Name,T1,T2,Last\nx,1,0,1\ny,1,1,0\n'
spoilt 'mixes.*--header 1' 't\n1\n1\n0\n' --by file
spoilt "line 3, column [^:]*: 'NA'[^-]*\$" 'flip\nH\nNA\nH\nH\n'
NOTE='column 2 \(Side\)' holds HT 'Hand,Side\nleft,H\nright,T\n'
spoilt "line 2, column [^:]*: 'edge'" 'n,side\n5,edge\n6,H\n7,T\n'

# ---- Other words for the sides

moeda='n;lado\n1;coroa\n2;CARA\n3;cara\n'
spoilt "line 2, column [^:]*: .*--field 2 --sides coroa,CARA" "$moeda"
holds THH "$moeda" --sides cara,coroa
whole 'HT TTH' 'cara coroa\ncoroa, coroa, Cara\n' --sides 'cara, coroa'
holds HT 'step\n1\n-1\n' --sides 1,-1
holds HT 'side\n\xd0\x9e\xd0\xa0\n\xd1\x80\xd0\xb5\n' --sides $'\xd0\xbe\xd1\x80,\xd0\xa0\xd0\x95'
holds 312 'hand\nscissors\nrock\npaper\n' --faces 3 --alice 11 --bob 12 --sides rock,paper,scissors
spoilt "line 2, column [^:]*: 'borda'.*--sides" 'lado\nborda\ncara\n' --sides cara,coroa
spoilt "line 1, column [^:]*: 'borda'" '1;borda\n2;cara\n3;cara\n' --sides cara,coroa
spoilt "line 3, column [^:]*: 'H'" 'lado\ncara\nH\n' --sides cara,coroa
spoilt 'needs 2 words' "$moeda" --sides cara
spoilt 'twice' "$moeda" --sides cara,Cara
spoilt 'each word' "$moeda" --sides cara,
expect_rows HTH score HMH --sides H,M --columns sequence

shots='row,game,clock,shot\n1,1,7:10,M\n2,1,6:45,H\n3,1,2:00,H\n4,1,0:12,H\n'
spoilt "--field 4 --sides H,M" "$shots"
spoilt "line 2, column [^:]*: 'M'.*--sides H,M" "$shots" --field shot
holds THHH "$shots" --field 4 --sides H,M
holds THHH "$shots" --field shot --sides H,M
holds MHHH "$shots" --field 4 --letters HM --alice HH --bob HM
holds MHHH "$shots" --field shot --letters HM --alice HH --bob HM

# ---- FASTA

dna=(--letters ACGT --alice GGA --bob TC)
genes='>one made up\nTCG\nGA\n\n>two\ngg\r\naTC\n'
NOTE='2 sequences of 5 tosses as FASTA' names 'one=TCGGA two=GGATC' "$genes" "${dna[@]}"
WARNING=FASTA expect_rows "$(lines one,5,1,1 two,5,1,1)" \
  score "$file" "${dna[@]}" --columns name,length,alice,bob
holds TCGGAGGATC "$genes" "${dna[@]}" --by file
holds 'TCGGA GGATC' "$genes" "${dna[@]}" --name none
names 'one=TCG one=GA two=GG two=ATC' "$genes" "${dna[@]}" --by line
names 'a=AT b=C' '>a 1\nA\n>b\nC\n>a 2\nT\n' "${dna[@]}" --by name
holds TCGGA '>only one\nTCG\nGA' "${dna[@]}"
WARNING=FASTA expect_rows only score "$file" "${dna[@]}" --columns name
NOTE='passed over lines 1 and 4' holds TCGGA '; made up\n>a\nTCG\n# half way\nGA\n' "${dna[@]}"
spoilt "line 3: 'N'" '>a\nACGT\nACNNT\n' "${dna[@]}"
spoilt "line 1: the record 'a' has no" '>a\n>b\nAC\n' "${dna[@]}"
spoilt "line 2: 'A'.*--letters ACGT" '>a\nACGT\n'

# ---- Files that are not text, and options without a file

spoilt 'gzip.*gunzip' '\x1f\x8b\x08\x00\x00\x00\x00\x00'
spoilt 'zip archive.*CSV' 'PK\x03\x04\x14\x00'
spoilt 'Excel.*CSV' '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1'
rejects '--header is for files' score HT --header 1
rejects '--name is for files' score HT --name 1
expect_rows 5 score THHHT --columns length
