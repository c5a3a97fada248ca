/* Opening, copying and closing descriptors. */
#include <stdarg.h>
#include "../stdio/file.h"
#include "../stdio/folders.h"
#include "../stdio/terminal.h"

#define CREATION_FLAGS (O_CREAT | O_EXCL | O_NOCTTY | O_TRUNC | O_CLOEXEC)
#define CHANGEABLE_FLAGS (O_APPEND | O_NONBLOCK)

static uint64_t rights_for(int flags) {
  if (flags & O_DIRECTORY && (flags & O_ACCMODE) == O_RDONLY) return RIGHT_LIST | RIGHT_STATUS | RIGHT_SYNC;
  uint64_t rights = RIGHT_SEEK | RIGHT_TELL | RIGHT_SET_FLAGS | RIGHT_SYNC | RIGHT_STATUS;
  if ((flags & O_ACCMODE) != O_WRONLY) rights |= RIGHT_READ;
  if ((flags & O_ACCMODE) != O_RDONLY) rights |= RIGHT_WRITE | RIGHT_RESIZE;
  return rights;
}

int __open_descriptor(const char *path, int flags) {
  Location place;
  int descriptor = __free_descriptor(0), host;
  if (descriptor < 0 || !__locate(path, &place)) return -1;
  int open_flags = (flags & O_CREAT ? OPEN_CREATE : 0) | (flags & O_EXCL ? OPEN_EXCLUSIVE : 0) |
                   (flags & O_TRUNC ? OPEN_TRUNCATE : 0) | (flags & O_DIRECTORY ? OPEN_FOLDER : 0);
  int error = __path_open(place.folder, flags & O_NOFOLLOW ? 0 : FOLLOW_LINKS, place.path, place.size, open_flags,
                          rights_for(flags), 0, flags & O_APPEND ? DESCRIPTOR_APPEND : 0, &host);
  if (!__succeeded(error)) return -1;
  __descriptors[descriptor] = (Descriptor){true, flags & O_CLOEXEC, false, host, flags & ~CREATION_FLAGS};
  return descriptor;
}

/* WASI has no permissions, so a new file gets the host's usual ones. */
int open(const char *path, int flags, ...) {
  REQUIRE(path);
  return __open_descriptor(path, flags);
}

int creat(const char *path, mode_t permissions) {
  REQUIRE(path);
  return __open_descriptor(path, O_WRONLY | O_CREAT | O_TRUNC);
}

/* The host's own three streams stay open: run-time errors are reported through them. */
int close(int descriptor) {
  int host = host_of(descriptor);
  if (host == CLOSED) return failure(EBADF);
  if (descriptor == STANDARD_OUTPUT) {
    __file_flush(stdout);
    __route_output_through_file();
  }
  __descriptors[descriptor].is_open = false;
  if (host <= STANDARD_ERROR) return 0;
  if (__descriptors[descriptor].has_copies) {
    for (int other = 0; other < MOST_DESCRIPTORS; other++) {
      if (host_of(other) == host) return 0;
    }
  }
  return outcome_of(__fd_close(host));
}

int dup2(int descriptor, int copy) {
  if (host_of(descriptor) == CLOSED || (unsigned)copy >= MOST_DESCRIPTORS) return failure(EBADF);
  if (copy == descriptor) return copy;
  if (host_of(copy) != CLOSED) close(copy);
  __descriptors[descriptor].has_copies = true;
  __descriptors[copy] = __descriptors[descriptor];
  __descriptors[copy].closes_on_exec = false;
  return copy;
}

static int copy_from(int descriptor, int least) {
  int copy = __free_descriptor(least);
  return copy < 0 ? -1 : dup2(descriptor, copy);
}

int dup(int descriptor) {
  return copy_from(descriptor, 0);
}

/* Copies of a descriptor share these. */
static int set_flags(int descriptor, int flags) {
  int host = host_of(descriptor);
  if (host > STANDARD_ERROR && !__succeeded(__fd_fdstat_set_flags(host, flags & O_APPEND ? DESCRIPTOR_APPEND : 0)))
    return -1;
  if (flags & O_NONBLOCK && is_keyboard(descriptor)) __watch_keyboard();
  for (int other = 0; other < MOST_DESCRIPTORS; other++) {
    int *kept = &__descriptors[other].flags;
    if (host_of(other) == host) *kept = (*kept & ~CHANGEABLE_FLAGS) | (flags & CHANGEABLE_FLAGS);
  }
  return 0;
}

/* A process's own locks never stand in its way, and WASI cannot tell of any other's. */
static int lock(int command, struct flock *range, int access) {
  REQUIRE(range);
  if (range->l_type != F_RDLCK && range->l_type != F_WRLCK && range->l_type != F_UNLCK) return failure(EINVAL);
  if (command == F_GETLK) range->l_type = F_UNLCK;
  bool is_barred = range->l_type == F_RDLCK ? access == O_WRONLY : range->l_type == F_WRLCK && access == O_RDONLY;
  return is_barred ? failure(EBADF) : 0;
}

static int control(int descriptor, int command, va_list list) {
  Descriptor *entry = &__descriptors[descriptor];
  switch (command) {
    case F_DUPFD: {
      unsigned least = va_arg(list, int);
      return least < MOST_DESCRIPTORS ? copy_from(descriptor, least) : failure(EINVAL);
    }
    case F_GETFD: return entry->closes_on_exec;
    case F_SETFD: entry->closes_on_exec = va_arg(list, int) & FD_CLOEXEC; return 0;
    case F_GETFL: return entry->flags;
    case F_SETFL: return set_flags(descriptor, va_arg(list, int));
    case F_GETLK:
    case F_SETLK:
    case F_SETLKW: return lock(command, va_arg(list, struct flock *), entry->flags & O_ACCMODE);
    default: return failure(EINVAL);
  }
}

int fcntl(int descriptor, int command, ...) {
  va_list list;
  va_start(list, command);
  return host_of(descriptor) == CLOSED ? failure(EBADF) : control(descriptor, command, list);
}
