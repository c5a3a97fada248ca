/*
 * Which of the host's folders a path lies in. WASI has no working folder: the host opens some folders in advance, under
 * the descriptors after the standard ones, and gives each a name.
 */
#include "folders.h"
#include <string.h>

#define NONE (-1)
#define LONGEST_FOLDER_NAME 1024

typedef struct {
  int kind;
  size_t name_size;
} Preopened;

static const char *without_leading_dots(const char *path) {
  while (path[0] == '.' && (path[1] == '/' || path[1] == '\0')) path += 1 + strspn(path + 1, "/");
  return path;
}

/* Writes a folder's name with no `/` at its end, so that the root's is empty. Gives false after the last folder. */
static bool read_name(int folder, char *name) {
  Preopened preopened;
  if (__fd_prestat_get(folder, &preopened) != 0) return false;
  size_t size = preopened.name_size;
  /* No path starts with this name, so such a folder is passed over. */
  if (size >= LONGEST_FOLDER_NAME || __fd_prestat_dir_name(folder, name, size) != 0) size = 1, name[0] = '\xff';
  while (size > 0 && (name[size - 1] == '/' || name[size - 1] == '\0')) size--;
  name[size] = '\0';
  return true;
}

const char *__path_below(const char *name, const char *path) {
  size_t size = strlen(name);
  if (strncmp(name, path, size) != 0 || (path[size] != '/' && path[size] != '\0')) return NULL;
  const char *rest = path + size + strspn(path + size, "/");
  return *rest ? rest : ".";
}

static bool has_first_name(int folder, const char *path) {
  FileStatus status;
  path = without_leading_dots(path);
  return __path_filestat_get(folder, 0, path, strcspn(path, "/"), &status) == 0;
}

static Location find_folder(const char *path) {
  char name[LONGEST_FOLDER_NAME];
  Location named = {NONE, path};
  int folder, current = NONE, root = NONE, root_count = 0;
  for (folder = FIRST_FOLDER; read_name(folder, name); folder++) {
    const char *plain = without_leading_dots(name);
    if (!*name) root = folder, root_count++;
    if (*name && !*plain) {
      current = folder;
    } else if (*path) {
      /* The longest name wins, and of equal ones the last. */
      const char *rest = *name || *path == '/' ? __path_below(plain, without_leading_dots(path)) : NULL;
      if (rest && (named.folder == NONE || strlen(rest) <= strlen(named.path))) named = (Location){folder, rest};
    }
  }
  if (named.folder != NONE) return named;

  /* Wasmer, which alone offers the root twice, may mount the user's folder there and leave its `.` empty. */
  if (root_count > 1 && current != NONE && !has_first_name(current, path) && has_first_name(root, path)) current = root;
  if (current == NONE) current = root;
  if (current == NONE && folder == FIRST_FOLDER + 1) current = FIRST_FOLDER;
  return (Location){current, path};
}

static const char *(*resolve)(const char *path);

void __resolve_paths_with(const char *(*resolver)(const char *path)) {
  resolve = resolver;
}

bool __locate(const char *path, Location *location) {
  *location = find_folder(resolve ? resolve(path) : path);
  location->size = strlen(location->path);
  if (location->folder == NONE) __set_error(ENOENT);
  return location->folder != NONE;
}
