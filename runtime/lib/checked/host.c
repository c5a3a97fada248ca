/* What the host reads and writes on the program's behalf. */
#include <stdlib.h>
#include "../stdio/file.h"
#include "checked.h"

int __shadow_first_unset(const void *address, size_t size);
void *__stack_position(void);

/* A warning goes out before the output that follows it. */
static inline void report_overflows(void) {
  if (__latest_overflow()) __report_overflows();
}

void __checked_output_byte(int byte) {
  report_overflows();
  __output_byte(byte);
}

void __checked_output_bytes(const void *bytes, size_t size) {
  require_room(bytes, size, false);
  uint32_t shadow = __shadow_first_unset(bytes, size);
  if (shadow) __report_unset(shadow << 24, NULL);
  report_overflows();
  __output_bytes(bytes, size);
}

void __checked_output_flush(void) {
  report_overflows();
  __output_flush();
}

static bool has_returned;

/* What `main` returns to. Its variables are gone then, wherever the optimiser has left them. */
void __exit_from_main(int status) {
  has_returned = true;
  exit(status);
}

void __checked__Exit(int status) {
  __flush_files();
  __report_leaks(__stack_position(), !has_returned);
  _Exit(status);
}

/* Writing an unset byte to a file is copying it. The library gives one vector at a time. */
int __checked_fd_write(int descriptor, const Vector *vector, size_t count, size_t *size) {
  require_room(vector->bytes, vector->size, false);
  return __fd_write(descriptor, vector, count, size);
}

int __checked_fd_pwrite(int descriptor, const Vector *vector, size_t count, int64_t offset, size_t *size) {
  require_room(vector->bytes, vector->size, false);
  return __fd_pwrite(descriptor, vector, count, offset, size);
}

/* Too large a capacity is a mistake only if that much comes, and one byte beyond the room is enough to show it. */
static size_t capacity_within(const void *target, size_t capacity) {
  return MINIMUM(capacity, room_after(target, true) + 1);
}

static int after_writing(int error, const void *target, const size_t *size) {
  if (error) return error;
  require_room(target, *size, true);
  __shadow_fill(target, *size, 0);
  return 0;
}

int __checked_fd_read(int descriptor, const Vector *vector, size_t count, size_t *size) {
  Vector within = {vector->bytes, capacity_within(vector->bytes, vector->size)};
  return after_writing(__fd_read(descriptor, &within, count, size), within.bytes, size);
}

int __checked_fd_pread(int descriptor, const Vector *vector, size_t count, int64_t offset, size_t *size) {
  Vector within = {vector->bytes, capacity_within(vector->bytes, vector->size)};
  return after_writing(__fd_pread(descriptor, &within, count, offset, size), within.bytes, size);
}

int __checked_path_readlink(int folder, const char *path, size_t path_size, char *target, size_t capacity, size_t *size) {
  return after_writing(__path_readlink(folder, path, path_size, target, capacity_within(target, capacity), size), target, size);
}

int __checked_fd_readdir(int descriptor, void *buffer, size_t capacity, uint64_t first, size_t *size) {
  return after_writing(__fd_readdir(descriptor, buffer, capacity, first, size), buffer, size);
}

int __checked_fd_prestat_dir_name(int folder, char *name, size_t size) {
  return after_writing(__fd_prestat_dir_name(folder, name, size), name, &size);
}

int __checked_random_get(void *bytes, size_t size) {
  return after_writing(__random_get(bytes, size), bytes, &size);
}

/* The pointers and their strings fill one block. */
static int after_listing(int error, char **strings) {
  __shadow_fill(strings, room_after(strings, true), 0);
  return error;
}

int __checked_args_get(char **arguments, char *storage) {
  return after_listing(__args_get(arguments, storage), arguments);
}

int __checked_environ_get(char **variables, char *storage) {
  return after_listing(__environ_get(variables, storage), variables);
}
