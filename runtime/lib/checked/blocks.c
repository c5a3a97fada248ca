/* Gives each block its bounds, and marks its bytes as unset. */
#include <stdlib.h>
#include "checked.h"

/* `realloc` always moves a block up to this size, so that a program which goes on with the old pointer is stopped. */
#define ALWAYS_MOVED 4096

void *__malloc(size_t size);
void *__calloc(size_t count, size_t size);
void *__realloc(void *block, size_t size);
void *__malloc_aligned(size_t alignment, size_t size);
void __free(void *block);
size_t __usable_size(void *block);
void *__heap_allocate(int layout, size_t size);
char **__argument_vector(void);

Tag __block_begin(void *block, size_t size, Origin *call, int shadow);
Tag __block_adopt(void *block, size_t size, Origin *call);
bool __is_block(Tag tag, void *block);
void __block_end(Tag tag, Origin *call);
void __block_resize(Tag tag, size_t size, Origin *call);
void __shadow_copy(void *target, const void *source, size_t size);

/* A library's host writes into its blocks unseen. */
static inline int first_shadow(void) {
  return __is_library() ? 0 : UNSET_BLOCK;
}

static inline void *with_bounds(void *block, size_t size, int shadow) {
  return block ? __with_tag(block, __block_begin(block, size, __current_call(), shadow)) : NULL;
}

static inline Tag tag_of_block(void *block) {
  Tag tag = __whole_of(__tag_of(block));
  if (!__is_block(tag, block)) __report_bad_free(tag, block);
  return tag;
}

void *__checked_malloc(size_t size) {
  return with_bounds(__malloc(size), size, first_shadow());
}

void *__checked_calloc(size_t count, size_t size) {
  return with_bounds(__calloc(count, size), count * size, 0);
}

void *__checked_malloc_aligned(size_t alignment, size_t size) {
  return with_bounds(__malloc_aligned(alignment, size), size, first_shadow());
}

void __checked_free(void *block) {
  if (!block) return;
  Tag tag = tag_of_block(block);
  __free(block);
  __block_end(tag, __current_call());
}

size_t __checked_usable_size(void *block) {
  Tag tag = tag_of_block(block);
  return tag ? __room_at(tag, block) : __usable_size(block);
}

void *__checked_realloc(void *block, size_t size) {
  if (!block) return __checked_malloc(size);
  if (size == 0) return __checked_free(block), NULL;
  Tag tag = tag_of_block(block);
  size_t kept = MINIMUM(size, __checked_usable_size(block));
  if (size <= ALWAYS_MOVED) {
    void *copy = __checked_malloc(size);
    if (!copy) return NULL;
    __builtin_copy(copy, __with_tag(block, tag), kept);
    __checked_free(block);
    return copy;
  }
  char *moved = __realloc(block, size);
  if (!moved) return NULL;
  if (moved != block) __shadow_copy(moved, block, kept);
  __shadow_fill(moved + kept, size - kept, first_shadow());
  if (moved != block || !tag) {
    __block_end(tag, __current_call());
    tag = __block_adopt(moved, size, __current_call());
  } else {
    __block_resize(tag, size, __current_call());
  }
  return __with_tag(moved, tag);
}

/* Memory for a host's values. */
void *__checked_heap_allocate(int layout, size_t size) {
  void *object = __heap_allocate(layout, size);
  __shadow_fill(object, size, 0);
  return object;
}

/* The arguments are no leak. */
char **__checked_argument_vector(void) {
  static char **kept;
  return kept ? kept : (kept = __argument_vector());
}

/* Nor are the values that `setenv` replaces, which the program cannot free. */
int __checked_setenv(const char *name, const char *value, int replaces) {
  static struct Kept {
    struct Kept *earlier;
    const char *value;
  } *latest;
  int status = setenv(name, value, replaces);
  struct Kept *kept = status == 0 ? malloc(sizeof *kept) : NULL;
  if (kept) *kept = (struct Kept){latest, getenv(name)}, latest = kept;
  return status;
}
