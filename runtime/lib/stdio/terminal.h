/*
 * The terminal. WASI cannot set its modes, and some hosts describe every pipe as one. So our host marks a terminal with
 * a right of its own, and takes a flag for its modes. Under any other host there is no terminal.
 */
#pragma once
#include "descriptor.h"

#define FOREVER (-1)

bool __is_terminal(int descriptor);

/* Whether the descriptor reads from a terminal. */
static inline bool is_keyboard(int descriptor) {
  return host_of(descriptor) == STANDARD_INPUT && __is_terminal(descriptor);
}

/* How reading behaves, as `tcsetattr` leaves it. */
typedef struct {
  bool gives_lines, echoes, turns_return_to_newline;
  /* Without lines: how long to wait for the first key, in nanoseconds. */
  int64_t patience;
} KeyboardMode;

void __set_keyboard_mode(KeyboardMode mode);

/* Makes reading heed O_NONBLOCK. */
void __watch_keyboard(void);

/* Has keys come as they are pressed, unseen. It lasts until the next ordinary read. */
void __use_keys(bool is_on);

/* Waits for so many nanoseconds at most, or FOREVER, and gives whether there is something to read. */
bool __await_keyboard(int64_t patience);
