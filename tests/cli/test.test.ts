import { readdirSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith } from "./command.ts";
import { cProgram, HELLO, OVERRUNS, WRONG } from "./samples.ts";

const test = suite("test");

/** Its input chooses how it goes wrong. */
const MOODY = cProgram(
  `int mood = getchar();
  fputs("no newline", stderr);
  if (mood == 'w') puts("ok\\nnot");
  if (mood == 'r') return 1 / (argc - 1);
  if (mood == 't') for (;;) {}
  if (mood == 'm') for (;;) *(volatile char *) malloc(1 << 20) = 1;
  if (mood == 'o') for (;;) puts("menu");
  if (mood == 'f') for (FILE *file = fopen("big", "w");;) fputs("0123456789abcdef", file);
  if (mood == 'x') { puts("ok"); return 70; }
  if (mood == 'p') puts("ok");`,
);

const MOODS = Object.fromEntries(
  [..."wrtmofxp"].flatMap((mood) => [
    [`c/${mood}.in`, mood],
    [`c/${mood}.out`, "ok\r\n"],
  ]),
);

for (const flags of ["-O1 --no-checked", "--interpret --max-memory 8"]) {
  test(`each case gets its verdict, with ${flags}`, async () => {
    const line = `test a.c --cases c --json --timeout 4 --max-memory 32 --max-output 1 ${flags}`;
    const files = Object.entries(MOODS).filter(([path]) => !(flags.includes("interpret") && /\/[ft]\./.test(path)));
    const { status, stdout } = await cruzeiroWith({ "a.c": MOODY, ...Object.fromEntries(files) }, line);
    const { passed, cases } = JSON.parse(stdout);
    const byName = Object.fromEntries(cases.map((each: { name: string }) => [each.name, each]));
    const verdicts = {
      f: "output-limit",
      m: "memory-limit",
      o: "output-limit",
      p: "passed",
      r: "runtime-error",
      t: "time-limit",
      w: "wrong-output",
      x: "passed",
    };
    assert.equal([status, passed, cases.length], [4, 2, files.length / 2]);
    for (const { name, verdict } of cases) assert.is(verdict, verdicts[name as keyof typeof verdicts], name);
    assert.equal([byName.r.error.file, byName.r.error.line, byName.r.error.code], ["a.c", 8, "DIVISION_BY_ZERO"]);
    assert.equal(
      [byName.w.difference.line, byName.w.difference.expected, byName.w.difference.actual],
      [2, null, "not"],
    );
    assert.is(byName.x.exitStatus, 70);
  });
}

test("the first difference is shown, and a program's escapes stay text", async () => {
  const files = { "a.c": cProgram('puts("um\\ndois \\033[2J");'), "c/1.out": "um\ndois três\n", "c/2.in": "" };
  const { status, stdout, stderr } = await cruzeiroWith(files, "test a.c --cases c --interpret");
  assert.is(status, 4);
  assert.fixture(
    stdout,
    "1  wrong output (line 2, column 6)\n    expected: dois três\n    printed:  dois \\x1b[2J\n                   ^\n\nPassed 0 of 1 case.\n",
  );
  assert.match(stderr, "c/2.in: warning: this input has no expected output");
});

test("C is checked unless it is told not to be", async () => {
  await inScratchFolder({ "a.c": OVERRUNS, "c/1.out": "" }, async (cwd) => {
    const [checked, plain] = await Promise.all(
      ["", "--no-checked"].map((flag) => cruzeiro(`test a.c --cases c -O0 ${flag}`, { cwd })),
    );
    assert.equal([checked.status, plain.status], [4, 0]);
    assert.match(checked.stdout, "run-time error (OUT_OF_BOUNDS at line 5)");
  });
});

test("each run has a fresh folder in memory, with the data and without the cases", async () => {
  const source = cProgram(
    `char word[9] = "none";
    FILE *data = fopen("data.txt", "r");
    if (data) fscanf(data, "%8s", word);
    printf("%s %d %d %s", word, !fopen("c/1.out", "r"), !fopen("left", "r"), argv[1]);
    fputs("changed", fopen("data.txt", "w"));
    fopen("left", "w");`,
  );
  await inScratchFolder(
    { "a.c": source, "data.txt": "given", "c/1.out": "given 1 1 x", "c/2.out": "given 1 1 x" },
    async (cwd) => {
      const [given, bare] = await Promise.all(
        ["--dir .", ""].map((flag) => cruzeiro(`test a.c --cases c --interpret ${flag} -- x`, { cwd })),
      );
      assert.equal([given.status, bare.status, readdirSync(cwd).sort()], [0, 4, ["a.c", "c", "data.txt"]]);
      assert.match(bare.stdout, "it tried to read `data.txt`");
      assert.match(bare.stderr, "--dir");
    },
  );
});

test("the clock and chance are the same in every run, and on both engines", async () => {
  const source = cProgram(
    'sleep(1000); srand(time(NULL)); printf("%ld %ld %d", (long) time(NULL), (long) clock(), rand());',
    "#include <time.h>\n#include <unistd.h>",
  );
  await inScratchFolder({ "a.c": source, "c/1.out": "?", "c/2.out": "?" }, async (cwd) => {
    const endings = await Promise.all(
      ["-O0", "--interpret"].map((flag) => cruzeiro(`test a.c --cases c --json ${flag}`, { cwd })),
    );
    const lines = endings.flatMap(({ stdout }) =>
      JSON.parse(stdout).cases.map(({ difference }: { difference: { actual: string } }) => difference.actual),
    );
    assert.equal([lines.length, new Set(lines).size], [4, 1]);
    assert.match(lines[0], new RegExp(`^${Date.UTC(2026, 0, 1, 12) / 1000 + 1000} `));
  });
});

test("--exact and --tolerance reach the comparison", async () => {
  await inScratchFolder({ "a.lgm": "print(0.5);", "near/1.out": "0.51\n", "bare/1.out": "0.5" }, async (cwd) => {
    const lines = ["near", "near --tolerance 0,02", "near --tolerance 1%", "bare", "bare --exact"];
    const endings = await Promise.all(lines.map((line) => cruzeiro(`test a.lgm --interpret --cases ${line}`, { cwd })));
    assert.equal(
      endings.map(({ status }) => status),
      [4, 0, 4, 0, 4],
    );
  });
});

for (const [name, files, line, status, says] of [
  ["a compile error", { "a.c": WRONG, "c/1.out": "" }, "--cases c", 1, "a.c:5:10: error"],
  [
    "a folder with no cases",
    { "a.c": HELLO, "c/a.out": "\x7fELF", "c/read.me": "" },
    "--cases c",
    2,
    "there are no cases",
  ],
  ["a folder that is not there", { "a.c": HELLO }, "--cases c", 2, "c: error: cannot read it"],
  ["no folder at all", { "a.c": HELLO }, "", 2, "--cases"],
] as const) {
  test(`${name} is no pass`, async () => {
    const ending = await cruzeiroWith(files, `test a.c ${line}`);
    assert.is(ending.status, status);
    assert.match(ending.stderr, says);
  });
}

test.run();
