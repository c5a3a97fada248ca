/* Pictures and animations, written as SVG or PNG files. A colour is 0xRRGGBB. */
#pragma once

enum { DRAW_NONE = -1 };
enum { DRAW_BLACK = 0x000000 };
enum { DRAW_WHITE = 0xffffff };
enum { DRAW_GRAY = 0x8a93a6 };
enum { DRAW_RED = 0xdc2f3c };
enum { DRAW_ORANGE = 0xf58220 };
enum { DRAW_YELLOW = 0xffd43b };
enum { DRAW_GREEN = 0x1e9e55 };
enum { DRAW_CYAN = 0x1fb8cd };
enum { DRAW_BLUE = 0x2563d9 };
enum { DRAW_PURPLE = 0x8844cc };
enum { DRAW_PINK = 0xf278b0 };
enum { DRAW_BROWN = 0x8b5a2b };

extern void draw_open(const char *path, int width, int height);
extern void draw_frame(int milliseconds);
extern void draw_close(void);

extern void draw_view(double left, double bottom, double right, double top);
extern void draw_fit(double left, double bottom, double right, double top);

extern void draw_color(int color);
extern void draw_fill(int color);
extern void draw_opacity(double share);
extern void draw_line_width(double pixels);
extern void draw_text_size(double pixels);

extern void draw_clear(int color);
extern void draw_pixel(int column, int row, int color);
extern void draw_point(double x, double y);
extern void draw_line(double x1, double y1, double x2, double y2);
extern void draw_arrow(double x1, double y1, double x2, double y2);
extern void draw_rectangle(double x, double y, double width, double height);
extern void draw_circle(double x, double y, double radius);
extern void draw_ellipse(double x, double y, double x_radius, double y_radius);
extern void draw_vertex(double x, double y);
extern void draw_polygon(void);
extern void draw_polyline(void);
extern void draw_text(double x, double y, const char *text);
extern void draw_label(double x, double y, const char *text);

extern int draw_rgb(int red, int green, int blue);
extern int draw_hsv(double hue, double saturation, double value);
extern int draw_named(const char *name);
