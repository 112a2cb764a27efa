# Generates the paper's data, weaves litt.nw and typesets it, all in $(PAPER).
#
#   make pdf                    makes paper/note.pdf, paper/litt.pdf and paper/program.pdf
#   make draft                  updates paper/litt.pdf alone, in one pass of TeX
#   make build/paper/note.tex   stops at the note's LaTeX
#
# note.pdf is the mathematics alone. litt.pdf adds its code and checks, and program.pdf is the
# second volume, with the rest of the program. The steps are:
#
#   select.awk, note.awk   make note.tex
#   weave.sh               makes litt.tex and program.tex
#   generate.sh            runs the commands whose output the paper shows
#   ledger.awk             makes the table of the checks
#   typeset.sh             runs LaTeX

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

# A checksum of the commands, so that they run again when they change, and not for new prose.
RUNS := $(shell awk -f paper/runs.awk litt.nw 2>/dev/null | cksum)
$(call record,$(PAPER)/runs,RUNS)

# ---- What TeX reads

# The programs may be linked again with new line numbers, but then they print the same.
BEHAVIOUR = $(BUILD)/code $(BUILD)/obj/flags

# A rule that can fail first removes the PDFs, so that a failure leaves no stale one.
WITHDRAW = rm -f $(if $(filter draft,$(MAKECMDGOALS)),,$(PDFS)) && mkdir -p $(PAPER)

$(PAPER)/data/stamp: $(PAPER)/runs paper/generate.sh $(BEHAVIOUR) | $(BUILD)/litt $(BUILD)/tables
	@$(WITHDRAW)
	sh paper/generate.sh litt.nw $(BUILD) $(@D)
	@touch $@

$(PAPER)/checks.tsv: $(BEHAVIOUR) | $(BUILD)/harness
	@$(WITHDRAW)
	ONLY= $(BUILD)/harness --ledger $(NEW) >$(PAPER)/checks.log 2>&1 || { cat $(PAPER)/checks.log; exit 1; }
	@$(KEEP)

$(PAPER)/ledger.tex: litt.nw paper/ledger.awk $(PAPER)/checks.tsv
	@$(WITHDRAW)
	awk -f paper/ledger.awk $(PAPER)/checks.tsv litt.nw >$(NEW) && $(KEEP)

$(PAPER)/colophon.tex: paper/colophon.sh CITATION.cff $(BUILD)/commit $(BUILD)/obj/flags \
  | need-pdf need-tangle need-compile
	@$(WITHDRAW)
	CC=$(call quote,$(CC)) sh paper/colophon.sh $(VERSION) $(COMMIT) $(CHANGED) >$(NEW) && $(KEEP)

$(PAPER)/references.tex: paper/litt.bib paper/bibliography.sh | need-pdf own-folder
	@$(WITHDRAW)
	sh paper/bibliography.sh $< >$(NEW) && $(KEEP)

WEAVER = .make/markup.sh paper/weave.sh $(patsubst %,paper/%.awk,declarations source links \
  highlight breaks evidence indexes weave)
$(PAPER)/woven: litt.nw $(WEAVER) | need-tangle own-folder
	@$(WITHDRAW)
	sh paper/weave.sh litt.nw $(PAPER)
	@touch $@
$(PAPER)/litt.tex $(PAPER)/program.tex: $(PAPER)/woven
	@touch -c $@

$(PAPER)/note.tex: litt.nw paper/select.awk paper/note.awk | own-folder
	@$(WITHDRAW)
	LC_ALL=C awk -f paper/select.awk litt.nw >$(PAPER)/note.nw
	LC_ALL=C awk -f paper/note.awk $(PAPER)/note.nw >$(NEW) && $(KEEP)

STYLES = $(addprefix $(PAPER)/,litt.sty chunks.sty)
$(STYLES): $(PAPER)/%: paper/% | own-folder
	@mkdir -p $(@D) && cp $< $(NEW) && $(KEEP)

# ---- Typesetting

TEX_INPUTS = $(STYLES) paper/typeset.sh paper/texinputs.sh \
  $(addprefix $(PAPER)/,data/stamp colophon.tex references.tex)
TYPESET = SOURCE_DATE_EPOCH=$(word 2,$(COMMIT)) sh paper/typeset.sh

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
$(PAPER)/numbered: $(addprefix $(PAPER)/,program.pdf litt.pdf note.pdf) paper/numbers.awk \
  paper/released.awk paper/released.txt
	@$(WITHDRAW)
	awk -f paper/numbers.awk $(PAPER)/litt-last.aux $(PAPER)/note-last.aux
	awk -f paper/released.awk paper/released.txt $(PAPER)/note-last.aux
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
