#pragma once
#include <sys/time.h>

#define RUSAGE_SELF 0

/* WASI tells only of time, and all of it counts as the user's. */
struct rusage {
  struct timeval ru_utime, ru_stime;
};

extern int getrusage(int whose, struct rusage *usage);
