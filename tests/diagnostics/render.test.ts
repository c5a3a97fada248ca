import { test } from "uvu";
import * as assert from "uvu/assert";
import { plainDiagnostic, renderDiagnostic } from "../../src/diagnostics/render.ts";
import { SourceFile } from "../../src/source/file.ts";

const message = { code: "oops", en: "wrong", pt: "errado" };

function spanOf(text, word) {
  const start = text.lastIndexOf(word);
  return { file: new SourceFile("a.c", text), start, end: start + word.length };
}

function linesOf(span, more = {}, options = { locale: "en" }) {
  const diagnostic = { severity: "error", span, message, notes: [], ...more };
  return renderDiagnostic(diagnostic, options).trimEnd().split("\n");
}

test("help, notes and second places share one margin", () => {
  const span = spanOf(`int n;${"\n".repeat(9)}int n;\n`, "n;");
  const more = {
    severity: "warning",
    message: { ...message, help: { en: "rename it", pt: "renomeie" } },
    notes: [{ text: { en: "first", pt: "antes" }, span: { ...span, start: 4, end: 5 } }, { text: message }],
  };
  assert.equal(linesOf(span, more, { locale: "pt" }), [
    "a.c:10:5: warning: errado [oops]",
    "  10 | int n;",
    "     |     ^^",
    "     = dica: renomeie",
    "a.c:1:5: nota: antes",
    "   1 | int n;",
    "     |     -",
    "     = nota: errado",
  ]);
});

test("columns count characters, and the underline counts cells", () => {
  assert.equal(linesOf(spanOf("\t😀e\u0301 x\n", "x")), [
    "a.c:1:6: error: wrong [oops]",
    "  1 |     😀e\u0301 x",
    "    |         ^",
  ]);
});

test("a span of several lines is underlined to the end of its first", () => {
  assert.equal(linesOf(spanOf("a bc\nd\n", "bc\nd")).slice(1), ["  1 | a bc", "    |   ^^"]);
});

test("a long line is clipped around the span", () => {
  const [, source, underline] = linesOf(spanOf(`${"a".repeat(1e5)}HERE${"b".repeat(1e5)}\n`, "HERE"));
  assert.match(source, /^ {2}1 \| \.\.\.a{70}HEREb{50}\.\.\.$/);
  assert.is(underline.indexOf("^^^^"), source.indexOf("HERE"));
});

test("text from a macro points at its definition", () => {
  const use = spanOf("#define M y\nM\n", "M");
  const lines = linesOf({ ...use, macro: { name: "M", definition: { ...use, start: 8, end: 9 } } });
  assert.is(lines[3], "a.c:1:9: note: this comes from the macro `M`, defined here");
});

test("the only escapes that reach a terminal are our colours", () => {
  const span = spanOf("\x1b[2J x\n", "x");
  assert.not.match(linesOf(span).join(""), "\x1b");
  assert.match(linesOf(span, {}, { locale: "en", colour: true })[0], "\x1b[1;31merror:\x1b[0m");
});

test("the plain form survives JSON", () => {
  const plain = plainDiagnostic({ severity: "error", span: spanOf("a\n bc\n", "bc"), message, notes: [] }, "en");
  const place = { file: "a.c", line: 2, column: 2, endLine: 2, endColumn: 4 };
  const rendered = "a.c:2:2: error: wrong [oops]\n  2 |  bc\n    |  ^^\n";
  const wanted = { severity: "error", code: "oops", message: "wrong", ...place, notes: [], rendered };
  assert.equal(JSON.parse(JSON.stringify(plain)), wanted);
});

test.run();
