/* Who and what the one process is. WASI does not say, so these are the values of an ordinary user's. */
#include "../stdio/descriptor.h"

#define ORDINARY_USER 1000
#define LEAST_PROCESS 2
#define PAGE_SIZE 4096
#define TICKS_PER_SECOND 100

/* Drawn by chance, since programs use it to seed `rand` and to name their files. */
pid_t getpid(void) {
  static pid_t process;
  uint16_t chance = 0;
  if (process == 0) __random_get(&chance, sizeof chance), process = LEAST_PROCESS + chance;
  return process;
}

pid_t getppid(void) {
  return LEAST_PROCESS - 1;
}

uid_t getuid(void) {
  return ORDINARY_USER;
}

uid_t geteuid(void) {
  return ORDINARY_USER;
}

gid_t getgid(void) {
  return ORDINARY_USER;
}

gid_t getegid(void) {
  return ORDINARY_USER;
}

int getpagesize(void) {
  return PAGE_SIZE;
}

long sysconf(int name) {
  switch (name) {
    case _SC_CLK_TCK: return TICKS_PER_SECOND;
    case _SC_OPEN_MAX: return MOST_DESCRIPTORS;
    case _SC_PAGESIZE: return PAGE_SIZE;
    case _SC_NPROCESSORS_CONF:
    case _SC_NPROCESSORS_ONLN: return 1;
    default: return failure(EINVAL);
  }
}
