# Compiles the tangled C, and links each folder of the top row with the library.
#
#   make build/obj/cli/main.o   compiles build/lined/cli/main.c
#   make CFLAGS=-O0             compiles everything again, since the flags have changed
#   make EXACT_LINES=1          does so after any change to litt.nw, for a debugger
#
# The rows of folders are LAYERS, in the Makefile.

CFLAGS ?= -O2 -g
# glibc and musl show POSIX and its usual extensions under _DEFAULT_SOURCE. macOS and the
# BSDs show them unless a macro such as _POSIX_C_SOURCE asks for less.
STANDARD = -std=c11 -D_DEFAULT_SOURCE -pthread
WARNINGS = -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
  -Werror=implicit-function-declaration -Werror=incompatible-pointer-types \
  -Werror=missing-field-initializers -Werror=return-type

# `make install` keeps the choices of the last build, unless its own command line differs.
CHOICES = CC CPPFLAGS CFLAGS LDFLAGS LDLIBS INCLUDES GMP_LIBS CMOCKA_LIBS
ifeq ($(strip $(MAKECMDGOALS)),install)
ifneq ($(shell grep -s '^CC=' $(BUILD)/obj/flags),)
$(call recall,$(BUILD)/obj/flags,$(CHOICES))
endif
endif
$(call record,$(BUILD)/obj/flags,$(CHOICES) STANDARD WARNINGS)

# $(call objects,FOLDERS) lists their object files, in the order of their names.
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(filter $(addsuffix /%.c,$(1)),$(ROOTS)))
PROGRAMS = $(subst $(comma), ,$(firstword $(LAYERS)))
LIBRARY = $(call objects,$(filter-out $(PROGRAMS),$(FOLDERS)))

# An object is compiled from the lined tree, so an error names today's line of litt.nw. But it
# depends on the plain tree, so new prose compiles nothing, and a debugger's lines may lag.
$(BUILD)/obj/%.o: $(SRC)/%.c $(BUILD)/obj/flags $(if $(EXACT_LINES),$(wildcard litt.nw)) \
  | need-compile
	@mkdir -p $(@D)
	$(CC) $(STANDARD) $(WARNINGS) -I$(LINED) $(CPPFLAGS) $(INCLUDES) $(CFLAGS) \
	  -MMD -MP -MT $@ -MF $@.lined -c $(LINED)/$*.c -o $(NEW)
	@sed 's|/lined/|/src/|g' $@.lined >$@.plain && rm $@.lined && mv $@.plain $(@:.o=.d)
	@$(KEEP)
include $(wildcard $(patsubst %.o,%.d,$(call objects,$(FOLDERS))))

# A program depends on the list of tangled files, so that it is linked again when a file goes.
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS) $(filter %.c %.o,$^) -o $(NEW) $(LDLIBS) $(GMP_LIBS)
$(BUILD)/litt: $(call objects,cli) $(LIBRARY) $(BUILD)/roots
	$(LINK)
	@$(KEEP)
$(BUILD)/tables: $(call objects,paper) $(LIBRARY) $(BUILD)/roots
	$(LINK)
	@$(KEEP)
$(BUILD)/harness: $(call objects,harness) $(LIBRARY) $(BUILD)/roots
	$(LINK) $(CMOCKA_LIBS)
	@$(KEEP)
$(call objects,harness): | need-check

# clangd looks for this file in the folders above a source file, and reads its paths from there.
all pdf tags: $(BUILD)/compile_flags.txt
$(BUILD)/compile_flags.txt: $(BUILD)/obj/flags
	@printf '%s\n' -xc $(STANDARD) -Isrc $(INCLUDES) >$(NEW) && $(KEEP)
