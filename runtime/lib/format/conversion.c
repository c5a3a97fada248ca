/* The syntax of a conversion: %[flags][width][.precision][modifier]letter. */
#include "format.h"

static int flag_of(int character) {
  switch (character) {
    case '-': return FLAG_LEFT;
    case '+': return FLAG_PLUS;
    case ' ': return FLAG_SPACE;
    case '#': return FLAG_ALTERNATE;
    case '0': return FLAG_ZERO;
    default: return 0;
  }
}

int __parse_count(const char **format) {
  const char *cursor = *format;
  int64_t count = 0;
  for (; is_digit(*cursor); cursor++) count = MINIMUM(count * 10 + (*cursor - '0'), INT32_MAX);
  *format = cursor;
  return count;
}

static int parse_amount(const char **format) {
  if (**format != '*') return __parse_count(format);
  ++*format;
  return FROM_ARGUMENT;
}

int __parse_modifier(const char **format) {
  int modifier = **format;
  switch (modifier) {
    case 'h':
    case 'l':
      if (*++*format != modifier) return modifier;
      ++*format;
      return modifier == 'h' ? 'H' : 'l';
    case 'j':
    case 'z':
    case 't':
    case 'L':
      ++*format;
      return modifier;
    default:
      return 0;
  }
}

const char *__parse_conversion(const char *format, Conversion *conversion) {
  int flags = 0;
  /* An apostrophe asks for thousands to be grouped, which the "C" locale does not do. */
  for (; flag_of(*format) || *format == '\''; format++) flags |= flag_of(*format);
  conversion->width = parse_amount(&format);
  conversion->precision = NO_PRECISION;
  if (*format == '.') {
    format++;
    conversion->precision = parse_amount(&format);
  }
  conversion->modifier = __parse_modifier(&format);
  int letter = conversion->letter = *format;
  conversion->flags = letter >= 'A' && letter <= 'Z' ? flags | FLAG_UPPER : flags;
  return letter ? format + 1 : format;
}

int __integer_size(int modifier) {
  switch (modifier) {
    case 'H': return sizeof(char);
    case 'h': return sizeof(short);
    case 'l':
    case 'j':
    case 'L': return sizeof(long);
    default: return sizeof(int);
  }
}

void __store_integer(void *target, int modifier, uint64_t value) {
  switch (__integer_size(modifier)) {
    case sizeof(char): *(char *)target = value; break;
    case sizeof(short): *(short *)target = value; break;
    case sizeof(int): *(int *)target = value; break;
    default: *(long *)target = value; break;
  }
}
