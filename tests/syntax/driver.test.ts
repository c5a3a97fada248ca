import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/source/file.ts";
import { TokenParser } from "../../src/syntax/driver.ts";
import { BLANKS, Lexer } from "../../src/syntax/lexing.ts";
import { grammarOf } from "./grammars.ts";

const lexer = new Lexer({
  patterns: { blank: BLANKS, identifier: /[a-z]+/ },
  punctuators: ["(", ")", "+", ";"],
  keywords: ["print"],
});

const ITEM = "item -> 'print' sum ';'";
const SUMS = grammarOf(ITEM, "sum -> term", "sum -> sum '+' term", "term -> 'identifier'", "term -> '(' sum ')'");

function parse(text: string, grammar = SUMS) {
  const [file, diagnostics] = [new SourceFile("test", text), new Diagnostics()];
  const syntax = { grammar, descriptions: { term: { en: "a term", pt: "um termo" } } };
  const items = new TokenParser(syntax, file, lexer.tokens(file, diagnostics), diagnostics).items("item");
  const found = diagnostics.list();
  const errors = found.map(({ message, span }) => `${file.positionAt(span.start).line} ${message.code}`);
  return { items, errors, words: found.map(({ message }) => message.en).join("\n") };
}

test("items are read one after another", () => {
  assert.equal(parse("print a + (b + c); print d;").items, ["printa+(b+c);", "printd;"]);
});

test("an error names what was wanted in the language's words, and the next item is still read", () => {
  const { items, errors, words } = parse("print a + ;\nprint b;\nprint + c;");
  assert.equal([items, errors], [["printb;"], ["1 unexpected-token", "3 unexpected-token"]]);
  assert.match(words, "a term");
});

test("a forgotten semicolon is blamed on its own line, and supplied", () => {
  const { items, errors } = parse("print a\n\nprint b;");
  assert.equal([items, errors], [["printa;", "printb;"], ["1 missing-token"]]);
});

test("an unclosed bracket is blamed where it opens", () => {
  assert.equal(parse("print a;\nprint (a +\nb;").errors, ["2 unclosed-bracket"]);
});

test("nesting has a limit", () => {
  assert.equal(parse(`print ${"(".repeat(1001)}a${")".repeat(1001)};`).errors, ["1 nesting-too-deep"]);
});

test("an ambiguous grammar is a fault", () => {
  const ambiguous = grammarOf(ITEM, "sum -> 'identifier'", "sum -> sum '+' sum");
  assert.throws(() => parse("print a + b + c;", ambiguous), /2 parses/);
});

test.run();
