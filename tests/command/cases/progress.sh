# shellcheck shell=bash
# The report of progress, on a real pseudo-terminal and without one. No test here depends on the
# machine's speed. Each waits for an event in a job that cannot end before it, or else stops
# the program's clock. The harness checks the arithmetic of the time left.

report=$'litt: [0-9.]*% in [^\r\n]* left'

# On a slow machine the first estimate may come after the notice that there is none.
drop_waiting() { grep -v '^litt: still at work'; }

# screen [FILE] prints what a terminal would show after the last run's bytes, or those of FILE,
# without trailing blanks.
screen() {
  awk '{
    shown = ""
    parts = split($0, part, "\r")
    for (i = 1; i <= parts; i++) shown = part[i] substr(shown, length(part[i]) + 1)
    sub(/ +$/, "", shown)
    if (shown != "") print shown
  }' "$WORK/${1:-out}"
}

# watched LINE runs a line that calls the driver, and is true if all went well.
watched() {
  [[ $TERMINAL ]] || ! skip || return
  run_line "$1"
  [[ $STATUS == 0 && -z $ERR ]] || ! fail "$COMMAND" "exit $STATUS"$'\n'"$ERR$OUT" 'exit 0'
}
[[ -z $TERMINAL ]] || ln -s "$TERMINAL" "$WORK/build/terminal"

# The driver gives a window of the width that it is asked for.
watched "terminal -w 33 -- sh -c 'stty size <&2'" && same "$(screen)" '24 33'

# ---- Jobs that would last for days

# Each of these must wait some seconds for its clock, so they all run at once.
endless=('dist 1..1e5 --format csv' 'list 100 --signature +-+-+-+-+-+-+-+-+-+-' 'rank 1..1e12')
together=''
for i in "${!endless[@]}"; do
  together+="{ terminal -o /dev/null -u 'at this rate.*$report.*$report' -- litt ${endless[i]} >screen$i ||
    echo '${endless[i]} failed'; } & "
done

# There is one warning. After it each report replaces the one before, with no blank between.
if watched "$together wait"; then
  same "$OUT" ''
  for i in "${!endless[@]}"; do
    COMMAND="terminal -- litt ${endless[i]}"
    same "$(screen "screen$i" | drop_waiting | sed 's/^\(litt: at this rate\).*/\1/; s/^litt: [0-9].*/report/')" \
      "$(lines 'litt: at this rate' report)"
    same "$(sed '1,/at this rate/d' "$WORK/screen$i" | grep -c $'\r  *\r')" 0
  done
fi

# A report makes way for the rows, and never stays among them.
if watched "terminal -u 'litt: [0-9][^"$'\n'"]*,0\\.[0-9]' -- litt 1e9..1e12 --columns n,p_bob --format csv"; then
  same "$(screen | drop_waiting | sed '1d; $d' | grep -v -e '^[0-9]*,0\.[0-9]*$' -e '^litt: at this rate')" ''
fi

# Without a terminal the warning comes too, with the quicker question, and nothing else does.
# warns REGEX ARG... notes a job, which is to be stopped at its warning.
warnings=() jobs=() together=''
warns() {
  local said=said${#jobs[@]}
  together+="{ litt ${*:2} >/dev/null 2>$said &
    until grep -qs 'at this rate' $said; do sleep 0.1; done; kill \$!; wait; } & "
  warnings+=("$1")
  jobs+=("litt ${*:2}")
}
time_left='([0-9]+ [a-z]+|ages) more'
warns "$time_left and [a-z0-9. ]+ [GT]B of output" moments 1..1e12
warns "$time_left.*; quicker: fewer lengths.*" wins 1..1e18
warns "$time_left.*; quicker: one --score" dist 1..1e5 --format csv
warns "$time_left; quicker: --method auto" 5e4..1e5 --method formula --columns n --format csv
warns "$time_left; quicker: --columns n,p_alice[a-z_,]*" 1e6 --alice H^60 --bob HT^59 --heads 0.123456789 --format csv
run_line "$together wait"
for i in "${!jobs[@]}"; do
  matches "$(drop_waiting <"$WORK/said$i")" "^litt: at this rate, ${warnings[i]}\$" "${jobs[i]}"
  same "$(drop_waiting <"$WORK/said$i" | count_lines)" 1 "${jobs[i]}"
done

# ---- Reading

# The input ends only when the report has appeared, which is then rubbed out.
if watched "{ until grep -q 'reading for' out; do sleep 0.1; done; echo THHHT; } |
  terminal -- litt score - --columns sequence,score --format csv"; then
  same "$(screen)" "$(lines sequence,score THHHT,1)"
fi

# ---- Before the first second

# Nothing is predicted, so a job that only looks long says nothing.
if [[ $FAULTY && $TERMINAL ]]; then
  ln -sf "$FAULTY" "$WORK/build/faulty"
  for line in 3 'dist 1e12 --alice HT --bob TH --columns score,probability' \
    'dist 2000 --alice HHT --bob THH --format csv'; do
    watched "FAULT=stopped-clock terminal -o rows -- faulty $line" && same "$OUT" ''
  done
else
  skip
fi

# ---- Work with no estimate

if [[ $FAULTY ]]; then
  run_line "FAULT=racing-clock '$FAULTY' 1e9 --alice H^30 --bob T^20 --heads 0.999 --significant 3 2>said &
    until [ -s said ] || ! kill -0 \$!; do sleep 0.1; done; kill \$!; wait"
  matches "$(<"$WORK/said")" '^litt: still at work, with no estimate of the time left; quicker: --digits'
else
  skip
fi

# ---- Threads

# Held to one core, it has only the main thread and the report's.
if on_linux && command -v taskset >/dev/null; then
  taskset -c "$(taskset -cp $$ | sed 's/.*[ ,-]//')" "$LITT" 1e8 --format csv >/dev/null 2>&1 &
  for _ in 1 2 3 4 5; do sleep 0.1 && grep Threads "/proc/$!/status"; done >"$WORK/threads"
  kill $! && wait $! 2>/dev/null
  COMMAND='taskset -c CORE litt 1e8 --format csv'
  same "$(awk '$2 > 2 + sanitizer' sanitizer="$(grep -c __tsan_init "$LITT")" "$WORK/threads")" ''
fi
