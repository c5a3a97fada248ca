/* Signals. Nothing outside the program sends one: they come only from `raise` and `abort`. */
#include <signal.h>
#include <stdlib.h>
#include "../internal.h"

/* A shell shows the end of a process by a signal as this plus the signal's number. */
#define SIGNALLED_STATUS 128

typedef struct {
  sighandler_t handler;
  /* A signal that is raised while its handler runs waits for the handler to return. */
  bool is_blocked, is_pending;
} Disposition;

static Disposition dispositions[NSIG];

static bool is_signal(int number) {
  return number > 0 && number < NSIG;
}

sighandler_t signal(int number, sighandler_t handler) {
  if (!is_signal(number) || number == SIGKILL || number == SIGSTOP || handler == SIG_ERR) {
    __set_error(EINVAL);
    return SIG_ERR;
  }
  sighandler_t earlier = dispositions[number].handler;
  dispositions[number].handler = handler;
  return earlier;
}

static bool has_handler(int number) {
  return dispositions[number].handler != SIG_DFL && dispositions[number].handler != SIG_IGN;
}

static void fail_by_abort(void) {
  __builtin_fail("ABORT", "the program called `abort`", "o programa chamou `abort`");
}

/* The signals from SIGCHLD to SIGURG are ignored or would stop the process, which nothing could start again. */
static void act_by_default(int number) {
  if (number == SIGABRT) fail_by_abort();
  bool is_harmless = (number >= SIGCHLD && number <= SIGURG) || number == SIGWINCH;
  if (!is_harmless) _Exit(SIGNALLED_STATUS + number);
}

int raise(int number) {
  if (number == 0) return 0;
  if (!is_signal(number)) {
    __set_error(EINVAL);
    return -1;
  }
  Disposition *disposition = &dispositions[number];
  disposition->is_pending = true;
  while (disposition->is_pending && !disposition->is_blocked) {
    disposition->is_pending = false;
    disposition->is_blocked = true;
    if (has_handler(number)) disposition->handler(number);
    else if (disposition->handler == SIG_DFL) act_by_default(number);
    disposition->is_blocked = false;
  }
  return 0;
}

/* Only a handler that does not return can keep the program from failing. */
void abort(void) {
  if (has_handler(SIGABRT)) dispositions[SIGABRT].handler(SIGABRT);
  fail_by_abort();
}
