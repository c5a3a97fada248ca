import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { check, compile, interpret, run, type Source } from "../../src/index.ts";

const HELLOS = ["ita/hello.ita", "bol/hello.bol", "supernova/hello.sn", "lingmas/hello.lgm", "ll/hello.ll"];

test("calls made at once, with different options, give what each gives alone", async () => {
  const sources = HELLOS.map((path, index) => ({
    files: { [path]: readFileSync(`examples/${path}`) },
    level: ([0, "s", 3] as const)[index % 3],
    debug: index % 2 === 0,
  }));
  const together = await Promise.all(sources.map(compile));
  for (const [index, source] of sources.entries())
    assert.is(Buffer.compare((await compile(source)).wasm as Uint8Array, together[index].wasm as Uint8Array), 0);
  const results = await Promise.all([
    ...together.map(({ wasm }) => run(wasm)),
    ...sources.map((source) => interpret(source, { worker: false })),
  ]);
  const expected = HELLOS.map((path) => readFileSync(`examples/${path.replace(/\.\w+$/, ".out")}`, "utf8"));
  assert.equal(
    results.map(({ stdout }) => stdout),
    [...expected, ...expected],
  );
});

test("errors in a program are diagnostics, in the locale asked for", async () => {
  const source = {
    files: { "src/main.ita": '#include "n.h"\nint main(void) { return N + x; }', "lib/n.h": "#define N 1" },
  };
  const options = { ...source, includeDirectories: ["lib"] };
  const [english, portuguese] = [await compile(options), await check({ ...options, locale: "pt" })];
  const [{ file, line, severity, message }] = english.diagnostics;
  assert.equal(
    [english.wasm, english.diagnostics.length, file, line, severity],
    [undefined, 1, "src/main.ita", 2, "error"],
  );
  assert.is.not(portuguese.diagnostics[0].message, message);
  assert.is((await interpret(options)).exitCode, 1);
});

test("a mistake in the call is a TypeError that names it", async () => {
  const files = { "main.c": "int main(void) { return 0; }" };
  const calls: [source: unknown, words: string][] = [
    [undefined, "`files`"],
    [{ files: {} }, "`files`"],
    [{ files: { "main.c": 5 } }, "main.c"],
    [{ files, entry: "other.c" }, "other.c"],
    [{ files: { "main.txt": "" } }, "`language`"],
    [{ files, level: 4 }, "`level`"],
    [{ files, includeDirectories: "lib" }, "`includeDirectories`"],
    [{ files, defines: { N: 1 } }, "`defines`"],
    [{ files, maxMemory: Number.POSITIVE_INFINITY }, "`maxMemory`"],
    [{ files, standard: "c++" }, "`standard`"],
    [{ files, warnings: true }, "`warnings`"],
    [{ files, warningsByCode: { "unused-variable": "off" } }, "`warningsByCode`"],
    [{ files, emit: ["exe"] }, "`emit`"],
  ];
  for (const [source, words] of calls) {
    const error = await compile(source as Parameters<typeof compile>[0]).catch((thrown) => thrown);
    assert.instance(error, TypeError);
    assert.match(error.message, words);
  }
});

/** Each has one warning. */
const DOUBTFUL = {
  "main.c": "int main(void) { int idle; return 0; }",
  "main.bol": "class Box\nmethod run()\nbegin\nself.absent()\nend-method\nend-class\nbegin\nend\n",
  "main.sn": "Test { class Main { } int idle = 1; print(2) }",
  "main.lgm": "int main() { return 0; }",
  "main.ll": "module Main is from IO import all; begin if false then WriteLn(1 != 2) endif endmodule",
};

for (const [path, text] of Object.entries(DOUBTFUL)) {
  test(`the warning of ${path} can be silenced, or made an error`, async () => {
    const outcome = async (options: Partial<Source>) => {
      const { wasm, diagnostics } = await compile({ files: { [path]: text }, level: 0, ...options });
      return [wasm !== undefined, ...diagnostics.map(({ severity }) => severity)];
    };
    const [{ code }] = (await check({ files: { [path]: text } })).diagnostics;
    assert.equal(await outcome({ warnings: "ignore" }), [true]);
    assert.equal(await outcome({ warnings: "error" }), [false, "error"]);
    assert.equal(await outcome({ warnings: "error", warningsByCode: { [code]: "show" } }), [true, "warning"]);
  });
}

test.run();
