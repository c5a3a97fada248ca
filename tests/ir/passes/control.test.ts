import { test } from "uvu";
import * as assert from "uvu/assert";
import { call, i32 } from "../../../src/ir/build/expressions.ts";
import { optimize } from "../../../src/ir/passes/pipeline.ts";
import { useSelects } from "../../../src/ir/passes/selects.ts";
import { loopTailCalls } from "../../../src/ir/passes/tail-calls.ts";
import { threadJumps } from "../../../src/ir/passes/thread-jumps.ts";
import { tidyControl } from "../../../src/ir/passes/tidy-control.ts";
import { printBody } from "../../../src/ir/print.ts";
import { define } from "../../support/ir.ts";
import { linkProgram, runProgram } from "../../support/programs.ts";
import { bodyOfF, count, expectationsOf, passesAfter, stagesBetween, stagesOf } from "./harness.ts";

const printedAfter = async (stage: string, source: string) => bodyOfF((await stagesOf(source)).get(stage));

test("a backward goto becomes a loop, with no selector", async () => {
  const text = await printedAfter("linking", "int f(int n) { again: if (--n) goto again; return n; }");
  assert.equal([count(text, /loop/), count(text, /goto|switch/)], [1, 0]);
});

test("a cycle with two entries gets a selector", async () => {
  const text = await printedAfter("linking", "int f(int n) { if (n) goto b; a: n--; b: if (n > 3) goto a; return n; }");
  assert.equal([count(text, /loop/), count(text, /switch/), count(text, /goto/)], [1, 1, 0]);
});

test("a tangle of gotos does not nest without end", async () => {
  const lines = Array.from({ length: 60 }, (_, at) => `l${at}: if (n-- & ${at + 1}) goto l${(at * 37 + 11) % 60};`);
  const text = await printedAfter("linking", `int f(int n) { ${lines.join("\n")} return n; }`);
  assert.ok(count(text, /loop/) <= 20, text);
});

test("flattening leaves one operation a statement", async () => {
  const text = await printedAfter("flatten", "int f(int a, int b) { return a * b + 1; }");
  assert.is(text, "%2 = multiply(%0, %1)\n%3 = add(%2, 1)\nreturn %3");
});

test("the second operand of && stays behind its test", async () => {
  assert.match(await printedAfter("flatten", "int f(int *p) { return p && *p; }"), /if [^[]*\[%0/);
});

test("single assignment gives a block a result only for a value that differs at its end", async () => {
  const text = await printedAfter("flatten", "int f(int c, int a) { int b = a; if (c) a = 7; return a + b; }");
  assert.is(
    text.replace(/\s+/g, " "),
    "%2 = block L0 { if %0 { break L0 (7) } else { break L0 (%1) } } %3 = add(%2, %1) return %3",
  );
});

test("and a loop a parameter only for one that it reads from the round before", async () => {
  const text = await printedAfter("flatten", "int f(int n) { int t, i; for (i = 0; i < n; i++) t = i; return n; }");
  assert.match(text, /^loop L0 \(%1 = 0\) \{/);
});

test("jumps pass nothing for a variable that is dead after them", async () => {
  const loops = Array.from({ length: 50 }, (_, at) => `for (int i = 0; i < n; i++) if (i == ${at}) goto end;`);
  assert.not.match(await printedAfter("flatten", `int f(int n) { ${loops.join("")} end: return n; }`), /break L\d+ \(/);
});

{
  const { removes, keeps } = expectationsOf(passesAfter("flatten", tidyControl));
  removes("a loop that never repeats is no loop", /loop/, "int f(int a) { while (1) { a++; break; } return a; }");
  removes("no else follows a return", /else/, "int f(int a) { if (a) return 1; else return 2; }");
  removes(
    "a jump to a jump goes straight on",
    /block/,
    "int f(int a, int b) { if (a) { if (b) a = 5; } return a; }",
    1,
  );
  keeps("an endless loop stays", /loop/, "void f(void) { for (;;) {} }");
}

{
  const { adds, keeps } = expectationsOf(passesAfter("flatten", threadJumps));
  const test = "if (found) g(); }";
  const start = "void g(void) {} void f(int a, int b) { int found; if (a) ";
  adds("a way that decides the next test jumps to its arm", /block/, `${start} found = 1; else found = 0; ${test}`);
  keeps("ways that do not, go through it", /block/, `${start} found = a; else found = b; ${test}`);
}

{
  const { adds, leavesAlone } = expectationsOf(passesAfter("inline", useSelects));
  adds("a cheap choice needs no branch", /conditional/, "int f(int a, int b) { return a < b ? a + 1 : b; }");
  leavesAlone("a load is not run ahead of its test", "int f(int *p) { return p ? *p : 0; }");
  const both = (then: string) => `int f(int *p, int i, int n) { if (i < n && p[i] < p[0]) ${then}; return i; }`;
  adds("the last test of && is a choice too", /conditional/, both("i++"));
  leavesAlone("unless it guards a store", both("p[0] = i++"));
  leavesAlone("or compares floats", both("i++").replace("int *p", "double *p"));
  leavesAlone("a division stays behind its test", "int f(int a, int b) { return b ? a / b : 0; }");
}

expectationsOf(stagesBetween("flatten", "inline")).removes(
  "a test that gives a value is threaded too",
  /if /,
  "int f(int a, int b) { int odd; if (a & 1) { b ^= 5; odd = 1; } else odd = 0; b >>= 1; if (odd) b |= 64; return b; }",
  1,
);

test("only a function with thousands of both variables and jumps keeps variables in its frame", async () => {
  for (const size of [50, 600]) {
    const each = (line: (at: number) => string) => Array.from({ length: size }, (_, at) => line(at)).join("\n");
    const source = `int f(int n) { ${each((at) => `int v${at} = 1;`)} ${each((at) => `v${at} += n; if (n == ${at}) goto end;`)}
      end: ${each((at) => `n += v${at};`)} return n; }`;
    const main = '#include <stdio.h>\nint f(int); int main(int n, char **words) { printf("%d", f(n + 9)); }';
    const files = { "main.c": `${main}\n${source}` };
    const { program } = await linkProgram({ files });
    assert.is(optimize(program, 0).functions.get("ita.f").slots.length, Number(size > 50));
    assert.is((await runProgram({ files }, "O0")).stdout, `${10 + size + 11 * 10}`);
  }
});

test("only a tail call of the function itself becomes a loop", () => {
  const calling = (name: string) =>
    define("f", ["i32"], "i32", () => [{ kind: "tailCall", call: call(name, [i32(1)], "i32") }]);
  assert.not.match(printBody(loopTailCalls(calling("f")).body), "call");
  assert.is(printBody(loopTailCalls(calling("g")).body), "tail call g(1)");
});

expectationsOf(stagesBetween("flatten", "hoist")).keeps(
  "an endless recursion stays one, to overflow the stack",
  /call ita.f/,
  "int f(int n) { return f(n + 1); }",
);

test.run();
