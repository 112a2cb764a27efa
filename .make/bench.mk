# Builds and runs the benchmark. Each tests/bench/NAME.c becomes $(BUILD)/bench/NAME: the
# stopwatch, or a peer, which computes one of litt's answers by other means.
#
#   make bench ROWS='1 3'   measures rows 1 and 3 of the table in run.sh

BENCH_PEERS := $(patsubst tests/%.c,$(BUILD)/%,$(wildcard tests/bench/*.c))

# FLINT 3 has absorbed Arb, and its headers.
ARB = $(shell echo | $(CC) $(CPPFLAGS) -include flint/arb.h -E - >/dev/null 2>&1 || echo -lflint-arb)
$(BUILD)/bench/arb-%: BENCH_LIBS = $(ARB) -lflint
$(BUILD)/bench/flint-%: BENCH_LIBS := -lflint
$(BUILD)/bench/doubles-%: BENCH_TUNING := -O3 -march=native

$(BENCH_PEERS): $(BUILD)/%: tests/%.c $(wildcard tests/bench/*.h) | need-bench
	@mkdir -p $(@D)
	$(CC) -std=c11 -pthread $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(BENCH_TUNING) $(LDFLAGS) \
	  -o $(NEW) $< $(BENCH_LIBS) -lgmp
	@$(KEEP)

.PHONY: bench
bench: $(BUILD)/litt $(BENCH_PEERS) ## compare speed and memory with Arb, FLINT and PARI/GP
	tests/bench/run.sh $(BUILD)/litt $(BUILD)/bench
