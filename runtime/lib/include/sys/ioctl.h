#pragma once

#define FIONREAD 0x541B

extern int ioctl(int descriptor, unsigned long request, ...);
