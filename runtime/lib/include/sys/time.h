#pragma once
#include <time.h>

struct timezone {
  int tz_minuteswest, tz_dsttime;
};

extern int gettimeofday(struct timeval *now, void *zone);
extern int utimes(const char *path, const struct timeval *times);
extern void timeradd(const struct timeval *left, const struct timeval *right, struct timeval *sum);
extern void timersub(const struct timeval *left, const struct timeval *right, struct timeval *difference);

#include <sys/select.h>
