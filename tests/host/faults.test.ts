/** What the host reports for both engines: the output comes first, then the error, then the calls. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { verbatim } from "../../src/diagnostics/text.ts";
import { execute } from "../../src/host/execute.ts";
import { withTimeLimit } from "../../src/host/node/timeout.ts";
import { call, callIndirect, functionAddress, i32, load } from "../../src/ir/build/expressions.ts";
import { evaluate, fail, loop } from "../../src/ir/build/statements.ts";
import { fault } from "../../src/ir/faults.ts";
import { define, programOf, show } from "../support/ir.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { executableOf } from "../support/programs.ts";

const at = (line) => ({ file: "test.ir", line, column: 1 });
const CALLER = "  called from test.ir:1:1\n";
const outside = {
  kind: "import",
  name: "outside",
  module: "env",
  field: "outside",
  signature: { parameters: [], result: "void" },
};
const callOutside = () => [evaluate(call("outside", [], "void", at(2)))];
const supplying = (supplied) => ({ imports: (getExports) => ({ env: { outside: () => supplied(getExports()) } }) });

for (const mode of ["interpret", "O0"]) {
  async function reportOf(body, options = {}, locale = "en") {
    const main = () => [...show(i32(7)), evaluate(call("inner", [], "void", at(1)))];
    const program = programOf(main, define("inner", [], "void", body), outside);
    const io = new MemoryIo();
    assert.is(execute(await executableOf(program, mode, { locale }), io, options), 70);
    assert.is(io.stdout.text(), "7 ");
    return io.stderr.text();
  }

  test(`${mode}: a fatal error is followed by its calls`, async () => {
    const report = await reportOf(() => [fail(fault("X", verbatim("no"), at(2)))]);
    assert.is(report, `test.ir:2:1: runtime error: no [X]\n${CALLER}`);
  });

  test(`${mode}: an error with no place takes the call's, once`, async () => {
    assert.is(await reportOf(() => [fail(fault("X", verbatim("no")))]), "test.ir:1:1: runtime error: no [X]\n");
  });

  test(`${mode}: a program's own status 70 is no error`, async () => {
    assert.is(await reportOf(() => [evaluate(call("__exit", [i32(70)], "void"))]), "");
  });

  test(`${mode}: a wild address, in Portuguese`, async () => {
    const report = await reportOf(() => show(load("i32", i32(-8))), {}, "pt");
    assert.match(report, /^test.ir: runtime error: acesso .* \[BAD_ADDRESS\]\n {2}chamado de test.ir:1:1\n$/);
  });

  test(`${mode}: a call of the wrong type, or of no function`, async () => {
    for (const target of [functionAddress("inner"), i32(0), i32(99)]) {
      const report = await reportOf(() => show(callIndirect(target, [], "i32", at(2))));
      assert.match(report, `[BAD_CALL]\n  called from test.ir:2:1\n${CALLER}`);
    }
  });

  test(`${mode}: an import that is missing`, async () => {
    assert.match(await reportOf(callOutside), /^test.ir:2:1: runtime error: .*`outside` \[HOST_ERROR\]\n.*:1:1\n$/);
  });

  test(`${mode}: an import that throws`, async () => {
    const report = await reportOf(
      callOutside,
      supplying(() => new Array(-1)),
    );
    assert.match(report, /^test.ir:2:1: runtime error: .*RangeError.* \[HOST_ERROR\]/);
  });

  test(`${mode}: a time limit stops an endless loop`, async () => {
    const report = await reportOf((f) => [loop(f.label(), [])], {
      supervise: (start) => withTimeLimit(0.5, { file: "test.ir", locale: "en" }, start),
    });
    assert.match(report, /^test.ir: runtime error: .* 0.5 s \[TIMEOUT\]\n/);
  });
}

test.run();
