#pragma once
#include <time.h>

struct timezone {
  int tz_minuteswest, tz_dsttime;
};

extern int gettimeofday(struct timeval *, void *);
extern int utimes(const char *, const struct timeval *);
extern void timeradd(const struct timeval *, const struct timeval *, struct timeval *);
extern void timersub(const struct timeval *, const struct timeval *, struct timeval *);

#include <sys/select.h>
