/* The same numbers under every compiler, which rand() would not give. */
#ifndef RANDOM_H
#define RANDOM_H
#include <stdint.h>

static uint32_t random_state = 2463534242u;

static uint32_t next_random(void) {
    random_state ^= random_state << 13;
    random_state ^= random_state >> 17;
    random_state ^= random_state << 5;
    return random_state;
}

#endif
