/* Opening and closing files. */
#include <stdlib.h>
#include <string.h>
#include "file.h"

static FILE *open_files;

static bool flush_open_files(void) {
  bool has_succeeded = true;
  for (FILE *file = open_files; file; file = file->next) has_succeeded &= __file_flush(file);
  return has_succeeded;
}

static bool is_standard(const FILE *file) {
  return file == stdin || file == stdout || file == stderr;
}

/* The flags of `open` for a mode, or -1. */
static int flags_of(const char *mode) {
  if (mode[0] != 'r' && mode[0] != 'w' && mode[0] != 'a') return failure(EINVAL);
  int access = strchr(mode, '+') ? O_RDWR : mode[0] == 'r' ? O_RDONLY : O_WRONLY;
  if (mode[0] == 'r') return access;
  return access | O_CREAT | (mode[0] == 'w' ? O_TRUNC : O_APPEND) | (strchr(mode, 'x') ? O_EXCL : 0);
}

/* Joins a closed file that has a buffer to a descriptor. */
static void attach(FILE *file, int descriptor, int flags) {
  bool is_readable = (flags & O_ACCMODE) != O_WRONLY, is_writable = (flags & O_ACCMODE) != O_RDONLY;
  bool appends = flags & O_APPEND;
  int64_t position;
  if (appends && !is_readable) __fd_seek(host_of(descriptor), 0, SEEK_END, &position);
  *file = (FILE){{NULL, NULL, __file_refill}, descriptor, is_readable, is_writable, file->buffer, .appends = appends};
  file->next = open_files;
  open_files = file;
  __set_file_flusher(flush_open_files);
}

static bool open_into(FILE *file, const char *path, const char *mode) {
  int flags = flags_of(mode), descriptor = flags < 0 ? -1 : __open_descriptor(path, flags);
  if (descriptor >= 0) attach(file, descriptor, flags);
  return descriptor >= 0;
}

static bool detach(FILE *file) {
  bool has_succeeded = __file_flush(file);
  if (file->descriptor != CLOSED) has_succeeded &= close(file->descriptor) == 0;
  if (open_files == file) open_files = file->next;
  for (FILE *other = open_files; other; other = other->next) {
    if (other->next == file) other->next = file->next;
  }
  *file = (FILE){{NULL, NULL, __file_refill}, CLOSED, .buffer = file->buffer};
  return has_succeeded;
}

static FILE *new_file(void) {
  FILE *file = malloc(sizeof(FILE) + PUSHBACK + BUFSIZ);
  if (file) file->buffer = (Byte *)(file + 1) + PUSHBACK;
  return file;
}

FILE *fopen(const char *path, const char *mode) {
  REQUIRE(path && mode);
  FILE *file = new_file();
  if (file && open_into(file, path, mode)) return file;
  free(file);
  return NULL;
}

FILE *fdopen(int descriptor, const char *mode) {
  REQUIRE(mode);
  int wanted = flags_of(mode), present = fcntl(descriptor, F_GETFL);
  if (wanted < 0 || present < 0) return NULL;
  if ((present & O_ACCMODE) != O_RDWR && (present ^ wanted) & O_ACCMODE) {
    __set_error(EINVAL);
    return NULL;
  }
  if (wanted & ~present & O_APPEND && fcntl(descriptor, F_SETFL, present | O_APPEND) != 0) return NULL;
  FILE *file = new_file();
  if (file) attach(file, descriptor, wanted | (present & O_APPEND));
  return file;
}

int fileno(FILE *file) {
  REQUIRE_FILE(file);
  return file->descriptor == CLOSED ? failure(EBADF) : file->descriptor;
}

/* With no path it asks only for another mode, and text and binary files are the same here. */
FILE *freopen(const char *path, const char *mode, FILE *file) {
  static Byte output_storage[2][PUSHBACK + BUFSIZ];
  REQUIRE(mode);
  REQUIRE_FILE(file);
  if (!path) return file;
  detach(file);
  if (!file->buffer) file->buffer = output_storage[file == stderr] + PUSHBACK;
  return open_into(file, path, mode) ? file : NULL;
}

int fclose(FILE *file) {
  REQUIRE_FILE(file);
  bool has_succeeded = detach(file);
  if (!is_standard(file)) free(file);
  return has_succeeded ? 0 : EOF;
}

/* The file loses its name at once, so it is gone however the program ends. */
FILE *tmpfile(void) {
  char name[L_tmpnam];
  FILE *file = tmpnam(name) ? fopen(name, "w+x") : NULL;
  if (file) remove(name);
  return file;
}
