/* Clocks. Each stands alone and none is a macro, so a program may take any of the names for itself. */
#pragma once

enum { CLOCK_REALTIME = 0 };
enum { CLOCK_MONOTONIC = 1 };
enum { CLOCK_PROCESS_CPUTIME_ID = 2 };
enum { CLOCK_THREAD_CPUTIME_ID = 3 };
enum { CLOCK_MONOTONIC_RAW = 4 };
enum { TIME_UTC = 1 };
