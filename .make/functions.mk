# Functions for the other makefiles: quoting, paths, and rebuilding when a variable changes.
# For example, after
#
#   $(call record,build/flags,CC CFLAGS)
#
# a target that depends on build/flags is made again whenever CC or CFLAGS has a new value.
# Only recipes write files, so that a dry run changes nothing.

comma = ,

# $(call quote,TEXT) is one word for the shell: it's becomes 'it'\''s'.
quote = '$(subst ','\'',$(1))'

# $(call home,PATH) expands a leading ~/, which sh and zsh leave alone after PREFIX=.
# The mark ^^ ties the match to the start; patsubst would split a path at its spaces.
home = $(subst ^^,,$(subst ^^~/,$(HOME)/,^^$(1)))

# A recipe writes $(NEW) and ends with $(KEEP), so that no half-made file looks finished.
NEW = $@.new
KEEP = mv -f $(NEW) $@

# Not empty under make -n or -q. GNU make 3 may put these letters after a long option.
SHORT_OPTIONS := $(filter-out --%,$(firstword -$(MAKEFLAGS)) \
  $(if $(filter 3.%,$(MAKE_VERSION)),$(filter -%,$(MAKEFLAGS))))
DRY_RUN := $(findstring n,$(SHORT_OPTIONS))$(findstring q,$(SHORT_OPTIONS))

# $(call record,FILE,VARIABLES) makes a rule that keeps a line NAME=VALUE in FILE for each
# variable, and rewrites FILE only when a value changes. $(call recall,...) reads them back.
print_settings = printf '%s\n' $(foreach name,$(1),$(call quote,$(name)=$(strip $($(name)))))
define record_rule
$(1): $(shell $(call print_settings,$(2)) | cmp -s - $(1) || echo changed) | own-folder
	@mkdir -p $$(@D) && $$(call print_settings,$(2)) >$$(NEW) && $$(KEEP)
endef
record = $(eval $(record_rule))
recall = $(foreach name,$(2),$(eval $(name) := $$(shell sed -n 's/^$(name)=//p' $(1))))

# Always out of date, so a record that depends on it is written again.
.PHONY: changed
changed:
