/* Flushing and buffering, which programs also use to be rid of what is left of a typed line. */
#include <stdio_ext.h>
#include "file.h"
#include "terminal.h"

/* A terminal hands over one line at a time. Other input is read on to where the line ends, as if it had been typed. */
static void drop_typed_line(void) {
  Reader *reader = &stdin->reader;
  if (is_keyboard(stdin->descriptor)) {
    reader->cursor = reader->limit;
  } else if (__is_windows() && is_inside_line(stdin)) {
    bool had_ended = stdin->has_ended;
    while (peek_byte(reader) != NO_BYTE && *reader->cursor++ != '\n') {}
    stdin->has_ended = had_ended;
  }
}

inline int fflush(FILE *file) {
  if (file == stdin && !file->is_writable) {
    drop_typed_line();
    return 0;
  }
  if (file) return __file_flush(file) ? 0 : EOF;
  __output_flush();
  return __run_file_flusher() ? 0 : EOF;
}

/* Every file keeps its own buffer, and one that is buffered by lines holds back only a line that has not ended. */
int setvbuf(FILE *file, char *buffer, int mode, size_t size) {
  REQUIRE_FILE(file);
  if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF) return EOF;
  if (fflush(file) != 0) return EOF;
  file->is_unbuffered = mode != _IOFBF || file->descriptor == STANDARD_ERROR;
  file->holds_open_line = mode == _IOLBF;
  if (file == stdout) __route_output_through_file();
  return 0;
}

void setbuf(FILE *file, char *buffer) {
  REQUIRE_FILE(file);
  setvbuf(file, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

void setlinebuf(FILE *file) {
  REQUIRE_FILE(file);
  setvbuf(file, NULL, _IOLBF, 0);
}

void __fpurge(FILE *file) {
  REQUIRE_FILE(file);
  file->reader.cursor = file->reader.limit;
  file->write_cursor = file->write_limit = NULL;
}

void fpurge(FILE *file) {
  __fpurge(file);
}
