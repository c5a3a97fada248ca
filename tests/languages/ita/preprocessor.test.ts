import { test } from "uvu";
import * as assert from "uvu/assert";
import { predefinedMacros } from "../../../src/languages/ita/preprocessor/predefined.ts";
import type { Standard } from "../../../src/languages/language.ts";
import { parse, preprocess, preprocessedTokens } from "./front.ts";

/** Sources, with `|` for a new line, and the tokens that each must give. */
const EXPANSIONS = {
  "a macro is not expanded inside itself": ["#define n n + 1|n", "n + 1"],
  "macros that name each other stop": ["#define a b x|#define b a y|a b", "a y x b x y"],
  "a name that was not expanded never is": ["#define id(x) x|#define n n 1|id(id(n))", "n 1"],
  "a name with no call is left alone": ["#define f(x) x|f + f(1)", "f + 1"],
  "a call may take its parentheses from outside": ["#define f(x) [x]|#define g f|g(1)", "[ 1 ]"],
  "rescanning reaches past the expansion": ["#define p(a) a q|#define q(a) p(a)|p(1)(2)", "1 2 q"],
  "a call may span lines and directives": ["#define f(a, b) b a|f(|#if 0|0|#else|1|#endif|, 2)", "2 1"],
  "a space ends the name of a macro with no parameters": ["#define f (x) x|f(1)", "( x ) x ( 1 )"],
  "commas in parentheses do not part arguments": ["#define f(a, b) b|f((1, 2), (3, 4))", "( 3 , 4 )"],
  "arguments may be empty": ["#define f(a, b) [a b]|#define g() 1|f(,) g()", "[ ] 1"],
  "# spells its argument unexpanded": [
    '#define s(x) #x|#define n 1|s( n  +\t"a\\n" /**/ \'"\' )',
    '"n + \\"a\\\\n\\" \'\\"\'"',
  ],
  "# through a second macro spells the value": ["#define s(x) #x|#define t(x) s(x)|#define n 1 +2|t(a n)", '"a 1 +2"'],
  "an empty macro leaves its space": ["#define s(x) #x|#define t(x) s(x)|#define e|t(a e+b)", '"a +b"'],
  "an empty argument leaves its space": [
    "#define s(x) #x|#define t(x) s(x)|#define p(a, b) a b|#define q(a) [ a]|t(p(1,)2 q())",
    '"1 2 [ ]"',
  ],
  "## makes a name that is expanded": ["#define j(a, b) a ## b|#define xy 1|#define x 2|j(x, y)", "1"],
  "## joins only the nearest tokens": ["#define j(a, b) a##b|j(1 2, 3 4)", "1 23 4"],
  "## passes over empty arguments": ["#define j(a, b, c) [a##b##c]|j(,,) j(1,,3) j(,,3)", "[ ] [ 13 ] [ 3 ]"],
  "## makes operators": ["#define j(a, b) a ## b|j(<<, =) j(-, >)", "<<= ->"],
  "variadic arguments keep their commas": [
    "#define f(a, ...) a(__VA_ARGS__) #__VA_ARGS__|f(g, 1, 2)",
    'g ( 1 , 2 ) "1, 2"',
  ],
  "a comma pasted to no arguments goes": ["#define f(a, r...) (a, ##r)|f(1) f(1, 2)", "( 1 ) ( 1 , 2 )"],
  "a backslash joins lines, even inside a token": ["#define lo\\|ng 1 \\| 2|long __LINE__", "1 2 4"],
  "a comment may carry a directive over lines": ["#define n 1 /*|*/ 2|n", "1 2"],
  "two dots end a number": ["#define N 9|1..N 1.5..2", "1 .. 9 1.5 .. 2"],
  "__LINE__ is the line of the use": ["#define here __LINE__||here", "3"],
  "#line renumbers and renames": ['#line 70 "x.y"|__LINE__ __FILE__', '70 "x.y"'],
  "#undef forgets": ["#define n 1|#undef n|n", "n"],
  "push_macro and pop_macro": ['#define n 1|#pragma push_macro("n")|#undef n|n|#pragma pop_macro("n")|n', "n 1"],
  "the first true branch alone is taken": ["#if 0|a|#elif 1|b|#elif 1 / 0|c|#else|d|#endif", "b"],
  "skipped text may hold anything": ["#if 0|don't @|#bogus|#if (|#else|x|#endif|#endif|y", "y"],
  "defined does not expand its operand": ["#define a b|#if defined a && defined(a) && !defined b|y|#endif", "y"],
  "conditions compute in 64 bits": ["#if 1 << 40 > 0 && -1 > 0u && -7 / 2 == -3 && 'a' == 97|y|#endif", "y"],
  "an operand that is passed over may divide by zero": ["#if 0 && 1 / 0|#elif 1 ? 2 : 1 % 0|y|#endif", "y"],
  "an unknown name counts as zero": ["#if nothing + 1 == 1|y|#endif", "y"],
  "a shift may be long or negative": [
    "#if 1 << 64 == 0 && 8 >> -1 == 16 && -1 >> 99 == -1 && 8u << -1 == 4|y|#endif",
    "y",
  ],
  "a condition may hold a comma": ["#if (0, 1)|y|#endif", "y"],
  "#elifdef and #elifndef": ["#define a|#if 0|#elifndef a|x|#elifdef a|y|#else|z|#endif", "y"],
  "asking for __COUNTER__ does not advance it": ["#ifdef __COUNTER__|__COUNTER__ __COUNTER__|#endif", "0 1"],
  "a line marker renumbers": ['# 9 "x.y" 1|__LINE__', "9"],
  "#ident says nothing": ['#ident "1.0"|y', "y"],
  "__VA_OPT__ needs arguments that expand to something": [
    "#define e|#define f(a, ...) [a __VA_OPT__(, (a) __VA_ARGS__)]|f(1) f(1, e) f(1, 2)",
    "[ 1 ] [ 1 ] [ 1 , ( 1 ) 2 ]",
  ],
  "__VA_OPT__ is an operand of # and ##": [
    "#define f(a, ...) a ## __VA_OPT__(b a ## a) ## c #__VA_OPT__(a)|f(x) f(x, 1)",
    'xc "" xb xxc "x"',
  ],
  "digraphs keep their spelling only in a string": [
    "%:define s(x) %:x x%:%:x|<% <: :> %> s(a) s(<)",
    '{ [ ] } "a" aa "<" <<',
  ],
  "# spells a digraph as written": ["#define s(x) #x|s(<: :>)", '"<: :>"'],
  "a name may have accents, written either way": ["#define média$ 1|m\\u00e9dia$ m²", "1 m²"],
  "prefixes join the literal that they touch": [
    `#define j(a, b) a##b|u8"a" u'b' U"c" u "d" j(u, "e") j(L, 'f')`,
    `u8"a" u'b' U"c" u "d" u"e" L'f'`,
  ],
  "a program's own U stays a macro": ['#define U "%u"|#define f(u) u"!"|U"\\n" f("a")', '"%u" "\\n" "a" "!"'],
  "_Pragma is a pragma, from a macro too": [
    '#define n 1|#define p(x) _Pragma(#x)|p(push_macro("n"))|#undef n|n p(pop_macro("n")) n',
    "n 1",
  ],
  "__has_include looks without including": [
    '#define H <stdio.h>|#if defined __has_include && __has_include(H) && !__has_include("no.h")|EOF|#endif',
    "EOF",
  ],
  "a program may redefine or remove a macro of the target": [
    "__INT64_C(1)|#define __INT_MAX__ 9|#undef __CHAR_BIT__|__INT_MAX__ __CHAR_BIT__",
    "1L 9 __CHAR_BIT__",
  ],
};

for (const [name, [source, text]] of Object.entries(EXPANSIONS)) {
  test(name, () => assert.equal(preprocess({ "main.c": source.replaceAll("|", "\n") }), { text, codes: [] }));
}

const FAULTS = {
  "#define": "1 macro-name-expected",
  "#define f(a, a) a": "1 bad-macro-parameters",
  "#define f(int a) a": "1 bad-macro-parameters",
  "#define f(a) #b": "1 misplaced-macro-operator",
  "#define f ## b": "1 misplaced-macro-operator",
  "#define n 1|#define n  1|#define n 2": "3 macro-redefined",
  "#define f(a) a|f(1, 2)": "2 macro-argument-count",
  "#define f(a) a|f(1|;": "2 unclosed-macro-call",
  "#define j(a, b) a##b|j(x, +)": "2 bad-paste",
  "#if 1 +|#endif": "1 bad-condition",
  "#if 1.5|#endif": "1 bad-condition",
  "#if 1 / 0|#endif": "1 condition-divides-by-zero",
  "#endif": "1 unmatched-directive",
  "#if 1|#else|#elif 1|#endif": "3 directive-after-else",
  "#line x": "1 bad-line-directive",
  "#error stop": "1 error-directive",
  "#warning look": "1 warning-directive",
  '#pragma GCC warning "old"': "1 warning-directive",
  "#pragma weak f": "1 layout-ignored",
  '_Pragma("scalar_storage_order big-endian")': "1 layout-ignored",
  "#pragma pack(3)": "1 bad-pragma",
  "#pragma pack(pop)": "1 bad-pragma",
  "#pragma pack 1": "1 bad-pragma",
  "_Pragma(once)": "1 bad-pragma",
  "#if __has_include(|#endif": "1 bad-condition",
  "#define f(...) __VA_OPT__(a ##)": "1 misplaced-macro-operator",
};

for (const [source, code] of Object.entries(FAULTS)) {
  test(`${source} gives ${code}`, () =>
    assert.equal(preprocess({ "main.c": source.replaceAll("|", "\n") }).codes, [code]));
}

test("an included file is looked for beside its includer, and once if it says so", () => {
  const { text } = preprocess({
    "main.c": '#define NAME "sub/a.h"\n#include NAME\n#include "sub/../sub/a.h"\n#include "b.h"\n#include "b.h"',
    "sub/a.h": '#pragma once\n#include "b.h"\n__FILE__',
    "sub/b.h": "inner",
    "b.h": "#ifndef B\n#define B\nfirst\n#else\nagain\n#endif",
  });
  assert.is(text, 'inner "sub/a.h" first again');
});

test("#pragma pack marks each closing brace", () => {
  const steps = ["2", "push, 1", "push, outer", "4", "push, 8", "pop, outer", "pop", "0", "16", ""];
  const { tokens } = preprocessedTokens({ "main.c": steps.map((step) => `#pragma pack(${step})\n}\n`).join("") });
  assert.equal(
    tokens.map(({ packing }) => packing ?? 0),
    [2, 1, 1, 4, 8, 1, 2, 0, 16, 0],
  );
});

test("__STDC_VERSION__ tells of the chosen edition", () => {
  const lines = (standard: Standard) => predefinedMacros("c", standard).text.match(/__STDC_VERSION__ .*/g);
  assert.equal([lines("c89"), lines("c99")], [null, ["__STDC_VERSION__ 199901L"]]);
});

test("a file that includes itself is stopped", () => {
  assert.equal(parse({ "main.c": '\n#include "main.c"' }).codes, ["2 includes-too-deep"]);
});

test("macros that double without end are stopped at their use", () => {
  const levels = Array.from({ length: 40 }, (_, level) => `#define m${level + 1} m${level} m${level}\n`);
  assert.equal(parse({ "main.c": `#define m0\n${levels.join("")}m40` }).codes, ["42 expansion-too-large"]);
});

test("a token that doubles without end is stopped", () => {
  const source = `#define j(a) a##a\n#define d(a) j(a)\n${"d(".repeat(40)}x${")".repeat(40)}`;
  assert.equal(parse({ "main.c": source }).codes, ["3 expansion-too-large"]);
});

test("macro calls nested too deep are refused", () => {
  const source = `#define f(a) a\n${"f(".repeat(600)}1${")".repeat(600)}`;
  assert.equal(parse({ "main.c": source }).codes, ["2 macro-calls-too-deep"]);
});

test.run();
