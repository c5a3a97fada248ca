/* Traces rays among mirrored spheres, with vectors passed and returned by value. */
#include <math.h>
#include <stdio.h>
#include "random.h"

#define SPHERES 24
#define SIDE 900

typedef struct { double x, y, z; } Vector;
typedef struct { Vector origin, direction; } Ray;
typedef struct { Vector centre; double radius; } Sphere;

static Sphere spheres[SPHERES];

static Vector plus(Vector a, Vector b) { return (Vector){a.x + b.x, a.y + b.y, a.z + b.z}; }
static Vector times(Vector a, double k) { return (Vector){a.x * k, a.y * k, a.z * k}; }
static Vector minus(Vector a, Vector b) { return plus(a, times(b, -1)); }
static double dot(Vector a, Vector b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static Vector unit(Vector a) { return times(a, 1 / sqrt(dot(a, a))); }

static int meets(const Sphere *sphere, Ray ray, double *distance) {
    Vector gap = minus(sphere->centre, ray.origin);
    double along = dot(gap, ray.direction), square = along * along - dot(gap, gap) + sphere->radius * sphere->radius;
    if (square < 0) return 0;
    *distance = along - sqrt(square);
    return *distance > 1e-6;
}

static double brightness(Ray ray, int depth) {
    const Sphere *nearest = NULL;
    double least = 1e30, distance;
    for (int i = 0; i < SPHERES; i++)
        if (meets(&spheres[i], ray, &distance) && distance < least) {
            least = distance;
            nearest = &spheres[i];
        }
    if (nearest == NULL || depth == 0) return fabs(ray.direction.y);
    Vector point = plus(ray.origin, times(ray.direction, least)), normal = unit(minus(point, nearest->centre));
    Ray mirrored = {point, minus(ray.direction, times(normal, 2 * dot(ray.direction, normal)))};
    return 0.2 * fabs(normal.x) + 0.8 * brightness(mirrored, depth - 1);
}

static double coordinate(void) { return next_random() % 1000 / 100.0 - 5; }

int main(void) {
    double total = 0;
    for (int i = 0; i < SPHERES; i++) {
        spheres[i].centre.x = coordinate();
        spheres[i].centre.y = coordinate();
        spheres[i].centre.z = coordinate() + 12;
        spheres[i].radius = 1.4;
    }
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            total += brightness((Ray){{0, 0, 0}, unit((Vector){x - SIDE / 2, y - SIDE / 2, SIDE})}, 6);
    printf("%.4f\n", total);
    return 0;
}
