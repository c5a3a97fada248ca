import { test } from "uvu";
import * as assert from "uvu/assert";
import {
  add,
  binary,
  call,
  f64,
  i32,
  i64,
  load,
  local,
  sequence,
  vector,
  zero,
} from "../../src/ir/build/expressions.ts";
import {
  block,
  breakFrom,
  continueAt,
  evaluate,
  loop,
  returnWith,
  setLocal,
  when,
} from "../../src/ir/build/statements.ts";
import { verify } from "../../src/ir/verify.ts";
import { define, programOf } from "../support/ir.ts";

const twice = define("twice", ["i32"], "i32", ({ parameters: [value] }) => [returnWith(add(value, value))]);

test("a sound program passes", () => {
  assert.not.throws(() =>
    verify(
      programOf(() => [evaluate(call("twice", [i32(1)], "i32"))], twice),
      "linking",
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
  [
    "a break with too few values",
    /1 values are needed, not 0/,
    (builder) => [block(builder.label(), [breakFrom(0)], [builder.local("i32")])],
  ],
  [
    "a break with a value of another type",
    /i32 is needed, not f64/,
    (builder) => [block(builder.label(), [breakFrom(0, [f64(1)])], [builder.local("i32")])],
  ],
  [
    "a loop with no first value",
    /1 values are needed, not 0/,
    (builder) => [loop(builder.label(), [], [builder.local("i32")])],
  ],
  ["a scalar operator on a vector", /v128 has no add/, () => [evaluate(add(zero("v128"), zero("v128")))]],
  [
    "a product of bytes",
    /lanes of i8 have no multiply/,
    () => [evaluate(vector("multiply", "i8", [zero("v128"), zero("v128")]))],
  ],
  ["a label used twice", /not fresh/, (builder) => [block(builder.label(), []), block(0, [])]],
  ["a return inside an expression", /leaves an expression/, () => [evaluate(sequence([returnWith(i32(0))], i32(1)))]],
] as const) {
  test(`${what} is refused`, () => assert.throws(() => verify(programOf(body, twice), "linking"), rule));
}

const [given, x] = [local(0, "i32"), local(1, "i32")];

for (const [what, rule, body] of [
  ["a local assigned twice", /%1 is assigned twice/, [setLocal(x, i32(1)), setLocal(x, i32(2))]],
  ["a read that can miss its assignment", /%1 is assigned twice, or read/, [when(given, [setLocal(x, i32(1))])]],
  ["a block that ends without its result", /an end passes no values/, [block(0, [], [x])]],
  ["a tree", /not an atom/, [setLocal(x, add(given, add(given, given)))]],
] as const) {
  test(`${what} is refused between passes`, () => {
    const definition = { ...twice, locals: ["i32", "i32"], labelCount: 1, body: [...body, returnWith(x)] };
    const program = { ...programOf(() => []), functions: new Map([["twice", definition]]) };
    assert.not.throws(() => verify(program, "linking"));
    assert.throws(() => verify(program, "a pass"), rule);
  });
}

test.run();
