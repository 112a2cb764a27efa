# Tangles litt.nw and compiles the calculator. The included files add the paper, the
# tests and the packaging; `make help` lists every target.

BUILD = build
$(if $(filter-out / . ..,$(BUILD)),,$(error BUILD must name a folder for generated files))
CFLAGS ?= -O2
STANDARD = -std=c11 -D_POSIX_C_SOURCE=200809L -pthread
WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
VERSION := $(shell sed -n 's/^version: *//p' CITATION.cff)

# The roots of litt.nw, by the program that needs them.
HEADERS = basics sequence job methods recurrence split laurent game form verify \
  output input command sheet paper harness
LIBRARY = basics share sequence signature give fold methods \
  enumerate formula transfer levin \
  relations recurrence walk split block sieve powers \
  game automaton game-enumerate game-transfer poly stream form pair \
  residue predict-columns predict-reversal predict-root inspect \
  decimal formats table progress flush complaint parse-number parse-sequence text \
  commands arguments request game-options heads describe layout \
  run-counts display gather listing run-score run-list run-partner help
TABLES = sheet laurent certificate paper-numbers paper-note paper-fast paper-games \
  paper-main
HARNESS = sheet laurent certificate check-main check-definition check-compare \
  check-draw check-note check-fast check-games check-verify check-plumbing
UNITS = $(sort $(LIBRARY) main $(TABLES) $(HARNESS))
ROOTS = $(HEADERS:=.h) $(UNITS:=.c) litt.1

objects = $(patsubst %,$(BUILD)/obj/%.o,$(1))
# $(call record,FILE,TEXT) rewrites FILE only if TEXT differs from what it holds.
record = $(shell mkdir -p $(dir $(1)); text='$(subst ','\'',$(strip $(2)))'; \
  [ "$$text" = "$$(cat $(1) 2>/dev/null)" ] || printf '%s\n' "$$text" >$(1))

.DELETE_ON_ERROR:
.SUFFIXES:
.PHONY: all help clean deps

all: $(BUILD)/litt ## build the calculator, build/litt (the default)

# A source archive comes with the C already tangled, in src/.
ifneq ($(wildcard src/main.c),)
SRC = src
else
SRC = $(BUILD)/src
# The script leaves unchanged files alone, so that only what changed is compiled again.
$(SRC)/stamp: litt.nw CITATION.cff Makefile .make/tangle.sh | need-tangle
	@echo 'tangling litt.nw into $(SRC)'
	@sh .make/tangle.sh litt.nw $(SRC) $(VERSION) $(ROOTS)
	@touch $@
# Including the empty stamp makes make tangle first and look at the files afresh, which
# keeps `make -n` and `make -q` truthful. These goals must work before anything is tangled.
ifeq ($(filter deps clean help uninstall,$(MAKECMDGOALS)),)
include $(SRC)/stamp
else
$(addprefix $(SRC)/,$(ROOTS) version.h): $(SRC)/stamp ;
endif
endif

$(call record,$(BUILD)/obj/flags,$(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) $(LDLIBS))
$(BUILD)/obj/flags:
	@mkdir -p $(@D) && touch $@

$(BUILD)/obj/%.o: $(SRC)/%.c $(HEADERS:%=$(SRC)/%.h) $(SRC)/version.h \
  $(BUILD)/obj/flags | need-compile
	$(CC) $(STANDARD) $(WARNINGS) $(CPPFLAGS) $(CFLAGS) -c $< -o $@

LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS) $^ -o $@ $(LDLIBS) -lgmp
$(BUILD)/litt: $(call objects,main $(LIBRARY))
	$(LINK)
$(BUILD)/tables: $(call objects,$(TABLES) $(LIBRARY))
	$(LINK)
$(BUILD)/harness: $(call objects,$(HARNESS) $(LIBRARY))
	$(LINK) -lcmocka
$(call objects,$(filter check-%,$(HARNESS))): | need-check

deps: ## install missing Debian packages; `make deps pdf` installs, then builds
	@CC='$(CC)' sh .make/deps.sh install $(filter-out deps,$(MAKECMDGOALS))

# need-GROUP names any missing tool with its package. It waits for `deps`, even under -j;
# and being intermediate, it runs only when there is something to build.
AFTER_DEPS = $(filter deps,$(MAKECMDGOALS))
NEEDS = $(addprefix need-,tangle compile check pdf lint fuzz bench dist)
.SECONDARY: $(NEEDS)
$(NEEDS): need-%: | $(AFTER_DEPS)
	@CC='$(CC)' CPPFLAGS='$(CPPFLAGS) $(CFLAGS)' sh .make/deps.sh need $*

include paper/paper.mk tests/tests.mk tests/bench/bench.mk .make/package.mk

clean: ## remove everything generated
	rm -rf $(BUILD)/* paper/litt.pdf

help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1:\2/p' $(MAKEFILE_LIST) | \
	  awk -F: '{ printf "make %-11s%s\n", $$1, substr($$0, length($$1) + 2) }'
