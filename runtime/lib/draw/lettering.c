/* Turns any bytes into lines of characters that every viewer can take. */
#include "../text/text.h"
#include "picture.h"

#define LINE_SPACING 1.25

/* A byte that is not UTF-8 is read as Latin-1, which is what older editors on Windows write. */
static uint32_t next_code(const Byte **cursor, const Byte *end) {
  const Byte *start = *cursor;
  uint32_t code = __text_decode(cursor, end);
  if (code == REPLACEMENT_CHARACTER && (*cursor - start != 3 || start[0] != 0xef)) {
    *cursor = start + 1;
    code = *start;
  }
  if (code == '\t') return ' ';
  bool is_control = code < ' ' || (code >= 0x7f && code < 0xa0) || code == 0xfffe || code == 0xffff;
  return is_control ? REPLACEMENT_CHARACTER : code;
}

static void write_line(Point baseline, const Byte *cursor, const Byte *end, bool is_centred, const Pen *pen) {
  static Bytes codes;
  codes.size = 0;
  if (end > cursor && end[-1] == '\r') end--;
  while (cursor < end) *(uint32_t *)__extend_bytes(&codes, sizeof(uint32_t)) = next_code(&cursor, end);
  if (codes.size == 0 || pen->colour == DRAW_NONE) return;
  __picture.format->text(baseline, (const uint32_t *)codes.start, codes.size / sizeof(uint32_t), is_centred, pen);
}

void __draw_letters(double x, double y, const Byte *text, size_t size, bool is_centred) {
  const Pen *pen = __current_pen();
  Point baseline = __to_pixels(x, y);
  double spacing = LINE_SPACING * pen->text_size;
  baseline.y += BASELINE_DROP * pen->text_size;
  for (size_t position = 0; is_centred && position + 1 < size; position++) {
    if (text[position] == '\n') baseline.y -= spacing / 2;
  }
  __picture.has_marks = true;
  for (size_t start = 0, length; start < size; start += length + 1) {
    length = __find_byte(text + start, '\n', size - start);
    write_line(baseline, text + start, text + start + length, is_centred, pen);
    baseline.y += spacing;
  }
}

void draw_text(double x, double y, const char *text) {
  REQUIRE(text);
  __draw_letters(x, y, (const Byte *)text, strlen(text), false);
}

void draw_label(double x, double y, const char *text) {
  REQUIRE(text);
  __draw_letters(x, y, (const Byte *)text, strlen(text), true);
}

/* The same for the strings of Lingmas and LL, which may hold a zero. */

void __draw_text(double x, double y, const Text *text) {
  __draw_letters(x, y, __text_to_utf8(text), __text_utf8_size(text), false);
}

void __draw_label(double x, double y, const Text *text) {
  __draw_letters(x, y, __text_to_utf8(text), __text_utf8_size(text), true);
}
