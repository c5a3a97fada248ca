/** C loops over arrays that may overlap: the code that is hoisted, unswitched, unrolled and vectorised. */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { Expressions, HELPERS, mixAll } from "./c/expressions.ts";
import { runWithGcc } from "./c/gcc.ts";
import { indent } from "./c/statements.ts";
import { integerType, type Scalar, scalarType } from "./c/types.ts";
import { BIT_HELPERS, type Types, takesAnyBytes } from "./c-loops/body.ts";
import { type Kernel, MATRICES, SETTINGS, VECTORS } from "./c-loops/kernels.ts";

const KERNELS_A_PROGRAM = 4;
const WIDEST_ELEMENT = 8;

const NOISE = `static unsigned long state = 1;
static long noise(void) { state = state * 6364136223846793005u + 1442695040888963407u; return state ^ state >> 32; }
static double oddity(void) { return (double[]){ 0.0, -0.0, 1.0 / zero, 0.0 / zero, 1.5, -2.5, 3, 7 }[noise() & 7]; }`;

/** Values of the whole range, and small ones that are often equal. Floating sums depend on their order. */
function filling(random: Random, { kind }: Scalar): string {
  return kind === "integer"
    ? random.pick(["noise()", "noise()", "noise() % 300", "noise() % 3", "noise() | ~(1L << (i & 63))"])
    : random.pick(["noise() % 9000 / 7.0", "noise() % 9000 / 7.0", "noise() / 3e9", "oddity()"]);
}

/** The shared hash takes both zeros as one, but a vector minimum that picks the wrong zero is a fault. */
function mixSignsOfZeros({ name, length }: { name: string; length: number }): string {
  return `for (int i = 0; i < ${length}; i++) mix(${name}[i] == 0 && 1 / ${name}[i] < 0);`;
}

function chooseTypes(random: Random): Types {
  const [main, other] = [scalarType(random), scalarType(random)];
  const floating = (): Scalar => ({ kind: "floating", name: random.pick(["double", "float"]) });
  return { main, other, wide: main.kind === "integer" ? integerType(random) : floating() };
}

/** The accumulators are hashed and set again after each loop, since one loop may wipe out what another did. */
function definition(random: Random, name: string, kernel: Kernel, types: Types): string[] {
  const { main, other, wide } = types;
  const accumulators = Object.entries({ total: main, last: main, shared: main, wide });
  const loop = (): string[] => [
    `total = ${random.pick(["1", "k", "-1"])}; wide = ${random.pick(["0", "n", "-1"])};`,
    ...kernel.loop(random, types),
    accumulators.map(([name, type]) => mixAll({ name, type })).join(" "),
  ];
  const arrays = Object.entries({ a: main, b: main, c: other }).map(
    ([name, type]) => `${type.name} ${kernel.pointer(name)}`,
  );
  return [
    `static void ${name}(${arrays.join(", ")}, int n, ${main.name} k, int flag) {`,
    ...indent([`static ${main.name} shared;`, `${main.name} total, last = 0;`, `${wide.name} wide;`]),
    ...indent(random.many(1, 2, loop).flat()),
    "}",
  ];
}

/** A block that calls the kernel a few times, on fresh data each time, and prints a hash of all that it changed. */
function trial(random: Random, name: string, kernel: Kernel, { main, other }: Types): string[] {
  const mayPun = takesAnyBytes(main) && takesAnyBytes(other) && random.chance(0.2);
  const arrays = [
    { name: "first", element: main, length: kernel.length * (mayPun ? WIDEST_ELEMENT : 1) },
    { name: "second", element: main, length: kernel.length },
    { name: "third", element: other, length: kernel.length },
  ];
  const pointer = (type: Scalar, array: string): string =>
    `(${type.name} ${kernel.pointer("")})${array} + ${kernel.offset(random)}`;
  const hidden = (value: number): string => `${value}${random.chance(0.7) ? " + zero" : ""}`;
  const call = (index: number): string => {
    const operands = [
      pointer(main, "first"),
      pointer(main, random.pick(["second", "first"])),
      pointer(other, mayPun ? "first" : "third"),
      hidden(kernel.count(random)),
      new Expressions(random, []).constant(),
      hidden(random.below(2)),
    ];
    return `if (round == ${index}) ${name}(${operands.join(", ")});`;
  };
  const calls = random.many(1, 4, call);
  return [
    `for (int round = 0; round < ${calls.length}; round++) {`,
    ...indent([
      ...arrays.map(({ name, element, length }) => `static ${element.name} ${name}[${length}];`),
      ...arrays.map(
        ({ name, element, length }) => `for (int i = 0; i < ${length}; i++) ${name}[i] = ${filling(random, element)};`,
      ),
      ...calls,
      ...arrays.map(({ name, ...shape }) => mixAll({ name, type: { kind: "array", ...shape } })),
      ...arrays.filter(({ element }) => element.kind === "floating").map(mixSignsOfZeros),
      `printf("${name} %lx\\n", hash);`,
    ]),
    "}",
  ];
}

function generateProgram(random: Random): string {
  const parts = random.many(1, KERNELS_A_PROGRAM, (index) => {
    const [name, kernel, types] = [`kernel${index}`, random.chance(0.3) ? MATRICES : VECTORS, chooseTypes(random)];
    return { definition: definition(random, name, kernel, types), trial: trial(random, name, kernel, types) };
  });
  return [
    "#include <stdio.h>",
    "#include <string.h>",
    HELPERS,
    BIT_HELPERS,
    "volatile int zero;",
    NOISE,
    SETTINGS,
    ...parts.flatMap(({ definition }) => definition),
    "int main(void) {",
    ...indent(parts.flatMap(({ trial }) => trial)),
    "}\n",
  ].join("\n");
}

export default {
  generate: (random) => ({ files: { "main.c": generateProgram(random) } }),
  oracle: runWithGcc,
} satisfies Generator;
