/* Reading the names in a folder. */
#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include "../stdio/descriptor.h"

#define LISTING_SIZE 4096
static const Byte ENTRY_TYPES[TYPE_LINK + 1] = {
    [TYPE_BLOCK_DEVICE] = DT_BLK, [TYPE_DEVICE] = DT_CHR, [TYPE_FOLDER] = DT_DIR,
    [TYPE_FILE] = DT_REG,         [TYPE_LINK] = DT_LNK,
};

struct __folder {
  int descriptor;
  /* What to ask the host for next. */
  uint64_t next;
  struct dirent entry;
  /* The part of `listing` that has not been read. Its last entry may be cut short. */
  size_t start, end;
  Byte listing[LISTING_SIZE];
};

DIR *opendir(const char *path) {
  REQUIRE(path);
  DIR *folder = calloc(1, sizeof *folder);
  if (folder && (folder->descriptor = __open_descriptor(path, O_DIRECTORY)) >= 0) return folder;
  free(folder);
  return NULL;
}

/* Gives false if no whole entry is at hand. */
static bool take_entry(DIR *folder) {
  EntryHeading heading;
  size_t at_hand = folder->end - folder->start;
  if (at_hand < sizeof heading) return false;
  const Byte *start = folder->listing + folder->start;
  memcpy(&heading, start, sizeof heading);
  if (at_hand - sizeof heading < heading.name_size) return false;
  folder->entry = (struct dirent){heading.serial, heading.type <= TYPE_LINK ? ENTRY_TYPES[heading.type] : DT_UNKNOWN};
  memcpy(folder->entry.d_name, start + sizeof heading, MINIMUM(heading.name_size, NAME_MAX));
  folder->start += sizeof heading + heading.name_size;
  folder->next = heading.next;
  return true;
}

struct dirent *readdir(DIR *folder) {
  REQUIRE(folder);
  if (take_entry(folder)) return &folder->entry;
  folder->start = folder->end = 0;
  int error = __fd_readdir(host_of(folder->descriptor), folder->listing, LISTING_SIZE, folder->next, &folder->end);
  return __succeeded(error) && take_entry(folder) ? &folder->entry : NULL;
}

void rewinddir(DIR *folder) {
  REQUIRE(folder);
  folder->next = folder->start = folder->end = 0;
}

int closedir(DIR *folder) {
  if (!folder) return failure(EINVAL);
  int outcome = close(folder->descriptor);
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
