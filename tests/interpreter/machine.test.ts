/** What the interpreter does in its own way: slots used in place, frames, roots, and calls from the host. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { verbatim } from "../../src/diagnostics/text.ts";
import { execute } from "../../src/host/execute.ts";
import { globalVariable, objectLayout } from "../../src/ir/build/definitions.ts";
import * as e from "../../src/ir/build/expressions.ts";
import * as s from "../../src/ir/build/statements.ts";
import { fault } from "../../src/ir/faults.ts";
import { link } from "../../src/ir/link.ts";
import { define, programOf, show } from "../support/ir.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { executableOf, runLinked } from "../support/programs.ts";

const { i32 } = e;
const at = (line) => ({ file: "test.ir", line, column: 1 });
const output = async (program, options?) => (await runLinked(program, "interpret", options)).stdout;

test("an operand keeps its value when a later one changes the variable", async () => {
  const bump = define("bump", [], "i32", () => [s.setGlobal("g", i32(100)), s.returnWith(i32(1))]);
  const program = programOf(
    (f) => {
      const x = f.local("i32");
      return [
        s.setLocal(x, i32(1)),
        ...show(e.add(x, e.sequence([s.setLocal(x, i32(10))], x))),
        ...show(e.add(e.global("g", "i32"), e.call("bump", [], "i32"))),
      ];
    },
    bump,
    globalVariable("g", "i32", i32(5)),
  );
  assert.is(await output(program), "11 6 ");
});

test("a failed check leaves the variable as it was", async () => {
  const program = programOf((f) => {
    const [x, y] = [f.local("i32"), f.local("i64")];
    return [
      s.setLocal(x, i32(3)),
      s.setLocal(y, e.i64(2n ** 62n)),
      s.tryCatch([s.setLocal(x, e.nonZero(e.subtract(x, x), [s.raise()]))], show(x)),
      s.tryCatch([s.setLocal(y, e.checked("add", y, y, [s.raise()]))], show(y)),
    ];
  });
  assert.is(await output(program), `3 ${2n ** 62n} `);
});

test("locals start at zero on each call, whatever the frame held", async () => {
  const maybe = define("maybe", ["i32"], "i32", (f) => {
    const x = f.local("i32");
    return [s.when(f.parameters[0], [s.setLocal(x, i32(9))]), s.returnWith(x)];
  });
  const program = programOf(() => [1, 0].flatMap((flag) => show(e.call("maybe", [i32(flag)], "i32"))), maybe);
  assert.is(await output(program), "9 0 ");
});

const descend = (finish) =>
  define("descend", ["i32"], "i32", ({ parameters: [n] }) => [
    s.when(e.not(n), [s.returnWith(i32(0))]),
    finish(e.call("descend", [e.subtract(n, i32(1))], "i32", at(2))),
  ]);
const deep = descend((inner) => s.returnWith(e.add(inner, i32(1))));

test("recursion goes a million deep in little memory", async () => {
  const program = programOf(() => show(e.call("descend", [i32(1e6)], "i32")), deep);
  assert.is(await output(program, { maxMemory: 4 }), "1000000 ");
});

test("endless recursion overflows, after the earlier output", async () => {
  const program = programOf(() => [...show(i32(1)), ...show(e.call("descend", [i32(-1)], "i32"))], deep);
  const { status, stdout, stderr } = await runLinked(program, "interpret");
  assert.equal([status, stdout], [70, "1 "]);
  assert.match(
    stderr,
    /^test.ir: runtime error: .* \[STACK_OVERFLOW\]\n {2}called from test.ir:2:1\n {2}\.\.\. that call repeats many times\n$/,
  );
});

test("tail calls leave no frames behind", async () => {
  const countdown = define("countdown", ["i32"], "i32", ({ parameters: [n] }) => [
    s.when(e.not(n), [s.fail(fault("DONE", verbatim("done"), at(9)))]),
    { kind: "tailCall", call: e.call("countdown", [e.subtract(n, i32(1))], "i32", at(2)) },
  ]);
  const program = programOf(() => show(e.call("countdown", [i32(1000)], "i32", at(1))), countdown);
  const { stderr } = await runLinked(program, "interpret");
  assert.is(stderr, "test.ir:9:1: runtime error: done [DONE]\n  called from test.ir:1:1\n");
});

test("the collector sees locals, globals and values that wait for a later operand", async () => {
  const { layout, offsets } = objectLayout("box", ["i32"]);
  const box = define("make", ["i32"], "ref", (f) => {
    const object = f.local("ref");
    const fill = s.store("i32", object, offsets[0], f.parameters[0]);
    return [s.setLocal(object, e.allocate("box")), fill, s.returnWith(object)];
  });
  const make = (value) => e.call("make", [i32(value)], "ref");
  const open = (object) => e.load("i32", object, offsets[0]);
  const both = define("both", ["ref", "ref"], "void", (f) => f.parameters.flatMap((object) => show(open(object))));
  const main = (f) => {
    const kept = f.local("ref");
    return [
      s.setLocal(kept, make(1)),
      s.setGlobal("g", make(2)),
      s.evaluate(e.call("both", [make(3), make(4)], "void")),
      s.evaluate(e.call("both", [kept, e.global("g", "ref")], "void")),
    ];
  };
  const program = programOf(main, layout, box, both, globalVariable("g", "ref"));
  assert.is(await output(program, { gcStress: true }), "3 4 1 2 ");
});

test("a stack frame in memory is given back when an exception passes", async () => {
  const where = define("where", ["i32"], "i32", (f) => [
    s.when(f.parameters[0], [s.raise()]),
    s.returnWith(f.slot(64, 8)),
  ]);
  const probe = (flag) => e.call("where", [i32(flag)], "i32");
  const attempt = e.sequence([s.tryCatch([s.evaluate(probe(1))], [])], probe(0));
  assert.is(await output(programOf(() => show(e.subtract(probe(0), attempt)), where)), "0 ");
});

test("the host may call back while an import runs", async () => {
  const signature = { parameters: ["i64", "f64"], result: "f64" };
  const definitions = [
    { kind: "import", name: "outside", module: "env", field: "outside", signature },
    deep,
    define("main", [], "i32", () => [
      ...show(e.add(e.f64(0.5), e.call("outside", [e.i64(5000), e.f64(0.5)], "f64"))),
      s.returnWith(i32(0)),
    ]),
  ];
  const program = link({ definitions, entry: "main", exports: { descend: "descend" } }, {}, "test.ir");
  const io = new MemoryIo();
  const imports = (getExports) => ({ env: { outside: (n, half) => getExports().descend(Number(n)) + half } });
  execute(await executableOf(program, "interpret"), io, { imports });
  assert.is(io.stdout.text(), "5001 ");
});

test.run();
