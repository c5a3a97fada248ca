/* Opening, closing and naming files. Paths are relative to the program's working folder. */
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

static int open_flags_of(const char *mode) {
  if (mode[0] == 'r') return 0;
  return OPEN_CREATE | (mode[0] == 'w' ? OPEN_TRUNCATE : 0) | (strchr(mode, 'x') ? OPEN_EXCLUSIVE : 0);
}

static bool is_offered(Location location) {
  return __succeeded(location.folder < 0 ? WASI_NO_ENTRY : 0);
}

/* Opens `path` into a closed file that has a buffer. */
static bool attach(FILE *file, const char *path, const char *mode) {
  if (mode[0] != 'r' && mode[0] != 'w' && mode[0] != 'a') {
    __set_error(EINVAL);
    return false;
  }
  bool updates = strchr(mode, '+'), appends = mode[0] == 'a';
  bool is_readable = updates || mode[0] == 'r', is_writable = updates || mode[0] != 'r';
  uint64_t rights = RIGHT_SEEK | RIGHT_TELL | (is_readable ? RIGHT_READ : 0) | (is_writable ? RIGHT_WRITE : 0);
  Location place = __locate(path);
  if (!is_offered(place)) return false;
  int descriptor;
  int error = __path_open(place.folder, FOLLOW_LINKS, place.path, strlen(place.path), open_flags_of(mode), rights, 0,
                          appends ? DESCRIPTOR_APPEND : 0, &descriptor);
  if (!__succeeded(error)) return false;

  int64_t position;
  if (appends && !updates) __fd_seek(descriptor, 0, SEEK_END, &position);
  *file = (FILE){{NULL, NULL, __file_refill}, descriptor, is_readable, is_writable, file->buffer, .appends = appends};
  file->next = open_files;
  open_files = file;
  __set_file_flusher(flush_open_files);
  return true;
}

/* The host's own three streams stay open: run-time errors are reported through them. */
static bool detach(FILE *file) {
  bool has_succeeded = __file_flush(file);
  if (file->descriptor > STANDARD_ERROR) has_succeeded &= __succeeded(__fd_close(file->descriptor));
  if (open_files == file) open_files = file->next;
  for (FILE *other = open_files; other; other = other->next) {
    if (other->next == file) other->next = file->next;
  }
  *file = (FILE){{NULL, NULL, __file_refill}, CLOSED, .buffer = file->buffer};
  if (file == stdout) __route_output_through_file();
  return has_succeeded;
}

FILE *fopen(const char *path, const char *mode) {
  REQUIRE(path && mode);
  FILE *file = malloc(sizeof(FILE) + PUSHBACK + BUFSIZ);
  if (!file) return NULL;
  file->buffer = (Byte *)(file + 1) + PUSHBACK;
  if (attach(file, path, mode)) return file;
  free(file);
  return NULL;
}

/* With no path it asks only for another mode, and text and binary files are the same here. */
FILE *freopen(const char *path, const char *mode, FILE *file) {
  static Byte output_storage[2][PUSHBACK + BUFSIZ];
  REQUIRE(mode);
  REQUIRE_FILE(file);
  if (!path) return file;
  detach(file);
  if (!file->buffer) file->buffer = output_storage[file == stderr] + PUSHBACK;
  return attach(file, path, mode) ? file : NULL;
}

int fclose(FILE *file) {
  REQUIRE_FILE(file);
  bool has_succeeded = detach(file);
  if (!is_standard(file)) free(file);
  return has_succeeded ? 0 : EOF;
}

int remove(const char *path) {
  REQUIRE(path);
  Location place = __locate(path);
  if (!is_offered(place)) return -1;
  size_t size = strlen(place.path);
  int error = __path_unlink_file(place.folder, place.path, size);
  bool may_be_folder = error == WASI_IS_FOLDER || error == WASI_NOT_PERMITTED;
  if (may_be_folder) error = __path_remove_directory(place.folder, place.path, size);
  return __succeeded(error) ? 0 : -1;
}

int rename(const char *path, const char *new_path) {
  REQUIRE(path && new_path);
  Location from = __locate(path), to = __locate(new_path);
  if (!is_offered(from) || !is_offered(to)) return -1;
  int error = __path_rename(from.folder, from.path, strlen(from.path), to.folder, to.path, strlen(to.path));
  return __succeeded(error) ? 0 : -1;
}

char *tmpnam(char *name) {
  static char own_name[L_tmpnam];
  if (!name) name = own_name;
  uint64_t random = 0;
  if (!__succeeded(__random_get(&random, sizeof random))) return NULL;
  memcpy(name, "tmp", 3);
  for (int position = 3; position < L_tmpnam - 1; position++, random >>= 4) name[position] = 'a' + (random & 15);
  name[L_tmpnam - 1] = '\0';
  return name;
}

/* The file loses its name at once, so it is gone however the program ends. */
FILE *tmpfile(void) {
  char name[L_tmpnam];
  FILE *file = tmpnam(name) ? fopen(name, "w+x") : NULL;
  if (file) remove(name);
  return file;
}
