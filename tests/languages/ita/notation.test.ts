import { test } from "uvu";
import * as assert from "uvu/assert";
import { notation } from "../../../src/languages/ita/syntax/notation.ts";
import { SourceFile } from "../../../src/source/file.ts";
import { syntaxErrors } from "./front.ts";

function lexemes(text: string, extension = ".c"): string {
  const found = notation(extension).lexemes(new SourceFile(`main${extension}`, text));
  return found.map(({ kind, text }) => `${kind}(${text})`).join(" ");
}

const LEXEMES = {
  "#include <sys/time.h> // clock": "directive(#include) string(<sys/time.h>) comment(// clock)",
  '#  include "a.h"': 'directive(#  include) string("a.h")',
  "#define A(x) #x \\\n /* b */ B":
    "directive(#define) name(A) punctuator(() name(x) punctuator()) punctuator(#) name(x) comment(/* b */) name(B)",
  "#error don't": "directive(#error) name(don) string('t)",
  "in\\\nt class": "keyword(in\\\nt) name(class)",
  'u8"a" u "b" 1..2': 'string(u8"a") name(u) string("b") number(1) punctuator(..) number(2)',
  "typeof(a) int asm; asm(":
    "keyword(typeof) punctuator(() name(a) punctuator()) keyword(int) name(asm) punctuator(;) name(asm) punctuator(()",
  '@ "open\n/* open': 'invalid(@) invalid("open) comment(/* open)',
};

for (const [text, expected] of Object.entries(LEXEMES)) {
  test(`lexemes of ${JSON.stringify(text)}`, () => assert.is(lexemes(text), expected));
}

test("Ita's words are keywords, unless a macro takes them", () => {
  assert.is(
    lexemes("set check\n#define check\ncheck", ".ita"),
    "keyword(set) keyword(check) directive(#define) name(check) name(check)",
  );
});

const SYNTAX_ERRORS: [string, string, string[]][] = [
  ["main.c", "int main(void) { return undeclared; }", []],
  ["main.c", "int main(void) { return 1 + ; }", ["1 unexpected-token"]],
  ["main.c", '#include "gone.h"\nAPI int f(list *l) { EACH(l) { use(l); } }', []],
  ["main.c", '#include "gone.h"\n#if 0\ndon\'t (\n#endif\nint x;', []],
  ["main.c", '#include "gone.h"\nint f(void) {\n  g(1;\n}', ["3 unclosed-bracket"]],
  ["main.c", '#include "gone.h"\nint x = 1);', ["2 unmatched-bracket"]],
  ["main.c", '#include "gone.h"\n#if A\nint x = @;', ["2 unclosed-conditional"]],
  ["main.ita", '#include "gone.ih"\nint x = @;', ["2 stray-character"]],
  ["list.h", "API void clear(list *l) NOTHROW;", []],
];

for (const [path, text, codes] of SYNTAX_ERRORS) {
  test(`syntax errors of ${JSON.stringify(text)}`, () => assert.equal(syntaxErrors({ [path]: text }), codes));
}

test.run();
