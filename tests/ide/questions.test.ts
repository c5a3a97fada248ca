/** What `src/ide` does alike for every language, tried in C. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { open } from "./support.ts";

const inC = (text: string, others = {}) => open({ "main.c": text, ...others });

test("a comment belongs to the declaration just below it, or on its line", async () => {
  const text =
    "// Far.\n\n/**\n * First.\n * Second.\n */\nstatic int a;\nint b; // Beside.\nint c;\n// -----\nint d;\n";
  const comment = async (name: string) =>
    (await inC(text.replace(`${name};`, `‸${name};`))).hover().split("\n").slice(1);
  assert.equal(await Promise.all([..."abcd"].map(comment)), [["First.", "Second."], ["Beside."], [], []]);
});

test("a parameter does not take its function's comment, but a body takes its prototype's", async () => {
  assert.is((await inC("// Doubles.\nint f(int ‸n) { return n; }\n")).hover(), "int n");
  assert.match((await inC("// Doubles.\nint f(int);\nint ‸f(int n) { return n; }\n")).hover(), "Doubles.");
});

test("rename refuses a reserved word, a clash and a capture", async () => {
  const editor = await inC("int total;\nint f(int n) {\n  int ‸sum = n;\n  return sum + total;\n}\n");
  assert.match(await editor.rename("while"), "reserved word");
  assert.match(await editor.rename("two words"), "is not a name");
  assert.match(await editor.rename(""), "is not a name");
  assert.match(await editor.rename("n"), "would be an error");
  assert.match(await editor.rename("total"), "another declaration (main.c:4)");
  assert.match((await editor.rename("soma"))["main.c"], "return soma + total");
});

test("rename refuses where the name also stands in text that was not checked", async () => {
  assert.match(await (await inC("int ‸n;\n#ifdef DEBUG\nint *p = &n;\n#endif\n")).rename("m"), "not checked");
  const local = await inC("int f(int ‸n) { return n; }\n#if 0\nn\n#endif\n");
  assert.is((await local.rename("m"))["main.c"], "int f(int m) { return m; }\n#if 0\nn\n#endif\n");
});

test("rename sees a clash in a file that includes the header, and never names the symbol", async () => {
  const editor = await open({ "a.h": "typedef int ‸Count;\n", "b.c": '#include "a.h"\nint Total;\n' });
  assert.match(await editor.rename("Total"), "(b.c:2)");
});

test("units are joined by a name only where one alone defines it", async () => {
  const [main, unit] = ["int f(void);\nint main(void) { return ‸f(); }\n", "int f(void) { return 1; }\n"];
  assert.equal(await (await inC(main, { "a.c": unit })).references(), ["a.c:1:5", "main.c:1:5", "main.c:2:25"]);
  const rivals = await inC(main, { "a.c": unit, "b.c": unit });
  assert.equal(await rivals.definitions(), ["a.c:1:5", "b.c:1:5"]);
  assert.match(await rivals.rename("g"), "several files define it");
  assert.match(await (await inC(main)).rename("g"), "its definition is not");
  assert.equal(await (await inC(unit.replace("f", "‸f"), { "a.c": unit })).references(), ["main.c:1:5"]);
});

test("completion offers the innermost names first, and none in a comment or a string", async () => {
  const around = (line: string) =>
    inC(`int outer;\nint f(int parameter) {\n  int inner;\n  ${line}\n  int later;\n}\n`);
  const names = await (await around("‸")).completions();
  assert.equal(names.slice(0, 2), ["inner", "parameter"]);
  assert.equal(
    ["outer", "later"].map((name) => names.includes(name)),
    [true, false],
  );
  for (const line of ["// a‸", "/* ‸ */", 'f("a‸");', "f(1‸"])
    assert.equal(await (await around(line)).completions(), [], line);
});

test("signature help counts the commas of its own call", async () => {
  const typing = async (call: string) =>
    (await inC(`int f(int a, int b);\nint g(int c, ...);\nint h(void) { ${call}‸`)).signature();
  assert.is(await typing("f(g(1, 2), "), "int f(int a, «int b»)");
  assert.is(await typing("f(1, g("), "int g(«int c», ...)");
  assert.is(await typing("f((1 + "), "int f(«int a», int b)");
  assert.is(await typing("g(1, 2, 3, "), "int g(int c, «...»)");
  assert.is(await typing("f(1, 2); ("), undefined);
});

test.run();
