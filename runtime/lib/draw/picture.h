/*
 * The drawing library, under draw.h, Lingmas's package and LL's module.
 *
 *   pen.c, shapes.c, lettering.c  ->  Format  ->  svg.c
 *   the program's coordinates         pixels      png.c  ->  font.c  ->  stroke.c  ->  raster.c
 */
#pragma once
#include <draw.h>
#include "bytes.h"
#include "path.h"

/* Ends the program at the user's call. What was drawn so far is saved first. */
#define MISUSE(...) (__draw_finish(), __builtin_fail("DRAW_ERROR", __VA_ARGS__))

#define FIRST_LINE_WIDTH 2
#define WIDEST_LINE 1000
/* A line of text has its baseline this share of its size below its middle. */
#define BASELINE_DROP 0.35

typedef struct {
  /* Either may be DRAW_NONE. */
  int colour, fill;
  double opacity, line_width, text_size;
} Pen;

/* A kind of file. It is given pixels, counted from the top left corner, and only shapes that can be seen. */
typedef struct {
  const char *extension;
  void (*begin)(void);
  void (*clear)(int colour);
  void (*pixel)(int column, int row, int colour);
  void (*path)(const Path *path, bool is_closed, const Pen *pen);
  void (*ellipse)(Point centre, Point radii, const Pen *pen);
  /* One line, of characters that can be printed. */
  void (*text)(Point baseline, const uint32_t *codes, size_t count, bool is_centred, const Pen *pen);
  /* Leaves a whole file, so that a program which fails or is stopped later still has its frames. */
  void (*frame)(int milliseconds);
  void (*end)(void);
} Format;

extern const Format __svg_format, __png_format;

typedef struct {
  /* Null while no picture is open. */
  const Format *format;
  int width, height;
  /* Those that have ended. */
  int frame_count;
  /* Whether anything was drawn since then. */
  bool has_marks;
} Picture;

extern Picture __picture;

static inline void require_picture(void) {
  if (!__picture.format) {
    __builtin_fail("DRAW_ERROR", "no picture is open: open one before drawing",
                   "nenhuma imagem está aberta: abra uma antes de desenhar");
  }
}

/* Closes the picture, if one is open. */
void __draw_finish(void);

/* pen.c. */
void __reset_pen(void);
Pen *__current_pen(void);
Point __to_pixels(double x, double y);
Point __to_pixel_sizes(double width, double height);
void __require_colour(int colour);
void __require_finite(double value);
/* For LL, which draws graphs in pixels. A saved pen and view come back in the reverse order. */
void __draw_save(void), __draw_restore(void), __draw_in_pixels(void);
double __draw_column_of(double x), __draw_row_of(double y);

/* shapes.c */
void __forget_vertices(void);

/* lettering.c */
void __draw_letters(double x, double y, const Byte *text, size_t size, bool is_centred);

/* file.c */
void __create_picture_file(const char *path);
void __write_picture_file(size_t offset, const Bytes *bytes);
void __cut_picture_file(size_t size);
void __close_picture_file(void);
