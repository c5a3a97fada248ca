/* Between the host's nanoseconds and C's forms of time. */
#pragma once
#include <sys/time.h>
#include "../wasi.h"

#define NANOSECONDS_PER_SECOND 1000000000L
#define NANOSECONDS_PER_MILLISECOND 1000000L
#define NANOSECONDS_PER_MICROSECOND 1000L

static inline struct timespec moment_of(int64_t nanoseconds) {
  return (struct timespec){nanoseconds / NANOSECONDS_PER_SECOND, nanoseconds % NANOSECONDS_PER_SECOND};
}

static inline int64_t nanoseconds_in(const struct timeval *span) {
  return span->tv_sec * NANOSECONDS_PER_SECOND + span->tv_usec * NANOSECONDS_PER_MICROSECOND;
}

/* Writes out standard output, and waits. */
void __sleep_nanoseconds(uint64_t nanoseconds);
