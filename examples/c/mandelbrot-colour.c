/* Draws the Mandelbrot set in colour, pixel by pixel. Try a larger picture, or more steps. */
#include <draw.h>
#include <math.h>
#include <stdio.h>

enum { WIDTH = 420, HEIGHT = 320, MOST_STEPS = 60 };

static int colour_of(double real, double imaginary) {
    double x = 0, y = 0;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
        double next_x = x * x - y * y + real;
        y = 2 * x * y + imaginary;
        x = next_x;
        /* The longer a point takes to escape, the warmer and brighter it is. */
        if (x * x + y * y > 4) {
            double share = sqrt((double)steps / MOST_STEPS);
            return draw_hsv(200 + 220 * share, 0.85, 0.2 + 1.5 * share);
        }
    }
    return DRAW_BLACK;
}

int main(void) {
    int inside = 0;
    draw_open("mandelbrot.png", WIDTH, HEIGHT);
    for (int row = 0; row < HEIGHT; row++) {
        for (int column = 0; column < WIDTH; column++) {
            int colour = colour_of(-2.25 + 3.15 * column / WIDTH, -1.2 + 2.4 * row / HEIGHT);
            draw_pixel(column, row, colour);
            inside += colour == DRAW_BLACK;
        }
    }
    draw_color(DRAW_WHITE);
    draw_text(10, 18, "z² + c");
    draw_close();
    printf("%d of the %d pixels are in the set\n", inside, WIDTH * HEIGHT);
    return 0;
}
