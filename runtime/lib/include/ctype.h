/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once

int isalnum(int);
int isalpha(int);
extern int isascii(int);
extern int isblank(int);
int iscntrl(int);
int isdigit(int);
int isgraph(int);
int islower(int);
int isprint(int);
int ispunct(int);
int isspace(int);
int isupper(int);
int isxdigit(int);
extern int toascii(int);
int tolower(int);
int toupper(int);
