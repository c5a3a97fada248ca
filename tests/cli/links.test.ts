/** Source files that links give more than one name. */
import { linkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { cruzeiro, POSIX } from "./command.ts";

const all = suite("links");
const test = needing(all, POSIX, "links");

/** In every program, the folder `link` leads to `real/inner`. */
function run(main: string, files: Record<string, string>, prepare = (_: string) => {}) {
  return inScratchFolder({ "real/inner/.keep": "", ...files }, async (cwd) => {
    symlinkSync("real/inner", join(cwd, "link"));
    prepare(cwd);
    const { status, stdout, stderr } = await cruzeiro(`run --interpret ${main}`, { cwd });
    return `${status} ${stdout}${stderr}`;
  });
}

const RETURNS_V = '#include "../v.h"\nint main(void) { return V; }';

test("`..` goes up from where a linked folder leads", async () => {
  const files = { "real/inner/a.c": RETURNS_V, "real/v.h": "#define V 1", "v.h": "#define V 2" };
  assert.is(await run("link/a.c", files), "1 ");
  assert.match(await run("link/a.c", { ...files, "real/v.h": "#error here" }), /^1 real\/v\.h:1:/);
  const lingmas = { "real/inner/a.lgm": '#include "../v.lgm"\n', "real/v.lgm": "print(1);", "v.lgm": "print(2);" };
  assert.is(await run("link/a.lgm", lingmas), "0 1\n");
});

test("`..` goes back along the path if nothing is up there", async () => {
  assert.is(await run("link/a.c", { "real/inner/a.c": RETURNS_V, "v.h": "#define V 2" }), "2 ");
});

test("a `#pragma once` header is read once, by whichever names", async () => {
  const includes = ["real/inner/v.h", "link/v.h", "soft.h", "hard.h"].map((path) => `#include "${path}"\n`).join("");
  const files = { "a.c": `${includes}int main(void) { return v; }`, "real/inner/v.h": "#pragma once\nint v = 5;" };
  const addNames = (cwd: string) => {
    symlinkSync("link/v.h", join(cwd, "soft.h"));
    linkSync(join(cwd, "real/inner/v.h"), join(cwd, "hard.h"));
  };
  assert.is(await run("a.c", files, addNames), "5 ");
});

test("so is a file of Lingmas, and a unit of Ita", async () => {
  const lingmas = { "a.lgm": '#include "link/v.lgm"\n#include "real/inner/v.lgm"\n', "real/inner/v.lgm": "print(1);" };
  assert.is(await run("a.lgm", lingmas), "0 1\n");
  const ita = {
    "a.ita": '#include "link/v.ih"\n#include "real/inner/v.ih"\nint main(void) { return six(); }',
    "real/inner/v.ita": "public:\nint six(void) { return 6; }",
  };
  assert.is(await run("a.ita", ita), "6 ");
});

test("a header with two names includes the neighbours of each", async () => {
  const files = {
    "a.c": 'int main(void) { return 0\n#include "v.h"\n#include "real/v.h"\n; }',
    "v.h": '#include "term.h"',
    "term.h": "+ 1",
    "real/term.h": "+ 10",
  };
  assert.is(await run("a.c", files, (cwd) => symlinkSync("../v.h", join(cwd, "real/v.h"))), "11 ");
});

all.run();
