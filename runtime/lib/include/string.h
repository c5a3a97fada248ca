/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once
#include <stddef.h>
#include <strings.h>

void *memcpy(void *target, const void *source, size_t size);
void *memmove(void *target, const void *source, size_t size);
void *memset(void *target, int byte, size_t size);
void *memchr(const void *bytes, int wanted, size_t size);
int memcmp(const void *left, const void *right, size_t size);

size_t strlen(const char *string);
size_t strspn(const char *string, const char *accepted);
size_t strcspn(const char *string, const char *rejected);
char *strcpy(char *target, const char *source);
char *strncpy(char *target, const char *source, size_t size);
extern char *strdup(const char *string);
char *strcat(char *target, const char *source);
char *strncat(char *target, const char *source, size_t limit);
int strcmp(const char *left, const char *right);
int strncmp(const char *left, const char *right, size_t limit);
int strcoll(const char *left, const char *right);
size_t strxfrm(char *target, const char *source, size_t capacity);
char *strchr(const char *string, int wanted);
char *strrchr(const char *string, int wanted);
char *strpbrk(const char *string, const char *wanted);
char *strstr(const char *string, const char *pattern);
char *strtok(char *string, const char *separators);
char *strerror(int code);

/* POSIX's and GNU's. */

extern void *memccpy(void *target, const void *source, int last, size_t size);
extern void *mempcpy(void *target, const void *source, size_t size);
extern void *memrchr(const void *bytes, int wanted, size_t size);
extern void *memmem(const void *bytes, size_t size, const void *pattern, size_t length);
extern size_t strnlen(const char *string, size_t limit);
extern char *strndup(const char *string, size_t limit);
extern char *stpcpy(char *target, const char *source);
extern char *stpncpy(char *target, const char *source, size_t size);
extern char *strchrnul(const char *string, int wanted);
extern char *strcasestr(const char *string, const char *pattern);
extern char *strtok_r(char *string, const char *separators, char **rest);
extern char *strsep(char **rest, const char *separators);
extern int strerror_r(int code, char *target, size_t capacity);

/* Windows's. */

extern char *strupr(char *string);
extern char *_strupr(char *string);
extern char *strlwr(char *string);
extern char *_strlwr(char *string);
extern char *strrev(char *string);
extern char *_strrev(char *string);
extern int stricmp(const char *left, const char *right);
extern int _stricmp(const char *left, const char *right);
extern int strcmpi(const char *left, const char *right);
extern int _strcmpi(const char *left, const char *right);
extern int strnicmp(const char *left, const char *right, size_t limit);
extern int _strnicmp(const char *left, const char *right, size_t limit);
extern char *_strdup(const char *string);
