/* Colours from their parts and from their names. None of these needs a picture. */
#include <math.h>
#include <stdlib.h>
#include <strings.h>
#include "picture.h"

static const struct {
  const char *english, *portuguese;
  int colour;
} NAMED[] = {
    {"none", "nenhuma", DRAW_NONE},     {"black", "preto", DRAW_BLACK},     {"white", "branco", DRAW_WHITE},
    {"gray", "cinza", DRAW_GRAY},       {"grey", "cinzento", DRAW_GRAY},    {"red", "vermelho", DRAW_RED},
    {"orange", "laranja", DRAW_ORANGE}, {"yellow", "amarelo", DRAW_YELLOW}, {"green", "verde", DRAW_GREEN},
    {"cyan", "ciano", DRAW_CYAN},       {"blue", "azul", DRAW_BLUE},        {"purple", "roxo", DRAW_PURPLE},
    {"pink", "rosa", DRAW_PINK},        {"brown", "marrom", DRAW_BROWN},
};

static int channel(int amount) {
  return MAXIMUM(0, MINIMUM(amount, 255));
}

int draw_rgb(int red, int green, int blue) {
  return channel(red) << 16 | channel(green) << 8 | channel(blue);
}

static double as_share(double amount) {
  __require_finite(amount);
  return MAXIMUM(0, MINIMUM(amount, 1));
}

/* A channel is full within 60 degrees of its own hue, and fades over the next 60. */
static int channel_at(double degrees, double saturation, double value) {
  double distance = fabs(degrees - 360 * floor(degrees / 360 + 0.5));
  return 255 * value * (1 - saturation * as_share(distance / 60 - 1)) + 0.5;
}

int draw_hsv(double hue, double saturation, double value) {
  saturation = as_share(saturation);
  value = as_share(value);
  return draw_rgb(channel_at(hue, saturation, value), channel_at(hue - 120, saturation, value),
                  channel_at(hue - 240, saturation, value));
}

int draw_named(const char *name) {
  REQUIRE(name);
  for (size_t index = 0; index < sizeof NAMED / sizeof *NAMED; index++) {
    bool matches = strcasecmp(name, NAMED[index].english) == 0 || strcasecmp(name, NAMED[index].portuguese) == 0;
    if (matches) return NAMED[index].colour;
  }
  size_t digits = name[0] == '#' ? strspn(name + 1, "0123456789abcdefABCDEF") : 0;
  if ((digits == 3 || digits == 6) && name[1 + digits] == '\0') {
    int value = strtol(name + 1, NULL, 16);
    return digits == 6 ? value : 0x11 * ((value & 0xf00) << 8 | (value & 0xf0) << 4 | (value & 0xf));
  }
  MISUSE("there is no colour `{0}`: use `#rrggbb`, or black, white, gray, red, orange, yellow, green, cyan, blue, "
         "purple, pink, brown or none",
         "não existe a cor `{0}`: use `#rrggbb`, ou preto, branco, cinza, vermelho, laranja, amarelo, verde, ciano, "
         "azul, roxo, rosa, marrom ou nenhuma",
         name);
}
