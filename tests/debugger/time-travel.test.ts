/** After any mix of motions, a session shows what a fresh one does at the same step, and its output is a plain run's. */
import { readFileSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import type { Session } from "../../src/debugger/session.ts";
import type { Motion } from "../../src/debugger/state.ts";
import { loadGenerator } from "../generated/compare.ts";
import { Random } from "../generated/random.ts";
import { runProgram, type TestProgram } from "../support/programs.ts";
import { outputOf, prepareSessions, shown } from "./harness.ts";

const test = suite("going back and forth");

const MOTIONS = 40;
const COMPARED_EVERY = 8;
const SEEDS = Number(process.env.CRUZEIRO_TEST_SEEDS ?? 2);

/** The boxes that variables lead to are named by their addresses, so the collector must have done the same too. */
function stateOf(session: Session) {
  const { frames } = session.picture();
  return {
    step: session.step,
    calls: session.calls(20).map((call, index) => ({ ...call, variables: shown(session.variables(index)) })),
    globals: shown(session.globals()),
    arrows: frames.flatMap(({ cells }) => cells.map(({ arrow }) => arrow)),
    output: session.output(),
    files: session.files(),
  };
}

function motionOf(random: Random, session: Session, span: number): Motion {
  const variables = session.variables();
  return random.weighted<Motion>([
    [6, () => ({ kind: random.pick(["in", "over", "out"] as const), isBackwards: random.chance(0.6) })],
    [3, () => ({ kind: "to", step: 1 + random.below(span) })],
    [1, () => ({ kind: "run", isBackwards: random.chance(0.5) })],
    [variables.length > 0 ? 1 : 0, () => ({ kind: "lastWrite", value: random.pick(variables).handle })],
  ]);
}

async function wander(program: TestProgram, seed: number) {
  const emitted: Uint8Array[] = [];
  const start = await prepareSessions(program);
  const measuring = await start();
  await measuring.move({ kind: "to", step: Infinity });
  const session = await start({ onOutput: (stream, bytes) => stream === "stdout" && emitted.push(bytes) });
  const random = new Random(seed);
  for (let count = 1; count <= MOTIONS; count++) {
    await session.move(motionOf(random, session, measuring.step));
    const [place] = session.calls(1);
    if (place !== undefined && random.chance(0.1)) session.setBreakpoints(place.file, [{ line: place.line }]);
    if (count % COMPARED_EVERY !== 0) continue;
    const fresh = await start();
    await fresh.move({ kind: "to", step: session.step });
    assert.equal(stateOf(session), stateOf(fresh), `seed ${seed}, after ${count} motions`);
  }
  const stop = await session.move({ kind: "to", step: Infinity });
  const plain = await runProgram({ ...program, options: { ...program.options, checked: true } });
  assert.equal([session.step, "status" in stop && stop.status], [measuring.step, plain.status]);
  assert.is(outputOf(session), plain.stdout);
  assert.is(Buffer.concat(emitted).toString(), plain.stdout);
}

for (const name of ["c", "ita", "bol", "supernova", "lingmas", "ll"]) {
  test(`generated programs: ${name}`, async () => {
    const generator = await loadGenerator(name);
    for (let seed = 1; seed <= SEEDS; seed++) {
      const program = generator.generate(new Random(seed));
      await wander(program, seed);
    }
  });
}

function example(path: string, hasInput = false): TestProgram {
  const stdin = hasInput ? readFileSync(path.replace(/\.\w+$/, ".in"), "utf8") : undefined;
  return { files: { [path]: readFileSync(path, "utf8") }, stdin };
}

const EXAMPLES = [
  example("examples/c/word-count.c", true),
  example("examples/ita/retry.ita", true),
  example("examples/bol/meta-actions.bol"),
  example("examples/supernova/queens.sn"),
  example("examples/lingmas/errors.lgm", true),
  example("examples/ll/dijkstra.ll", true),
];

for (const program of EXAMPLES) test(Object.keys(program.files)[0], () => wander(program, 1));

/** Each runs through many snapshots, and the collector or `malloc` hands the same memory out again and again. */
const CHURNERS = {
  "main.c": `#include <stdio.h>
#include <stdlib.h>
#include <string.h>
int main(void) {
  char *blocks[16] = {0};
  FILE *log = fopen("log.txt", "w");
  for (int i = 0; i < 20000; i++) {
    int k = rand() % 16, size = 1 + rand() % 20000;
    blocks[k] = realloc(blocks[k], size);
    memset(blocks[k], 'a' + i % 26, size - 1);
    blocks[k][size - 1] = 0;
    if (i % 500 == 0) printf("%d ", (int)strlen(blocks[k])), fprintf(log, "%d\\n", i), fflush(log);
  }
  for (int k = 0; k < 16; k++) free(blocks[k]);
  return fclose(log);
}
`,
  "main.sn": `Churn {
  class Node { int value; Node next; string label;
    Node(int v, Node n, string s) { value = v; next = n; label = s } }
  Node list = null;
  string text = "";
  int i = 0;
  while i < 100000 {
    text = text ++ "ab";
    list = new Node(i, list, text);
    if i / 50 * 50 == i { list = null; text = "" }
    if i / 9000 * 9000 == i { print(i) }
    i = i + 1
  }
}
`,
};

for (const [name, text] of Object.entries(CHURNERS))
  test(`a long run: ${name}`, () => wander({ files: { [name]: text } }, 1));

test.run();
