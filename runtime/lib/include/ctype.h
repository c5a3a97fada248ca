/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once

int isalnum(int character);
int isalpha(int character);
extern int isascii(int character);
extern int isblank(int character);
int iscntrl(int character);
int isdigit(int character);
int isgraph(int character);
int islower(int character);
int isprint(int character);
int ispunct(int character);
int isspace(int character);
int isupper(int character);
int isxdigit(int character);
extern int toascii(int character);
int tolower(int character);
int toupper(int character);
