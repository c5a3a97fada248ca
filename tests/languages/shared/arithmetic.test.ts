/** Division and powers, against big integers, with the right operand both known and unknown. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { call, i64 } from "../../../src/ir/build/expressions.ts";
import { evaluate, raise, tryCatch } from "../../../src/ir/build/statements.ts";
import * as arithmetic from "../../../src/languages/shared/arithmetic.ts";
import { fitsInteger, LARGEST_INTEGER, LEAST_INTEGER } from "../../../src/languages/shared/integers.ts";
import { define, programOf, show } from "../../support/ir.ts";
import { runLinked } from "../../support/programs.ts";

const VALUES = [0n, 1n, -1n, 2n, -2n, 3n, 7n, -7n, 8n, -8n, 63n, LARGEST_INTEGER, LEAST_INTEGER];
const FAILED = 99n;
const failure = [raise()];
const failures = { byZero: failure, overflow: failure };

const floor = (a, b) => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
const isHuge = (a, b) => b > 64n && (a > 1n || a < -1n);
const power = (a, b) => (b < 0n || isHuge(a, b) ? undefined : a ** (b > 64n ? 63n : b));
const divides = (calculate) => (a, b) => (b === 0n ? undefined : calculate(a, b));

const OPERATIONS = {
  "truncated quotient": [(f, a, b) => arithmetic.truncatedQuotient(f, a, b, failures), divides((a, b) => a / b)],
  "truncated remainder": [(_, a, b) => arithmetic.truncatedRemainder(a, b, failure), divides((a, b) => a % b)],
  "floored quotient": [(f, a, b) => arithmetic.flooredQuotient(f, a, b, failures), divides(floor)],
  "floored quotient that wraps": [
    (f, a, b) => arithmetic.flooredQuotient(f, a, b, { byZero: failure }),
    divides((a, b) => BigInt.asIntN(64, floor(a, b))),
  ],
  "floored remainder": [
    (f, a, b) => arithmetic.flooredRemainder(f, a, b, failure),
    divides((a, b) => a - floor(a, b) * b),
  ],
  power: [(f, a, b) => arithmetic.power(f, a, b, { negativeExponent: () => failure, overflow: () => failure }), power],
};

for (const [name, [lower, exact]] of Object.entries(OPERATIONS)) {
  test(name, async () => {
    const attempt = (builder, left, right) => tryCatch(show(lower(builder, left, right)), show(i64(FAILED)));
    const unknown = define("unknown", ["i64", "i64"], "void", (builder) => [attempt(builder, ...builder.parameters)]);
    const row = define("row", ["i64"], "void", (builder) =>
      VALUES.flatMap((right) => [
        attempt(builder, builder.parameters[0], i64(right)),
        evaluate(call("unknown", [builder.parameters[0], i64(right)], "void")),
      ]),
    );
    const program = programOf(() => VALUES.map((left) => evaluate(call("row", [i64(left)], "void"))), unknown, row);
    const results = VALUES.flatMap((left) => VALUES.map((right) => exact(left, right)));
    const expected = results.map((value) => `${value !== undefined && fitsInteger(value) ? value : FAILED} `.repeat(2));
    for (const mode of ["interpret", "O3"] as const) {
      assert.is((await runLinked(program, mode)).stdout, expected.join(""), mode);
    }
  });
}

test.run();
