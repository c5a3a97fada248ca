/*
 * Buffered files. One buffer serves for reading or for writing, never both at once: either `reader` has no bytes at
 * hand or there is no room to write. So taking or putting a byte is one comparison, and all else is the slow path.
 */
#pragma once
#include <stdio.h>
#include "../number/reader.h"
#include "descriptor.h"

/* Bytes before the buffer, for `ungetc`. */
#define PUSHBACK 8

struct __file {
  /* First, so that `refill` can find its file. */
  Reader reader;
  int descriptor;
  bool is_readable, is_writable;
  /* Null for a stream that has never needed one. */
  Byte *buffer;
  /* Both null unless the file is being written through its buffer. */
  Byte *write_cursor, *write_limit;
  bool appends, is_unbuffered, holds_open_line, has_ended, has_failed;
  /* Whether the bytes before the buffer's ended inside a line. */
  bool was_inside_line;
  /* In the list of files to flush at the end. */
  FILE *next;
};

#define REQUIRE_FILE(file)                                                                      \
  ((file) ? (void)0                                                                             \
          : __builtin_fail("NULL_POINTER", "`{0}` was given a null file; did `fopen` fail?",    \
                           "`{0}` recebeu um arquivo nulo; `fopen` falhou?", __func__))

static inline size_t unread_size(const FILE *file) {
  return file->reader.limit - file->reader.cursor;
}

static inline size_t unwritten_size(const FILE *file) {
  return file->write_cursor ? file->write_cursor - file->buffer : 0;
}

/* Whether some of a line has been taken, but not its end. */
static inline bool is_inside_line(const FILE *file) {
  return file->reader.cursor > file->buffer ? file->reader.cursor[-1] != '\n' : file->was_inside_line;
}

/* The `refill` of every file. */
bool __file_refill(Reader *reader);

/* Each of these gives false after an error, and sets `errno`. */
bool __file_write(FILE *file, const void *bytes, size_t size);
/* Writes what waits in the buffer, and leaves the file ready for reading or writing. */
bool __file_flush(FILE *file);
/* Forgets what was read ahead, and moves the host's position back to match. */
bool __file_unread(FILE *file);

/* A destination for the steps of format.h. */
void __print_to_file(FILE *file);

/* Makes `printf`, `puts` and `putchar` heed the state of `stdout`, once that is no longer the usual one. */
void __route_output_through_file(void);

/* Flushes every open file. It links nothing more in a program that opens none. */
void __flush_files(void);
void __set_file_flusher(bool (*flusher)(void));
/* Gives false if some file could not be written. */
bool __run_file_flusher(void);
