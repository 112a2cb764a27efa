# shellcheck shell=bash
# Reference answers for cases/*.sh, from the definition of the game, in awk. For example,
# `true_wins 3 3` prints what `litt 3 --format csv` must.

# ---- Litt's game, as CSV with a header

# true_scores A B: every sequence of A to B tosses, with its points and signature.
true_scores() {
  awk -v from="$1" -v to="$2" 'BEGIN {
    print "sequence,alice,bob,score,signature"
    for (n = from; n <= to; n++)
      for (code = 0; code < 2 ^ n; code++) {
        x = signature = ""
        alice = bob = 0
        for (i = 0; i < n; i++) x = (int(code / 2 ^ i) % 2 ? "H" : "T") x
        for (i = 1; i < n; i++) {
          if (substr(x, i, 2) == "HH") { alice++; signature = signature "+" }
          if (substr(x, i, 2) == "HT") { bob++; signature = signature "-" }
        }
        print x "," alice "," bob "," alice - bob "," signature
      }
  }'
}

# true_dist A B: the sequences counted by length, score and last toss.
true_dist() {
  true_scores "$1" "$2" | awk -F, -v from="$1" -v to="$2" '
    NR > 1 { count[length($1), $4, $1 ~ /H$/]++ }
    END {
      print "n,score,heady,taily,count"
      for (n = from; n <= to; n++)
        for (s = 0 - n; s <= n; s++) {
          h = count[n, s, 1] + 0
          t = count[n, s, 0] + 0
          if (h + t) print n "," s "," h "," t "," h + t
        }
    }'
}

# true_classes A B: Levin's 2 by 5 tables.
true_classes() {
  true_dist "$1" "$2" | awk -F, -v from="$1" -v to="$2" '
    NR > 1 {
      if ($2 > 1) class = 1
      else if ($2 < -1) class = 5
      else class = 3 - $2
      cell[$1, class] += $3
      cell[$1, class + 5] += $4
    }
    END {
      print "n,h1,h2,h3,h4,h5,t1,t2,t3,t4,t5"
      for (n = from; n <= to; n++) {
        row = n
        for (i = 1; i <= 10; i++) row = row "," cell[n, i] + 0
        print row
      }
    }'
}

# true_wins A B [DIGITS]: exact while 2^B * 10^DIGITS is below 2^53.
true_wins() {
  true_dist "$1" "$2" | awk -F, -v from="$1" -v to="$2" -v digits="${3:-10}" '
    # count / total in decimals, with a half rounded to even.
    function share(count, total,    unit, rest, q) {
      unit = 10 ^ digits
      rest = count * unit % total
      q = (count * unit - rest) / total
      if (2 * rest > total || (2 * rest == total && q % 2)) q++
      return digits ? int(q / unit) "." sprintf("%0" digits ".0f", q % unit) : q
    }
    NR > 1 {
      if ($2 > 0) alice[$1] += $5
      else if ($2 < 0) bob[$1] += $5
      else tie[$1] += $5
    }
    END {
      OFS = ","
      print "n,alice,bob,ties,total,excess,p_alice,p_bob,p_tie"
      for (n = from; n <= to; n++) {
        a = alice[n] + 0
        b = bob[n] + 0
        t = tie[n] + 0
        all = a + b + t
        print n, a, b, t, all, b - a, share(a, all), share(b, all), share(t, all)
      }
    }'
}

# ---- Any game

# true_game WHAT A B ALICE BOB ALPHABET WEIGHTS SHAPE prints the rows, without a header, of
# wins (to the column excess), dist or score for A to B tosses. SHAPE is line or circle, and
# a word longer than the circle goes round it again. Exact while the total is below 2^53.
true_game() {
  awk -v what="$1" -v from="$2" -v to="$3" -v alice="$4" -v bob="$5" -v letters="$6" \
    -v weights="$7" -v shape="$8" '
    # How many of the words begin at place i of the text.
    function points(word, text, i,    k, found) {
      for (k in word) found += substr(text, i, length(word[k])) == word[k]
      return found + 0
    }
    # Tallies every sequence of n tosses that begins with x.
    function play(x, weight,    text, i, k, a, b, signs) {
      if (length(x) < n) {
        for (i = 1; i <= length(letters); i++) play(x substr(letters, i, 1), weight * w[i])
        return
      }
      text = x
      while (shape == "circle" && n && length(text) < n + length(alice bob)) text = text x
      a = b = 0
      for (i = 1; i <= n; i++) {
        for (k = points(hers, text, i); k > 0; k--) { a++; signs = signs "+" }
        for (k = points(his, text, i); k > 0; k--) { b++; signs = signs "-" }
      }
      if (what == "score") print x "," a "," b "," a - b "," signs
      cell[n, a - b, x ~ /H$/] += weight
      won[n, (a > b) - (a < b)] += weight
    }
    BEGIN {
      split(weights, w, ",")
      words = split(alice == "none" ? "" : alice, hers, ",")
      words += split(bob == "none" ? "" : bob, his, ",")
      for (n = from + 0; n <= to; n++) {
        play("", 1)
        A = won[n, 1]
        B = won[n, -1]
        C = won[n, 0]
        if (what == "wins") printf "%d,%.0f,%.0f,%.0f,%.0f,%.0f\n", n, A, B, C, A + B + C, B - A
        for (s = 0 - n * words; what == "dist" && s <= n * words; s++) {
          h = cell[n, s, 1]
          t = cell[n, s, 0]
          if (h + t == 0) continue
          if (letters == "HT") printf "%d,%d,%.0f,%.0f,%.0f\n", n, s, h, t, h + t
          else printf "%d,%d,%.0f\n", n, s, t
        }
      }
    }'
}
