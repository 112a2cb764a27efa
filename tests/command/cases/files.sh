# shellcheck shell=bash
# Files of tosses as people save them.

# shellcheck source=tests/command/files.sh
. "$ROOT/tests/command/files.sh"

# ---- Cells

for row in 'H;T;H' '"H","T","H"' 'H,T,H,,' 'H\tT\tH\t' 'Heads,Tails,Heads' 'HEADS tails Head' \
  "['H', 'T', 'H']" '["Heads", "Tails", "Heads"]' '1;0;1' ',,H,T,H' ' "H" ; "T" ; "H" ' \
  'HTH # my tosses' '\xe2\x80\x9cHTH\xe2\x80\x9d' '="101"' 'H\xa0;T;H'; do
  whole HTH "$row\n"
done
holds 'HHT TH' '# first\nH;H;T\n\n;;\n  # second\nT;H;\n'
holds 'HHT TH' 'Tosses, 3 March\n\nH H T\nT H\n'
holds 'HHT TH' '100 tosses, or so\nHHT\nTH\n'
holds 'HHT TH' '#NOTE\nHHT\n#HXT\n#0110\nTH\n'
holds 'HHT TH' 'Experiment 1\nHHT\nTH\n'
holds 'HHTHT THH' 'sep=,\nHH THT\n"T,H,H"\n'
expect_rows HTH score 'Heads,Tails,Heads' --columns sequence
expect_rows HTH score Heads tails Heads --columns sequence

# ---- Rows with names

for text in 'Team,Tosses\nann,HHT\nbo,TH' 'ann,HHT\nbo,TH' 'ann HHT\nbo TH' 'ann: H, H, T\nbo: T, H' \
  'Coin lab,,,\n,,,\nTeam,1,2,3\nann,H,H,T\nbo,T,H,' 'Team\tt1\tt2\tt3\nann\t1\t1\t0\nbo\t0\t1' \
  '"Team","Tosses"\n"ann","H,H,T"\n"bo","T,H"' 'id,name,tosses\n1,ann,110\n2,bo,01' \
  'When;Name;Tosses;Heads in all\n9:00;ann;HHT;2\n10:01;bo;TH;1' 'Team,Tosses\nann,H;H;T\nbo,T;H' \
  'Name,1,2,3,Total\nann,H,H,T,2\nbo,T,H,,1' 'Team,T1,T2,T3,Notes\nann,H,H,T,ok\nbo,T,H,,late' \
  'Team,Toss 1,Toss 2,Toss 3,Heads\nann,1,1,0,1\nbo,0,1,,1\n\nTotal,1,2,0,3' \
  'Name,Tosses,Heads\nann,HHT,2\nbo,TH,1' 'Name,Age,Tosses\nann,11,HHT\nbo,10,TH' \
  'Timestamp,What is your name?,Your tosses\n1/2/2024 10:00:00,ann,HHT\n1/2/2024 10:01:00,bo,TH' \
  '"Your\nteam",Tosses,Remark\nann,HHT,fell off the desk\nbo,TH,'; do
  names 'ann=HHT bo=TH' "$text\n"
done
names 'Beth=HH Heath=TT H=HT Matt=TH' 'Name,Tosses\nBeth,HH\nHeath,TT\nH,HT\nMatt,TH\n'
names 'Gail=HTH Bob=HHT' 'name,tosses\nGail,HTH\nBob,HHT\n'
names 'ann=HHT bo c=TH' 'ann: HH T\nbo c: TH\n'
names 'Total Chaos=HHT Count=TH' 'Team,Tosses\nTotal Chaos,110\nCount,TH\n'
names '1=HT 2=TT' 'Student,1,2\n1,H,T\n2,T,T\n' --by line
names 'ann=HHT bo=TH' 'Name,H,T,Tosses\nann,2,1,HHT\nbo,1,1,TH\n' --field Tosses
names 'A=HT B=TT' 'A,H,T\nB,T,T\n'
names '#1=HT #2=TT' '#1,HT\n#2,TT\n'
names 'ann=HHHHHTTTTT' 'Team,1,2,3,4,5,6,7,8,9,10\nann,1,1,1,1,1,0,0,0,0,0\n'
names 'ann=123 bo=66' 'ann,1,2,3\nbo,6,6\n' --faces 6 --alice 66 --bob 12

# ---- Columns

for text in 'Result\nH\nT\nT' 'Result of toss\nHeads\nTails\nTails' 'toss,heads\n1,1\n2,0\n3,0' \
  'heads,n\n1,1\n0,2\n0,3' 'heads\n1\n0\n0' '"","x"\n"1","H"\n"2","T"\n"3","T"' ',0\n0,H\n1,T\n2,T' '1,H\n2,T\n3,T' \
  '"x"\n"H"\n"T"\n"T"' 'Toss,H/T\n1,H\n2,T\n3,T\nTotal,1' ',toss\n0,1.0\n1,0.0\n2,0.0' \
  'Toss,Heads?\n1,1\n2,0\n3,0\nSum,1' 'Result,Toss\nHeads,1\nTails,2\nTails,3' 'Coin tosses\nSide\nH\nT\nT' \
  '#,Toss\n1,H\n2,T\n3,T' 'n toss\n1 H\n2 T\n3 T' 'n,toss\n1,H\n2,T\n3,T\n4,\n5' 'Trial;Toss;Heads so far\n1;H;1\n2;T;2\n3;T;2'; do
  holds HTT "$text\n"
done
holds 361 'roll,face\n1,3\n2,6\n3,1\n' --faces 6 --alice 66 --bob 12
two='toss,ann,bo\n1,H,T\n2,H,H\n3,T,\n'
names 'ann=HHT bo=TH' "$two" --by column
names '1=HT 2=HH 3=T' "$two" --by line
holds HTHHT "$two" --by file
holds TH "$two" --field BO
names 'A=HH B=TH' 'A,B\nH,T\nH,H\n' --by column
holds 'HH TH' 'H,T\nH,H\n' --by column
whole 'HT HH' 'H,T\nH,H\n'
holds HHTTH '110\n01\n' --by file
holds HTT '[1] "H" "T"\n[3] "T"\n' --by file
holds HMH 'game,shot\n1,H\n1,m\n2,H\n' --field shot --letters HM --alice HH --bob HM
names 'ann=HHT bo=TH' 'name,real,faked\nann,HHT,HTH\nbo,TH,HT\n' --field real

# Bare lines stay a sequence each, with a hint if they look like a column.
printf 'H\nT\nH\n' >"$file"
WARNING='--by file' expect_rows "$(lines H T H)" score "$file" --columns sequence
whole 'H T H' 'H\nT\nH\n' --by line
NOTE='--by name' holds HTH 'Pupil,Toss\nann,H\nann,T\nbo,H\n'
whole 'H T' 'H\nT\n'
expect_rows "$(lines H T HH H T)" score "$file" HH "$file" --columns sequence

# ---- Two readings, and slips

spoilt 'line 1 .*--by line.*--by column' "$two"
spoilt 'line 2 .*--by line.*--field' 'name,real,faked\nann,HHT,HTH\n'
spoilt 'line 1 .*--by line' 'HH,HT\n'
spoilt 'line 1 .*--by line' 'Heads,Tails\n1,0\n0,1\n'
spoilt 'line 4 has 2 tosses' 'Result\nH\nT\nHH\nH\n'
spoilt "line 5: 'Usual'" 'Toss,Result\n1,H\n2,T\n3,H\nUsual,H\n'
spoilt "line 2, column [^:]*: 'NA'" 'Result\nNA\nT\nH\n'
spoilt "line 3, column [^:]*: '#VALUE!'" 'Toss\nH\n#VALUE!\nH\n'
spoilt "line 3, column [^:]*: '#N/A'" 'Toss\nH\n#N/A\nH\n'
spoilt "line 2, column [^:]*: 'absent'" 'Name,Tosses\nann,absent\nbo,TH\n'
spoilt 'line 2 has no tosses' 'Name,Tosses\nann,\nbo,TH\n'
spoilt "line 1, column [^:]*: 'HHYYY'" 'ann,HHYYY\nbo,TH\n'
spoilt "line 1, column [^:]*: 'J'" 'ann,J,T,H\nbo,G,T,H\n'
spoilt "line 1, column [^:]*: 'HXT'" 'HXT\nHHT\n'
spoilt "line 1, column [^:]*: 'X'" 'X\nH\nT\n'
spoilt "line 1, column [^:]*: 'Haeds'" 'Haeds\nTails\nHeads\n'
spoilt "line 1, column [^:]*: 'X'" 'X,H,T\n'
spoilt "line 2, column [^:]*: 'G'" 'H,H,T\nG,T,T\nT,T,H\n'
spoilt "line 1, column [^:]*: '2'" '2,1,0\n1,1,0\n'
spoilt "line 1, column [^:]*: '2'" '0,1,2\n1,1,0\n'
spoilt "line 3, column [^:]*: '2'" '0,1,1\n1,0,1\n2,1,0\n'
spoilt "line 1, column [^:]*: 'Y'" 'H,T,Y\nH,T\n'
spoilt "line 2, column [^:]*: 'HJHT'" 'Team,Tosses\nann,HJHT\nbo,TH\n'
spoilt "line 2, column [^:]*: 'J'" 'name,toss\nann,J\nbo,T\n'
spoilt "line 2, column [^:]*: 'oops'" 'Team,1,2,3\nann,H,oops,T\n'
spoilt "line 4, column [^:]*: '7'" 'toss,heads\n1,1\n2,0\n3,7\n'
spoilt "line 5, column [^:]*: 'edge'" '# a\n"two\nlines",toss\nann,H\nbo,edge\n'
spoilt "line 1, column [^:]*: 'HHTHT again'" 'HHTHT again\nHTT\nTTH\n'
spoilt "line 1, column [^:]*: 'ann,HHT'" 'ann,HHT\nHTT\nTTH\n'
spoilt "line 2, column [^:]*: 'X'" 'name,1,2,3\nann,H,X,H\nbo,T,X,T\n'
spoilt 'line 1, column [^:]*: .*empty' 'H,,T\n'
spoilt 'line 1, column [^:]*: .*empty' 'H,,H\nT,,T\n'
spoilt 'line 3, column [^:]*: .*empty' 'toss,result\n1,H\n2,\n3,T\n'
spoilt 'line 3, column [^:]*: .*empty' 'toss,result\n1,H\n2\n3,T\n'
spoilt 'line 3, column [^:]*: .*empty' 'ann,bo\nH,T\nH\nT,T\n' --by column
spoilt 'line 3 has no tosses' 'Team,Tosses\nann,HHT\nbo,\n'
spoilt 'line 2, column [^:]*: .*mixes' 'HT\n10\n' --by file
spoilt "line 2, column [^:]*: 'make'.*--letters" 'shot\nmake\n'
spoilt "headed 'cy'" "$two" --field cy
spoilt "two columns" 'a,a\nH,T\n' --field a
spoilt 'line 1, column [^:]*: .*no column' 'toss,heads\n'
spoilt "'b' is empty" 'a,b,c\nH,,T\n' --field b
spoilt 'workbook' 'PK\x03\x04\x14\x00'
spoilt 'no sequence' '# nothing\n'
spoilt "--by .*'row'" 'HT\n' --by row
rejects 'no file' score "$WORK/absent.csv"
rejects 'for files' score HT --by file
on_linux && fails 'cannot read' score "$WORK"

# ---- Names, in every encoding and format

zoe=$'Zo\xc3\xab\xe2\x82\xac'
names "$zoe=HT" "$zoe,HT"
names "$zoe=HT" 'Zo\xeb\x80,HT\r'
names "$zoe=HT" '\xff\xfeZ\0o\0\xeb\0\xac\x20,\0H\0T\0'
names $'Z\xf0\x9f\x8e\xb2=HT' '\xfe\xff\0Z\xd8\x3c\xdf\xb2\0,\0H\0T'
whole HT '\xff\xfe\0\0H\0\0\0T\0\0\0'
whole HT '\0\0\0H\0\0\0T'

printf %b 'name,tosses\n=A2+A3,HT\n"say ""a,b""",HT\n[x] 5%_\\~,HT\nred\033[2J,HT\n' >"$file"
WARNING=$NOTE expect "$(lines name "'=A2+A3" '"say ""a,b"""' '[x] 5%_\~' $'red\033[2J')" \
  score "$file" --columns name --format csv
WARNING=$NOTE expect_via squeeze "$(lines '[' '{"name": "=A2+A3"},' '{"name": "say \"a,b\""},' \
  '{"name": "[x] 5%_\\~"},' '{"name": "red\u001b[2J"}' ']')" score "$file" --columns name --format json
WARNING=$NOTE expect_match $'\n''\{\}\[x\] 5\\%\\_\\textbackslash\{\}\\textasciitilde\{\} ' \
  score "$file" --columns name --format latex
WARNING=$NOTE expect_match $'red\\?\\[2J\n' score "$file" --columns name
WARNING=$NOTE expect_checked 'each sequence' score "$file"

# ---- Size

awk 'BEGIN { print "toss,result"; for (i = 1; i <= 200000; i++) print i "," (i % 2 ? "H" : "T") }' >"$file"
WARNING=$NOTE expect_rows 0,100000 score "$file" --columns alice,bob
awk 'BEGIN { printf "ann"; for (i = 1; i <= 200000; i++) printf ";%s", (i % 2 ? "H" : "T") }' >"$file"
WARNING=$NOTE expect_rows ann,0,100000 score "$file" --columns name,alice,bob
