/* Clocks, and waiting. */
#include "clocks.h"
#include <sys/resource.h>
#include <unistd.h>

#define MICROSECONDS_PER_SECOND 1000000L

static uint64_t start_nanoseconds;

/* A monotonic clock may count from any moment. */
void __start___process_time(void) {
  __clock_time_get(CLOCK_MONOTONIC, 1, &start_nanoseconds);
}

/* Some hosts have no clock of the process's own time, and there it is the time since the start. */
int64_t __process_time(void) {
  uint64_t nanoseconds;
  if (__clock_time_get(CLOCK_PROCESS_CPUTIME_ID, 1, &nanoseconds) == 0) return nanoseconds;
  return __succeeded(__clock_time_get(CLOCK_MONOTONIC, 1, &nanoseconds)) ? nanoseconds - start_nanoseconds : -1;
}

/* Gives -1 after an error. */
static int64_t read_clock(int clock) {
  uint64_t nanoseconds;
  return __succeeded(__clock_time_get(clock, 1, &nanoseconds)) ? nanoseconds : -1;
}

clock_t clock(void) {
  int64_t nanoseconds = __process_time();
  return nanoseconds < 0 ? -1 : nanoseconds / (NANOSECONDS_PER_SECOND / CLOCKS_PER_SEC);
}

time_t time(time_t *target) {
  int64_t nanoseconds = read_clock(CLOCK_REALTIME);
  time_t now = nanoseconds < 0 ? -1 : nanoseconds / NANOSECONDS_PER_SECOND;
  if (target) *target = now;
  return now;
}

static bool is_clock(clockid_t clock) {
  return (unsigned)clock <= CLOCK_MONOTONIC_RAW;
}

int clock_gettime(clockid_t clock, struct timespec *now) {
  REQUIRE(now);
  if (!is_clock(clock)) return failure(EINVAL);
  bool is_own = clock == CLOCK_PROCESS_CPUTIME_ID || clock == CLOCK_THREAD_CPUTIME_ID;
  int64_t nanoseconds = is_own ? __process_time() : read_clock(MINIMUM(clock, CLOCK_MONOTONIC));
  if (nanoseconds < 0) return -1;
  *now = moment_of(nanoseconds);
  return 0;
}

int clock_getres(clockid_t clock, struct timespec *resolution) {
  uint64_t nanoseconds;
  if (!is_clock(clock)) return failure(EINVAL);
  if (!__succeeded(__clock_res_get(MINIMUM(clock, CLOCK_MONOTONIC), &nanoseconds))) return -1;
  if (resolution) *resolution = moment_of(nanoseconds);
  return 0;
}

int timespec_get(struct timespec *now, int base) {
  REQUIRE(now);
  return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, now) == 0 ? base : 0;
}

static struct timeval span_of(int64_t microseconds) {
  int64_t rest = (microseconds % MICROSECONDS_PER_SECOND + MICROSECONDS_PER_SECOND) % MICROSECONDS_PER_SECOND;
  return (struct timeval){(microseconds - rest) / MICROSECONDS_PER_SECOND, rest};
}

static int64_t microseconds_in(const struct timeval *span) {
  return span->tv_sec * MICROSECONDS_PER_SECOND + span->tv_usec;
}

int gettimeofday(struct timeval *now, void *zone) {
  int64_t nanoseconds = read_clock(CLOCK_REALTIME);
  if (nanoseconds < 0) return -1;
  if (now) *now = span_of(nanoseconds / NANOSECONDS_PER_MICROSECOND);
  if (zone) *(struct timezone *)zone = (struct timezone){0, 0};
  return 0;
}

int getrusage(int whose, struct rusage *usage) {
  REQUIRE(usage);
  int64_t nanoseconds = whose == RUSAGE_SELF ? __process_time() : failure(EINVAL);
  if (nanoseconds < 0) return -1;
  *usage = (struct rusage){.ru_utime = span_of(nanoseconds / NANOSECONDS_PER_MICROSECOND)};
  return 0;
}

void timeradd(const struct timeval *left, const struct timeval *right, struct timeval *sum) {
  REQUIRE(left && right && sum);
  *sum = span_of(microseconds_in(left) + microseconds_in(right));
}

void timersub(const struct timeval *left, const struct timeval *right, struct timeval *difference) {
  REQUIRE(left && right && difference);
  *difference = span_of(microseconds_in(left) - microseconds_in(right));
}

void __sleep_nanoseconds(uint64_t nanoseconds) {
  __output_flush();
  Subscription wanted = wait_of(nanoseconds);
  Event event;
  size_t count;
  __poll_oneoff(&wanted, &event, 1, &count);
}

/* Nothing interrupts a sleep, so none of it ever remains. */
int nanosleep(const struct timespec *span, struct timespec *remainder) {
  REQUIRE(span);
  if (span->tv_sec < 0 || span->tv_nsec < 0 || span->tv_nsec >= NANOSECONDS_PER_SECOND) return failure(EINVAL);
  __sleep_nanoseconds(MINIMUM(span->tv_sec, UINT32_MAX) * NANOSECONDS_PER_SECOND + span->tv_nsec);
  return 0;
}

unsigned sleep(unsigned seconds) {
  __sleep_nanoseconds(seconds * NANOSECONDS_PER_SECOND);
  return 0;
}

int usleep(useconds_t microseconds) {
  __sleep_nanoseconds(microseconds * NANOSECONDS_PER_MICROSECOND);
  return 0;
}
