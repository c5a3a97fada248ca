/* `getopt`, with GNU's habits: options may follow operands, which are moved behind them. */
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "../internal.h"

char *optarg;
int optind = 1, opterr = 1, optopt = '?';

/* The rest of a word such as `-abc`, or null between words. */
static char *cluster;
/* The operands that have been passed over. The options from their end to `optind` are yet to move before them. */
static int first_operand = 1, operands_end = 1;

typedef struct {
  int count;
  char **words;
  /* With no `+`, `-` or `:` in front. */
  const char *letters;
  bool is_quiet;
} Request;

static bool is_option(const char *word) {
  return word[0] == '-' && word[1] != '\0';
}

static void gather_operands(char **words) {
  for (; operands_end < optind; first_operand++, operands_end++) {
    char *option = words[operands_end];
    memmove(words + first_operand + 1, words + first_operand, (operands_end - first_operand) * sizeof *words);
    words[first_operand] = option;
  }
}

/* Brings `optind` to the next option. If there is none, it gives false with `optind` at the first operand. */
static bool find_option(const Request *request, bool passes_operands) {
  if (operands_end > optind || first_operand == operands_end) first_operand = operands_end = optind;
  gather_operands(request->words);
  while (passes_operands && optind < request->count && !is_option(request->words[optind])) operands_end = ++optind;
  if (optind < request->count && strcmp(request->words[optind], "--") == 0) {
    optind++;
    gather_operands(request->words);
  } else if (optind < request->count) {
    return true;
  }
  optind = operands_end = first_operand;
  return false;
}

/* The message is the three parts in turn, of which the second is `size` long. */
static int complain(const Request *request, const char *before, const char *name, int size, const char *after) {
  if (opterr && !request->is_quiet) fprintf(stderr, "%s: %s%.*s%s\n", request->words[0], before, size, name, after);
  return '?';
}

/* Takes the next word as the argument, if there is one. */
static bool take_argument(const Request *request) {
  if (optind < request->count) optarg = request->words[optind++];
  return optarg;
}

static int next_letter(const Request *request) {
  const char *letter = cluster++;
  const char *known = *letter == ':' || *letter == ';' ? NULL : strchr(request->letters, *letter);
  bool takes_argument = known && known[1] == ':';
  if (takes_argument && *cluster) optarg = cluster;
  if (takes_argument || !*cluster) cluster = NULL, optind++;
  if (known && (!takes_argument || optarg || known[2] == ':' || take_argument(request))) return *letter;
  optopt = *letter;
  complain(request, known ? "option requires an argument -- '" : "invalid option -- '", letter, 1, "'");
  return known && request->is_quiet ? ':' : '?';
}

static bool are_alike(const struct option *left, const struct option *right) {
  return left->has_arg == right->has_arg && left->flag == right->flag && left->val == right->val;
}

/* A name may be cut short, as far as that leaves no doubt. */
static const struct option *find_name(const struct option *options, const char *name, size_t size, bool *is_doubtful) {
  const struct option *found = NULL;
  for (; options->name; options++) {
    if (strncmp(options->name, name, size) != 0) continue;
    if (options->name[size] == '\0') return *is_doubtful = false, options;
    if (!found) found = options;
    else if (!are_alike(found, options)) *is_doubtful = true;
  }
  return found;
}

static int next_name(const Request *request, const struct option *options, int *index) {
  char *name = request->words[optind++] + 2;
  size_t size = strcspn(name, "=");
  bool is_doubtful = false;
  const struct option *found = find_name(options, name, size, &is_doubtful);
  if (!found || is_doubtful) {
    optopt = 0;
    return complain(request, found ? "option '--" : "unrecognized option '--", name, -1, found ? "' is ambiguous" : "'");
  }
  if (name[size] && found->has_arg == no_argument) {
    optopt = found->val;
    return complain(request, "option '--", found->name, -1, "' doesn't allow an argument");
  }
  if (name[size]) optarg = name + size + 1;
  if (found->has_arg == required_argument && !optarg && !take_argument(request)) {
    optopt = found->val;
    complain(request, "option '--", found->name, -1, "' requires an argument");
    return request->is_quiet ? ':' : '?';
  }
  if (index) *index = found - options;
  if (found->flag) *found->flag = found->val;
  return found->flag ? 0 : found->val;
}

int getopt_long(int count, char *const *words, const char *letters, const struct option *options, int *index) {
  REQUIRE(words && letters);
  if (optind == 0) optind = first_operand = operands_end = 1, cluster = NULL;
  int order = *letters == '+' || *letters == '-' ? *letters++ : getenv("POSIXLY_CORRECT") ? '+' : 0;
  Request request = {count, (char **)words, letters + (*letters == ':'), *letters == ':'};
  optarg = NULL;
  if (cluster) return next_letter(&request);
  if (!find_option(&request, order == 0)) return -1;
  if (!is_option(words[optind])) return order == '-' ? take_argument(&request) : -1;
  if (options && words[optind][1] == '-') return next_name(&request, options, index);
  cluster = words[optind] + 1;
  return next_letter(&request);
}

int getopt(int count, char *const *words, const char *letters) {
  REQUIRE(words && letters);
  return getopt_long(count, words, letters, NULL, NULL);
}
