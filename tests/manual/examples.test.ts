/**
 * Runs the programs in examples/ on both engines. NAME.out holds the output of the source file of that name, NAME.in
 * its input, and NAME.args the rest of its command line. Any other source file must be a part of one of those programs.
 */
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { pathToFileURL } from "node:url";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { filesUnder } from "../../scripts/build/step.ts";
import { languageOfPath } from "../../src/compiler/check.ts";
import { translate } from "../../src/compiler/translate.ts";
import { execute } from "../../src/host/execute.ts";
import { loadScript } from "../../src/host/script.ts";
import { readArguments } from "../support/cases.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { checkProgram, executableOf, type Mode, runProgram } from "../support/programs.ts";

const test = suite("examples");

/** Most of these are wrong on purpose. docs/teachers.md runs them. */
const SUBMISSIONS = "examples/grading/";
const PATHS = filesUnder("examples")
  .filter((path) => !path.startsWith(SUBMISSIONS))
  .map((path) => path.replaceAll("\\", "/"));
const wanted = process.env.CRUZEIRO_TEST_LANGUAGE;
const SOURCES = PATHS.filter((path) => languageOfPath(path) && path.startsWith(`examples/${wanted ?? ""}`));
const used = new Set<string>();

function companion(source: string, extension: string): string | undefined {
  const path = source.replace(/\.\w+$/, extension);
  return existsSync(path) ? readFileSync(path, "utf8") : undefined;
}

for (const source of SOURCES.filter((path) => companion(path, ".out") !== undefined)) {
  test(source, async () => {
    const folder = posix.dirname(source);
    const neighbours = PATHS.filter((path) => path.startsWith(`${folder}/`));
    const files = Object.fromEntries(
      neighbours.map((path) => [posix.relative(folder, path), readFileSync(path, "utf8")]),
    );
    const words = [posix.basename(source), ...(companion(source, ".args")?.trim().split(/\s+/) ?? [])];
    const example = { files, stdin: companion(source, ".in"), ...readArguments(words) };

    const result = await checkProgram(example);
    assert.is(result.messages, "");
    assert.ok(result.checked);
    for (const { path } of result.files) used.add(posix.join(folder, path));

    const { program, script } = translate(result.checked, result.file);
    const runs: [Mode, string | undefined][] = [
      ["interpret", example.stdin],
      ["O3", example.stdin],
    ];
    // C gives a program every byte of its input. The other languages read lines, however they end.
    if (example.stdin !== undefined && languageOfPath(source)?.name !== "ita") {
      runs.push(["interpret", example.stdin.trimEnd().replaceAll("\n", "\r\n")]);
    }
    for (const [mode, stdin] of runs) {
      const io = new MemoryIo({ ...example, stdin });
      const imports = await loadScript(script, (path) => import(pathToFileURL(posix.join(folder, path)).href));
      const status = execute(await executableOf(program, mode, result.options), io, { imports });
      assert.equal([status, io.stderr.text()], [0, ""], mode);
      assert.fixture(io.stdout.text(), companion(source, ".out") ?? "", mode);
    }
    if (languageOfPath(source)?.name === "ita") {
      const outcome = await runProgram({ ...example, options: { ...example.options, checked: true } });
      assert.equal(outcome, { status: 0, stdout: companion(source, ".out"), stderr: "" }, "checked");
    }
  });
}

test("a source file with no .out is a part of a program, or a library that checks", async () => {
  assert.ok(used.size > 0);
  for (const path of SOURCES.filter((source) => !used.has(source))) {
    const files = Object.fromEntries(PATHS.map((name) => [name, readFileSync(name, "utf8")]));
    const isInOwnFolder = path.split("/").length > 3 || path.startsWith("examples/web/");
    assert.ok(isInOwnFolder, `${path} has no .out`);
    assert.is((await checkProgram({ files, roots: [path], options: { library: true } })).messages, "", path);
  }
});

test.run();
