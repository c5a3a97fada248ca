/** C loops made only of what has a vector form, so that most of them get one. c-loops.ts has the near misses. */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { runWithGcc } from "./c/gcc.ts";
import { countedLoop, enclose, forLoop } from "./c-loops/forms.ts";

const INTEGERS = [
  "int",
  "short",
  "unsigned char",
  "signed char",
  "unsigned short",
  "unsigned",
  "long",
  "unsigned long",
];
const FLOATS = ["double", "float"];
const CONSTANTS = [1, 2, 3, -1, 0, 127, 128, 255, 256, -128, 32767, -32768, 65535];
const KERNELS = 8;
const ROW = 24;
const LENGTH = 800;

/** The extremes are where a narrow lane goes wrong. */
const PRELUDE = `#include <stdio.h>
static unsigned long state = 1, hash;
static int unknown;
static long noise(void) { state = state * 6364136223846793005u + 1442695040888963407u; return state ^ state >> 32; }
static long extreme(void) { return (long[]){ 0, -1, 127, -128, 32767, -32768, -32768, -2147483647 - 1 }[noise() & 7]; }
static void mix(const void *start, int size) { while (size--) hash = hash * 31 + ((const unsigned char *)start)[size]; }`;

type Leaf = () => string;

function integerValue(random: Random, leaf: Leaf, depth: number): string {
  const inner = (): string => integerValue(random, leaf, depth - 1);
  if (depth <= 0)
    return random.weighted([
      [6, leaf],
      [1, () => `(${random.pick(CONSTANTS)})`],
      [0.5, () => random.pick(["i", "k"])],
    ]);
  return random.weighted<string>([
    [1, leaf],
    [5, () => `(${inner()} ${random.pick(["+", "-", "*", "&", "|", "^"])} ${inner()})`],
    [2, () => `(${inner()} ${random.pick([">>", "<<"])} ${random.pick([1, 4, 7, 8, 15, 16, 31, "(k & 15)"])})`],
    [2, () => `(${random.pick(INTEGERS)})${inner()}`],
    [0.5, () => `(${inner()} / ${random.pick([2, 16])})`],
    [1, () => `(${inner()} ${random.pick(["<", ">=", "==", "!="])} ${inner()})`],
    [3, () => choice(random, inner)],
  ]);
}

/** Its operands are read before it chooses, as they must be for both arms to run. */
function choice(random: Random, inner: Leaf): string {
  const order = random.pick(["<", "<=", ">", ">="]);
  const chosen = random.pick([
    `x ${order} y ? x : y`,
    `x ${order} y ? y : x`,
    `x ${order} 0 ? -x : x`,
    `x ${order} y && y != 3 ? x + 1 : 2`,
  ]);
  return `({ __auto_type x = ${inner()} + 0; __auto_type y = ${inner()} + 0; ${chosen}; })`;
}

function floatValue(random: Random, leaf: Leaf, depth: number): string {
  const inner = (): string => floatValue(random, leaf, depth - 1);
  if (depth <= 0)
    return random.weighted([
      [6, leaf],
      [1, () => random.pick(["0.5f", "i", "k", "-0.0", "(unsigned)i"])],
    ]);
  return random.weighted<string>([
    [1, leaf],
    [4, () => `(${inner()} ${random.pick(["+", "-"])} ${inner()})`],
    [2, () => `(${inner()} ${random.pick(["* 0.25f", "/ 3.0"])})`],
    [1, () => `(${random.pick([...FLOATS, "int"])})${leaf()}`],
    [1, () => choice(random, inner)],
  ]);
}

function kernel(random: Random, name: string): { definition: string; trial: string } {
  const isFloat = random.chance(0.25);
  const [main, other, wide] = [0, 1, 2].map(() => random.pick(isFloat ? FLOATS : INTEGERS));
  const value = (leaf: Leaf): string => (isFloat ? floatValue : integerValue)(random, leaf, random.below(3));
  const index = (): string =>
    random.chance(0.7) ? "i" : random.pick(["i + 1", "60 - i", "2 * i", "3 * i + 1", "4 * i"]);
  const element = (): string => `${random.pick(["a", "b", "b", "c"])}[${random.chance(0.1) ? 5 : index()}]`;
  const gathering = (): string =>
    random.weighted<string>([
      [2, () => `total ${random.pick(["+", "+", "-", "^", "|", "&", "*"])}= ${value(element)};`],
      [1, () => `total += ${element()} * ${element()};`],
      [1, () => `{ ${wide} t = ${value(element)}; if (t ${random.pick(["<", ">="])} total) total = t; }`],
      [1, () => `{ ${wide} t = ${value(element)}; if (${element()} > 3) total += t; }`],
      [0.5, () => `a[3] += ${value(element)};`],
    ]);
  const statement = (): string =>
    random.weighted<string>([
      [4, () => `a[${index()}] = ${value(element)};`],
      [1, () => `{ ${main} t = ${value(element)}; if (a[i] < t) a[i] = t; }`],
      [1, () => `a[i + 1] = a[i] + ${value(element)};`],
      [isFloat ? 0 : 4, gathering],
    ]);
  const cell = (): string =>
    `${random.pick(["a", "b", "b", "c"])}[${random.pick([`j * ${ROW} + i`, `j * ${ROW} + i`, `i * ${ROW} + j`, "j", "i + j", "j * k + i"])}]`;
  const nest = (): string[] => [
    `${main} s = ${random.pick(["0", "a[i]"])};`,
    `for (int j = ${random.pick(["0; j < m; j++", "m; j > 0; j--", "1; j <= m; j += 2"])})`,
    `  ${random.pick(["s +=", "s +=", "a[i] +=", `a[j * ${ROW} + i] =`, "a[i + j] ="])} ${value(cell)};`,
    `a[${random.pick(["i", "i + 700"])}] ${random.pick(["=", "-="])} s;`,
  ];
  const body = random.chance(0.3) ? nest() : random.many(1, 2, statement);
  const definition = [
    `__attribute__((noinline)) static void ${name}(${main} *a, ${main} *b, ${other} *c, int n, int m, int k) {`,
    `${wide} total = ${random.pick(["0", "k", "-1"])};`,
    ...enclose(random.chance(0.6) ? forLoop("int i = 0; i < n; i++") : countedLoop(random, "i", "n"), body),
    `mix(&(${wide}){ total }, sizeof total); }`,
  ];
  const filling = isFloat ? "noise() % 90 / 7.0" : random.pick(["noise()", "extreme()", "noise() % 300"]);
  const calls = random.many(3, 5, () => {
    const source = random.chance(0.6) ? "second" : `first + ${random.between(0, 40)}`;
    return `for (int i = 0; i < ${LENGTH}; i++) first[i] = ${filling}, second[i] = ${filling}, third[i] = ${filling};
${name}(first + 20, ${source}, third, unknown + ${random.below(ROW + 12)}, unknown + ${random.below(7)}, ${random.between(1, 30)}); mix(first, sizeof first);`;
  });
  const arrays = `static ${main} first[${LENGTH + 400}], second[${LENGTH + 400}]; static ${other} third[${LENGTH + 400}];`;
  return { definition: definition.join("\n"), trial: `{ ${arrays}\n${calls.join("\n")}\nprintf("%lu\\n", hash); }` };
}

export default {
  generate(random) {
    const kernels = random.many(KERNELS / 2, KERNELS, (number) => kernel(random, `kernel${number}`));
    const main = `int main(int count, char **words) {\nunknown = count - 1;\n${kernels.map(({ trial }) => trial).join("\n")}\n}`;
    return { files: { "main.c": [PRELUDE, ...kernels.map(({ definition }) => definition), main].join("\n") } };
  },
  oracle: runWithGcc,
} satisfies Generator;
