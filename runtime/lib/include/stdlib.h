/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once
#include <_short-types.h>
#include <alloca.h>
#include <stddef.h>
#include <sys/types.h>

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX ((size_t)1)

typedef struct { int quot, rem; } div_t;
typedef struct { long quot, rem; } ldiv_t;
typedef struct { long long quot, rem; } lldiv_t;

void *malloc(size_t);
void *calloc(size_t, size_t);
void *realloc(void *, size_t);
void free(void *);
extern void *reallocarray(void *, size_t, size_t);
extern void *aligned_alloc(size_t, size_t);
extern int posix_memalign(void **, size_t, size_t);

double atof(const char *);
double strtod(const char *, char **);
extern float strtof(const char *, char **);
extern long double strtold(const char *, char **);
int atoi(const char *);
long atol(const char *);
long strtol(const char *, char **, int);
extern long long atoll(const char *);
extern long long strtoll(const char *, char **, int);
unsigned long strtoul(const char *, char **, int);
extern unsigned long long strtoull(const char *, char **, int);

int abs(int);
long labs(long);
extern long long llabs(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
extern lldiv_t lldiv(long long, long long);

int rand(void);
void srand(unsigned);
extern long random(void);
extern void srandom(unsigned);
extern int rand_r(unsigned *);
extern double drand48(void);
extern long lrand48(void);
extern long mrand48(void);
extern double erand48(unsigned short *);
extern long nrand48(unsigned short *);
extern long jrand48(unsigned short *);
extern void srand48(long);
extern unsigned short *seed48(unsigned short *);
extern void lcong48(unsigned short *);

void qsort(void *, size_t, size_t, int (*)(const void *, const void *));
void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));

void abort(void);
void exit(int);
extern void _Exit(int);
extern void quick_exit(int);
extern int at_quick_exit(void (*)(void));
int atexit(void (*)(void));
int system(const char *);
char *getenv(const char *);
extern int setenv(const char *, const char *, int);
extern int unsetenv(const char *);
extern int putenv(char *);

extern int mkstemp(char *);
extern char *mkdtemp(char *);
extern char *realpath(const char *, char *);

int mblen(const char *, size_t);
int mbtowc(wchar_t *, const char *, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *, const char *, size_t);
size_t wcstombs(char *, const wchar_t *, size_t);

/* Windows's. */
extern char *itoa(int, char *, int);
extern char *_itoa(int, char *, int);
extern char *ltoa(long, char *, int);
extern char *_ltoa(long, char *, int);
extern char *ultoa(unsigned long, char *, int);
extern char *_ultoa(unsigned long, char *, int);
