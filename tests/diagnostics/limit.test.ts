import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics, TooManyErrors } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/source/file.ts";
import { checkProgram } from "../support/programs.ts";

test("only distinct errors count toward the limit", () => {
  const file = new SourceFile("a.c", "abc");
  const report = (start) => diagnostics.error({ file, start, end: start + 1 }, { code: "oops", en: "no", pt: "não" });
  const diagnostics = new Diagnostics(2);
  report(0);
  report(0);
  assert.throws(
    () => report(1),
    (error) => error instanceof TooManyErrors,
  );
  assert.is(diagnostics.list().length, 2);
});

test("a file with hundreds of errors shows its first twenty", async () => {
  const lines = Array.from({ length: 500 }, (_, index) => `missing${index} = 1\n`);
  const { diagnostics, checked } = await checkProgram({ files: { "main.bol": `begin\n${lines.join("")}end\n` } });
  assert.is(checked, undefined);
  assert.equal(
    diagnostics.map(({ span }) => span.file.positionAt(span.start).line),
    Array.from({ length: 20 }, (_, index) => index + 2),
  );
});

test.run();
