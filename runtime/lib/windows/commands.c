/* `system`. There is no command processor, but on a terminal the commands that steer a console are carried out. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include "console.h"

#define SEPARATORS "&|;\n"
#define BLANKS " \t"

static const char *after_blanks(const char *text) {
  return text + strspn(text, BLANKS);
}

static bool is_finished(const char *rest) {
  return strchr(SEPARATORS, *after_blanks(rest));
}

/* Moves past `word` and the blanks after it, if it comes next in any letter case. */
static bool take(const char **text, const char *word) {
  size_t size = strlen(word);
  if (strncasecmp(*text, word, size) != 0) return false;
  *text = after_blanks(*text + size);
  return true;
}

/* Many who mean `nul` write `null`. */
static bool take_silencing(const char **text, const char *arrow) {
  const char *rest = *text;
  bool is_silenced = take(&rest, arrow) && (take(&rest, "null") || take(&rest, "nul") || take(&rest, "/dev/null"));
  if (is_silenced) *text = rest;
  return is_silenced;
}

static bool is_all(const char *rest) {
  take_silencing(&rest, "2>");
  return is_finished(rest);
}

static bool wait_for_key(const char *rest) {
  bool is_silent = take_silencing(&rest, ">") || take_silencing(&rest, ">>") || take_silencing(&rest, "1>");
  if (!is_keyboard(STANDARD_INPUT)) return false;
  /* First, so that a key pressed at the sight of the prompt does not show. */
  __use_keys(true);
  const char *prompt =
      __is_windows() ? "Pressione qualquer tecla para continuar. . . " : "Press any key to continue . . . ";
  if (!is_silent) __steer_screen(prompt);
  __skip_key();
  if (!is_silent) __steer_screen("\n");
  return true;
}

/* Up to two hexadecimal digits, the background first. Windows refuses text of the background's colour. */
static bool change_colours(const char *rest) {
  int colours = 0, count = 0;
  for (; count < 2 && (is_digit(*rest) || (unsigned)(lower_case(*rest) - 'a') < 6); count++, rest++)
    colours = 16 * colours + (is_digit(*rest) ? *rest - '0' : lower_case(*rest) - 'a' + 10);
  if (count == 0) colours = USUAL_COLOURS;
  return is_all(after_blanks(rest)) && colours / 16 != colours % 16 && __set_colours(colours) && __steer_screen("\33[J");
}

/* The same as `take`, for a word that no other letter may follow. */
static bool take_word(const char **text, const char *word) {
  return strcspn(*text, BLANKS SEPARATORS ">") == strlen(word) && take(text, word);
}

/* Runs what comes before the first separator. Like Windows, it takes no notice of the words after `pause`. */
static bool run(const char *command) {
  command = after_blanks(command);
  take(&command, "@");
  if (take_word(&command, "cls") || take_word(&command, "clear")) return is_all(command) && __clear_screen();
  if (take_word(&command, "color")) return change_colours(command);
  if (take_word(&command, "title")) return __set_title(command, strcspn(command, SEPARATORS));
  return take_word(&command, "pause") && wait_for_key(command);
}

int system(const char *line) {
  if (!line) return 0;
  bool has_succeeded = false, is_due = true;
  while (*after_blanks(line)) {
    if (is_due) has_succeeded = run(line);
    line += strcspn(line, SEPARATORS);
    if (take(&line, "||")) is_due = !has_succeeded;
    else if (take(&line, "&&")) is_due = has_succeeded;
    else if (*line) is_due = true, line++;
  }
  return has_succeeded ? 0 : failure(ENOSYS);
}
