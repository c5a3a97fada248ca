/** What a session does in any language. The other files here test what each language shows. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { fileTitle } from "../../src/debugger/messages.ts";
import type { Session } from "../../src/debugger/session.ts";
import type { Motion } from "../../src/debugger/state.ts";
import { outputOf, pictureText, shown, startSession, stopAt } from "./harness.ts";

const test = suite("a session");

const SUMS = `#include <stdio.h>
int total;
int square(int n) {
  int product = n * n;
  return product;
}
int main(void) {
  int squares[3] = {0};
  for (int i = 0; i < 3; i++) {
    squares[i] = square(i) + square(1);
    total += squares[i];
    printf("%d ", total);
  }
  return 0;
}
`;

const here = (session: Session) =>
  session
    .calls()
    .map(({ routine, line }) => `${routine}:${line}`)
    .join(" ");
const read = (session: Session, text: string, call = 0) => session.evaluate(text, call).text;
const encode = (text: string) => new TextEncoder().encode(text);

async function places(session: Session, motions: readonly Motion[]) {
  const found: string[] = [];
  for (const motion of motions) found.push(`${(await session.move(motion)).kind} ${here(session)}`.trim());
  return found;
}

test("steps go in, over and out, and the same ways back", async () => {
  const session = await stopAt("a.c", SUMS, 10);
  session.setBreakpoints("a.c", []);
  const kinds = ["in", "over", "out", "in", "out", "over", "over"] as const;
  assert.equal(
    await places(
      session,
      kinds.map((kind) => ({ kind })),
    ),
    [
      "step square:4 main:10",
      "step square:5 main:10",
      "step main:10",
      "step square:4 main:10",
      "step main:10",
      "step main:11",
      "step main:12",
    ],
  );
  const back = ["over", "in", "in", "out", "over", "out"] as const;
  assert.equal(
    await places(
      session,
      back.map((kind) => ({ kind, isBackwards: true })),
    ),
    ["step main:11", "step main:10", "step square:5 main:10", "step main:10", "step main:9", "start main:8"],
  );
});

test("a breakpoint rests on the next line with code, and stops a step over a call", async () => {
  const session = await stopAt("a.c", SUMS, 10);
  const set = session.setBreakpoints("a.c", [{ line: 1 }, { line: 40 }, { line: 5, condition: "n >" }]);
  assert.equal(
    set.map(({ line, problem }) => [line, problem?.en]),
    [
      [4, undefined],
      [40, "no code that can run is on this line or after it"],
      [5, "the expression ends too soon"],
    ],
  );
  assert.equal(await session.move({ kind: "over" }), { kind: "breakpoint", id: set[0].id });
});

test("a condition holds in both directions, and one that fails stops and says why", async () => {
  const session = await stopAt("a.c", SUMS, { line: 5, condition: "n == 2 && product > total" });
  assert.equal([read(session, "n"), read(session, "i", 1)], ["2", "2"]);
  const { step } = session;
  assert.equal(await places(session, [{ kind: "run" }, { kind: "run", isBackwards: true }]), [
    "end",
    "breakpoint square:5 main:10",
  ]);
  assert.is(session.step, step);
  session.setBreakpoints("a.c", [{ line: 12, condition: "missing" }]);
  assert.is((await session.move({ kind: "run" })).problem.en, "there is no variable `missing` here");
});

test("a line with several statements stops once a round", async () => {
  const session = await stopAt(
    "a.c",
    "int main(void) {\nint s = 0;\nfor (int i = 0; i < 3; i++) if (i) s += i;\nreturn s;\n}",
    3,
  );
  const sums = [read(session, "s")];
  while ((await session.move({ kind: "run" })).kind === "breakpoint") sums.push(read(session, "s"));
  assert.equal(sums, ["0", "0", "1", "3"]);
});

test("a watch stops after a change going forwards, and before it going backwards", async () => {
  const session = await stopAt("a.c", SUMS, 9);
  session.setBreakpoints("a.c", []);
  const { id } = session.watch(session.evaluate("squares").handle);
  await session.move({ kind: "run" });
  const change = { kind: "change", watch: id, name: "squares[1]", before: "0", after: "2" };
  assert.equal([await session.move({ kind: "run" }), here(session)], [change, "main:11"]);
  await session.move({ kind: "over" });
  assert.equal([await session.move({ kind: "run", isBackwards: true }), here(session)], [change, "main:10"]);
  session.unwatch(id);
  assert.is((await session.move({ kind: "run" })).kind, "end");
});

test("the last write of a variable is in its own call, and that of a parameter is the call itself", async () => {
  const session = await stopAt("a.c", SUMS, { line: 5, condition: "n == 2" });
  const lastWrite = async (text: string) => {
    await session.move({ kind: "lastWrite", value: session.evaluate(text).handle });
    return `${here(session)}, i = ${read(session, "i", session.calls().length - 1)}`;
  };
  assert.equal(
    [await lastWrite("product"), await lastWrite("n"), await lastWrite("total"), await lastWrite("total")],
    ["square:4 main:10, i = 2", "main:10, i = 2", "main:11, i = 1", "main:11, i = 0"],
  );
});

test("a handle does not outlive its step", async () => {
  const session = await stopAt("a.c", SUMS, 10);
  const { handle } = session.evaluate("squares");
  assert.equal(shown(session.parts(handle, 1, 5)), ["1 = 0", "2 = 0"]);
  await session.move({ kind: "in" });
  assert.throws(() => session.parts(handle), /another step/);
});

const VALUES = `#include <stdlib.h>
struct point { int x; double y; struct point *next; };
int main(void) {
  struct point a = {1, 2.5, NULL}, b = {3, 4, &a}, *p = &b;
  int numbers[4] = {10, 20, 30, 40}, *middle = numbers + 1, unset;
  char *name = "Ana", *gone = malloc(1);
  free(gone);
  return 0;
}
`;

test("expressions read names, fields and elements, and do arithmetic", async () => {
  const session = await stopAt("a.c", VALUES, 8);
  const expected = {
    "p->next->y": "2.5",
    "(*p).x + a.x * 2": "5",
    "-7 / 2 + 7 % 4": "0",
    "a.y / 2": "1.25",
    "middle[2] - middle[-1]": "30",
    "*(middle + 1)": "30",
    "middle - &numbers[0]": "1",
    "numbers[a.x]": "20",
    "p->next == &a": "1",
    "not a.x > 5 and p->next->next = NULL": "1",
    "a.next && a.next->x": "0",
    "name == \"Ana\" && name[1] == 'n'": "1",
    "1 << 4 | 0x3": "19",
  };
  assert.equal(Object.fromEntries(Object.keys(expected).map((text) => [text, read(session, text)])), expected);
});

test("an expression that cannot be read says why", async () => {
  const session = await stopAt("a.c", VALUES, 8);
  const refusals = {
    "numbers[4]": /has no element 4/,
    "middle[3]": /has no element 3/,
    "a.next->x": /`a.next` is NULL/,
    "*gone": /freed/,
    "a.z": /no field `z`/,
    "unset + 1": /<unset>, which is not a number/,
    "1 / (a.x - 1)": /division by zero/,
    "free(p)": /neither call nor assign/,
    "a.x )": /unexpected `\)`/,
    "": /ends too soon/,
    ["(".repeat(5000)]: /too long/,
  };
  for (const [text, reason] of Object.entries(refusals)) assert.throws(() => session.evaluate(text), reason, text);
});

test("an endless loop can be paused, and stepped back from", async () => {
  const session = await startSession({ files: { "a.lgm": "int n = 0;\nwhile (true) {\n  n = n + 1;\n}\n" } });
  const timer = setInterval(() => session.furthest > 0 && session.pause());
  assert.is((await session.move({ kind: "run" })).kind, "pause");
  clearInterval(timer);
  const before = Number(read(session, "n"));
  await session.move({ kind: "to", step: session.step - 20 });
  assert.is(Number(read(session, "n")), before - 10);
});

const DIARY = `#include <stdio.h>
#include <time.h>
int main(void) {
  int age;
  printf("age? ");
  scanf("%d", &age);
  FILE *file = fopen("diary.txt", "a");
  fprintf(file, "%d\\n", age);
  fclose(file);
  long now = clock();
  rename("diary.txt", "old.txt");
  printf("done");
}
`;

test("a file that has outgrown the history says so, from that step on", async () => {
  const text = `#include <stdio.h>
char block[1 << 20];
int main(void) {
  FILE *file = fopen("big.bin", "w");
  for (int i = 0; i < 70; i++) { rewind(file); fwrite(block, 1, sizeof block, file); }
}`;
  const session = await stopAt("a.c", text);
  const titles = () => session.files().map((file) => fileTitle(file).en);
  assert.equal(titles(), ["big.bin (as it was when there came to be too much to keep)"]);
  await session.move({ kind: "to", step: 10 });
  assert.equal(titles(), ["big.bin"]);
});

test("input is asked for once, output and files follow the step, and nothing happens twice", async () => {
  let emitted = "";
  const session = await startSession(
    { files: { "a.c": DIARY, "diary.txt": "first\n" } },
    { input: undefined, onOutput: (_, bytes) => (emitted += Buffer.from(bytes)) },
  );
  const files = () => session.files().map(({ path, bytes }) => `${path}: ${Buffer.from(bytes)}`);
  assert.equal([await session.move({ kind: "run" }), here(session), emitted], [{ kind: "input" }, "main:6", "age? "]);
  session.giveInput(encode("20\n"));
  assert.equal([await session.resume(), files()], [{ kind: "end", status: 0 }, ["old.txt: first\n20\n"]]);
  const seen = [];
  for (const step of [8, 2, 5, 8]) {
    await session.move({ kind: "to", step });
    seen.push([outputOf(session), ...files(), ...shown(session.variables()).filter((text) => text.startsWith("now"))]);
  }
  assert.equal(seen.slice(1), [[""], ["age? ", "diary.txt: first\n"], seen[0]]);
  assert.equal(seen[0].slice(0, 2), ["age? ", "diary.txt: first\n20\n"]);
  assert.equal(
    [(await session.move({ kind: "run" })).kind, emitted, files()],
    ["end", "age? done", ["old.txt: first\n20\n"]],
  );
});

const SHARES = `int share(int parts) {
  return 100 / parts;
}
try {
  print(share(0));
} catch (DivError e) {
  print("caught");
}
print(share(1 - 1));
`;

test("an exception stops with its calls, and one that nothing handles shows them at the end too", async () => {
  const session = await startSession({ files: { "a.lgm": SHARES } });
  const lines = async () => [(await session.move({ kind: "run" })).kind, ...session.calls().map(({ line }) => line)];
  assert.equal(
    [await lines(), await lines(), await lines()],
    [
      ["raise", 2, 5],
      ["raise", 2, 9],
      ["error", 2, 9],
    ],
  );
  assert.equal([shown(session.variables()), outputOf(session)], [["parts = 0"], "caught\n"]);
  assert.match(outputOf(session, "stderr"), /\[DivError\]\n {2}2 \| {3}return 100 \/ parts;\n.*\n {2}parts = 0\n/);
  session.stopsAtRaise = false;
  await session.move({ kind: "to", step: 1 });
  assert.equal(await lines(), ["error", 2, 9]);
});

test("a stack that overflows is shown as it stood, and its last steps can be retraced", async () => {
  const text =
    "int down(int n) {\n  char room[4000];\n  room[0] = n;\n  return down(n + 1) + room[0];\n}\nint main(void) { return down(0); }";
  const session = await startSession({ files: { "a.c": text } });
  assert.is((await session.move({ kind: "run" })).code, "STACK_OVERFLOW");
  const depth = Number(read(session, "n"));
  assert.ok(depth > 5000);
  assert.is(session.picture().frames[3].omittedBefore, depth + 2 - 12);
  await session.move({ kind: "out", isBackwards: true });
  assert.is(Number(read(session, "n")), depth - 1);
});

test("LL's JavaScript runs once, however often its step is taken", async () => {
  const text = `linking module Main is
from IO import all;
function Next(f) is 'globalThis.calls++; return "n" + f(globalThis.calls);' endfunction;
function Twice(x) is return 2 * x endfunction;
begin
  a := Next(FuncRef(Twice));
  b := Next(FuncRef(Twice));
  WriteLn(a + b)
endmodule
`;
  globalThis.calls = 0;
  const session = await stopAt("a.ll", text, 8);
  assert.match(session.notice?.en ?? "", "cannot be replayed");
  await session.move({ kind: "to", step: 1 });
  await session.move({ kind: "run" });
  assert.equal([shown(session.variables()), globalThis.calls], [['a = "n2"', 'b = "n4"'], 2]);
  delete globalThis.calls;
});

test("a long list folds, and unfolds where it is asked to", async () => {
  const text =
    "L { class N { N next; N(N n) { next = n } }\nN list = null;\nint i = 0;\nwhile i < 100 { list = new N(list); i = i + 1 }\nprint(i) }";
  const session = await stopAt("a.sn", text, 5);
  const { boxes } = session.picture();
  assert.equal([boxes.length, boxes.at(-1)?.state], [33, "folded"]);
  assert.is(session.picture(new Set([boxes[32].id])).boxes.length, 49);
});

test("an object is shown as unreachable at the step that loses it", async () => {
  const session = await stopAt(
    "a.sn",
    "L { class N { int v = 1 }\nN n = new N();\nn = null;\nprint(n);\nprint(n) }",
    3,
  );
  const pictures = [];
  for (let count = 0; count < 3; count++, await session.move({ kind: "over" }))
    pictures.push(pictureText(session.picture()));
  assert.equal(pictures, [["L: n: -> #1", "#1 N {v: 1}"], ["L: n: null", "#1 N unreachable {v: 1}"], ["L: n: null"]]);
});

test.run();
