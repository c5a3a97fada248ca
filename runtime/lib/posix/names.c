/* Making, removing and changing the names in a folder. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "../stdio/descriptor.h"
#include "../stdio/folders.h"

#define PLACEHOLDER "XXXXXX"
#define PLACEHOLDER_SIZE (sizeof PLACEHOLDER - 1)

int mkdir(const char *path, mode_t permissions) {
  REQUIRE(path);
  Location place;
  return __locate(path, &place) ? outcome_of(__path_create_directory(place.folder, place.path, place.size)) : -1;
}

int rmdir(const char *path) {
  REQUIRE(path);
  Location place;
  return __locate(path, &place) ? outcome_of(__path_remove_directory(place.folder, place.path, place.size)) : -1;
}

int unlink(const char *path) {
  REQUIRE(path);
  Location place;
  return __locate(path, &place) ? outcome_of(__path_unlink_file(place.folder, place.path, place.size)) : -1;
}

int remove(const char *path) {
  REQUIRE(path);
  Location place;
  if (!__locate(path, &place)) return -1;
  int error = __path_unlink_file(place.folder, place.path, place.size);
  bool may_be_folder = error == WASI_IS_FOLDER || error == WASI_NOT_PERMITTED;
  return outcome_of(may_be_folder ? __path_remove_directory(place.folder, place.path, place.size) : error);
}

int rename(const char *path, const char *new_path) {
  REQUIRE(path && new_path);
  Location from, to;
  if (!__locate(path, &from) || !__locate(new_path, &to)) return -1;
  return outcome_of(__path_rename(from.folder, from.path, from.size, to.folder, to.path, to.size));
}

ssize_t readlink(const char *path, char *target, size_t capacity) {
  REQUIRE(path && target);
  if (!*path) return failure(ENOENT);
  if (capacity == 0 || __leads_to_root(path)) return failure(EINVAL);
  Location place;
  size_t size;
  if (!__locate(path, &place)) return -1;
  int error = __path_readlink(place.folder, place.path, place.size, target, capacity, &size);
  return __succeeded(error) ? (ssize_t)size : -1;
}

/* Small letters only, since some disks take no notice of case. */
static bool draw_letters(char *letters, size_t count) {
  if (!__succeeded(__random_get(letters, count))) return false;
  for (size_t index = 0; index < count; index++) letters[index] = 'a' + (Byte)letters[index] % 26;
  return true;
}

char *tmpnam(char *name) {
  static char own_name[L_tmpnam];
  if (!name) name = own_name;
  memcpy(name, "tmp", 3);
  name[L_tmpnam - 1] = '\0';
  return draw_letters(name + 3, L_tmpnam - 4) ? name : NULL;
}

/* Completes the pattern with a name that nothing has. */
static bool choose_name(char *pattern) {
  size_t size = strlen(pattern);
  char *letters = pattern + size - MINIMUM(size, PLACEHOLDER_SIZE);
  if (strcmp(letters, PLACEHOLDER) != 0) return !failure(EINVAL);
  struct stat status;
  do {
    if (!draw_letters(letters, PLACEHOLDER_SIZE)) return false;
  } while (lstat(pattern, &status) == 0);
  return true;
}

int mkstemp(char *pattern) {
  REQUIRE(pattern);
  return choose_name(pattern) ? __open_descriptor(pattern, O_RDWR | O_CREAT | O_EXCL) : -1;
}

char *mkdtemp(char *pattern) {
  REQUIRE(pattern);
  return choose_name(pattern) && mkdir(pattern, S_IRWXU) == 0 ? pattern : NULL;
}
