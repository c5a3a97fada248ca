/** The corners of the IR that front ends seldom reach, on both engines. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { add, binary, call, checked, compare, i32, i64 } from "../../src/ir/build/expressions.ts";
import { evaluate, fail, raise, returnWith, setLocal, tryCatch, when } from "../../src/ir/build/statements.ts";
import { fault, hole } from "../../src/ir/faults.ts";
import { define, programOf, show } from "../support/ir.ts";
import { runLinked } from "../support/programs.ts";

const MODES = ["interpret", "O0", "O3"] as const;
const site = (line, routine) => ({ file: "test.ir", line, column: 1, routine });

async function expectOutput(program, stdout, stderr = "") {
  for (const mode of MODES)
    assert.equal(await runLinked(program, mode), { status: stderr ? 70 : 0, stdout, stderr }, mode);
}

test("a jump into the middle of a loop", async () => {
  const program = programOf((builder) => {
    const [count, inside] = [builder.local("i32"), builder.label()];
    return [
      when(compare("equal", count, i32(0)), [{ kind: "goto", label: inside }]),
      builder.whileLoop(compare("less", count, i32(3)), () => [
        ...show(i32(-1)),
        { kind: "label", label: inside },
        ...show(count),
        setLocal(count, add(count, i32(1))),
      ]),
    ];
  });
  await expectOutput(program, "0 -1 1 -1 2 ");
});

test("checked arithmetic overflows exactly where big integers say", async () => {
  const edges = [0n, 1n, -1n, 2n, -2n, 3037000499n, 3037000500n, -3037000500n, 2n ** 32n, 2n ** 31n, -(2n ** 31n)];
  edges.push(2n ** 62n, -(2n ** 62n), 2n ** 63n - 1n, -(2n ** 63n));
  const exact = { add: (a, b) => a + b, subtract: (a, b) => a - b, multiply: (a, b) => a * b };
  for (const operator of ["add", "subtract", "multiply"] as const) {
    const attempt = (left, right) => tryCatch(show(checked(operator, left, right, [raise()])), show(i32(7)));
    // One function has both operands unknown, and each of the others one constant operand.
    const tries = define("test.tries", ["i64", "i64"], "void", ({ parameters: [a, b] }) => [attempt(a, b)]);
    const fixed = define("test.fixed", ["i64"], "void", ({ parameters: [a] }) => edges.map((b) => attempt(a, i64(b))));
    const program = programOf(
      () =>
        edges
          .flatMap((a) => [
            ...edges.map((b) => call(tries.name, [i64(a), i64(b)], "void")),
            call(fixed.name, [i64(a)], "void"),
          ])
          .map(evaluate),
      { ...tries, inline: "never" },
      { ...fixed, inline: "never" },
    );
    const row = (a) =>
      edges.map((b) => exact[operator](a, b)).map((value) => `${BigInt.asIntN(64, value) === value ? value : 7} `);
    await expectOutput(program, edges.map((a) => row(a).join("").repeat(2)).join(""));
  }
});

test("the least integer over -1 wraps", async () => {
  const divide = define("test.divide", ["i32", "i32"], "i32", ({ parameters: [a, b] }) => [
    returnWith(binary("divide", a, b)),
  ]);
  const program = programOf(() => show(call(divide.name, [i32(-(2 ** 31)), i32(-1)], "i32")), {
    ...divide,
    inline: "never",
  });
  await expectOutput(program, "-2147483648 ");
});

for (const end of [fail, raise]) {
  for (const inline of ["always", "never"] as const) {
    test(`${end.name} in library code blames the call, and lists the calls before it (inline: ${inline})`, async () => {
      const text = { en: `bad ${hole(0)}`, pt: `mau ${hole(0)}` };
      const library = define("test.library", ["i64"], "void", ({ parameters }) => [
        end(fault("BAD", text, undefined, parameters)),
      ]);
      const user = define("test.user", [], "void", () => [
        evaluate(call(library.name, [i64(5)], "void", site(2, "user"))),
      ]);
      const main = () => [...show(i32(1)), evaluate(call(user.name, [], "void", site(9, "main")))];
      const program = programOf(main, { ...library, inline }, { ...user, inline });
      await expectOutput(
        program,
        "1 ",
        "test.ir:2:1: runtime error: bad 5 [BAD]\n  called from test.ir:9:1, in main\n",
      );
    });
  }
}

test.run();
