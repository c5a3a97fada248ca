/** The option `checked` in the library, and in the bindings that it generates. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, interpret, run } from "../../src/index.ts";
import { builtOnce, thrownBy } from "../bindings/library.ts";
import { OVERRUNS } from "../cli/samples.ts";

test("a program stops at its mistake on both engines, and only if it is checked", async () => {
  for (const checked of [true, false]) {
    const source = { files: { "a.c": OVERRUNS }, level: 1, checked } as const;
    for (const { exitCode, stderr } of [await interpret(source), await run((await compile(source)).wasm)]) {
      assert.equal([exitCode, /^a\.c:5:.*\[OUT_OF_BOUNDS\]/.test(stderr)], [checked ? 70 : 0, checked], stderr);
    }
  }
});

const LIBRARY = `public:
typedef struct { int x, y; } Point;
int marks[3];
int mark(int index) { return marks[index]; }
int size(const char *text) { return strlen(text); }
int sum(const int *values, int count) { int total = 0; while (count--) total += values[count]; return total; }
int larger(Point point) { return point.x > point.y ? point.x : point.y; }
int *block(int count) { return malloc(count * sizeof(int)); }`;
const built = builtOnce({ "a.ita": LIBRARY }, { level: 1, checked: true });

test("a checked library takes JavaScript's values with no false alarm", async () => {
  const { size, sum, larger, block } = await (await built()).default();
  const numbers = block(2);
  numbers.write([4, 5]);
  assert.equal([size("ação"), sum(Int32Array.of(1, 2, 3), 3), larger({ x: 1, y: 2 }), sum(numbers, 2)], [6, 6, 2, 9]);
});

test("a checked library throws at a mistake, and can be called again", async () => {
  const { mark } = await (await built()).default();
  const { code, line } = thrownBy(() => mark(3));
  assert.equal([code, line, mark(2)], ["OUT_OF_BOUNDS", 4, 0]);
});

test.run();
