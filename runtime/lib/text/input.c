/* Standard input as texts and numbers. The buffer grows, so any amount of input can be looked at before it is taken. */
#include "../wasi.h"
#include "text.h"
#include "to-number.h"

#define FIRST_CAPACITY 65536

static bool read_more(Reader *reader);

static Byte first_buffer[FIRST_CAPACITY];
static Reader input = {first_buffer, first_buffer, read_more};
/* The buffer, once it has outgrown the first. It is on the collected heap. */
static Byte *grown_buffer;
static size_t capacity = FIRST_CAPACITY;
static bool has_ended;

static inline size_t at_hand(void) {
  return input.limit - input.cursor;
}

/* Makes room after the bytes at hand, and gives its size. */
static size_t make_room(void) {
  Byte *buffer = grown_buffer ? grown_buffer : first_buffer;
  size_t kept = at_hand(), room = buffer + capacity - input.limit;
  if (kept > 0 && room > 0) return room;
  if (kept > capacity / 2) {
    capacity *= 2;
    buffer = grown_buffer = __text_allocate_bytes(capacity);
  }
  __builtin_copy(buffer, input.cursor, kept);
  input.cursor = buffer;
  input.limit = buffer + kept;
  return capacity - kept;
}

/* Adds to the bytes at hand, which may move. */
static bool read_more(Reader *reader) {
  if (has_ended) return false;
  size_t room = make_room();
  int size = __read_descriptor(STANDARD_INPUT, (Byte *)reader->limit, room);
  has_ended = size <= 0;
  if (!has_ended) reader->limit += size;
  return !has_ended;
}

/* The byte that is `distance` ahead, where all those before it are at hand. */
static inline int look_ahead(size_t distance) {
  return distance < at_hand() || read_more(&input) ? input.cursor[distance] : NO_BYTE;
}

/* Takes `size` bytes as a text, then `skipped` more. Taking nothing at all means that the input has ended. */
static Text *take_text(size_t size, size_t skipped) {
  __text_set_status(size + skipped > 0 ? STATUS_OK : STATUS_END_OF_INPUT);
  Text *text = __text_from_utf8(input.cursor, size);
  input.cursor += size + skipped;
  return text;
}

Text *__text_read_line(void) {
  size_t size = 0;
  do size += __find_byte(input.cursor + size, '\n', at_hand() - size);
  while (size == at_hand() && read_more(&input));
  if (size == at_hand()) return take_text(size, 0);
  bool has_return = size > 0 && input.cursor[size - 1] == '\r';
  return take_text(size - has_return, 1 + has_return);
}

void __text_skip_blank_input(void) {
  __skip_spaces(&input);
}

Text *__text_read_word(void) {
  __skip_spaces(&input);
  size_t size = 0;
  for (int byte; (byte = look_ahead(size)) != NO_BYTE && !is_space(byte);) size++;
  return take_text(size, 0);
}

int64_t __text_read_integer(void) {
  return __text_scan_integer(&input, false);
}

double __text_read_real(void) {
  return __text_scan_real(&input, false);
}

bool __text_accept_input(uint32_t code) {
  Byte sequence[4];
  size_t size = __text_encode(sequence, code) - sequence;
  for (size_t position = 0; position < size; position++) {
    if (look_ahead(position) != sequence[position]) return false;
  }
  input.cursor += size;
  return true;
}

bool __text_input_ended(void) {
  return look_ahead(0) == NO_BYTE;
}

bool __text_input_is_blank(void) {
  size_t distance = 0;
  while (is_space(look_ahead(distance))) distance++;
  return look_ahead(distance) == NO_BYTE;
}
