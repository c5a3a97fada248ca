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

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *block, size_t size);
void free(void *block);
extern void *reallocarray(void *block, size_t count, size_t size);
extern void *aligned_alloc(size_t alignment, size_t size);
extern int posix_memalign(void **target, size_t alignment, size_t size);

double atof(const char *string);
double strtod(const char *string, char **end);
extern float strtof(const char *string, char **end);
extern long double strtold(const char *string, char **end);
int atoi(const char *string);
long atol(const char *string);
long strtol(const char *string, char **end, int base);
extern long long atoll(const char *string);
extern long long strtoll(const char *string, char **end, int base);
unsigned long strtoul(const char *string, char **end, int base);
extern unsigned long long strtoull(const char *string, char **end, int base);

int abs(int value);
long labs(long value);
extern long long llabs(long long value);
div_t div(int dividend, int divisor);
ldiv_t ldiv(long dividend, long divisor);
extern lldiv_t lldiv(long long dividend, long long divisor);

int rand(void);
void srand(unsigned seed);
extern long random(void);
extern void srandom(unsigned seed);
extern int rand_r(unsigned *seed);
extern double drand48(void);
extern long lrand48(void);
extern long mrand48(void);
extern double erand48(unsigned short *parts);
extern long nrand48(unsigned short *parts);
extern long jrand48(unsigned short *parts);
extern void srand48(long seed);
extern unsigned short *seed48(unsigned short *parts);
extern void lcong48(unsigned short *parts);

void qsort(void *array, size_t count, size_t size, int (*compare)(const void *, const void *));
void *bsearch(const void *key, const void *array, size_t count, size_t size, int (*compare)(const void *, const void *));

void abort(void);
void exit(int status);
extern void _Exit(int status);
extern void quick_exit(int status);
extern int at_quick_exit(void (*handler)(void));
int atexit(void (*handler)(void));
int system(const char *command);
char *getenv(const char *name);
extern int setenv(const char *name, const char *value, int replaces);
extern int unsetenv(const char *name);
extern int putenv(char *variable);

extern int mkstemp(char *pattern);
extern char *mkdtemp(char *pattern);
extern char *realpath(const char *path, char *target);

int mblen(const char *bytes, size_t size);
int mbtowc(wchar_t *target, const char *bytes, size_t size);
int wctomb(char *target, wchar_t character);
size_t mbstowcs(wchar_t *target, const char *source, size_t capacity);
size_t wcstombs(char *target, const wchar_t *source, size_t capacity);

/* Windows's. */

extern char *itoa(int value, char *target, int base);
extern char *_itoa(int value, char *target, int base);
extern char *ltoa(long value, char *target, int base);
extern char *_ltoa(long value, char *target, int base);
extern char *ultoa(unsigned long value, char *target, int base);
extern char *_ultoa(unsigned long value, char *target, int base);
