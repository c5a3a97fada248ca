#pragma once
#include <stddef.h>

extern int strcasecmp(const char *left, const char *right);
extern int strncasecmp(const char *left, const char *right, size_t limit);
extern char *index(const char *string, int wanted);
extern char *rindex(const char *string, int wanted);
extern int bcmp(const void *left, const void *right, size_t size);
extern void bcopy(const void *source, void *target, size_t size);
extern void bzero(void *target, size_t size);
extern void explicit_bzero(void *target, size_t size);
extern int ffs(int value);
extern int ffsl(long value);
extern int ffsll(long long value);
