# Draws ordinary requests, one on a line: short words, streaks and DNA motifs, on fair and
# biased coins, for 10^3 to 10^18 tosses. Every awk draws the same ones.
#
#   awk -v count=3 -f requests.awk

# The generator of Park and Miller, whose products are exact in a double.
function draw(limit) {
  seed = seed * 16807 % 2147483647
  return int(seed / 7) % limit
}

function word(letters, size,    text) {
  while (size-- > 0) text = text substr(letters, 1 + draw(length(letters)), 1)
  return text
}

function words(letters, shortest,    alice, bob) {
  alice = word(letters, shortest + draw(9 - shortest))
  do bob = word(letters, shortest + draw(9 - shortest)); while (bob == alice)
  return "--alice " alice " --bob " (draw(8) ? bob : "none")
}

function streaks(    size, kind) {
  size = 2 + draw(49)
  kind = draw(3)
  if (kind == 0) return "--alice H^" size " --bob none"
  return "--alice H^" size " --bob T^" (kind == 1 ? size : 2 + draw(49))
}

function coin() { return draw(3) ? sprintf(" --heads 0.%02d", 1 + draw(99)) : "" }

function game(    kind) {
  kind = draw(4)
  if (kind == 0) return "--letters ACGT " words("ACGT", 2) (draw(2) ? " --weights 3,2,2,3" : "")
  if (kind == 1) return streaks() coin()
  return words("HT", 1) coin()
}

BEGIN {
  seed = 2024
  while (count-- > 0) {
    n = "1e" (3 + draw(16))
    question = draw(4) ? "wins " n : "dist " n " --score " (draw(5) - 2)
    print question, game()
  }
}
