/* The chunks of a PNG file. */
#include "image.h"
#include "deflate.h"

enum { NO_FILTER, DIFFERENCE_FILTER };
enum { RGB_COLOUR_TYPE = 2, RGBA_COLOUR_TYPE = 6 };

static uint32_t crc_of(const Byte *bytes, size_t size) {
  static uint32_t table[256];
  if (!table[1]) {
    for (uint32_t byte = 0; byte < 256; byte++) {
      table[byte] = byte;
      for (int bit = 0; bit < 8; bit++) table[byte] = table[byte] >> 1 ^ (table[byte] & 1 ? 0xedb88320 : 0);
    }
  }
  uint32_t crc = ~0u;
  for (size_t position = 0; position < size; position++) crc = table[(Byte)crc ^ bytes[position]] ^ crc >> 8;
  return ~crc;
}

size_t __start_chunk(Bytes *file, const char *type) {
  __put_integer(file, 0, 4);
  __put_string(file, type);
  return file->size;
}

void __end_chunk(Bytes *file, size_t start) {
  size_t size = file->size - start;
  *(uint32_t *)(file->start + start - 8) = __builtin_bswap32(size);
  __put_integer(file, crc_of(file->start + start - 4, size + 4), 4);
}

/* Copies a row, and says whether it is a gradient: whether most of its changes of colour are slight. */
static bool copy_row(Byte *target, const Pixel *row, int width, Depth depth) {
  int balance = 0;
  Pixel before = row[0];
  for (const Pixel *end = row + width; row < end; row++, target += depth) {
    Pixel pixel = *(Pixel *)target = *row;
    if (pixel == before) continue;
    balance += (pixel - before + 0x040404) & 0xfff8f8f8 ? -1 : 1;
    before = pixel;
  }
  return balance > 0;
}

void __put_compressed_pixels(Bytes *file, const Pixel *image, Box box, Depth depth) {
  static Bytes rows;
  int width = box.right - box.left;
  size_t stride = 1 + width * depth, size = stride * (box.bottom - box.top);
  rows.size = 0;
  /* A pixel is copied whole, so the last may take a byte more. */
  Byte *target = __extend_bytes(&rows, size + 1);
  for (int row = box.top; row < box.bottom; row++, target += stride) {
    bool is_gradient = copy_row(target + 1, image + row * __picture.width + box.left, width, depth);
    target[0] = is_gradient ? DIFFERENCE_FILTER : NO_FILTER;
    for (size_t place = stride - 1; is_gradient && place > depth; place--) target[place] -= target[place - depth];
  }
  __put_deflated(file, rows.start, size, depth, stride);
}

void __put_png_header(Bytes *file, Box box, Depth depth) {
  __put_string(file, "\x89PNG\r\n\x1a\n");
  size_t start = __start_chunk(file, "IHDR");
  __put_integer(file, box.right - box.left, 4);
  __put_integer(file, box.bottom - box.top, 4);
  /* Eight bits to a channel, and the usual methods of compressing, filtering and ordering. */
  __put_bytes(file, (Byte[]){8, depth == OPAQUE ? RGB_COLOUR_TYPE : RGBA_COLOUR_TYPE, 0, 0, 0}, 5);
  __end_chunk(file, start);
}

void __put_png_image(Bytes *file, const Pixel *image, Box box, Depth depth) {
  size_t start = __start_chunk(file, "IDAT");
  __put_compressed_pixels(file, image, box, depth);
  __end_chunk(file, start);
}

void __put_png_end(Bytes *file) {
  __end_chunk(file, __start_chunk(file, "IEND"));
}
