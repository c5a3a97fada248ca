#pragma once
#include <stddef.h>

/* The compiler turns each call of it into room on the caller's stack. */
extern void *alloca(size_t size);
