/* Where printed bytes go: into a window of memory, which is drained when it fills and at the end. */
#include "../stdio/output.h"
#include "../words.h"
#include "format.h"

#define STAGING_SIZE 1024

static char staging[STAGING_SIZE];
static char *start, *cursor, *limit;
static Drain *drain;
static size_t drained;
static bool has_failed;

static void open_window(char *memory, size_t size) {
  start = cursor = memory;
  limit = memory + size;
}

static void drain_window(void) {
  size_t size = cursor - start;
  drained += size;
  if (!drain(start, size)) has_failed = true;
  open_window(staging, STAGING_SIZE);
}

void __print_to(Drain *target) {
  drain = target;
  drained = 0;
  has_failed = false;
  open_window(staging, STAGING_SIZE);
}

void __print_to_output(void) {
  __print_to(__write_output);
}

static bool discard(const char *bytes, size_t size) {
  return true;
}

/* The window was the caller's own memory, so its bytes are in place. What comes after them does not fit. */
static bool end_string(const char *bytes, size_t size) {
  *cursor = '\0';
  drain = discard;
  return true;
}

void __print_to_memory(char *memory, size_t capacity) {
  __print_to(capacity == 0 ? discard : end_string);
  if (capacity == 0) return;
  if (!memory) {
    __builtin_fail("NULL_POINTER", "the buffer to print into is a null pointer",
                   "o buffer em que se imprime é um ponteiro nulo");
  }
  open_window(memory, capacity - 1);
}

void __print_to_string(char *memory) {
  __print_to_memory(memory, INT32_MAX);
}

size_t __print_count(void) {
  return drained + (cursor - start);
}

int __print_finish(void) {
  drain_window();
  return has_failed ? -1 : (int)drained;
}

void __print_byte(int byte) {
  if (cursor == limit) drain_window();
  *cursor++ = byte;
}

void __print_bytes(const char *bytes, size_t size) {
  for (size_t room; size > (room = limit - cursor); drain_window()) {
    __builtin_copy(cursor, bytes, room);
    cursor += room;
    bytes += room;
    size -= room;
  }
  __copy_bytes(cursor, bytes, size);
  cursor += size;
}

void __print_repeated(int byte, int count) {
  for (; count > 0; count--) __print_byte(byte);
}

int __print_field_start(const char *prefix, int size, int flags, int width) {
  if (width < 0) {
    flags |= FLAG_LEFT;
    width = -width;
  }
  int padding = width - size;
  for (const char *rest = prefix; *rest; rest++) padding--;
  if (!(flags & (FLAG_LEFT | FLAG_ZERO))) __print_repeated(' ', padding);
  for (; *prefix; prefix++) __print_byte(*prefix);
  if (flags & FLAG_LEFT) return padding;
  if (flags & FLAG_ZERO) __print_repeated('0', padding);
  return 0;
}
