import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { cruzeiro, cruzeiroWith, POSIX } from "./command.ts";

const test = suite("fmt");

const [CROOKED, TIDY] = ["int  a;int b;\n", "int a;\nint b;\n"];

test("it keeps each file's encoding, marks and line ends", () => {
  const stored = (text: string) => {
    const lines = `${text}// ação\n`.replaceAll("\n", "\r\n");
    return {
      "bom.c": Buffer.from(`\ufeff${lines}`),
      "dos.c": Buffer.concat([Buffer.from(`${lines}//`, "latin1"), Buffer.from([0x93, 0x80, 13, 10, 0x1a])]),
      "little.h": Buffer.from(`\ufeff${lines}`, "utf16le"),
      "big.ita": Buffer.from(`\ufeff${lines}`, "utf16le").swap16(),
    };
  };
  return inScratchFolder(stored(CROOKED), async (cwd) => {
    const { status, stdout, stderr } = await cruzeiro(["fmt", ...Object.keys(stored(""))], { cwd });
    assert.equal([status, stdout, stderr], [0, "", ""]);
    for (const [name, bytes] of Object.entries(stored(TIDY))) assert.equal(readFileSync(join(cwd, name)), bytes, name);
    assert.is(readdirSync(cwd).length, 4);
  });
});

test("a file that does not parse is left alone, and the others are formatted", () => {
  const files = { "a.c": "int  a\nint b;\n", "b.c": CROOKED, "c.c": new Uint8Array([0, 1, 2]) };
  return inScratchFolder(files, async (cwd) => {
    const { status, stderr } = await cruzeiro("fmt a.c c.c b.c", { cwd });
    assert.is(status, 1);
    assert.match(stderr, /^a\.c:1:7: error: missing `;`[\s\S]*a\.c: error: it does not parse[\s\S]*c\.c/);
    assert.equal(
      ["a.c", "b.c"].map((name) => readFileSync(join(cwd, name), "utf8")),
      [files["a.c"], TIDY],
    );
    assert.equal([...readFileSync(join(cwd, "c.c"))], [0, 1, 2]);
    assert.is((await cruzeiro("fmt missing.c b.c", { cwd })).status, 2);
  });
});

test("--check changes nothing, and names what would change", () =>
  inScratchFolder({ "a.c": CROOKED, "b.c": TIDY, "c.c": "" }, async (cwd) => {
    const { status, stderr } = await cruzeiro("fmt --check a.c b.c", { cwd });
    assert.equal([status, stderr.split("\n").length, readFileSync(join(cwd, "a.c"), "utf8")], [1, 2, CROOKED]);
    assert.match(stderr, /^a\.c: error: it is not formatted/);
    assert.is((await cruzeiro("fmt --check b.c c.c", { cwd })).status, 0);
  }));

test("`-` is standard input, for `check` too", async () => {
  assert.is((await cruzeiro("fmt --lang c -", { stdin: CROOKED })).stdout, TIDY);
  assert.is((await cruzeiro("fmt --lang c -", { stdin: TIDY })).stdout, TIDY);
  const broken = await cruzeiro("fmt --lang c -", { stdin: "int (;" });
  assert.equal([broken.status, broken.stdout], [1, ""]);
  const stdin = '#include "a.h"\nint main(void) { int class = a; return class + b; }\n';
  const { status, stderr } = await cruzeiroWith({ "a.h": "int a;" }, "check --lang c -", { stdin });
  assert.equal([status, stderr.match(/^\S+ error/gm)], [1, ["stdin.c:2:48: error"]]);
  assert.match((await cruzeiro("check -", { stdin })).stderr, "--lang");
});

needing(
  test,
  POSIX,
  "POSIX links and modes",
)("a link is written through, and a file keeps its mode", () =>
  inScratchFolder({ "a.c": CROOKED }, async (cwd) => {
    chmodSync(join(cwd, "a.c"), 0o640);
    symlinkSync("a.c", join(cwd, "link.c"));
    await cruzeiro("fmt link.c", { cwd });
    assert.ok(lstatSync(join(cwd, "link.c")).isSymbolicLink());
    assert.equal([readFileSync(join(cwd, "a.c"), "utf8"), statSync(join(cwd, "a.c")).mode & 0o777], [TIDY, 0o640]);
  }),
);

test.run();
