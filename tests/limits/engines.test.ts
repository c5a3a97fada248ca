/** At each of the engines' limits a program works, or gets a located error. Limits that are slow to reach are lowered. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { generate } from "../../src/compiler/generate.ts";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { translate } from "../../src/compiler/translate.ts";
import { plainDiagnostic } from "../../src/diagnostics/render.ts";
import { compiledExecutable } from "../../src/host/compiled.ts";
import { execute } from "../../src/host/execute.ts";
import { LimitExceeded } from "../../src/wasm/limit-exceeded.ts";
import { ENGINE_LIMITS, type EngineLimits } from "../../src/wasm/limits.ts";
import { measure } from "../../src/wasm/measure.ts";
import { MemoryIo } from "../support/memory-io.ts";
import { checkProgram } from "../support/programs.ts";
import { times } from "./sources.ts";

const test = suite("the engines' limits");

type Options = Partial<CompilerOptions>;

/** The module, or its errors as `LINE:COLUMN code`. */
async function attempt(file: string, text: string, lowered: Partial<EngineLimits>, options: Options) {
  const { checked, files, messages } = await checkProgram({ files: { [file]: text }, options });
  if (checked === undefined) throw new Error(messages);
  const all = { ...DEFAULT_OPTIONS, ...options, limits: { ...ENGINE_LIMITS, ...lowered }, text: true, verify: true };
  try {
    return generate(translate(checked, file).program, all);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    const plain = error.diagnostics(files).map((diagnostic) => plainDiagnostic(diagnostic, "en"));
    return plain.map(({ line, column, code }) => `${line}:${column} ${code}`);
  }
}

async function built(file: string, text: string, lowered: Partial<EngineLimits>, options: Options) {
  const result = await attempt(file, text, lowered, options);
  if (Array.isArray(result)) throw new Error(result.join());
  const io = new MemoryIo();
  assert.is(execute(compiledExecutable(new WebAssembly.Module(result.wasm)), io), 0, io.stderr.text());
  return { ...result, wat: result.wat ?? "", stdout: io.stdout.text() };
}

const countOf = (wat: string, pattern: RegExp) => wat.match(pattern)?.length ?? 0;

for (const level of [0, 3] as const) {
  test(`-O${level}: locals past the limit live in the frame, through recursion and collections`, async () => {
    const text = `class Box { public: int value; init(int given) { value = given; } };
      volatile int one = 1;
      double total(int depth) {
        ${times(100, (n) => `int i${n} = one * ${n}; long l${n} = one * 5000000000; float f${n} = one * 0.5f;\n`)}
        ${times(100, (n) => `double d${n} = one * 0.25; Box b${n} = new Box(depth);\n`)}
        double sum = depth > 0 ? total(depth - 1) : 0;
        for (int round = 0; round < 2 * one; round++) {
          ${times(100, (n) => `sum += i${n}++ + l${n} + (double)f${n} + d${n} + b${n}.value;\n`)}
        }
        return sum;
      }
      int main(void) { printf("%.0f", total(2)); }`;
    const { stdout, wat } = await built("main.ita", text, { locals: 400 }, { level, gcStress: true });
    assert.is(stdout, String(3 * (2 * 4950 + 100 + 200 * 5000000000.75) + 200 * (2 + 1)));
    assert.ok(wat.split("\n (func ").every((code) => countOf(code, /\((local|param) /g) <= 400));
  });

  test(`-O${level}: globals past the limit live in memory, with their initial values`, async () => {
    const text = `#include <stdio.h>
      ${times(60, (n) => `int i${n} = -${n}; long l${n} = 5000000000; float f${n} = 0.5f; double d${n} = 0.25;\n`)}
      int main(int one, char **words) {
        double sum = 0;
        for (int round = 0; round <= one; round++) {
          ${times(60, (n) => `sum += i${n}++ + l${n}++ + (double)f${n}++ + d${n}++;\n`)}
        }
        printf("%.0f", sum);
      }`;
    const { stdout, wat } = await built("main.c", text, { globals: 110 }, { level });
    assert.is(stdout, String(2 * (60 * 5000000000.75 - 1770) + 240));
    assert.ok(countOf(wat, /^ \(global /gm) <= 110);
  });
}

const SPARSE = `#include <stdio.h>
  struct Row { char key, rest[999]; } rows[] = {${times(300, (n) => `{${(n % 100) + 1}},`)}};
  char far[9000000] = {[0] = 1, [8999999] = 2};
  int main(int one, char **words) {
    int sum = far[one - 1] + far[8999998 + one];
    for (int row = 0; row < 300; row++) sum += rows[row].key * one + rows[row].rest[row];
    printf("%d", sum);
  }`;

test("sparse data keeps to the limits on segments and on size", async () => {
  const { stdout, wat } = await built("main.c", SPARSE, { dataSegments: 200, moduleBytes: 200_000 }, { level: 0 });
  assert.equal([stdout, countOf(wat, /^ \(data /gm)], ["15153", 200]);
});

test("data that cannot be made to fit is blamed on the largest variable", async () => {
  const errors = await attempt("main.c", SPARSE, { dataSegments: 1, moduleBytes: 200_000 }, { level: 0 });
  assert.equal(errors, ["3:8 module-too-large"]);
});

test("a table whose names would overflow Binaryen's stack", async () => {
  const name = (index: number) => `f${"x".repeat(4000)}${index}`;
  const text = `#include <stdio.h>
    ${times(1500, (n) => `int ${name(n)}(void) { return ${n}; }\n`)}
    int (*table[])(void) = {${times(1500, name, ",")}};
    int main(void) { int sum = 0; for (int n = 0; n < 1500; n++) sum += table[n]() == n; printf("%d", sum); }`;
  assert.is((await built("main.c", text, {}, { level: 0 })).stdout, "1500");
});

test("a name that would overflow Binaryen's stack", async () => {
  const name = "a".repeat(5_000_000);
  const text = `#include <stdio.h>\nint ${name}(void) { return 7; }\nint main(void) { printf("%d", ${name}()); }`;
  assert.is((await built("main.c", text, {}, { level: 0 })).stdout, "7");
  assert.equal(await attempt("main.c", text, {}, { level: 0, library: true }), ["2:5 link-name-too-long"]);
});

test("a function that only inlining makes too large is left as it was", async () => {
  const text = `#include <stdio.h>
    struct Block { long words[12]; } blocks[2];
    void move(struct Block *to, struct Block *from) { *to = *from; }
    int main(int one, char **words) {
      struct Block *first = blocks, *second = blocks + one;
      first->words[11] = 7;
      ${"move(second, first); move(first, second);".repeat(200)}
      printf("%ld", second->words[11]);
    }`;
  const largest = ({ wasm }: { wasm: Uint8Array }) => Math.max(...measure(wasm).bodyBytes);
  const size = largest(await built("main.c", text, {}, {}));
  assert.is(largest(await built("main.c", text, { bodyBytes: size }, {})), size);
  const smaller = await built("main.c", text, { bodyBytes: size / 2 }, {});
  assert.equal([smaller.stdout, largest(smaller) <= size / 2], ["7", true]);
  assert.is(countOf(smaller.wat, /\(call \$ita\.move\b/g), 400);
});

const LONG = 1200;
/** A long routine, a long main block, and where each is declared. */
const TOO_LARGE: Record<string, readonly [string, ...string[]]> = {
  "main.c": [
    `#include <stdio.h>\nvoid big(int n) {${"putchar(n++);".repeat(LONG)}}\nint main(int n, char **words) { big(n);${"putchar(n++);".repeat(LONG)}}`,
    "2:6",
    "3:5",
  ],
  "main.sn": [
    `\nMain { class A {\nint big(int n) {${"print(n);".repeat(LONG)} return n } }\nint n = new A().big(1);${"print(n);".repeat(LONG)} print(n) }`,
    "2:1",
    "3:5",
  ],
  "main.lgm": [
    `\nprocedure big(int n) {${"print(n);".repeat(LONG)}}\nbig(1);${"print(1);".repeat(LONG)}`,
    "1:1",
    "2:11",
  ],
  "main.bol": [
    `class A\nmethod big(n)\nbegin\n${"io.print(n)\n".repeat(LONG)}end-method\nend-class\nbegin\nvars a, n\na = new A\nn = 1\na.big(n)\n${"io.print(n)\n".repeat(LONG)}end`,
    "2:8",
    `${LONG + 6}:1`,
  ],
  "main.ll": [
    `module Main is from IO import all;\nprocedure Big(n) is ${"WriteLn(n);".repeat(LONG)} endprocedure;\nbegin Big(1); ${"WriteLn(1);".repeat(LONG)} endmodule`,
    "1:8",
    "2:11",
  ],
};

for (const [file, [text, ...places]] of Object.entries(TOO_LARGE)) {
  test(`${file}: each function that is too large is named`, async () => {
    const expected = places.map((place) => `${place} function-too-large`);
    assert.equal(await attempt(file, text, { bodyBytes: 4000 }, { level: 0 }), expected);
  });
}

test("a function that is too large with and without the optimiser is an error", async () => {
  const errors = await attempt("main.c", TOO_LARGE["main.c"][0], { bodyBytes: 4000 }, { level: 3 });
  assert.equal(errors, ["2:6 function-too-large", "3:5 function-too-large"]);
});

test("a library may have just so many types, functions, imports and exports", async () => {
  const text = `${times(3, (n) => `#pragma import\nint host${n}(${times(n + 5, () => "int", ",")});\n`)}${times(
    3,
    (n) => `public: int own${n}(int a) { return host${n}(${times(n + 5, () => "a", ",")}); }\n`,
  )}`;
  const options = { level: 0, library: true } as const;
  const whole = await attempt("main.ita", text, {}, options);
  if (Array.isArray(whole)) throw new Error(whole.join());
  const module = new WebAssembly.Module(whole.wasm);
  const counts = {
    types: countOf(whole.wat ?? "", /^ \(type /gm),
    functions: countOf(whole.wat ?? "", /^ \(func /gm),
    imports: WebAssembly.Module.imports(module).length,
    exports: WebAssembly.Module.exports(module).length,
  };
  assert.not.instance(await attempt("main.ita", text, counts, options), Array);
  for (const [counted, count] of Object.entries(counts)) {
    const place = counted === "imports" ? "6:5" : "9:13";
    assert.equal(await attempt("main.ita", text, { [counted]: count - 1 }, options), [`${place} too-many-functions`]);
  }
});

test.run();
