/* Standard output is the runtime's buffer, so a program that only prints links nothing about files. */
#pragma once
#include "../format/format.h"

bool __write_output(const char *bytes, size_t size);

/* From now on, standard output is given to `drain`. For `freopen` and `setvbuf`. */
void __divert_output(Drain *drain);
