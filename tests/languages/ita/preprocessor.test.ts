import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse, preprocess } from "./front.ts";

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
  "#pragma pack(1)": "1 layout-ignored",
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
