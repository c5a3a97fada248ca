#pragma once

typedef int jmp_buf[2];

#define setjmp(environment) __builtin_setjmp(environment)
void longjmp(jmp_buf environment, int value);
