/* Each line is a function, its arguments, and its result's bits. */
#include "sample.h"

/* glibc's own results for some functions are off by 2 ulp or more, so those are taken in its wider type. */
#ifdef __CRUZEIRO__
#define WIDE(name) name
#else
#define WIDE(name) name##l
#endif

static void show(const char *name, double x, double y, double result) {
  printf("%s(%a,%a) %lu\n", name, x, y, result == result ? bits_of(result) : UINT64_MAX);
}

#define UNARY(name) show(#name, x, 0, name(x))
#define WIDE_UNARY(name) show(#name, x, 0, WIDE(name)(x))
#define BINARY(name) show(#name, x, y, name(x, y))
