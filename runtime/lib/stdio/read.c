/* Reading bytes, lines and blocks. */
#include <stdlib.h>
#include "../words.h"
#include "file.h"

#define FIRST_LINE_CAPACITY 120

static inline int next_byte(FILE *file) {
  Reader *reader = &file->reader;
  return reader->cursor != reader->limit || __file_refill(reader) ? *reader->cursor++ : EOF;
}

int fgetc(FILE *file) {
  REQUIRE_FILE(file);
  return next_byte(file);
}

int getc(FILE *file) {
  REQUIRE_FILE(file);
  return next_byte(file);
}

int getchar(void) {
  return next_byte(stdin);
}

int ungetc(int character, FILE *file) {
  REQUIRE_FILE(file);
  if (character == EOF || !file->is_readable || !__file_flush(file)) return EOF;
  Reader *reader = &file->reader;
  if (!reader->cursor) reader->cursor = reader->limit = file->buffer;
  if (reader->cursor == file->buffer - PUSHBACK) return EOF;
  file->has_ended = false;
  return *(Byte *)--reader->cursor = character;
}

/* Moves bytes that are at hand to `target`, and gives the address after them. */
static char *take_bytes(FILE *file, char *target, size_t size) {
  __copy_bytes(target, file->reader.cursor, size);
  file->reader.cursor += size;
  return target + size;
}

/* Reads at most `room` bytes, stopping after the byte `last`, and gives how many. */
static size_t read_until(Byte last, FILE *file, char *line, size_t room) {
  char *cursor = line;
  while (room > 0 && peek_byte(&file->reader) != NO_BYTE) {
    size_t available = MINIMUM(room, unread_size(file));
    size_t found = __find_byte(file->reader.cursor, last, available);
    cursor = take_bytes(file, cursor, MINIMUM(found + 1, available));
    if (found < available) break;
    room -= available;
  }
  return cursor - line;
}

char *fgets(char *line, int capacity, FILE *file) {
  REQUIRE(line);
  REQUIRE_FILE(file);
  if (capacity < 1) return NULL;
  size_t size = read_until('\n', file, line, capacity - 1);
  if (size == 0 && capacity > 1) return NULL;
  line[size] = '\0';
  return line;
}

char *gets(char *line) {
  REQUIRE(line);
  size_t size = read_until('\n', stdin, line, SIZE_MAX);
  if (size == 0) return NULL;
  line[size - (line[size - 1] == '\n')] = '\0';
  return line;
}

ssize_t getdelim(char **line, size_t *capacity, int last, FILE *file) {
  REQUIRE(line && capacity);
  REQUIRE_FILE(file);
  size_t size = 0;
  for (bool is_whole = false; !is_whole;) {
    if (!*line || size + 1 >= *capacity) {
      size_t larger = MAXIMUM(2 * (size + 1), FIRST_LINE_CAPACITY);
      char *moved = realloc(*line, larger);
      if (!moved) return failure(ENOMEM);
      *line = moved;
      *capacity = larger;
    }
    size_t room = *capacity - 1 - size, added = read_until(last, file, *line + size, room);
    size += added;
    is_whole = added < room || (*line)[size - 1] == (char)last;
  }
  if (size == 0) return -1;
  (*line)[size] = '\0';
  return size;
}

ssize_t getline(char **line, size_t *capacity, FILE *file) {
  REQUIRE(line && capacity);
  REQUIRE_FILE(file);
  return getdelim(line, capacity, '\n', file);
}

size_t fread(void *target, size_t size, size_t count, FILE *file) {
  REQUIRE_FILE(file);
  size_t wanted = size * count, done = 0;
  if (wanted == 0) return 0;
  REQUIRE(target);
  while (done < wanted && peek_byte(&file->reader) != NO_BYTE) {
    size_t available = MINIMUM(wanted - done, unread_size(file));
    take_bytes(file, (char *)target + done, available);
    done += available;
  }
  return done / size;
}
