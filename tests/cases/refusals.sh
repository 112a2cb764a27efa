# shellcheck shell=bash
# Bad input: exit 2, nothing on standard output, and one line that names the cause.

for number in 1.5 1,5 1,00 1e-1 0x10 5k 3.. ..3 1..2..3..4 ''; do
  refuses "'$number'.*whole number" wins "$number"
done
refuses "'1\.5'" 1.5
refuses negative -3
refuses negative dist -3
refuses "'9\.\.3'.*smaller" 9..3
refuses 'whole number' $'1\n2' # the message is still one line

# 2^64 + 3 and 2^32 + 3 must not wrap round to 3.
for number in 1e30 10^100 18446744073709551619 4294967299 0..1e30; do
  refuses 'limit.*[0-9]' dist "$number"
done
refuses 'limit.*[0-9]' 18446744073709551619
refuses 1000000 list 1000001 --signature +

# Each method refuses the n after the limit that the help states, and names that limit.
run wins --help
help=$OUT
for method in enumerate transfer formula levin; do
  read -r for_wins for_score for_rest < <(awk -v method="$method" '
    $1 == method && $NF ~ /^[0-9]+$/ { print $(NF - 2), $(NF - 1), $NF }' <<<"$help")
  refuses "limit.* $for_wins([^0-9]|$)" wins $((for_wins + 1)) --method "$method"
  refuses "limit.* $for_score([^0-9]|$)" dist $((for_score + 1)) --score 0 --method "$method"
  # A range that ends past the limit is refused before its first row.
  refuses "limit.* $for_rest([^0-9]|$)" dist "0..$((for_rest + 1))" --method "$method" --format csv
done

refuses 'litt --help'
refuses "'winz'.*wins" winz 3
for name in wins dist classes score list partner; do
  refuses "$name needs" "$name"
done
refuses "'000'.*10,000" 10 000
refuses "'4'" list 3 4 --signature +
refuses "'--colour'" 3 --colour
refuses '--format.*value' 3 --format
refuses '--format.*twice' 3 --format csv --format json
refuses "'xml'.*csv" 3 --format xml
refuses "'guess'" 3 --method guess
refuses "'carol'.*alice" 3 --columns n,carol
refuses "'heady'" 3 --columns heady
refuses "'n'.*repeated" 3 --columns n,n
refuses "--digits.*'-1'" 3 --digits -1
refuses "--digits.*'1e30'" 3 --digits 1e30
refuses "--threads.*'0'" 3 --threads 0
refuses "--score.*'1\.5'" dist 3 --score 1.5
refuses --score wins 3 --score 1
refuses --method score HH --method levin

refuses 'one column' 3 --format bfile
refuses 'one column' 3 --columns alice,bob --format bfile
refuses --score dist 3 --columns count --format bfile
refuses bfile score HH --format bfile

refuses "'HXT'" HXT
for sequence in HXT 012 H1; do
  refuses "'$sequence'.*H and T" score "$sequence"
done
refuses "'HXT'" score HH HXT --format csv
refuses bracket score '(0,1'
refuses empty score ''
refuses 'no sequence' score -
printf 'HH\n\nHXT\nTT\n' >"$WORK/bad-third-line"
STDIN=$WORK/bad-third-line refuses "line 3.*'HXT'" score - --format csv
printf 'HH\nHT\0HH\n' >"$WORK/stray-nul"
STDIN=$WORK/stray-nul refuses 'line 2' score - --format csv

refuses --signature list 5 --last T
refuses "'\+x'" list 5 --signature +x
refuses '--last.*H or T' list 5 --signature + --last X
refuses "'3\.\.4'" list 3..4 --signature +

refuses 'no partner.*ends in T' partner HHHT
refuses 'no partner.*score 2' partner HHH
refuses 'no partner.*score 0' partner TH
refuses 'no partner.*begin with H' partner THTH
refuses 'one sequence' partner HH HTH
