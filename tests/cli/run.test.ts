import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith } from "./command.ts";
import { cProgram, DIVIDES_BY_ZERO, ENDLESS, WRONG } from "./samples.ts";

const test = suite("run");

const ENGINES = ["run", "run --interpret"];

for (const run of ENGINES) {
  test(`${run}: arguments, several units, -I, -D and the program's status, in an odd path`, async () => {
    const files = {
      "meu exercício #1/MAIN.C": cProgram(
        'for (int i = 1; i < argc; i++) printf("[%s]", argv[i]); fputs("aside", stderr); return twice(BASE) + FLAG;',
        '#include "twice.h"',
      ),
      "twice.c": "int twice(int n) { return 2 * n; }",
      "headers/twice.h": "int twice(int n);",
    };
    const options = ["-I", "headers", "-DBASE=20", "-D", "FLAG", "--", "--help", "", "é b", "--"];
    const words = [...run.split(" "), "meu exercício #1/MAIN.C", "twice.c", ...options];
    await inScratchFolder(files, async (cwd) => {
      const { status, stdout, stderr } = await cruzeiro(words, { cwd });
      assert.equal([status, stdout, stderr], [41, "[--help][][é b][--]", "aside"]);
      assert.not(existsSync(join(cwd, "wasm-out")));
    });
  });

  test(`${run}: a run-time error comes after the output, with its place and its calls`, async () => {
    const { status, stdout, stderr } = await cruzeiroWith({ "a.c": DIVIDES_BY_ZERO }, `${run} a.c`);
    assert.equal([status, stdout], [70, "before"]);
    assert.match(
      stderr,
      /^a\.c:3:\d+: runtime error: .* \[DIVISION_BY_ZERO\]\n {2}3 \| .*\n {4}\| +\^\n( {2}\w+ = \d\n)* {2}called from a\.c:5:\d+, in main\n$/,
    );
  });

  test(`${run}: a deep recursion ends, and an endless one is an error`, async () => {
    const source = cProgram(
      'printf("%d", depth(200000)); return depth(-1);',
      "int depth(int n) { return n == 0 ? 0 : depth(n - 1) % 1000003 + 1; }",
    );
    const { status, stdout, stderr } = await cruzeiroWith({ "a.c": source }, `${run} a.c`);
    assert.equal([status, stdout], [70, "200000"]);
    assert.match(stderr, /^a\.c: runtime error: .* \[STACK_OVERFLOW\]\n/);
  });

  test(`${run}: --timeout stops a loop, and keeps its output`, async () => {
    const { status, stdout, stderr } = await cruzeiroWith({ "a.c": ENDLESS }, `${run} --timeout 0.7 a.c`);
    assert.equal([status, stdout], [70, "started\nwaiting"]);
    if (run === "run") assert.match(stderr, /^a\.c: runtime error: .* \[TIMEOUT\]\n/);
    else assert.match(stderr, /^a\.c:\d+:\d+: runtime error: .* \[TIMEOUT\]\n/);
  });
}

test("a wrong program gets status 1, and does not run", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({ "a.c": WRONG }, "run a.c");
  assert.equal([status, stdout], [1, ""]);
  assert.match(stderr, /^a\.c:5:10: error: .*\n {2}5 \| {3}return missing;\n {4}\| {10}\^{7}\n/);
});

test("--dir is the working folder, and nothing outside it opens", async () => {
  const source = cProgram(`
    printf("%c %d", fgetc(fopen("in.txt", "r")), fopen("../secret.txt", "r") == NULL && fopen("../new.txt", "w") == NULL);
    fputs("never closed", fopen("out.txt", "w"));`);
  await inScratchFolder({ "a.c": source, "secret.txt": "s", "data/in.txt": "x" }, async (cwd) => {
    assert.is((await cruzeiro("run --interpret --dir data a.c", { cwd })).stdout, "x 1");
    assert.is(readFileSync(join(cwd, "data/out.txt"), "utf8"), "never closed");
    assert.equal(readdirSync(cwd).sort(), ["a.c", "data", "secret.txt"]);
  });
});

test("--env is the whole environment, from source, in a built module and in bench", () => {
  const source = cProgram('return !getenv("LANG") + 2 * !*getenv("B") + 4 * (getenv("A")[1] == \'=\');');
  return inScratchFolder({ "a.c": source }, async (cwd) => {
    const options = "--env A=old --env=B= --env A=x=y";
    await cruzeiro("build -O0 a.c -o a.wasm", { cwd });
    for (const line of ["run --interpret a.c", "run a.wasm"]) {
      assert.is((await cruzeiro(`${line} ${options}`, { cwd })).status, 7, line);
    }
    const { stdout } = await cruzeiro(`bench --json --runs 1 a.c ${options}`, { cwd });
    assert.is(JSON.parse(stdout).exitStatus, 7);
  });
});

test("--max-memory and --unchecked reach the program", async () => {
  const source = cProgram('int *none = NULL; printf("%d", malloc(40 << 20) == NULL); return *none & 0;');
  const { status, stdout } = await cruzeiroWith({ "a.c": source }, "run --interpret --max-memory 32 --unchecked a.c");
  assert.equal([status, stdout], [0, "1"]);
});

test("--contracts and --gc-stress reach the program", async () => {
  const source = `class Cell { public: int value; init(int first) { value = first; } };
    int half(int n) pre (n % 2 == 0) { return n / 2; }
    int main() { Cell kept = new Cell(7); new Cell(0); return half(kept.value); }`;
  const { status } = await cruzeiroWith({ "a.ita": source }, "run --interpret --contracts none --gc-stress a.ita");
  assert.is(status, 3);
});

test("--lang overrides the extension, and --state shows the final state", async () => {
  const files = { "a.txt": "Example { class Main { } int total = 6 * 7; print(1) }" };
  const { stdout } = await cruzeiroWith(files, "run --interpret --lang supernova --state a.txt");
  assert.match(stdout, /total.*42/);
});

test("a program's JavaScript is loaded from disk, unless --no-linking refuses it", async () => {
  const main = "examples/ll/npm-package/delaunay.ll";
  const linked = await cruzeiro(`run --interpret ${main}`);
  assert.is(linked.stdout, readFileSync(main.replace(/ll$/, "out"), "utf8"));
  const refused = await cruzeiro(`run --no-linking ${main}`);
  assert.equal([refused.status, refused.stdout], [1, ""]);
});

test.run();
