/** Finding the program in a set of files, from what each front end tells of them. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { type Preferences, planProgram } from "../../src/compiler/project.ts";
import { interpret } from "../../src/index.ts";

type Files = Readonly<Record<string, string | Uint8Array>>;

async function unitsOf(files: Files, preferences?: Preferences): Promise<readonly string[] | undefined> {
  return (await planProgram(new Map(Object.entries(files)), preferences))?.units;
}

/** The program that is found prints `output`, in whichever order its files are given. */
async function finds(files: Files, units: readonly string[], output?: string): Promise<void> {
  for (const entries of [Object.entries(files), Object.entries(files).reverse()]) {
    const [main, ...linked] = (await unitsOf(Object.fromEntries(entries))) ?? [];
    assert.equal([main, ...linked.sort()], units);
  }
  if (output === undefined) return;
  const { stdout, stderr } = await interpret({ files, entry: units });
  assert.is(stdout, output, stderr);
}

const SUM_IN_C = "int sum(int a, int b) { return a + b; }";
const MAIN_IN_C = '#include <stdio.h>\nint sum(int, int);\nint main(void) { printf("%d\\n", sum(1, 2)); }';
const SUM = {
  "sum.h": "int soma(int a, int b);",
  "funcoes2.lgm": '#include "sum.h"\nint Soma(int a, int b) { return a + b; }',
};
const SUMMING = '#include "sum.h"\nprint(soma(1, 2));';

test("C starts from the unit that defines `main`, whatever the others mention", async () => {
  const files = { "a.c": `// int main() { see z.c }\n#if 0\nint main() {}\n#endif\nint main(void);\n${SUM_IN_C}` };
  await finds({ ...files, "z.c": MAIN_IN_C, "notes.txt": "z" }, ["z.c", "a.c"], "3\n");
});

test("what is included as text is not linked, unless only another program includes it", async () => {
  const files = { "sum.c": SUM_IN_C, "one.c": MAIN_IN_C, "two.c": `#define PART "sum.c"\n#include PART\n${MAIN_IN_C}` };
  assert.equal(await unitsOf(files, { main: "two.c" }), ["two.c"]);
  assert.equal(await unitsOf(files, { main: "one.c" }), ["one.c", "sum.c"]);
});

test("a file that is included only under another condition is not linked either", async () => {
  const choice = '#ifdef SLOW\n#include "slow.c"\n#else\n#include "fast.c"\n#endif';
  const files = { "slow.c": SUM_IN_C, "fast.c": SUM_IN_C, "sum.h": choice, "p.c": `#include "sum.h"\n${MAIN_IN_C}` };
  await finds(files, ["p.c"], "3\n");
});

test("Lingmas links no file for what the program defines itself, but does for another overload", async () => {
  const own = "int soma(int a, int b) { return a * b; }";
  await finds({ ...SUM, "p.lgm": `${SUMMING}\n${own}` }, ["p.lgm"], "2\n");
  await finds({ ...SUM, "own.inc": own, "p.lgm": `${SUMMING}\n#include "own.inc"` }, ["p.lgm"], "2\n");
  await finds({ ...SUM, "p.lgm": `${SUMMING}\nint soma(int a) { return a; }` }, ["p.lgm", "funcoes2.lgm"], "3\n");
});

test("a chosen unit with no `main` is linked to the one that has it", async () => {
  assert.equal(await unitsOf({ "sum.c": SUM_IN_C, "one.c": MAIN_IN_C }, { main: "sum.c" }), ["sum.c", "one.c"]);
});

test("Ita's headers bring their units, and one of two that include each other is named", async () => {
  const files = {
    "a.ita": '#include "b.ih"\npublic:\nint sum(int a, int b) { return a + b; }',
    "b.ita": '#include "a.ih"\npublic:\nint twice(int a) { return sum(a, a); }',
  };
  await finds({ ...files, "p.ita": '#include "b.ih"\nint main() { printf("%d", twice(2)); }' }, ["p.ita"], "4");
  assert.equal(await unitsOf({ ...files, "p.c": MAIN_IN_C }), ["p.c", "a.ita"]);
});

test("other programs are rivals, and keep the units of their own folders", async () => {
  const files = { "one/a.c": MAIN_IN_C, "one/sum.c": SUM_IN_C, "two/main.c": MAIN_IN_C, "two/sum.c": SUM_IN_C };
  const plan = await planProgram(new Map(Object.entries(files)));
  assert.equal([plan?.units, plan?.rivals], [["two/main.c", "two/sum.c"], ["one/a.c"]]);
});

test("Lingmas links the files that define what an included prototype promises", async () => {
  await finds({ ...SUM, "soma.lgm": SUMMING }, ["soma.lgm", "funcoes2.lgm"], "3\n");
  const twice = '#include "sum.h"\n#include "twice.h"\nint twice(int a) { return soma(a, a); }\nprint("ready");';
  const files = {
    ...SUM,
    "twice.h": "int twice(int a);",
    "b.lgm": twice,
    "c.lgm": '#include "twice.h"\nprint(twice(2));',
  };
  await finds(files, ["c.lgm", "b.lgm", "funcoes2.lgm"], "ready\n4\n");
});

test("Lingmas leaves out programs that only share a header, and packages", async () => {
  const files = { ...SUM, "one.lgm": '#include "sum.h"\nprint(1);', "two.lgm": SUMMING };
  assert.equal(await unitsOf(files, { main: "one.lgm" }), ["one.lgm"]);
  assert.equal(await unitsOf(files, { main: "two.lgm" }), ["two.lgm", "funcoes2.lgm"]);
  const imported =
    "package funcoes2 { int soma(int a); }\npackage body funcoes2 { int soma(int a) { return a; } print(0); }";
  await finds({ "funcoes2.lgm": imported, "soma.lgm": "import funcoes2;\nprint(soma(3));" }, ["soma.lgm"], "0\n3\n");
});

test("LL starts from the module that imports the others, though they have bodies too", async () => {
  const files = {
    "Main.ll": "module Main is from IO import all; begin WriteLn(1) endmodule",
    "b.ll": "module b is import Main; from IO import all; begin WriteLn(2) endmodule",
    "Unused.ll": "module Unused is import b; endmodule",
  };
  await finds(files, ["b.ll"], "1\n2\n");
});

test("BOL and Supernova start from the file that has something to run", async () => {
  await finds({ "a.bol": "class A\nend-class\n", "b.bol": "begin\nio.print(1)\nend\n" }, ["b.bol"], "1\n");
  await finds({ "a.sn": "A { class B { } }", "b.sn": "A { class B { } print(1) }" }, ["b.sn"], "1\n");
});

test("errors do not hide the main file", async () => {
  await finds({ "a.lgm": "int x;", "b.lgm": Array.from({ length: 150 }, (_, at) => `print(y${at});`).join("\n") }, [
    "b.lgm",
  ]);
  const mains = ["int main(void { return 0; }", "int main() { return 0 ", '#include "lost.h"\nint main() { T x; }'];
  for (const main of mains) await finds({ "a.c": SUM_IN_C, "b.c": main }, ["b.c", "a.c"]);
  await finds({ "a.c": "int sum(int a { @ }", "b.c": MAIN_IN_C }, ["b.c", "a.c"]);
  await finds({ ...SUM, "soma.lgm": `${SUMMING}\nint x = ;` }, ["soma.lgm", "funcoes2.lgm"]);
  await finds({ ...SUM, "soma.lgm": '#include "sum.h"\nprint(soma(1, 2);' }, ["soma.lgm"]);
  await finds({ "A.ll": "module A is endmodule", "b.ll": "module b is import A, Lost; begin x := endmodule" }, [
    "b.ll",
  ]);
});

test("empty and binary files are left out, and with no source there is no program", async () => {
  await finds({ "._a.c": Uint8Array.of(0, 5, 22, 7, 0, 2, 0, 0), "main.c": " \n", "a.c": SUM_IN_C }, ["a.c"]);
  assert.equal(await unitsOf({ "a.c": "" }), ["a.c"]);
  assert.is(await unitsOf({ "a.h": MAIN_IN_C, "a.c.txt": MAIN_IN_C }), undefined);
  assert.is(await unitsOf({ "a.c": MAIN_IN_C }, { main: "b.c" }), undefined);
});

test.run();
