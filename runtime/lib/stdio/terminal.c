/* Reading a terminal in each of its modes. */
#include "terminal.h"

enum { END_OF_INPUT = 4, DELETE = 127 };

bool __is_terminal(int descriptor) {
  DescriptorStatus status;
  return __fd_fdstat_get(host_of(descriptor), &status) == 0 && (status.rights & RIGHT_TERMINAL);
}

bool __await_keyboard(int64_t patience) {
  __output_flush();
  Subscription wanted[] = {{0, EVENT_READ, STANDARD_INPUT}, wait_of(patience)};
  Event events[2];
  size_t count;
  if (__poll_oneoff(wanted, events, patience == FOREVER ? 1 : 2, &count) != 0) return false;
  while (count > 0 && events[count - 1].event != EVENT_READ) count--;
  return count > 0;
}

static KeyboardMode mode = {.gives_lines = true, .echoes = true, .turns_return_to_newline = true};

static bool is_usual_mode(void) {
  return mode.gives_lines && mode.echoes;
}

static int read_keys(Byte *keys, size_t capacity) {
  if (mode.patience != FOREVER && !__await_keyboard(mode.patience)) return 0;
  int size = __read_host(STANDARD_INPUT, keys, capacity);
  for (int index = 0; index < size; index++) {
    if (keys[index] == '\r' && mode.turns_return_to_newline) keys[index] = '\n';
    if (mode.echoes) __output_byte(keys[index]);
  }
  return size;
}

/* The host has no mode with lines but no echo, so the line is edited here. */
static int read_hidden_line(Byte *line, size_t capacity) {
  size_t size = 0;
  for (Byte key; size < capacity && __read_host(STANDARD_INPUT, &key, 1) == 1 && key != END_OF_INPUT;) {
    if (key == DELETE || key == '\b') {
      while (size > 0 && (line[--size] & 0xc0) == 0x80) {}
      continue;
    }
    line[size] = key == '\r' ? '\n' : key;
    if (line[size++] == '\n') break;
  }
  return size;
}

static int read_keyboard(void *target, size_t capacity, int flags) {
  __use_keys(!is_usual_mode());
  if ((flags & O_NONBLOCK) && !__await_keyboard(0)) return failure(EAGAIN);
  if (is_usual_mode()) return __read_host(STANDARD_INPUT, target, capacity);
  return mode.gives_lines ? read_hidden_line(target, capacity) : read_keys(target, capacity);
}

void __watch_keyboard(void) {
  __divert_input(read_keyboard);
}

void __use_keys(bool is_on) {
  static bool was_on;
  __watch_keyboard();
  if (is_on != was_on) __fd_fdstat_set_flags(STANDARD_INPUT, is_on ? DESCRIPTOR_TERMINAL : 0);
  was_on = is_on;
}

void __set_keyboard_mode(KeyboardMode wanted) {
  mode = wanted;
  __use_keys(!is_usual_mode());
}
