# Builds $(BUILD)/faulty, a calculator whose arithmetic can be made to go wrong, so that the
# tests can see --check reject a wrong answer.
#
#   make build/faulty
#
# It is made from the calculator's own C. An entry FILE:FUNCTION of DIVERTED sends the calls
# of that function in that file to faults.c. So methods/fold:__gmpz_add compiles
# methods/fold.c with -D__gmpz_add=faulty_add.

DIVERTED = write/decimal:__gmpz_get_str write/decimal:__gmpz_add_ui \
  write/decimal:__gmpz_tdiv_q methods/fold:__gmpz_add methods/complete:value_sub \
  query/run:method_run games/transfer:build_automaton games/pair:closed_form \
  verify/root:closed_form commands/score:game_signature query/listing:gaps_of \
  commands/list:next_gaps query/listing:partner_of \
  fourier/tilt:value_power write/enclosure:format_significant write/report:sleep_a_second \
  write/report:seconds
# The files that DIVERTED names, without .c.
FAULTY = $(filter $(subst :, ,$(DIVERTED)),$(ROOTS:.c=))
# $(call diversions,FILE) gives the compiler's flags for one of them.
diversions = $(foreach name,$(patsubst $(1):%,%,$(filter $(1):%,$(DIVERTED))), \
  -D$(name)=faulty_$(name:__gmpz_%=%))
COMPILE_FAULTY = $(CC) $(STANDARD) $(WARNINGS) -I$(LINED) $(CPPFLAGS) $(INCLUDES) $(CFLAGS)

# The true object stands for the source, its headers and the flags.
$(BUILD)/faults/%.o: $(BUILD)/obj/%.o .make/faults.mk | need-compile
	@mkdir -p $(@D)
	$(COMPILE_FAULTY) $(call diversions,$*) -c $(LINED)/$*.c -o $(NEW)
	@$(KEEP)

$(BUILD)/faults/faults.o: tests/command/faults/faults.c $(BUILD)/obj/flags \
  $(addprefix $(SRC)/,$(filter %.h,$(CODE))) | need-compile
	@mkdir -p $(@D)
	$(COMPILE_FAULTY) -c $< -o $(NEW)
	@$(KEEP)

$(BUILD)/faulty: $(patsubst %,$(BUILD)/faults/%.o,faults $(FAULTY)) $(BUILD)/roots \
  $(filter-out $(FAULTY:%=$(BUILD)/obj/%.o),$(call objects,cli) $(LIBRARY))
	$(LINK)
	@$(KEEP)
