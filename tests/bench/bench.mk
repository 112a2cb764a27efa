# The benchmark: tests/bench/NAME.c becomes the peer $(BUILD)/bench/NAME.

BENCH_PEERS := $(patsubst tests/%.c,$(BUILD)/%,$(wildcard tests/bench/*.c))

$(BUILD)/bench/arb-%: BENCH_LIBS := -lflint-arb -lflint
$(BUILD)/bench/flint-%: BENCH_LIBS := -lflint

$(BENCH_PEERS): $(BUILD)/%: tests/%.c $(wildcard tests/bench/*.h) | need-bench
	@mkdir -p $(@D)
	$(CC) -std=c11 -pthread $(WARNINGS) $(CFLAGS) $(LDFLAGS) -o $@ $< $(BENCH_LIBS) -lgmp

.PHONY: bench
bench: $(BUILD)/litt $(BENCH_PEERS) ## compare speed and memory with Arb, FLINT and PARI/GP
	tests/bench/run.sh $(BUILD)/litt $(BUILD)/bench
