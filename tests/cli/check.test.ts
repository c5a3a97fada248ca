import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith, Session } from "./command.ts";
import { cProgram, HELLO, WRONG } from "./samples.ts";

const test = suite("check");

test("a warning leaves the status at 0, and the program does not run", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({ "a.c": cProgram('printf("%s", 1);') }, "check a.c");
  assert.equal([status, stdout], [0, ""]);
  assert.match(stderr, /^a\.c:5:\d+: warning: /);
});

test("--json gives the diagnostics as data, and nothing else", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({ "a.c": WRONG }, "check --json a.c", {
    env: { FORCE_COLOR: "1" },
  });
  assert.equal([status, stderr], [1, ""]);
  const [{ severity, code, file, line, column, endColumn, rendered }, ...others] = JSON.parse(stdout).diagnostics;
  assert.equal(
    [severity, code, file, line, column, endColumn, others],
    ["error", "undeclared-name", "a.c", 5, 10, 17, []],
  );
  assert.match(rendered, /^a\.c:5:10: error: /);
});

test("--library needs no entry point", () =>
  inScratchFolder({ "a.c": "int one(void) { return 1; }" }, async (cwd) => {
    assert.is((await cruzeiro("check a.c", { cwd })).status, 1);
    assert.is((await cruzeiro("check --library a.c", { cwd })).status, 0);
  }));

test("an empty file and a binary one each get one line", () =>
  inScratchFolder({ "a.lgm": " \n", "b.bol": Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 9, 8, 7, 6, 5, 4) }, async (cwd) => {
    assert.match((await cruzeiro("check a.lgm", { cwd })).stderr, /^a\.lgm:1:1: error: .* \[empty-file\]\n$/);
    assert.match((await cruzeiro("check b.bol", { cwd })).stderr, /^b\.bol:1:1: error: .* \[binary-file\]\n$/);
  }));

test("a copy with no Binaryen and ruined caches can do everything but generate code", () =>
  inScratchFolder({ "a.c": HELLO }, async (cwd) => {
    for (const name of ["package.json", "bin", "dist"]) cpSync(name, join(cwd, "cópia #1", name), { recursive: true });
    const chunks = join(cwd, "cópia #1/dist/cli");
    for (const name of readdirSync(chunks)) if (name.endsWith(".cache")) writeFileSync(join(chunks, name), "ruined");
    const copy = (line: string) =>
      new Session([process.execPath, "cópia #1/bin/cruzeiro.js", ...line.split(" ")], { cwd }).finish();
    for (const line of ["--help", "--version", "check a.c", "run --interpret a.c"]) {
      assert.is((await copy(line)).status, 0, line);
    }
    const { status, stderr } = await copy("build a.c");
    assert.is(status, 3);
    assert.match(stderr, /^cruzeiro: error: internal fault .* please report it .*\n$/);
  }));

test.run();
