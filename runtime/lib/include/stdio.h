/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once
#include <sys/types.h>

typedef struct __file FILE;
typedef long fpos_t;

#define EOF (-1)
#define BUFSIZ 8192
#define FILENAME_MAX 4096
#define FOPEN_MAX 16
#define L_tmpnam 20
#define TMP_MAX 238328
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2

extern FILE __stdin, __stdout, __stderr;
#define stdin (&__stdin)
#define stdout (&__stdout)
#define stderr (&__stderr)

FILE *fopen(const char *path, const char *mode);
FILE *freopen(const char *path, const char *mode, FILE *file);
FILE *tmpfile(void);
extern FILE *fdopen(int descriptor, const char *mode);
extern int fileno(FILE *file);
int fclose(FILE *file);
int fflush(FILE *file);
int setvbuf(FILE *file, char *buffer, int mode, size_t size);
void setbuf(FILE *file, char *buffer);
extern void setlinebuf(FILE *file);
int remove(const char *path);
int rename(const char *path, const char *new_path);
char *tmpnam(char *name);

/* The last parameter of the functions that start with `v` is a `va_list`. */

int printf(const char *format, ...);
int fprintf(FILE *file, const char *format, ...);
int sprintf(char *target, const char *format, ...);
extern int snprintf(char *target, size_t capacity, const char *format, ...);
extern int asprintf(char **target, const char *format, ...);
int vprintf(const char *format, char *list);
int vfprintf(FILE *file, const char *format, char *list);
int vsprintf(char *target, const char *format, char *list);
extern int vsnprintf(char *target, size_t capacity, const char *format, char *list);
extern int dprintf(int descriptor, const char *format, ...);
extern int vdprintf(int descriptor, const char *format, char *list);
extern int vasprintf(char **target, const char *format, char *list);
int scanf(const char *format, ...);
int fscanf(FILE *file, const char *format, ...);
int sscanf(const char *string, const char *format, ...);
extern int vscanf(const char *format, char *list);
extern int vfscanf(FILE *file, const char *format, char *list);
extern int vsscanf(const char *string, const char *format, char *list);

int fgetc(FILE *file);
int getc(FILE *file);
int getchar(void);
int ungetc(int character, FILE *file);
char *fgets(char *line, int capacity, FILE *file);
char *gets(char *line);
extern ssize_t getline(char **line, size_t *capacity, FILE *file);
extern ssize_t getdelim(char **line, size_t *capacity, int last, FILE *file);
int fputc(int character, FILE *file);
int putc(int character, FILE *file);
int putchar(int character);
int fputs(const char *string, FILE *file);
int puts(const char *line);
size_t fread(void *target, size_t size, size_t count, FILE *file);
size_t fwrite(const void *source, size_t size, size_t count, FILE *file);

extern void flockfile(FILE *file);
extern int ftrylockfile(FILE *file);
extern void funlockfile(FILE *file);
extern int getc_unlocked(FILE *file);
extern int fgetc_unlocked(FILE *file);
extern int getchar_unlocked(void);
extern int putc_unlocked(int character, FILE *file);
extern int fputc_unlocked(int character, FILE *file);
extern int putchar_unlocked(int character);
extern size_t fread_unlocked(void *target, size_t size, size_t count, FILE *file);
extern size_t fwrite_unlocked(const void *source, size_t size, size_t count, FILE *file);

int fseek(FILE *file, long offset, int origin);
int fgetpos(FILE *file, fpos_t *position);
int fsetpos(FILE *file, const fpos_t *position);
long ftell(FILE *file);
extern int fseeko(FILE *file, off_t offset, int origin);
extern off_t ftello(FILE *file);
int feof(FILE *file);
int ferror(FILE *file);
void rewind(FILE *file);
void clearerr(FILE *file);
void perror(const char *context);
