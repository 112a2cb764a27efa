# shellcheck shell=bash
# Tiny probabilities get their significant digits at any n, and --check confirms them.

# tiny VALUE ARG...: the one column that is asked for has these ten digits.
tiny() {
  expect_rows "$1" "${@:2}" --significant 10
  expect_checked 'matrix powers' "${@:2}" --significant 10
}

# Litt's game. These are integrals through the saddle point of the closed form of E y^S,
# found by numerical quadrature with 60 digits.
tiny 1.645789643e-485 1e5 --heads 0.6 --columns p_bob --method fourier
tiny 3.087579288e-4830 1e6 --heads 0.6 --columns p_bob
tiny 6.067061340e-43871 1e9 --heads 0.51 --columns p_bob
tiny 1.125654809e-43867163097404 1e18 --heads 0.51 --columns p_bob
tiny 5.022023873e-1038 dist 1e6 --score 50000 --columns at_least --method fourier

# Near Bob's greatest score the tilted chain is slow. These are Levin's sums, over 2^n.
tiny 5.693502908e-301018334 dist 1e9 --score -499999000 --columns probability
tiny 1.844746619e-301029995663439950 dist 1e18 --score -499999999999980000 --columns probability

# The number of heads: a binomial tail from either side, and C(n, 1000)/2^n.
heads=(--alice H --bob none)
tiny 3.454309501e-2178 dist 1e6 "${heads[@]}" --score 550000 --columns at_least
tiny 3.454309501e-2178 dist 1e6 "${heads[@]}" --score 450000 --columns at_most
# Here the bound that chooses the tilt is the same for r = 1 as for the root of 2, with a dip between.
tiny 5.607428599e-1619 dist 1e6 "${heads[@]}" --score 543106 --columns at_least
tiny 1.519206756e-301029995663965763 dist 1e18 "${heads[@]}" --score 1000 --columns probability

# One sequence alone: 2^-n, or 0.4^n, which no tilt can find. The last two have the probabilities
# (10^9 + 1)^-n and 10^(-12n); the second exponent is beyond 2^63.
tiny 2.167797968e-301029996 1e9 --alice H --bob HH --columns p_tie
tiny 2.167797968e-301029996 dist 1e9 --score 999999999 --columns probability
tiny 2.167797968e-301029996 dist 1e9 --score 1e9 --circular --columns at_least
tiny 2.127954759e-397940009 1e9 --alice H --bob HH --heads 0.6 --columns p_tie
tiny 2.060133732e-9000000000434294482 1e18 "${heads[@]}" --weights 1000000000,1 --columns p_tie
tiny 1.000000000e-12000000000000000000 1e18 "${heads[@]}" --heads 0.999999999999 --columns p_tie

# An impossible event is exactly 0, even between two tiny ones.
expect_rows 0 dist 1e9 --score 1e9 --columns at_least --significant 3
expect_rows 0 dist 1e9 --alice H --bob T --score 900000001 --columns probability --significant 3
expect_rows 0 1e9 "${heads[@]}" --columns p_bob --significant 3

# A probability near 1 gets its distance from its complement, and a ranking has tiny probabilities too.
expect_match $'\n *1-5\.02e-1038$' dist 1e6 --score 49999 --columns at_most --method fourier
expect_match 'HT,.*,3\.088e-4830,' rank 1e6 --alice HH --heads 0.6 --significant 4 --format csv

# A whole distribution, and many digits, against exact counts.
agree_on 'recurrence fourier' dist 400 --columns score,probability,at_most,at_least --significant 12
agree_on 'recurrence fourier' 20000 --heads 0.7 --columns p_bob,p_tie --significant 200
