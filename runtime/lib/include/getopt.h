#pragma once

#define no_argument 0
#define required_argument 1
#define optional_argument 2

struct option {
  const char *name;
  int has_arg;
  int *flag;
  int val;
};

extern char *optarg;
extern int optind;
extern int opterr;
extern int optopt;

extern int getopt(int count, char *const *words, const char *letters);
extern int getopt_long(int count, char *const *words, const char *letters, const struct option *options, int *chosen);
