# Generates the paper's data, weaves litt.nw and typesets it, all in $(PAPER).
#
#   make pdf                    makes paper/note.pdf, paper/litt.pdf and paper/program.pdf
#   make draft                  updates paper/litt.pdf alone, in one pass of TeX
#   make build/paper/note.tex   stops at the note's LaTeX
#
# note.pdf is the mathematics alone. litt.pdf adds its code and checks, and program.pdf is the
# second volume, with the rest of the program. The steps are:
#
#   .make/noweb/weave/weave.sh     makes the LaTeX of all three, and lists the commands they show
#   paper/tools/generate.sh        runs those commands
#   .make/noweb/weave/ledger.awk   makes the table of the checks
#   paper/tools/typeset.sh         runs LaTeX

PAPER = $(BUILD)/paper
PDFS = paper/note.pdf paper/litt.pdf paper/program.pdf
.PHONY: pdf draft
# The harness takes longest and waits for least, so it is named first.
pdf: $(PAPER)/checks.tsv $(PDFS) ## make the three PDFs in paper/, with every table regenerated

# ---- The facts of this build

# "HASH SECONDS" of the commit. `git archive` and `make dist` write them in .make/commit. Git's
# plumbing commands do not depend on the user's settings.
COMMIT := $(shell grep -s '^[0-9a-z]' .make/commit || { [ -e .git ] && \
  git rev-list -1 --timestamp HEAD -- 2>/dev/null | awk '{ print $$2, $$1 }' | grep .; } || \
  echo unknown 0)
# "changed" if a tracked file differs from the commit.
CHANGED := $(shell [ -e .git ] && \
  GIT_OPTIONAL_LOCKS=0 git status --porcelain -uno 2>/dev/null | sed 's/.*/changed/;q')
$(call record,$(BUILD)/commit,COMMIT CHANGED)

# ---- What TeX reads

# The programs may be linked again with new line numbers, but then they print the same.
BEHAVIOUR = $(BUILD)/code $(BUILD)/obj/flags

# A rule that can fail first removes the PDFs, so that a failure leaves no stale one.
WITHDRAW = rm -f $(if $(filter draft,$(MAKECMDGOALS)),,$(PDFS)) && mkdir -p $(PAPER)

$(PAPER)/data/stamp: $(PAPER)/runs paper/tools/generate.sh $(BEHAVIOUR) \
  | $(BUILD)/litt $(BUILD)/tables
	@$(WITHDRAW)
	sh paper/tools/generate.sh $< $(BUILD) $(@D)
	@touch $@

$(PAPER)/checks.tsv: $(BEHAVIOUR) | $(BUILD)/harness
	@$(WITHDRAW)
	ONLY= $(BUILD)/harness --ledger $(NEW) >$(PAPER)/checks.log 2>&1 || { cat $(PAPER)/checks.log; exit 1; }
	@$(KEEP)

$(PAPER)/ledger.tex: litt.nw $(READER) $(WEAVE)/ledger.awk $(PAPER)/checks.tsv | need-tangle
	@$(WITHDRAW)
	$(READ) -v report=$(PAPER)/checks.tsv -f $(WEAVE)/ledger.awk >$(NEW) && $(KEEP)

$(PAPER)/colophon.tex: paper/tools/colophon.sh CITATION.cff $(BUILD)/commit $(BUILD)/obj/flags \
  | need-pdf need-tangle need-compile
	@$(WITHDRAW)
	CC=$(call quote,$(CC)) sh paper/tools/colophon.sh $(VERSION) $(word 1,$(COMMIT)) \
	  "$$(sh .make/day.sh $(word 2,$(COMMIT)))" $(or $(CHANGED),$(word 3,$(COMMIT))) >$(NEW) && $(KEEP)

$(PAPER)/references.tex: paper/litt.bib paper/tools/bibliography.sh | need-pdf own-folder
	@$(WITHDRAW)
	sh paper/tools/bibliography.sh $< >$(NEW) && $(KEEP)

$(PAPER)/woven: litt.nw $(READER) $(wildcard $(WEAVE)/*) | need-tangle own-folder
	@$(WITHDRAW)
	sh $(WEAVE)/weave.sh litt.nw $(PAPER)
	@touch $@
$(PDFS:paper/%.pdf=$(PAPER)/%.tex): $(PAPER)/woven
	@touch -c $@
$(PAPER)/runs: $(PAPER)/woven ;

STYLES = $(addprefix $(PAPER)/,litt.sty chunks.sty)
$(STYLES): $(PAPER)/%: paper/% | own-folder
	@mkdir -p $(@D) && cp $< $(NEW) && $(KEEP)

# ---- Typesetting

TEX_INPUTS = $(STYLES) paper/tools/typeset.sh paper/tools/texinputs.sh \
  $(addprefix $(PAPER)/,data/stamp colophon.tex references.tex)
TYPESET = SOURCE_DATE_EPOCH=$(word 2,$(COMMIT)) sh paper/tools/typeset.sh

$(PDFS:paper/%.pdf=$(PAPER)/%-labels.aux): $(PAPER)/%-labels.aux: $(PAPER)/%.tex $(TEX_INPUTS) \
  | need-pdf
	@$(WITHDRAW)
	$(TYPESET) first $(PAPER) $*
$(PAPER)/litt-labels.aux: $(PAPER)/ledger.tex

$(PDFS:paper/%=$(PAPER)/%): $(PAPER)/%.pdf: $(PAPER)/%-labels.aux
	@$(WITHDRAW)
	$(TYPESET) final $(PAPER) $*
$(PAPER)/litt.pdf: $(PAPER)/program-labels.aux
$(PAPER)/program.pdf: $(PAPER)/litt-labels.aux

# No PDF is published unless the note and litt.pdf number their statements alike, and as the
# releases did.
$(PAPER)/numbered: $(addprefix $(PAPER)/,program.pdf litt.pdf note.pdf) paper/tools/numbers.awk \
  paper/tools/released.awk paper/released.txt
	@$(WITHDRAW)
	awk -f paper/tools/numbers.awk $(PAPER)/litt-last.aux $(PAPER)/note-last.aux
	awk -f paper/tools/released.awk paper/released.txt $(PAPER)/note-last.aux
	@touch $@
$(PDFS): paper/%: $(PAPER)/numbered
	cp $(PAPER)/$* $(NEW) && $(KEEP)

# A draft keeps the last run's ledger and labels, and makes them only if there are none. It
# takes the finished litt.pdf out of $(PAPER), so that `make pdf` will make that again.
LAST_RUN = $(addprefix $(PAPER)/,ledger.tex program-labels.aux)
draft: ## update paper/litt.pdf alone, quickly, with the last run's references
draft: $(PAPER)/litt.tex $(TEX_INPUTS) $(filter-out $(wildcard $(LAST_RUN)),$(LAST_RUN)) \
  | need-pdf
	@rm -f $(PAPER)/litt.pdf
	$(TYPESET) draft $(PAPER) litt
	mv $(PAPER)/litt.pdf paper/litt.pdf
