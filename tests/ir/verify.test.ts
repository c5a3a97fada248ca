import { test } from "uvu";
import * as assert from "uvu/assert";
import { add, binary, call, f64, i32, i64, load, local, sequence } from "../../src/ir/build/expressions.ts";
import { block, breakFrom, continueAt, evaluate, returnWith, setLocal } from "../../src/ir/build/statements.ts";
import { verify } from "../../src/ir/verify.ts";
import { define, programOf } from "../support/ir.ts";

const twice = define("twice", ["i32"], "i32", ({ parameters: [value] }) => [returnWith(add(value, value))]);

test("a sound program passes", () => {
  assert.not.throws(() =>
    verify(
      programOf(() => [evaluate(call("twice", [i32(1)], "i32"))], twice),
      "the test",
    ),
  );
});

for (const [what, rule, body] of [
  ["a value of the wrong type", /i32 is needed, not i64/, (builder) => [setLocal(builder.local("i32"), i64(1))]],
  ["an undeclared local", /%9 is not of type/, () => [evaluate(local(9, "i32"))]],
  ["an integer operator on floats", /f64 has no xor/, () => [evaluate(binary("xor", f64(1), f64(2)))]],
  ["an argument of the wrong type", /i32 is needed, not f64/, () => [evaluate(call("twice", [f64(1)], "i32"))]],
  ["a negative offset", /offset is out of range/, () => [evaluate(load("i32", i32(2048), -4))]],
  ["a break with no target", /no enclosing target/, (builder) => [breakFrom(builder.label())]],
  ["a continue of a block", /no enclosing loop/, (builder) => [block(builder.label(), [continueAt(0)])]],
  ["a label used twice", /not fresh/, (builder) => [block(builder.label(), []), block(0, [])]],
  ["a return inside an expression", /leaves an expression/, () => [evaluate(sequence([returnWith(i32(0))], i32(1)))]],
] as const) {
  test(`${what} is refused`, () => assert.throws(() => verify(programOf(body, twice), "the test"), rule));
}

test.run();
