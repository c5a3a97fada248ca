/** The analysis decides what docs/lingmas-ownership.md says that it does. */
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostic.ts";
import { analyze } from "../../../src/languages/lingmas/analysis/facts.ts";
import { checkProgram } from "../../../src/languages/lingmas/check/program.ts";
import { SourceFile } from "../../../src/source/file.ts";
import { textOf } from "../../../src/source/span.ts";

const [, EXAMPLE] = /```lgm\n([^`]*)```/.exec(readFileSync("docs/lingmas-ownership.md", "utf8")) ?? [];

/** What becomes of `marks` wherever it gets a new owner, by the number in that line's comment. */
function decisions(text: string) {
  const file = new SourceFile("main.lgm", text);
  const program = checkProgram({
    roots: [file],
    read: () => undefined,
    options: DEFAULT_OPTIONS,
    diagnostics: new Diagnostics(),
  });
  assert.ok(program);
  return [...analyze(program.main, []).ownership.transfers]
    .filter(([{ span }]) => textOf(span) === "marks")
    .map(
      ([{ span }, { shared, pinned }]) =>
        `${file.lineText(file.positionAt(span.start).line).at(-1)} ${shared ? "shared" : pinned ? "moved and pinned" : "moved"}`,
    )
    .sort();
}

test("an array is borrowed by a reader, moved when it is dead, and otherwise shared", () => {
  assert.equal(decisions(EXAMPLE), ["2 moved and pinned", "3 shared"]);
});

test("without the last read, nothing is shared", () => {
  assert.equal(decisions(EXAMPLE.replace(/.*\/\/ 4/, "")), ["2 moved and pinned", "3 moved"]);
});

test.run();
