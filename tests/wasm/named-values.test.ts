/** The code that words a fault's named values is in a module only as far as it is used. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { compileLinked, linkProgram } from "../support/programs.ts";

const test = suite("named values in a module");

async function printersFor(statement: string) {
  const text = `#include <assert.h>\n#include <stdio.h>\nint main(void) { int n = getchar(); double x = n; ${statement} return x; }`;
  const { program } = await linkProgram({ files: { "main.c": text } });
  const { wat = "" } = await compileLinked(program, { debug: true, text: true });
  return ["named_values", "real", "string", "set"].filter((name) => wat.includes(`(func $print_${name} `));
}

test("a program pays for the formats that it shows", async () => {
  assert.equal(await printersFor(""), []);
  assert.equal(await printersFor("assert(n > 0);"), ["named_values"]);
  assert.equal(await printersFor("assert(x > 0.5);"), ["named_values", "real"]);
});

test.run();
