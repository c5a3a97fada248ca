/** Routines with more parameters than a WebAssembly function can have. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { check, compile } from "../../src/api/compile.ts";
import { cruzeiro } from "../cli/command.ts";
import { prepareProgram } from "../support/programs.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { times } from "./sources.ts";

const test = suite("many parameters");

const named = (count: number, type = "") => times(count, (index) => `${type}a${index}`, ",");
const numbers = (count: number) => times(count, String, ",");

function prints(what: string, file: string, text: string, stdout: string, status = 0, stderr = /^/) {
  test(`${file}: ${what}`, async () => {
    const run = await prepareProgram({ files: { [file]: text } });
    for (const mode of ["interpret", "O0", "stress"] as const) {
      const outcome = await run(mode);
      assert.equal([outcome.status, outcome.stdout], [status, stdout], `${mode}: ${outcome.stderr.slice(0, 500)}`);
      assert.match(outcome.stderr, stderr);
    }
  });
}

for (const count of [1000, 1001]) {
  prints(
    `${count} parameters, passed on in another order`,
    "main.c",
    `#include <stdio.h>
    unsigned turn(int left, ${named(count - 1, "int ")}) {
      if (left > 0) return 1 + turn(left - 1, ${times(count - 1, (index) => `a${(index + 1) % (count - 1)}`, ",")});
      return ${times(count - 1, (index) => `a${index} * ${index}u`, "+")};
    }
    int main(int one, char **words) { printf("%u", turn(one + 2, ${numbers(count - 1)})); }`,
    String(
      Array.from({ length: count - 1 }, (_, index) => ((index + 3) % (count - 1)) * index).reduce((a, b) => a + b, 3),
    ),
  );
}

prints(
  "every type, a result in memory, and a pointer",
  "main.c",
  `#include <stdio.h>
  struct Both { double real; long whole; char pad[300]; };
  struct Both mix(${named(996, "int ")}, float f, double d, long l, const char *s) {
    return (struct Both){f + d, l + a0 + a995 + s[1]};
  }
  struct Both (*volatile chosen)(${times(996, () => "int", ",")}, float, double, long, const char *) = mix;
  int main(void) {
    struct Both both = chosen(${numbers(996)}, 0.5f, 0.25, 5000000000, "AB");
    printf("%g %ld", both.real, both.whole);
  }`,
  "0.75 5000001061",
);

for (const count of [25, 1000, 1002]) {
  prints(
    `a call with ${count} arguments through a pointer to a function of 1,001`,
    "main.c",
    `int wide(${named(1001, "int ")}) { return a1000; }
    void *volatile erased = wide;
    int main(void) { return ((int (*)(${times(count, () => "int", ",")}))erased)(${numbers(count)}); }`,
    "",
    70,
    /\[BAD_CALL\]/,
  );
}

prints(
  "a virtual method that keeps objects, under a contract that is rescued",
  "main.ita",
  `class Box { public: int value; init(int given) { value = given; } };
  class Base { public: int pick(${named(998, "int ")}, Box first, Box last) pre (a997 > 0) { return 0; } };
  class Heir : Base { public:
    int pick(${named(998, "int ")}, Box first, Box last) { Box made = new Box(a997); return made.value + first.value + last.value; }
  };
  int attempt(Base base, int last) {
    return base.pick(${numbers(997)}, last, new Box(10), new Box(200));
  } rescue { last = 3000; retry; }
  int main(void) { printf("%d %d", attempt(new Heir(), 0), attempt(new Base(), 1)); }`,
  "3210 0",
);

prints(
  "a method value",
  "main.sn",
  `Main {
    class Adder { int base = 7; int add(${named(1000, "int ")}) { return base + a1 + a999 } }
    Adder adder = new Adder();
    (${times(1000, () => "int", ",")}) -> int held = adder.add;
    print(held(${numbers(1000)}))
  }`,
  "1007\n",
);

prints(
  "tail calls between two methods",
  "main.bol",
  `class Walker
  ${times(
    2,
    (own) => `method step${own}(left, ${named(1001)})
    vars one, zero, r
    begin
      one = 1
      zero = 0
      if left eq zero then
        return a1000
      end-if
      left = left - one
      a1000 = a1000 + one
      r = self.step${1 - own}(left, ${named(1001)})
      return r
    end-method\n`,
  )}
  end-class
  begin
    vars walker, r
    walker = new Walker
    r = walker.step0(501, ${numbers(1001)})
    io.print(r)
  end`,
  "1501\n",
);

prints(
  "a recursive function",
  "main.lgm",
  `int count(${named(1001, "int ")}) {
    if (a0 == 2) { return a1000; }
    return 1 + count(a0 + 1, ${times(1000, (index) => `a${index + 1}`, ",")});
  }
  print(count(${numbers(1001)}));`,
  "1002\n",
);

prints(
  "a function of mixed arguments",
  "main.ll",
  `module Main is from IO import all;
  function Ends(${named(1001)}) is return {a1, a1000} endfunction;
  begin WriteLn(Ends(${numbers(1000)}, "last")) endmodule`,
  "{1, last}\n",
);

/** Each has a routine `wide` on its second line, which crosses to JavaScript with 1,001 parameters. */
const CROSSING: Record<string, string> = {
  "exported.c": `\nint wide(${named(1001, "int ")}) { return a0; }`,
  "imported.ita": `#pragma import\nint wide(${named(1001, "int ")});\npublic: int f(void) { return wide(${numbers(1001)}); }`,
  "method.ita": `public: class A { public:\nint wide(${named(1000, "int ")}) { return a0; } };`,
  "main.sn": `Main { class A {\nint wide(${named(1000, "int ")}) { return a0 } } }`,
  "main.lgm": `\nint wide(${named(1001, "int ")}) { return a0; }`,
  "main.bol": `class A\n    method wide(${named(500)})\nbegin\nreturn a0\nend-method\nend-class`,
};

for (const [file, text] of Object.entries(CROSSING)) {
  test(`${file}: JavaScript cannot be given 1,001 parameters`, async () => {
    const source = { files: { [file]: text }, library: true };
    const { wasm, diagnostics } = await compile({ ...source, level: 0 });
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const start = text.split("\n")[1].indexOf("wide") + 1;
    assert.equal(
      [wasm, errors.map(({ code, file, line, column, endColumn }) => [code, file, line, column, endColumn])],
      [undefined, [["too-many-parameters", file, 2, start, start + 4]]],
    );
    assert.not.ok((await check(source)).diagnostics.some(({ severity }) => severity === "error"));
  });
}

test("the command prints the error alone, and writes nothing", () =>
  inScratchFolder({ "a.c": CROSSING["exported.c"] }, async (cwd) => {
    const { status, stdout, stderr } = await cruzeiro("build --library --locale pt a.c", { cwd });
    assert.equal([status, stdout, existsSync(join(cwd, "wasm-out"))], [1, "", false]);
    assert.match(stderr, /^a\.c:2:5: error: .* 1\.001 parâmetros .* 1\.000 \[too-many-parameters\]\n(.*\n){3}$/);
  }));

test.run();
