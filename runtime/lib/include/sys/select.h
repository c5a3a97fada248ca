#pragma once
#include <sys/time.h>

#define FD_SETSIZE 1024

typedef struct { unsigned __bits[FD_SETSIZE / 32]; } fd_set;

#define FD_ZERO(set) ((void)(*(set) = (fd_set){{0}}))
#define FD_SET(descriptor, set) ((void)((set)->__bits[(descriptor) / 32] |= 1U << (descriptor) % 32))
#define FD_CLR(descriptor, set) ((void)((set)->__bits[(descriptor) / 32] &= ~(1U << (descriptor) % 32)))
#define FD_ISSET(descriptor, set) (((set)->__bits[(descriptor) / 32] >> (descriptor) % 32 & 1) != 0)

extern int select(int limit, fd_set *readable, fd_set *writable, fd_set *exceptional, struct timeval *timeout);
