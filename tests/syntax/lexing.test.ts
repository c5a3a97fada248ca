import { test } from "uvu";
import * as assert from "uvu/assert";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { SourceFile } from "../../src/source/file.ts";
import { textOf } from "../../src/source/span.ts";
import * as lexing from "../../src/syntax/lexing.ts";
import { Precedence } from "../../src/syntax/precedence.ts";

const lexer = new lexing.Lexer({
  patterns: {
    blank: lexing.BLANKS,
    blockComment: lexing.BLOCK_COMMENT,
    unclosedComment: lexing.UNCLOSED_BLOCK_COMMENT,
    identifier: /[A-Za-z]\w*/,
    string: lexing.quoted('"'),
    unclosedString: lexing.unclosed('"'),
  },
  punctuators: ["-", "--", "*", "/", "=", "<=", "^"],
  keywords: ["not"],
  synonyms: { nao: "not", "=<": "<=" },
});

function lex(text: string) {
  const diagnostics = new Diagnostics();
  const tokens = lexer.tokens(new SourceFile("test", text), diagnostics);
  const errors = diagnostics.list().map(({ message, span }) => `${message.code} ${textOf(span)}`);
  return { tokens, types: tokens.map(({ type }) => type).join(" "), errors };
}

test("keywords, synonyms and the longest punctuator; blanks and comments are dropped", () => {
  const { types, errors } = lex('not nao\u00a0constructor /* a\nb */ --- =< / "“\\""');
  assert.is(types, "not not identifier -- - <= / string");
  assert.equal(errors, []);
});

function lexemesOf(reader: lexing.Lexer, text: string): string[] {
  return reader.lexemes(new SourceFile("test", text)).map(({ kind, type, span }) => `${kind} ${type} ${textOf(span)}`);
}

test("lexemes keep comments, and whatever no rule takes", () => {
  assert.equal(lexemesOf(lexer, 'nao x /* a */ =< @ "b\n/* c'), [
    "keyword not nao",
    "name identifier x",
    "comment blockComment /* a */",
    "punctuator <= =<",
    "invalid stray @",
    'string unclosedString "b',
    "comment unclosedComment /* c",
  ]);
});

test("comments may nest, and keywords may ignore case", () => {
  const pascal = new lexing.Lexer({
    patterns: { blank: lexing.BLANKS, identifier: /[A-Za-z]+/, integer: /\d+/ },
    kinds: { integer: "number" },
    nestedComment: { open: "(*", close: "*)" },
    punctuators: ["(", "*"],
    keywords: ["end"],
    ignoresCase: true,
  });
  assert.equal(lexemesOf(pascal, "End (* a (* b *) c *) 1 ( (* (* *)"), [
    "keyword end End",
    "comment nestedComment (* a (* b *) c *)",
    "number integer 1",
    "punctuator ( (",
    "comment unclosedComment (* (* *)",
  ]);
});

test("pasted typography is reported once and read as what was meant", () => {
  const { types, errors } = lex('“a b” – "c” ação * ação');
  assert.is(types, "string - string identifier * identifier");
  assert.equal(errors, ["pasted-character “", "pasted-character –", "pasted-character ”", "non-ascii-name ação"]);
});

test("other errors give invalid tokens, and point at where they start", () => {
  const { types, errors } = lex('a 😀 "open\nb /* c');
  assert.is(types, "identifier invalid invalid identifier invalid");
  assert.equal(errors, ["stray-character 😀", 'unclosed-string "open', "unclosed-comment /* c"]);
});

test("escapes are decoded, and unknown ones located", () => {
  const diagnostics = new Diagnostics();
  const [token] = lex('"a\\n\\q"').tokens;
  assert.is(lexing.unquote(token, { n: "\n" }, diagnostics), "a\nq");
  assert.is(textOf(diagnostics.list()[0].span), "\\q");
});

test("a flat list groups by level and by side", () => {
  const precedence = new Precedence([
    { operators: ["not"], grouping: "prefix" },
    { operators: ["-"] },
    { operators: ["^"], grouping: "right" },
  ]);
  const [not, minus, power] = lex("not - ^").tokens;
  const rest = [minus, minus, power, power].map((operator, index) => ({ operator, operand: "bcde"[index] }));
  const tree = precedence.build({ prefixes: [not], operand: "a" }, rest, {
    binary: (operator, left, right) => `(${left}${operator.text}${right})`,
    prefix: (operator, operand) => `${operator.text} ${operand}`,
  });
  assert.is(tree, "not ((a-b)-(c^(d^e)))");
});

test.run();
