/* A small cluster of stars under gravity, with vectors passed by value. */
#include <math.h>
#include <stdio.h>
#include "random.h"

#define BODIES 12
#define STEPS 800000
#define SOFTENING 0.01

typedef struct {
    double x, y, z;
} Vector;

typedef struct {
    Vector position, velocity;
    double mass;
} Body;

static Vector add_scaled(Vector a, Vector b, double factor) {
    Vector sum = {a.x + b.x * factor, a.y + b.y * factor, a.z + b.z * factor};
    return sum;
}

static double squared_length(Vector v) {
    return v.x * v.x + v.y * v.y + v.z * v.z;
}

static Vector random_vector(void) {
    Vector v;
    v.x = next_random() % 1000 / 500.0 - 1;
    v.y = next_random() % 1000 / 500.0 - 1;
    v.z = next_random() % 1000 / 500.0 - 1;
    return v;
}

static void advance(Body *bodies, int count, double interval) {
    for (int i = 0; i < count; i++) {
        Body *a = &bodies[i];
        for (int j = i + 1; j < count; j++) {
            Body *b = &bodies[j];
            Vector apart = add_scaled(a->position, b->position, -1);
            double squared = squared_length(apart) + SOFTENING;
            double pull = interval / (squared * sqrt(squared));
            a->velocity = add_scaled(a->velocity, apart, -b->mass * pull);
            b->velocity = add_scaled(b->velocity, apart, a->mass * pull);
        }
    }
    for (int i = 0; i < count; i++) bodies[i].position = add_scaled(bodies[i].position, bodies[i].velocity, interval);
}

static double energy(const Body *bodies, int count) {
    double total = 0;
    for (int i = 0; i < count; i++) {
        total += bodies[i].mass * squared_length(bodies[i].velocity) / 2;
        for (int j = i + 1; j < count; j++) {
            Vector apart = add_scaled(bodies[i].position, bodies[j].position, -1);
            total -= bodies[i].mass * bodies[j].mass / sqrt(squared_length(apart) + SOFTENING);
        }
    }
    return total;
}

int main(void) {
    Body bodies[BODIES];
    for (int i = 0; i < BODIES; i++) {
        bodies[i].position = random_vector();
        bodies[i].velocity = random_vector();
        bodies[i].mass = 1 + i % 3;
    }
    printf("%.9f\n", energy(bodies, BODIES));
    for (int step = 0; step < STEPS; step++) advance(bodies, BODIES, 0.0001);
    printf("%.9f\n", energy(bodies, BODIES));
    return 0;
}
