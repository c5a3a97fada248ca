/* A terminal as POSIX has it: its modes, and waiting for it. Programs make their own `getch` and `kbhit` of these. */
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/select.h>
#include <termios.h>
#include "../stdio/terminal.h"
#include "../time/clocks.h"

#define NANOSECONDS_PER_TENTH (NANOSECONDS_PER_SECOND / 10)

static struct termios settings = {
    .c_iflag = ICRNL | IXON,
    .c_oflag = OPOST | ONLCR,
    .c_cflag = CS8,
    .c_lflag = ISIG | ICANON | ECHO | ECHOE | ECHOK | IEXTEN,
    .c_cc = {[VMIN] = 1},
};

int isatty(int descriptor) {
  if (__is_terminal(descriptor)) return true;
  __set_error(host_of(descriptor) == CLOSED ? EBADF : ENOTTY);
  return false;
}

int tcgetattr(int descriptor, struct termios *target) {
  REQUIRE(target);
  if (!isatty(descriptor)) return -1;
  *target = settings;
  return 0;
}

/* The changes that cannot be made are left out, as POSIX allows, and `tcgetattr` shows which were. */
int tcsetattr(int descriptor, int moment, const struct termios *wanted) {
  REQUIRE(wanted);
  if (!isatty(descriptor)) return -1;
  if (moment == TCSAFLUSH) tcflush(descriptor, TCIFLUSH);
  settings.c_iflag ^= (settings.c_iflag ^ wanted->c_iflag) & ICRNL;
  settings.c_lflag ^= (settings.c_lflag ^ wanted->c_lflag) & (ICANON | ECHO);
  settings.c_cc[VMIN] = MINIMUM(wanted->c_cc[VMIN], 1);
  settings.c_cc[VTIME] = wanted->c_cc[VTIME];
  if (!is_keyboard(STANDARD_INPUT)) return 0;
  __set_keyboard_mode((KeyboardMode){
      .gives_lines = settings.c_lflag & ICANON,
      .echoes = settings.c_lflag & ECHO,
      .turns_return_to_newline = settings.c_iflag & ICRNL,
      .patience = settings.c_cc[VMIN] > 0 ? FOREVER : settings.c_cc[VTIME] * NANOSECONDS_PER_TENTH,
  });
  return 0;
}

int tcflush(int descriptor, int queues) {
  if (!isatty(descriptor)) return -1;
  if (queues == TCOFLUSH || !is_keyboard(STANDARD_INPUT)) return 0;
  for (Byte key; __await_keyboard(0) && __read_host(STANDARD_INPUT, &key, 1) == 1;) {}
  return 0;
}

/* Of a terminal it is known only whether there is something to read. */
static int count_readable(int descriptor, int *count) {
  REQUIRE(count);
  struct stat status;
  if (fstat(descriptor, &status) != 0) return -1;
  if (is_keyboard(descriptor)) *count = __await_keyboard(0);
  else if (S_ISREG(status.st_mode)) *count = status.st_size - lseek(descriptor, 0, SEEK_CUR);
  else return failure(ENOTTY);
  return 0;
}

int ioctl(int descriptor, unsigned long request, ...) {
  va_list list;
  va_start(list, request);
  if (request == FIONREAD) return count_readable(descriptor, va_arg(list, int *));
  return failure(host_of(descriptor) == CLOSED ? EBADF : ENOTTY);
}

static bool holds(const fd_set *set, int descriptor) {
  return set && FD_ISSET(descriptor, set);
}

/* Everything but a keyboard is always ready, and nothing has an exception. */
int select(int limit, fd_set *readable, fd_set *writable, fd_set *exceptional, struct timeval *timeout) {
  if (limit < 0 || (timeout && (timeout->tv_sec < 0 || timeout->tv_usec < 0))) return failure(EINVAL);
  limit = MINIMUM(limit, FD_SETSIZE);
  int ready = 0, keyboards = 0;
  for (int descriptor = 0; descriptor < limit; descriptor++) {
    int sets = holds(readable, descriptor) + holds(writable, descriptor);
    if (sets > 0 && host_of(descriptor) == CLOSED) return failure(EBADF);
    bool may_wait = holds(readable, descriptor) && is_keyboard(descriptor);
    keyboards += may_wait;
    ready += sets - may_wait;
  }
  if (exceptional) FD_ZERO(exceptional);
  int64_t patience = ready > 0 ? 0 : timeout ? nanoseconds_in(timeout) : FOREVER;
  if (keyboards > 0 && __await_keyboard(patience)) return ready + keyboards;
  if (keyboards == 0 && patience != 0) __sleep_nanoseconds(patience);
  for (int descriptor = 0; descriptor < limit; descriptor++) {
    if (holds(readable, descriptor) && is_keyboard(descriptor)) FD_CLR(descriptor, readable);
  }
  return ready;
}
