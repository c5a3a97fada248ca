/* The console of DOS and Windows. Columns and rows count from 1. */
#pragma once
#include <_colours.h>

extern int getch(void);
extern int getche(void);
extern int kbhit(void);
extern int ungetch(int);
extern int putch(int);
extern int _getch(void);
extern int _getche(void);
extern int _kbhit(void);
extern int _ungetch(int);
extern int _putch(int);
extern int cputs(const char *);
extern int cprintf(const char *, ...);

extern void clrscr(void);
extern void clreol(void);
extern void gotoxy(int, int);
extern void textcolor(int);
extern void textbackground(int);
