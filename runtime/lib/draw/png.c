/*
 * Pictures as PNG. One with several frames is an APNG, where each frame holds the box in which it differs from the last:
 *
 *   | header | count of frames | still picture | frames | end |
 *
 * A viewer that does not animate shows the still picture. It is the first frame until the picture is closed, and then
 * the last.
 */
#include <stdlib.h>
#include "../words.h"
#include "image.h"

/* What is being drawn, and the last frame that ended. */
static Pixel *canvas, *shown;
static Bytes frames, output;

static struct {
  /* Where these begin in the file. */
  size_t count, frames;
  int first_delay;
  uint32_t sequence;
} film;

static Box whole(void) {
  return (Box){0, 0, __picture.width, __picture.height};
}

static void clear(int colour) {
  for (int column = 0; column < __picture.width; column++) canvas[column] = pixel_of(colour);
  for (int row = 1; row < __picture.height; row++) {
    memcpy(canvas + row * __picture.width, canvas, __picture.width * sizeof(Pixel));
  }
}

static void set_pixel(int column, int row, int colour) {
  canvas[row * __picture.width + column] = pixel_of(colour);
}

static void paint_path(const Path *path, bool is_closed, const Pen *pen) {
  static Path copy;
  /* It may be the result of a clipping, and painting clips again. */
  __put_bytes(&emptied(&copy)->storage, path->storage.start, path->storage.size);
  if (pen->fill != DRAW_NONE) {
    __add_outline(&copy);
    __paint_outlines(canvas, EVEN_ODD, pen->fill, pen->opacity);
  }
  if (pen->colour != DRAW_NONE) {
    __add_stroke(&copy, is_closed, pen->line_width);
    __paint_outlines(canvas, NON_ZERO, pen->colour, pen->opacity);
  }
}

static void paint_ellipse(Point centre, Point radii, const Pen *pen) {
  static Path path;
  __add_arc(emptied(&path), centre, radii, 0, FULL_TURN);
  paint_path(&path, true, pen);
}

static void paint_text(Point baseline, const uint32_t *codes, size_t count, bool is_centred, const Pen *pen) {
  __add_text(baseline, codes, count, is_centred, pen->text_size);
  __paint_outlines(canvas, NON_ZERO, pen->colour, pen->opacity);
}

/* A frame cannot be empty, so with no change it is one pixel. */
static Box changed_box(void) {
  Box box = {__picture.width, 0, 0, 0};
  for (int row = 0; row < __picture.height; row++) {
    const Pixel *now = canvas + row * __picture.width, *before = shown + row * __picture.width;
    int left = __first_difference(now, before, __picture.width * sizeof(Pixel)) / sizeof(Pixel);
    if (left == __picture.width) continue;
    int right = __picture.width;
    while (right > box.right && now[right - 1] == before[right - 1]) right--;
    box = (Box){MINIMUM(left, box.left), box.bottom ? box.top : row, right, row + 1};
  }
  return box.bottom ? box : (Box){0, 0, 1, 1};
}

static void put_frame(const Pixel *image, Box box, int milliseconds) {
  size_t start = __start_chunk(&frames, "fcTL");
  uint32_t fields[] = {film.sequence++, box.right - box.left, box.bottom - box.top, box.left, box.top};
  for (int index = 0; index < 5; index++) __put_integer(&frames, fields[index], 4);
  __put_integer(&frames, milliseconds, 2);
  __put_integer(&frames, 1000, 2);
  /* It replaces what is under it, and stays. */
  __put_integer(&frames, 0, 2);
  __end_chunk(&frames, start);

  start = __start_chunk(&frames, "fdAT");
  __put_integer(&frames, film.sequence++, 4);
  __put_compressed_pixels(&frames, image, box, OPAQUE);
  __end_chunk(&frames, start);
}

/* It repeats for ever. */
static void put_count(int count) {
  size_t start = __start_chunk(&output, "acTL");
  __put_integer(&output, count, 4);
  __put_integer(&output, 0, 4);
  __end_chunk(&output, start);
}

static void send(size_t offset) {
  __write_picture_file(offset, &output);
  output.size = 0;
}

/* Writes the whole file anew. */
static void save(const Pixel *still, Box box, int count) {
  __put_png_header(&output, box, OPAQUE);
  film.count = output.size;
  if (count > 1) put_count(count);
  __put_png_image(&output, still, box, OPAQUE);
  film.frames = output.size;
  __put_bytes(&output, frames.start, frames.size);
  __put_png_end(&output);
  size_t size = output.size;
  send(0);
  __cut_picture_file(size);
}

static void end_frame(int milliseconds) {
  int count = __picture.frame_count + 1;
  size_t saved = frames.size;
  if (count == 1) {
    film.first_delay = milliseconds;
    save(canvas, whole(), count);
  } else if (count == 2) {
    put_frame(shown, whole(), film.first_delay);
    put_frame(canvas, changed_box(), milliseconds);
    save(shown, whole(), count);
  } else {
    put_frame(canvas, changed_box(), milliseconds);
    __put_bytes(&output, frames.start + saved, frames.size - saved);
    __put_png_end(&output);
    send(film.frames + saved);
    put_count(count);
    send(film.count);
  }
  memcpy(shown, canvas, image_size());
}

static void begin(void) {
  canvas = new_image();
  shown = new_image();
  frames.size = film.sequence = 0;
  clear(DRAW_WHITE);
  /* Until a frame ends, the file is one white pixel. */
  save(canvas, (Box){0, 0, 1, 1}, 0);
}

static void end(void) {
  if (__picture.frame_count > 1) save(shown, whole(), __picture.frame_count);
  free(canvas);
  free(shown);
  __release_outlines();
}

const Format __png_format = {".png", begin, clear, set_pixel, paint_path, paint_ellipse, paint_text, end_frame, end};
