/* Reading, writing and seeking through descriptors. */
#include "../stdio/descriptor.h"

ssize_t read(int descriptor, void *target, size_t capacity) {
  REQUIRE(target || capacity == 0);
  return __read_descriptor(descriptor, target, capacity);
}

int fsync(int descriptor) {
  return outcome_of(__fd_sync(host_of(descriptor)));
}

int fdatasync(int descriptor) {
  return fsync(descriptor);
}

static ssize_t finish_writing(int descriptor, size_t size) {
  if (host_of(descriptor) == CLOSED) return failure(EBADF);
  return __descriptors[descriptor].flags & O_SYNC && fsync(descriptor) != 0 ? -1 : (ssize_t)size;
}

ssize_t write(int descriptor, const void *bytes, size_t size) {
  REQUIRE(bytes || size == 0);
  return __write_descriptor(descriptor, bytes, size) ? finish_writing(descriptor, size) : -1;
}

ssize_t pread(int descriptor, void *target, size_t capacity, off_t offset) {
  REQUIRE(target || capacity == 0);
  size_t size;
  int error = __fd_pread(host_of(descriptor), &(Vector){target, capacity}, 1, offset, &size);
  return __succeeded(error) ? (ssize_t)size : -1;
}

ssize_t pwrite(int descriptor, const void *bytes, size_t size, off_t offset) {
  REQUIRE(bytes || size == 0);
  size_t written;
  int error = __fd_pwrite(host_of(descriptor), &(Vector){bytes, size}, 1, offset, &written);
  return __succeeded(error) ? finish_writing(descriptor, written) : -1;
}

off_t lseek(int descriptor, off_t offset, int origin) {
  int64_t position;
  return __succeeded(__fd_seek(host_of(descriptor), offset, origin, &position)) ? position : -1;
}

int ftruncate(int descriptor, off_t size) {
  return outcome_of(__fd_filestat_set_size(host_of(descriptor), size));
}

int truncate(const char *path, off_t size) {
  REQUIRE(path);
  int descriptor = __open_descriptor(path, O_WRONLY);
  if (descriptor < 0) return -1;
  int outcome = ftruncate(descriptor, size);
  return close(descriptor) | outcome;
}
