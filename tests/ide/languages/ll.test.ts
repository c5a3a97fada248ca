/** What an editor knows of LL. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { STANDARD_MODULES } from "../../../generated/ll-modules.ts";
import { LIBRARY_SUMMARIES } from "../../../src/languages/ll/messages/library.ts";
import { checkProgram } from "../../support/programs.ts";
import { open } from "../support.ts";

const test = suite("editing LL");

const program = (declarations: string, statements: string) =>
  `module Main is\nfrom IO import all;\n${declarations}\nbegin\n${statements}\nendmodule`;
const main = (declarations: string, statements = "", others = {}) =>
  open({ "main.ll": program(declarations, statements), ...others });

/** How many times the new name is in the main file, or the reason for a refusal. */
async function renamed(declarations: string, statements: string, name = "Fresh") {
  const result = await (await main(declarations, statements)).rename(name);
  return typeof result === "string" ? result : result["main.ll"].split(name).length - 1;
}

const type = (name: string, members: string) =>
  `type ${name} is constructors | New() => return {0} ${members} endtype;`;

const SHAPES = `type Circle is
  constructors
  | New(r) => return {r}
  functions
  // Roughly.
  | Area(c): integer => return 3
  | radius(c) => return recast(c)[1]
  procedures
  | Update_radius(c, r) => recast(c)[1] := r
endtype;
type Square is constructors | New() => return {0} functions | Area(s) => return 4 endtype;`;

const COUNTING = `module Counting is
export Step, NextTicket, Counter;
const Step is 1;
const Secret is 2;
type Counter is constructors | New() => return {0} endtype;
function NextTicket(n: integer): integer is return n + Step endfunction;
function NextTicket() is return Secret endfunction
endmodule`;

for (const [statements, shown] of [
  ["c := Circle.New(1); WriteLn(‸c)", "var c: Circle"],
  ["forall i in 1..3 do WriteLn(‸i) endforall", "var i: integer"],
  ["x := 1; x := 2.5; WriteLn(‸x)", "var x"],
  ["WriteLn(Ar‸ea(Circle.New(1)))", "function Circle.Area(c): integer\nRoughly."],
  [
    "forall s in Values({}) do WriteLn(s$Ar‸ea) endforall",
    "function Circle.Area(c): integer\nRoughly.\nfunction Square.Area(s)",
  ],
  ["WriteLn(Circle.N‸ew(1))", "constructor Circle.New(r)"],
  ["WriteLn(Read‸Line())", "function ReadLine(): string\nReads the rest of the line, without its end."],
]) {
  test(`hover gives ${JSON.stringify(shown)}`, async () => assert.is((await main(SHAPES, statements)).hover(), shown));
}

test("every summary is of a name that the library has", () => {
  const modules = Object.values(STANDARD_MODULES);
  const isKnown = (name: string) => modules.some(({ exports, methods }) => [...exports, ...methods].includes(name));
  assert.equal(
    Object.keys(LIBRARY_SUMMARIES).filter((key) => !isKnown(key.split(".")[0])),
    [],
  );
});

test("definitions are found in the library, System included", async () => {
  for (const [statements, file] of [
    ["Write‸Ln(1)", "IO"],
    ["WriteLn(tr‸ue)", "System"],
    ["WriteLn(Sq‸rt(2.0))", "System"],
  ]) {
    assert.match(
      (await (await main("", statements)).definitions()).join(),
      new RegExp(`^<library>/${file}.ll:\\d+:\\d+$`),
    );
  }
});

test("an operator leads to the program's own method", async () => {
  const editor = await main(type("V", "operators\n| (a + b) => return a"), "WriteLn(V.New() ‸+ 1)");
  assert.equal(await editor.definitions(), ["main.ll:4:6"]);
});

test("a call that may select several methods renames them all", async () => {
  const call = "forall s in Values({Circle.New(1), Square.New()}) do WriteLn(Ar‸ea(s)) endforall";
  assert.is(await renamed(SHAPES, call), 3);
});

test("methods that no call shares are renamed apart", async () => {
  assert.is(await renamed(SHAPES, "WriteLn(Ar‸ea(Circle.New(1))); s := Square.New(); WriteLn(s$Area)"), 2);
});

test("a method is renamed with those that override it", async () => {
  assert.is(
    await renamed(
      `${type("A", "functions | S‸ize(a) => return 1")}\n${type("B subtypeof A", "functions | Size(b) => return 2")}`,
      "",
    ),
    2,
  );
});

test("a method may share a name with the library's where no call can mean both", async () => {
  const own = type("Bag", "functions | Em‸pty(b) => return true");
  assert.is(await renamed(own, "b := Bag.New(); forall i in 1..2 do WriteLn(Empty(b)) endforall"), 2);
  assert.match(String(await renamed(own, "WriteLn(Empty({Bag.New()}[1]))")), "may select the library's");
});

for (const [members, statements, reason] of [
  ['functions | To‸String(t) => return "t"', "", "overrides the library's `root.ToString`"],
  [
    "functions | Empty(t) => return true | N‸ext(t) => return 1",
    "forall x in T.New() do WriteLn(x) endforall",
    "`forall` selects it",
  ],
  ["functions | Co‸py(t) => return t", "x ::= T.New(); WriteLn(x)", "`::=` selects it"],
  ["functions | Val‸ue(t, i, j) => return i", "WriteLn(T.New()[1, 2])", "`x[i]` selects it"],
  ["operators | (t + u) => return t", "WriteLn(Operator‸Plus(T.New(), 1))", "`+` selects it"],
  ["procedures | Upd‸ate_size(t, n) => WriteLn(n)", "T.New()$size := 1", "`x$size := v` selects it"],
]) {
  test(`rename is refused: ${reason}`, async () =>
    assert.match(String(await renamed(type("T", members), statements)), reason));
}

test("a method that the library selects keeps its name, and no other may take it", async () => {
  const hashing = `import Collections;\n${type("T", "functions | H‸ash(t) => return 1")}`;
  assert.match(String(await renamed(hashing, "")), "the library selects it");
  assert.match(String(await renamed(hashing.replace("H‸ash", "C‸ode"), "", "Hash")), "a meaning of its own");
  assert.is(await renamed(hashing.replace("import Collections;", ""), ""), 1);
});

test("a parameter keeps its name only if JavaScript uses it", async () => {
  const linking = (parameters: string) =>
    open({ "main.ll": `linking module Main is function F(${parameters}) is 'return a;' endfunction endmodule` });
  assert.match(String(await (await linking("‸a, b")).rename("c")), "JavaScript uses this name");
  assert.type(await (await linking("a, ‸b")).rename("c"), "object");
});

test("a rename crosses modules, and takes the overloads that one export names", async () => {
  const importer = program("from Counting import NextTicket;", "WriteLn(Counting.NextTicket(1))");
  const editor = await open({ "Counting.ll": COUNTING.replace("NextTicket(n", "‸NextTicket(n"), "main.ll": importer });
  const rename = (text: string) => text.replaceAll("NextTicket", "Take");
  assert.equal(await editor.rename("Take"), { "Counting.ll": rename(COUNTING), "main.ll": rename(importer) });
});

test("a module leads to its file, and keeps that file's name", async () => {
  const editor = await main("import Coun‸ting;", "", { "Counting.ll": COUNTING });
  assert.equal(await editor.definitions(), ["Counting.ll:1:8"]);
  assert.match(String(await editor.rename("Other")), "found by its name");
});

test("a module by itself is not blamed for methods that an importer may have", async () => {
  const text = "module Show is export Show; procedure Show(x) is Draw(x); WriteLn(x) endprocedure endmodule";
  assert.equal((await open({ "Show.ll": text })).problems(), ["1 unknown-routine"]);
});

test("an interface's entries lead to the source, and follow a rename", async () => {
  const { text } = (await checkProgram({ files: { "Counting.ll": COUNTING } })).checked.header();
  const editor = await open({
    "wasm-out/Counting.lls": text.replace("NextTicket(n", "‸NextTicket(n"),
    "Counting.ll": COUNTING,
  });
  assert.equal(editor.problems(), []);
  assert.is((await editor.definitions())[0], "Counting.ll:6:10");
  assert.ok(editor.outline().includes("  class Counter"));
  const source = await open({ "Counting.ll": COUNTING.replace("const Step", "const ‸Step"), "Counting.lls": text });
  assert.is((await source.rename("Stride"))["Counting.lls"], text.replaceAll("Step", "Stride"));
});

const cut = async (statements: string) =>
  (
    await open({
      "main.ll": `module Main is\nimport Counting;\n${SHAPES}\nbegin\n${statements}`,
      "Counting.ll": COUNTING,
    })
  ).completions();

test("a module's exports follow its name, and a type's members its own", async () => {
  assert.equal(await cut("x := Counting.‸"), ["Step", "NextTicket", "Counter"]);
  assert.equal(await cut("x := Counting.Counter.‸"), ["New", "TypeOf", "ToString"]);
  assert.equal(await cut("x := Square.‸"), ["New", "Area", "TypeOf", "ToString"]);
});

test("an import offers the standard modules, and then a module's exports", async () => {
  const offered = async (clause: string) =>
    (await open({ "main.ll": `module Main is\n${clause}\nbegin\nendmodule` })).completions();
  assert.ok((await offered("from ‸")).includes("Collections"));
  assert.ok((await offered("from Math import Pi, ‸")).includes("Gcd"));
});

test("what an object may answer follows `$`", async () => {
  assert.equal(await cut("c := Circle.New(1);\nif c$‸"), ["Area", "radius", "TypeOf", "ToString"]);
  assert.ok((await cut("c := Circle.New(1);\nx := c$Area$‸")).includes("Succ"));
  assert.ok((await cut("forall s in Values({}) do\n  x := s$‸")).includes("radius"));
});

test("the names in a routine that is cut short", async () => {
  const text =
    "module Main is\nconst Limit is 1;\nprocedure Q(other) is endprocedure;\nprocedure P(n) is\n  total := 0;\n  while total < n do\n    total := ‸";
  const offered = await (await open({ "main.ll": text })).completions();
  for (const name of ["n", "total", "Limit", "P", "Q", "integer", "Sqrt"]) assert.ok(offered.includes(name), name);
  for (const name of ["other", "Inside"]) assert.not(offered.includes(name), name);
});

test("signature help in half-typed calls", async () => {
  assert.is((await main(SHAPES, "x := Circle.New(‸")).signature(), "constructor Circle.New(«r»)");
  assert.is((await main("", "x := array.New(3, ‸")).signature(), "constructor array.New(length <: integer; «value»)");
  assert.is(
    (await main("procedure P(a, b: real) is endprocedure;", "P(1, ‸")).signature(),
    "procedure P(a: real; «b: real»)",
  );
});

test("the outline nests members in types, without variables", async () => {
  const editor = await main(
    `const N is 1;\n${type("V", "operators | (a + b) => return a")}\nprocedure P(n) is x := n endprocedure;`,
    "y := 1",
  );
  assert.equal(editor.outline(), [
    "module Main",
    "  constant N",
    "  class V",
    "    constructor New",
    "    method +",
    "  function P",
  ]);
});

for (const [wrong, mended] of [
  ["x = 1; WriteLn(x)", "x := 1; WriteLn(x)"],
  ["WriteLn(1 == 2)", "WriteLn(1 = 2)"],
  ["WriteLn(1 != 2)", "WriteLn(1 <> 2)"],
  ["if true\n  WriteLn(1)\nendif", "if true then\n  WriteLn(1)\nendif"],
  ['s := "ab"; WriteLn(s.Substring(1, 1))', 's := "ab"; WriteLn(Substring(s, 1, 1))'],
  ["n := 1; WriteLn(n.Succ)", "n := 1; WriteLn(n$Succ)"],
  ["print(1)", "WriteLn(1)"],
  ["WriteLn", "WriteLn()"],
  ["WriteLn('it''s \"so\"')", 'WriteLn("it\'s \\"so\\"")'],
  ["loop break endloop", "loop exit endloop"],
  ["while true do\n  exit\nend", "while true do\n  exit\nendwhile"],
  [
    "if true then\n  WriteLn(1)\nelse if false then\n  WriteLn(2)\nendif",
    "if true then\n  WriteLn(1)\nelsif false then\n  WriteLn(2)\nendif",
  ],
  ["WriteLn(FuncRef(IO.ReadLin))", "WriteLn(FuncRef(IO.ReadLine))"],
]) {
  test(`a fix gives ${JSON.stringify(mended)}`, async () =>
    assert.is((await main("", wrong)).fixed(), program("", mended)));
}

test("a fix adds the import that is missing", async () => {
  const editor = await open({ "main.ll": "module Main is\nbegin WriteLn(1) endmodule" });
  assert.is(editor.fixed(), "module Main is\nfrom IO import all;\nbegin WriteLn(1) endmodule");
});

const SYSTEM = `linking module System is
export Money, root, true;
(*$ BEGIN_PSEUDOFUNCTIONS *)
  Money(str): cents == Parse
  Money(str, int): cents == scaled
(*$ END_PSEUDOFUNCTIONS *)
type root is functions | Label(x) => return "thing" endtype;
type cents is constructors | New(n) => return n endtype;
const true is cents.New(1);
function Parse(text) is return cents.New(text) endfunction
endmodule`;
const withSystem = (statements: string) =>
  main("", statements, { "System.ll": SYSTEM, "System.mjs": "export const scaled = (text, n) => text * n;" });

test("a general pseudofunction has a signature, and is renamed with its overloads", async () => {
  const editor = await withSystem('WriteLn(Mo‸ney("1")); WriteLn(Money("1", 2))');
  assert.is(editor.hover(), "Money(str): cents");
  const files = await editor.rename("Cash");
  assert.equal(
    Object.values(files)
      .map((text) => text.split("Cash").length - 1)
      .filter(Boolean),
    [2, 3],
  );
});

test("a rename that starts in System reaches the modules that never name it", async () => {
  const system = "module System is export Tau; const T‸au is 6.28 endmodule";
  const files = await (await open({ "System.ll": system, "main.ll": program("", "WriteLn(Tau)") })).rename("Turn");
  assert.match(files["main.ll"], "WriteLn(Turn)");
});

test("what the compiler knows by its name is not renamed", async () => {
  assert.match(await (await withSystem("WriteLn(tr‸ue)")).rename("yes"), "the compiler knows it");
});

test("the methods of a replacement's root are those of standard values too", async () => {
  assert.is((await withSystem("WriteLn(La‸bel(1))")).hover(), "function root.Label(x)");
});

test.run();
