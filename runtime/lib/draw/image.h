/* Pixels in memory, row after row and as many as the picture has, and the pieces of a PNG file that holds them. */
#pragma once
#include "picture.h"

/* Red in its first byte, then green, blue and opacity. */
typedef uint32_t Pixel;

/* `right` and `bottom` lie just outside it. */
typedef struct {
  int left, top, right, bottom;
} Box;

/* The bytes that a file has for each pixel. */
typedef enum { OPAQUE = 3, WITH_ALPHA = 4 } Depth;

static inline Pixel pixel_of(int colour) {
  return 0xff000000 | (colour & 0xff) << 16 | (colour & 0xff00) | colour >> 16;
}

static inline size_t image_size(void) {
  return sizeof(Pixel) * __picture.width * __picture.height;
}

static inline Pixel *new_image(void) {
  return __zeroed_bytes(image_size());
}

/* image.c. A chunk's data is what the file gains between the first two calls; `start` is what the first one gave. */
size_t __start_chunk(Bytes *file, const char *type);
void __end_chunk(Bytes *file, size_t start);
void __put_compressed_pixels(Bytes *file, const Pixel *image, Box box, Depth depth);
void __put_png_header(Bytes *file, Box box, Depth depth);
void __put_png_image(Bytes *file, const Pixel *image, Box box, Depth depth);
void __put_png_end(Bytes *file);

/* raster.c. An outline that crosses itself covers what it goes round an odd number of times, or else any number. */
typedef enum { EVEN_ODD, NON_ZERO } FillRule;
void __add_outline(const Path *outline);
/* Paints all the outlines that were added, as one shape, and forgets them. */
void __paint_outlines(Pixel *image, FillRule rule, int colour, double opacity);
void __release_outlines(void);

/* stroke.c. Adds the outline of a line with round ends and corners, for NON_ZERO. */
void __add_stroke(const Path *path, bool is_closed, double width);

/* font.c. Adds the strokes of a line of text. */
void __add_text(Point baseline, const uint32_t *codes, size_t count, bool is_centred, double size);
