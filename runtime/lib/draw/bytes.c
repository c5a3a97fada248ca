#include "bytes.h"
#include <stdlib.h>

#define MOST_BYTES (1u << 30)

static void *require_memory(void *block) {
  if (!block) __builtin_fail("OUT_OF_MEMORY", "there is no memory for the picture", "não há memória para a imagem");
  return block;
}

void *__zeroed_bytes(size_t count) {
  return require_memory(calloc(count, 1));
}

void *__extend_bytes(Bytes *bytes, size_t count) {
  if (count > bytes->capacity - bytes->size) {
    bool fits = count <= MOST_BYTES - bytes->size;
    bytes->capacity = MINIMUM(MAXIMUM(bytes->size + count, 2 * bytes->capacity), MOST_BYTES);
    bytes->start = require_memory(fits ? realloc(bytes->start, bytes->capacity) : NULL);
  }
  bytes->size += count;
  return bytes->start + bytes->size - count;
}

void __put_bytes(Bytes *bytes, const void *source, size_t count) {
  if (count > 0) memcpy(__extend_bytes(bytes, count), source, count);
}

void __put_string(Bytes *bytes, const char *string) {
  __put_bytes(bytes, string, strlen(string));
}

void __put_integer(Bytes *bytes, uint32_t value, int size) {
  Byte *target = __extend_bytes(bytes, size);
  for (; size > 0; value >>= 8) target[--size] = value;
}

static void put_digits(Bytes *bytes, uint64_t value) {
  if (value >= 10) put_digits(bytes, value / 10);
  __put_integer(bytes, '0' + value % 10, 1);
}

void __put_decimal(Bytes *bytes, double value) {
  uint64_t hundredths = __builtin_fabs(value) * 100 + 0.5;
  if (value < 0 && hundredths > 0) __put_string(bytes, "-");
  put_digits(bytes, hundredths / 100);
  int fraction = hundredths % 100;
  if (fraction == 0) return;
  __put_string(bytes, fraction < 10 ? ".0" : ".");
  put_digits(bytes, fraction % 10 == 0 ? fraction / 10 : fraction);
}

void __put_base64(Bytes *bytes, const Bytes *source) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  for (size_t position = 0; position < source->size; position += 3) {
    int count = MINIMUM(3, source->size - position);
    uint32_t group = 0;
    for (int index = 0; index < count; index++) group |= source->start[position + index] << (16 - 8 * index);
    Byte *target = __extend_bytes(bytes, 4);
    for (int index = 0; index < 4; index++) target[index] = index > count ? '=' : digits[group >> (18 - 6 * index) & 63];
  }
}
