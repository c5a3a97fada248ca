#pragma once
#include <stdio.h>

extern void __fpurge(FILE *);
extern void fpurge(FILE *file);
