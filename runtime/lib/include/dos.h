#pragma once
#include <unistd.h>

extern void delay(unsigned milliseconds);
