/* POSIX, for one process in its folder. */
#pragma once
#include <getopt.h>
#include <sys/types.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define F_OK 0
#define X_OK 1
#define W_OK 2
#define R_OK 4
#define _SC_CLK_TCK 2
#define _SC_OPEN_MAX 4
#define _SC_PAGESIZE 30
#define _SC_PAGE_SIZE 30
#define _SC_NPROCESSORS_CONF 83
#define _SC_NPROCESSORS_ONLN 84

extern ssize_t read(int descriptor, void *target, size_t capacity);
extern ssize_t write(int descriptor, const void *bytes, size_t size);
extern ssize_t pread(int descriptor, void *target, size_t capacity, off_t offset);
extern ssize_t pwrite(int descriptor, const void *bytes, size_t size, off_t offset);
extern off_t lseek(int descriptor, off_t offset, int origin);
extern int close(int descriptor);
extern int dup(int descriptor);
extern int dup2(int descriptor, int copy);
extern int fsync(int descriptor);
extern int fdatasync(int descriptor);
extern int ftruncate(int descriptor, off_t size);
extern int isatty(int descriptor);

extern int access(const char *path, int wanted);
extern int chown(const char *path, uid_t user, gid_t group);
extern int fchown(int descriptor, uid_t user, gid_t group);
extern int truncate(const char *path, off_t size);
extern int unlink(const char *path);
extern int rmdir(const char *path);
extern ssize_t readlink(const char *path, char *target, size_t capacity);
extern char *getcwd(char *target, size_t capacity);
extern int chdir(const char *path);

extern unsigned sleep(unsigned seconds);
extern int usleep(useconds_t microseconds);

extern char **environ;
extern void _exit(int status);
extern pid_t getpid(void);
extern pid_t getppid(void);
extern uid_t getuid(void);
extern uid_t geteuid(void);
extern gid_t getgid(void);
extern gid_t getegid(void);
extern long sysconf(int name);
extern int getpagesize(void);
