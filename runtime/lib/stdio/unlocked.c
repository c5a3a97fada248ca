/* Locks on files. With one thread, every lock is free and none need be held. */
#include "file.h"

void flockfile(FILE *file) {
  REQUIRE_FILE(file);
}

int ftrylockfile(FILE *file) {
  REQUIRE_FILE(file);
  return 0;
}

void funlockfile(FILE *file) {
  REQUIRE_FILE(file);
}

int getc_unlocked(FILE *file) {
  return getc(file);
}

int fgetc_unlocked(FILE *file) {
  return getc(file);
}

int getchar_unlocked(void) {
  return getchar();
}

int putc_unlocked(int character, FILE *file) {
  return putc(character, file);
}

int fputc_unlocked(int character, FILE *file) {
  return putc(character, file);
}

int putchar_unlocked(int character) {
  return putchar(character);
}

size_t fread_unlocked(void *target, size_t size, size_t count, FILE *file) {
  return fread(target, size, count, file);
}

size_t fwrite_unlocked(const void *source, size_t size, size_t count, FILE *file) {
  return fwrite(source, size, count, file);
}
