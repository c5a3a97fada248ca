import { test } from "uvu";
import * as assert from "uvu/assert";
import { DEFAULT_OPTIONS } from "../../../src/compiler/options.ts";
import { Diagnostics } from "../../../src/diagnostics/diagnostic.ts";
import { Files, STANDARD_HEADERS } from "../../../src/languages/ita/preprocessor/files.ts";
import { libraryHeaderOf, libraryNames } from "../../../src/languages/ita/preprocessor/header-index.ts";
import { Library } from "../../../src/languages/ita/syntax/library.ts";
import { textOf } from "../../../src/source/span.ts";
import { parse } from "./front.ts";

/** The items of the last function's body. */
function bodyOf(source, path = "main.ita") {
  const { units, codes } = parse({ [path]: source });
  assert.equal(codes, []);
  return units[0].items.at(-1).body.items;
}

/** An expression with parentheses around every operation. */
function bracketed(node) {
  const parts = Object.values(node).filter((part) => part?.kind && part.span && part.kind !== "named");
  if (parts.length === 0 || node.isParenthesized) return textOf(node.span);
  let [text, position] = ["", node.span.start];
  for (const part of parts) {
    text += node.span.file.text.slice(position, part.span.start) + bracketed(part);
    position = part.span.end;
  }
  return `(${text}${node.span.file.text.slice(position, node.span.end)})`;
}

const GROUPINGS = {
  "a = b += c ? d : e ? f : g": "(a = (b += (c ? d : (e ? f : g))))",
  "a - b - c * d << 1 < 2 == 3 & 4 ^ 5 | 6 && 7 || 8":
    "((((((((((a - b) - (c * d)) << 1) < 2) == 3) & 4) ^ 5) | 6) && 7) || 8)",
  "sizeof (int) * a": "(sizeof (int) * a)",
  "(int) -*a++": "((int) (-(*(a++))))",
  "(T) - a": "((T) (- a))",
  "(b) - a": "((b) - a)",
  "a + 1 in s + {1..2}": "((a + 1) in (s + {1..2}))",
  "a ? b in s : c is A<A<T>>": "(a ? (b in s) : (c is A<A<T>>))",
  "a = new A<T>(1), delete b[0]": "((a = new A<T>(1)), (delete (b[0])))",
};

for (const [source, grouped] of Object.entries(GROUPINGS)) {
  test(`groups ${source}`, () => {
    const [{ expression }] = bodyOf(`typedef int T; class A<X> {} void f(void) { ${source}; }`);
    assert.is(bracketed(expression), grouped);
  });
}

test("a name is a type only where its typedef is in scope", () => {
  const kinds = (source) => bodyOf(`typedef int T; ${source}`, "main.c").map(({ kind }) => kind);
  assert.equal(kinds("void f(int a) { T * a; }"), ["declaration"]);
  assert.equal(kinds("void f(int T, int a) { T * a; }"), ["expression"]);
  assert.equal(kinds("void f(int a) { T T; T * a; }"), ["declaration", "expression"]);
  assert.equal(kinds("void f(int a) { { int T; } T * a; }"), ["block", "declaration"]);
  assert.equal(kinds("void f(int a) { for (int T;;) T * a; T * a; }"), ["for", "declaration"]);
  assert.equal(kinds("void f(int a) { enum { T }; T * a; }"), ["declaration", "expression"]);
  assert.equal(kinds("int g(int T); void f(int a) { struct { int T; } s; s.T; T: T * a; }").at(-1), "declaration");
  assert.equal(kinds("int (*f(int a))(int T) { T * a; }"), ["declaration"]);
});

test("derivations read from the name outwards", () => {
  const [{ declarators }] = bodyOf("void f(void) { int *(*table[2])(int), (*row)[3]; }");
  const kinds = declarators.map(({ declarator }) => declarator.derivations.map(({ kind }) => kind).join(" "));
  assert.equal(kinds, ["array pointer function pointer", "pointer array"]);
});

test("else belongs to the nearest if", () => {
  const [outer] = bodyOf("void f(int a) { if (a) while (a) l: if (a) ; else if (a) ; else ; }");
  assert.is(outer.otherwise, undefined);
  assert.is(outer.body.body.body.otherwise.otherwise.kind, "empty");
});

test("brackets in a list are a designator only before =", () => {
  const [{ declarators }] = bodyOf("void f(void) { set s[] = { [1], [2] = [3], [4][5] = 6, .a[7] = 8 }; }");
  assert.equal(
    declarators[0].initializer.items.map(({ designators }) => designators.length),
    [0, 1, 2, 2],
  );
});

test("floating literals are rounded once", () => {
  const value = (text) => bodyOf(`void f(void) { ${text}; }`)[0].expression.value;
  // Just above halfway between two floats, by less than a double can show.
  assert.is(value("1.00000005960464477539062500000001f"), 1 + 2 ** -23);
  assert.is(value("1.000000059604644775390625f"), 1);
  assert.is(value("0x1.8p3"), 12);
  assert.is(value("0x1p-1074"), Number.MIN_VALUE);
  assert.is(value("0x1.fffffffffffff8p1023"), Number.POSITIVE_INFINITY);
  assert.is(value("1e-46f"), 0);
  assert.is(value("1e99999999999f"), Number.POSITIVE_INFINITY);
});

test("the index of the library's names agrees with its headers", () => {
  const files = new Files({ read: () => undefined, options: DEFAULT_OPTIONS });
  const library = new Library(files, new Diagnostics(), () => false);
  for (const name of libraryNames()) library.load(name);
  // The constants in a header such as <_colours.h> come only with the header that includes it.
  const indexed = library.items.filter(({ tokens }) => !tokens[0].span.file.path.startsWith("<_"));
  const declared = indexed.flatMap(({ names, typeNames }) => [...names.keys(), ...typeNames]);
  assert.equal(
    declared.filter((name) => !name.startsWith("__") && !libraryHeaderOf(name)),
    [],
  );
  assert.equal(
    libraryNames().filter((name) => !declared.includes(name) && !library.macro(name)),
    [],
  );
  const named = new Set(libraryNames().map(libraryHeaderOf));
  // One has only reserved names, and each of the others only includes another.
  assert.equal(
    STANDARD_HEADERS.filter((header) => !named.has(header)),
    ["builtins.h", "memory.h", "sys/errno.h", "sys/fcntl.h", "sys/signal.h", "sys/unistd.h"],
  );
});

test("only the library declarations that a unit mentions are parsed", () => {
  const names = (items) =>
    items.flatMap(({ declarators = [] }) => declarators.map(({ declarator }) => declarator.name.text));
  const source = "#include <stdio.h>\nvoid f(void) { fclose(0); }";
  assert.equal(names(parse({ "main.c": source }).units[0].items), ["FILE", "fclose"]);
  assert.equal(names(parse({ "main.ita": source }).units[0].library), ["FILE", "fclose"]);
});

const SHAPES = `#include "base.ih"
#define HIDDEN 1
typedef struct { int x, y; } Point;
typedef int Unneeded;
public:
#define MOST 8
int count = HIDDEN, sizes[MOST];
static int secret;
class Box: Base {
    Point corner;
public:
    init(int n): Base(n) { count = n; }
    int area(void) pos (result in {0..9});
    invariant: (corner.x >= 0)
}
rescue { retry; }
int Box::area(void) { return 0; }
Box make(int n) pre (n > 0) { Unneeded m = n; return new Box(m); }
`;

test("a header has the public declarations, without bodies, and what they need", () => {
  const { units } = parse({ "shapes.ita": SHAPES, "base.ita": "public: class Base {}" });
  const header = `/* Derived from shapes.ita. Edit that file, not this one. */
#pragma once

#include "base.ih"

typedef struct {
    int x, y;
} Point;

extern int count, sizes[8];

class Box: Base {
    Point corner;
public:
    init(int n);
    int area(void) pos (result in {0..9});
    invariant: (corner.x >= 0)
}

Box make(int n) pre (n > 0);

#define MOST 8
`;
  assert.is(units[0].headerText(), header);
  assert.equal(parse({ "main.ita": header, "base.ita": "public: class Base {}" }).codes, []);
});

test("a header keeps a struct's packing", () => {
  const { units } = parse({ "wire.ita": "public:\n#pragma pack(2)\nstruct head { char tag; int size; };" });
  assert.match(units[0].headerText(), /#pragma pack\(push, 2\)\nstruct head \{[^}]*\};\n#pragma pack\(pop\)\n$/);
});

test("units that include each other see each other's types and macros", () => {
  const { units, codes } = parse({
    "a.ita": '#include "b.ih"\npublic:\n#define A_SIZE 1\ntypedef int A;\nint f(void) { return (B) - B_SIZE; }',
    "b.ita": '#include "a.ih"\npublic:\n#define B_SIZE 2\ntypedef int B;\nint g(void) { return (A) - A_SIZE; }',
  });
  assert.equal(codes, []);
  assert.equal(
    units.map(({ items }) => items.at(-1).body.items[0].value.operand.operand.value),
    [2n, 1n],
  );
  assert.is(units[0].items[0].unit, units[1]);
});

test.run();
