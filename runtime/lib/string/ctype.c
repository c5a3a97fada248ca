/* Classes of characters, in the "C" locale. */
#include <ctype.h>
#include "../internal.h"

static inline bool is_between(int character, int first, int last) {
  return (unsigned)(character - first) <= (unsigned)(last - first);
}

inline int isdigit(int character) { return is_digit(character); }
inline int isspace(int character) { return is_space(character); }
inline int isblank(int character) { return character == ' ' || character == '\t'; }
inline int islower(int character) { return is_between(character, 'a', 'z'); }
inline int isupper(int character) { return is_between(character, 'A', 'Z'); }
inline int isalpha(int character) { return islower(lower_case(character)); }
inline int isalnum(int character) { return isalpha(character) | isdigit(character); }
inline int isxdigit(int character) { return isdigit(character) | is_between(lower_case(character), 'a', 'f'); }
inline int isprint(int character) { return is_between(character, ' ', '~'); }
inline int isgraph(int character) { return is_between(character, '!', '~'); }
inline int ispunct(int character) { return isgraph(character) && !isalnum(character); }
inline int iscntrl(int character) { return is_between(character, 0, 0x1f) || character == 0x7f; }

inline int tolower(int character) { return isupper(character) ? character - 'A' + 'a' : character; }
inline int toupper(int character) { return islower(character) ? character - 'a' + 'A' : character; }

inline int isascii(int character) { return is_between(character, 0, 0x7f); }
inline int toascii(int character) { return character & 0x7f; }
