/** A program pays only for the parts of the library that it uses. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileLinked, linkProgram } from "../support/programs.ts";

const test = suite("linking the C library");

async function link(statements: string) {
  const files = { "main.c": `#include <stdio.h>\nint main(void) { ${statements} return 0; }` };
  return (await linkProgram({ files })).program;
}

test("a literal format links only its own conversions", async () => {
  const { functions } = await link('printf("%5d %.2f\\n", 1, 2.0);');
  const candidates = [
    "__print_signed",
    "__print_fixed",
    "__print_general",
    "__print_string",
    "__parse_conversion",
    "__file_write",
  ];
  assert.equal(
    candidates.filter((name) => functions.has(name)),
    ["__print_signed", "__print_fixed"],
  );
});

test("a computed format links them all", async () => {
  const { functions } = await link('char format[] = "%d"; printf(format, 1);');
  assert.ok(functions.has("__print_hexadecimal"));
});

test("printing a number takes at most 2 KB in all", async () => {
  const { wasm } = await compileLinked(await link('printf("Hello, world: %d\\n", 42);'));
  assert.ok(wasm.length <= 2048, `${wasm.length} bytes`);
});

test.run();
