import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../../src/api/compile.ts";
import { readCases } from "../../support/cases.ts";

for (const folder of ["c", "ita"]) {
  for (const { name, files, options, sections } of readCases(`tests/programs/${folder}/warnings.cases`)) {
    test(`only the listed warnings: ${name}`, async () => {
      const { diagnostics } = await check({ files, ...options });
      const listed = sections.filter(({ kind }) => kind === "warning").map(({ words }) => words.join(" "));
      assert.equal(diagnostics.map(({ line, code }) => `${line} ${code}`).sort(), listed.sort());
    });
  }
}

test("an array of bytes is told that its Windows-1252 letters become UTF-8", async () => {
  const text = 'unsigned char key[] = "ÿ", exact[] = "\\xff";\nchar word[] = "ação";\nint main(void) { return 0; }';
  const codesIn = async (encoding: BufferEncoding) =>
    (await check({ files: { "main.c": Buffer.from(text, encoding) } })).diagnostics.map(({ code }) => code);
  assert.equal([await codesIn("latin1"), await codesIn("utf8")], [["recoded-bytes"], []]);
});

/** Lines of `main`, with the name that must be offered, if any. */
const SUGGESTIONS: readonly (readonly [source: string, offered?: string])[] = [
  ['prinft("a");', "printf"],
  ['Scanf("%d", 0);', "scanf"],
  ["sen(1.0);", "sin"],
  ["return EXIT_SUCESS;", "EXIT_SUCCESS"],
  ["File *in;", "FILE"],
  ['strcap("a");'],
  ['strupx2("a");'],
  ["pop();"],
  ["return tam;"],
  ["return erro;"],
  ["Fila *queue;"],
  ["index = 1;"],
  ["#include <studio.h>", "stdio.h"],
  ["#include <stdlib>", "stdlib.h"],
  ['#include "stdoi.h"\nputs("a");', "stdio.h"],
  ['#include "timer.h"'],
  ["#include <matriz.h>"],
  ["#include <sys/wait.h>"],
];

for (const [source, offered] of SUGGESTIONS) {
  test(`${source} is offered ${offered ?? "nothing"}`, async () => {
    const [{ code, help }] = (await check({ files: { "main.c": `int main(void) {\n${source}\n}\n` } })).diagnostics;
    assert.is.not(code, "missing-include");
    assert.is(/^did you mean `(.*)`/.exec(help ?? "")?.[1], offered);
  });
}

test.run();
