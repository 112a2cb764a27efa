# Tangles litt.nw and compiles the calculator. The included files add the paper, the
# tests, the proofs and the packaging.
#
#   make                         builds build/litt
#   make check BUILD=/tmp/litt   builds in another folder, and runs the tests
#   make help                    lists every target
#
# To tangle is to extract the C files from the chunks of litt.nw; to weave is to turn it
# into TeX.

include .make/functions.mk .make/libraries.mk
.DEFAULT_GOAL = all

BUILD = build
override BUILD := $(call home,$(BUILD))
$(if $(filter 1,$(words $(BUILD))),,$(error BUILD must name one folder, without a space))
VERSION := $(shell sed -n 's/^version: *\([^[:space:]]*\).*/\1/p' CITATION.cff)

# The program's folders, row by row from the top. A file may include from its own folder
# and from lower rows. The top row holds the main programs, and the rest is the library.
LAYERS = cli,paper,harness commands query verify,read,write formulas methods fourier litt,games base

# These goals use every core, unless the user gives -j. Others run in the order given.
PARALLEL = all pdf draft check proofs deps install tags
ifeq ($(MAKELEVEL)$(filter-out $(PARALLEL),$(MAKECMDGOALS))$(filter -j%,$(MAKEFLAGS)),0)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif

.DELETE_ON_ERROR:
.SUFFIXES:
# It would let a script's cd go to another project's folder.
unexport CDPATH

.PHONY: all help clean deps

# The rules depend on what is tangled. So the goals that must wait for `deps` or for a
# leading `clean` are left to a second make.
FIRST = $(filter deps clean,$(firstword $(MAKECMDGOALS)) \
  $(if $(filter deps,$(MAKECMDGOALS)),$(MAKECMDGOALS)))
LATER = $(filter-out $(FIRST),$(MAKECMDGOALS))
ifeq ($(FIRST),)
all: $(BUILD)/litt $(BUILD)/tables ## build build/litt, and build/tables for the paper (the default)
include .make/tangle.mk .make/compile.mk
include $(addprefix .make/,paper.mk tests.mk faults.mk proofs.mk bench.mk package.mk)

# A target is listed if its line ends in a comment that opens with two hashes.
help: ## list these targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1:\2/p' $(MAKEFILE_LIST) | \
	  awk -F: '{ printf "make %-13s%s\n", $$1, substr($$0, length($$1) + 2) }'
else ifneq ($(LATER),)
.PHONY: later
$(LATER): later ; @:
later: $(FIRST)
	@$(MAKE) --no-print-directory $(LATER)
endif

# The script looks for headers with the compiler and the flags of this build.
DEPS = CC=$(call quote,$(CC)) CPPFLAGS=$(call quote,$(CPPFLAGS) $(INCLUDES) $(CFLAGS)) \
  sh .make/deps.sh
deps: ## install missing Debian packages; `make deps pdf` installs, then builds
	@$(DEPS) install $(filter-out deps,$(MAKECMDGOALS))

# need-GROUP names any missing tool with its package. Being intermediate, it runs only
# when there is something to build.
NEEDS = $(addprefix need-,tangle compile check pdf proofs lint fuzz paste referee bench dist)
.SECONDARY: $(NEEDS)
$(NEEDS): need-%:
	@$(DEPS) need $*

# Whatever writes first in $(BUILD) waits for this.
.SECONDARY: own-folder
own-folder:
	@sh .make/folder.sh claim $(call quote,$(BUILD))

clean: ## remove everything generated
	sh .make/folder.sh empty $(call quote,$(BUILD))
	rm -f paper/note.pdf paper/litt.pdf paper/program.pdf tags
