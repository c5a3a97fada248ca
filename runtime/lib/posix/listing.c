/* Reading the names in a folder. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include "../stdio/descriptor.h"

#define FIRST_CAPACITY 32768

static const Byte ENTRY_TYPES[TYPE_LINK + 1] = {
    [TYPE_BLOCK_DEVICE] = DT_BLK, [TYPE_DEVICE] = DT_CHR, [TYPE_FOLDER] = DT_DIR,
    [TYPE_FILE] = DT_REG,         [TYPE_LINK] = DT_LNK,
};

struct __folder {
  int descriptor;
  struct dirent entry;
  /* Null until the first entry is asked for. */
  Byte *listing;
  size_t size, position;
};

DIR *opendir(const char *path) {
  REQUIRE(path);
  DIR *folder = calloc(1, sizeof *folder);
  if (folder && (folder->descriptor = __open_descriptor(path, O_DIRECTORY)) >= 0) return folder;
  free(folder);
  return NULL;
}

/* All at once, since hosts skip entries when a program removes those that it has been given. */
static bool read_listing(DIR *folder) {
  for (size_t capacity = FIRST_CAPACITY;; capacity *= 4) {
    Byte *listing = malloc(capacity);
    if (!listing) return false;
    int error = __fd_readdir(host_of(folder->descriptor), listing, capacity, 0, &folder->size);
    if (error == 0 && folder->size < capacity) return folder->listing = listing, true;
    free(listing);
    if (!__succeeded(error)) return false;
  }
}

struct dirent *readdir(DIR *folder) {
  REQUIRE(folder);
  if ((!folder->listing && !read_listing(folder)) || folder->position >= folder->size) return NULL;
  EntryHeading heading;
  const Byte *start = folder->listing + folder->position;
  memcpy(&heading, start, sizeof heading);
  folder->entry = (struct dirent){heading.serial, heading.type <= TYPE_LINK ? ENTRY_TYPES[heading.type] : DT_UNKNOWN};
  memcpy(folder->entry.d_name, start + sizeof heading, MINIMUM(heading.name_size, NAME_MAX));
  folder->position += sizeof heading + heading.name_size;
  return &folder->entry;
}

void rewinddir(DIR *folder) {
  REQUIRE(folder);
  free(folder->listing);
  *folder = (DIR){folder->descriptor};
}

int closedir(DIR *folder) {
  if (!folder) return failure(EINVAL);
  int outcome = close(folder->descriptor);
  free(folder->listing);
  free(folder);
  return outcome;
}

typedef int Order(const struct dirent **, const struct dirent **);

int scandir(const char *path, struct dirent ***result, int (*is_wanted)(const struct dirent *), Order *order) {
  REQUIRE(path && result);
  DIR *folder = opendir(path);
  if (!folder) return -1;
  struct dirent **entries = NULL;
  int count = 0;
  for (struct dirent *entry; (entry = readdir(folder));) {
    if (is_wanted && !is_wanted(entry)) continue;
    bool is_full = (count & (count - 1)) == 0;
    struct dirent **room = is_full ? realloc(entries, (2 * count + 1) * sizeof *entries) : entries;
    if (room) entries = room;
    if (!room || !(entries[count] = malloc(sizeof *entry))) {
      while (count > 0) free(entries[--count]);
      free(entries);
      closedir(folder);
      return failure(ENOMEM);
    }
    *entries[count++] = *entry;
  }
  closedir(folder);
  if (order) qsort(entries, count, sizeof *entries, (int (*)(const void *, const void *))order);
  *result = entries;
  return count;
}

int alphasort(const struct dirent **left, const struct dirent **right) {
  return strcmp((*left)->d_name, (*right)->d_name);
}
