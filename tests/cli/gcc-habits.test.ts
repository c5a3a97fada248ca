import { readdirSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith } from "./command.ts";
import { cProgram, HELLO } from "./samples.ts";

const test = suite("gcc's options");

const DOUBTFUL = { "a.c": cProgram('int idle; printf("%d\\n", 1, 2);') };

test("a line written for gcc runs, with its options anywhere", async () => {
  const line = "run -Wall -W a.c -pedantic -ansi -std=gnu11 -Wshadow -Werror -Og -ggdb3 -fwrapv -lm";
  const { status, stdout, stderr } = await cruzeiroWith({ "a.c": HELLO }, line);
  assert.equal([status, stdout, stderr], [0, "Olá\n", ""]);
});

test("an option's value, and a program's argument, may look like one of them", () =>
  inScratchFolder({ "a.c": cProgram("puts(argv[1]);") }, async (cwd) => {
    await cruzeiro("build -O0 a.c -o -ansi", { cwd });
    assert.is((await cruzeiro("run ./-ansi -- -std=c99", { cwd })).stdout, "-std=c99\n");
  }));

const TREATMENTS: readonly (readonly [options: string, ...severities: string[]])[] = [
  ["-Wall", "warning", "warning"],
  ["-w"],
  ["-w -Werror -Werror=format"],
  ["-Werror", "error", "error"],
  ["-Werror -Wno-error", "warning", "warning"],
  ["-Werror -Wno-unused-variable", "error"],
  ["-Wno-error=unused -Werror", "warning", "error"],
  ["-Werror=format", "warning", "error"],
];

for (const [options, ...severities] of TREATMENTS) {
  test(`check --json ${options} gives [${severities}]`, async () => {
    const { status, stdout } = await cruzeiroWith(DOUBTFUL, `check --json ${options} a.c`);
    const diagnostics: { severity: string }[] = JSON.parse(stdout).diagnostics;
    assert.equal(
      [status, diagnostics.map(({ severity }) => severity)],
      [Number(severities.includes("error")), severities],
    );
  });
}

test("gcc's name for a variable read before it is set reaches that warning", async () => {
  const files = { "a.c": cProgram('int unset; printf("%d\\n", unset);') };
  const check = async (option: string) => {
    const { stdout } = await cruzeiroWith(files, `check --json ${option} a.c`);
    const diagnostics: { severity: string; code: string }[] = JSON.parse(stdout).diagnostics;
    return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
  };
  assert.equal(await check("-Werror=uninitialized"), ["error read-before-set"]);
  assert.equal(await check("-Wno-uninitialized"), []);
});

test("after -Werror nothing is run or written", () =>
  inScratchFolder({ ...DOUBTFUL, "b.ita": "int one(void) { return 1; }" }, async (cwd) => {
    for (const line of ["run a.c", "bench a.c", "build a.c", "build --library b.ita"]) {
      const { status, stdout, stderr } = await cruzeiro(`${line} -Werror`, { cwd });
      assert.equal([status, stdout], [1, ""], line);
      assert.match(stderr, /^[\w.:]+ error: /);
    }
    assert.equal(readdirSync(cwd).sort(), ["a.c", "b.ita"]);
  }));

test.run();
