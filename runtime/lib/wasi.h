/* The part of WASI (preview 1) that the library uses, through the runtime. Each gives an error number or 0. */
#pragma once
#include "internal.h"

typedef struct {
  const void *bytes;
  size_t size;
} Vector;

typedef struct {
  Byte type;
  uint16_t flags;
  uint64_t rights, inherited_rights;
} DescriptorStatus;

/* Times are in nanoseconds. */
typedef struct {
  uint64_t device, serial;
  Byte type;
  uint64_t links, size;
  int64_t accessed, modified, changed;
} FileStatus;

/* The name follows it. */
typedef struct {
  uint64_t next, serial;
  uint32_t name_size;
  Byte type;
} EntryHeading;

typedef struct {
  uint64_t tag;
  uint64_t event;
  /* A clock or a descriptor. */
  uint64_t subject;
  uint64_t nanoseconds, precision, flags;
} Subscription;

typedef struct {
  uint64_t tag;
  uint16_t error;
  Byte event;
  uint64_t details[2];
} Event;

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, FIRST_FOLDER };
enum { FOLLOW_LINKS = 1 };
enum { OPEN_CREATE = 1, OPEN_FOLDER = 2, OPEN_EXCLUSIVE = 4, OPEN_TRUNCATE = 8 };
/* The second is WASI's `rsync`. See stdio/terminal.h. */
enum { DESCRIPTOR_APPEND = 1, DESCRIPTOR_TERMINAL = 8 };
enum { RIGHT_READ = 2, RIGHT_SEEK = 4, RIGHT_SET_FLAGS = 8, RIGHT_SYNC = 16, RIGHT_TELL = 32, RIGHT_WRITE = 64 };
enum { RIGHT_LIST = 1 << 14, RIGHT_STATUS = 1 << 21, RIGHT_RESIZE = 1 << 22 };
/* Not WASI's. See stdio/terminal.h. */
#define RIGHT_TERMINAL (1ULL << 62)
enum { TYPE_UNKNOWN, TYPE_BLOCK_DEVICE, TYPE_DEVICE, TYPE_FOLDER, TYPE_FILE, TYPE_LINK = 7 };
enum { TIMES_GIVEN = 1 | 4, TIMES_NOW = 2 | 8 };
enum { MONOTONIC_CLOCK = 1 };
enum { EVENT_CLOCK, EVENT_READ };
enum { WASI_TRY_AGAIN = 6, WASI_INTERRUPTED = 27, WASI_IS_FOLDER = 31, WASI_NOT_PERMITTED = 63, WASI_BROKEN_PIPE = 64 };

int __args_sizes_get(size_t *count, size_t *size);
int __args_get(char **arguments, char *storage);
int __environ_sizes_get(size_t *count, size_t *size);
int __environ_get(char **variables, char *storage);
int __clock_res_get(int clock, uint64_t *nanoseconds);
int __clock_time_get(int clock, uint64_t precision, uint64_t *nanoseconds);
int __poll_oneoff(const Subscription *subscriptions, Event *events, size_t count, size_t *event_count);
int __random_get(void *bytes, size_t size);
int __fd_close(int descriptor);
int __fd_read(int descriptor, const Vector *vectors, size_t count, size_t *size);
int __fd_write(int descriptor, const Vector *vectors, size_t count, size_t *size);
int __fd_pread(int descriptor, const Vector *vectors, size_t count, int64_t offset, size_t *size);
int __fd_pwrite(int descriptor, const Vector *vectors, size_t count, int64_t offset, size_t *size);
int __fd_seek(int descriptor, int64_t offset, int origin, int64_t *position);
int __fd_sync(int descriptor);
int __fd_fdstat_get(int descriptor, DescriptorStatus *status);
int __fd_fdstat_set_flags(int descriptor, int flags);
int __fd_filestat_get(int descriptor, FileStatus *status);
int __fd_filestat_set_size(int descriptor, int64_t size);
int __fd_readdir(int descriptor, void *buffer, size_t capacity, uint64_t first, size_t *size);
int __fd_prestat_get(int folder, void *status);
int __fd_prestat_dir_name(int folder, char *name, size_t size);
int __path_create_directory(int folder, const char *path, size_t path_size);
int __path_filestat_get(int folder, int lookup_flags, const char *path, size_t path_size, FileStatus *status);
int __path_filestat_set_times(int folder, int lookup_flags, const char *path, size_t path_size, int64_t accessed,
                              int64_t modified, int time_flags);
int __path_open(int folder, int lookup_flags, const char *path, size_t path_size, int open_flags, uint64_t rights,
                uint64_t inherited_rights, int descriptor_flags, int *descriptor);
int __path_readlink(int folder, const char *path, size_t path_size, char *target, size_t capacity, size_t *size);
int __path_remove_directory(int folder, const char *path, size_t path_size);
int __path_rename(int folder, const char *path, size_t path_size, int new_folder, const char *new_path,
                  size_t new_path_size);
int __path_unlink_file(int folder, const char *path, size_t path_size);

/* Wasmer takes a wait of no time for one without end. */
static inline Subscription wait_of(uint64_t nanoseconds) {
  return (Subscription){0, EVENT_CLOCK, MONOTONIC_CLOCK, MAXIMUM(nanoseconds, 1)};
}

/* The runtime's: it writes out standard output first. */
void __exit(int status);

/* Gives true for 0. For any other WASI error number it sets `errno`, and gives false. */
bool __succeeded(int error);

/* What a POSIX function gives after this WASI error number: 0, or -1 with `errno` set. */
static inline int outcome_of(int error) {
  return __succeeded(error) ? 0 : -1;
}

/* Sets `errno`, and gives -1. */
static inline int failure(int code) {
  __set_error(code);
  return -1;
}

/* These two take the program's descriptors: see stdio/descriptor.h. */

/* Reads at most `capacity` bytes, and gives how many: 0 at the end, -1 after an error. */
int __read_descriptor(int descriptor, void *target, size_t capacity);

/* Writes all the bytes, or gives false. */
bool __write_descriptor(int descriptor, const void *bytes, size_t size);
