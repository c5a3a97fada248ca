#pragma once
#include <_clocks.h>
#include <sys/types.h>

#define CLOCKS_PER_SEC 1000000L

struct tm {
  int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst;
};

struct timespec {
  time_t tv_sec;
  long tv_nsec;
};

clock_t clock(void);
time_t time(time_t *target);
extern int timespec_get(struct timespec *now, int base);
extern int clock_gettime(clockid_t kind, struct timespec *now);
extern int clock_getres(clockid_t kind, struct timespec *resolution);
extern int nanosleep(const struct timespec *span, struct timespec *left);

time_t mktime(struct tm *date);
extern time_t timegm(struct tm *date);
double difftime(time_t later, time_t earlier);
struct tm *gmtime(const time_t *moment);
struct tm *localtime(const time_t *moment);
extern struct tm *gmtime_r(const time_t *moment, struct tm *date);
extern struct tm *localtime_r(const time_t *moment, struct tm *date);
extern void tzset(void);
char *asctime(const struct tm *date);
char *ctime(const time_t *moment);
extern char *asctime_r(const struct tm *date, char *line);
extern char *ctime_r(const time_t *moment, char *line);
size_t strftime(char *target, size_t capacity, const char *format, const struct tm *date);
