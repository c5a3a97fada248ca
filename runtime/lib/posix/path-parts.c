/* The parts of a path. Both functions may write to it. */
#include <libgen.h>
#include <string.h>

/* Cuts the path short before the separators that end its first `size` bytes, but never the root's. */
static char *cut_separators(char *path, size_t size) {
  while (size > 1 && path[size - 1] == '/') size--;
  if (path[size]) path[size] = '\0';
  return path;
}

char *basename(char *path) {
  if (!path || !*path) return ".";
  char *separator = strrchr(cut_separators(path, strlen(path)), '/');
  return separator && separator[1] ? separator + 1 : path;
}

char *dirname(char *path) {
  char *separator = path ? strrchr(cut_separators(path, strlen(path)), '/') : NULL;
  return separator ? cut_separators(path, separator - path + 1) : ".";
}
