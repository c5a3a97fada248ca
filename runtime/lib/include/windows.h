/* The few calls of Windows that console programs make. */
#pragma once
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef int BOOL;
typedef unsigned char BYTE;
typedef char CHAR;
typedef short SHORT;
typedef unsigned short WORD;
typedef unsigned UINT;
typedef unsigned DWORD;
typedef void *HANDLE;

#ifndef TRUE
#define TRUE 1
#endif
#ifndef FALSE
#define FALSE 0
#endif
#define MAX_PATH 260
#define CP_UTF8 65001
#define STD_INPUT_HANDLE ((DWORD)-10)
#define STD_OUTPUT_HANDLE ((DWORD)-11)
#define STD_ERROR_HANDLE ((DWORD)-12)
#define INVALID_HANDLE_VALUE ((HANDLE)-1)
#define FOREGROUND_BLUE 0x01
#define FOREGROUND_GREEN 0x02
#define FOREGROUND_RED 0x04
#define FOREGROUND_INTENSITY 0x08
#define BACKGROUND_BLUE 0x10
#define BACKGROUND_GREEN 0x20
#define BACKGROUND_RED 0x40
#define BACKGROUND_INTENSITY 0x80

typedef struct { SHORT X, Y; } COORD;
typedef struct { DWORD dwSize; BOOL bVisible; } CONSOLE_CURSOR_INFO;
/* A terminal does not tell its size or where its cursor is. */
typedef struct { WORD wAttributes; } CONSOLE_SCREEN_BUFFER_INFO;

extern void Sleep(DWORD milliseconds);
extern BOOL Beep(DWORD frequency, DWORD milliseconds);
extern DWORD GetTickCount(void);

extern UINT GetConsoleCP(void);
extern UINT GetConsoleOutputCP(void);
extern BOOL SetConsoleCP(UINT page);
extern BOOL SetConsoleOutputCP(UINT page);

extern HANDLE GetStdHandle(DWORD stream);
extern BOOL GetConsoleScreenBufferInfo(HANDLE handle, CONSOLE_SCREEN_BUFFER_INFO *target);
extern BOOL SetConsoleTextAttribute(HANDLE handle, WORD colours);
extern BOOL SetConsoleCursorPosition(HANDLE handle, COORD place);
extern BOOL GetConsoleCursorInfo(HANDLE handle, CONSOLE_CURSOR_INFO *target);
extern BOOL SetConsoleCursorInfo(HANDLE handle, const CONSOLE_CURSOR_INFO *wanted);
extern BOOL SetConsoleTitle(const char *title);
extern BOOL SetConsoleTitleA(const char *title);
