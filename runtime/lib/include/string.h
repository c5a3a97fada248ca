/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once
#include <stddef.h>
#include <strings.h>

void *memcpy(void *, const void *, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
void *memchr(const void *, int, size_t);
int memcmp(const void *, const void *, size_t);

size_t strlen(const char *);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strcpy(char *, const char *);
char *strncpy(char *, const char *, size_t);
extern char *strdup(const char *);
char *strcat(char *, const char *);
char *strncat(char *, const char *, size_t);
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);
int strcoll(const char *, const char *);
size_t strxfrm(char *, const char *, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
char *strpbrk(const char *, const char *);
char *strstr(const char *, const char *);
char *strtok(char *, const char *);
char *strerror(int);

/* POSIX's and GNU's. */
extern void *memccpy(void *, const void *, int, size_t);
extern void *mempcpy(void *, const void *, size_t);
extern void *memrchr(const void *, int, size_t);
extern void *memmem(const void *, size_t, const void *, size_t);
extern size_t strnlen(const char *, size_t);
extern char *strndup(const char *, size_t);
extern char *stpcpy(char *, const char *);
extern char *stpncpy(char *, const char *, size_t);
extern char *strchrnul(const char *, int);
extern char *strcasestr(const char *, const char *);
extern char *strtok_r(char *, const char *, char **);
extern char *strsep(char **, const char *);
extern int strerror_r(int, char *, size_t);

/* Windows's. */
extern char *strupr(char *);
extern char *_strupr(char *);
extern char *strlwr(char *);
extern char *_strlwr(char *);
extern char *strrev(char *);
extern char *_strrev(char *);
extern int stricmp(const char *, const char *);
extern int _stricmp(const char *, const char *);
extern int strcmpi(const char *, const char *);
extern int _strcmpi(const char *, const char *);
extern int strnicmp(const char *, const char *, size_t);
extern int _strnicmp(const char *, const char *, size_t);
extern char *_strdup(const char *);
