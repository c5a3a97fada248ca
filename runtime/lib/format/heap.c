/* The destination of `asprintf`: a block from `malloc` that grows as it is printed into. */
#include <stdlib.h>
#include <string.h>
#include "format.h"

static char **result;
static char *block;
static size_t length;

/* Once memory has run out, the result stays a null pointer. */
static bool append(const char *bytes, size_t size) {
  if (length > 0 && !block) return false;
  char *grown = realloc(block, length + size + 1);
  if (grown) *(char *)mempcpy(grown + length, bytes, size) = '\0';
  else free(block);
  length += size;
  *result = block = grown;
  return grown != NULL;
}

void __print_to_heap(char **target) {
  if (!target) {
    __builtin_fail("NULL_POINTER", "the place for the printed string is a null pointer",
                   "o lugar da string impressa é um ponteiro nulo");
  }
  result = target;
  block = NULL;
  length = 0;
  __print_to(append);
}
