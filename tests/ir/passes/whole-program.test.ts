import { test } from "uvu";
import * as assert from "uvu/assert";
import { splitAggregates } from "../../../src/ir/passes/split-aggregates.ts";
import { printBody } from "../../../src/ir/print.ts";
import { bodyOfF, CALL, expectationsOf, LOAD, passesAfter, stagesBetween, stagesOf } from "./harness.ts";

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
  const { removes, keeps } = expectationsOf(stagesBetween("flatten", "inline"));
  const middling = `int g(int a) { ${"a = a * a + 1; ".repeat(20)} return a; }`;
  const G = /call ita\.g/;
  removes(
    "a middling function is inlined in a loop",
    G,
    `${middling} int f(int a) { while (a > 0) a = g(g(a)); return a; }`,
  );
  keeps(
    "but not on a path that leads only to exit",
    G,
    `#include <stdlib.h>
    ${middling} void die(int a) { exit(a); } int f(int a) { while (a--) if (a == 77) die(g(g(a))); return a; }`,
  );
  const choosing = `int g(int a, int k) { if (k == 1) return a + 1; ${"a = a * a + k; ".repeat(99)} return a; }`;
  removes("a long one is where its constants leave little", G, `${choosing} int f(int a) { return g(g(a, 1), a); }`, 1);
  const rarely = Array.from({ length: 60 }, (_, index) => `case ${index}: a = g(a + ${index}); break;`).join(" ");
  const ballast = Array.from({ length: 60 }, (_, index) => `h${index}`);
  const large = `${ballast.map((name) => `int ${name}(int a) { ${"a = a * a + 1; ".repeat(250)} return a; }`).join("\n")}
    int (*table[])(int) = { ${ballast.join()} };`;
  removes(
    "a large program inlines what every round calls, and not each arm of a wide switch",
    G,
    `${middling} ${large} int f(int a, int *p) { for (;;) { switch (g(*p++)) { ${rarely} default: return table[a](a); } } }`,
    60,
  );
  const twice = `${large} int f(int a) { return table[a](g(g(a ? f(a - 1) : 0))); }`;
  keeps("nor a middling function outside any loop", G, `${middling} ${twice}`);
  removes("unless it is declared inline", G, `static inline ${middling} ${twice}`);
}

{
  const { adds, keeps } = expectationsOf(stagesBetween("remove unused", "end paths"));
  const END = /call ita\.g.*\n *unreachable/;
  const caller = "int f(int a) { if (a) g(a); return a; }";
  const jumping = "#include <setjmp.h>\njmp_buf out;";
  adds("a path ends at a call that cannot return", END, `${jumping} void g(int a) { longjmp(out, a); } ${caller}`);
  adds("recursion is no way out", END, `${jumping} void g(int a) { if (a) g(a - 1); else longjmp(out, 1); } ${caller}`);
  keeps(
    "it goes on after one that can",
    /unreachable|return/,
    `${jumping} void h(int a) { while (a) if (a++ == 9) longjmp(out, a); } void g(int a) { h(a); } ${caller}`,
  );
}

test("a chain of functions that are each called once is held only once", async () => {
  const links = Array.from({ length: 50 }, (_, index) => `int g${index + 1}(int a) { return g${index}(a * a) + 1; }`);
  const stages = await stagesOf(`int g0(int a) { return a; } ${links.join(" ")} int f(int a) { return g50(a); }`);
  assert.not([...stages.get("inline").functions.keys()].some((name) => name.startsWith("ita.g")));
  assert.not.match(bodyOfF(stages.get("inline")), CALL);
});

{
  const useOfTable = async (rest: string) =>
    (await stagesOf(`int table[4] = {1, 2, 3, 4};\n${rest}`)).get("constant data").data.get("ita.table").use;
  const isConstant = (name: string, rest: string) =>
    test(`static data is constant if ${name}`, async () => assert.is(await useOfTable(rest), "constant"));
  const mayChange = (name: string, rest: string) =>
    test(`static data may change if ${name}`, async () => assert.is.not(await useOfTable(rest), "constant"));
  const sum = "int sum(int *p, int n) { int s = 0; while (n--) s += *p++; return s; }";
  isConstant("it is only read", "int f(int i) { return table[i]; }");
  isConstant("it is passed to a function that reads it", `${sum} int f(int n) { return sum(table + 1, n); }`);
  isConstant("what it holds indexes a store", "void f(int *p, int i) { p[table[i]] = 1; }");
  mayChange("it is assigned", "int f(int i) { table[i] = 0; return table[1]; }");
  mayChange(
    "a callee's callee writes it",
    "void h(int *p) { *p = 0; } void g(int *p) { h(p + 1); } void f(void) { g(table); }",
  );
  mayChange(
    "a loop's pointer may come to it",
    "void f(int *p, int n) { while (n--) { *p = 0; p = n & 1 ? table : p; } }",
  );
  mayChange("a result that points at it is written", "int *g(void) { return table; } void f(void) { *g() = 0; }");
  mayChange("its address passes through an integer", "void f(void) { *(int *)(((long long)table ^ 1) ^ 1) = 0; }");
  mayChange("its address is stored", "void f(int **p) { *p = table; }");
  mayChange("its address is in other data", "int *all[] = {table}; void f(int i) { *all[i] = 0; }");
  mayChange("its address goes to an unknown function", "void f(void (*g)(int *)) { g(table); }");
  mayChange("its address is returned to an unknown caller", "int *f(void) { return table; }");
  mayChange("the library fills it", '#include <stdio.h>\nint f(void) { return scanf("%d", table); }');

  const { removes } = expectationsOf(stagesBetween("flatten", "inline"));
  removes(
    "a struct copied from data that nothing writes is known",
    LOAD,
    "struct s { int a; float b; } all = {3, 0.5f}; float f(void) { struct s mine = all; return mine.a * mine.b; }",
  );
}

{
  const specialized = async (source: string) => {
    const { functions } = (await stagesOf(source)).get("specialize");
    const copies = [...functions.keys()].filter((name) => /\.copy\d/.test(name));
    return { copies, text: [...functions.values()].map(({ body }) => printBody(body)).join("\n") };
  };
  const steps = "int up(int a) { return a + 1; } int down(int a) { return a - 1; }";
  const INDIRECT = /call \(/;
  test("each function argument gets a copy, through chains and recursion", async () => {
    const { copies, text } = await specialized(`${steps}
      int apply(int (*h)(int), int a) { return h(a); }
      int walk(int (*h)(int), int n) { return n ? walk(h, n / 2) + apply(h, n) : 0; }
      int f(int n) { return walk(up, n) + walk(down, n) + walk(up, n + 1); }`);
    assert.equal(copies.toSorted(), ["ita.apply.copy1", "ita.apply.copy2", "ita.walk.copy1", "ita.walk.copy2"]);
    assert.not.match(text, INDIRECT);
  });
  test("qsort and bsearch call their comparisons directly", async () => {
    const { text } = await specialized(`#include <stdlib.h>
      int up(const void *a, const void *b) { return *(int *)a - *(int *)b; }
      int down(const void *a, const void *b) { return up(b, a); }
      void *f(int *p, int n) { qsort(p, n, 4, down); qsort(p, n, 4, up); return bsearch(p, p, n, 4, up); }`);
    assert.not.match(text, INDIRECT);
  });
  const power = "int g(int a, int n, int m) { while (n--) a = a * a % m; return a; }";
  const copying: [string, string, number][] = [
    ["a divisor in a loop gets a copy", `${power} int f(int a) { return g(a, 5, 7) + g(a, 6, 7) + g(a, 5, 11); }`, 2],
    ["a number that is only counted gets none", `${power} int f(int a) { return g(a, 5, a) + g(a, 6, a); }`, 0],
    [
      "constant settings of a loop get one",
      `struct s { int n; } a = {3}, b = {4}; void g(struct s *s, int *p) { for (int i = 0; i < s->n; i++) p[i] = i; }
      void f(int *p) { g(&a, p); g(&b, p); }`,
      2,
    ],
    [
      "a function that is called only once gets none",
      `${steps} int g(int (*h)(int)) { return h(1); } int f(void) { return g(up) + g(down); }`,
      0,
    ],
    [
      "copies are limited in number",
      `${power} int f(int a) { return ${Array.from({ length: 30 }, (_, m) => `g(a, a, ${m + 3})`).join(" + ")}; }`,
      8,
    ],
  ];
  for (const [name, source, expected] of copying)
    test(name, async () => assert.is((await specialized(source)).copies.length, expected));
}

{
  const { adds, leavesAlone } = expectationsOf(stagesBetween("unused fields", "unroll recursion"));
  adds(
    "a small recursive function takes in one copy of itself",
    CALL,
    "int f(int n) { return n < 2 ? n : f(n - 1) + f(n - 2); }",
  );
  const spreading = "int s = 1; while (n--) s += f(n, p); return s;";
  adds(
    "one with a loop tests for its base case first",
    /77/,
    `int f(int n, int *p) { if (n == *p) return 77; ${spreading} }`,
  );
  leavesAlone("unless an effect comes before that", `int f(int n, int *p) { if (n == ++*p) return 77; ${spreading} }`);
  leavesAlone(
    "or it calls itself only once",
    "int f(int n, int *p) { if (n == 0) return 77; while (*p) p++; return f(n - 1, p + 1) + 1; }",
  );
}

{
  const { removes, keeps } = expectationsOf(stagesBetween("remove inlined again", "unused fields"));
  /** `g` is recursive, so that it is not inlined. */
  const passing = (inG: string, inF: string): string => `#include <setjmp.h>
    struct pair { int a, b; } *last; jmp_buf out;
    int g(struct pair *p, struct pair *q, int n) { struct pair r = {n, n}, s = r; ${inG}; return n ? g(&r, &s, n - 1) ^ p->a : q->b; }
    int f(int n) { struct pair x = {n, 1}, y = {2, n}; ${inF} }`;
  removes(
    "a small struct is passed and returned in its fields",
    /slot/,
    `struct pair { int a; double b; };
    struct pair g(struct pair p) { if (p.a-- == 0) return p; p = g(p); p.b *= 2; return p; }
    double f(int n) { return g((struct pair){n, 1}).b; }`,
  );
  removes("so is one behind a pointer that goes no further", /slot/, passing("p->b++", "return g(&x, &y, n) + x.b;"));
  const BOTH = /call ita\.g\(&slot\d, &slot/;
  keeps("but not one that is passed twice", BOTH, passing("p->b++", "return g(&x, &x, n);"));
  keeps("nor one that another pointer reaches", BOTH, passing("last->a++", "last = n ? &x : &y; return g(&x, &y, n);"));
  keeps("nor one that the callee keeps", BOTH, passing("last = n ? p : q", "return g(&x, &y, n) + last->a;"));
  keeps(
    "nor one that a handler may read after the callee wrote it",
    BOTH,
    passing("p->b = q->a = 5; if (n == 3) longjmp(out, 1)", "return setjmp(out) ? x.b + y.a : g(&x, &y, n);"),
  );
}

test("a parameter goes if it is only passed on to itself, unless the function has an address", async () => {
  const parametersWith = async (rest: string) => {
    const source = `int g(int n, int k) { return n ? g(n - 1, k) ^ g(n / 2, k) : 1; }
      void *f(int n) { return g(n, n) ? ${rest} : 0; }`;
    return (await stagesOf(source)).get("unused parameters").functions.get("ita.g").parameterCount;
  };
  assert.is(await parametersWith("(void *)f"), 1);
  assert.is(await parametersWith("(void *)g"), 2);
});

test("a parameter becomes a constant only if every call agrees on it", async () => {
  const printedWith = async (second: number) => {
    const source = `int g(int n, int k) { return n ? g(n - 1, k) ^ g(n / 2, k) : k; }
      int f(int n) { return g(n, 77) + g(n + 1, ${second}); }`;
    return printBody((await stagesOf(source)).get("constant arguments").functions.get("ita.g").body);
  };
  assert.match(await printedWith(77), "77");
  assert.not.match(await printedWith(78), /77|78/);
});

test("a constant goes down a chain of calls, unless an unknown caller may start it", async () => {
  const printedWith = async (rest: string) => {
    const source = `int h(int k) { return k; } int g(int k) { return h(k); } int f(void) { ${rest} return g(77); }`;
    return printBody((await stagesOf(source)).get("constant arguments").functions.get("ita.h").body);
  };
  assert.match(await printedWith(""), "77");
  assert.not.match(await printedWith("extern void *kept; kept = (void *)g;"), "77");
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
