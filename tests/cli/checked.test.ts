/** `--checked` on the command line, and the advice to use it. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { painter } from "../../src/diagnostics/style.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { cruzeiro, cruzeiroWith, Session } from "./command.ts";
import { cProgram, DIVIDES_BY_ZERO, HELLO, OVERRUNS } from "./samples.ts";

const test = suite("checked runs");

const ADVICE = /\n {2}help: .*`--checked`.*\n$/;
const USES_NULL = cProgram("int *none = NULL; return *none;");

/** The module itself reports the first two, and the host the others. */
const SYMPTOMS = {
  NULL_POINTER: USES_NULL,
  BAD_ADDRESS: cProgram("char *block = malloc(8); free(block); free(block);"),
  BAD_CALL: cProgram("return ((int (*)(void))(4000 + argc))();"),
  STACK_OVERFLOW: cProgram("return depth(argc);", "int depth(int n) { return n ? depth(n + 1) % 7 + 1 : 0; }"),
};

for (const run of ["run -O1", "run --interpret"]) {
  test(`${run}: what a memory mistake may have caused is followed by advice`, async () => {
    for (const [code, source] of Object.entries(SYMPTOMS)) {
      const { status, stderr } = await cruzeiroWith({ "a.c": source }, `${run} -w a.c`);
      assert.is(status, 70);
      assert.match(stderr, new RegExp(`^a\\.c[:\\d]*: runtime error: .* \\[${code}\\]\\n`));
      assert.match(stderr, ADVICE);
    }
  });
}

test("the advice is in the run's language, and goes by the program's, whatever its file is called", async () => {
  const { stderr } = await cruzeiroWith({ "a.txt": USES_NULL }, "run --interpret --locale pt --lang ita a.txt");
  assert.match(stderr, /\n {2}dica: .*execute com `--checked`.*\n$/);
});

test("there is none in a checked run, for another error or language, or for a program's own status", async () => {
  const files = {
    "null.c": USES_NULL,
    "zero.c": DIVIDES_BY_ZERO,
    "deep.lgm": "int depth(int n) { return depth(n + 1) % 7 + 1; }\nprint(depth(0));\n",
    "own.c": cProgram('fputs("a.c: runtime error: mine [BAD_ADDRESS]\\n", stderr); return 70;'),
  };
  for (const [words, code] of [
    ["--checked null.c", "NULL_POINTER"],
    ["zero.c", "DIVISION_BY_ZERO"],
    ["deep.lgm", "STACK_OVERFLOW"],
    ["own.c", "BAD_ADDRESS"],
  ]) {
    const { status, stderr } = await cruzeiroWith(files, `run -O0 ${words}`);
    assert.equal([status, stderr.includes(`[${code}]`), stderr.includes("--checked")], [70, true, false], stderr);
  }
});

const REPORTS = String.raw`fputs("a.c:1:2: warning: wraps [OVERFLOW]\na.c:3:4: nota: aqui\nplain: note: mine\n", stderr);`;

test("a module's warnings and notes get the compiler's colours, and other lines do not", async () => {
  const { stderr } = await cruzeiroWith({ "a.c": cProgram(REPORTS) }, "run --interpret a.c", {
    env: { FORCE_COLOR: "1" },
  });
  const paint = painter(true);
  assert.equal(stderr.split("\n"), [
    `${paint("strong", "a.c:1:2:")} ${paint("warning", "warning:")} ${paint("strong", "wraps [OVERFLOW]")}`,
    `${paint("strong", "a.c:3:4:")} ${paint("note", "nota:")} ${paint("strong", "aqui")}`,
    "plain: note: mine",
    "",
  ]);
});

test("bench says which of its runs were checked", async () => {
  const files = { "a.c": HELLO, "a.lgm": "print(1);\n" };
  const isChecked = async (words: string) =>
    JSON.parse((await cruzeiroWith(files, `bench --json --runs 1 -O0 ${words}`)).stdout).checked;
  assert.equal(
    [await isChecked("a.c"), await isChecked("--checked a.c"), await isChecked("--checked a.lgm")],
    [false, true, false],
  );
});

test("a built module, a generated script and bench keep the checks", () =>
  inScratchFolder({ "a.c": OVERRUNS }, async (cwd) => {
    assert.is((await cruzeiro("build -O1 --checked --emit wasm,js a.c", { cwd })).stderr, "");
    const endings = [
      await cruzeiro("run wasm-out/a.wasm", { cwd }),
      await new Session([process.execPath, "wasm-out/a.mjs"], { cwd }).finish(),
      await cruzeiro("bench -O1 --checked a.c", { cwd }),
    ];
    for (const { status, stderr } of endings) {
      assert.is(status, 70);
      assert.match(stderr, /^a\.c:5:\d+: runtime error: .* \[OUT_OF_BOUNDS\]\n/);
    }
  }));

test.run();
