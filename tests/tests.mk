# The tests and the linters.

.PHONY: check lint sanitize mutants fuzz reproduce

check: $(BUILD)/harness $(BUILD)/litt ## run the harness and the tests of the command
	$(BUILD)/harness
	bash tests/run.sh $(BUILD)/litt

SCRIPTS = .ci/run $(wildcard .make/*.sh paper/*.sh tests/*.sh tests/*/*.sh)
TANGLED = $(HEADERS:%=$(SRC)/%.h) $(UNITS:%=$(SRC)/%.c)
# The benchmark's peers can be compiled only where their libraries are installed.
LINTED = $(UNITS:%=$(SRC)/%.c) $(wildcard tests/fuzz/*.c) \
  $(shell sh .make/deps.sh need bench 2>/dev/null && echo tests/bench/*.c)
lint: $(TANGLED) $(SRC)/version.h | need-lint need-compile need-check ## run the linters
	clang-format --style=file:.clang-format --dry-run -Werror $(TANGLED) tests/*/*.[ch]
	$(CC) $(STANDARD) $(WARNINGS) -Werror -I$(SRC) -fsyntax-only $(LINTED)
	printf '%s\n' $(LINTED) | xargs -P "$$(nproc)" -I{} \
	  clang-tidy --quiet --config-file=.clang-tidy {} -- $(STANDARD) -I$(SRC)
	shellcheck -x $(SCRIPTS)

sanitize: $(AFTER_DEPS) ## run the tests under ASan and UBSan, then under TSan
	$(MAKE) check BUILD=$(BUILD)/asan \
	  CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
	$(MAKE) check BUILD=$(BUILD)/tsan CFLAGS='-O1 -g -fsanitize=thread'

mutants: | need-tangle need-compile need-check ## break each formula; make check must notice
	bash tests/mutants/run.sh

FUZZ_SECONDS ?= 180
fuzz: | need-fuzz ## fuzz the parsers with libFuzzer, for FUZZ_SECONDS
	$(MAKE) $(BUILD)/fuzz/fuzzer BUILD=$(BUILD)/fuzz CC=clang \
	  CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	mkdir -p $(BUILD)/fuzz/corpus
	$(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=20 -verbosity=0 \
	  -print_final_stats=1 -dict=tests/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/ \
	  $(BUILD)/fuzz/corpus
$(BUILD)/fuzzer: tests/fuzz/parsers.c $(call objects,$(LIBRARY))
	$(LINK) $(STANDARD) $(WARNINGS) -I$(SRC) -fsanitize=fuzzer

reproduce: | need-dist need-pdf ## make the PDF in two clones and compare the bytes
	bash tests/reproduce.sh
