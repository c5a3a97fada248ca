/* Single keys. On a terminal they pass by `stdin` and what is left in it, as on Windows; elsewhere they are its bytes. */
#include <conio.h>
#include <stdio.h>
#include <string.h>
#include "console.h"

/* A key that types no character comes as this, and then its own code. */
#define EXTENDED 224
enum { ESCAPE = 27, DELETE = 127 };

/* The ends of a terminal's escapes, and the codes of the same keys. */
static const char LETTERS[] = "ABCDHF", NUMBERS[] = "123456";
static const Byte LETTER_CODES[] = {72, 80, 77, 75, 71, 79}, NUMBER_CODES[] = {71, 82, 83, 79, 73, 81};

static int held_key = EOF;

static int read_byte(void) {
  Byte byte;
  return __read_host(STANDARD_INPUT, &byte, 1) == 1 ? byte : EOF;
}

/* The bytes of one key arrive together. */
static int read_byte_of_same_key(void) {
  return __await_keyboard(0) ? read_byte() : EOF;
}

/* Gives ESCAPE for that key alone. A key that has no code here gets 0. */
static int read_escape(void) {
  int second = read_byte_of_same_key();
  if (second != '[' && second != 'O') return held_key = second, ESCAPE;
  int first = read_byte_of_same_key(), last = first, size = 1;
  for (; last != EOF && last < '@'; size++) last = read_byte_of_same_key();
  const char *letter = strchr(LETTERS, last), *number = size == 2 && first ? strchr(NUMBERS, first) : NULL;
  held_key = letter ? LETTER_CODES[letter - LETTERS] : number ? NUMBER_CODES[number - NUMBERS] : 0;
  return EXTENDED;
}

static int read_key(void) {
  __use_keys(true);
  int byte = read_byte();
  if (byte == ESCAPE) return read_escape();
  return byte == '\n' ? '\r' : byte == DELETE ? '\b' : byte;
}

int getch(void) {
  int key = held_key;
  held_key = EOF;
  if (key != EOF) return key;
  return is_keyboard(STANDARD_INPUT) ? read_key() : getchar();
}

void __skip_key(void) {
  int key = getch();
  if (held_key != EOF && key == EXTENDED) held_key = EOF;
  /* The first byte of a character of UTF-8 tells how many follow. */
  else for (; key >= 0xc0 && read_byte_of_same_key() != EOF; key = (Byte)(key << 1)) {}
}

int getche(void) {
  int key = getch();
  if (key != EOF) putchar(key);
  return key;
}

int kbhit(void) {
  if (held_key != EOF) return true;
  if (!is_keyboard(STANDARD_INPUT)) return ungetc(getchar(), stdin) != EOF;
  __use_keys(true);
  return __await_keyboard(0);
}

int ungetch(int key) {
  return held_key == EOF ? held_key = key : EOF;
}

int _getch(void) {
  return getch();
}

int _getche(void) {
  return getche();
}

int _kbhit(void) {
  return kbhit();
}

int _ungetch(int key) {
  return ungetch(key);
}
