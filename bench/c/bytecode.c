/* A stack machine that adds up the lengths of Collatz sequences. */
#include <stdint.h>
#include <stdio.h>

enum Opcode { PUSH, LOAD, STORE, ADD, MULTIPLY, HALVE, AND, LESS, JUMP, JUMP_IF_ZERO, HALT };
enum Variable { START, VALUE, STEPS };

typedef struct {
    unsigned char opcode;
    int operand;
} Instruction;

typedef struct {
    const Instruction *code;
    int64_t stack[32], variables[8];
} Machine;

static const Instruction program[] = {
    /*  0 */ {LOAD, START}, {PUSH, 1}, {ADD, 0}, {STORE, START},
    /*  4 */ {LOAD, START}, {PUSH, 80000}, {LESS, 0}, {JUMP_IF_ZERO, 33},
    /*  8 */ {LOAD, START}, {STORE, VALUE},
    /* 10 */ {PUSH, 1}, {LOAD, VALUE}, {LESS, 0}, {JUMP_IF_ZERO, 0},
    /* 14 */ {LOAD, STEPS}, {PUSH, 1}, {ADD, 0}, {STORE, STEPS},
    /* 18 */ {LOAD, VALUE}, {LOAD, VALUE}, {PUSH, 1}, {AND, 0}, {JUMP_IF_ZERO, 30},
    /* 23 */ {PUSH, 3}, {MULTIPLY, 0}, {PUSH, 1}, {ADD, 0}, {HALVE, 0}, {STORE, VALUE}, {JUMP, 10},
    /* 30 */ {HALVE, 0}, {STORE, VALUE}, {JUMP, 10},
    /* 33 */ {LOAD, STEPS}, {HALT, 0},
};

static int64_t run(Machine *machine) {
    int64_t *top = machine->stack;
    for (const Instruction *next = machine->code;;) {
        const Instruction *instruction = next++;
        switch (instruction->opcode) {
        case PUSH: *++top = instruction->operand; break;
        case LOAD: *++top = machine->variables[instruction->operand]; break;
        case STORE: machine->variables[instruction->operand] = *top--; break;
        case ADD: top--; top[0] += top[1]; break;
        case MULTIPLY: top--; top[0] *= top[1]; break;
        case HALVE: *top /= 2; break;
        case AND: top--; top[0] &= top[1]; break;
        case LESS: top--; top[0] = top[0] < top[1]; break;
        case JUMP: next = machine->code + instruction->operand; break;
        case JUMP_IF_ZERO:
            if (*top-- == 0) next = machine->code + instruction->operand;
            break;
        default: return *top;
        }
    }
}

int main(void) {
    Machine machine = {program, {0}, {0}};
    printf("%lld steps\n", (long long)run(&machine));
    return 0;
}
