/** What the command adds to a run-time error: the source line, the variables in it, and where a long run stood. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { describeCalls } from "../../src/host/report.ts";
import { compile, interpret, run } from "../../src/index.ts";
import { cruzeiroWith } from "../cli/command.ts";

const test = suite("reports");

const DIVIDES =
  'int main(void) {\n\tint zero = 0, count = 3; // sum\n\tint sum = 1;\n\treturn "sum"[0] + count / zero; /* sum */\n}\n';

test("a compiled run shows the line if it is given the sources, and an interpreted one its variables too", async () => {
  const files = { "a.c": DIVIDES };
  const { wasm } = await compile({ files, level: 0 });
  const runs = [run(wasm), run(wasm, { sources: files }), interpret({ files })];
  const [bare, illustrated, interpreted] = (await Promise.all(runs)).map(({ stderr }) => stderr.split("\n").slice(1));
  assert.equal(bare, [""]);
  assert.match(illustrated[0], /^ {2}4 \| +return "sum"/);
  assert.is(illustrated[1].indexOf("^"), illustrated[0].indexOf("count"));
  assert.equal(interpreted, [...illustrated.slice(0, 2), "  count = 3", "  zero = 0", ""]);
});

test("the variables are those of the moment of the exception, however many were handled before", async () => {
  const text =
    "int share(int parts) { return 100 / parts; }\nfor (int i = 0; i < 500; i++) {\n  try { print(share(i - i)); } catch (DivError e) {}\n}\nprint(share(0));\n";
  assert.match((await interpret({ files: { "a.lgm": text } })).stderr, "  parts = 0\n  called from a.lgm:5:7\n");
});

test("an interpreted run that takes too long says where it was", async () => {
  const text = "void spin(int limit) {\n  while (limit > 0) { limit = limit % 2 + 2; }\n}\nspin(2);\n";
  const { status, stderr } = await cruzeiroWith({ "a.lgm": text }, "run --interpret --timeout 0.5 a.lgm");
  assert.is(status, 70);
  assert.match(
    stderr,
    /^a\.lgm:2:\d+: runtime error: .* \[TIMEOUT\]\n {2}2 \| .*\n.*\n {2}limit = 2\n {2}called from a\.lgm:4:1\n$/,
  );
});

test("the calls of a recursion are shown once, with their count where that is known", () => {
  const lines = (...numbers: number[]) =>
    describeCalls(
      numbers.map((line) => ({ file: "a", line })),
      "en",
    )
      .replaceAll("  called from a:", "")
      .trim()
      .split("\n");
  assert.equal(lines(1, 1, 1, 9), ["1", "1", "1", "9"]);
  assert.equal(lines(7, 1, 2, 1, 2, 1, 2, 1, 2, 1, 9), [
    "7",
    "1",
    "2",
    "  ... those 2 calls repeat 3 more times",
    "1",
    "9",
  ]);
  const endless = Array.from({ length: 99 }, (_, index) => [1, 1, 2][index % 3]);
  assert.equal(lines(7, ...endless), ["7", "1", "1", "2", "  ... those 3 calls repeat many times"]);
});

test.run();
