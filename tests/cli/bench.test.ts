import { readdirSync, readFileSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compareRunners } from "../../src/cli/bench/comparison.ts";
import { ENGINES, summarise } from "../../src/cli/bench/figures.ts";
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

test("a program may print its own time, wait for the clock, sleep, and seed chance with the time", async () => {
  const source = cProgram(
    `clock_t start = clock();
    int turns = 0;
    srand(time(NULL));
    while (clock() - start < CLOCKS_PER_SEC / 20) turns++;
    sleep(600);
    printf("%d %d %f %ld\\n", rand(), turns, (double)(clock() - start) / CLOCKS_PER_SEC, (long)time(NULL));`,
    "#include <time.h>\n#include <unistd.h>",
  );
  const { status, stdout } = await cruzeiroWith({ "a.c": source }, "bench -O0 a.c");
  assert.is(status, 0);
  assert.match(stdout, "The outputs agree.");
});

test("levels and programs share a table, units stay with their program, and the chart is a file", async () => {
  const files = {
    "a&b.c": cProgram('printf("%d\\n", six() * 7);', "int six(void);"),
    "six.c": "int six(void) { return 6; }",
    "other.c": cProgram('puts("42");'),
    "c.lgm": "print(42);",
    "d.lgm": "print(43);",
  };
  await inScratchFolder(files, async (cwd) => {
    const levels = await cruzeiro("bench --runs 1 -O0 -O1 --chart t.svg a&b.c c.lgm six.c other.c", { cwd });
    const rows = [...levels.stdout.matchAll(/^(\S+), (compiled -O.|interpreted) .*x /gm)].map(
      ([, file, how]) => `${file} ${how}`,
    );
    const ways = ["compiled -O0", "compiled -O1", "interpreted"];
    assert.equal(
      rows,
      ["a&b.c", "c.lgm", "other.c"].flatMap((file) => ways.map((way) => `${file} ${way}`)),
    );
    assert.match(levels.stdout, "The outputs agree.");
    const chart = readFileSync(`${cwd}/t.svg`, "utf8");
    assert.is(chart.match(/<rect x=/g)?.length, 9);
    assert.match(chart, ">a&#38;b.c, interpreted</text>");
    const { outputsAgree, results } = JSON.parse(
      (await cruzeiro("bench --json --runs 1 -O0 c.lgm d.lgm", { cwd })).stdout,
    );
    assert.equal([outputsAgree, results.map(({ file }: { file: string }) => file)], [false, ["c.lgm", "d.lgm"]]);
  });
});

const COUNTS_ITS_RUNS = `linking module Main is
from IO import all;
function Runs() is 'return globalThis.runs = (globalThis.runs ?? 0) + 1;' endfunction;
begin WriteLn("same"); WriteLn(Runs()) endmodule`;

for (const [name, file, source, options, says] of [
  ["outputs that differ", "a.ll", COUNTS_ITS_RUNS, "", "no ratio: the outputs differ at line 2"],
  ["a program that fails", "a.c", DIVIDES_BY_ZERO, "", "[DIVISION_BY_ZERO]"],
  ["a program that never ends", "a.c", ENDLESS, "--timeout 0.2", "[TIMEOUT]"],
]) {
  test(`there are no figures for ${name}`, async () => {
    const { status, stdout, stderr } = await cruzeiroWith({ [file]: source }, `bench ${options} ${file}`);
    assert.equal([status, stdout], [70, ""]);
    assert.match(stderr, says);
  });
}

test("a long first run is the only one, unless --runs asks for more", () => {
  const runners = ENGINES.map((engine) => ({
    engine,
    level: "-O3",
    run: () => ({ ...TRIAL, milliseconds: engine === "compiled" ? 1 : 60_000 }),
  }));
  const counts = (runs?: number) =>
    compareRunners({ file: "a.c", locale: "en", runs, runners }).map(({ length }) => length);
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
