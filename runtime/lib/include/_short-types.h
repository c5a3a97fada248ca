/* Types that glibc's <stdlib.h> brings, and programs lean on. Others have macros of these names. */
#pragma once

#ifndef u_char
typedef unsigned char u_char;
#endif
#ifndef ushort
typedef unsigned short ushort;
#endif
#ifndef u_short
typedef unsigned short u_short;
#endif
#ifndef uint
typedef unsigned int uint;
#endif
#ifndef u_int
typedef unsigned int u_int;
#endif
#ifndef ulong
typedef unsigned long ulong;
#endif
#ifndef u_long
typedef unsigned long u_long;
#endif
#ifndef int8_t
typedef signed char int8_t;
#endif
#ifndef int16_t
typedef short int16_t;
#endif
#ifndef int32_t
typedef int int32_t;
#endif
#ifndef int64_t
typedef long int64_t;
#endif
