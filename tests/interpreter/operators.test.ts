/** Every operator on awkward values, against the engine's own instructions. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { binary, checked, compare, convert, unary } from "../../src/ir/build/expressions.ts";
import { raise, returnWith, tryCatch } from "../../src/ir/build/statements.ts";
import { link } from "../../src/ir/link.ts";
import { define } from "../support/ir.ts";
import { executableOf } from "../support/programs.ts";

const around = (powers) => powers.flatMap((power) => [-1n, 0n, 1n].flatMap((d) => [2n ** power + d, d - 2n ** power]));
const REALS = [
  0,
  -0,
  0.5,
  -0.5,
  1.5,
  2.5,
  -2.5,
  0.1,
  -7.9,
  2 ** 31,
  -(2 ** 31) - 1,
  2 ** 32,
  2 ** 63,
  -(2 ** 63),
  2 ** 64,
];
const SAMPLES = {
  i32: [0, 7, -7, 200, 40000, 123456789, ...around([0n, 5n, 31n]).map(Number)],
  i64: [
    ...[0n, 7n, -7n, 200n, 40000n, 3037000500n, 6364136223846793005n, 2n ** 60n + 2n ** 36n + 1n],
    ...around([0n, 5n, 6n, 31n, 32n, 53n, 62n, 63n]),
  ],
  f32: [...REALS, 1e38, Infinity, -Infinity, NaN],
  f64: [...REALS, 1e300, 0.49999999999999994, Infinity, -Infinity, NaN],
};

const words = (text) => text.split(" ");
const ORDERS = words("equal notEqual less lessEqual greater greaterEqual");
const INTEGER = {
  unary: words("leadingZeros trailingZeros countOnes extend8 extend16"),
  binary: words(
    "add subtract multiply divide divideUnsigned remainder remainderUnsigned and or xor shiftLeft shiftRight shiftRightUnsigned rotateLeft",
  ),
  compare: [...ORDERS, ...ORDERS.slice(2).map((name) => `${name}Unsigned`)],
};
const REAL = {
  unary: words("negate absolute squareRoot floor ceiling truncate nearest"),
  binary: words("add subtract multiply divide minimum maximum copySign"),
  compare: ORDERS,
};

function operation(name, parameters, build) {
  const { type } = build(...parameters.map((type, index) => ({ kind: "local", type, index })));
  return define(name, parameters, type, (f) => [returnWith(build(...f.parameters))]);
}

function operationsOn(type) {
  const operators = type.startsWith("i") ? INTEGER : REAL;
  const others = Object.keys(SAMPLES).filter((other) => other !== type);
  const conversions = others.flatMap((to) => ["signed", "unsigned"].map((mode) => [to, mode]));
  const overflowing = (type === "i64" ? words("add subtract multiply") : []).map((name) =>
    define(`checked.${name}`, [type, type], type, ({ parameters: [a, b] }) => [
      tryCatch([returnWith(checked(name, a, b, [raise()]))], []),
      returnWith(binary("xor", a, b)),
    ]),
  );
  return [
    ...operators.unary.map((name) => operation(`unary.${name}`, [type], (a) => unary(name, a))),
    ...operators.binary.map((name) => operation(`binary.${name}`, [type, type], (a, b) => binary(name, a, b))),
    ...operators.compare.map((name) => operation(`compare.${name}`, [type, type], (a, b) => compare(name, a, b))),
    ...conversions.map(([to, mode]) => operation(`convert.${to}.${mode}`, [type], (a) => convert(to, a, mode))),
    ...overflowing,
  ];
}

async function exportsOf(program, mode) {
  const executable = await executableOf(program, mode);
  const stubs = Object.fromEntries(executable.imports.map(({ name }) => [name, () => 0]));
  return executable.instantiate({ wasi_snapshot_preview1: stubs }).exports;
}

for (const [type, samples] of Object.entries(SAMPLES)) {
  test(`operators on ${type} give what compiled code gives`, async () => {
    const definitions = operationsOn(type);
    const exports = Object.fromEntries(definitions.map(({ name }) => [name, name]));
    const program = link({ definitions, exports }, {}, "test.ir");
    const [interpreted, compiled] = [await exportsOf(program, "interpret"), await exportsOf(program, "O0")];
    for (const { name, parameterCount } of definitions) {
      const needsDivisor = type.startsWith("i") && /divide|remainder/.test(name);
      const seconds = parameterCount === 1 ? [undefined] : samples.filter((b) => !needsDivisor || Number(b) !== 0);
      for (const [a, b] of samples.flatMap((a) => seconds.map((b) => [a, b]))) {
        const [got, wanted] = [interpreted[name](a, b), compiled[name](a, b)];
        assert.ok(Object.is(got, wanted), `${name}(${a}, ${b}) is ${got}, not ${wanted}`);
      }
    }
  });
}

test.run();
