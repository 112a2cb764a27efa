# Tangles litt.nw into two trees: $(SRC) is plain, and $(LINED) adds the #line directives
# by which the compiler names litt.nw. A source archive comes with one tree, src/.
#
#   make build/src/stamp   writes build/src/cli/main.c, build/lined/cli/main.c, and so on
#
# For the other makefiles it sets ROOTS, the tangled files, and CODE, those that are C. A
# root is noweb's word for a chunk that no other chunk uses; each becomes one file.

FOLDERS = $(subst $(comma), ,$(LAYERS))

ifneq ($(wildcard src/cli/main.c),)
SRC = src
LINED = src
else
SRC = $(BUILD)/src
LINED = $(BUILD)/lined
# The stamp is also out of date if a tangled file was edited or deleted.
$(SRC)/stamp: litt.nw CITATION.cff Makefile \
  $(addprefix .make/,tangle.sh markup.sh edited.sh chunks.awk opening.awk tangle.awk) \
  $(if $(shell sh .make/edited.sh $(SRC) $(LINED)),changed) | need-tangle own-folder
	@echo 'tangling litt.nw into $(SRC)'
	@sh .make/tangle.sh litt.nw $(SRC) $(LINED) $(VERSION) $(FOLDERS)
	@touch $@
# Including the empty stamp makes make tangle first, and then look at the files afresh.
# It would do so even in a dry run, which therefore only lists the step.
ifneq ($(DRY_RUN),)
$(BUILD)/roots $(BUILD)/obj/flags: | $(SRC)/stamp
$(SRC)/version.h $(SRC)/cli/litt.1: | $(SRC)/stamp
else ifneq ($(filter-out help uninstall check-build,$(or $(MAKECMDGOALS),all)),)
include $(SRC)/stamp
endif
endif

ROOTS := $(sort $(patsubst $(SRC)/%,%,$(wildcard $(FOLDERS:%=$(SRC)/%/*.[ch1]))))
CODE = $(filter %.c %.h,$(ROOTS))
$(call record,$(BUILD)/roots,CODE)

# Touched when the plain C changes, but not when prose only moves its lines.
$(BUILD)/code: $(addprefix $(SRC)/,$(CODE) version.h) $(BUILD)/roots
	@touch $@

.PHONY: tags
tags: | need-tangle own-folder ## write the file tags, which leads an editor into litt.nw
	sh .make/markup.sh litt.nw >$(BUILD)/markup
	LC_ALL=C awk -f paper/declarations.awk $(BUILD)/markup >$(BUILD)/declared
	LC_ALL=C awk -f .make/tags.awk litt.nw $(BUILD)/declared >$(BUILD)/tags
	LC_ALL=C sort -u $(BUILD)/tags >$(NEW) && $(KEEP)
