/* The standard streams, and the buffering beneath every function on files. */
#include "file.h"
#include "../words.h"
#include "output.h"

static Byte input_storage[PUSHBACK + BUFSIZ];

FILE __stdin = {{NULL, NULL, __file_refill}, STANDARD_INPUT, .is_readable = true, .buffer = input_storage + PUSHBACK};
FILE __stdout = {{NULL, NULL, __file_refill}, STANDARD_OUTPUT, .is_writable = true};
FILE __stderr = {{NULL, NULL, __file_refill}, STANDARD_ERROR, .is_writable = true, .is_unbuffered = true};

static bool record(FILE *file, bool has_succeeded) {
  if (!has_succeeded) file->has_failed = true;
  return has_succeeded;
}

static bool refuse(FILE *file) {
  __set_error(EBADF);
  return record(file, false);
}

bool __file_flush(FILE *file) {
  if (host_of(file->descriptor) == STANDARD_OUTPUT) __output_flush();
  size_t size = unwritten_size(file);
  file->write_cursor = file->write_limit = NULL;
  return record(file, __write_descriptor(file->descriptor, file->buffer, size));
}

bool __file_unread(FILE *file) {
  int64_t size = unread_size(file), position;
  if (size > 0 && !__succeeded(__fd_seek(host_of(file->descriptor), -size, SEEK_CUR, &position))) return false;
  file->reader.cursor = file->reader.limit = NULL;
  return true;
}

bool __file_refill(Reader *reader) {
  FILE *file = (FILE *)reader;
  if (!file->is_readable) return refuse(file);
  if (file->has_ended || !__file_flush(file)) return false;
  if (__is_windows()) file->was_inside_line = is_inside_line(file);
  int size = __read_descriptor(file->descriptor, file->buffer, BUFSIZ);
  file->has_ended = size == 0;
  reader->cursor = file->buffer;
  reader->limit = file->buffer + MAXIMUM(size, 0);
  return record(file, size >= 0) && size > 0;
}

/* Keeps bytes that end no line, if they fit. It leaves no room at hand, so that the next bytes are looked at too. */
static bool hold_open_line(FILE *file, const void *bytes, size_t size) {
  size_t held = unwritten_size(file);
  if (!file->buffer || size > BUFSIZ - held || __find_byte(bytes, '\n', size) < size) return false;
  __copy_bytes(file->buffer + held, bytes, size);
  file->write_cursor = file->write_limit = file->buffer + held + size;
  return true;
}

/* For bytes that do not fit the room at hand. */
static bool write_slowly(FILE *file, const void *bytes, size_t size) {
  if (!file->is_writable) return refuse(file);
  if (host_of(file->descriptor) == STANDARD_OUTPUT) {
    __output_bytes(bytes, size);
    return !file->is_unbuffered || __file_flush(file);
  }
  if (!record(file, __file_unread(file))) return false;
  if (file->holds_open_line && hold_open_line(file, bytes, size)) return true;
  if (!__file_flush(file)) return false;
  if (file->is_unbuffered || !file->buffer || size >= BUFSIZ)
    return record(file, __write_descriptor(file->descriptor, bytes, size));
  __copy_bytes(file->buffer, bytes, size);
  file->write_cursor = file->buffer + size;
  file->write_limit = file->buffer + BUFSIZ;
  return true;
}

bool __file_write(FILE *file, const void *bytes, size_t size) {
  if (size > (size_t)(file->write_limit - file->write_cursor)) return write_slowly(file, bytes, size);
  __copy_bytes(file->write_cursor, bytes, size);
  file->write_cursor += size;
  return true;
}

static FILE *printed_file;

static bool write_printed(const char *bytes, size_t size) {
  return __file_write(printed_file, bytes, size);
}

void __print_to_file(FILE *file) {
  if (!file) {
    __builtin_fail("NULL_POINTER", "the file to print to is a null pointer; did `fopen` fail?",
                   "o arquivo em que se imprime é um ponteiro nulo; `fopen` falhou?");
  }
  printed_file = file;
  __print_to(write_printed);
}

static bool (*file_flusher)(void);

void __set_file_flusher(bool (*flusher)(void)) {
  file_flusher = flusher;
}

bool __run_file_flusher(void) {
  return !file_flusher || file_flusher();
}

void __flush_files(void) {
  __run_file_flusher();
}

static bool write_to_stdout(const char *bytes, size_t size) {
  return __file_write(stdout, bytes, size);
}

void __route_output_through_file(void) {
  __divert_output(write_to_stdout);
}

int feof(FILE *file) {
  REQUIRE_FILE(file);
  return file->has_ended;
}

int ferror(FILE *file) {
  REQUIRE_FILE(file);
  return file->has_failed;
}

void clearerr(FILE *file) {
  REQUIRE_FILE(file);
  file->has_ended = file->has_failed = false;
}
