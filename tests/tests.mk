# The tests and the linters.

.PHONY: check lint sanitize
check: $(BUILD)/harness $(BUILD)/litt ## run the harness and the tests of the command
	$(BUILD)/harness
	bash tests/run.sh $(BUILD)/litt

SCRIPTS = .ci/run $(wildcard .make/*.sh paper/*.sh tests/*.sh tests/*/*.sh)
TANGLED = $(HEADERS:%=$(SRC)/%.h) $(UNITS:%=$(SRC)/%.c)
# clang-tidy and the compiler read the peers too, where their libraries are installed.
TEST_C = $(wildcard tests/*.c) \
  $(shell sh .make/deps.sh need bench 2>/dev/null && echo tests/bench/*.c)
lint: $(TANGLED) $(SRC)/version.h | need-lint need-compile need-check ## run the linters
	clang-format --style=file:.clang-format --dry-run -Werror $(TANGLED) \
	  $(wildcard tests/*.c tests/*/*.[ch])
	$(CC) $(STANDARD) $(WARNINGS) -Werror -I$(SRC) -fsyntax-only \
	  $(filter %.c,$(TANGLED)) $(TEST_C)
	clang-tidy --quiet --config-file=.clang-tidy $(filter %.c,$(TANGLED)) $(TEST_C) \
	  -- $(STANDARD) -I$(SRC)
	shellcheck -x $(SCRIPTS)

SANITIZERS = address,undefined
sanitize: $(filter deps,$(MAKECMDGOALS)) ## run the tests under ASan and UBSan
	$(MAKE) check BUILD=$(BUILD)/asan \
	  CFLAGS='-O1 -g -fsanitize=$(SANITIZERS) -fno-sanitize-recover=all'
