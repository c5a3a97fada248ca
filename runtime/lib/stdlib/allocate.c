/* The ways to allocate beyond those of the runtime's malloc.wat. */
#include <malloc.h>
#include "../internal.h"

void *__malloc_aligned(size_t alignment, size_t size);
size_t __usable_size(void *block);

static bool is_power_of_two(size_t value) {
  return __builtin_popcount(value) == 1;
}

static void *refuse(int code) {
  __set_error(code);
  return NULL;
}

void *aligned_alloc(size_t alignment, size_t size) {
  if (!is_power_of_two(alignment)) return refuse(EINVAL);
  void *block = __malloc_aligned(alignment, size);
  return block ? block : refuse(ENOMEM);
}

void *memalign(size_t alignment, size_t size) {
  return aligned_alloc(alignment, size);
}

int posix_memalign(void **target, size_t alignment, size_t size) {
  REQUIRE(target);
  if (!is_power_of_two(alignment) || alignment < sizeof(void *)) return EINVAL;
  void *block = __malloc_aligned(alignment, size);
  if (!block) return ENOMEM;
  *target = block;
  return 0;
}

void *reallocarray(void *block, size_t count, size_t size) {
  return size != 0 && count > SIZE_MAX / size ? refuse(ENOMEM) : realloc(block, count * size);
}

size_t malloc_usable_size(void *block) {
  return block ? __usable_size(block) : 0;
}
