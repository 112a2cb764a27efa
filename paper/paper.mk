# Generates the paper's data, weaves litt.nw and typesets it, all in $(PAPER).

PAPER = $(BUILD)/paper
.PHONY: pdf
pdf: paper/litt.pdf ## make the paper, paper/litt.pdf, with every table regenerated

# "HASH SECONDS" of the commit; a source archive carries them in src/commit.
COMMIT := $(shell cat src/commit 2>/dev/null || { [ -e .git ] && \
  git log -1 --format='%H %ct' 2>/dev/null; } || echo unknown 0)
CHANGED := $(shell [ -e .git ] && git status --porcelain -uno 2>/dev/null | sed 's/.*/changed/;q')
$(call record,$(BUILD)/commit,$(COMMIT) $(CHANGED))
$(BUILD)/commit:
	@echo $(COMMIT) $(CHANGED) >$@

# Each of these rules first removes the PDF, so that a failure leaves no stale one.
$(PAPER)/data/stamp: litt.nw paper/generate.sh $(BUILD)/litt $(BUILD)/tables
	@rm -f paper/litt.pdf
	sh paper/generate.sh litt.nw $(BUILD) $(@D)
	@touch $@

$(PAPER)/ledger.tex: litt.nw paper/ledger.awk $(BUILD)/harness
	@rm -f paper/litt.pdf $@ && mkdir -p $(@D)
	$(BUILD)/harness $(PAPER)/checks.tsv >$(PAPER)/checks.log 2>&1 || \
	  { cat $(PAPER)/checks.log; exit 1; }
	awk -f paper/ledger.awk $(PAPER)/checks.tsv litt.nw >$@

$(PAPER)/colophon.tex: paper/colophon.sh CITATION.cff $(BUILD)/commit $(BUILD)/obj/flags \
  | need-pdf need-tangle need-compile
	@rm -f paper/litt.pdf && mkdir -p $(@D)
	CC='$(CC)' sh paper/colophon.sh $(VERSION) $(COMMIT) $(CHANGED) >$@

$(PAPER)/litt.tex: litt.nw paper/weave.awk paper/breaks.awk $(SRC)/main.c | need-tangle
	@rm -f paper/litt.pdf && mkdir -p $(@D)
	LC_ALL=C noweave -delay -filter 'awk -f paper/weave.awk' \
	  -filter 'awk -f paper/breaks.awk' -index litt.nw >$@

paper/litt.pdf: $(addprefix $(PAPER)/,litt.tex data/stamp ledger.tex colophon.tex) \
  paper/litt.sty paper/litt.bib paper/typeset.sh | need-pdf
	@rm -f $@
	SOURCE_DATE_EPOCH=$(word 2,$(COMMIT)) sh paper/typeset.sh $(PAPER)
	cp $(PAPER)/litt.pdf $@
