/* The console's screen: its cursor, its colours and its title. */
#include <conio.h>
#include <stdarg.h>
#include <stdio.h>
#include <windows.h>
#include "../format/format.h"
#include "console.h"

#define FOREGROUND 30
#define BACKGROUND 40
#define BRIGHT 60

/* The escapes are printed between these two calls. */
static bool start_steering(void) {
  if (!__is_terminal(STANDARD_OUTPUT)) return false;
  __print_to_output();
  return true;
}

static bool finish_steering(const char *rest) {
  __print_bytes(rest, strlen(rest));
  __print_finish();
  __output_flush();
  return true;
}

bool __steer_screen(const char *escapes) {
  return start_steering() && finish_steering(escapes);
}

/* For a change that must not outlast the program. */
static bool start_changing(void) {
  if (!start_steering()) return false;
  __fd_fdstat_set_flags(host_of(STANDARD_OUTPUT), DESCRIPTOR_TERMINAL);
  return true;
}

static void print_parameter(const char *before, int value) {
  __print_bytes(before, strlen(before));
  __print_int(value);
}

bool __clear_screen(void) {
  return __steer_screen("\33[H\33[2J\33[3J");
}

static bool move_cursor(int column, int row) {
  if (!start_steering()) return false;
  print_parameter("\33[", MAXIMUM(row, 1));
  print_parameter(";", MAXIMUM(column, 1));
  return finish_steering("H");
}

/* Windows has blue in the lowest bit, where ANSI has red. */
static int ansi_colour(int colour, int layer) {
  return layer + (colour & 8 ? BRIGHT : 0) + (colour & 1) * 4 + (colour & 2) + (colour & 4) / 4;
}

static int present_colours = USUAL_COLOURS;

static bool set_colour(int colour, int layer) {
  if (!start_changing()) return false;
  int shift = layer == BACKGROUND ? 4 : 0;
  present_colours = (present_colours & ~(15 << shift)) | (colour & 15) << shift;
  print_parameter("\33[", ansi_colour(colour, layer));
  return finish_steering("m");
}

bool __set_colours(int colours) {
  if ((colours & 0xff) != USUAL_COLOURS) return set_colour(colours, FOREGROUND) && set_colour(colours >> 4, BACKGROUND);
  present_colours = USUAL_COLOURS;
  return __steer_screen("\33[0m");
}

bool __set_title(const char *title, size_t size) {
  if (!start_steering()) return false;
  __print_bytes("\33]0;", 4);
  for (size_t index = 0; index < size; index++) {
    if ((Byte)title[index] >= ' ') __print_byte(title[index]);
  }
  return finish_steering("\a");
}

void clrscr(void) {
  __clear_screen();
}

void clreol(void) {
  __steer_screen("\33[K");
}

void gotoxy(int column, int row) {
  move_cursor(column, row);
}

void textcolor(int colour) {
  set_colour(colour, FOREGROUND);
}

void textbackground(int colour) {
  set_colour(colour, BACKGROUND);
}

int putch(int character) {
  return putchar(character);
}

int _putch(int character) {
  return putchar(character);
}

int cputs(const char *string) {
  REQUIRE(string);
  return fputs(string, stdout) == EOF ? EOF : 0;
}

int cprintf(const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vprintf(format, list);
}

/* A handle is the number that asked for it. */
HANDLE GetStdHandle(DWORD stream) {
  return stream >= STD_ERROR_HANDLE && stream <= STD_INPUT_HANDLE ? (HANDLE)stream : INVALID_HANDLE_VALUE;
}

static bool is_screen(HANDLE handle) {
  return (handle == (HANDLE)STD_OUTPUT_HANDLE || handle == (HANDLE)STD_ERROR_HANDLE) && __is_terminal(STANDARD_OUTPUT);
}

BOOL GetConsoleScreenBufferInfo(HANDLE handle, CONSOLE_SCREEN_BUFFER_INFO *target) {
  REQUIRE(target);
  target->wAttributes = present_colours;
  return is_screen(handle);
}

BOOL SetConsoleTextAttribute(HANDLE handle, WORD colours) {
  return is_screen(handle) && __set_colours(colours);
}

BOOL SetConsoleCursorPosition(HANDLE handle, COORD place) {
  return is_screen(handle) && place.X >= 0 && place.Y >= 0 && move_cursor(place.X + 1, place.Y + 1);
}

static CONSOLE_CURSOR_INFO cursor = {.dwSize = 25, .bVisible = TRUE};

BOOL GetConsoleCursorInfo(HANDLE handle, CONSOLE_CURSOR_INFO *target) {
  REQUIRE(target);
  *target = cursor;
  return is_screen(handle);
}

BOOL SetConsoleCursorInfo(HANDLE handle, const CONSOLE_CURSOR_INFO *wanted) {
  REQUIRE(wanted);
  if (!is_screen(handle) || !start_changing()) return FALSE;
  cursor = *wanted;
  return finish_steering(cursor.bVisible ? "\33[?25h" : "\33[?25l");
}

BOOL SetConsoleTitle(const char *title) {
  REQUIRE(title);
  return __set_title(title, strlen(title));
}

BOOL SetConsoleTitleA(const char *title) {
  return SetConsoleTitle(title);
}
