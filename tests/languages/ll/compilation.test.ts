/** What LL's front end makes of a program, where running it would not show. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostic.ts";
import { printProgram } from "../../../src/ir/print.ts";
import { checkProgram as checkModules } from "../../../src/languages/ll/check/program.ts";
import { PUBLIC_MODULES } from "../../../src/languages/ll/check/standard-library.ts";
import { lowerProgram } from "../../../src/languages/ll/lower/program.ts";
import { SourceFile } from "../../../src/source/file.ts";
import { checkProgram, linkProgram, runProgram } from "../../support/programs.ts";

const main = (commands, declarations = "") =>
  `module Main is from IO import all; ${declarations} begin ${commands} endmodule`;

function checked(text, diagnostics = new Diagnostics()) {
  const roots = [new SourceFile("main.ll", text)];
  return checkModules({ roots, read: () => undefined, options: DEFAULT_OPTIONS, diagnostics });
}

const lowered = (text) => lowerProgram(checked(text), DEFAULT_OPTIONS);
const ofKind = ({ module }, kind) => module.definitions.filter((definition) => definition.kind === kind);
const copiesOf = (program, name) => ofKind(program, "function").filter((found) => found.name.includes(`:${name}`));
const signature = ({ locals, parameterCount, result }) => `${locals.slice(0, parameterCount)} -> ${result}`;

test("the standard modules have no errors and no warnings", () => {
  const diagnostics = new Diagnostics();
  const hashed = "type Key is functions | Hash(k) => return 0 endtype";
  const program = checked(`linking module Main is import ${PUBLIC_MODULES}; ${hashed} endmodule`, diagnostics);
  for (const routine of program.modules.flatMap(({ routines }) => routines))
    program.implementationOf(routine, diagnostics);
  assert.equal(
    diagnostics.list().map(({ span, message }) => `${span.file.path}: ${message.en}`),
    [],
  );
  assert.is(program.modules.length, PUBLIC_MODULES.length + 2);
});

test("a routine is copied for each type of argument, with bare numbers", () => {
  const twice = "function Twice(x) is return x + x endfunction;";
  const program = lowered(main("WriteLn(Twice(1)); WriteLn(Twice(2)); WriteLn(Twice(0.5))", twice));
  assert.equal(copiesOf(program, "Twice").map(signature), ["i64 -> i64", "f64 -> f64"]);
  assert.equal(program.calls, { resolved: 2, selected: 0 });
});

test("a value of two kinds is selected on, and is not allocated", () => {
  const program = lowered(main("x := 1; forall i in 1..3 do x := x / 2 endforall; WriteLn(x < 1)"));
  assert.is(program.calls.selected, 2);
  assert.equal(ofKind(program, "layout"), []);
});

test("forall over a range or an array makes no iterator", () => {
  const loops =
    "forall i in Items(a) do forall x in Values(a) do forall k in i..x do WriteLn(k) endforall endforall endforall";
  assert.is(ofKind(lowered(main(`a := array.New(3, 2); ${loops}`)), "layout").length, 1);
});

test("each list has its own type of element, and alike lists share their code", () => {
  const lists = ["1", "2", "true"].map((value) => `l := list.New(); Append(l, ${value}); WriteLn(l[1])`);
  const program = lowered(main(lists.join(";"), "from Collections import all;"));
  assert.equal(
    ofKind(program, "layout").flatMap(({ element }) => element?.size ?? []),
    [8, 1],
  );
  assert.is(copiesOf(program, "list.Append").length, 2);
});

test("a record's fields are as narrow as their own types", () => {
  const [node] = ofKind(lowered(main("n := {UndefinedValue, 0.5}; n[1] := n; WriteLn(n[1][2])")), "layout");
  assert.equal([node.size, node.references], [16, [4]]);
});

test("calls that double at every level do not make copies without end", () => {
  const level = (n) => `function F${n}(x) is return <<F${n + 1}({x}), F${n + 1}(<<x>>)>> endfunction;`;
  const declarations = `${Array.from({ length: 40 }, (_, n) => level(n)).join("")} function F40(x) is return x endfunction;`;
  assert.ok(ofKind(lowered(main("WriteLn(#F0(1))", declarations)), "function").length < 20_000);
});

test("a program gives the same code each time", async () => {
  const files = {
    "main.ll": main('g := graph.Directed(); AddEdge(g, 1, "b"); WriteLn(#g)', "from Graphs import all;"),
  };
  assert.is(printProgram((await linkProgram({ files })).program), printProgram((await linkProgram({ files })).program));
});

test("a program with no JavaScript imports none", async () => {
  const { program, script } = await linkProgram({ files: { "main.ll": main("WriteLn(ProgramParameters())") } });
  assert.is(script, undefined);
  assert.equal([...program.imports.keys()], []);
});

test("host values that LL has dropped are released", async () => {
  const declarations = `
    type Cell is
      constructors | New(n) => 'return { n, ballast: new Array(200).fill(n) };'
      functions | Content(c) => 'return c.n;'
    endtype;
    function Megabytes() is 'return process.memoryUsage().heapUsed >> 20;' endfunction;`;
  // Kept, these would take a gigabyte and a half.
  const commands = `kept := Cell.New(7); before := Megabytes(); total := 0;
    forall i in 1..1000000 do total := total + Content(Cell.New(i)) endforall;
    WriteLn(<<total, Content(kept), Megabytes() - before < 400>>)`;
  const { stdout, stderr } = await runProgram(
    { files: { "main.ll": `linking ${main(commands, declarations)}` } },
    "O1",
  );
  assert.is(stdout + stderr, "<<500000500000, 7, true>>\n");
});

test("the interface has what is exported and every type, without bodies", async () => {
  const text = `module Shapes is
    import IO; export Unit, Area;
    const Unit: integer is 1; const Secret is 2;
    type Square subtypeof tuple is
      operators | -s => return s | (s * k <: real): Square => return s
      constructors | New(w, h: real) => return <<w, h>>
    endtype;
    function Area(s <: Square): real is return s[1] endfunction;
    procedure Hidden() is endprocedure
    endmodule`;
  const { extension, text: lls } = (await checkProgram({ files: { "Shapes.ll": text } })).checked.header();
  assert.is(extension, ".lls");
  assert.equal(lls.split("\n").slice(2, -3), [
    "module Shapes is",
    "import IO;",
    "export Unit, Area;",
    "const Unit: integer is _NIL;",
    "type Square subtypeof tuple is",
    "  constructors",
    "  | New(w: real; h: real) => _NIL",
    "  operators",
    "  | (- s) => _NIL",
    "  | (s * k <: real): Square => _NIL",
    "endtype;",
    "function Area(s <: Square): real is endfunction;",
    "endmodule",
  ]);
});

test.run();
