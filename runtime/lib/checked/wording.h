/* Puts a report together, in the program's language. */
#pragma once
#include "checked.h"

/* In a format, `%s` takes a string and `%d` an integer of any type. */
void __report_add(const char *format, ...);
/* Starts the first line of a fatal error. */
void __report_begin(void);
/* Ends the program with what has been added. */
void __report_fail(void);
/* Prints what has been added, and goes on. */
void __report_print(void);
/* The text after this one in a note. */
const char *__report_next_text(const char *text);

#define SAY(english, portuguese, ...) __report_add(__is_portuguese() ? portuguese : english __VA_OPT__(, ) __VA_ARGS__)
#define CODE(code) __report_add(" [%s]\n", code)
#define HELP(english, portuguese, ...) SAY("  = help: " english "\n", "  = dica: " portuguese "\n" __VA_OPT__(, ) __VA_ARGS__)
#define NOTE(origin, english, portuguese, ...) \
  SAY("%s: note: " english "\n", "%s: nota: " portuguese "\n", place_of(origin) __VA_OPT__(, ) __VA_ARGS__)

static inline const char *place_of(const Origin *origin) {
  return __report_next_text(origin->texts);
}
