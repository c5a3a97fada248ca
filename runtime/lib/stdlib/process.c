/* The program's end. */
#include <setjmp.h>
#include <stdlib.h>
#include "../stdio/file.h"

#define MOST_HANDLERS 128

typedef struct {
  void (*handlers[MOST_HANDLERS])(void);
  int count;
} Handlers;

static Handlers at_exit, at_quick;

static inline int add_handler(Handlers *list, void (*handler)(void)) {
  if (list->count == MOST_HANDLERS) return -1;
  list->handlers[list->count++] = handler;
  return 0;
}

static inline void run_handlers(Handlers *list) {
  while (list->count > 0) list->handlers[--list->count]();
}

int atexit(void (*handler)(void)) {
  REQUIRE(handler);
  return add_handler(&at_exit, handler);
}

int at_quick_exit(void (*handler)(void)) {
  REQUIRE(handler);
  return add_handler(&at_quick, handler);
}

void exit(int status) {
  run_handlers(&at_exit);
  _Exit(status);
}

void quick_exit(int status) {
  run_handlers(&at_quick);
  _Exit(status);
}

void _exit(int status) {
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
