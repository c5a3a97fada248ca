/** The drawing library's names: programs that have them for their own, and what editors know of them. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { HEADERS } from "../../generated/headers.ts";
import { DRAW_PACKAGE } from "../../generated/lingmas-package.ts";
import { DRAWING_ROUTINES } from "../../src/languages/shared/drawing.ts";
import { open } from "../ide/support.ts";
import { linkProgram, runProgram, type TestProgram } from "../support/programs.ts";
import { inC, inLingmas, inLL } from "./pictures.ts";

const test = suite("the drawing library's names");

const OWN: Record<string, TestProgram> = {
  "a header": {
    files: {
      "main.c": '#include "draw.h"\nint main(void) { draw_open(); }',
      "draw.h": '#include <stdio.h>\nvoid draw_open(void) { puts("own"); }',
    },
  },
  "a header on -I": {
    files: {
      "main.c": "#include <draw.h>\nint main(void) { draw_open(); }",
      "lib/draw.h": '#include <stdio.h>\nvoid draw_open(void) { puts("own"); }',
    },
    options: { includeDirectories: ["lib"] },
  },
  "a function that is called before it is defined, in another file": {
    files: {
      "main.c": "int main(void) { draw_line(1, 2, 3, 4); }",
      "b.c": '#include <stdio.h>\nvoid draw_line(int a, int b, int c, int d) { if (d == 4) puts("own"); }',
    },
    roots: ["main.c", "b.c"],
  },
  "a function and a constant, beside the library's others": {
    files: {
      "main.c":
        '#include <draw.h>\n#include <stdio.h>\nenum { DRAW_RED };\nvoid draw_ellipse(const char *s) { puts(s + DRAW_RED); }\nint main(void) { draw_open("a.svg", 9, 9); draw_circle(1, 1, 1); draw_ellipse("own"); }',
    },
  },
  "a function, a variable and a constant in Ita": {
    files: {
      "main.ita":
        '#include <conio.h>\nenum { DRAW_NONE };\nint draw_color = 1;\nvoid draw_text(const char *s) { puts(s + DRAW_NONE); }\nint main() { if (draw_color) draw_text("own"); }',
    },
  },
  "a Lingmas package": {
    files: {
      "main.lgm": "import draw; draw_close();",
      "draw.lgm": 'package draw { void draw_close(); } package body draw { void draw_close() { print("own"); } }',
    },
  },
  "a Lingmas subprogram, in a file called draw.lgm": {
    files: { "draw.lgm": 'import draw; void draw_close() { print("own"); } draw_open("a.svg", 9, 9); draw_close();' },
  },
  "an LL module": {
    files: {
      "main.ll": "module Main is import Draw; begin Draw.Close() endmodule",
      "Draw.ll":
        'module Draw is from IO import all; export Close; procedure Close() is WriteLn("own") endprocedure endmodule',
    },
  },
  "an LL method": {
    files: {
      "main.ll":
        'module Main is from IO import all; type T is constructors | New() => return 0 procedures | Draw(t) => WriteLn("own") endtype; begin Draw(T.New()) endmodule',
    },
  },
};

for (const [what, program] of Object.entries(OWN)) {
  test(`a program keeps its own ${what}`, async () => {
    const { status, stdout, stderr } = await runProgram(program);
    assert.equal([status, stdout], [0, "own\n"], stderr);
  });
}

test("a routine that JavaScript supplies is not the library's", async () => {
  const source =
    "#pragma import\nvoid draw_line(double a, double b, double c, double d);\nint main() { draw_line(1, 2, 3, 4); }";
  const { program } = await linkProgram({ files: { "main.ita": source } });
  assert.equal([program.imports.size, program.data.has("__picture")], [1, false]);
});

test("a program that does not draw links none of the library", async () => {
  const links = async (files: TestProgram["files"]) => (await linkProgram({ files })).program.data.has("__picture");
  for (const files of [inC(""), inLingmas(""), inLL("x := 1")]) assert.not.ok(await links(files));
  assert.ok(await links(inC("draw_close();")));
});

test("draw.h, Lingmas's package and the compiler's table have the same routines", () => {
  const routinesIn = (text: string) =>
    [...text.matchAll(/(draw_\w+)\((?:void)?(.*)\)/g)].map(
      ([, name, list]) => `${name} ${list.match(/[^,]+/g)?.length ?? 0}`,
    );
  const expected = Object.entries(DRAWING_ROUTINES).map(([name, { parameters }]) => `${name} ${parameters.length}`);
  assert.equal(routinesIn(HEADERS["draw.h"]), expected);
  assert.equal([...new Set(routinesIn(DRAW_PACKAGE))], expected);
});

test("hover describes a routine in each language", async () => {
  for (const files of [inC("draw_cir‸cle(1, 2, 3);"), inLingmas("draw_cir‸cle(1, 2, 3);"), inLL("Cir‸cle(1, 2, 3)")]) {
    assert.match((await open(files)).hover() ?? "", /radius\)\nDraws a circle/);
  }
});

test("completion offers the routines and the colours", async () => {
  for (const [files, name] of [
    [inC("draw_‸"), "draw_polygon"],
    [inC("draw_color(DRAW_‸);"), "DRAW_RED"],
    [inLingmas("draw_‸"), "draw_polygon"],
    [inLL("Poly‸"), "Polyline"],
  ] as const) {
    assert.ok((await (await open(files)).completions()).includes(name), name);
  }
});

test("a forgotten import is offered as a fix", async () => {
  for (const [files, added] of [
    [{ "main.c": "int main(void) { draw_close(); }" }, "#include <draw.h>"],
    [{ "main.lgm": "draw_close();" }, "import draw;"],
    [{ "main.ll": "module Main is begin Draw({}) endmodule" }, "from Draw import all;"],
  ] as const) {
    assert.match((await open(files)).fixed(), added);
  }
});

test.run();
