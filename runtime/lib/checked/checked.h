/*
 * The library's share of a checked run. src/ir/checking gives checks to all of the library as it stands, and goes by
 * two prefixes:
 *
 * - `__checked_NAME` stands in for NAME, where that hands memory to the runtime or the host, or reads ahead of need.
 * - `__report_NAME` words a report. It stays unchecked, and so may call only its like, its statics and the runtime.
 */
#pragma once
#include "../internal.h"

typedef uint32_t Tag;

#define TAG_READ_ONLY 1

/* The shadows of unset bytes. */
enum { UNSET_RESULT = 0xfc, UNSET_BY_SCAN, UNSET_BLOCK, UNSET_VARIABLE };

/* The notes that src/ir/checking/notes.ts writes. The texts of each follow one another, with their zeros. */

typedef struct {
  enum { VARIABLE, PART, LITERAL, LIBRARY_DATA, BLOCK } kind;
  /* Of an array; zero for anything else. For a call, the size that its one `sizeof` measures. */
  size_t element_size;
  /* The bytes that its record has beyond those that it was declared with. */
  size_t slack;
  int measures_pointer;
  size_t leaked_count, leaked_size;
  /* Its name or that of the function called, and its place. */
  char texts[];
} Origin;

typedef struct {
  size_t size;
  /* The size of what the pointer points to. */
  size_t stride;
  int writes;
  char text[];
} Access;

typedef struct Overflow {
  int64_t left, right;
  struct Overflow *earlier;
  int is_seen, sign, width;
  /* The expression, its place and its type. */
  char texts[];
} Overflow;

/* Drawn in runtime/bounds.wat. */
typedef struct {
  uintptr_t start;
  size_t length;
  Origin *origin;
  uint32_t link;
} Record;

/* The pass itself supplies these. */
Tag __tag_of(const void *pointer);
void *__with_tag(const void *pointer, Tag tag);
/* The user's latest call of the library, or null. */
Origin *__current_call(void);
Overflow *__latest_overflow(void);
void __forget_overflows(void);
void __mark_globals(void);

/* Constants, as `__is_windows` is. */
bool __is_library(void);
bool __is_portuguese(void);

/* The runtime's. */
Record *__record_of(Tag tag);
bool __is_living(Tag tag);
Tag __whole_of(Tag tag);
size_t __room_at(Tag tag, const void *address);
void __shadow_fill(const void *address, size_t size, int shadow);

/* Each of these ends the program. */
void __report_range(const void *pointer, Tag tag, size_t size, bool writes);
/* The highest byte of `shadow` says why. The library has no `text`. */
void __report_unset(uint32_t shadow, const char *text);
void __report_bad_free(Tag tag, const void *block);

/* These print warnings. */
void __report_overflows(void);
/* `stack` is the stack pointer. The frames above it count only if `is_running`. */
void __report_leaks(const void *stack, bool is_running);

static inline size_t room_after(const void *pointer, bool writes) {
  Tag tag = __tag_of(pointer);
  return writes && tag & TAG_READ_ONLY ? 0 : __room_at(tag, pointer);
}

/* The check that an access of checked code has. */
static inline void require_room(const void *pointer, size_t size, bool writes) {
  if (size > room_after(pointer, writes)) __report_range(pointer, __tag_of(pointer), size, writes);
}
