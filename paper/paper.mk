# Generates the paper's data, weaves litt.nw and typesets it, all in $(PAPER).
#
#   make pdf                    makes paper/litt.pdf and paper/note.pdf
#   make build/paper/note.tex   stops at the note's LaTeX
#
# litt.pdf is the whole program, and note.pdf the mathematics alone. The steps are:
#
#   select.awk    keeps the text that belongs to one PDF
#   noweave       makes litt.tex, through index.awk, weave.awk and breaks.awk
#   note.awk      makes note.tex
#   generate.sh   runs the commands whose output the paper shows
#   ledger.awk    makes the table of claims and their checks
#   typeset.sh    runs LaTeX

PAPER = $(BUILD)/paper
PDFS = paper/litt.pdf paper/note.pdf
.PHONY: pdf
pdf: $(PDFS) ## make paper/litt.pdf and paper/note.pdf, with every table regenerated

# "HASH SECONDS" of the commit. `git archive` and `make dist` write them in .make/commit.
COMMIT := $(shell grep -s '^[0-9a-z]' .make/commit || { [ -e .git ] && \
  git log -1 --format='%H %ct' 2>/dev/null; } || echo unknown 0)
# "changed" if a tracked file differs from the commit.
CHANGED := $(shell [ -e .git ] && \
  GIT_OPTIONAL_LOCKS=0 git status --porcelain -uno 2>/dev/null | sed 's/.*/changed/;q')
$(call record,$(BUILD)/commit,COMMIT CHANGED)

# A checksum of the commands, so that they run again when they change, and not for new prose.
RUNS := $(shell awk -f paper/runs.awk litt.nw 2>/dev/null | cksum)
$(call record,$(PAPER)/runs,RUNS)

# New prose moves the #line directives, and so changes the programs but not what they print.
BEHAVIOUR = $(BUILD)/code $(BUILD)/obj/flags

# Each of these rules first removes the PDFs, so that a failure leaves no stale one.
$(PAPER)/data/stamp: $(PAPER)/runs paper/generate.sh $(BEHAVIOUR) | $(BUILD)/litt $(BUILD)/tables
	@rm -f $(PDFS)
	sh paper/generate.sh litt.nw $(BUILD) $(@D)
	@touch $@

$(PAPER)/checks.log: $(BEHAVIOUR) | $(BUILD)/harness
	@rm -f $(PDFS) && mkdir -p $(@D)
	$(BUILD)/harness $(PAPER)/checks.tsv >$@ 2>&1 || { cat $@; exit 1; }

$(PAPER)/ledger.tex: litt.nw paper/ledger.awk $(PAPER)/checks.log
	@rm -f $(PDFS)
	awk -f paper/ledger.awk $(PAPER)/checks.tsv litt.nw >$@

$(PAPER)/colophon.tex: paper/colophon.sh CITATION.cff $(BUILD)/commit $(BUILD)/obj/flags \
  | need-pdf need-tangle need-compile
	@rm -f $(PDFS) && mkdir -p $(@D)
	CC=$(call quote,$(CC)) sh paper/colophon.sh $(VERSION) $(COMMIT) $(CHANGED) >$@

$(PAPER)/litt.nw $(PAPER)/note.nw: $(PAPER)/%.nw: litt.nw paper/select.awk | own-folder
	@rm -f $(PDFS) && mkdir -p $(@D)
	awk -v program=$(if $(filter litt,$*),1,0) -f paper/select.awk litt.nw >$@

# noweave reads standard input, since its labels would otherwise depend on $(BUILD).
FILTERS = paper/index.awk paper/weave.awk paper/breaks.awk
$(PAPER)/litt.tex: $(PAPER)/litt.nw $(FILTERS) | need-tangle
	@rm -f $(PDFS)
	LC_ALL=C noweave -delay $(foreach f,$(FILTERS),-filter 'awk -f $(f)') -index <$< >$@

$(PAPER)/note.tex: $(PAPER)/note.nw paper/note.awk
	@rm -f $(PDFS)
	LC_ALL=C awk -f paper/note.awk $< >$@

STYLES = $(addprefix $(PAPER)/,litt.sty chunks.sty litt.bib)
$(STYLES): $(PAPER)/%: paper/% | own-folder
	@mkdir -p $(@D) && cp $< $@

$(PAPER)/litt.pdf $(PAPER)/note.pdf: $(PAPER)/%.pdf: $(PAPER)/%.tex $(STYLES) \
  paper/typeset.sh paper/texinputs.sh \
  $(addprefix $(PAPER)/,data/stamp ledger.tex colophon.tex) | need-pdf
	@rm -f $(PDFS)
	SOURCE_DATE_EPOCH=$(word 2,$(COMMIT)) sh paper/typeset.sh $(PAPER) $*

# Neither PDF is published unless both number their claims alike, and as the releases did.
$(PDFS): paper/%: $(PAPER)/litt.pdf $(PAPER)/note.pdf paper/numbers.awk \
  paper/released.awk paper/released.txt
	@rm -f $@
	awk -f paper/numbers.awk $(PAPER)/litt.aux $(PAPER)/note.aux
	awk -f paper/released.awk paper/released.txt $(PAPER)/note.aux
	cp $(PAPER)/$* $@
