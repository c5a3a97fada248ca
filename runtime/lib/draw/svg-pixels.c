#include <stdlib.h>
#include "svg.h"

#define MOST_DOTS 256

static Dot dots[MOST_DOTS];
/* It stops one past MOST_DOTS. From then on the pixels are in `layer`, which is clear outside `box`. */
static int count;
static Pixel *layer;
static Box box;

static void set_in_layer(int column, int row, int colour) {
  layer[row * __picture.width + column] = pixel_of(colour);
  if (column < box.left) box.left = column;
  if (column >= box.right) box.right = column + 1;
  if (row < box.top) box.top = row;
  if (row >= box.bottom) box.bottom = row + 1;
}

void __gather_pixel(int column, int row, int colour) {
  if (count < MOST_DOTS) {
    dots[count++] = (Dot){column, row, colour};
    return;
  }
  if (count == MOST_DOTS) {
    if (!layer) layer = new_image();
    box = (Box){column, row, column + 1, row + 1};
    for (int index = 0; index < MOST_DOTS; index++) set_in_layer(dots[index].column, dots[index].row, dots[index].colour);
    count++;
  }
  set_in_layer(column, row, colour);
}

void __take_pixels(void (*sparse)(const Dot *dots, int count), void (*dense)(Box box, const Bytes *png)) {
  static Bytes png;
  if (count <= MOST_DOTS) {
    sparse(dots, count);
  } else {
    png.size = 0;
    __put_png_header(&png, box, WITH_ALPHA);
    __put_png_image(&png, layer, box, WITH_ALPHA);
    __put_png_end(&png);
    dense(box, &png);
    memset(layer + box.top * __picture.width, 0, (box.bottom - box.top) * __picture.width * sizeof(Pixel));
  }
  count = 0;
}

void __release_pixels(void) {
  free(layer);
  layer = NULL;
  count = 0;
}
