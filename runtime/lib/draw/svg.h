/* SVG has no pixels, so those that are set between two shapes are gathered, and written together. */
#pragma once
#include "image.h"

typedef struct {
  int column, row, colour;
} Dot;

void __gather_pixel(int column, int row, int colour);

/* Hands over and forgets the pixels: a few as a list, and many as a PNG file of the box around them. */
void __take_pixels(void (*sparse)(const Dot *dots, int count), void (*dense)(Box box, const Bytes *png));

void __release_pixels(void);
