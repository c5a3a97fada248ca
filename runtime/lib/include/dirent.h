#pragma once
#include <limits.h>
#include <sys/types.h>

#define DT_UNKNOWN 0
#define DT_FIFO 1
#define DT_CHR 2
#define DT_DIR 4
#define DT_BLK 6
#define DT_REG 8
#define DT_LNK 10
#define DT_SOCK 12

typedef struct __folder DIR;

struct dirent {
  ino_t d_ino;
  unsigned char d_type;
  char d_name[256];
};

extern DIR *opendir(const char *path);
extern struct dirent *readdir(DIR *folder);
extern void rewinddir(DIR *folder);
extern int closedir(DIR *folder);
extern int scandir(const char *, struct dirent ***, int (*)(const struct dirent *),
                   int (*)(const struct dirent **, const struct dirent **));
extern int alphasort(const struct dirent **left, const struct dirent **right);
