/* The arguments and the environment, which the host gives in the same form. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include "../wasi.h"

/* The pointers, a null one, then the strings. */
static inline char **fetch_list(int (*get_sizes)(size_t *, size_t *), int (*get)(char **, char *)) {
  static char *no_strings[1];
  size_t count, size;
  if (get_sizes(&count, &size) != 0 || count == 0) return no_strings;
  char **strings = malloc((count + 1) * sizeof(char *) + size);
  if (!strings) {
    __builtin_fail("OUT_OF_MEMORY", "out of memory for the program's arguments",
                   "memória esgotada para os argumentos do programa");
  }
  get(strings, (char *)(strings + count + 1));
  strings[count] = NULL;
  return strings;
}

int __argument_count(void) {
  size_t count, size;
  return __args_sizes_get(&count, &size) == 0 ? count : 0;
}

char **__argument_vector(void) {
  return fetch_list(__args_sizes_get, __args_get);
}

/* A program may have an `environ` of its own, so the list lives in that variable only if ours is linked. */
static char **unnamed_list;
static char ***list = &unnamed_list;

char **__environment_vector(void) {
  if (!*list) *list = fetch_list(__environ_sizes_get, __environ_get);
  return *list;
}

/* Only a function can have a starter, so the first value of `environ` leads to one. */
void __environ_anchor(void) {}

static struct {
  char *no_strings;
  void (*anchor)(void);
} first_value = {NULL, __environ_anchor};

char **environ = &first_value.no_strings;

void __start___environ_anchor(void) {
  environ = __environment_vector();
  list = &environ;
}

/* Where the variable is in the list, or else the null pointer at the list's end. */
static char **find_variable(const char *name, size_t size) {
  char **place = __environment_vector();
  while (*place && !(strncmp(*place, name, size) == 0 && (*place)[size] == '=')) place++;
  return place;
}

char *getenv(const char *name) {
  REQUIRE(name);
  size_t size = strlen(name);
  char *variable = *find_variable(name, size);
  return variable ? variable + size + 1 : NULL;
}

static bool is_valid_name(const char *name) {
  return name && *name && !strchr(name, '=');
}

int unsetenv(const char *name) {
  if (!is_valid_name(name)) return failure(EINVAL);
  for (char **place; *(place = find_variable(name, strlen(name)));) {
    for (; *place; place++) place[0] = place[1];
  }
  return 0;
}

int putenv(char *variable) {
  static char **grown_list;
  REQUIRE(variable);
  size_t size = strcspn(variable, "=");
  if (!variable[size]) return unsetenv(variable);
  char **place = find_variable(variable, size);
  if (!*place) {
    size_t count = place - *list;
    char **longer = malloc((count + 2) * sizeof(char *));
    if (!longer) return -1;
    memcpy(longer, *list, count * sizeof(char *));
    free(grown_list);
    *list = grown_list = longer;
    place = longer + count;
    place[1] = NULL;
  }
  *place = variable;
  return 0;
}

/* An earlier value is never freed, since the program may still hold it. */
int setenv(const char *name, const char *value, int replaces) {
  if (!is_valid_name(name)) return failure(EINVAL);
  REQUIRE(value);
  if (!replaces && getenv(name)) return 0;
  char *variable = malloc(strlen(name) + strlen(value) + sizeof "=");
  return variable ? putenv(strcat(strcat(strcpy(variable, name), "="), value)) : -1;
}
