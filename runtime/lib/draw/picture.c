/* A picture's life: opening, frames and closing. */
#include "picture.h"
#include <stdlib.h>
#include <strings.h>

#define LONGEST_SIDE 4096
#define MOST_FRAMES 10000
#define LONGEST_DELAY 60000
/* For what is drawn after the last frame has ended. */
#define FINAL_DELAY 2000

Picture __picture;

static const Format *format_for(const char *path) {
  const char *extension = strrchr(path, '.');
  if (extension && strcasecmp(extension, __svg_format.extension) == 0) return &__svg_format;
  if (extension && strcasecmp(extension, __png_format.extension) == 0) return &__png_format;
  MISUSE("a picture's name must end in `.svg` or `.png`, and `{0}` does not",
         "o nome de uma imagem deve terminar em `.svg` ou `.png`, e `{0}` não termina", path);
}

void draw_open(const char *path, int width, int height) {
  static bool closes_at_exit;
  __draw_finish();
  REQUIRE(path);
  const Format *format = format_for(path);
  if (MINIMUM(width, height) < 1 || MAXIMUM(width, height) > LONGEST_SIDE) {
    MISUSE("a picture cannot be {0} by {1} pixels: each side goes from 1 to {2}",
           "uma imagem não pode ter {0} por {1} pixels: cada lado vai de 1 a {2}", width, height, LONGEST_SIDE);
  }
  __create_picture_file(path);
  if (!closes_at_exit) closes_at_exit = atexit(__draw_finish) == 0;
  __picture = (Picture){format, width, height};
  __reset_pen();
  __forget_vertices();
  format->begin();
}

/* The linker calls it when a program that may open a picture gets to its end. */
void __end___create_picture_file(void) {
  __draw_finish();
}

static void end_frame(int milliseconds) {
  __picture.format->frame(milliseconds);
  __picture.frame_count++;
  __picture.has_marks = false;
}

void draw_frame(int milliseconds) {
  require_picture();
  if (milliseconds < 1 || milliseconds > LONGEST_DELAY) {
    MISUSE("a frame cannot last {0} milliseconds: the range is 1 to {1}",
           "um quadro não pode durar {0} milissegundos: o intervalo é de 1 a {1}", milliseconds, LONGEST_DELAY);
  }
  if (__picture.frame_count == MOST_FRAMES) {
    MISUSE("a picture may have {0} frames at most: does a loop never end?",
           "uma imagem pode ter no máximo {0} quadros: algum laço não termina?", MOST_FRAMES);
  }
  end_frame(milliseconds);
}

void __draw_finish(void) {
  if (!__picture.format) return;
  if (__picture.has_marks || __picture.frame_count == 0) end_frame(FINAL_DELAY);
  __picture.format->end();
  __picture.format = NULL;
  __close_picture_file();
}

void draw_close(void) {
  require_picture();
  __draw_finish();
}

/* It is no mark, so a loop that clears after each frame does not end on an empty one. */
void draw_clear(int colour) {
  __require_colour(colour);
  __picture.format->clear(colour);
  __picture.has_marks = false;
}

void draw_pixel(int column, int row, int colour) {
  __require_colour(colour);
  if ((unsigned)column >= (unsigned)__picture.width || (unsigned)row >= (unsigned)__picture.height) return;
  __picture.format->pixel(column, row, colour);
  __picture.has_marks = true;
}
