/* The console of DOS and Windows. Columns and rows count from 1. */
#pragma once
#include <_colours.h>

extern int getch(void);
extern int getche(void);
extern int kbhit(void);
extern int ungetch(int key);
extern int putch(int character);
extern int _getch(void);
extern int _getche(void);
extern int _kbhit(void);
extern int _ungetch(int key);
extern int _putch(int character);
extern int cputs(const char *string);
extern int cprintf(const char *format, ...);

extern void clrscr(void);
extern void clreol(void);
extern void gotoxy(int column, int row);
extern void textcolor(int colour);
extern void textbackground(int colour);
