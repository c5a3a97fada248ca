/* The program's end. */
#include <setjmp.h>
#include <stdlib.h>
#include "../stdio/file.h"

#define MOST_HANDLERS 128

void __exit(int status);

static void (*handlers[MOST_HANDLERS])(void);
static int handler_count;

int atexit(void (*handler)(void)) {
  REQUIRE(handler);
  if (handler_count == MOST_HANDLERS) return -1;
  handlers[handler_count++] = handler;
  return 0;
}

void exit(int status) {
  while (handler_count > 0) handlers[--handler_count]();
  _Exit(status);
}

/* C lets it lose buffered output, but nothing is gained by that. */
void _Exit(int status) {
  __flush_files();
  __exit(status);
  __builtin_unreachable();
}

void longjmp(jmp_buf environment, int value) {
  REQUIRE(environment);
  __builtin_longjmp(environment, value);
}

/* There is no command processor. */
int system(const char *command) {
  if (!command) return 0;
  __set_error(ENOSYS);
  return -1;
}
