# Finds GMP and cmocka through pkg-config, or else leaves the search to the compiler.
#
# It sets INCLUDES, GMP_LIBS and CMOCKA_LIBS, and the command line may override them:
#
#   make INCLUDES=-I/opt/gmp/include GMP_LIBS='-L/opt/gmp/lib -lgmp'

PKG_CONFIG ?= pkg-config
pkg_config = $(shell $(PKG_CONFIG) $(1) 2>/dev/null)
# As system headers, theirs are spared our warnings.
INCLUDES := $(patsubst -I%,-isystem %, \
  $(call pkg_config,--cflags gmp) $(call pkg_config,--cflags cmocka))
GMP_LIBS := $(or $(call pkg_config,--libs gmp),-lgmp)
CMOCKA_LIBS := $(or $(call pkg_config,--libs cmocka),-lcmocka)
