/* Reading numbers for the languages that use texts. Both functions skip white space first, and set the status. */
#pragma once
#include "../number/reader.h"

/* With `is_whole`, nothing but white space may follow the number. */
int64_t __text_scan_integer(Reader *reader, bool is_whole);
double __text_scan_real(Reader *reader, bool is_whole);
