# Compiles the tangled C, and links each folder of the top row with the library.
#
#   make build/obj/cli/main.o   compiles build/lined/cli/main.c
#   make CFLAGS=-O0             compiles everything again, since the flags have changed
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

$(BUILD)/obj/%.o: $(LINED)/%.c $(BUILD)/obj/flags | need-compile
	@mkdir -p $(@D)
	$(CC) $(STANDARD) $(WARNINGS) -I$(LINED) $(CPPFLAGS) $(INCLUDES) $(CFLAGS) \
	  -MMD -MP -c $< -o $@
include $(wildcard $(patsubst %.o,%.d,$(call objects,$(FOLDERS))))

# A program depends on the list of tangled files, so that it is linked again when a file goes.
LINK = $(CC) -pthread $(CFLAGS) $(LDFLAGS) $(filter %.c %.o,$^) -o $@ $(LDLIBS) $(GMP_LIBS)
$(BUILD)/litt: $(call objects,cli) $(LIBRARY) $(BUILD)/roots
	$(LINK)
$(BUILD)/tables: $(call objects,paper) $(LIBRARY) $(BUILD)/roots
	$(LINK)
$(BUILD)/harness: $(call objects,harness) $(LIBRARY) $(BUILD)/roots
	$(LINK) $(CMOCKA_LIBS)
$(call objects,harness): | need-check
