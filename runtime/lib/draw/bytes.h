/* A run of bytes that grows. All zeros is an empty one. */
#pragma once
#include <string.h>
#include "../internal.h"

typedef struct {
  Byte *start;
  size_t size, capacity;
} Bytes;

/* `count` zeroed bytes, to be freed. Having no memory ends the program, here and below. */
void *__zeroed_bytes(size_t count);

/* Adds `count` bytes for the caller to set, and gives their address. It lasts until the next addition. */
void *__extend_bytes(Bytes *bytes, size_t count);

void __put_bytes(Bytes *bytes, const void *source, size_t count);
void __put_string(Bytes *bytes, const char *string);
/* The highest byte first. */
void __put_integer(Bytes *bytes, uint32_t value, int size);
/* To two decimal places at most, and with a point in every locale. */
void __put_decimal(Bytes *bytes, double value);
void __put_base64(Bytes *bytes, const Bytes *source);
