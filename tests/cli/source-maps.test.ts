/** With `-g -O0`, a debugger can stop at each statement, in every language. */
import { decode } from "@jridgewell/sourcemap-codec";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileLinked, linkProgram } from "../support/programs.ts";

const test = suite("source maps");

/** The lines that use `total` are the ones to stop at, but for those that only declare it. */
const PROGRAMS = {
  "a.ita": "int main() {\n  int total = 1;\n  while (total < 9)\n    total = total * 2;\n  return total;\n}\n",
  "a.bol": "begin\n  vars total\n  total = 1\n  total = total + total\n  io.print(total)\nend\n",
  "a.sn": "Sample {\n  class Main { }\n  int total = 1;\n  total = total * 2;\n  print(total)\n}\n",
  "a.lgm": "int total = 1;\nwhile (total < 9) {\n  total = total * 2;\n}\nprint(total);\n",
  "a.ll":
    "module Main is\nfrom IO import all;\nbegin\n  var total;\n  total := 1;\n  total := total * 2;\n  WriteLn(total)\nendmodule\n",
};

for (const [name, text] of Object.entries(PROGRAMS)) {
  test(name, async () => {
    const options = { debug: true, level: 0 } as const;
    const { program } = await linkProgram({ files: { [name]: text }, options });
    const { sources, mappings } = JSON.parse((await compileLinked(program, options)).sourceMap ?? "");
    assert.equal(sources, [name]);
    const mapped = new Set(decode(mappings)[0].map(([, , line]) => line));
    const missed = text.split("\n").filter((line, index) => /^(?! *vars? ).*total/.test(line) && !mapped.has(index));
    assert.equal(missed, []);
  });
}

test("columns are UTF-16 units", async () => {
  const text = "int f(void) { return 0; }\nint main(void) { /* 😀😀é */ f(); /* 😀 */ f(); }\n";
  const options = { debug: true, level: 0, sources: { "a.c": text } } as const;
  const { program } = await linkProgram({ files: options.sources, options });
  const { mappings } = JSON.parse((await compileLinked(program, options)).sourceMap ?? "");
  const columns = new Set(decode(mappings)[0].flatMap(([, , line, column]) => (line === 1 ? column : [])));
  const calls = [...text.split("\n")[1].matchAll(/f\(\)/g)].map(({ index }) => index);
  assert.equal(
    [calls, calls.filter((column) => columns.has(column))],
    [
      [29, 43],
      [29, 43],
    ],
  );
});

test.run();
