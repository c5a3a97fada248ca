/*
 * The letters of a PNG picture, as strokes of a pen.
 *
 * A glyph is its strokes, with spaces between them. A point is two digits of base 36: across, and up. The baseline is
 * at 4, small letters reach `e`, and capitals `i`. A point after `~` is the corner that a curve rounds.
 */
#include <math.h>
#include "image.h"

#define UNITS_TO_SIZE 20.0
#define BASELINE 4
#define LETTER_GAP 3.2
#define PEN_UNITS 1.6
#define CURVE_PIECES 6
/* With this weight on its corner, a curve is a part of an ellipse. */
#define CORNER_WEIGHT 0.7071

#define BOWL "09~0e4e~8e89~8444~0409"
#define RING "0b~0i6i~cicb~c464~040b"
#define SMALL_RING "0g~0i2i~4i4g~4e2e~0e0g"
#define UNKNOWN "040i8i8404"

static const char *const ASCII[] = {
    /* space to / */ "", "1i18 1415", "0i0e 4i4e", "4i24 8i64 1e9e 0888", "8f~8h4h~0h0e~0c4b~8a88~8545~0508 4j42",
    "0f~0i3i~5i5f~5c3c~0c0f 97~9aca~eae7~e4c4~9497 bi34", "b43d~1f2g~3i5i~8i8g~8e4c~0a07~0444~94aa", "0i0e",
    "3j~0f0a~0531", "0j~3f3a~3501", "3i3c 0h6d 6h0d", "0a8a 4e46", "151402", "0959", "0405", "5i03",
    /* 0 to 9 */ "0b~0i4i~8i8b~8444~040b", "1f5i54", "0f~0i4i~8i8e~8c590484", "0g~1i4i~8i8f~8b3b~8b88~8444~0407",
    "646i0888", "7i1i0b~2d4d~8d89~8444~1407", "7h~6i4i~0i0a~0444~8488~8c4c~0c08", "0i8i34",
    "4b~1b1f~1i4i~7i7f~7b4b~0b07~0444~8487~8b4b", "15~2444~848c~8i4i~0i0e~0a4a~8a8e",
    /* : to @ */ "0405 0c0d", "151402 1c1d", "8e0a86", "0c8c 0888", "0e8a06", "0f~0i4i~8i8f~8d6c~4b48 4445",
    "bd~9e8e~4e49~4676~a6bd b9~a6c6~g6gb~gi8i~0i0a~0181~b1d2",
    /* A to Z */ "046ic4 28a8", "040i5i~9i9f~9b5b0b 5b~aba8~a45404", "bf~ai6i~0i0b~0464~a4b7", "040i4i~bibb~b44404",
    "9i0i0494 0b8b", "9i0i04 0b8b", "bf~ai6i~0i0b~0464~c4ca7a", "0i04 aia4 0bab", "0i04", "7i78~7434~0408",
    "0i04 9i09 3ca4", "0i0484", "040i64cic4", "040ia4ai", RING, "040i5i~aiae~aa5a0a", RING " 78c3",
    "040i5i~aiae~aa5a0a 5aa4", "9f~9i5i~0i0f~0c5b~aaa7~a454~0408", "0iai 5i54", "0i09~0454~a4a9ai", "0i64ci",
    "0i448ic4gi", "0ia4 ai04", "0i5aai 5a54", "0iai04a4",
    /* [ to ` */ "3j0j0131", "0i53", "0j3j3101", "0c3i6c", "0191", "0i2g",
    /* a to z */ "0c~1e4e~7e7b74 7a49~0907~0434~6477", "0i04 " BOWL, "7c~6e4e~0e09~0444~6476", "8i84 " BOWL,
    "0989~8e4e~0e09~0444~7486", "242f~2i5i 0e5e", "8e83~8040~2011 " BOWL, "0i04 0a~1e4e~7e7a74", "0e04 0h0i",
    "2e22~2000 2h2i", "0i04 6e08 2a74", "0i04", "0e04 0a~0e3e~6e6a64 6a~6e9e~cecac4", "0e04 0a~1e4e~7e7a74", BOWL,
    "0e00 " BOWL, "8e80 " BOWL, "0e04 09~1e4e", "7c~6e3e~0e0c~0a49~7876~7444~0406", "2h26~2454 0e5e",
    "0e08~0434~6478 7e74", "0e448e", "0e346e94ce", "0e84 8e04", "0e44 8e32~2000", "0e7e0474",
    /* { to ~ */ "4j~2j2g2d~2a0a~2a2724~2141", "0j01", "0j~2j2g2d~2a4a~2a2724~2101", "09~2d4a~678b",
};

static const struct {
  uint32_t code;
  const char *strokes;
} SIGNS[] = {
    {0xa0, ""}, {0xaa, SMALL_RING " 4i4e 0b4b"}, {0xb0, SMALL_RING}, {0xb1, "0b8b 4f47 0484"},
    {0xb2, "0h~1i2i~5i4f0b4b"}, {0xb3, "0i4i2f~4f4d~4b2b~1b0c"}, {0xb7, "0a0b"}, {0xba, SMALL_RING " 0b4b"},
    {0xd7, "0d66 6d06"}, {0xf7, "0a8a 4e4e 4646"}, {0x3c0, "0eae 3e24 7e76~7494"}, {0x2013, "0999"}, {0x2014, "09g9"},
    {0x2018, "0i0e"}, {0x2019, "1i0e"}, {0x201c, "0i0e 4i4e"}, {0x201d, "1i0e 5i4e"}, {0x2026, "0405 5455 a4a5"},
    {0x2190, "ea0a 4e0a46"}, {0x2192, "0aea aeeaa6"}, {0x2212, "0a8a"},
    {0x221e, "6a~4d3d~0d0a~0737~476a~8d9d~cdca~c797~876a"}, {0x2260, "0c8c 0888 6f25"}, {0x2264, "8f0b87 0484"},
    {0x2265, "0f8b07 0484"},
};

/* Latin-1 from 0xc0, and its small letters from 0xe0: each one's plain letter, and which of ACCENTS it has. */
static const char PLAIN_LETTERS[] = "AAAAAA CEEEEIIII NOOOOO  UUUUY  ";
static const char ACCENT_NUMBERS[] = "012345 601240124 301234  01241  ";
/* Six units wide, and placed for a small letter. */
static const char *const ACCENTS[] = {
    "1j4h", "5j2h", "0h3j6h", "0h~1k3i~5g6j", "1h1i 5h5i", "1i~1k3k~5k5i~5g3g~1g1i", "3432~5251~5020",
};
#define CEDILLA 6

typedef struct {
  const char *strokes, *accent;
  double width, accent_rise;
} Glyph;

static int digit_of(char digit) {
  return is_digit(digit) ? digit - '0' : digit - 'a' + 10;
}

static double width_of(const char *strokes) {
  int width = *strokes ? 0 : 2;
  while (*strokes) {
    if (*strokes == ' ' || *strokes == '~') strokes++;
    width = MAXIMUM(width, digit_of(*strokes));
    strokes += 2;
  }
  return width;
}

static Glyph glyph_of(uint32_t code) {
  Glyph glyph = {UNKNOWN, ""};
  if (code < 0x7f) glyph.strokes = ASCII[code - ' '];
  for (size_t index = 0; code >= 0x7f && index < sizeof SIGNS / sizeof *SIGNS; index++) {
    if (SIGNS[index].code == code) glyph.strokes = SIGNS[index].strokes;
  }
  if (code >= 0xc0 && code <= 0xff && PLAIN_LETTERS[code & 31] != ' ') {
    bool is_small = code >= 0xe0;
    int letter = PLAIN_LETTERS[code & 31], accent = digit_of(ACCENT_NUMBERS[code & 31]);
    /* An accent takes the place of the dot. */
    glyph.strokes = is_small && letter == 'I' ? "0e04" : ASCII[(is_small ? lower_case(letter) : letter) - ' '];
    glyph.accent = ACCENTS[accent];
    glyph.accent_rise = is_small || accent == CEDILLA ? 0 : 4;
  }
  glyph.width = width_of(glyph.strokes);
  return glyph;
}

static void add_curve(Path *path, Point corner, Point end) {
  Point start = points_of(path)[point_count(path) - 1];
  for (int piece = 1; piece <= CURVE_PIECES; piece++) {
    double gone = (double)piece / CURVE_PIECES, left = 1 - gone;
    double first = left * left, middle = 2 * left * gone * CORNER_WEIGHT, last = gone * gone, sum = first + middle + last;
    __add_point(path, (first * start.x + middle * corner.x + last * end.x) / sum,
                (first * start.y + middle * corner.y + last * end.y) / sum);
  }
}

static Point point_at(const char *digits, Point origin, double unit) {
  return (Point){origin.x + unit * digit_of(digits[0]), origin.y - unit * (digit_of(digits[1]) - BASELINE)};
}

static void add_strokes(const char *strokes, Point origin, double unit) {
  static Path path;
  while (*strokes) {
    emptied(&path);
    for (; *strokes && *strokes != ' '; strokes += 2) {
      if (*strokes == '~') {
        add_curve(&path, point_at(strokes + 1, origin, unit), point_at(strokes + 3, origin, unit));
        strokes += 3;
      } else {
        Point point = point_at(strokes, origin, unit);
        __add_point(&path, point.x, point.y);
      }
    }
    __add_stroke(&path, false, PEN_UNITS * unit);
    if (*strokes) strokes++;
  }
}

void __add_text(Point baseline, const uint32_t *codes, size_t count, bool is_centred, double size) {
  double unit = size / UNITS_TO_SIZE, x = baseline.x + unit * LETTER_GAP / 2;
  for (size_t index = 0; is_centred && index < count; index++) x -= unit * (glyph_of(codes[index]).width + LETTER_GAP) / 2;
  for (size_t index = 0; index < count && x < __picture.width + size; index++) {
    Glyph glyph = glyph_of(codes[index]);
    if (x > -2 * size) {
      add_strokes(glyph.strokes, (Point){x, baseline.y}, unit);
      add_strokes(glyph.accent, (Point){x + unit * (glyph.width / 2 - 3), baseline.y - unit * glyph.accent_rise}, unit);
    }
    x += unit * (glyph.width + LETTER_GAP);
  }
}
