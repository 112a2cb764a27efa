# shellcheck shell=bash
# Bad input: exit 2, nothing on standard output, and one line that names the cause.

for number in 1.5 1,5 1,00 1e-1 0x10 5k 3.. ..3 1..2..3..4 ''; do
  rejects "'$number'.*whole number" wins "$number"
done
rejects "'1\.5'" 1.5
rejects negative -3
rejects negative dist -3
rejects "'9\.\.3'.*smaller" 9..3
rejects 'whole number' $'1\n2' # the message is still one line

# 2^64 + 3 and 2^32 + 3 must not wrap round to 3.
for number in 1e30 10^100 18446744073709551619 4294967299 0..1e30; do
  rejects 'limit.*[0-9]' dist "$number"
done
rejects 'limit.*[0-9]' 18446744073709551619
rejects 1000000 list 1000001 --signature +

# Each method rejects the n after the limit that the help states, and names that limit.
run help all
help=$OUT
for method in enumerate transfer formula levin; do
  read -r for_wins for_score for_rest < <(awk -v method="$method" '
    $1 == method && $NF ~ /^[0-9]+$/ { print $(NF - 2), $(NF - 1), $NF }' <<<"$help")
  rejects "limit.* $for_wins([^0-9]|$)" wins $((for_wins + 1)) --method "$method"
  rejects "limit.* $for_score([^0-9]|$)" dist $((for_score + 1)) --score 0 --method "$method"
  # A range that ends past the limit is rejected before its first row.
  rejects "limit.* $for_rest([^0-9]|$)" dist "0..$((for_rest + 1))" --method "$method" --format csv
done

rejects 'litt --help'
rejects "'winz'.*wins" winz 3
for name in wins dist classes score list partner; do
  rejects "$name needs" "$name"
done
rejects "'000'.*10,000" 10 000
rejects "'4'" list 3 4 --signature +
rejects "'--colour'" 3 --colour
rejects '--format.*value' 3 --format
rejects '--format.*twice' 3 --format csv --format json
rejects "'xml'.*csv" 3 --format xml
rejects "'guess'" 3 --method guess
rejects "'carol'.*alice" 3 --columns n,carol
rejects "'heady'" 3 --columns heady
rejects "'n'.*repeated" 3 --columns n,n
rejects "--digits.*'-1'" 3 --digits -1
rejects "--digits.*'1e30'" 3 --digits 1e30
rejects "--threads.*'0'" 3 --threads 0
rejects "--score.*'1\.5'" dist 3 --score 1.5
rejects --score wins 3 --score 1
rejects --method score HH --method levin

rejects 'one column' 3 --format bfile
rejects 'one column' 3 --columns alice,bob --format bfile
rejects bfile score HH --format bfile

rejects "'HXT'" HXT
for sequence in HXT 012 H1; do
  rejects "'$sequence'.*H and T" score "$sequence"
done
rejects "'HXT'" score HH HXT --format csv
rejects bracket score '(0,1'
rejects empty score ''
rejects 'no sequence' score -
printf 'HH\n\nHXT\nTT\n' >"$WORK/bad-third-line"
STDIN=$WORK/bad-third-line rejects "line 3.*'HXT'" score - --format csv
printf 'HH\nHT\0HH\n' >"$WORK/stray-nul"
STDIN=$WORK/stray-nul rejects 'line 2' score - --format csv

rejects "'\+x'" list 5 --signature +x
rejects '--last.*H or T' list 5 --signature + --last X
rejects "'3\.\.4'" list 3..4 --signature +

rejects 'no partner.*ends in T' partner HHHT
rejects 'no partner.*score 2' partner HHH
rejects 'no partner.*score 0' partner TH
rejects 'no partner.*begin with H' partner THTH
rejects 'one sequence' partner HH HTH
