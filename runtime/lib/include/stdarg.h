#pragma once

/* Points at the next argument. Each one takes a whole number of 8-byte slots. */
typedef char *va_list;

#define va_start(list, last) __builtin_va_start(list)
#define va_arg(list, type) (__builtin_next_argument(list, sizeof(type)))
#define va_copy(target, source) ((void)((target) = (source)))
#define va_end(list) ((void)(list))
