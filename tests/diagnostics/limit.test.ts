import { test } from "uvu";
import * as assert from "uvu/assert";
import type { CheckResult } from "../../src/compiler/check.ts";
import type { WarningOptions } from "../../src/compiler/warnings.ts";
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

/** One line with so many unused variables, and then the given statement. */
function withUnusedVariables(count: number, last: string, options: Partial<WarningOptions> = {}) {
  const variables = Array.from({ length: count }, (_, index) => `int unused${index};`).join(" ");
  return checkProgram({ files: { "main.c": `int main(int n, char **v) { ${variables} ${last} }` }, options });
}

const codesOf = ({ diagnostics }: CheckResult) =>
  diagnostics.map(({ severity, message }) => `${severity} ${message.code}`);
const TWENTY_WARNINGS = Array(20).fill("warning unused-variable");

test("twenty warnings are shown, and the last counts the rest", async () => {
  const notes = { 20: [], 21: ["1 more warning is not shown"], 500: ["480 more warnings are not shown"] };
  for (const [count, expected] of Object.entries(notes)) {
    const result = await withUnusedVariables(Number(count), "");
    assert.ok(result.checked);
    assert.equal(codesOf(result), TWENTY_WARNINGS);
    assert.equal(
      result.diagnostics[19].notes.map(({ text }) => text.en),
      expected,
    );
  }
});

test("a warning past the twentieth can be made an error", async () => {
  assert.equal(
    codesOf(await withUnusedVariables(30, "return n / 0;", { warningsByCode: { "division-by-zero": "error" } })),
    [...TWENTY_WARNINGS, "error division-by-zero"],
  );
});

test("silenced warnings do not count", async () => {
  const result = await withUnusedVariables(30, "return n / 0;", { warningsByCode: { "unused-variable": "ignore" } });
  assert.equal(codesOf(result), ["warning division-by-zero"]);
});

test.run();
