/* The part of WASI (preview 1) that the library uses, through the runtime. Each gives an error number or 0. */
#pragma once
#include "internal.h"

typedef struct {
  const void *bytes;
  size_t size;
} Vector;

enum { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR, FIRST_FOLDER };
enum { FOLLOW_LINKS = 1 };
enum { OPEN_CREATE = 1, OPEN_EXCLUSIVE = 4, OPEN_TRUNCATE = 8 };
enum { DESCRIPTOR_APPEND = 1 };
enum { RIGHT_READ = 2, RIGHT_SEEK = 4, RIGHT_TELL = 32, RIGHT_WRITE = 64 };
enum { WASI_TRY_AGAIN = 6, WASI_INTERRUPTED = 27, WASI_INVALID = 28, WASI_IS_FOLDER = 31, WASI_NO_ENTRY = 44, WASI_NOT_PERMITTED = 63 };

int __args_sizes_get(size_t *count, size_t *size);
int __args_get(char **arguments, char *storage);
int __environ_sizes_get(size_t *count, size_t *size);
int __environ_get(char **variables, char *storage);
int __clock_time_get(int clock, uint64_t precision, uint64_t *nanoseconds);
int __random_get(void *bytes, size_t size);
int __fd_close(int descriptor);
int __fd_read(int descriptor, const Vector *vectors, size_t count, size_t *size);
int __fd_write(int descriptor, const Vector *vectors, size_t count, size_t *size);
int __fd_seek(int descriptor, int64_t offset, int origin, int64_t *position);
int __fd_prestat_get(int folder, void *status);
int __fd_prestat_dir_name(int folder, char *name, size_t size);
int __path_filestat_get(int folder, int lookup_flags, const char *path, size_t path_size, void *status);
int __path_open(int folder, int lookup_flags, const char *path, size_t path_size, int open_flags, uint64_t rights,
                uint64_t inherited_rights, int descriptor_flags, int *descriptor);
int __path_remove_directory(int folder, const char *path, size_t path_size);
int __path_rename(int folder, const char *path, size_t path_size, int new_folder, const char *new_path,
                  size_t new_path_size);
int __path_unlink_file(int folder, const char *path, size_t path_size);

/* A path as the host takes it. The folder is negative if the host offers none that could hold the path. */
typedef struct {
  int folder;
  const char *path;
} Location;

Location __locate(const char *path);

/* Gives true for 0. For any other WASI error number it sets `errno`, and gives false. */
bool __succeeded(int error);

/* Reads at most `capacity` bytes, and gives how many: 0 at the end, -1 after an error. */
int __read_descriptor(int descriptor, void *target, size_t capacity);

/* Writes all the bytes, or gives false. */
bool __write_descriptor(int descriptor, const void *bytes, size_t size);
