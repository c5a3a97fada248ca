import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { run } from "../../src/host/index.ts";
import { METADATA_SECTION, readMetadata } from "../../src/ir/metadata.ts";
import { encodeMetadata } from "../../src/wasm/call-table.ts";
import { concatenate, customSection, withoutSection } from "../../src/wasm/sections.ts";

const site = (line, routine?, caller?, file = "pilha é.ita") => ({ file, line, column: line % 300, routine, caller });
const chainOf = ({ caller, ...own }) => [own, ...(caller ? chainOf(caller) : [])];
const FIXTURE = readFileSync("tests/fixtures/metadata-2/main.c.wasm");
const HEADLINE = "main.c:3:50: runtime error: division by zero [DIVISION_BY_ZERO]";

test("every chain of calls is read as it was written", () => {
  const outer = site(70_000, "main");
  const sites = [
    site(5, "f"),
    site(5, "f"),
    site(2, "f"),
    site(3, "f", outer),
    site(4, "f", outer),
    site(4, "f", site(70_001, "main")),
    site(9, "f", site(4, "f", outer)),
    outer,
    site(1, undefined, undefined, "other.ita"),
  ];
  const calls = sites.map((place, index) => ({ offset: 10 + index ** 9, site: place }));
  const { file, locale, readCalls } = readMetadata(encodeMetadata("main.ita", "pt", calls));
  assert.equal([file, locale], ["main.ita", "pt"]);
  assert.equal(
    [...readCalls()],
    calls.map(({ offset, site }) => [offset, chainOf(site)]),
  );
});

test("a call near the one before takes three bytes", () => {
  const sizeOf = (count) => {
    const calls = Array.from({ length: count }, (_, index) => ({ offset: 20 * index, site: site(index + 1, "f") }));
    return encodeMetadata("main.ita", "en", calls).length;
  };
  assert.is(sizeOf(51) - sizeOf(50), 3);
});

test("a stored module of version 2 reports all its calls", async () => {
  const { stderr } = await run(FIXTURE, { worker: false });
  assert.equal(stderr.split("\n"), [
    HEADLINE,
    "  called from main.c:5:41, in divisão",
    "  called from main.c:8:20, in count_down",
    "  called from main.c:9:54, in count_down",
    "  called from main.c:12:44, in main",
    "",
  ]);
});

test("a module whose section is cut short, or of a later version, still runs and reports", async () => {
  const [whole] = WebAssembly.Module.customSections(new WebAssembly.Module(FIXTURE), METADATA_SECTION);
  const cut = Array.from({ length: whole.byteLength }, (_, length) => new Uint8Array(whole, 0, length));
  for (const section of [...cut, Uint8Array.of(3, 0, 0)]) {
    const wasm = concatenate([withoutSection(FIXTURE, METADATA_SECTION), customSection(METADATA_SECTION, section)]);
    assert.is((await run(wasm, { worker: false })).stderr.split("\n")[0], HEADLINE);
  }
});

test("the types of imports that 0.2.0 stored in a module are read", async () => {
  const given: unknown[] = [];
  const describe = (...values: unknown[]) => given.push(...values) && "visto";
  const { stdout } = await run(readFileSync("tests/fixtures/0.2.0/imports/importing.ita.wasm"), {
    imports: { describe },
  });
  assert.equal([stdout, given], ["visto\n", ["olá", new Set([1, 300]), true, 2 ** 32 - 1]]);
});

test.run();
