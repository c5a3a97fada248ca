import { test } from "uvu";
import * as assert from "uvu/assert";
import { SECTION, sectionOf } from "../../../src/ir/binary.ts";
import { optimize } from "../../../src/ir/passes/pipeline.ts";
import { compileLinked, linkProgram } from "../../support/programs.ts";
import { bodyOfF, expectationsOf, stagesBetween } from "./harness.ts";

const EACH = "for (int i = 0; i < n; i++)";
const VECTOR = /v128\[/;
const { adds, leavesAlone } = expectationsOf(stagesBetween("peel", "vectorize"));

const over = (type: string, body: string) => `void f(${type} *p, ${type} *q, int n) { ${body} }`;
const gathering = (type: string, step: string, total = "int") =>
  `${total} f(${type} *p, ${type} *q, int n) { ${total} s = 0; ${EACH} ${step}; return s; }`;

adds("elements are added sixteen bytes at a time", /f32s.add/, over("float", `${EACH} p[i] += q[i];`));
adds("behind a test that the arrays lie apart", /greaterUnsigned/, over("int", `${EACH} p[i] = q[i];`));
for (const head of [
  "for (int i = 0; n > i; i++)",
  "for (int i = 1; i <= n; i++)",
  "for (int i = n - 1; i >= 0; i--)",
  "for (int i = 0; i != n; i++)",
  "for (long i = 0; i < n; i++)",
  "for (int i = 0; i < 3L * n; i++)",
])
  adds(`${head} is counted`, VECTOR, over("int", `${head} p[i] += q[i];`));
adds("so is a loop of pointers", VECTOR, over("int", "for (int *end = p + n; p < end; ) *p++ = *q++;"));
adds("and one that tests last", VECTOR, over("int", "do *p++ = 7; while (--n);"));
adds("an array may be read backwards", /shuffle/, over("short", `${EACH} p[i] = q[n - i];`));
adds("the counter may be a value", /f64s.fromIntegers/, over("double", `${EACH} p[i] = i;`));
adds("bytes stay bytes", /i8s.add/, over("unsigned char", `${EACH} p[i] = p[i] + q[i];`));
adds("unless their sum needs its ninth bit", /i16s.add/, over("unsigned char", `${EACH} p[i] = (p[i] + q[i]) >> 1;`));
adds("a clamp needs no branch", /i32s.least/, over("int", `${EACH} p[i] = q[i] > 9 ? 9 : q[i];`));
adds("nor a store to what was just read", /select/, over("int", `${EACH} if (p[i] & 1) p[i] = 0;`));
adds("a later element may be read", VECTOR, over("int", `${EACH} p[i] = p[i + 1];`));
leavesAlone("but not the one just written", over("int", `${EACH} p[i + 1] = p[i];`));
leavesAlone("an element that may not exist is not read", over("int", `${EACH} if (p[i]) p[i] = q[i];`));
leavesAlone("nor written", over("int", `${EACH} if (p[i]) q[i] = 1;`));
leavesAlone("every other element is not worth it", over("int", `${EACH} p[2 * i] = 0;`));
leavesAlone("a running total waits for the round before", over("int", `int s = 0; ${EACH} p[i] = s += p[i];`));
leavesAlone("a division has no vector form", over("int", `${EACH} p[i] /= q[i];`));
leavesAlone("a few rounds do not pay for counting them", over("int", `if (n < 9) ${EACH} p[i] = 1;`));
leavesAlone("a search may stop early", over("int", `${EACH} { if (!p[i]) break; p[i] = 1; }`));

adds("a sum of integers is a reduction", /i32s.add/, gathering("int", "s += p[i]"));
adds("so is a count", VECTOR, gathering("int", "if (p[i] > 3) s++"));
adds("and a maximum", /i32s.greatest/, gathering("int", "if (p[i] > s) s = p[i]"));
adds("and a sum that wraps in a byte", VECTOR, gathering("int", "s += p[i]", "unsigned char"));
adds("or of longs in an int", /i32s.add/, gathering("long", "s += p[i]"));
adds("and one into memory", /i32s.add/, over("int", `${EACH} *p += q[i];`));
adds("16-bit products are summed in pairs", /dot/, gathering("short", "s += p[i] * q[i]"));
adds("into a long too", /dot/, gathering("short", "s += p[i] * q[i]", "long"));
adds("one channel of a pixel is picked by shuffles", /shuffle/, gathering("unsigned char", "s += p[3 * i]"));
leavesAlone("a sum of floats keeps its order", gathering("double", "s += p[i]", "double"));
leavesAlone("a hash is no reduction", gathering("int", "s = s * 31 + p[i]"));
leavesAlone("nor is a sum that its terms depend on", gathering("int", "s += p[i] & s"));

const product = (type: string, column: string) => `void f(${type} a[][64], ${type} b[][64], ${type} c[][64], int n) {
  for (int j = 0; j < n; j++) { ${type} s = 0; ${EACH} s += a[1][i] * b[i][${column}]; c[1][j] = s; } }`;
adds("a matrix product runs neighbouring columns in step", /i32s.multiply/, product("int", "j"));
adds("which keeps the order of each sum of floats", /f64s.add/, product("double", "j"));
leavesAlone(
  "unless the inner loops differ in length",
  over("double", `for (int j = 0; j < n; j++) { double s = 0; for (int i = 0; i < j; i++) s += q[i]; p[j] = s; }`),
);

test("-g changes no code", async () => {
  const files = {
    "main.ita": `${over("int", `${EACH} { int t = q[i];\n p[i] += t; }`)}\nvoid *kept = (void *)f; int main() { return (int)(long)kept; }`,
  };
  for (const level of [0, 3] as const) {
    const [plain, debugged] = await Promise.all(
      [false, true].map(async (debug) => {
        const { program } = await linkProgram({ files, options: { debug, level } });
        const { wasm } = await compileLinked(program, { debug, level });
        const { position, end } = sectionOf(wasm, SECTION.code);
        return { ir: bodyOfF(optimize(program, level)), code: wasm.slice(position, end) };
      }),
    );
    assert.equal(debugged, plain);
    assert.is(VECTOR.test(debugged.ir), level === 3);
  }
});

test.run();
