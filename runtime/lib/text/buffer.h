/* The memory that growing texts share: join.c says how. */
#pragma once
#include "text.h"

typedef struct {
  const void *layout;
  /* The used part is from `front` to `back`; the room is from `bytes` to `end`. */
  Byte *front, *back, *end;
  Byte bytes[];
} Buffer;

/* The buffer that the text is a view of, or null. */
static inline Buffer *buffer_of(const Text *text) {
  Buffer *owner = text->owner;
  return owner && owner->layout == __text_bytes_layout ? owner : NULL;
}

/* The bytes into which a text may grow. */
static inline size_t room_after(const Text *text) {
  Buffer *buffer = buffer_of(text);
  return buffer && buffer->back == text->characters + size_of(text) ? buffer->end - buffer->back : 0;
}

static inline size_t room_before(const Text *text) {
  Buffer *buffer = buffer_of(text);
  return buffer && buffer->front == text->characters ? buffer->front - buffer->bytes : 0;
}

/* Whether a text can grow by another in so many bytes of room. */
static inline bool fits(const Text *text, const Text *added, size_t room) {
  return shift_of(added) <= shift_of(text) && added->length <= room >> shift_of(text);
}

/* An unfilled view of a new buffer, with so many bytes of room before it and after it. */
Text *__text_allocate_growable(size_t length, int shift, size_t before, size_t after);
