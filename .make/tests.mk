# The targets that test and lint the project. `make help` describes each.
#
#   make check                  runs the harness, which checks the paper's claims, and
#                               then the tests of the command
#   make check ONLY=bob_leads   runs one check of the harness
#   make check ONLY=rank.sh     runs one file of tests/command/cases
#   make fuzz FUZZ_SECONDS=30   fuzzes the parsers for half a minute

.PHONY: check check-harness check-options check-command check-build paste referee
.PHONY: layers lint sanitize mutants fuzz reproduce

# ONLY names files of cases if it holds .sh, and otherwise checks of the harness.
ONLY_CASES = $(findstring .sh,$(ONLY))
check: ## run the harness and the tests of the command, or what ONLY names
check: $(if $(ONLY_CASES),check-command,check-harness $(if $(ONLY),,check-command check-options))
check-harness: $(BUILD)/harness
	$(BUILD)/harness
check-options: $(BUILD)/harness
	bash tests/command/harness.sh $<
check-command: $(addprefix $(BUILD)/,litt terminal faulty)
	bash tests/command/run.sh $^

$(BUILD)/terminal: tests/command/terminal/terminal.c $(BUILD)/obj/flags | need-compile
	$(CC) $(STANDARD) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $< -o $(NEW)
	@$(KEEP)

check-build: | $(addprefix need-,tangle compile check pdf lint dist) ## test the build's own rules
	bash tests/build/rules.sh
	bash tests/build/anywhere.sh
	bash tests/build/tour.sh
	bash tests/build/proofs.sh

paste: $(BUILD)/litt | need-paste ## paste the output into PARI/GP, SymPy and LaTeX
	bash tests/paste/run.sh $<

referee: $(BUILD)/tables | need-referee ## repeat the computer's part of the proofs in PARI/GP
	bash tests/build/referee.sh $<

layers: | own-folder ## reject an include that points upward or sideways, or closes a circle
	@awk -v rows='$(LAYERS)' -f .make/layers.awk $(CODE:%=$(LINED)/%) >$(BUILD)/layers.log
	@awk -f .make/origin.awk $(BUILD)/layers.log >&2 && [ ! -s $(BUILD)/layers.log ]

SCRIPTS = .ci/run $(shell find .make paper tests -name '*.sh')
# The benchmark's peers can be compiled only where their libraries are installed.
LINTED = $(addprefix $(LINED)/,$(filter %.c,$(CODE))) \
  $(wildcard tests/command/*/*.c tests/fuzz/*.c) \
  $(shell $(DEPS) need bench 2>/dev/null && ls tests/bench/*.c)
lint: layers $(BUILD)/litt.1 | need-lint need-compile need-check ## run the linters
	clang-format --style=file:.clang-format --dry-run -Werror \
	  $(CODE:%=$(SRC)/%) $(wildcard tests/*/*.[ch] tests/command/*/*.[ch])
	$(CC) $(STANDARD) $(WARNINGS) -Werror -I$(LINED) $(INCLUDES) -fsyntax-only $(LINTED)
	clang $(STANDARD) -Werror=comma -I$(LINED) $(INCLUDES) -fsyntax-only $(LINTED)
	printf '%s\n' $(LINTED) | xargs -P "$$(getconf _NPROCESSORS_ONLN)" -I{} clang-tidy --quiet \
	  --config-file=.clang-tidy {} -- $(STANDARD) -I$(LINED) $(INCLUDES) >$(BUILD)/tidy.log || \
	  { awk -f .make/origin.awk $(BUILD)/tidy.log >&2; exit 1; }
	mandoc -Tlint $(BUILD)/litt.1
	shellcheck -x $(SCRIPTS)
	find tests -name '*.py' -exec flake8 --max-line-length 100 {} +

# SLOWDOWN stretches the tests' limit on a run that hangs. Under TSan some take 25 times as long.
sanitize: | own-folder ## run the tests under ASan and UBSan, then under TSan
	$(MAKE) check SLOWDOWN=10 BUILD=$(BUILD)/asan \
	  CFLAGS='-O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all'
	$(MAKE) check SLOWDOWN=30 BUILD=$(BUILD)/tsan CFLAGS='-O1 -g -fsanitize=thread'

mutants: | need-tangle need-compile need-check ## plant faults; make check or --check must notice
	bash tests/mutants/run.sh

FUZZ_SECONDS ?= 180
fuzz: | need-fuzz own-folder ## fuzz the parsers with libFuzzer, for FUZZ_SECONDS
	$(MAKE) $(BUILD)/fuzz/fuzzer BUILD=$(BUILD)/fuzz CC=clang \
	  CFLAGS='-O1 -g -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all'
	mkdir -p $(BUILD)/fuzz/corpus
	$(BUILD)/fuzz/fuzzer -max_total_time=$(FUZZ_SECONDS) -timeout=20 -verbosity=0 \
	  -print_final_stats=1 -dict=tests/fuzz/words.dict -artifact_prefix=$(BUILD)/fuzz/ \
	  $(BUILD)/fuzz/corpus
$(BUILD)/fuzzer: tests/fuzz/parsers.c $(filter-out %/main.o,$(call objects,cli)) \
  $(LIBRARY) $(BUILD)/code
	$(LINK) $(STANDARD) $(WARNINGS) -I$(LINED) $(INCLUDES) -fsanitize=fuzzer
	@$(KEEP)

reproduce: | need-dist need-pdf ## make the PDF in two clones and compare the bytes
	bash tests/build/reproduce.sh
