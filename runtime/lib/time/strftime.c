/* Dates as strings. */
#include <time.h>
#include "../format/format.h"

#define BASE_YEAR 1900L
#define ABBREVIATED 3
/* The room that `asctime_r` is given. */
#define DATE_LINE_SIZE 26

static const char *const WEEKDAYS[] = {"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"};
static const char *const MONTHS[] = {"January", "February", "March",     "April",   "May",      "June",
                                     "July",    "August",   "September", "October", "November", "December"};

static void print_name(const char *const *names, unsigned count, unsigned index, int precision) {
  __print_string(index < count ? names[index] : "?", 0, 0, precision);
}

static void print_number(long value, int digits) {
  __print_signed(value, sizeof value, FLAG_ZERO, digits, NO_PRECISION);
}

/* What a conversion is short for, or null. */
static const char *expansion_of(int letter) {
  switch (letter) {
    case 'c': return "%a %b %e %H:%M:%S %Y";
    case 'D':
    case 'x': return "%m/%d/%y";
    case 'F': return "%Y-%m-%d";
    case 'h': return "%b";
    case 'n': return "\n";
    case 'r': return "%I:%M:%S %p";
    case 'R': return "%H:%M";
    case 't': return "\t";
    case 'T':
    case 'X': return "%H:%M:%S";
    case 'z': return "+0000";
    case 'Z': return "UTC";
    default: return NULL;
  }
}

/* ISO's week belongs to the year that has its Thursday. */
static struct tm thursday_of(const struct tm *date) {
  struct tm day = {.tm_year = date->tm_year, .tm_mday = 1 + date->tm_yday + 3 - (date->tm_wday + 6) % 7};
  mktime(&day);
  return day;
}

static void print_part(int letter, const struct tm *date) {
  int days_since_monday = (date->tm_wday + 6) % 7;
  long year = date->tm_year + BASE_YEAR;
  switch (letter) {
    case 'a': print_name(WEEKDAYS, 7, date->tm_wday, ABBREVIATED); break;
    case 'A': print_name(WEEKDAYS, 7, date->tm_wday, NO_PRECISION); break;
    case 'b': print_name(MONTHS, 12, date->tm_mon, ABBREVIATED); break;
    case 'B': print_name(MONTHS, 12, date->tm_mon, NO_PRECISION); break;
    case 'C': print_number(year / 100, 2); break;
    case 'd': print_number(date->tm_mday, 2); break;
    case 'e': __print_signed(date->tm_mday, sizeof(int), 0, 2, NO_PRECISION); break;
    case 'g': print_number(((thursday_of(date).tm_year + BASE_YEAR) % 100 + 100) % 100, 2); break;
    case 'G': print_number(thursday_of(date).tm_year + BASE_YEAR, 1); break;
    case 'H': print_number(date->tm_hour, 2); break;
    case 'I': print_number((date->tm_hour + 11) % 12 + 1, 2); break;
    case 'j': print_number(date->tm_yday + 1, 3); break;
    case 'm': print_number(date->tm_mon + 1, 2); break;
    case 'M': print_number(date->tm_min, 2); break;
    case 'p': __print_bytes(date->tm_hour < 12 ? "AM" : "PM", 2); break;
    case 's': print_number(mktime((struct tm[]){*date}), 1); break;
    case 'S': print_number(date->tm_sec, 2); break;
    case 'u': print_number(days_since_monday + 1, 1); break;
    case 'U': print_number((date->tm_yday + 7 - date->tm_wday) / 7, 2); break;
    case 'V': print_number(thursday_of(date).tm_yday / 7 + 1, 2); break;
    case 'w': print_number(date->tm_wday, 1); break;
    case 'W': print_number((date->tm_yday + 7 - days_since_monday) / 7, 2); break;
    case 'y': print_number((year % 100 + 100) % 100, 2); break;
    case 'Y': print_number(year, 1); break;
    default:
      if (letter != '%') __print_byte('%');
      __print_byte(letter);
  }
}

static void print_date(const char *format, const struct tm *date) {
  for (; *format; format++) {
    if (*format != '%' || format[1] == '\0') {
      __print_byte(*format);
      continue;
    }
    /* These ask for a locale's other forms, and there are none. */
    if ((format[1] == 'E' || format[1] == 'O') && format[2]) format++;
    if (expansion_of(*++format)) print_date(expansion_of(*format), date);
    else print_part(*format, date);
  }
}

size_t strftime(char *target, size_t capacity, const char *format, const struct tm *date) {
  REQUIRE(format && date);
  __print_to_memory(target, capacity);
  print_date(format, date);
  size_t length = __print_finish();
  return length < capacity ? length : 0;
}

char *asctime(const struct tm *date) {
  static char line[80];
  REQUIRE(date);
  strftime(line, sizeof line, "%c\n", date);
  return line;
}

char *asctime_r(const struct tm *date, char *line) {
  REQUIRE(date && line);
  if (strftime(line, DATE_LINE_SIZE, "%c\n", date) > 0) return line;
  __set_error(EOVERFLOW);
  return NULL;
}
