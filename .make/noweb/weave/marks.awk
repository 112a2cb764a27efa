# Lists the propositions of Coq's statement that the paper marks as checked, for `make proofs`.
#
#   sh .make/noweb/read.sh litt.nw -f .make/noweb/weave/marks.awk
#
# A line \coq{bob_leads} in Proposition 1 gives "bob_leads Proposition 1".

END {
  for (s = 1; s <= statements; s++) {
    count = split(coq_names[s], name, " ")
    for (i = 1; i <= count; i++) print name[i], title_of[s]
  }
}
