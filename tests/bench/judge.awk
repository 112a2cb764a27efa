# Turn one row's measurements into the tab-separated cells of the table.
#
#   awk -v our_us=2000 -v our_kib=3000 -v peer_us=8000 -v peer_kib=9000 -v least="peer/litt>=3" -f judge.awk
#
# prints both times and memories, the ratio 4, and that the target is met.
#
# Variables: our_us, our_kib, peer_us, peer_kib (the peer's may be empty), and the
# targets least and aim, each a list of conditions such as "peer/litt>=3 MB<500".

function seconds(us) { return us == "" ? "-" : sprintf("%.4f", us / 1e6) }

function megabytes(kib) { return kib == "" ? "-" : sprintf("%.1f", kib * 1024 / 1e6) }

function holds(condition,    value, relation, bound) {
  match(condition, /[<>]=?/)
  value = measured[substr(condition, 1, RSTART - 1)]
  relation = substr(condition, RSTART, RLENGTH)
  bound = substr(condition, RSTART + RLENGTH) + 0
  if (value == bound) return relation ~ /=/
  return relation ~ /</ ? value < bound : value > bound
}

function verdict(target,    conditions, count, i, text) {
  count = split(target, conditions, " ")
  for (i = 1; i <= count; i++)
    text = text (i > 1 ? ", " : "") conditions[i] (holds(conditions[i]) ? " met" : " missed")
  return count ? text : "-"
}

BEGIN {
  OFS = "\t"
  measured["s"] = our_us / 1e6
  measured["MB"] = our_kib * 1024 / 1e6
  ratio = "-"
  if (peer_us != "") {
    measured["peer/litt"] = peer_us / our_us
    measured["litt/peer"] = our_us / peer_us
    shown = index(least aim, "litt/peer") ? "litt/peer" : "peer/litt"
    ratio = sprintf("%.2f", measured[shown])
  }
  print seconds(our_us), megabytes(our_kib), seconds(peer_us), megabytes(peer_kib),
    ratio, verdict(least), verdict(aim)
}
