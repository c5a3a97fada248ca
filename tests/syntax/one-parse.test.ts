/** An ambiguous grammar would make parsing slow and its result a matter of luck. The driver throws on a second parse. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { SourceFile } from "../../src/source/file.ts";
import { TokenParser } from "../../src/syntax/driver.ts";
import { Grammar } from "../../src/syntax/grammar.ts";
import { corpusOf } from "../generated/corpus.ts";
import { checkProgram } from "../support/programs.ts";

test("a second parse is noticed, even deep inside an item", () => {
  const grammar = new Grammar({
    ParserRules: [
      { name: "item", symbols: ["sum", { literal: ";" }] },
      { name: "sum", symbols: ["sum", { literal: "+" }, "sum"] },
      { name: "sum", symbols: [{ literal: "1" }] },
    ],
  });
  const parse = (text: string) => {
    const file = new SourceFile("sum", text);
    const tokens = [...text].map((type, start) => ({ type, text: type, span: { file, start, end: start + 1 } }));
    return new TokenParser({ grammar, descriptions: {} }, file, tokens, new Diagnostics()).item("item");
  };
  assert.ok(parse("1+1;"));
  assert.throws(() => parse("1+1+1;"), /has 2 parses/);
});

for (const { name } of LANGUAGES) {
  test(`every valid program of the tests and examples has exactly one parse: ${name}`, async () => {
    const samples = corpusOf(name).filter(({ isValid }) => isValid);
    assert.ok(samples.length > 20);
    for (const sample of samples) {
      const { diagnostics } = await checkProgram(sample);
      assert.not(
        diagnostics.some(({ message }) => message.code === "unexpected-token"),
        sample.name,
      );
    }
  });
}

test.run();
