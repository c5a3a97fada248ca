/* From a program's paths to the host's. */
#pragma once
#include "../wasi.h"

/* A path as the host takes it. */
typedef struct {
  int folder;
  const char *path;
  size_t size;
} Location;

/* Gives false, and sets `errno`, if the host offers no folder that could hold the path. Two results can be in use. */
bool __locate(const char *path, Location *location);

/* From now on, paths go through `resolver` first. For a program that has asked where it is, or moved. */
void __resolve_paths_with(const char *(*resolver)(const char *path));

/* The rest of `path`, if it lies in the folder of that name; else null. */
const char *__path_below(const char *name, const char *path);

/* Whether this is one of the folders that the working folder's absolute path goes through. */
bool __leads_to_root(const char *path);
