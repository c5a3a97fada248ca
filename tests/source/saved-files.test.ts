/** In every language, a file means the same however an editor saved it. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { checkSources } from "../../src/compiler/check.ts";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { translate } from "../../src/compiler/translate.ts";
import { renderDiagnostics } from "../../src/diagnostics/render.ts";
import { execute } from "../../src/host/execute.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";
import type { Language } from "../../src/languages/language.ts";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { MemoryIo } from "../support/memory-io.ts";

const test = suite("saved files");

/** Each prints `output`, and then divides by zero on its last line but one. No string has a space in it. */
const PROGRAMS: Record<string, { text: string; output: string }> = {
  ita: {
    text: '#include <stdio.h>\n#define ZERO \\\n  0\nint main() { // começa\n  int n = ZERO;\n  puts("ação");\n  return 7 - 1 / n;\n}\n',
    output: "ação\n",
  },
  bol: { text: "begin\n  vars a, b\n  a = 7\n  b = a - a\n  io.print(a)\n  a = a / b\nend\n", output: "7\n" },
  supernova: {
    text: 'Sample {\n  class Main { }\n  int n = 7 - 7;\n  print("ação");\n  print(1 / n)\n}\n',
    output: "ação\n",
  },
  lingmas: { text: 'int n = 7 - 7; // começa\nprint("ação");\nif (true) {\n  print(1 / n);\n}\n', output: "ação\n" },
  ll: {
    text: 'module Main is\nfrom IO import all;\nbegin\n  WriteLn("ação");\n  WriteLn(1 div (7 - 7))\nendmodule\n',
    output: "ação\n",
  },
};

const WAYS: Record<string, (text: string) => Uint8Array | string> = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16, as Notepad saves it": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"),
  "UTF-16, high byte first": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replaceAll(" ", "\t"),
  "no-break spaces": (text) => text.replaceAll(" ", "\u00a0"),
  "no-break spaces in Windows-1252": (text) => Buffer.from(text.replaceAll(" ", "\u00a0"), "latin1"),
  "no last newline": (text) => text.trimEnd(),
};

async function outcome(language: Language, content: Uint8Array | string): Promise<[string, string]> {
  const path = `lista nº 1/Main${language.extensions[0].toUpperCase()}`;
  const read = (name: string) => (name === path ? content : undefined);
  const { checked, diagnostics } = await checkSources({ language, paths: [path], read }, DEFAULT_OPTIONS);
  if (checked === undefined) return ["", renderDiagnostics(diagnostics, DEFAULT_OPTIONS)];
  const io = new MemoryIo();
  execute(interpretedExecutable(translate(checked, path).program, DEFAULT_OPTIONS), io);
  return [io.stdout.text(), io.stderr.text()];
}

for (const language of LANGUAGES) {
  const { text, output } = PROGRAMS[language.name];

  test(`${language.name}: the output and the place of an error are those of a clean file`, async () => {
    const clean = await outcome(language, text);
    assert.is(clean[0], output, clean[1]);
    assert.match(clean[1], new RegExp(`^lista nº 1/Main\\.\\w+:${text.split("\n").length - 2}:\\d+: runtime error: `));
    for (const [way, save] of Object.entries(WAYS)) assert.equal(await outcome(language, save(text)), clean, way);
  });

  test(`${language.name}: a pasted dash or quote is named with its replacement, or accepted`, async () => {
    const pasted = [
      [text.replace(" - ", " – "), /`–`[\s\S]*type `-`/],
      [text.replace('"ação"', "“ação”"), /`“`[\s\S]*type `"`/],
    ] as const;
    for (const [changed, advice] of pasted.filter(([changed]) => changed !== text)) {
      const [stdout, stderr] = await outcome(language, changed);
      if (language.name === "supernova") assert.is(stdout, output, stderr);
      else assert.match(stderr, advice);
    }
  });
}

test.run();
