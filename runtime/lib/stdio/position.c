/* Positions in files. */
#include "file.h"

int fseek(FILE *file, long offset, int origin) {
  REQUIRE_FILE(file);
  if (!__file_flush(file)) return -1;
  if (origin == SEEK_CUR) offset -= unread_size(file);
  int64_t position;
  if (!__succeeded(__fd_seek(host_of(file->descriptor), offset, origin, &position))) return -1;
  file->reader.cursor = file->reader.limit = NULL;
  file->has_ended = file->was_inside_line = false;
  return 0;
}

long ftell(FILE *file) {
  REQUIRE_FILE(file);
  int origin = file->appends && unwritten_size(file) > 0 ? SEEK_END : SEEK_CUR;
  int64_t position;
  if (!__succeeded(__fd_seek(host_of(file->descriptor), 0, origin, &position))) return -1;
  return position + unwritten_size(file) - unread_size(file);
}

int fseeko(FILE *file, off_t offset, int origin) {
  REQUIRE_FILE(file);
  return fseek(file, offset, origin);
}

off_t ftello(FILE *file) {
  REQUIRE_FILE(file);
  return ftell(file);
}

void rewind(FILE *file) {
  REQUIRE_FILE(file);
  fseek(file, 0, SEEK_SET);
  clearerr(file);
}

int fgetpos(FILE *file, fpos_t *position) {
  REQUIRE_FILE(file);
  REQUIRE(position);
  *position = ftell(file);
  return *position < 0 ? -1 : 0;
}

int fsetpos(FILE *file, const fpos_t *position) {
  REQUIRE_FILE(file);
  REQUIRE(position);
  return fseek(file, *position, SEEK_SET);
}
