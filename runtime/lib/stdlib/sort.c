/*
 * `qsort` is a merge sort: it makes few comparisons, has no bad inputs, and keeps equal elements in order, as
 * programs written against glibc have come to expect. With no memory to spare, it is a heap sort.
 *
 * The comparison and the size travel as plain arguments, so that the optimiser can make a version for each.
 */
#include <stdlib.h>
#include "../words.h"

/* Small arrays are merged without `malloc`. */
#define LOCAL_WORDS 32

typedef int Comparison(const void *, const void *);

static inline void move_element(Byte *target, const Byte *source, size_t size) {
  if (size == sizeof(uint32_t)) *(uint32_t *)target = *(const uint32_t *)source;
  else if (size == WORD_SIZE) *(Word *)target = load_word(source);
  else __copy_bytes(target, source, size);
}

/* `takes_right` has all of its bits set, or none. The choice is arithmetic, since a branch would be a guess. */
static inline const Byte *pick_run(const Byte *left, const Byte *right, size_t takes_right) {
  return left + ((right - left) & takes_right);
}

/* Merges two sorted runs that lie side by side. */
static inline void merge(Byte *target, const Byte *right, const Byte *end, Byte *spare, size_t size,
                         Comparison *compare) {
  const Byte *left = spare, *left_end = left + (right - target);
  __copy_bytes(spare, target, right - target);
  for (; left != left_end && right != end; target += size) {
    size_t takes_right = -(size_t)(compare(left, right) > 0);
    move_element(target, pick_run(left, right, takes_right), size);
    right += size & takes_right;
    left += size & ~takes_right;
  }
  __copy_bytes(target, left, left_end - left);
}

/* `spare` has room for half of the array. */
static void merge_sort(Byte *start, size_t count, Byte *spare, size_t size, Comparison *compare) {
  size_t half = count / 2;
  Byte *middle = start + half * size, *end = start + count * size;
  if (half > 1) merge_sort(start, half, spare, size, compare);
  if (count - half > 1) merge_sort(middle, count - half, spare, size, compare);
  /* The usual sizes get loops of their own. */
  if (size == sizeof(uint32_t)) merge(start, middle, end, spare, sizeof(uint32_t), compare);
  else if (size == WORD_SIZE) merge(start, middle, end, spare, WORD_SIZE, compare);
  else merge(start, middle, end, spare, size, compare);
}

static void swap(Byte *left, Byte *right, size_t size) {
  for (size_t position = 0; position < size; position++) {
    Byte held = left[position];
    left[position] = right[position];
    right[position] = held;
  }
}

static void sift_down(Byte *start, size_t parent, size_t count, size_t size, Comparison *compare) {
  for (size_t child; (child = 2 * parent + 1) < count; parent = child) {
    if (child + 1 < count && compare(start + child * size, start + (child + 1) * size) < 0) child++;
    if (compare(start + parent * size, start + child * size) >= 0) return;
    swap(start + parent * size, start + child * size, size);
  }
}

static void heap_sort(Byte *start, size_t count, size_t size, Comparison *compare) {
  for (size_t parent = count / 2; parent-- > 0;) sift_down(start, parent, count, size, compare);
  while (--count > 0) {
    swap(start, start + count * size, size);
    sift_down(start, 0, count, size, compare);
  }
}

void qsort(void *array, size_t count, size_t size, Comparison *compare) {
  REQUIRE(compare && (array || count == 0));
  if (count < 2 || size == 0) return;
  Word local[LOCAL_WORDS];
  size_t needed = count / 2 * size;
  Byte *spare = needed <= sizeof local ? (Byte *)local : malloc(needed);
  if (spare) merge_sort(array, count, spare, size, compare);
  else heap_sort(array, count, size, compare);
  if (needed > sizeof local) free(spare);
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
