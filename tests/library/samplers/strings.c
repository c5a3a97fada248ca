#include "sample.h"

static int sign(int order) {
  return (order > 0) - (order < 0);
}

static int position(const void *found, const char *string) {
  return found ? (const char *)found - string : -1;
}

static void search(const char *string, const char *pattern) {
  printf(" %d", position(strstr(string, pattern), string));
  printf(" %d %d", position(strchr(string, *pattern), string), position(strrchr(string, *pattern), string));
  printf(" %d %d", position(strpbrk(string, pattern), string), position(memchr(string, 'b', strlen(string)), string));
  printf(" %d %d", (int)strspn(string, pattern), (int)strcspn(string, pattern));
}

static void copy(const char *first, const char *second, int limit) {
  char joined[400];
  memset(joined, '#', sizeof joined);
  strncpy(joined, first, limit);
  for (int index = 0; index <= limit; index++) putchar(joined[index] ? joined[index] : '0');
  strncat(strcat(strcpy(joined, first), second), first, limit);
  for (char *token = strtok(joined, "bc"); token; token = strtok(NULL, "b")) printf(" %d", (int)strlen(token));
}

static void use_extensions(const char *string, char *pattern, int limit) {
  char buffer[200], *rest = buffer, *made;
  printf(" %d", position(memmem(string, strlen(string), pattern, strnlen(pattern, limit)), string));
  printf(" %d", position(memrchr(string, 'b', strlen(string)), string));
  printf(" %d", position(strchrnul(string, 'c'), string));
  printf(" %d", position(memccpy(buffer, string, 'b', strnlen(string, limit)), buffer));
  printf(" %d", position(stpncpy(stpcpy(buffer, pattern), string, limit), buffer));
  if (*pattern == 'a') *pattern = 'A';
  printf(" %d", position(strcasestr(string, pattern), string));
  printf(" %d %d", sign(strcasecmp(string, pattern)), sign(strncasecmp(string, pattern, limit)));
  strcpy(buffer, string);
  for (char *token; (token = strsep(&rest, "bc"));) printf(" %d", (int)strlen(token));
  char *start = strndup(string, limit);
  printf(" %d", asprintf(&made, "%s%*d", start, 100 * limit, limit));
  printf(" %.9s %d", made, (int)strlen(made));
  free(start), free(made);
}

static int by_first_byte(const void *left, const void *right) {
  return *(const char *)left - *(const char *)right;
}

/* The order of equal elements shows too. */
static void sort(void) {
  char bytes[1600];
  size_t length = strlen(any_string(bytes, sizeof bytes - 1, "abcdefgh")), size = 1 + below(12);
  qsort(bytes, length / size, size, by_first_byte);
  puts(bytes);
}

int main(void) {
  for (int round = 0; round < 3000; round++) {
    char first[140], second[140];
    const char *alphabet = below(2) ? "aaaaaaaaaaaaaaab" : "abc~";
    char *string = any_string(first + below(8), 120, alphabet);
    char *pattern = any_string(second + below(8), 24, alphabet);
    int limit = below(30), shorter = strlen(string) < strlen(pattern) ? strlen(string) : strlen(pattern);
    printf("%d %d", sign(strcmp(string, pattern)), sign(strncmp(string, pattern, limit)));
    printf(" %d", sign(memcmp(string, pattern, shorter)));
    search(string, pattern);
    copy(string, pattern, limit);
    use_extensions(string, pattern, limit);
    putchar('\n');
    if (round % 20 == 0) sort();
  }
  return 0;
}
