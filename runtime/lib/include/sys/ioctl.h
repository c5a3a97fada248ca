#pragma once

#define FIONREAD 0x541B

extern int ioctl(int, unsigned long, ...);
