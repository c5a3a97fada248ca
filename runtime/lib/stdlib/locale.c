/* Locales: "C", and under `--windows` that of Brazil, by the names that Windows and Linux give it. */
#include <limits.h>
#include <locale.h>
#include <string.h>
#include "../internal.h"

#define BRAZIL "Portuguese_Brazil.1252"
#define EVERY_CATEGORY ((1 << LC_ALL) - 1)
#define UNKNOWN (-1)

/* A set of categories has a bit for each. */
static int brazilian_categories;

static inline bool is_brazilian(int category) {
  return __is_windows() && (brazilian_categories >> category & 1);
}

inline int __decimal_point(void) {
  return is_brazilian(LC_NUMERIC) ? ',' : '.';
}

/* A name is a language, then a country and a code page. With no language it means the user's own locale. */
static bool names_brazil(const char *name) {
  static const char *const LANGUAGES[] = {"", "pt", "ptb", "ptg", "portuguese"};
  size_t length = strcspn(name, "_-.");
  for (size_t choice = 0; choice < sizeof LANGUAGES / sizeof *LANGUAGES; choice++) {
    if (strlen(LANGUAGES[choice]) == length && strncasecmp(name, LANGUAGES[choice], length) == 0) return true;
  }
  return false;
}

/* Categories that differ have the name "LC_CTYPE=C;LC_NUMERIC=Portuguese_Brazil.1252;...". */
static char *mixed_name(int categories) {
  static const char *const LABELS[LC_ALL] = {
      "LC_CTYPE=", ";LC_NUMERIC=", ";LC_TIME=", ";LC_COLLATE=", ";LC_MONETARY=", ";LC_MESSAGES=",
  };
  static char name[LC_ALL * sizeof ";LC_MONETARY=" BRAZIL];
  char *end = name;
  for (int category = 0; category < LC_ALL; category++) {
    end = stpcpy(stpcpy(end, LABELS[category]), categories >> category & 1 ? BRAZIL : "C");
  }
  return name;
}

/* The categories that are Brazilian in the locale of that name. */
static int categories_of(const char *name) {
  if (strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0) return 0;
  if (!__is_windows()) return *name ? UNKNOWN : 0;
  if (names_brazil(name)) return EVERY_CATEGORY;
  if (strncmp(name, "LC_", strlen("LC_")) != 0) return UNKNOWN;
  int categories = 0, category = 0;
  for (; category < LC_ALL && (name = strchr(name, '=')); category++) categories |= names_brazil(++name) << category;
  return category == LC_ALL ? categories : UNKNOWN;
}

char *setlocale(int category, const char *name) {
  int named = name ? categories_of(name) : brazilian_categories;
  if (named == UNKNOWN || category < LC_CTYPE || category > LC_ALL) return NULL;
  if (!__is_windows()) return "C";
  int chosen = category == LC_ALL ? EVERY_CATEGORY : 1 << category;
  brazilian_categories = (brazilian_categories & ~chosen) | (named & chosen);
  if ((named & chosen) == 0) return "C";
  return (named & chosen) == chosen ? BRAZIL : mixed_name(named);
}

struct lconv *localeconv(void) {
  static const struct lconv PLAIN = {
      ".", "", "", "", "", "", "", "", "", "",
      CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX,
      CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX, CHAR_MAX,
  };
  static const struct lconv BRAZILIAN = {
      ",", ".", "\3", "BRL", "R$", ",", ".", "\3", "", "-", 2, 2, 1, 1, 1, 1, 3, 3, 1, 1, 1, 1, 3, 3,
  };
  static struct lconv conventions;
  const struct lconv *numeric = is_brazilian(LC_NUMERIC) ? &BRAZILIAN : &PLAIN;
  conventions = is_brazilian(LC_MONETARY) ? BRAZILIAN : PLAIN;
  conventions.decimal_point = numeric->decimal_point;
  conventions.thousands_sep = numeric->thousands_sep;
  conventions.grouping = numeric->grouping;
  return &conventions;
}
