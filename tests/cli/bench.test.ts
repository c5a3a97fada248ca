import { readdirSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compareEngines } from "../../src/cli/bench/comparison.ts";
import { type Engine, summarise } from "../../src/cli/bench/figures.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith } from "./command.ts";
import { cProgram, DIVIDES_BY_ZERO, ENDLESS, HELLO } from "./samples.ts";

const test = suite("bench");

const TRIAL = { status: 0, digest: "", stdout: "", stderr: "", heapBytes: 0, collections: 0 };

test("--json: every run gets the same input, arguments and files, and leaves the disk alone", async () => {
  const source = cProgram(`
    int given = 0, stored = 0;
    FILE *file = fopen("count.txt", "r+");
    scanf("%d", &given);
    fscanf(file, "%d", &stored);
    rewind(file);
    fprintf(file, "%d", stored + 1);
    fputs("new", fopen("made.txt", "w"));
    printf("%d", *(char *)calloc(given, 1 << 20) = argc);
    return given + stored + atoi(argv[1]);`);
  await inScratchFolder({ "a.c": source, "count.txt": "20" }, async (cwd) => {
    const { status, stdout } = await cruzeiro("bench --json --runs 3 -O0 a.c -- 47", { cwd, stdin: "3" });
    const { file, level, exitStatus, moduleBytes, ratio, compiled, interpreted } = JSON.parse(stdout);
    assert.equal([status, file, level, exitStatus], [0, "a.c", "-O0", 70]);
    assert.ok(moduleBytes > 0);
    assert.is(ratio, interpreted.medianMs / compiled.medianMs);
    for (const { runsMs, compileMs, peakHeapBytes } of [compiled, interpreted]) {
      assert.is(runsMs.length, 3);
      assert.ok(compileMs > 0 && peakHeapBytes >= 3 << 20);
    }
    assert.equal(readdirSync(cwd).sort(), ["a.c", "count.txt"]);
  });
});

test("the table has both engines, their bars and the ratio, and not the program's output", async () => {
  const { status, stdout, stderr } = await cruzeiroWith({ "a.c": HELLO }, "bench a.c");
  assert.equal([status, stderr], [0, ""]);
  assert.match(stdout, /compiled -O3 +interpreted\n/);
  for (const row of ["compile time", "run time", "peak memory", "collections", "module size", "█"])
    assert.match(stdout, row);
  assert.match(stdout, /runs [\d.]+ times as fast/);
  assert.not.match(stdout, "Olá");
});

const PRINTS_THE_CLOCK = cProgram(
  'puts("same"); printf("%d\\n", spin());',
  "#include <time.h>\nint spin(void) { int turns = 0; for (clock_t start = clock(); clock() - start < CLOCKS_PER_SEC / 20; ) turns++; return turns; }",
);

for (const [name, source, options, says] of [
  ["outputs that differ", PRINTS_THE_CLOCK, "", "no ratio: the outputs differ at line 2"],
  ["a program that fails", DIVIDES_BY_ZERO, "", "[DIVISION_BY_ZERO]"],
  ["a program that never ends", ENDLESS, "--timeout 0.2", "[TIMEOUT]"],
]) {
  test(`there are no figures for ${name}`, async () => {
    const { status, stdout, stderr } = await cruzeiroWith({ "a.c": source }, `bench ${options} a.c`);
    assert.equal([status, stdout], [70, ""]);
    assert.match(stderr, says);
  });
}

test("a long first run is the only one, unless --runs asks for more", () => {
  const run = (engine: Engine) => ({ ...TRIAL, milliseconds: engine === "compiled" ? 1 : 60_000 });
  const counts = (runs?: number) =>
    Object.values(compareEngines({ file: "a.c", locale: "en", runs, run })).map(({ length }) => length);
  assert.equal(
    [counts(), counts(2)],
    [
      [5, 1],
      [2, 2],
    ],
  );
});

test("the median of an even number of runs lies between the middle two", () => {
  const trials = [100, 2, 10, 4].map((milliseconds) => ({ ...TRIAL, milliseconds }));
  const { medianMs, minMs, maxMs } = summarise(0, trials);
  assert.equal([minMs, medianMs, maxMs], [2, 7, 100]);
});

test.run();
