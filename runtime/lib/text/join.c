/*
 * Joining texts. A long result is a view of a buffer with room to spare. When a view that ends where the buffer's
 * used part ends is joined to more, the new characters go into that room, and the result is a longer view of the same
 * buffer. No character that a text can see ever changes. The same holds at the front.
 */
#include "buffer.h"

/* A text that has outgrown a buffer will likely grow again. One that never had a buffer gets less room. */
static size_t room_to_grow(const Text *text, size_t size) {
  return (buffer_of(text) ? size : size / 4 + SHORT_SIZE) & -sizeof(uint32_t);
}

Text *__text_allocate_growable(size_t length, int shift, size_t before, size_t after) {
  uint64_t size = (uint64_t)length << shift;
  Buffer *buffer = __text_allocate_object(__text_bytes_layout, sizeof(Buffer) + size + before + after);
  buffer->front = buffer->bytes + before;
  buffer->back = buffer->front + (size_t)size;
  buffer->end = buffer->back + after;
  return new_view(buffer, buffer->front, length, shift);
}

/* The longer operand is taken to be growing, and keeps the room at its other end. */
static Text *allocate_joined(const Text *left, const Text *right, size_t length, int shift) {
  size_t size = length << shift;
  bool grows_forward = left->length >= right->length;
  size_t before = grows_forward ? room_before(left) & -sizeof(uint32_t) : room_to_grow(right, size);
  size_t after = grows_forward ? room_to_grow(left, size) : room_after(right);
  return __text_allocate_growable(length, shift, before, after);
}

static Text *grow_forward(const Text *left, const Text *right) {
  Buffer *buffer = left->owner;
  int shift = shift_of(left);
  __text_copy(buffer->back, shift, right);
  buffer->back += right->length << shift;
  return new_view(buffer, left->characters, left->length + right->length, shift);
}

static Text *grow_backward(const Text *left, const Text *right) {
  Buffer *buffer = right->owner;
  int shift = shift_of(right);
  buffer->front -= left->length << shift;
  __text_copy(buffer->front, shift, left);
  return new_view(buffer, buffer->front, left->length + right->length, shift);
}

static Text *join_any(const Text *left, const Text *right) {
  int shift = shift_of(left) | shift_of(right);
  size_t length = left->length + right->length;
  bool is_short = length <= (size_t)SHORT_SIZE >> shift;
  if (!is_short) {
    if (fits(left, right, room_after(left))) return grow_forward(left, right);
    if (fits(right, left, room_before(right))) return grow_backward(left, right);
  }
  Text *joined = is_short ? __text_allocate(length, shift) : allocate_joined(left, right, length, shift);
  __text_copy(joined->characters, shift, left);
  __text_copy(joined->characters + (left->length << shift), shift, right);
  return joined;
}

/* Copies up to seven bytes too many. */
static inline void copy_short(Byte *target, const Text *source) {
  const Byte *characters = source->characters;
  for (size_t done = 0, size = source->length; done < size; done += WORD_SIZE) {
    *(Word *)(target + done) = load_word(characters + done);
  }
}

/* The usual way to grow: a narrow text takes in a few more narrow characters, and has a word of room to spare. */
static inline Text *grow_by_word(const Text *text, Word characters, size_t count) {
  Buffer *buffer = text->owner;
  *(Word *)buffer->back = characters;
  buffer->back += count;
  return new_view(buffer, text->characters, text->length + count, 0);
}

Text *__text_join(Text *left, Text *right) {
  size_t start = left->length, count = right->length, length = start + count;
  if (count == 0) return left;
  if (start == 0) return right;
  if (shift_of(left) | shift_of(right)) return join_any(left, right);
  Word added = load_word(right->characters);
  if (length <= WORD_SIZE) return from_word(some_bytes(left->characters, start) | added << 8 * start, length);
  if (length > SHORT_SIZE) {
    return count > WORD_SIZE || room_after(left) < WORD_SIZE ? join_any(left, right) : grow_by_word(left, added, count);
  }
  Text *joined;
  if (length <= 2 * WORD_SIZE) {
    joined = from_two_words(left->characters, length);
  } else {
    joined = new_short_text(length, WORD_SIZE - 1);
    copy_short(joined->own_characters, left);
  }
  copy_short(joined->own_characters + start, right);
  return joined;
}

/* The character is a text only for the length of the call, so it need not be on the heap. */
static Text *append_any(const Text *text, uint32_t code) {
  static uint32_t character;
  static Text single = {__text_layout, 1, (Byte *)&character};
  character = code;
  single.traits = shift_for(code);
  return join_any(text, &single);
}

Text *__text_append(const Text *text, uint32_t code) {
  size_t length = text->length;
  if (shift_of(text) | shift_for(code)) return append_any(text, code);
  if (length >= SHORT_SIZE) return room_after(text) < WORD_SIZE ? append_any(text, code) : grow_by_word(text, code, 1);
  if (length < WORD_SIZE) {
    Word kept = load_word(text->characters) & ((Word)1 << 8 * length) - 1;
    return from_word(kept | (Word)code << 8 * length, length + 1);
  }
  Text *joined = new_short_text(length + 1, WORD_SIZE - 1);
  copy_short(joined->own_characters, text);
  joined->own_characters[length] = code;
  return joined;
}
