/* Reading and writing the host's files, with no buffer. */
#include "../wasi.h"

static bool must_repeat(int error) {
  return error == WASI_TRY_AGAIN || error == WASI_INTERRUPTED;
}

int __read_descriptor(int descriptor, void *target, size_t capacity) {
  /* A prompt must show before the program waits. */
  if (descriptor == STANDARD_INPUT) __output_flush();
  Vector vector = {target, capacity};
  size_t size;
  int error;
  do error = __fd_read(descriptor, &vector, 1, &size);
  while (must_repeat(error));
  return __succeeded(error) ? (int)size : -1;
}

bool __write_descriptor(int descriptor, const void *bytes, size_t size) {
  /* On a terminal, the two streams must appear in the order in which they were written. */
  if (descriptor == STANDARD_ERROR) __output_flush();
  for (size_t done = 0, written; done < size;) {
    Vector vector = {(const Byte *)bytes + done, size - done};
    int error = __fd_write(descriptor, &vector, 1, &written);
    if (must_repeat(error)) continue;
    if (!__succeeded(error)) return false;
    done += written;
  }
  return true;
}
