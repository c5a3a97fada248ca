import { test } from "uvu";
import * as assert from "uvu/assert";
import { hoistInvariants } from "../../../src/ir/passes/loops/hoist.ts";
import { rotateLoops } from "../../../src/ir/passes/loops/rotate.ts";
import { unrollPartly } from "../../../src/ir/passes/loops/unroll.ts";
import { count, expectationsOf, LOAD, lastLoop, passesAfter, STORE, stagesBetween } from "./harness.ts";

const EACH = "for (int i = 0; i < n; i++)";

{
  const { removes, keeps } = expectationsOf(passesAfter("inline", hoistInvariants), lastLoop);
  removes("an invariant product leaves the loop", /multiply/, `void f(int *p, int n, int a) { ${EACH} p[i] = a * a; }`);
  keeps("a guarded division does not", /divide/, `void f(int *p, int n, int a) { ${EACH} if (a) p[i] = n / a; }`);
  keeps(
    "nor a load that may never run",
    LOAD,
    `int f(int *q, int n) { int s = 1; ${EACH} if (s & 1) s *= *q; return s; }`,
  );
  keeps(
    "nor one that the loop may overwrite",
    LOAD,
    `int t[2]; void f(int *p, int n) { if (!p) p = t; ${EACH} p[i] = t[1]; }`,
  );
  removes("a field that the loop updates is not read back", LOAD, `int t[2]; void f(int n) { ${EACH} t[1] += i; }`);
  removes("nor is a narrow one", LOAD, `short t[2]; void f(int n) { ${EACH} t[1] += i; }`);
  keeps("but is still written", STORE, `int t[2]; void f(int n) { ${EACH} t[1] += i; }`);
}

test("a load that the first round surely makes stands behind a copy of the loop's test", async () => {
  const { after } = await passesAfter(
    "inline",
    hoistInvariants,
  )(`int f(int *q, int n) { int s = 1; ${EACH} s *= *q; return s; }`);
  assert.match(after, /less\(0, %1\)\s+if [^[]*i32\[%0[^[]*loop [^[]*$/);
});

{
  const { removes, keeps } = expectationsOf(stagesBetween("unroll recursion", "hoist", { unchecked: false }), lastLoop);
  removes("so does a null check", /NULL/, `void f(int *p, int n) { ${EACH} p[i] = i; }`);
  keeps("but not ahead of a store", /NULL/, `int t[99]; void f(int *p, int n) { ${EACH} { t[i] = 0; p[i] = i; } }`);
}

{
  const { adds, leavesAlone } = expectationsOf(stagesBetween("hoist", "unswitch"));
  adds(
    "a branch that never changes gives two loops",
    /loop/,
    `void f(int *p, int n, int c) { ${EACH} if (c) p[i] = 1; else p[2 * i] = 2; }`,
  );
  leavesAlone("one that does change gives none", `void f(int *p, int n) { ${EACH} if (i & 4) p[i] = 1; }`);
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("hoist", "peel", { unchecked: false }), lastLoop);
  removes(
    "a peeled round does that check for all",
    /NULL/,
    `int t[99]; void f(int *p, int n) { ${EACH} { t[i] = 0; p[i] = i; } }`,
  );
  keeps(
    "a pointer that changes is still checked",
    /NULL/,
    `int *f(int **p, int n) { ${EACH} p = (int **)*p; return 0; }`,
  );
}

{
  const { removes, leavesAlone } = expectationsOf(stagesBetween("remove inlined", "unroll"));
  removes("three rounds are unrolled", /loop/, "void f(int *p) { for (int i = 0; i < 3; i++) p[i] = i; }");
  removes("whichever way the test is written", /loop/, "void f(int *p) { for (int i = 9; 0 <= i; i -= 3) p[i] = i; }");
  removes(
    "and through a nest",
    /loop/,
    "void f(int *p) { for (int i = 0; i < 3; i++) for (int j = 0; j < 3; j++) *p++ = j; }",
  );
  leavesAlone(
    "a counter that steps over its limit is not",
    "void f(int *p) { for (int i = 0; i != 5; i += 2) p[i] = i; }",
  );
  leavesAlone("a thousand are not", "void f(int *p) { for (int i = 0; i < 1000; i++) p[i] = i; }");
}

{
  const { adds, leavesAlone } = expectationsOf(passesAfter("inline", rotateLoops));
  adds("a loop's test is copied in front of it", /less\(/, `void f(int *p, int n) { ${EACH} p[i] = i; }`);
  leavesAlone("a test at the bottom stays there", "void f(int *p) { do *p++ = 0; while (*p); }");
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("select", "reduce strength"), lastLoop);
  const column = `int s = 0; ${EACH} s += p[i * n + j];`;
  removes("a pointer steps down a column", /multiply/, `int f(int *p, int n, int j) { ${column} return s; }`);
  keeps("a square is no straight line", /multiply/, `void f(int *p, int n) { ${EACH} p[i * i] = 0; }`);
  keeps(
    "a loop that may collect keeps its real pointers",
    /multiply/,
    `class Box {}; void f(Box *p, int n) { ${EACH} p[i * n] = new Box; }`,
  );
}

const batched = passesAfter("hoist", unrollPartly);

test("a short counted loop takes four rounds to a test", async () => {
  const { before, after } = await batched(`void f(int *p, int n) { int s = 0; ${EACH} p[i] = s += p[i]; }`);
  assert.is(count(after, /\[/), 5 * count(before, /\[/));
});

test("the count of a loop with many checks grows in step with them", async () => {
  const checks = Array.from({ length: 10 }, (_, index) => `if (i == limits${index}) break;`).join(" ");
  const limits = Array.from({ length: 10 }, (_, index) => `int limits${index}`).join(", ");
  const { before, after } = await batched(`void f(int *p, int n, ${limits}) { ${EACH} { ${checks} p[i] = i; } }`);
  assert.ok(
    after.length > before.length && after.length < 10 * before.length,
    `${before.length} became ${after.length}`,
  );
});

test("a loop that only counts starts at its last round", async () => {
  const { after } = await batched(`int f(int n, int k) { int s = 0; ${EACH} s += k; return s; }`);
  assert.match(after, /multiply\(%1[\s\S]*loop /);
  assert.is(count(after, /loop /), 1);
});

test("the copies have none of the tests of the counter", async () => {
  const { after } = await batched(
    `int f(int *p, int n, unsigned size) { ${EACH} { if (i >= size) return 77; p[i] *= 3; } return 0; }`,
  );
  assert.equal([count(after, STORE), count(after, /return 77/)], [5, 1]);
});

{
  const { leavesAlone } = expectationsOf(batched);
  leavesAlone(
    "a loop that may stop early is not batched",
    `void f(int *p, int n) { ${EACH} { if (!p[i]) break; p[i] = 1; } }`,
  );
  leavesAlone(
    "nor one whose step is unknown",
    "void f(int *p, int n, int k) { for (int i = 0; i < n; i += k) p[i] = i; }",
  );
  leavesAlone("nor one whose limit moves", "void f(int *p) { for (int i = 0; i < *p; i++) p[i] = i; }");
}

{
  const { removes, leavesAlone } = expectationsOf(stagesBetween("widen loads", "count bits"));
  const counting = (test: string, body: string) =>
    `int f(long x, int *g) { int c = 0; while (${test}) { ${body} } return c; }`;
  removes("a loop that counts set bits is one instruction", /loop/, counting("x", "x &= x - 1; c++;"));
  removes("whatever its step and order", /loop/, counting("x != 0", "c -= 3; x = (x - 1) & x;"));
  removes("so is one that finds a number's length", /loop/, counting("x", "x = (unsigned long)x >> 1; c++;"));
  leavesAlone("a shift that keeps the sign may never end", counting("x", "x >>= 1; c++;"));
  leavesAlone("one that stops at a negative number stays", counting("x > 0", "x &= x - 1; c++;"));
  leavesAlone("and one that clears other bits", counting("x", "x &= x - 2; c++;"));
  leavesAlone("or uses each value", counting("x", "x &= x - 1; c += x;"));
  leavesAlone("or has an effect", counting("x", "x &= x - 1; *g = c++;"));
}

{
  const { removes, leavesAlone } = expectationsOf(stagesBetween("unroll recursion", "unroll nests"));
  const triangle = (size: number, limit: string) =>
    `void f(int *p, int n) { for (int i = 0; i < ${size}; i++) for (int j = 0; j < ${limit}; j++) p[i] += p[j]; }`;
  removes("a small triangle is unrolled from the outside", /loop/, triangle(5, "i"));
  leavesAlone("a large one is not", triangle(50, "i"));
  leavesAlone("nor a nest whose inner loop would stay", triangle(5, "n"));
}

{
  const { adds, leavesAlone } = expectationsOf(stagesBetween("vectorize", "forward stores"));
  const stepping = (body: string) => `void f(double *p, double *q, int n) { ${EACH} { ${body} } }`;
  test("a round takes what the last one stored from a parameter", async () => {
    const { after } = await stagesBetween("vectorize", "forward stores")(stepping("p[i + 1] = p[i] * 3;"));
    assert.not.match(/loop [\s\S]*?continue/.exec(after)[0], LOAD);
  });
  adds("after a test that other stores lie apart", /lessEqual/, stepping("p[i + 1] = p[i] * 3; q[i] = 0;"));
  leavesAlone("not if the store is in a branch", stepping("if (q[i] > 0) p[i + 1] = p[i] * 3;"));
  leavesAlone("or is of two rounds before", stepping("p[i + 2] = p[i] * 3;"));
  leavesAlone("or another may land anywhere", stepping("p[i + 1] = p[i] * 3; q[i * i] = 0;"));
}

test.run();
