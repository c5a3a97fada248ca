/*
 * `qsort` is a merge sort: it makes few comparisons, has no bad inputs, and keeps equal elements in order, as
 * programs written against glibc have come to expect. With no memory to spare, it is a heap sort.
 */
#include <stdlib.h>
#include "../words.h"

/* Small arrays are merged without `malloc`. */
#define LOCAL_WORDS 32

typedef int Comparison(const void *, const void *);

typedef struct {
  size_t size;
  Comparison *compare;
  /* Room for half of the array. */
  Byte *spare;
} Sort;

static inline void move_element(Byte *target, const Byte *source, size_t size) {
  if (size == sizeof(uint32_t)) *(uint32_t *)target = *(const uint32_t *)source;
  else if (size == WORD_SIZE) *(Word *)target = load_word(source);
  else __copy_bytes(target, source, size);
}

/* Merges two sorted runs that lie side by side. The choice of run is arithmetic, since a branch would be a guess. */
static inline void merge(const Sort *sort, Byte *target, const Byte *right, const Byte *end, size_t size) {
  Comparison *compare = sort->compare;
  const Byte *left = sort->spare, *left_end = left + (right - target);
  __copy_bytes(sort->spare, target, right - target);
  for (; left != left_end && right != end; target += size) {
    size_t takes_right = -(size_t)(compare(left, right) > 0);
    move_element(target, left + ((right - left) & takes_right), size);
    right += size & takes_right;
    left += size & ~takes_right;
  }
  __copy_bytes(target, left, left_end - left);
}

static void merge_sort(const Sort *sort, Byte *start, size_t count) {
  size_t size = sort->size, half = count / 2;
  Byte *middle = start + half * size, *end = start + count * size;
  if (half > 1) merge_sort(sort, start, half);
  if (count - half > 1) merge_sort(sort, middle, count - half);
  /* The usual sizes get loops of their own. */
  if (size == sizeof(uint32_t)) merge(sort, start, middle, end, sizeof(uint32_t));
  else if (size == WORD_SIZE) merge(sort, start, middle, end, WORD_SIZE);
  else merge(sort, start, middle, end, size);
}

static void swap(Byte *left, Byte *right, size_t size) {
  for (size_t position = 0; position < size; position++) {
    Byte held = left[position];
    left[position] = right[position];
    right[position] = held;
  }
}

static void sift_down(const Sort *sort, Byte *start, size_t parent, size_t count) {
  size_t size = sort->size;
  for (size_t child; (child = 2 * parent + 1) < count; parent = child) {
    if (child + 1 < count && sort->compare(start + child * size, start + (child + 1) * size) < 0) child++;
    if (sort->compare(start + parent * size, start + child * size) >= 0) return;
    swap(start + parent * size, start + child * size, size);
  }
}

static void heap_sort(const Sort *sort, Byte *start, size_t count) {
  for (size_t parent = count / 2; parent-- > 0;) sift_down(sort, start, parent, count);
  while (--count > 0) {
    swap(start, start + count * sort->size, sort->size);
    sift_down(sort, start, 0, count);
  }
}

void qsort(void *array, size_t count, size_t size, Comparison *compare) {
  REQUIRE(compare && (array || count == 0));
  if (count < 2 || size == 0) return;
  Word local[LOCAL_WORDS];
  size_t needed = count / 2 * size;
  Sort sort = {size, compare, needed <= sizeof local ? (Byte *)local : malloc(needed)};
  if (sort.spare) merge_sort(&sort, array, count);
  else heap_sort(&sort, array, count);
  if (needed > sizeof local) free(sort.spare);
}

void *bsearch(const void *key, const void *array, size_t count, size_t size, Comparison *compare) {
  REQUIRE(compare && (array || count == 0));
  for (size_t low = 0, high = count; low < high;) {
    size_t middle = low + (high - low) / 2;
    Byte *element = (Byte *)array + middle * size;
    int order = compare(key, element);
    if (order == 0) return element;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return NULL;
}
