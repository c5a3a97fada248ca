/*
 * The current folder, which WASI lacks. The folder that the program starts in, its root, has its real path where the
 * host tells it, and else one that is made up. Either way, paths inside it reach the host as relative ones.
 */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include "../stdio/descriptor.h"
#include "../stdio/folders.h"

#define MADE_UP_ROOT "/work"
#define MOST_LINKS 40

/* Absolute, with no link in them and no `/` at their end. Both are unset until the program asks for one. */
static char root[PATH_MAX], current[PATH_MAX];
static bool is_known;

/* A path too long for the room stays too long for the host. */
static const char *resolve(const char *path) {
  static char storage[2][3 * PATH_MAX];
  static int turn;
  if (*path && *path != '/') {
    char *joined = storage[turn ^= 1];
    path = strncat(strcat(strcpy(joined, current), "/"), path, PATH_MAX);
  }
  const char *inside = *path ? __path_below(root, path) : NULL;
  return inside ? inside : path;
}

static void find_root(void) {
  if (is_known) return;
  size_t size;
  bool is_told = __path_readlink(FIRST_FOLDER, "", 0, root, PATH_MAX - 1, &size) == 0 && root[0] == '/';
  if (is_told) root[size > 1 ? size : 0] = '\0';
  else strcpy(root, MADE_UP_ROOT);
  strcpy(current, root);
  is_known = true;
  __resolve_paths_with(resolve);
}

bool __leads_to_root(const char *path) {
  if (!is_known || *path != '/') return false;
  size_t size = strlen(path);
  while (size > 0 && path[size - 1] == '/') size--;
  return strncmp(path, root, size) == 0 && root[size] == '/';
}

/* Copies a path to the caller's room, or else to a new block. */
static char *hand_over(const char *path, char *target, size_t capacity) {
  if (!*path) path = "/";
  size_t size = strlen(path) + 1;
  if (!target && capacity == 0) capacity = size;
  if (capacity < size) {
    __set_error(capacity == 0 ? EINVAL : ERANGE);
    return NULL;
  }
  if (!target) target = malloc(capacity);
  return target ? strcpy(target, path) : NULL;
}

char *getcwd(char *target, size_t capacity) {
  find_root();
  return hand_over(current, target, capacity);
}

/* Takes `walked`, which is in the form of `current`, along `path`. Gives 0, or -1 after an error. */
static int walk(char *walked, const char *path, int *links) {
  if (*path == '/') *walked = '\0';
  for (size_t size; *(path += strspn(path, "/")); path += size) {
    size = strcspn(path, "/");
    char *end = walked + strlen(walked);
    if (size <= 2 && strspn(path, ".") == size) {
      if (size == 2 && *walked) *strrchr(walked, '/') = '\0';
      continue;
    }
    if (end + 1 + size >= walked + PATH_MAX) return failure(ENAMETOOLONG);
    strncat(strcpy(end, "/"), path, size);
    struct stat status;
    if (lstat(walked, &status) != 0) return -1;
    if (S_ISLNK(status.st_mode)) {
      char target[PATH_MAX];
      ssize_t target_size = ++*links > MOST_LINKS ? failure(ELOOP) : readlink(walked, target, PATH_MAX - 1);
      if (target_size < 0) return -1;
      *end = target[target_size] = '\0';
      if (walk(walked, target, links) != 0 || stat(*walked ? walked : "/", &status) != 0) return -1;
    }
    if (path[size] && !S_ISDIR(status.st_mode)) return failure(ENOTDIR);
  }
  return 0;
}

static int find_real_path(char *real, const char *path) {
  int links = 0;
  find_root();
  return *path ? walk(strcpy(real, current), path, &links) : failure(ENOENT);
}

char *realpath(const char *path, char *target) {
  REQUIRE(path);
  char real[PATH_MAX];
  return find_real_path(real, path) == 0 ? hand_over(real, target, target ? PATH_MAX : 0) : NULL;
}

int chdir(const char *path) {
  REQUIRE(path);
  char real[PATH_MAX];
  int descriptor = __open_descriptor(path, O_DIRECTORY);
  if (descriptor < 0 || close(descriptor) != 0 || find_real_path(real, path) != 0) return -1;
  strcpy(current, real);
  return 0;
}
