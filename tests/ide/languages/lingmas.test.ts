/** What an editor knows of Lingmas. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { open } from "../support.ts";

const test = suite("editing Lingmas");

const main = (text: string, others = {}) => open({ "main.lgm": text, ...others });

async function renamed(text: string, name: string) {
  const result = await (await main(text)).rename(name);
  return typeof result === "string" ? result : result["main.lgm"];
}

const POINT = "struct Point { int x; int y = 1; };\n";
const TICKETS = `package tickets {
  // The next number.
  int take();
  const int price = 12;
}
package body tickets {
  int issued = 100;
  int take() { issued++; return issued; }
}`;

for (const [text, shown] of [
  ["// Points so far.\nint Total = 0;\nprint(TOT‸AL);", "int Total\nPoints so far."],
  ["int days[1..4];\nprint(d‸ays);", "int days[1..4]"],
  ["const float rate = 0.5;\nprint(r‸ate);", "const float rate = 0.5"],
  ["void f(int *v[]) { print(‸v); }", "int *v[]"],
  [`${POINT}john = point(1, 2);\nprint(j‸ohn);`, "Point john"],
  [`${POINT}Point p;\nprint(p.‸y);`, "int y = 1"],
  [`${POINT}Po‸int point;`, "struct Point { int x; int y = 1; }"],
  ["enum color { red, green };\nprint(gr‸een);", "color green = color(1)"],
  ["typedef int row[3];\nr‸ow r;", "typedef int row[3]"],
  ["int f(int n) { return n; }\nint f(string s) { return 0; }\nprint(‸f('a'));", "int f(string s)"],
  ["try { } catch (DivError e) { print(‸e.message); }", "DivError e"],
  ["print(fl‸oor(1.5));", "float floor(float x)\nRounds down."],
]) {
  test(`hover gives ${JSON.stringify(shown)}`, async () => assert.is((await main(text)).hover(), shown));
}

test("a built-in's summary is in the user's language", async () => {
  assert.match((await open({ "main.lgm": "print(e‸of());" }, { locale: "pt" })).hover() ?? "", "a entrada acabou");
});

test("a name is found, and renamed, in any case", async () => {
  const text = "int Total = 1;\nTOTAL += to‸tal;\n{ int total = 2; print(total); }";
  assert.equal(await (await main(text)).references(), ["main.lgm:1:5", "main.lgm:2:1", "main.lgm:2:10"]);
  assert.is(await renamed(text, "sum"), "int sum = 1;\nsum += sum;\n{ int total = 2; print(total); }");
});

test("a new name may not be another's, or a keyword, in any case", async () => {
  assert.match(await renamed("int ‸a = 1;\nint b = a;\nprint(b);", "B"), "cannot be renamed");
  assert.match(await renamed("int ‸a = 1;\nprint(a);", "WHILE"), "cannot be renamed");
});

test("a variable that is named like a type is renamed alone", async () => {
  assert.is(
    await renamed(`${POINT}Point po‸int = point(1, 2);\nprint(point);`, "p"),
    `${POINT}Point p = point(1, 2);\nprint(p);`,
  );
});

test("a struct is renamed with its overloaded constructors, and a field with its labels", async () => {
  const text = "struct ‸P { int x; };\nP P(string s) { return p(x = int(s)); }\nprint(P('1').x);";
  assert.is(
    await renamed(text, "Q"),
    "struct Q { int x; };\nQ Q(string s) { return Q(x = int(s)); }\nprint(Q('1').x);",
  );
  assert.is(
    await renamed("struct P { int ‸x; };\nprint(P(X = 1).x);", "n"),
    "struct P { int n; };\nprint(P(n = 1).n);",
  );
});

test("the fields of equal structs stay alike only where one is taken for the other", async () => {
  const types = "struct A { int ‸x; };\nstruct B { int x; };\n";
  assert.is(
    await renamed(`${types}print(A(1), B(2));`, "n"),
    "struct A { int n; };\nstruct B { int x; };\nprint(A(1), B(2));",
  );
  assert.is(
    await renamed(`${types}print(A(1) == B(2));`, "n"),
    "struct A { int n; };\nstruct B { int n; };\nprint(A(1) == B(2));",
  );
});

test("one overload is renamed, with its prototype", async () => {
  const text = "int f(int n);\nint f(bool b) { return 0; }\nint f(int n) { return n; }\nprint(‸f(1), f(true));";
  assert.is(
    await renamed(text, "g"),
    "int g(int n);\nint f(bool b) { return 0; }\nint g(int n) { return n; }\nprint(g(1), f(true));",
  );
});

test("the bounds of a parameter follow a rename", async () => {
  assert.is(await renamed("void f(int ‸n, int v[n]) { }", "size"), "void f(int size, int v[size]) { }");
});

test("a package's subprogram leads to its body, and has its prototype's comment", async () => {
  const editor = await main("import tickets;\nprint(t‸ake());", { "tickets.lgm": TICKETS });
  assert.equal(await editor.definitions(), ["tickets.lgm:8:7"]);
  assert.equal(await editor.references(), ["main.lgm:2:7", "tickets.lgm:3:7", "tickets.lgm:8:7"]);
  assert.is(editor.hover(), "int take()\nThe next number.");
});

test("a rename in a package reaches its importers", async () => {
  const editor = await open({
    "tickets.lgm": TICKETS.replace("price", "‸price"),
    "main.lgm": "import tickets;\nprint(PRICE);",
  });
  assert.equal(editor.problems(), []);
  assert.equal(await editor.rename("cost"), {
    "tickets.lgm": TICKETS.replace("price", "cost"),
    "main.lgm": "import tickets;\nprint(cost);",
  });
});

test("imports and includes lead to their files, and a package keeps its file's name", async () => {
  const files = { "tickets.lgm": TICKETS, "area.h": "int area(int side);" };
  assert.equal(await (await main('import "tic‸kets.lgm";', files)).definitions(), ["tickets.lgm:1:9"]);
  assert.equal(await (await main('#include "ar‸ea.h"', files)).definitions(), ["area.h:1:1"]);
  assert.match(String(await (await main("import tic‸kets;", files)).rename("passes")), "the name of its file");
});

for (const inclusion of ['#include "area.h"\n', "\n"]) {
  test(`a header's prototype is defined in a file that starts with ${JSON.stringify(inclusion)}`, async () => {
    const files = {
      "area.h": "int area(int side);",
      "area.lgm": `${inclusion}int area(int side) { return side ^ 2; }`,
    };
    const editor = await main('#include "area.h"\nprint(ar‸ea(2));', files);
    assert.equal(editor.problems(), []);
    assert.equal(await editor.definitions(), ["area.lgm:2:5"]);
    assert.equal(Object.values(await editor.rename("square")).filter((text) => text.includes("square(")).length, 3);
  });
}

test("a header's variable is renamed in every file that includes it", async () => {
  const files = { "tally.h": "int marks = 0;", "part.lgm": '#include "tally.h"\nmarks++;' };
  const result = await (await main('#include "tally.h"\nprint(mar‸ks);', files)).rename("count");
  assert.equal(Object.values(result).filter((text) => text.includes("count")).length, 3);
});

test("a file's own prototype must be defined in it", async () => {
  assert.equal((await main("int f();\nprint(f());")).problems(), ["2 never-defined"]);
});

for (const [text, offered] of [
  [`${POINT}Point p;\nprint(p.‸`, ["x", "y"]],
  [`${POINT}struct Line { Point ends[2]; };\nLine make() { Line l; return l; }\nint n = MAKE().ends[0].‸`, ["x", "y"]],
  [`${POINT}void f(Point *p) {\n  if (p.‸`, ["x", "y"]],
  [`${POINT}Point p = ;\np.‸\nprint(1);`, ["x", "y"]],
  ["try { } catch (Error e) {\n  print(e.‸\n}", ["message"]],
] as const) {
  test(`members in ${JSON.stringify(text.slice(-24))}`, async () =>
    assert.equal(await (await main(text)).completions(), offered));
}

test("the names in a subprogram that is cut short", async () => {
  const text =
    "import tickets;\nint early;\nvoid f(int n) {\n  { int gone; }\n  for (int i = 0; i < n; i++) {\n    int total = ‸";
  const offered = await (await main(text, { "tickets.lgm": TICKETS })).completions();
  for (const name of ["i", "n", "early", "f", "take", "price", "printf"]) assert.ok(offered.includes(name), name);
  for (const name of ["gone", "issued"]) assert.not(offered.includes(name), name);
});

test("a subprogram is offered before its definition, and a variable is not", async () => {
  const offered = await (await main("print(‸);\nint later;\nvoid below() { }")).completions();
  assert.equal([offered.includes("below"), offered.includes("later")], [true, false]);
});

for (const [text, shown] of [
  ["void f(int a, float *b) { }\nf(1, ‸", "void f(int a, «float *b»)"],
  ["void f(int a) { }\nvoid f(int a, int b) { }\nf(1, ‸", "void f(int a, «int b»)"],
  [`${POINT}Point p = point(1, ‸`, "Point(int x, «int y = 1»)"],
  ['printf("%d %d", 1, ‸', "int printf(string format, «...»)"],
  ["throw ValueError(‸", "ValueError(«string message»)"],
]) {
  test(`signature help gives ${shown}`, async () => assert.is((await main(text)).signature(), shown));
}

test("the outline has what is outside every block", async () => {
  const editor = await main(
    `${POINT}enum color { red };\nint n = 1;\nfor (int i = 0; i < n; i++) { }\nvoid f(int a) { int b = a; }`,
  );
  assert.equal(editor.outline(), [
    "struct Point",
    "  field x",
    "  field y",
    "enum color",
    "  enumerator red",
    "variable n",
    "function f",
  ]);
});

const NESTED = `void outer(int n) {
  struct Cell { int value; };
  Cell make() { return Cell(n); }
  print(make().value);
}
int make() { return 1; }
print(make());`;

test("the outline nests what a subprogram defines", async () => {
  assert.equal((await main(NESTED)).outline(), [
    "function outer",
    "  struct Cell",
    "    field value",
    "  function make",
    "function make",
  ]);
});

test("what a block defines is described, and renamed apart from what it hides", async () => {
  assert.is((await main(NESTED.replace("make().", "ma‸ke()."))).hover(), "Cell make()");
  assert.is((await main(NESTED.replace("Cell(n)", "Ce‸ll(n)"))).hover(), "struct Cell { int value; }");
  assert.is(
    await renamed(NESTED.replace("make().", "ma‸ke()."), "build"),
    NESTED.replace("make", "build").replace("make", "build"),
  );
  assert.is(await renamed(NESTED.replace("Cell(n)", "Ce‸ll(n)"), "Box"), NESTED.replaceAll("Cell", "Box"));
  assert.is(
    await renamed(NESTED.replace("Cell(n)", "Cell(‸n)"), "k"),
    NESTED.replace("int n", "int k").replace("(n)", "(k)"),
  );
});

test("what a block defines is offered only in it", async () => {
  const text = "void outer() {\n  enum Side { left };\n  void inner() { }\n  print(1);\n}\nprint(2);";
  const offered = async (at: string) => {
    const names = await (await main(text.replace(at, "‸"))).completions();
    return ["Side", "left", "inner"].filter((name) => names.includes(name));
  };
  assert.equal([await offered("1"), await offered("2")], [["Side", "left", "inner"], []]);
});

const PURSES = "package purses { struct Purse; }\npackage body purses { struct Purse { int cents; }; }";

test("an abstract type shows its fields only in its package, and is renamed in both parts", async () => {
  const importing = (text: string) => main(`import <purses.lgm>\n${text}`, { "purses.lgm": PURSES });
  assert.equal(await (await importing("Purse p;\nprint(p.‸")).completions(), []);
  assert.is((await importing("Pur‸se p;")).hover(), "struct Purse;");
  assert.is(
    Object(await (await importing("Pur‸se p;")).rename("Bag"))["purses.lgm"],
    PURSES.replaceAll("Purse", "Bag"),
  );
  const inside = await open({ "purses.lgm": PURSES.replace("}; }", "}; void f(Purse p) { print(p.‸); } }") });
  assert.equal(await inside.completions(), ["cents"]);
});

for (const [wrong, mended] of [
  ["float x = 1;", "float x = 1.0;"],
  ["int n = 3;\nif (n % 2) { }", "int n = 3;\nif (n % 2 != 0) { }"],
  ["int n = 3;\nprint('n' + n);", "int n = 3;\nprint('n' + string(n));"],
  ["int n = 3;\nif (1 < n < 5) { }", "int n = 3;\nif (1 < n && n < 5) { }"],
  ["int n = 3;\nif (n == 1 || 2) { }", "int n = 3;\nif (n == 1 || n == 2) { }"],
  ["int n = 3;\nif (n = 1) { }", "int n = 3;\nif (n == 1) { }"],
  ["if (true) print(1);", "if (true) { print(1); }"],
  ["v = {1, 2};", "int v[] = {1, 2};"],
  ["print(len('abc'));", "print(length('abc'));"],
  ["int v[2];\nprint(v.size);", "int v[2];\nprint(length(v));"],
  ["unsigned long int n = 1;", "int n = 1;"],
  ["float x = 1,5;", "float x = 1.5;"],
  ["print(true and false);", "print(true && false);"],
  ["void f(int *n) { *n = *n + 1; }", "void f(int *n) { n = n + 1; }"],
  ["int f(); { return 1; }", "int f() { return 1; }"],
  ["void main() { }", "void main() { }\nmain();"],
  ["struct node { struct node *next; };", "struct node { node next; };"],
  ["# a note\nprint(1);", "// a note\nprint(1);"],
]) {
  test(`a fix gives ${JSON.stringify(mended)}`, async () => assert.is((await main(wrong)).fixed(), mended));
}

test.run();
