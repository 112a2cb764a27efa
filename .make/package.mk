# Makes the manual page, installs the calculator, and packs the two archives.
#
#   make install PREFIX=~/.local   installs ~/.local/bin/litt and its man page
#   make dist arxiv                writes build/litt-VERSION.tar.gz and
#                                  build/litt-VERSION-arxiv.tar.gz

prefix = /usr/local
PREFIX ?= $(prefix)
bindir = $(PREFIX)/bin
mandir = $(PREFIX)/share/man
BINDIR ?= $(bindir)
MANDIR ?= $(mandir)
NAME = litt-$(VERSION)
.PHONY: install uninstall dist distcheck arxiv

# mandoc objects to a date in the future, so a clock that is behind the commit gives today's.
MANUAL_TIME = $(firstword $(shell { date +%s; echo $(word 2,$(COMMIT)); } | sort -n))
$(BUILD)/litt.1: $(SRC)/cli/litt.1 $(BUILD)/litt .make/manual.awk
	$(BUILD)/litt help all | awk -v version=$(VERSION) -v day=$$(sh .make/day.sh $(MANUAL_TIME)) \
	  -f .make/manual.awk - $< >$(NEW)
	@$(KEEP)

# $(call destination,PATH) is PATH under DESTDIR, quoted for the shell.
destination = $(call quote_path,$(if $(DESTDIR),$(call home,$(DESTDIR)/))$(call home,$(1)))
# Within quotes the shell would take ~ann for the name of a folder, so that is rejected.
quote_path = $(if $(filter ~%,$(firstword $(1))), \
  $(error write $(1) without ~),$(call quote,$(1)))

install: $(BUILD)/litt $(BUILD)/litt.1 ## install litt and its man page (PREFIX, DESTDIR)
	umask 022 && mkdir -p $(call destination,$(BINDIR)/) $(call destination,$(MANDIR)/man1)
	install -m 755 $(BUILD)/litt $(call destination,$(BINDIR)/litt)
	install -m 644 $(BUILD)/litt.1 $(call destination,$(MANDIR)/man1/litt.1)

uninstall: ## remove what install put there
	rm -f $(call destination,$(BINDIR)/litt) $(call destination,$(MANDIR)/man1/litt.1)

# $(call pack,DIRECTORY,MEMBERS) writes $@, the same bytes for the same contents, and
# removes DIRECTORY.
pack = tar -C $(1) --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go=rX \
  --mtime=@$(word 2,$(COMMIT)) -cf $(@:.gz=) $(2) && gzip -9n <$(@:.gz=) >$(NEW) && \
  $(KEEP) && rm -rf $(1) $(@:.gz=)

SHIPPED = Makefile README.md LICENSE CITATION.cff litt.nw .clang-format .clang-tidy \
  .gitattributes .gitignore .ci .make paper tests
SOURCES := $(filter-out $(PDFS),$(shell find $(wildcard $(SHIPPED)) -type f))
# $(call copy_sources,DIRECTORY) copies the sources there, with the tangled C in src/.
copy_sources = mkdir -p $(addprefix $(1)/,$(sort $(dir $(SOURCES) $(ROOTS:%=src/%)))) && \
  for file in $(SOURCES); do cp $$file $(1)/$$file || exit; done && \
  for file in $(ROOTS) version.h; do cp $(SRC)/$$file $(1)/src/$$file || exit; done && \
  echo $(COMMIT) $(CHANGED) >$(1)/.make/commit

dist: $(BUILD)/$(NAME).tar.gz ## pack the sources with the tangled C and the PDFs
$(BUILD)/$(NAME).tar.gz: $(PDFS) $(SOURCES)
	@rm -rf $(BUILD)/dist && $(call copy_sources,$(BUILD)/dist/$(NAME))
	cp $(PDFS) $(BUILD)/dist/$(NAME)/paper
	$(call pack,$(BUILD)/dist,$(NAME))

# The sources stay packed, since arXiv may delete files whose names begin with a dot.
arxiv: $(BUILD)/$(NAME)-arxiv.tar.gz ## pack the note for arXiv, with both volumes and the sources in anc/
$(BUILD)/$(NAME)-arxiv.tar.gz: $(BUILD)/$(NAME).tar.gz
	@rm -rf $(BUILD)/arxiv && mkdir -p $(BUILD)/arxiv/anc
	cp paper/litt.pdf paper/program.pdf paper/referee.gp $< $(BUILD)/arxiv/anc
	inputs=$$(awk -f paper/tools/inputs.awk $(PAPER)/note.fls) && \
	  for file in $$inputs; do cp $(PAPER)/$$file $(BUILD)/arxiv || exit; done
	$(call pack,$(BUILD)/arxiv,$$(ls $(BUILD)/arxiv))

distcheck: dist arxiv | need-check ## prove that both archives work on their own
	bash tests/build/archives.sh $(BUILD)/$(NAME).tar.gz $(BUILD)/$(NAME)-arxiv.tar.gz
