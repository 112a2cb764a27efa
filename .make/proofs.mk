# Has Coq check the statement that litt.nw gives it, with the proofs in tests/proofs.
#
#   make proofs                     checks everything, and prints what each theorem assumes
#   make build/proofs/Series.vo     checks one file, and those that it needs
#
# Two scripts write the last files that Coq checks:
#
#   tests/proofs/confirm.sh   each theorem that the paper marks is proved, from no assumption
#   tests/proofs/compare.sh   the statement's definitions count as the calculator does

PROOFS = $(BUILD)/proofs
PROOF_SOURCES = $(wildcard tests/proofs/*.v)
CHECKED = $(PROOF_SOURCES:tests/proofs/%.v=$(PROOFS)/%.vo)

.PHONY: proofs
proofs: $(PROOFS)/confirmed $(PROOFS)/compared ## have Coq check the main theorems
	@cat $(PROOFS)/Main.log $^

# Coq runs in the build's folder, where it leaves its caches. A warning is an error. What a file
# prints goes to its log.
COQC = mkdir -p $(PROOFS) && cd $(PROOFS) && coqc -q -noglob -w +default -Q . Litt
CHECK_FILE = $(COQC) -o $(@F) $(call quote,$(abspath $<)) >$(@F:.vo=.log)

$(PROOFS)/Statement.vo: $(SRC)/proofs/Statement.v | need-proofs own-folder
	@echo coqc $< && $(CHECK_FILE)
$(CHECKED): $(PROOFS)/%.vo: tests/proofs/%.v | need-proofs own-folder
	@echo coqc $< && $(CHECK_FILE)

# $(call required_by,FILE) names the compiled files in its lines "From Litt Require Import A B."
required_by = $(patsubst %,$(PROOFS)/%.vo,$(shell \
  sed -n 's/^From Litt Require [A-Z][a-z]*port \(.*\)\.$$/\1/p' $(1)))
ifneq ($(filter proofs $(PROOFS)/%,$(MAKECMDGOALS)),)
$(foreach file,$(PROOF_SOURCES),$(eval \
  $(file:tests/proofs/%.v=$(PROOFS)/%.vo): $(call required_by,$(file))))
endif

$(PROOFS)/marks: litt.nw $(READER) $(WEAVE)/marks.awk | need-tangle own-folder
	@mkdir -p $(@D) && $(READ) -f $(WEAVE)/marks.awk >$(NEW) && $(KEEP)

$(PROOFS)/confirmed: tests/proofs/confirm.sh $(PROOFS)/marks $(CHECKED)
	@COQC=$(call quote,$(COQC)) sh $< $(PROOFS) $(SRC)/proofs/Statement.v >$(NEW) && $(KEEP)

$(PROOFS)/compared: tests/proofs/compare.sh $(PROOFS)/Statement.vo $(BUILD)/litt
	@COQC=$(call quote,$(COQC)) sh $< $(PROOFS) $(BUILD)/litt >$(NEW) && $(KEEP)
