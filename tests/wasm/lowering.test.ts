/** What nesting and coalescing must change, and what they must not. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { bodiesOf } from "../../src/ir/binary.ts";
import { add, call, conditional, load, local } from "../../src/ir/build/expressions.ts";
import { FunctionBuilder } from "../../src/ir/build/function.ts";
import {
  breakFrom,
  evaluate,
  loop,
  returnWith,
  setLocal,
  store,
  UNREACHABLE,
  when,
} from "../../src/ir/build/statements.ts";
import { coalesceCopies } from "../../src/wasm/lowering/coalescing.ts";
import { findLives } from "../../src/wasm/lowering/lives.ts";
import { numberLocals } from "../../src/wasm/lowering/locals.ts";
import { nestExpressions } from "../../src/wasm/lowering/nesting.ts";
import { imageOf } from "../runtime/machine.ts";
import { compileLinked, linkProgram, runProgram } from "../support/programs.ts";

const [p, q, a, b, c] = [0, 1, 2, 3, 4].map((index) => local(index, "i32"));
const f = (...operands) => call("f", operands, "i32");
const tee = (target, value) => ({ kind: "sequence", type: "i32", body: [setLocal(target, value)], value: target });
const plain = (value) => JSON.parse(JSON.stringify(value));

/** `p` and `q` are its parameters. */
function functionOf(body, localCount = 3) {
  const builder = new FunctionBuilder("test", ["i32", "i32"], "i32");
  for (let count = 0; count < localCount; count++) builder.local("i32");
  return builder.finish(body);
}

function nests(what, body, expected = body) {
  test(what, () => assert.equal(plain(nestExpressions(functionOf(body), imageOf([]), false).body), plain(expected)));
}

nests(
  "calls nest in their order",
  [setLocal(a, f(p)), setLocal(b, f(q)), returnWith(add(a, b))],
  [returnWith(add(f(p), f(q)))],
);
nests(
  "calls do not change places",
  [setLocal(a, f(p)), setLocal(b, f(q)), returnWith(add(b, a))],
  [setLocal(a, f(p)), returnWith(add(f(q), a))],
);
nests(
  "a value that is read again is kept at its first read",
  [setLocal(a, load("i32", p)), setLocal(b, add(a, q)), returnWith(add(a, b))],
  [returnWith(add(tee(a, load("i32", p)), add(a, q)))],
);
nests(
  "a choice reads its arms before its condition",
  [setLocal(a, load("i32", p)), setLocal(b, add(a, q)), returnWith(conditional(b, a, q))],
  [returnWith(conditional(add(a, q), tee(a, load("i32", p)), q))],
);
nests(
  "a sum moves past a store, and a load past a check",
  [
    setLocal(a, add(p, q)),
    store("i32", p, 0, q),
    setLocal(b, load("i32", p)),
    when(q, [UNREACHABLE]),
    returnWith(add(a, b)),
  ],
  [store("i32", p, 0, q), when(q, [UNREACHABLE]), returnWith(add(add(p, q), load("i32", p)))],
);
nests("a load stays before a store", [setLocal(a, load("i32", p)), store("i32", q, 0, p), returnWith(a)]);
nests("a load stays before a call", [setLocal(a, load("i32", p)), evaluate(f()), returnWith(a)]);
nests("a call stays before a check", [setLocal(a, f()), when(q, [UNREACHABLE]), returnWith(a)]);
nests("a call stays before a load that is already nested", [setLocal(a, f()), returnWith(add(load("i32", p), a))]);
nests("a sum stays before a change of its operand", [setLocal(a, add(p, q)), setLocal(p, q), returnWith(a)]);

test("a counter and its next value become one local", () => {
  const round = [setLocal(b, add(a, q)), when(b, [breakFrom(0)]), setLocal(a, b)];
  const { body } = coalesceCopies(functionOf([setLocal(a, p), loop(0, round), returnWith(b)]));
  assert.equal(body, [loop(0, [setLocal(p, add(p, q)), when(p, [breakFrom(0)])]), returnWith(p)]);
});

test("but not if the old value is wanted after the loop", () => {
  const round = [setLocal(b, add(p, q)), when(b, [breakFrom(0)]), setLocal(p, b)];
  const definition = functionOf([loop(0, round), returnWith(p)]);
  assert.equal(coalesceCopies(definition).body, definition.body);
});

test("two parameters never become one", () => {
  const definition = functionOf([setLocal(p, q), returnWith(p)]);
  assert.equal(coalesceCopies(definition).body, definition.body);
});

test("a parameter's number is used again once it is dead, and a value that nothing reads gets none", () => {
  const body = [setLocal(a, f(p)), setLocal(b, f(a)), setLocal(c, f(b)), returnWith(add(b, q))];
  assert.equal(numberLocals(functionOf(body)), { numbers: [0, 1, 0, 0, undefined], types: [] });
});

test("lives too long to follow still last round their loop", () => {
  const many = Array.from({ length: 1500 }, (_, index) => local(5 + index, "i32"));
  const round = [
    ...many.map((value) => when(value, [evaluate(f())])),
    ...[setLocal(a, f()), evaluate(f(a))],
    ...many.map((value) => when(q, [setLocal(value, f())])),
    ...[setLocal(b, f()), when(b, [breakFrom(0)])],
  ];
  const body = [...many.map((value) => setLocal(value, p)), loop(0, round), returnWith(q)];
  const lives = findLives(functionOf(body, 3 + many.length), () => true);
  for (const short of [a, b]) assert.ok(many.every(({ index }) => lives.get(index).overlaps(lives.get(short.index))));
  assert.not(lives.get(a.index).overlaps(lives.get(b.index)));
});

const FAILING = `int risky(int n) { check 1 (n < 3); return n; }
int all(int n) {
  int total = risky(n);
  total += risky(n + 1);
  total += risky(n + 2);
  return total + risky(n + 3);
}
int main(int one, char **words) { return all(one); }
`;

test("calls that share their way out still say which of them failed", async () => {
  for (const mode of ["O0", "O3"] as const) {
    const { stderr } = await runProgram({ files: { "a.ita": FAILING } }, mode);
    assert.equal(stderr.match(/from .*/g), ["from a.ita:5:12, in all", "from a.ita:8:42, in main"]);
  }
});

for (const level of [0, 3] as const) {
  test(`-g changes no code at -O${level}`, async () => {
    const codeOf = async (debug) => {
      const { program } = await linkProgram({ files: { "a.ita": FAILING }, options: { debug, level } });
      const { wasm } = await compileLinked(program, { debug, level });
      return bodiesOf(wasm).map(({ position, end }) => [...wasm.subarray(position, end)]);
    };
    assert.equal(await codeOf(true), await codeOf(false));
  });
}

test.run();
