/*
 * A program's descriptors are not the host's. WASI has no `dup`, keeps the first free numbers for its folders, and
 * must go on reporting run-time errors when a program has closed or replaced a standard stream.
 */
#pragma once
#include <fcntl.h>
#include "../wasi.h"

#define MOST_DESCRIPTORS 1024
#define CLOSED (-1)

typedef struct {
  bool is_open, closes_on_exec, has_copies;
  int host;
  /* As `open` takes them. */
  int flags;
} Descriptor;

extern Descriptor __descriptors[MOST_DESCRIPTORS];

/* Gives CLOSED for a number that is not open, which every host refuses with EBADF. */
static inline int host_of(int descriptor) {
  return (unsigned)descriptor < MOST_DESCRIPTORS && __descriptors[descriptor].is_open ? __descriptors[descriptor].host
                                                                                      : CLOSED;
}

/* `open`, with no list of arguments. */
int __open_descriptor(const char *path, int flags);

/* The lowest number from `least` on that is not open, or -1. */
int __free_descriptor(int least);

/* `__read_descriptor` for one of the host's, and with no diversion. */
int __read_host(int host, void *target, size_t capacity);

/* From now on, `reader` reads the host's standard input. `flags` are those of the program's descriptor. */
typedef int InputReader(void *target, size_t capacity, int flags);
void __divert_input(InputReader *reader);
