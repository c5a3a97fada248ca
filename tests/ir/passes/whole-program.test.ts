import { test } from "uvu";
import * as assert from "uvu/assert";
import { splitAggregates } from "../../../src/ir/passes/split-aggregates.ts";
import { printBody } from "../../../src/ir/print.ts";
import { CALL, expectationsOf, passesAfter, stagesBetween, stagesOf } from "./harness.ts";

const VIRTUAL = /call \S+#\d/;

/** A base class and so many subclasses with a method of their own, of which the first `made` have objects. */
function shapes(total: number, made: number): string {
  const names = Array.from({ length: total }, (_, index) => `Shape${index}`);
  const classes = names.map((name, index) => `class ${name} : Shape { public: int area() { return ${index}; } };`);
  const makers = names.slice(0, made).map((name, index) => `if (kind == ${index}) shape = new ${name};`);
  return `class Shape { public: int area() { return -1; } };\n${classes.join("\n")}
    int f(Shape shape, int kind) { ${makers.join(" ")} return shape.area(); }`;
}

{
  const { removes, adds, keeps } = expectationsOf(stagesBetween("flatten", "devirtualize"));
  removes("a method that only one class with objects has is called directly", VIRTUAL, shapes(9, 1));
  adds("a few are told apart by tests", /instanceOf/, shapes(3, 3));
  keeps("many are left to the table", VIRTUAL, shapes(9, 9));
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("flatten", "inline"));
  const long = `int g(int a) { ${"a = a * a + 1; ".repeat(100)} return a; }`;
  removes("a tiny function is inlined", CALL, "int g(int a) { return a + 1; } int f(int a) { return g(a) * g(2); }");
  removes("so is a long one with one caller", CALL, `${long} int f(int a) { return g(a); }`);
  keeps("but not with two", CALL, `${long} int f(int a) { return g(g(a)); }`);
  keeps(
    "nor one with a large frame",
    CALL,
    "int g(int a) { int t[999]; t[a] = 1; return *t; } int f(int a) { return g(a); }",
  );
  const doubling = `struct big { double v[12]; };
    struct big twice(struct big b) { struct big c = b, d = c, e = d; e.v[0] *= 2; return e; }`;
  removes("a frame counts only what is left of it", CALL, `${doubling} void f(struct big *p) { *p = twice(*p); }`);
  removes(
    "a function passed as an argument is called directly",
    /call \(/,
    "int g(int a) { return a; } int f(int a) { int (*h)(int) = g; return h(a); }",
  );
}

{
  const { adds, leavesAlone } = expectationsOf(stagesBetween("remove inlined again", "unroll recursion"));
  adds(
    "a small recursive function takes in one copy of itself",
    CALL,
    "int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }",
  );
  leavesAlone("one with a loop does not", "int f(int n) { int s = 1; while (n--) s += f(n); return s; }");
}

test("a parameter becomes a constant only if every call agrees on it", async () => {
  const printedWith = async (second: number) => {
    const source = `int g(int n, int k) { return n ? g(n - 1, k) ^ g(n / 2, k) : k; }
      int f(int n) { return g(n, 77) + g(n + 1, ${second}); }`;
    return printBody((await stagesOf(source)).get("constant arguments").functions.get("ita.g").body);
  };
  assert.match(await printedWith(77), "77");
  assert.not.match(await printedWith(78), /77|78/);
});

{
  const { removes, keeps } = expectationsOf(stagesBetween("flatten", "remove unused"));
  removes("a global that nothing assigns is a constant", /@/, "int size = 8; int f(void) { return size; }");
  removes("one that nothing reads is not written", /@/, "int calls; void f(int a) { calls = a; }");
  keeps("one that changes stays", /@/, "int calls; int f(void) { return calls++; }");
}

{
  const { removes, keeps } = expectationsOf(passesAfter("flatten", splitAggregates));
  const pair = "struct pair { int a, b; };";
  removes(
    "a local struct becomes its fields",
    /slot/,
    `${pair} int f(struct pair *p) { struct pair q = *p; return q.b; }`,
  );
  keeps(
    "unless its address is kept",
    /slot/,
    `${pair} struct pair *k; int f(void) { struct pair q; q.a = 1; k = &q; return q.a; }`,
  );
  keeps("an array with an unknown index stays", /slot/, "int f(int i) { int t[2]; t[0] = 1; t[1] = 2; return t[i]; }");
  keeps(
    "and so does a union read in parts",
    /slot/,
    "int f(int i) { union { int a; char b[4]; } u; u.a = i; return u.b[1]; }",
  );
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("flatten", "inline"));
  const box = "class Box { public: int value; init(int v) { value = v; } };";
  removes(
    "an object that does not escape is not allocated",
    /allocate/,
    `${box} int f(int a) { Box b = new Box(a); return b.value; }`,
  );
  keeps("one that is returned is", /allocate/, `${box} Box f(int a) { return new Box(a); }`);
}

test.run();
