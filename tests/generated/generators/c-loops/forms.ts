/** The ways to write a counted loop. */
import type { Random } from "../../random.ts";
import { indent } from "../c/statements.ts";

/** A loop whose body sees the counter take values from 0 to the bound, both included. */
export interface Form {
  readonly opening: string;
  readonly closing: string;
}

const COUNTER_TYPES = ["int", "int", "int", "long", "unsigned", "unsigned long", "short", "unsigned char"];

/** The least and the greatest value of each type. */
const RANGES = {
  int: ["(-2147483647 - 1)", "2147483647"],
  unsigned: ["0u", "4294967295u"],
  long: ["(-9223372036854775807 - 1)", "9223372036854775807"],
  "signed char": ["(-128)", "127"],
  "unsigned char": ["0", "255"],
  short: ["(-32768)", "32767"],
};

export function enclose({ opening, closing }: Form, body: readonly string[]): string[] {
  return [opening, ...indent(body), closing];
}

export function forLoop(clauses: string, declaration = ""): Form {
  return { opening: `for (${clauses}) { ${declaration}`.trimEnd(), closing: "}" };
}

/** The bound is an `int` that is not negative. */
export function countedLoop(random: Random, counter: string, bound: string): Form {
  return random.weighted([
    [6, () => upwards(random, counter, bound)],
    [3, () => downwards(random, counter, bound)],
    [1, () => testedLast(random, counter, bound)],
    [1.5, () => nearTheEnd(random, counter, bound)],
  ]);
}

function upwards(random: Random, i: string, n: string): Form {
  const type = random.pick(COUNTER_TYPES);
  const test = random.pick([
    `${i} < ${n}`,
    `${i} < ${n}`,
    `${n} > ${i}`,
    `${i} <= ${n}`,
    `${n} >= ${i}`,
    `${i} + 1 < ${n}`,
  ]);
  return random.weighted([
    [6, () => forLoop(`${type} ${i} = ${random.pick([0, 0, 1, 3])}; ${test}; ${i}++`)],
    [1, () => forLoop(`${type} ${i} = 0; ${test}; ${i} += ${random.between(2, 4)}`)],
    [1, () => forLoop(`${type} ${i} = 0; ${i} != ${n}; ${i}++`)],
    [0.5, () => forLoop(`int ${i} = -1; ++${i} < ${n};`)],
    [0.5, () => forLoop(`${type} ${i} = 0; ; ${i}++`, `if (${i} >= ${n}) break;`)],
    [0.5, () => forLoop(`int ${i} = 0, left = ${n}; left > 0; left--, ${i}++`)],
  ]);
}

function downwards(random: Random, i: string, n: string): Form {
  const type = random.pick(COUNTER_TYPES);
  return forLoop(
    random.pick([
      `int ${i} = ${n} - 1; ${i} >= 0; ${i}--`,
      `long ${i} = ${n}; 0 <= ${i}; ${i} -= 2`,
      `${type} ${i} = ${n}; ${i} > 0; ${i}--`,
      `${type} ${i} = ${n}; ${i} != 0; ${i}--`,
      `${type} ${i} = ${n}; ${i}--;`,
      `${type} ${i} = ${n}; ${i}-- > 2;`,
      `unsigned ${i} = ${n} - 1; ${i} < ${n}; ${i}--`,
    ]),
  );
}

function testedLast(random: Random, i: string, n: string): Form {
  const [start, test] = random.pick([
    ["0", `++${i} < ${n}`],
    ["0", `${i}++ != ${n}`],
    [n, `--${i} > 0`],
  ]);
  return { opening: `{ int ${i} = ${start}; do {`, closing: `} while (${test}); }` };
}

/** The real counter stops at an end of its type, or wraps past it. The body sees its distance from the start. */
function nearTheEnd(random: Random, i: string, n: string): Form {
  const [type, [least, greatest]] = random.pick(Object.entries(RANGES));
  const real = `${i}_far`;
  const [start, test, step] = random.pick([
    [`${greatest} - ${n}`, `${real} < ${greatest}`, "++"],
    [`${greatest} - ${n}`, `${real} <= ${greatest} - 1`, "++"],
    [`${greatest} - 5`, `${real} != (${type})(${greatest} - 5 + ${n})`, "++"],
    [`${greatest} - ${n}`, `${real} > ${least}`, "++"],
    [`${least} + ${n}`, `${real} > ${least}`, "--"],
    [`${least} + 5`, `${real} != (${type})(${least} + 5 - ${n})`, "--"],
  ]);
  const distance = step === "++" ? `${real} - (${start})` : `${start} - ${real}`;
  return forLoop(`${type} ${real} = ${start}; ${test}; ${real}${step}`, `int ${i} = (${type})(${distance});`);
}

/** Steps `p` through `a` and `q` through `b`. */
export function pointerLoop(random: Random, type: string): Form {
  const clauses = random.pick([
    "*p = a, *q = b; p < a + n; p++, q++",
    "*p = a, *q = b, *end = a + n; p != end; p++, q++",
    "*p = a + n, *q = b + n; p > a; p--, q--",
    "*p = a, *q = b + n; q != b; p++, q--",
  ]);
  return forLoop(`${type} ${clauses}`, "int i = p - a;");
}
