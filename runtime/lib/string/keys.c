/* How Ita's standard classes compare and hash texts. */
#include "../words.h"

/* Null is a text of its own. */
bool __same_text(const char *left, const char *right) {
  if (left == right) return true;
  if (!left || !right) return false;
  while (*left && *left == *right) left++, right++;
  return *left == *right;
}

/* FNV-1a. */
Word __hash_text(const char *text) {
  uint32_t hash = 2166136261u;
  while (text && *text) hash = (hash ^ (Byte)*text++) * 16777619u;
  return hash;
}

/* The block of a `String` is whole words, with zeros after its `size` bytes. */
inline bool __same_words(const char *left, const char *right, size_t size) {
  for (size_t done = 0; done < size; done += WORD_SIZE)
    if (load_word(left + done) != load_word(right + done)) return false;
  return true;
}

uint32_t __hash_words(const char *text, size_t size) {
  Word hash = 0;
  for (size_t done = 0; done < size; done += WORD_SIZE) {
    hash = (hash ^ load_word(text + done)) * 0x9e3779b97f4a7c15UL;
    hash ^= hash >> 32;
  }
  return hash * 0x9e3779b97f4a7c15UL >> 32;
}
