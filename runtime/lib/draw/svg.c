/*
 * Pictures as SVG. A scene starts at each clearing, and has a group for each frame with what that frame adds:
 *
 *   <svg>  <g display="none"> <g data-delay="500">...</g> <g data-delay="500">...</g> </g>  <g> ... </g>  </svg>
 *
 * Only the last scene is displayed, so a viewer that does not animate shows the last frame. In one that does, `set`
 * elements show each group in its turn.
 */
#include <stdarg.h>
#include "../text/text.h"
#include "svg.h"

/* A scene's tag has room for this, which is written over it when the next scene starts. */
#define HIDDEN " display=\"none\""
#define ROOM_TO_HIDE "               "

/* The shapes of the frame that is being drawn, and what is on its way to the file. */
static Bytes shapes, output;

static struct {
  /* Where the closing tags begin in the file, and where the last scene has its room. */
  size_t end, room;
  /* In milliseconds. */
  double elapsed, scene_start;
  bool starts_scene;
} film;

static inline bool is_special(char character) {
  return character == '\0' || (character >= '#' && character <= '\'');
}

/* In `pattern`, `%` takes a double, `#` a colour and `$` a string. Its `'` is written as `"`. */
static void put(Bytes *target, const char *pattern, ...) {
  va_list values;
  va_start(values, pattern);
  for (; *pattern; pattern++) {
    size_t plain = 0;
    while (!is_special(pattern[plain])) plain++;
    if (plain > 0) {
      __put_bytes(target, pattern, plain);
      pattern += plain - 1;
    } else if (*pattern == '%') {
      __put_decimal(target, va_arg(values, double));
    } else if (*pattern == '#') {
      Byte *digits = __extend_bytes(target, 7);
      digits[0] = '#';
      for (int place = 6, rest = va_arg(values, int); place > 0; rest >>= 4) digits[place--] = "0123456789abcdef"[rest & 15];
    } else {
      __put_string(target, *pattern == '$' ? va_arg(values, const char *) : "\"");
    }
  }
  va_end(values);
}

static void put_sparse_pixels(const Dot *dots, int count) {
  for (int index = 0; index < count; index++) {
    if (index == 0 || dots[index].colour != dots[index - 1].colour) put(&shapes, "<path fill='#' d='", dots[index].colour);
    put(&shapes, "M% %h1v1h-1z", (double)dots[index].column, (double)dots[index].row);
    if (index + 1 == count || dots[index + 1].colour != dots[index].colour) put(&shapes, "'/>\n");
  }
}

static void put_dense_pixels(Box box, const Bytes *png) {
  put(&shapes, "<image x='%' y='%' width='%' height='%' xlink:href='data:image/png;base64,", (double)box.left,
      (double)box.top, (double)(box.right - box.left), (double)(box.bottom - box.top));
  __put_base64(&shapes, png);
  put(&shapes, "'/>\n");
}

static void put_pixels(void) {
  __take_pixels(put_sparse_pixels, put_dense_pixels);
}

static void put_opacity(const Pen *pen) {
  if (pen->opacity < 1) put(&shapes, " fill-opacity='%' stroke-opacity='%'", pen->opacity, pen->opacity);
}

static void end_shape(const Pen *pen) {
  if (pen->fill != DRAW_NONE) put(&shapes, " fill='#'", pen->fill);
  if (pen->colour != DRAW_NONE) put(&shapes, " stroke='#'", pen->colour);
  if (pen->colour != DRAW_NONE && pen->line_width != FIRST_LINE_WIDTH) put(&shapes, " stroke-width='%'", pen->line_width);
  put_opacity(pen);
  put(&shapes, "/>\n");
}

static void paint_path(const Path *path, bool is_closed, const Pen *pen) {
  const Point *points = points_of(path);
  put_pixels();
  put(&shapes, "<path d='M% %", points[0].x, points[0].y);
  for (size_t index = 1; index < point_count(path); index++) put(&shapes, " % %", points[index].x, points[index].y);
  /* One point alone shows only if it is closed. */
  put(&shapes, is_closed || point_count(path) == 1 ? "z'" : "'");
  end_shape(pen);
}

static void paint_ellipse(Point centre, Point radii, const Pen *pen) {
  put_pixels();
  if (radii.x == radii.y) put(&shapes, "<circle cx='%' cy='%' r='%'", centre.x, centre.y, radii.x);
  else put(&shapes, "<ellipse cx='%' cy='%' rx='%' ry='%'", centre.x, centre.y, radii.x, radii.y);
  end_shape(pen);
}

static void put_character(uint32_t code) {
  Byte sequence[4];
  if (code == '<' || code == '>' || code == '&') __put_string(&shapes, code == '<' ? "&lt;" : code == '>' ? "&gt;" : "&amp;");
  else __put_bytes(&shapes, sequence, __text_encode(sequence, code) - sequence);
}

static void paint_text(Point baseline, const uint32_t *codes, size_t count, bool is_centred, const Pen *pen) {
  put_pixels();
  put(&shapes, "<text x='%' y='%' font-size='%' fill='#'", baseline.x, baseline.y, pen->text_size, pen->colour);
  if (is_centred) put(&shapes, " text-anchor='middle'");
  put_opacity(pen);
  size_t word = 0;
  while (word < count && codes[word] != ' ') word++;
  put(&shapes, word < count ? " xml:space='preserve'>" : ">");
  for (size_t index = 0; index < count; index++) put_character(codes[index]);
  put(&shapes, "</text>\n");
}

static void clear(int colour) {
  put_pixels();
  shapes.size = 0;
  put(&shapes, "<rect width='%' height='%' fill='#'/>\n", (double)__picture.width, (double)__picture.height, colour);
  film.starts_scene = true;
}

static void put_turn(const char *display, double start, double end) {
  if (end == start) return;
  put(&output, "<set attributeName='display' to='$' begin='film.begin+%ms' dur='%ms'/>\n", display, start, end - start);
}

/* Adds `output` to the file, and closes the document after it. */
static void save(bool is_animated) {
  size_t added = output.size;
  if (film.room) {
    put_turn("none", 0, film.scene_start);
    put(&output, "</g>\n");
  }
  if (is_animated) {
    put(&output, "<set id='film' attributeName='visibility' to='visible' begin='0s;film.end' dur='%ms'/>\n", film.elapsed);
  }
  put(&output, "</svg>\n");
  __write_picture_file(film.end, &output);
  film.end += added;
  output.size = 0;
}

static void start_scene(void) {
  if (film.room) {
    put_turn("inline", film.scene_start, film.elapsed);
    put(&output, "</g>\n");
  }
  put(&output, "<g" ROOM_TO_HIDE ">\n");
  film.room = film.end + output.size - strlen(ROOM_TO_HIDE ">\n");
  film.scene_start = film.elapsed;
}

static void end_frame(int milliseconds) {
  size_t ended_scene = film.starts_scene ? film.room : 0;
  put_pixels();
  if (film.starts_scene) start_scene();
  put(&output, "<g data-delay='%'>\n", (double)milliseconds);
  if (!film.starts_scene) put_turn("none", 0, film.elapsed);
  __put_bytes(&output, shapes.start, shapes.size);
  put(&output, "</g>\n");
  shapes.size = 0;
  film.starts_scene = false;
  film.elapsed += milliseconds;
  save(__picture.frame_count > 0);
  if (ended_scene) __write_picture_file(ended_scene, &(Bytes){(Byte *)HIDDEN, strlen(HIDDEN)});
}

static void begin(void) {
  double width = __picture.width, height = __picture.height;
  memset(&film, 0, sizeof film);
  put(&output,
      "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' width='%' height='%' "
      "viewBox='0 0 % %' fill='none' fill-rule='evenodd' stroke-width='%' stroke-linecap='round' "
      "stroke-linejoin='round' font-family='Arial, Helvetica, sans-serif'>\n",
      width, height, width, height, (double)FIRST_LINE_WIDTH);
  save(false);
  clear(DRAW_WHITE);
}

const Format __svg_format = {
    ".svg", begin, clear, __gather_pixel, paint_path, paint_ellipse, paint_text, end_frame, __release_pixels,
};
