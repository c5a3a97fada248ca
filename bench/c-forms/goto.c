/* A stack machine that hashes a count. It steps by computed `goto` or, with -DPLAIN, by a `switch`. */
#include <stdio.h>

enum Opcode { PUSH, LOAD, STORE, COPY, ADD, MULTIPLY, XOR, SHIFT, JUMP_UNLESS_ZERO, HALT };
enum Variable { COUNT, HASH };

#ifdef PLAIN
#define START for (;;) switch (*next++)
#define STEP(opcode) case opcode:
#define NEXT break
#else
#define START \
    static const void *const steps[] = { \
        &&PUSH, &&LOAD, &&STORE, &&COPY, &&ADD, &&MULTIPLY, &&XOR, &&SHIFT, &&JUMP_UNLESS_ZERO, &&HALT}; \
    NEXT;
#define STEP(opcode) opcode:
#define NEXT goto *steps[*next++]
#endif

int program[] = {
    /*  0 */ PUSH, 15000000, STORE, COUNT,
    /*  4 */ LOAD, HASH, PUSH, 31, MULTIPLY, LOAD, COUNT, ADD, COPY, PUSH, 7, SHIFT, XOR, STORE, HASH,
    /* 19 */ LOAD, COUNT, PUSH, -1, ADD, COPY, STORE, COUNT, JUMP_UNLESS_ZERO, 4, HALT,
};

static unsigned run(const int *code) {
    unsigned stack[16], variables[2] = {0}, *top = stack;
    const int *next = code;
    START {
        STEP(PUSH) *++top = *next++; NEXT;
        STEP(LOAD) *++top = variables[*next++]; NEXT;
        STEP(STORE) variables[*next++] = *top--; NEXT;
        STEP(COPY) top[1] = top[0]; top++; NEXT;
        STEP(ADD) top--; top[0] += top[1]; NEXT;
        STEP(MULTIPLY) top--; top[0] *= top[1]; NEXT;
        STEP(XOR) top--; top[0] ^= top[1]; NEXT;
        STEP(SHIFT) top--; top[0] >>= top[1]; NEXT;
        STEP(JUMP_UNLESS_ZERO) next = *top-- ? code + *next : next + 1; NEXT;
        STEP(HALT) return variables[HASH];
    }
}

int main(void) {
    printf("%u\n", run(program));
    return 0;
}
