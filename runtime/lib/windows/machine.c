/* Time, sound and code pages. */
#include <dos.h>
#include <windows.h>
#include "../time/clocks.h"
#include "console.h"

#define LOWEST_FREQUENCY 37
#define HIGHEST_FREQUENCY 32767

void Sleep(DWORD milliseconds) {
  __sleep_nanoseconds(milliseconds * NANOSECONDS_PER_MILLISECOND);
}

void delay(unsigned milliseconds) {
  Sleep(milliseconds);
}

/* A terminal has one bell, whatever the frequency. */
BOOL Beep(DWORD frequency, DWORD milliseconds) {
  if (frequency < LOWEST_FREQUENCY || frequency > HIGHEST_FREQUENCY) return FALSE;
  __steer_screen("\a");
  Sleep(milliseconds);
  return TRUE;
}

DWORD GetTickCount(void) {
  uint64_t nanoseconds = 0;
  __clock_time_get(CLOCK_MONOTONIC, 1, &nanoseconds);
  return nanoseconds / NANOSECONDS_PER_MILLISECOND;
}

/* Programs set a page so that their accents show, which they do here under any page. */
static UINT input_page = CP_UTF8, output_page = CP_UTF8;

UINT GetConsoleCP(void) {
  return input_page;
}

UINT GetConsoleOutputCP(void) {
  return output_page;
}

BOOL SetConsoleCP(UINT page) {
  input_page = page;
  return TRUE;
}

BOOL SetConsoleOutputCP(UINT page) {
  output_page = page;
  return TRUE;
}
