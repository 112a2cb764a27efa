/* The command line of every C peer: one number of tosses. */
#ifndef TOSSES_H
#define TOSSES_H

#include <stdio.h>
#include <stdlib.h>

/* Return the only argument, a positive number, or exit with the usage. */
static inline unsigned long read_tosses(int argc, char **argv) {
  char *end = NULL;
  long n = argc == 2 ? strtol(argv[1], &end, 10) : 0;
  if (n < 1 || *end != '\0') {
    fprintf(stderr, "usage: %s N, for N >= 1 tosses\n", argv[0]);
    exit(2);
  }
  return (unsigned long)n;
}

#endif
