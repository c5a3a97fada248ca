/** How the playground holds files, and its zips. These need no browser. */
import { zipSync } from "fflate";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../src/api/compile.ts";
import { bytesOfFile, fileOf, isBinaryFile, parseFile, withText } from "../../src/playground/files.ts";
import { Batch } from "../../src/playground/intake/batch.ts";
import { DEFAULT_SETTINGS, parseProject } from "../../src/playground/project.ts";
import { commandOf } from "../../src/playground/storage/command.ts";
import { packProject } from "../../src/playground/storage/zip.ts";
import { WORDS } from "../../src/playground/words.ts";

const test = suite("playground files");

const latin = (text: string) => Uint8Array.from(Buffer.from(text, "latin1"));
const unpacked = (zip: Uint8Array) =>
  new Batch({ words: WORDS.en, locale: "en" }).read([{ path: "a.zip", file: new Blob([zip.slice()]) }]);

test("a data file gives back its bytes after being stored, whatever they are", () => {
  const texts = ["", "a\r\nb\r\n", "a\r\nb\nc\r", "a\xe7\xe3o \x80\x81", "\xef\xbb\xbfa", "\xff\xfea\0\n\0", "a\x1a"];
  const binaries = ["\0", "a\0b\0c\0", "\x01\0\0\0\xff\xff\r\n"];
  for (const content of [...texts, ...binaries]) {
    const file = parseFile(JSON.parse(JSON.stringify(fileOf("a.dat", latin(content)))));
    assert.equal([bytesOfFile(file), isBinaryFile(file)], [latin(content), binaries.includes(content)], content);
  }
});

test("an edited file keeps its encoding and its line ends, for as long as they can hold its text", () => {
  const file = fileOf("a.c", latin("// é\r\n"));
  assert.equal(bytesOfFile(withText(file, "// ã€\n\n")), latin("// \xe3\x80\r\n\r\n"));
  for (const text of ["é π", "Ã©"]) assert.is(Buffer.from(bytesOfFile(withText(file, text))).toString(), text);
});

test("a project comes back whole from its zip, though its files are named as the zip's own", async () => {
  const files = ["src/b.c", "cruzeiro.json", "cruzeiro.in", "a.c.txt", "1", "ação.c", ".config"].map((name) => ({
    name,
    text: name,
  }));
  const project = { ...DEFAULT_SETTINGS, files, title: "Lista 1", input: "3 4\n", arguments: "x", level: 1 } as const;
  const batch = await unpacked(packProject(project, ["src/b.c"]));
  assert.equal(parseProject({ ...batch.rest, files: batch.files }), project);
});

test("another zip loses its outer folder and its clutter, and no file of it lands outside the project", async () => {
  const names = ["tp/lib\\a.c", "tp/fun\x87\xc6o.h", "tp/aÃ§Ã£o.h", "tp/../x.c", "__MACOSX/tp/._a.c", "tp/.git/HEAD"];
  const entries = Object.fromEntries(names.map((name) => [name, latin("int x;")]));
  const { files, remarks } = await unpacked(zipSync({ ...entries, "tp/huge.txt": new Uint8Array(9e6) }));
  assert.equal(
    files.map(({ name }) => name),
    ["lib/a.c", "função.h", "ação.h"],
  );
  assert.match(remarks.join(" "), /^\.\.\/x\.c was left out.*Left out: tp\/huge\.txt/);
});

test("names and arguments stay text in the command that runs a project", () => {
  const project = {
    ...DEFAULT_SETTINGS,
    files: [{ name: "a.sn", text: "" }],
    input: "",
    state: true,
    arguments: `$(x) "it's"`,
  };
  assert.is(commandOf(project, ["-a.sn", "b;c.sn"]), `cruzeiro run ./-a.sn 'b;c.sn' --state -- '$(x)' 'it'"'"'s'`);
});

test("advice names the command and its options only where there is one", async () => {
  const programs = [
    { "a.c": "#include <lost.h>" },
    { "a.c": "int f(void);\nint main(void) { return f(); }" },
    { "a.c": "int n;" },
    { "a.c": "#include <stdio.h>\nint main(void) { fflush(stdin); }" },
    { "a.ita": '#include "lost.ih"' },
    { "a.ll": "module a is import Nowhere; endmodule" },
    { "a.lgm": '#include "a.h"\nf();', "a.h": "void f();" },
    { "a.lgm": '#include "lost.h"' },
  ];
  for (const files of programs) {
    for (const locale of ["en", "pt"] as const) {
      for (const hasCommandLine of [true, false]) {
        const [{ rendered }] = (await check({ files, locale, hasCommandLine })).diagnostics;
        assert.is(/`-|the command|comando/.test(rendered), hasCommandLine, rendered);
      }
    }
  }
});

test.run();
