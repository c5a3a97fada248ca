import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/source/file.ts";
import { Blocks } from "../../src/syntax/blocks.ts";
import { TokenParser } from "../../src/syntax/driver.ts";
import { SkippedNames } from "../../src/syntax/error-tokens.ts";
import { BLANKS, Lexer, quoted, unclosed } from "../../src/syntax/lexing.ts";
import type { Syntax } from "../../src/syntax/syntax.ts";
import { grammarOf } from "./grammars.ts";

const lexer = new Lexer({
  patterns: { blank: BLANKS, identifier: /[a-z]+/, string: quoted('"'), unclosedString: unclosed('"') },
  punctuators: ["(", ")", "{", "}", "+", "=", ";"],
  keywords: ["def", "var", "if", "then", "fi", "loop", "pool"],
});

const descriptions = { sum: { en: "a sum", pt: "uma soma" }, identifier: { en: "a name", pt: "um nome" } };
const SUMS = ["sum -> term", "sum -> sum '+' term", "term -> 'identifier'", "term -> '(' sum ')'"];

const BRACED: Syntax = {
  descriptions,
  grammar: grammarOf(
    ...["item -> 'def' 'identifier' block", "item -> 'error'", "item -> 'brokenHead' block"],
    ...["block -> '{' list '}'", "list ->", "list -> list statement", "statement -> 'error'"],
    ...["statement -> 'identifier' '=' sum ';'", "statement -> 'var' 'identifier' ';'"],
    ...["statement -> 'if' sum block", "statement -> 'if' 'brokenHead' block", ...SUMS],
  ),
};

/** Its `;` separates statements, and words close its blocks. */
const WORDED: Syntax = {
  descriptions,
  blocks: new Blocks({
    closers: new Map([
      ["if", "fi"],
      ["loop", "pool"],
    ]),
    bodyStarts: ["then"],
    dividers: [],
  }),
  grammar: grammarOf(
    ...["item -> 'loop' list 'pool'", "item -> 'error'", "list -> statement", "list -> list ';' statement"],
    ...["statement -> 'identifier' '=' sum", "statement -> 'error'"],
    ...["statement -> 'if' sum 'then' list 'fi'", "statement -> 'if' 'brokenHead' 'then' list 'fi'", ...SUMS],
  ),
};

/** In a tree, an error token is what it skipped, between `«` and `»`. */
function parse(lines: readonly string[], syntax = BRACED) {
  const [file, diagnostics] = [new SourceFile("test", lines.join("\n")), new Diagnostics()];
  const parser = new TokenParser(syntax, file, lexer.tokens(file, diagnostics), diagnostics);
  const tree = parser.items("item").join(" ");
  const errors = diagnostics.list().map(({ message, span }) => `${file.positionAt(span.start).line} ${message.code}`);
  return { tree, errors, skipped: new SkippedNames(parser.errors) };
}

function gives(name: string, lines: readonly string[], tree: string, errors: readonly string[], syntax = BRACED) {
  test(name, () => {
    const parsed = parse(lines, syntax);
    assert.equal([parsed.tree, parsed.errors], [tree, errors]);
  });
}

gives(
  "broken statements in a row are reported one by one",
  ["def f {", "  a = + b;", "  c = ;", "  d = e;", "}"],
  "deff{«a=+b;»«c=;»d=e;}",
  ["2 unexpected-token", "3 unexpected-token"],
);
gives("a forgotten `;` costs no statement", ["def f {", "  a = b", "  c = d;", "}"], "deff{a=b;c=d;}", [
  "2 missing-token",
]);
gives(
  "a half-typed line does not take the next with it",
  ["def f {", "  a = (b +", "  c = d;", "}"],
  "deff{«a=(b+»c=d;}",
  ["2 unclosed-bracket"],
);
gives(
  "the lines of one statement are skipped together",
  ["def f {", "  a = + b +", "    c;", "  d = e;", "}"],
  "deff{«a=+b+c;»d=e;}",
  ["2 unexpected-token"],
);
gives(
  "a broken head keeps its body, and an error in that is another",
  ["def f {", "  if a + {", "    b = ;", "    c = d;", "  }", "}"],
  "deff{if«a+»{«b=;»c=d;}}",
  ["2 unexpected-token", "3 unexpected-token"],
);
gives("an unknown head keeps a body that parses", ["fed f {", "  a = b;", "}"], "«fedf»{a=b;}", ["1 unexpected-token"]);
gives(
  "an unknown head takes with it a body that does not",
  ["fed f {", "  a b c;", "}", "def g { }"],
  "«fedf{abc;}» defg{}",
  ["1 unexpected-token"],
);
gives(
  "a missing `}` goes where the indentation ends",
  ["def f {", "  if a {", "    b = c;", "  d = e;", "}", "def g { }"],
  "deff{ifa{b=c;«»}d=e;} defg{}",
  ["2 unclosed-bracket"],
);
gives(
  "without indentation, it goes where the parse fails",
  ["def f {", "a = b;", "def g {", "c = d;", "}"],
  "deff{a=b;«»} defg{c=d;}",
  ["1 unclosed-bracket"],
);
gives("a missing `{` is supplied", ["def f {", "  if a", "    b = c;", "  }", "  d = e;", "}"], "deff{ifa{b=c;}d=e;}", [
  "3 unexpected-token",
]);
gives("a surplus `}` does not end its block", ["def f {", "  a = b;", "  }", "  c = d;", "}"], "deff{a=b;«}»c=d;}", [
  "4 unexpected-token",
]);
gives(
  "a bad token is reported by the lexer alone",
  ["def f {", "  a = b @ + ;", "  c = d;", "}"],
  "deff{«a=b@+;»c=d;}",
  ["2 stray-character"],
);
gives(
  "an error before a separator leaves it there",
  ["loop", "  a = + b;", "  c = d", "pool"],
  "loop«a=+b;»;c=dpool",
  ["2 unexpected-token"],
  WORDED,
);
gives(
  "a closing word is supplied, with the `;` that it needs",
  ["loop", "  if a then", "    b = c;", "  d = e", "pool"],
  "loopifathenb=c;«athen»fi;d=epool",
  ["4 missing-token"],
  WORDED,
);
gives(
  "a wrong closing word is read as the right one",
  ["loop", "  if a then", "    b = c", "  pool;", "  d = e", "pool"],
  "loopifathenb=cpool;d=epool",
  ["3 missing-token"],
  WORDED,
);

gives(
  "an error on the line after a broken head's body is another",
  ["def f {", "  if a + { }", "  b = ;", "}"],
  "deff{if«a+»{}«b=;»}",
  ["2 unexpected-token", "3 unexpected-token"],
);

test("text that stops in the middle is closed, and known to be cut", () => {
  const { tree, errors, skipped } = parse(["def f {", "  var a;", "  if a {", "    b = (a +"]);
  assert.equal([tree, errors.length, skipped.isCut], ["deff{vara;ifa{«b=(a+»}«»}", 1, true]);
});

test("a checker is told which names were skipped, those inside an unclosed quote too", () => {
  const { skipped } = parse(["def f {", "  a = + b;", '  c = "d + e;', "  g = h;", "}"]);
  assert.equal(
    [..."abcdegh"].filter((name) => skipped.mayDeclare(name)),
    [..."abcde"],
  );
  assert.not(skipped.isCut);
});

test("a declaration that lacks its name may declare any", () => {
  const { skipped } = parse(["def f {", "  var ;", "}"]);
  assert.equal([skipped.mayDeclare("a"), skipped.mentions("a")], [true, false]);
});

test("after very many errors, the rest of the text is one error node", () => {
  const { errors, skipped } = parse(["def f {", ...Array(5000).fill("  a = ;"), "  last = a;", "}"]);
  assert.equal([errors.length, skipped.mentions("last")], [20, true]);
});

test.run();
