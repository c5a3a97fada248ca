/** What the debugger shows of an LL program. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import type { Session } from "../../src/debugger/session.ts";
import { codeOf, errorReport, linesVisited, pictureText, shown, startSession, stopAt } from "./harness.ts";

const test = suite("debugging LL");

const FILE = "main.ll";
const start = (text: string) => startSession({ files: { [FILE]: text } });
const read = (session: Session, ...texts: string[]) => texts.map((text) => session.evaluate(text).text);

/** The commands start on line 2. */
function program(commands: string, declarations = "") {
  const imports = ["IO", "Collections", "Graphs", "Geometry"].map((name) => `from ${name} import all;`).join(" ");
  return `linking module Main is ${imports} ${declarations} begin\n${commands}\nendmodule`;
}

function atEnd(commands: string, declarations = "") {
  const text = program(commands, declarations);
  return stopAt(FILE, text, text.split("\n").length);
}

const STATEMENTS = `module Main is
from IO import all;
const Limit is 2;
procedure Show(n) is
  if n = 1 then
    WriteLn("one")
  elsif n = 2 then
    return
  endif
endprocedure;
begin
  forall i in 1..Limit do
    Show(i)
  endforall;
  while i > 0 do
    i := i - 1
  endwhile;
  repeat
    i := i + 1
  until i = 2;
  case i of
  | 1 =>
      WriteLn(1)
  | 2 =>
      i := UndefinedValue
  endcase;
  loop
    exit
  endloop
endmodule
`;

test("each command, each test and each end is a step, and the library has none", async () => {
  assert.equal(
    await linesVisited(await start(STATEMENTS)),
    [
      [3],
      [12, 13, 5, 6, 10, 13, 12, 13, 5, 7, 8, 13, 12],
      [15, 16, 15, 16, 15],
      [19, 20, 19, 20],
      [21, 22, 24, 25],
      [27, 28, 30],
    ].flat(),
  );
});

test("a forall has the same steps over an iterator as over a range, even an empty one", async () => {
  const steps = async (iterator: string) =>
    linesVisited(await start(program(`forall x in ${iterator} do\nWriteLn(x) endforall`)));
  assert.equal(await steps("1..2"), [2, 3, 2, 3, 2, 4]);
  assert.equal(await steps("range.New(1, 2)"), [2, 3, 2, 3, 2, 4]);
  assert.equal(await steps("1..0"), [2, 4]);
  assert.equal(await steps("Values(list.New())"), [2, 4]);
});

test("a variable shows its last value, whatever its type and whether or not it is read again", async () => {
  const session = await start(program('x := 1; x := "a"; if x = "a" then x := 2.0 endif; x := {x}'));
  const values: string[] = [];
  while ((await session.move({ kind: "in" })).kind === "step") values.push(session.variables()[0].text);
  assert.equal(values, ["UndefinedValue", "1", '"a"', '"a"', "2.0", "{2.0}"]);
});

test("a constant is a global, which is undefined until it is initialised", async () => {
  const session = await start(program("WriteLn(Row)", 'const Size is 2; const Row is array.New(Size, "");'));
  await session.move({ kind: "to", step: 2 });
  assert.equal(shown(session.globals()), ["Size = 2", "Row = UndefinedValue"]);
  await session.move({ kind: "in" });
  assert.equal(shown(session.globals()), ["Size = 2", 'Row = {"", ""}']);
  assert.equal(
    session.calls().map(({ routine }) => routine),
    ["Main"],
  );
});

test("values show their types' names", async () => {
  const wrappers = ["A", "B", "C", "D"].map((name) => `type ${name} is constructors | New(x) => return x endtype;`);
  const session = await atEnd(
    `c := Celsius.New(36.5); t := TypeOf(c); f := FuncRef(Twice); pair := A.New({1, <<true, "é">>});
     deep := D.New(C.New(B.New(A.New(4)))); held := Now(); p := point.New(1, 2); r := 1..3`,
    `type Celsius subtypeof real is constructors | New(x) => return x endtype; ${wrappers.join(" ")}
     function Twice(x) is return 2 * x endfunction; function Now() is 'return new Map();' endfunction;`,
  );
  assert.equal(shown(session.variables()), [
    "c = Celsius(36.5)",
    "t = Celsius",
    "f = FuncRef(Twice)",
    'pair = A [1, <<true, "é">>]',
    "deep = D(4)",
    "held = <JavaScript>",
    "p = point {x: 1.0, y: 2.0}",
    "r = range {next: 1, last: 3}",
  ]);
  assert.equal(read(session, "c > 36", "t = Celsius", "pair[2][1]", "p$y"), ["true", "true", "true", "2.0"]);
});

test("arrays that are shared are drawn once", async () => {
  const session = await atEnd("a := {1, 2.5, UndefinedValue}; b := a; a[3] := a; c ::= a");
  assert.equal(pictureText(session.picture(new Set())), [
    "Main: a: -> #1, b: -> #1, c: -> #2",
    "#1 array [1, 2.5, -> #1]",
    "#2 array [1, 2.5, -> #1]",
  ]);
});

test("collections show their contents, and not how they are kept", async () => {
  const session = await atEnd(
    `l := Row.New(); Append(l, 5); Append(l, "six");
     s := stack.New(); Push(s, 1); Push(s, 2); top := Pop(s);
     q := queue.New(); forall i in 1..4 do Enqueue(q, i) endforall; Enqueue(q, 10 * Dequeue(q));
     h := heap.New(); Insert(h, 3, "c"); Insert(h, 1, "a");
     d := dictionary.New(); d["gone"] := 0; d["a"] := 1; d[<<1, 2>>] := l; Delete(d, "gone"); key := <<1, 2.0>>;
     p := partition.New(); Unite(p, 1, 2); Unite(p, 3, 4); Unite(p, 1, 3)`,
    "type Row subtypeof list is constructors | New() => return list.New() endtype;",
  );
  assert.equal(read(session, "l", "s", "q", "h", "d", "p"), [
    'Row [5, "six"]',
    "stack [1]",
    "queue [2, 3, 4, 10]",
    'heap {1: "a", 3: "c"}',
    'dictionary {"a": 1, <<1, 2>>: Row [5, "six"]}',
    "partition {1: 1, 2: 1, 3: 1, 4: 1}",
  ]);
  assert.equal(read(session, 'd["a"]', "l[2]", "d[key][1]", "#d"), ["1", '"six"', "5", "2"]);
  assert.throws(() => session.evaluate('d["gone"]'), /has no element "gone"/);
});

test("watch expressions have LL's arithmetic", async () => {
  const session = await atEnd('s := "abc"');
  assert.equal(read(session, "7 / 2", "-7 div 2", "-7 mod 2", "-2 ^ 2 + 1", "#s", 's[1] = "a"'), [
    "3.5",
    "-4",
    "1",
    "-3",
    "3",
    "true",
  ]);
});

test("a watched entry is followed when its dictionary is rebuilt", async () => {
  const text = program(
    'd := dictionary.New(); d[0] := 0; d["a"] := 1;\nDelete(d, 0); forall i in 1..9 do d[i] := i endforall;\nd["a"] := 2',
  );
  const session = await stopAt(FILE, text, 3);
  session.setBreakpoints(FILE, []);
  const { id } = session.watch(session.evaluate('d["a"]').handle);
  const change = { kind: "change", watch: id, name: 'd["a"]', before: "1", after: "2" };
  assert.equal(await session.move({ kind: "run" }), change);
});

test("a directed graph is drawn as vertices and weighted arrows", async () => {
  const session = await atEnd(
    'g := graph.Directed(); AddEdge(g, "a", "b", 3); AddEdge(g, "b", "a"); AddVertex(g, "c"); g["b", "seen"] := true',
  );
  assert.equal(read(session, "g", 'g["b", "seen"]'), [
    'graph {"a": {-> "b": 3}, "b": {-> "a": 1, "seen": true}, "c": {}}',
    "true",
  ]);
  const { boxes } = session.picture(new Set());
  const titleOf = (id?: string) => boxes.find((box) => box.id === id)?.title;
  const arrows = boxes.flatMap(({ title, content }) =>
    (content?.parts?.cells.find(({ label }) => label === "edges")?.parts?.cells ?? []).map(
      ({ arrow, arrowLabel }) => `${title} -${arrowLabel}> ${titleOf(arrow)}`,
    ),
  );
  assert.equal(boxes.map(({ title }) => title).sort(), ["a", "b", "c", "graph"]);
  assert.equal(arrows, ["a -3> b", "b -> a"]);
});

test("an undirected edge is drawn once, between vertices that are equal but not the same object", async () => {
  const session = await atEnd(
    "g := graph.Undirected(); AddEdge(g, <<0, 0>>, <<0, 1>>); AddEdge(g, <<1, 1>>, <<0, 1>>, 2)",
  );
  const { boxes } = session.picture(new Set());
  const edges = boxes.flatMap(({ content }) => content?.parts?.cells.flatMap(({ parts }) => parts?.cells ?? []) ?? []);
  assert.equal(
    boxes.map(({ title }) => title),
    ["graph", "<<0, 0>>", "<<0, 1>>", "<<1, 1>>"],
  );
  assert.equal(
    edges.map(({ arrow, arrowLabel, isUndirected }) => [arrow, arrowLabel, isUndirected]),
    [
      [boxes[2].id, "", true],
      [boxes[3].id, "2", true],
    ],
  );
});

test("an interpreted run's error shows the variables of its line", async () => {
  const report = (commands: string, declarations = "") => errorReport(FILE, program(commands, declarations));
  assert.match(
    await report('i := "s";\ni := 0; a := {1, 2};\nwhile true do i := i + a[i + 1] endwhile'),
    "i = 3\n  a = {1, 2}",
  );
  assert.match(await report('n := 4;\nif n > 3 then SystemError("large") endif'), "n = 4");
  assert.match(
    await report("d := dictionary.New(); d[1] := 2;\nx := d[Key]", "const Key is 7;"),
    "x = UndefinedValue\n  d = dictionary {1: 2}\n  Key = 7",
  );
});

test("a heap that refuses a priority is shown without it", async () => {
  const report = await errorReport(FILE, program('h := heap.New(); Insert(h, 1, 10);\nInsert(h, "a", 20)'));
  assert.match(report, "h = heap {1: 10}");
});

test("an error leaves out a variable whose value it cannot know, and a constant that has none yet", async () => {
  const merged = await errorReport(FILE, program('n := 0; if n = 0 then x := 1 else x := "s" endif;\nx := 1 div n'));
  assert.match(merged, "n = 0");
  assert.not.match(merged, /\bx = /);
  const early = await errorReport(FILE, program("WriteLn(Half)", "const Zero is 0;\nconst Half is 1 div Zero;\n"));
  assert.match(early, "Zero = 0");
  assert.not.match(early, "Half = ");
});

test("a breakpoint's condition has the language's own operators, as a watch has", async () => {
  const text = program("forall i in 1..4 do\nWriteLn(i)\nendforall");
  for (const condition of ["i / 2 > 1", "i ^ 2 = 9"]) {
    const session = await stopAt(FILE, text, { line: 3, condition });
    assert.equal(read(session, "i"), ["3"], condition);
  }
});

test("describing errors changes no code", async () => {
  for (const text of [STATEMENTS, program('g := graph.Directed(); AddEdge(g, 1, "a"); x := 1; x := TypeOf(g)')])
    assert.is(await codeOf(FILE, text, { inspection: "errors" }), await codeOf(FILE, text));
});

test("under a replacement of System, steps stay in the program and namesakes are told apart", async () => {
  const system = `module System is export boolean, true, UndefinedValue;
type boolean is constructors | New(n) => return n endtype;
const true is boolean.New(1); const UndefinedValue is "none" endmodule`;
  const text = "module Main is begin\nsure := true;\nif sure then\nlate := 1 < 2\nendif\nendmodule";
  const session = await startSession({ files: { [FILE]: text, "System.ll": system } });
  session.setBreakpoints(FILE, [{ line: 3 }]);
  await session.move({ kind: "run" });
  assert.equal(read(session, "sure", "late"), ["System.boolean(1)", '"none"']);
  assert.equal(await linesVisited(session), [4, 6]);
});

test.run();
