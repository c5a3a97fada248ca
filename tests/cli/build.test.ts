import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { decode } from "@jridgewell/sourcemap-codec";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { inScratchFolder } from "../support/scratch.ts";
import { needing } from "../support/skip.ts";
import { cruzeiro, inShell, POSIX, Session, start } from "./command.ts";
import { cProgram, DIVIDES_BY_ZERO, HELLO, WRONG } from "./samples.ts";

const test = suite("build");

const UNDER_NODE_WASI = `
  const wasi = new (require("node:wasi").WASI)({ version: "preview1", args: ["a"], preopens: { ".": "." } });
  const built = new WebAssembly.Module(fs.readFileSync("wasm-out/a.wasm"));
  process.exitCode = wasi.start(new WebAssembly.Instance(built, wasi.getImportObject()));`;

test("a header needs neither `main` nor the functions of other units, and says the `int` that a definition left out", () =>
  inScratchFolder({ "a.ita": "int other(int);\npublic:\nhalf(int n) { return other(n) / 2; }" }, async (cwd) => {
    assert.is((await cruzeiro("build --emit header a.ita", { cwd })).status, 0);
    assert.match(readFileSync(join(cwd, "wasm-out/a.ih"), "utf8"), "\nint half(int n);\n");
  }));

test("a module imports only WASI, and reports its own errors under our host and under Node's", () =>
  inScratchFolder({ "a.c": DIVIDES_BY_ZERO }, async (cwd) => {
    const { status, stdout, stderr } = await cruzeiro("build --locale pt a.c", { cwd });
    assert.equal([status, stdout, stderr, readdirSync(join(cwd, "wasm-out"))], [0, "", "", ["a.wasm"]]);
    const imports = WebAssembly.Module.imports(new WebAssembly.Module(readFileSync(join(cwd, "wasm-out/a.wasm"))));
    assert.equal([...new Set(imports.map(({ module }) => module))], ["wasi_snapshot_preview1"]);

    const ours = await cruzeiro("run wasm-out/a.wasm --max-memory 8", { cwd });
    const nodes = await new Session([process.execPath, "--no-warnings", "--eval", UNDER_NODE_WASI], { cwd }).finish();
    for (const ending of [ours, nodes]) {
      assert.equal([ending.status, ending.stdout], [70, "before"]);
      assert.match(ending.stderr, /^a\.c:3:\d+: runtime error: divisão por zero \[DIVISION_BY_ZERO\]$/m);
    }
    assert.match(ours.stderr, /^wasm-out\/a\.wasm: warning: `--max-memory` has no effect/);
  }));

test("the same source gives the same bytes, in any folder and at any time", async () => {
  const source = readFileSync("examples/supernova/queens.sn");
  const build = (TZ: string) =>
    inScratchFolder({ "a.sn": source }, async (cwd) => {
      await cruzeiro("build -Os a.sn -o out.wasm", { cwd, env: { TZ } });
      return readFileSync(join(cwd, "out.wasm"));
    });
  assert.ok((await build("UTC")).equals(await build("America/Sao_Paulo")));
});

test("--emit writes each kind beside -o, and -g maps the module to its source", () =>
  inScratchFolder({ "my code/a.c": DIVIDES_BY_ZERO }, async (cwd) => {
    const words = ["build", "-g", "-O0", "my code/a.c", "-o", "new/deep/b.wasm", "--emit", "wasm,wat", "--emit", "ir"];
    assert.is((await cruzeiro(words, { cwd })).status, 0);
    const read = (name: string) => readFileSync(join(cwd, "new/deep", name));
    assert.equal(readdirSync(join(cwd, "new/deep")).sort(), ["b.ir", "b.wasm", "b.wasm.map", "b.wat"]);
    assert.match(read("b.wat").toString(), /^\(module[\s\S]*\(func \$\S*share/);
    assert.match(read("b.ir").toString(), "share");

    const section = (name: string) =>
      Buffer.from(WebAssembly.Module.customSections(new WebAssembly.Module(read("b.wasm")), name)[0]).toString();
    assert.match(section("name"), "share");
    assert.match(section("sourceMappingURL"), "b.wasm.map");
    const { sources, sourcesContent, mappings } = JSON.parse(read("b.wasm.map").toString());
    assert.equal([sources, sourcesContent], [["../../my%20code/a.c"], [DIVIDES_BY_ZERO]]);
    const lines = new Set(decode(mappings)[0].flatMap(([, , line]) => (line === undefined ? [] : line + 1)));
    assert.ok(lines.has(3) && lines.has(5));
  }));

test("a wrong program leaves no file, and an earlier one untouched", () =>
  inScratchFolder({ "a.c": WRONG, "wasm-out/a.wasm": "earlier" }, async (cwd) => {
    assert.is((await cruzeiro("build --emit wasm,wat a.c", { cwd })).status, 1);
    assert.equal(readdirSync(join(cwd, "wasm-out")), ["a.wasm"]);
    assert.is(readFileSync(join(cwd, "wasm-out/a.wasm"), "utf8"), "earlier");
  }));

test("-o never replaces a source file", () =>
  inScratchFolder({ "a.c": '#include "a.h"', "a.h": HELLO, "other.c": HELLO }, async (cwd) => {
    for (const name of ["a.h", "other.c"]) {
      const { status, stderr } = await cruzeiro(["build", "-o", resolve(cwd, name), "a.c"], { cwd });
      assert.equal([status, readFileSync(join(cwd, name), "utf8")], [2, HELLO]);
      assert.match(stderr, "the place of a source file");
    }
  }));

needing(
  test,
  POSIX,
  "a POSIX shell",
)("when the last file does not fit on the disk, none is changed or left half written", () =>
  inScratchFolder({ "a.c": HELLO, "wasm-out/a.wasm": "earlier" }, async (cwd) => {
    const { status, stderr } = await inShell("ulimit -f 12; cruzeiro build -O0 --emit wasm,wat a.c", { cwd }).finish();
    assert.equal([status, stderr], [2, "wasm-out/a.wat: error: cannot write it: the file would be too large\n"]);
    assert.equal(readdirSync(join(cwd, "wasm-out")), ["a.wasm"]);
    assert.is(readFileSync(join(cwd, "wasm-out/a.wasm"), "utf8"), "earlier");
  }),
);

test("--watch follows a header that is missing, created, broken and replaced", () =>
  inScratchFolder({ "a.c": cProgram("return STATUS;", '#include "status.h"') }, async (cwd) => {
    const watcher = start("build --watch a.c -o built/program", { cwd });
    let builds = 0;
    const built = () => watcher.until("stderr", "watching", ++builds);
    const save = (text: string) => {
      writeFileSync(join(cwd, "draft"), text);
      renameSync(join(cwd, "draft"), join(cwd, "status.h"));
      return built();
    };
    try {
      await built();
      assert.not(existsSync(join(cwd, "built")));
      await save("#define STATUS 4");
      const first = readFileSync(join(cwd, "built/program"));
      await save("#define STATUS )");
      assert.ok(first.equals(readFileSync(join(cwd, "built/program"))));
      await save("#define STATUS 5");
      assert.is((await cruzeiro("run built/program", { cwd })).status, 5);
    } finally {
      watcher.child.kill();
      await watcher.ended;
    }
  }));

test("--data puts files and folders in a page under the names that the program uses, and refuses what cannot go", () => {
  const files = {
    "work/a.c": HELLO,
    "work/in/x.txt": "x",
    "work/in/.hidden": "",
    "x.txt": "outside",
    "work/x.txt": "",
  };
  return inScratchFolder({ ...files, "work/big": new Uint8Array(17 * 2 ** 20) }, async (folder) => {
    const cwd = join(folder, "work");
    assert.is((await cruzeiro("build -O0 a.c --emit html --data in/ --data ../x.txt", { cwd })).stderr, "");
    const [, json = ""] = /json">(.*)<\/script>/.exec(readFileSync(join(cwd, "wasm-out/a.html"), "utf8")) ?? [];
    assert.equal(JSON.parse(json).files, { "in/x.txt": btoa("x"), "x.txt": btoa("outside") });
    for (const [words, complaint] of [
      ["--data in", /^cruzeiro: error: .*add `--emit html`/],
      ["--emit html --data absent.txt", /^absent\.txt: error: /],
      ["--emit html --data big", /^big: error: .*16 MB/],
      ["--emit html --data x.txt --data ../x.txt", /^\.\.\/x\.txt: error: .*same name/],
    ] as const) {
      const { status, stderr } = await cruzeiro(`build a.c ${words}`, { cwd });
      assert.is(status, 2);
      assert.match(stderr, complaint);
    }
  });
});

test.run();
