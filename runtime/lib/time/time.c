/* The calendar. Local time is UTC. */
#include <time.h>
#include "../internal.h"

#define SECONDS_PER_DAY 86400
#define DAYS_PER_400_YEARS 146097
#define BASE_YEAR 1900
#define EPOCH_YEAR 1970
/* 1 January 1970 was a Thursday. */
#define EPOCH_WEEKDAY 4

double difftime(time_t later, time_t earlier) {
  return (double)later - (double)earlier;
}

/* Division that rounds down, and its remainder. */
static long floor_quotient(long dividend, long divisor) {
  return dividend / divisor - (dividend % divisor < 0);
}

static long floor_remainder(long dividend, long divisor) {
  return dividend - floor_quotient(dividend, divisor) * divisor;
}

static long leap_years_before(long year) {
  return floor_quotient(year - 1, 4) - floor_quotient(year - 1, 100) + floor_quotient(year - 1, 400);
}

/* Days from the epoch to the first of that month, which counts from 0. */
static long first_day_of(long year, int month) {
  static const short DAYS_BEFORE[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};
  long leap_days = leap_years_before(month > 1 ? year + 1 : year) - leap_years_before(EPOCH_YEAR);
  return 365 * (year - EPOCH_YEAR) + leap_days + DAYS_BEFORE[month];
}

/* Gives false if the year does not fit. */
static bool break_down(time_t moment, struct tm *date) {
  long day = floor_quotient(moment, SECONDS_PER_DAY);
  int second = floor_remainder(moment, SECONDS_PER_DAY), month = 11;
  long year = EPOCH_YEAR + floor_quotient(day * 400, DAYS_PER_400_YEARS) + 1;
  while (first_day_of(year, 0) > day) year--;
  while (first_day_of(year, month) > day) month--;
  if (year - BASE_YEAR != (int)(year - BASE_YEAR)) {
    __set_error(EOVERFLOW);
    return false;
  }
  *date = (struct tm){
      .tm_sec = second % 60,
      .tm_min = second / 60 % 60,
      .tm_hour = second / 3600,
      .tm_mday = day - first_day_of(year, month) + 1,
      .tm_mon = month,
      .tm_year = year - BASE_YEAR,
      .tm_wday = floor_remainder(day + EPOCH_WEEKDAY, 7),
      .tm_yday = day - first_day_of(year, 0),
  };
  return true;
}

struct tm *gmtime(const time_t *moment) {
  static struct tm date;
  REQUIRE(moment);
  return break_down(*moment, &date) ? &date : NULL;
}

struct tm *localtime(const time_t *moment) {
  REQUIRE(moment);
  return gmtime(moment);
}

struct tm *gmtime_r(const time_t *moment, struct tm *date) {
  REQUIRE(moment && date);
  return break_down(*moment, date) ? date : NULL;
}

struct tm *localtime_r(const time_t *moment, struct tm *date) {
  REQUIRE(moment && date);
  return gmtime_r(moment, date);
}

/* There is one zone, so there is nothing to set. */
void tzset(void) {}

time_t mktime(struct tm *date) {
  REQUIRE(date);
  long year = BASE_YEAR + (long)date->tm_year + floor_quotient(date->tm_mon, 12);
  long day = first_day_of(year, floor_remainder(date->tm_mon, 12)) + date->tm_mday - 1;
  time_t moment = day * SECONDS_PER_DAY + date->tm_hour * 3600L + date->tm_min * 60L + date->tm_sec;
  return break_down(moment, date) ? moment : -1;
}

time_t timegm(struct tm *date) {
  REQUIRE(date);
  return mktime(date);
}

char *ctime(const time_t *moment) {
  REQUIRE(moment);
  struct tm date;
  return break_down(*moment, &date) ? asctime(&date) : NULL;
}

char *ctime_r(const time_t *moment, char *line) {
  REQUIRE(moment && line);
  struct tm date;
  return break_down(*moment, &date) ? asctime_r(&date, line) : NULL;
}
