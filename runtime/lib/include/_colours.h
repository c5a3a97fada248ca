/* Programs often have these names, as enumerators or as macros, so each stands alone and none is a macro. */
#pragma once

enum { BLACK = 0 };
enum { BLUE = 1 };
enum { GREEN = 2 };
enum { CYAN = 3 };
enum { RED = 4 };
enum { MAGENTA = 5 };
enum { BROWN = 6 };
enum { LIGHTGRAY = 7 };
enum { DARKGRAY = 8 };
enum { LIGHTBLUE = 9 };
enum { LIGHTGREEN = 10 };
enum { LIGHTCYAN = 11 };
enum { LIGHTRED = 12 };
enum { LIGHTMAGENTA = 13 };
enum { YELLOW = 14 };
enum { WHITE = 15 };
