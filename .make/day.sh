#!/bin/sh
# Prints the date of a time in seconds since 1970: `sh .make/day.sh 86400` prints 1970-01-02.
# The first form is BSD's, and the second GNU's.
date -u -r "$1" +%Y-%m-%d 2>/dev/null || date -u -d "@$1" +%Y-%m-%d
