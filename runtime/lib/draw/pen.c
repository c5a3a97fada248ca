/* How the next shapes are painted, and where a program's coordinates fall. */
#include <math.h>
#include "picture.h"

/* A place further off than this, in pixels, is moved in to it. Sums of such numbers still keep a pixel's fractions. */
#define FARTHEST 1e13
/* Of the shorter side, on each side of a box that is fitted. */
#define MARGIN_SHARE 0.08

typedef struct {
  Pen pen;
  /* The program's point that falls on the pixel `anchor`, and the pixels to a unit. */
  Point origin, anchor, scale;
} State;

static State state;
static Bytes saved;

void __draw_in_pixels(void) {
  state = (State){state.pen, .scale = {1, 1}};
}

void __reset_pen(void) {
  state.pen = (Pen){DRAW_BLACK, DRAW_NONE, .opacity = 1, .line_width = FIRST_LINE_WIDTH, .text_size = 16};
  __draw_in_pixels();
}

Pen *__current_pen(void) {
  require_picture();
  return &state.pen;
}

void __draw_save(void) {
  require_picture();
  __put_bytes(&saved, &state, sizeof state);
}

void __draw_restore(void) {
  saved.size -= sizeof state;
  memcpy(&state, saved.start + saved.size, sizeof state);
}

void __require_finite(double value) {
  if (isfinite(value)) return;
  MISUSE("cannot draw with a number that is infinite or NaN", "não é possível desenhar com um número infinito ou NaN");
}

void __require_colour(int colour) {
  require_picture();
  if ((unsigned)colour <= DRAW_WHITE) return;
  if (colour == DRAW_NONE) {
    MISUSE("a colour is needed here: only lines and fillings can have none",
           "aqui é preciso uma cor: só linhas e preenchimentos podem ficar sem");
  }
  MISUSE("{0} is not a colour: colours go from 0x000000 to 0xffffff",
         "{0} não é uma cor: as cores vão de 0x000000 a 0xffffff", colour);
}

static double within_reach(double pixels) {
  return MAXIMUM(-FARTHEST, MINIMUM(pixels, FARTHEST));
}

Point __to_pixel_sizes(double width, double height) {
  require_picture();
  __require_finite(width);
  __require_finite(height);
  return (Point){within_reach(width * state.scale.x), within_reach(height * state.scale.y)};
}

Point __to_pixels(double x, double y) {
  Point offset = __to_pixel_sizes(x - state.origin.x, y - state.origin.y);
  return (Point){state.anchor.x + offset.x, state.anchor.y + offset.y};
}

double __draw_column_of(double x) {
  return __to_pixels(x, state.origin.y).x;
}

double __draw_row_of(double y) {
  return __to_pixels(state.origin.x, y).y;
}

static void centre_view(double left, double bottom, double right, double top, Point scale) {
  require_picture();
  __require_finite(right - left);
  __require_finite(top - bottom);
  if (!isfinite(scale.x) || !isfinite(scale.y)) {
    MISUSE("a view must have a width and a height: its sides are left, bottom, right and top",
           "uma vista precisa ter largura e altura: os lados são esquerda, base, direita e topo");
  }
  Point origin = {left / 2 + right / 2, bottom / 2 + top / 2};
  state = (State){state.pen, origin, {__picture.width / 2.0, __picture.height / 2.0}, scale};
}

void draw_view(double left, double bottom, double right, double top) {
  centre_view(left, bottom, right, top, (Point){__picture.width / (right - left), __picture.height / (bottom - top)});
}

void draw_fit(double left, double bottom, double right, double top) {
  double margins = 2 * MARGIN_SHARE * MINIMUM(__picture.width, __picture.height);
  double across = (__picture.width - margins) / fabs(right - left), up = (__picture.height - margins) / fabs(top - bottom);
  /* A box that is one point fits at any scale. */
  double scale = isfinite(MINIMUM(across, up)) ? MINIMUM(across, up) : 1;
  centre_view(left, bottom, right, top, (Point){right < left ? -scale : scale, top < bottom ? scale : -scale});
}

static int colour_or_none(int colour) {
  if (colour != DRAW_NONE) __require_colour(colour);
  return colour;
}

void draw_color(int colour) {
  __current_pen()->colour = colour_or_none(colour);
}

void draw_fill(int colour) {
  __current_pen()->fill = colour_or_none(colour);
}

void draw_opacity(double share) {
  if (!(share >= 0 && share <= 1)) MISUSE("an opacity goes from 0 to 1", "a opacidade vai de 0 a 1");
  __current_pen()->opacity = share;
}

static double require_size(double pixels) {
  if (pixels > 0 && pixels <= WIDEST_LINE) return pixels;
  MISUSE("this size is in pixels, and must be above 0 and at most {0}",
         "este tamanho é em pixels, e deve ser maior que 0 e no máximo {0}", WIDEST_LINE);
}

void draw_line_width(double pixels) {
  __current_pen()->line_width = require_size(pixels);
}

void draw_text_size(double pixels) {
  __current_pen()->text_size = require_size(pixels);
}
