/* The most shades that `dither` can leave in a colour. */
#define MOST_SHADES 8

/* Redraws an RGBA image in place, with only so many shades of red, green and blue. */
void dither(unsigned char *pixels, int width, int height, int shades);
