import { existsSync, linkSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { zipSync } from "fflate";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import type { Marked } from "../../src/testing/grading/marks.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { cruzeiro, cruzeiroWith, POSIX, start } from "./command.ts";
import { cProgram, OVERRUNS } from "./samples.ts";

const test = suite("grade");

const CASES = { "cases/1.out": "42\n", "cases/2.in": "", "cases/2.out": "42" };
const RIGHT = cProgram('puts("42");');
const LL = (body: string, head = "") => `${head} module Main is from IO import all; ${body} endmodule`;

async function grade(cwd: string, flags = "--interpret"): Promise<Record<string, Marked>> {
  const { status, stdout, stderr } = await cruzeiro(`grade class --cases cases --json ${flags}`, { cwd });
  assert.is(status, 0, stderr);
  return Object.fromEntries(JSON.parse(stdout).submissions.map((each: Marked) => [each.name, each]));
}

function verdicts(marks: Record<string, Marked>): Record<string, string> {
  return Object.fromEntries(
    Object.values(marks).map(({ name, cases }) => [name, [...new Set(cases.map(({ verdict }) => verdict))].join()]),
  );
}

test("files and folders, in every language, as Moodle names them", async () => {
  const files = {
    "class/Conceição A_11_assignsubmission_file_/trabalho/lista.c": "int six(void) { return 6; }",
    "class/Conceição A_11_assignsubmission_file_/trabalho/p.c": cProgram('printf("%d", 7 * six());', "int six(void);"),
    "class/Número B_12_assignsubmission_file_main.ita": '#include "n.h"\nint main(void) { printf("%d", N); return 0; }',
    "class/Número B_12_assignsubmission_file_n.h": "#define N 42",
    "class/c d.bol": readFileSync("examples/bol/hello.bol", "utf8"),
    "class/e.sn": "Main { class A { } print(42) }",
    "class/f.LGM": "print(42);",
    "class/g.ll": LL("begin WriteLn(42)"),
    "class/h.c.txt": Buffer.from(`\ufeff${RIGHT}`, "utf16le"),
    "class/i/first.c": RIGHT,
    "class/i/second.c": RIGHT,
    "class/j.pdf": "%PDF-",
    "class/k.zip": zipSync({ "work/a.c": Buffer.from(RIGHT), "__MACOSX/work/._a.c": Buffer.from("") }),
    "class/l.zip": "no zip",
    "class/.DS_Store": "",
    "class/__MACOSX/._e.sn": "",
    "class/marks.csv": "from an earlier run",
  };
  const marks = await inScratchFolder({ ...CASES, ...files }, (cwd) => grade(cwd, "-O1 --csv class/marks.csv"));
  assert.equal(
    Object.values(marks).map(({ name, student, passed, total }) => `${name}|${student}|${passed}/${total}`),
    [
      "c d.bol|c d|2/2",
      "Conceição A_11_assignsubmission_file_|Conceição A|2/2",
      "e.sn|e|2/2",
      "f.LGM|f|2/2",
      "g.ll|g|2/2",
      "h.c.txt|h.c|2/2",
      "i|i|2/2",
      "j.pdf|j|0/2",
      "k.zip|k|2/2",
      "l.zip|l|0/2",
      "Número B_12|Número B|2/2",
    ],
  );
  assert.equal(marks.i.remarks, ["first.c was marked, and not second.c"]);
  assert.match(marks["j.pdf"].error ?? "", "there is no program in j.pdf");
});

test("no submission reaches the expected output or another's work, or runs JavaScript", async () => {
  const copies = (path: string) =>
    cProgram(`FILE *file = fopen("${path}", "r"); int c; while (file && (c = fgetc(file)) != EOF) putchar(c);`);
  const includes = (path: string) => cProgram(`printf("%d",\n#include "${path}"\n);`);
  await inScratchFolder(
    {
      ...CASES,
      "class/honest.c": RIGHT,
      "class/Lib.ll": "module Lib is export n; const n is 42; endmodule",
      "class/pack.lgm": "package pack { int n(); } package body pack { int n() { return 42; } }",
    },
    async (cwd) => {
      const cheats = {
        "open-up.c": copies("../cases/1.out"),
        "open-here.c": copies("cases/1.out"),
        "open-absolute.c": copies(join(cwd, "cases/1.out").replaceAll("\\", "/")),
        "include-up.c": includes("../cases/1.out"),
        "include-given.c": includes("cases/1.out"),
        "include-absolute.c": includes(join(cwd, "cases/1.out").replaceAll("\\", "/")),
        "include-other.c": '#include "honest.c"',
        "include-other-given.c": '#include "class/honest.c"',
        "import.ll": LL("from Lib import n; begin WriteLn(n)"),
        "import.lgm": "import <pack>\nprint(n());",
        "script.ll": LL(
          `procedure P() is 'require("fs").writeFileSync("escaped", ""); console.log(42);' endprocedure; begin P()`,
          "linking",
        ),
      };
      for (const [name, text] of Object.entries(cheats)) writeFileSync(join(cwd, "class", name), text);
      const marks = await grade(cwd, "--interpret --dir . -I .");
      assert.is(marks["honest.c"].passed, 2);
      for (const name of Object.keys(cheats))
        assert.is(verdicts(marks)[name], name.startsWith("open") ? "wrong-output" : "compile-error", name);
      assert.match(marks["script.ll"].error ?? "", "linking");
    },
  );
});

needing(
  test,
  POSIX,
  "links",
)("a link is not followed", async () => {
  const includer = cProgram('printf("%d",\n#include "answer.h"\n);');
  const files = {
    "class/honest/a.c": RIGHT,
    "class/soft/a.c": includer,
    "class/hard/a.c": includer,
    "class/inner/x": "",
  };
  await inScratchFolder({ ...CASES, ...files }, async (cwd) => {
    symlinkSync("../../cases/1.out", join(cwd, "class/soft/answer.h"));
    linkSync(join(cwd, "cases/1.out"), join(cwd, "class/hard/answer.h"));
    symlinkSync("../honest", join(cwd, "class/inner/work"));
    symlinkSync("honest", join(cwd, "class/outer"));
    const marks = await grade(cwd);
    assert.equal(
      Object.values(marks).map(({ name, passed }) => `${name} ${passed}`),
      ["hard 0", "honest 2", "inner 0", "outer 0", "soft 0"],
    );
    assert.match(marks.soft.remarks[0], "answer.h is a link");
  });
});

test("a submission that fails in any way disturbs no other", async () => {
  const files = {
    "class/a-loops.c": cProgram("for (;;) {}"),
    "class/b-floods.lgm": 'while (true) { print("menu"); }',
    "class/c-hoards.ita":
      "class N { public: N next; long pad[9999]; init(N n) { next = n; } } int main(void) { for (N n;; n = new N(n)) {} }",
    "class/d-recurses.c": cProgram(
      "return down(1);",
      "int down(int n) { volatile int pad[9] = {n}; return down(n + 1) + pad[0]; }",
    ),
    "class/e-is-binary.c": "\0\0\0\x01",
    "class/f-includes-itself.c": '#include "f-includes-itself.c"\n#include "f-includes-itself.c"',
    "class/g-is-empty.sn": "",
    "class/h-overruns.c": OVERRUNS,
    "class/right.c": RIGHT,
  };
  const marks = await inScratchFolder({ ...CASES, ...files }, (cwd) =>
    grade(cwd, "-O0 -j 1 --checked --timeout 1.5 --max-memory 16 --max-output 1"),
  );
  assert.equal(Object.values(verdicts(marks)), [
    "time-limit",
    "output-limit",
    "memory-limit",
    "runtime-error",
    "compile-error",
    "compile-error",
    "compile-error",
    "runtime-error",
    "passed",
  ]);
});

test("a compilation that takes too long is ended", async () => {
  const marks = await inScratchFolder({ ...CASES, "class/a.c": RIGHT, "class/b.c": RIGHT }, (cwd) =>
    grade(cwd, "-j 1 --compile-timeout 0.001"),
  );
  assert.equal(verdicts(marks), { "a.c": "compile-error", "b.c": "compile-error" });
  assert.is(marks["b.c"].error, "compiling it took over 0.001 s");
});

needing(
  test,
  existsSync("/proc/thread-self/children"),
  "Linux's list of children",
)("a marker that dies is replaced", async () => {
  const files = { "cases/1.out": "42", "class/a.c": cProgram("for (;;) {}"), "class/b.lgm": "print(42);" };
  await inScratchFolder(files, async (cwd) => {
    const session = start("grade class --cases cases --json --interpret -j 1 --timeout 1000", { cwd });
    const tasks = `/proc/${session.child.pid}/task`;
    const child = () =>
      Number(
        readdirSync(tasks)
          .map((task) => readFileSync(`${tasks}/${task}/children`, "utf8"))
          .join(""),
      );
    while (child() === 0) await setTimeout(200);
    process.kill(child(), "SIGKILL");
    const { submissions } = JSON.parse((await session.finish()).stdout);
    assert.equal(
      submissions.map(({ passed }: Marked) => passed),
      [0, 1],
    );
  });
});

test("names and output stay text in the sheet and in the page", async () => {
  const files = {
    "class/=1+1;é.lgm": 'print("</pre><script>alert(1)</script>");',
    "class/007/a.lgm": "print(42);",
    "class/a&b'.lgm": "print(4",
  };
  await inScratchFolder({ ...CASES, ...files }, async (cwd) => {
    const { status, stdout } = await cruzeiro(
      "grade class --cases cases --interpret --locale pt --csv m.csv --html m.html",
      { cwd },
    );
    assert.is(status, 0);
    assert.match(stdout, /^007 +2\/2 +\.\.$/m);
    const [csv, html] = ["m.csv", "m.html"].map((name) => readFileSync(join(cwd, name), "utf8"));
    assert.equal(csv.split("\r\n").slice(0, 3), [
      "\ufeffEntrega;Estudante;Acertos;Total;Nota;Caso 1;Caso 2;Observações",
      `"'=1+1;é.lgm";"'=1+1;é";0;2;0,0;"saída errada (linha 1, coluna 1)";"saída errada (linha 1, coluna 1)";`,
      "'007;'007;2;2;10,0;passou;passou;",
    ]);
    assert.not.match(html, /<script|a&b/);
    assert.match(html, "<mark>&#60;/pre&#62;&#60;script&#62;alert(1)");
  });
});

test("an earlier report is no submission and no data, and the submissions cannot be given as data", async () => {
  const files = {
    "class/peek.c": cProgram('if (!fopen("m.html", "r")) puts("42");'),
    "class/windows/a.c": cProgram("puts(N);", '#include "Answer.H"'),
    "class/windows/answer.h": '#define N "42"',
  };
  await inScratchFolder({ ...CASES, ...files }, async (cwd) => {
    await grade(cwd, "--interpret --html m.html --csv class/m.csv");
    assert.equal(verdicts(await grade(cwd, "--interpret --windows --dir .")), {
      "peek.c": "passed",
      windows: "passed",
    });
    for (const flag of ["--dir", "-I"])
      assert.is((await cruzeiro(`grade class --cases cases ${flag} class`, { cwd })).status, 2);
  });
});

test("a folder with no submissions is an error", async () => {
  const { status, stderr } = await cruzeiroWith({ ...CASES, "class/.hidden": "" }, "grade class --cases cases");
  assert.equal([status, stderr], [2, "class: error: there are no submissions in this folder\n"]);
});

test.run();
