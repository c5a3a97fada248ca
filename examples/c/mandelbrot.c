/* Draws the Mandelbrot set with characters. */
#include <stdio.h>

enum { WIDTH = 72, HEIGHT = 25, MOST_STEPS = 200 };

static int steps_to_escape(double real, double imaginary) {
    double x = 0, y = 0;
    int steps = 0;
    while (x * x + y * y <= 4 && steps < MOST_STEPS) {
        double next_x = x * x - y * y + real;
        y = 2 * x * y + imaginary;
        x = next_x;
        steps++;
    }
    return steps;
}

int main(void) {
    const char shades[] = "..,,:-=+*%";
    for (int row = 0; row < HEIGHT; row++) {
        for (int column = 0; column < WIDTH; column++) {
            int steps = steps_to_escape(-2.1 + 2.8 * column / WIDTH, -1.2 + 2.4 * row / (HEIGHT - 1));
            putchar(steps == MOST_STEPS ? '@' : shades[steps < 9 ? steps : 9]);
        }
        putchar('\n');
    }
    return 0;
}
