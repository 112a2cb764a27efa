# The manual page, installation, and the two archives.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
MANDIR ?= $(PREFIX)/share/man
NAME = litt-$(VERSION)
.PHONY: install uninstall dist distcheck arxiv

$(BUILD)/litt.1: $(SRC)/litt.1 $(BUILD)/litt .make/manual.awk
	$(BUILD)/litt --help | awk -v version=$(VERSION) -f .make/manual.awk - $< >$@

install: $(BUILD)/litt $(BUILD)/litt.1 ## install litt and its man page (PREFIX, DESTDIR)
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(MANDIR)/man1'
	install -m 755 $(BUILD)/litt '$(DESTDIR)$(BINDIR)/litt'
	install -m 644 $(BUILD)/litt.1 '$(DESTDIR)$(MANDIR)/man1/litt.1'

uninstall: ## remove what install put there
	rm -f '$(DESTDIR)$(BINDIR)/litt' '$(DESTDIR)$(MANDIR)/man1/litt.1'

# $(call pack,DIRECTORY,MEMBERS) writes $@, the same bytes for the same contents.
pack = tar -C $(1) --sort=name --owner=0 --group=0 --numeric-owner --mode=u+w,go=rX \
  --mtime=@$(word 2,$(COMMIT)) -cf $(@:.gz=) $(2) && gzip -9nf $(@:.gz=) && rm -rf $(1)

SHIPPED = Makefile README.md LICENSE CITATION.cff litt.nw .clang-format .clang-tidy \
  .gitignore .ci .make paper tests
dist: $(BUILD)/$(NAME).tar.gz ## pack the sources with the tangled C and the PDF
$(BUILD)/$(NAME).tar.gz: paper/litt.pdf $(shell find $(SHIPPED) -type f ! -name litt.pdf)
	rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/$(NAME)/src
	cp -R $(SHIPPED) $(BUILD)/dist/$(NAME)
	cp $(addprefix $(SRC)/,$(ROOTS) version.h) $(BUILD)/commit $(BUILD)/dist/$(NAME)/src
	$(call pack,$(BUILD)/dist,$(NAME))

arxiv: $(BUILD)/$(NAME)-arxiv.tar.gz ## pack the paper for pdflatex alone, as arXiv wants
$(BUILD)/$(NAME)-arxiv.tar.gz: paper/litt.pdf
	rm -rf $(BUILD)/arxiv && mkdir -p $(BUILD)/arxiv/anc
	cp $(addprefix $(PAPER)/,litt.tex litt.sty litt.bbl ledger.tex colophon.tex) \
	  $(PAPER)/data/*.* "$$(kpsewhich noweb.sty)" $(BUILD)/arxiv
	cp litt.nw $(BUILD)/arxiv/anc
	$(call pack,$(BUILD)/arxiv,$$(ls $(BUILD)/arxiv))

distcheck: dist arxiv | need-check ## prove that both archives work on their own
	bash tests/archives.sh $(BUILD)/$(NAME).tar.gz $(BUILD)/$(NAME)-arxiv.tar.gz
