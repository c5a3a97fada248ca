/* Writing bytes, strings and blocks to a file. */
#include <string.h>
#include "file.h"

static int put_slowly(Byte byte, FILE *file) {
  return __file_write(file, &byte, 1) ? byte : EOF;
}

static inline int put_byte(Byte byte, FILE *file) {
  return file->write_cursor != file->write_limit ? *file->write_cursor++ = byte : put_slowly(byte, file);
}

int fputc(int character, FILE *file) {
  REQUIRE_FILE(file);
  return put_byte(character, file);
}

int putc(int character, FILE *file) {
  REQUIRE_FILE(file);
  return put_byte(character, file);
}

int fputs(const char *string, FILE *file) {
  REQUIRE(string);
  REQUIRE_FILE(file);
  return __file_write(file, string, strlen(string)) ? 1 : EOF;
}

size_t fwrite(const void *source, size_t size, size_t count, FILE *file) {
  REQUIRE_FILE(file);
  if (size * count == 0) return 0;
  REQUIRE(source);
  return __file_write(file, source, size * count) ? count : 0;
}

void perror(const char *context) {
  const char *reason = strerror(errno);
  if (context && *context) {
    fputs(context, stderr);
    fputs(": ", stderr);
  }
  fputs(reason, stderr);
  fputs("\n", stderr);
}
