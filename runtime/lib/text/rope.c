/*
 * Joins that wait. Only one text can grow into a buffer's room, so a text that is extended in a second way would be
 * copied whole. A rope holds the two operands instead, and becomes an ordinary text when its characters are needed.
 * Every read must then ask for them, so ropes suit a language that does not index its strings.
 */
#include "buffer.h"

/* A text whose `owner` is its left operand, and whose traits hold its depth in the place of a hash. */
typedef struct {
  const void *layout;
  size_t length;
  Byte *characters;
  Text *left;
  uint32_t traits;
  Text *right;
} Rope;

/* The compiler supplies it, zeroed. */
Rope *__text_allocate_rope(void);

/* Longer texts are shared rather than copied. */
#define LONGEST_COPIED 64
/* A deeper rope is flattened once its nodes take more memory than its characters would. */
#define DEEPEST_SPARSE 4096

static void copy_leaves(Byte *target, int shift, const Text *text);

static inline void copy_operand(Byte *target, int shift, const Text *text) {
  if (shift || text->traits & IS_ROPE) copy_leaves(target, shift, text);
  else __copy_bytes(target, text->characters, text->length);
}

/* Only the shorter operand takes a call, so the calls go no deeper than a length has bits. */
static void copy_leaves(Byte *target, int shift, const Text *text) {
  while (text->traits & IS_ROPE) {
    const Text *left = ((const Rope *)text)->left, *right = ((const Rope *)text)->right;
    Byte *middle = target + (left->length << shift);
    bool is_left_shorter = left->length < right->length;
    copy_operand(is_left_shorter ? target : middle, shift, is_left_shorter ? left : right);
    if (is_left_shorter) target = middle;
    text = is_left_shorter ? right : left;
  }
  __text_copy(target, shift, text);
}

/* The rope becomes a view with room to grow, and lets go of its operands. */
static void flatten(Rope *rope) {
  int shift = shift_of((Text *)rope);
  Text *flat = __text_allocate_growable(rope->length, shift, 0, rope->length / 4 & -sizeof(uint32_t));
  copy_leaves(flat->characters, shift, (Text *)rope);
  rope->characters = flat->characters;
  rope->left = flat->owner;
  rope->right = NULL;
  rope->traits = shift;
}

inline Text *__text_rope_flatten(Text *text) {
  if (text->traits & IS_ROPE) flatten((Rope *)text);
  return text;
}

static inline size_t depth_of(const Text *text) {
  return text->traits & IS_ROPE ? text->traits >> FLAG_BITS : 0;
}

static inline Text *new_rope(Text *left, Text *right) {
  size_t length = left->length + right->length, depth = MAXIMUM(depth_of(left), depth_of(right)) + 1;
  int shift = shift_of(left) | shift_of(right);
  check_object_size((uint64_t)length << shift);
  Rope *rope = __text_allocate_rope();
  rope->length = length;
  rope->left = left;
  rope->right = right;
  rope->traits = depth << FLAG_BITS | shift | IS_ROPE;
  return (Text *)rope;
}

/*
 * Whether a text should take in more at once, at its end. One that ends where its buffer's used part does should, even
 * if it must move to a larger buffer; but it then gives up the rest of the room, so that it is not copied twice.
 */
static inline bool grows_forward(const Text *text, const Text *added) {
  Buffer *buffer = buffer_of(text);
  if (!buffer) return text->length <= LONGEST_COPIED;
  if (buffer->back != text->characters + size_of(text)) return false;
  if (!fits(text, added, buffer->end - buffer->back)) buffer->back = buffer->end = NULL;
  return true;
}

static inline bool grows_backward(const Text *text, const Text *added) {
  Buffer *buffer = buffer_of(text);
  if (!buffer || buffer->front != text->characters) return false;
  if (!fits(text, added, buffer->front - buffer->bytes)) buffer->front = NULL;
  return true;
}

static inline void flatten_if_sparse(Text *text) {
  if (depth_of(text) > DEEPEST_SPARSE && depth_of(text) > text->length / sizeof(Rope)) flatten((Rope *)text);
}

static Text *join_long(Text *left, Text *right) {
  if (right->length == 0) return left;
  if (left->length == 0) return right;
  flatten_if_sparse(left);
  flatten_if_sparse(right);
  bool is_at_once = !((left->traits | right->traits) & IS_ROPE) &&
                    (right->length <= LONGEST_COPIED ? grows_forward(left, right)
                                                     : left->length <= LONGEST_COPIED && grows_backward(right, left));
  return is_at_once ? __text_join(left, right) : new_rope(left, right);
}

inline Text *__text_rope_join(Text *left, Text *right) {
  return left->length + right->length <= SHORT_SIZE >> WIDE ? __text_join(left, right) : join_long(left, right);
}

inline Text *__text_rope_append(Text *text, uint32_t code) {
  bool is_at_once = size_of(text) <= SHORT_SIZE || (!(text->traits & IS_ROPE) && shift_for(code) == 0 && room_after(text) > 0);
  return is_at_once ? __text_append(text, code) : join_long(text, __text_from_character(code));
}

static bool have_same_characters(Text *left, Text *right) {
  return left == right || __text_have_same_characters(__text_rope_flatten(left), __text_rope_flatten(right));
}

inline bool __text_rope_equal(Text *left, Text *right) {
  return left->length == right->length && !end_differently(left, right) && have_same_characters(left, right);
}
