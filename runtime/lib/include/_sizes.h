/* POSIX's limits. Each stands alone and none is a macro, so a program may take any of the names for itself. */
#pragma once

enum { NAME_MAX = 255 };
enum { PATH_MAX = 4096 };
enum { LINE_MAX = 2048 };
enum { SSIZE_MAX = 2147483647 };
