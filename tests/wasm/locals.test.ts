/** In a long function, values share WebAssembly's locals, but never two that are needed at once. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { optimize } from "../../src/ir/passes/pipeline.ts";
import { lowerBlockParameters } from "../../src/wasm/lowering/block-parameters.ts";
import { numberLocals } from "../../src/wasm/lowering/locals.ts";
import { linkProgram, runProgram } from "../support/programs.ts";

const ARMS = 300;
const arms = Array.from({ length: ARMS }, (_, arm) => arm);

/** `f` is given 1, which the compiler cannot know. */
const programOf = (body: string) => ({
  files: {
    "main.c": `#include <stdio.h>\nint f(int one) {\n${body}\n}\nint main(int n, char **words) { printf("%d", f(n)); }`,
  },
});

async function expectResult(body: string, result: number) {
  for (const mode of ["O0", "O3"] as const) assert.is((await runProgram(programOf(body), mode)).stdout, `${result}`);
}

const FALLING = `int sum = one; switch (one + 9) { ${arms.map((arm) => `case ${arm}: sum += ${arm};`).join("\n")} }`;
const FALLEN = arms.slice(10).reduce((sum, arm) => sum + arm, 1);

test("arms that fall into one another need only a few locals", async () => {
  const { program } = await linkProgram(programOf(`${FALLING} return sum;`));
  const { types } = numberLocals(lowerBlockParameters(optimize(program, 0).functions.get("ita.f")));
  assert.ok(types.length < 10, `${types.length} locals`);
  await expectResult(`${FALLING} return sum;`, FALLEN);
});

test("values that change places round a loop keep their own locals", async () => {
  const turning =
    "for (int round = 0; round < 3 + one; round++) { int t = a; a = b; b = c; c = t; if (a == 3) continue; }";
  await expectResult(
    `${FALLING} int a = 1, b = 2, c = 3; ${turning} return sum * 1000 + a * 100 + b * 10 + c;`,
    FALLEN * 1000 + 231,
  );
});

test("a variable that is read in one place keeps its value from an earlier round", async () => {
  const choosing = "if (round == one) kept = 7; sum = sum * 10 + kept; if (round == 2) kept = 5;";
  await expectResult(
    `int kept = 1, sum = 0; for (int round = 0; round < 3 + one; round++) { ${choosing} } return sum;`,
    1775,
  );
});

test("and from an earlier round of an outer loop", async () => {
  const inner = "for (int step = 0; step < one; step++) { sum = sum * 10 + kept; kept = 9; }";
  await expectResult(
    `int kept = 1, sum = 0; for (int round = 0; round < 2 + one; round++) { ${inner} if (round) kept = 4; else kept = 3; } return sum;`,
    134,
  );
});

test.run();
