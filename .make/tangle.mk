# Tangles litt.nw into two trees: $(SRC) is plain, and $(LINED) adds the #line directives
# by which the compiler names litt.nw. A source archive comes with one tree, src/.
#
#   make build/src/stamp   writes build/src/cli/main.c, build/lined/cli/main.c, and so on
#
# For the other makefiles it sets ROOTS, the tangled files, and CODE, those that are C. A
# root is noweb's word for a chunk that no other chunk uses; each becomes one file.

FOLDERS = $(subst $(comma), ,$(LAYERS))

# The reader of litt.nw, and the folders of the programs that it runs.
READER = $(wildcard .make/noweb/read.*)
READ = sh .make/noweb/read.sh litt.nw
TANGLE = .make/noweb/tangle
WEAVE = .make/noweb/weave

ifneq ($(wildcard src/cli/main.c),)
SRC = src
LINED = src
else
SRC = $(BUILD)/src
LINED = $(BUILD)/lined
# The stamp is also out of date if a tangled file was edited or deleted.
$(SRC)/stamp: litt.nw CITATION.cff Makefile $(READER) $(wildcard $(TANGLE)/*) \
  $(if $(shell sh $(TANGLE)/edited.sh $(SRC) $(LINED)),changed) | need-tangle own-folder
	@echo 'tangling litt.nw into $(SRC)'
	@sh $(TANGLE)/tangle.sh litt.nw $(SRC) $(LINED) $(VERSION) $(FOLDERS)
	@touch $@
# Including the empty stamp makes make tangle first, and then look at the files afresh.
# It would do so even in a dry run, which therefore only lists the step.
ifneq ($(DRY_RUN),)
$(BUILD)/roots $(BUILD)/obj/flags: | $(SRC)/stamp
$(SRC)/version.h $(SRC)/cli/litt.1 $(SRC)/proofs/Statement.v: | $(SRC)/stamp
else ifneq ($(filter-out help uninstall check-build,$(or $(MAKECMDGOALS),all)),)
include $(SRC)/stamp
endif
endif

ROOTS := $(sort $(patsubst $(SRC)/%,%,$(wildcard $(FOLDERS:%=$(SRC)/%/*.[ch1]) $(SRC)/proofs/*.v)))
CODE = $(filter %.c %.h,$(ROOTS))
$(call record,$(BUILD)/roots,CODE)

# Touched when the plain C changes, but not when prose only moves its lines.
$(BUILD)/code: $(addprefix $(SRC)/,$(CODE) version.h) $(BUILD)/roots
	@touch $@

.PHONY: tags
tags: | need-tangle own-folder ## write the file tags, which leads an editor into litt.nw
	$(READ) -f $(WEAVE)/declarations.awk -f $(WEAVE)/tags.awk >$(BUILD)/tags
	LC_ALL=C sort -u $(BUILD)/tags >$(NEW) && $(KEEP)
