/* Reading and writing the host's files, with no buffer. */
#include "descriptor.h"

Descriptor __descriptors[MOST_DESCRIPTORS] = {
    {.is_open = true, .host = STANDARD_INPUT, .flags = O_RDONLY},
    {.is_open = true, .host = STANDARD_OUTPUT, .flags = O_WRONLY},
    {.is_open = true, .host = STANDARD_ERROR, .flags = O_WRONLY},
};

int __free_descriptor(int least) {
  for (int descriptor = least; descriptor < MOST_DESCRIPTORS; descriptor++) {
    if (!__descriptors[descriptor].is_open) return descriptor;
  }
  return failure(EMFILE);
}

static bool must_repeat(int error) {
  return error == WASI_TRY_AGAIN || error == WASI_INTERRUPTED;
}

int __read_host(int host, void *target, size_t capacity) {
  /* A prompt must show before the program waits. */
  if (host == STANDARD_INPUT) __output_flush();
  Vector vector = {target, capacity};
  size_t size;
  int error;
  do error = __fd_read(host, &vector, 1, &size);
  while (must_repeat(error));
  return __succeeded(error) ? (int)size : -1;
}

static InputReader *diversion;

void __divert_input(InputReader *reader) {
  diversion = reader;
}

int __read_descriptor(int descriptor, void *target, size_t capacity) {
  int host = host_of(descriptor);
  if (diversion && host == STANDARD_INPUT) return diversion(target, capacity, __descriptors[descriptor].flags);
  return __read_host(host, target, capacity);
}

bool __write_descriptor(int descriptor, const void *bytes, size_t size) {
  int host = host_of(descriptor);
  /* On a terminal, the two streams must appear in the order in which they were written. */
  if (host == STANDARD_ERROR) __output_flush();
  for (size_t done = 0, written; done < size;) {
    Vector vector = {(const Byte *)bytes + done, size - done};
    int error = __fd_write(host, &vector, 1, &written);
    if (must_repeat(error)) continue;
    /* As the runtime does when the reader has left. */
    if (error == WASI_BROKEN_PIPE && host == STANDARD_OUTPUT) __exit(0);
    if (!__succeeded(error)) return false;
    done += written;
  }
  return true;
}
