/* The program's start, its end, and its (empty) environment. */
#include <setjmp.h>
#include <stdlib.h>
#include "../stdio/file.h"

#define MOST_HANDLERS 128

void __exit(int status);

int __argument_count(void) {
  size_t count, size;
  return __args_sizes_get(&count, &size) == 0 ? count : 0;
}

/* The pointers, a null one, then the strings. */
char **__argument_vector(void) {
  static char *no_arguments[1];
  size_t count, size;
  if (__args_sizes_get(&count, &size) != 0) return no_arguments;
  char **arguments = malloc((count + 1) * sizeof(char *) + size);
  if (!arguments) {
    __builtin_fail("OUT_OF_MEMORY", "out of memory for the program's arguments",
                   "memória esgotada para os argumentos do programa");
  }
  __args_get(arguments, (char *)(arguments + count + 1));
  arguments[count] = NULL;
  return arguments;
}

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

void abort(void) {
  __builtin_fail("ABORT", "the program called `abort`", "o programa chamou `abort`");
}

void longjmp(jmp_buf environment, int value) {
  REQUIRE(environment);
  __builtin_longjmp(environment, value);
}

char *getenv(const char *name) {
  REQUIRE(name);
  return NULL;
}

/* There is no command processor. */
int system(const char *command) {
  if (!command) return 0;
  __set_error(ENOSYS);
  return -1;
}
