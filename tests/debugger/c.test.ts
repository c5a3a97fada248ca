/** C's steps, values and pictures. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { linesVisited, pictureText, shown, startSession, stopAt } from "./harness.ts";
import { assertSameCode, variablesInReport } from "./reports.ts";

const test = suite("debugging C");

const stepsOf = async (text: string) => linesVisited(await startSession({ files: { "main.c": text } }));

test("each statement, test and round is one step", async () => {
  const lines = await stepsOf(`int main(void) {
  int x;
  int a = 1,
      b = 2;
  for (int i = 0; i < 2;
       i++) {
    if (i == 5) break;
    else if (i == 0)
      continue;
  }
  while (a < 3)
    a++;
  do { b--; }
  while (b > 1);
  switch (b) {
    case 1: x = 1;
    case 2: break;
  }
  { goto end; }
end:
  for (; x < 2; )
    x++;
}`);
  assert.equal(lines, [2, 3, 5, 7, 8, 9, 6, 7, 8, 6, 11, 12, 11, 12, 11, 13, 14, 15, 16, 17, 19, 21, 22, 21, 23]);
});

test("a macro is one step, the library none, and a jump out of an expression adds none", async () => {
  const lines = await stepsOf(`#include <assert.h>
#include <string.h>
#define SWAP(x, y) do { int t = x; x = y; y = t; } while (0)
int main(void) {
  int a = strlen("ab"), b = 1;
  SWAP(a, b);
  assert(a < b);
  a = ({
    if (a == 1)
      goto out;
    3; });
out:
  return 0;
}`);
  assert.equal(lines, [5, 6, 7, 8, 9, 10, 13]);
});

test("scalars show in their own types, and only while they are in scope", async () => {
  const session = await stopAt(
    "main.c",
    `#include <stdint.h>
#include <string.h>
typedef enum { RED, GREEN = 5 } Color;
const double HALF = 0.5;
int unused[2] = {1, 2};
int main(void) {
  static unsigned long all = -1;
  Color named = GREEN, other = 3;
  { int inner = 1; other += 0 * inner; }
  _Bool ok = 1; uint8_t byte = 200; char letter = 'A'; float tenth = 0.1f; short never;
  size_t (*measure)(const char *) = strlen;
  return 0;
}`,
    12,
  );
  assert.equal(shown(session.globals()), ["HALF = 0.5", "unused = [1, 2]"]);
  assert.equal(
    session.variables(0).map(({ type, name, text }) => `${type} ${name} = ${text}`),
    [
      "unsigned long all = 18446744073709551615",
      "Color named = GREEN",
      "Color other = 3",
      "_Bool ok = true",
      "uint8_t byte = 200",
      "char letter = 65 'A'",
      "float tenth = 0.1",
      "short never = <unset>",
      "size_t (*)(const char *) measure = strlen",
    ],
  );
});

test("records, bit-fields, and arrays of any length", async () => {
  const session = await stopAt(
    "main.c",
    `#include <stdlib.h>
struct mix { unsigned low : 3; int high : 5; union { int whole; char bytes[4]; }; };
struct list { int count; int items[]; };
void mark(int n, int grid[n][n]) {
  grid[1][0] = 7;
}
int main(void) {
  struct mix m = {5, -3, {'a'}};
  struct list *list = malloc(sizeof *list + 2 * sizeof(int));
  list->items[1] = 4;
  int n = 2, table[n][n];
  mark(n, table);
}`,
    6,
  );
  const read = (text: string, call = 1) => session.evaluate(text, call).text;
  assert.equal([read("grid[1][0]", 0), read("table")], ["7", "[[<unset>, <unset>], [7, <unset>]]"]);
  assert.equal([read("m.low"), read("m.high"), read("m.whole"), read("m.bytes")], ["5", "-3", "97", '"a"']);
  assert.is(read("list->items"), "[<unset>, 4]");
  assert.equal([session.variables(0)[1].type, session.variables(1).at(-1)?.type], ["int [][n]", "int [n][n]"]);
});

test("a struct that only another file defines is drawn with its fields", async () => {
  const files = {
    "main.c": "struct node *pair(void);\nint main(void) {\n  struct node *head = pair();\n  return !head;\n}",
    "node.c": `#include <stdlib.h>
struct node { int value; struct node *next; };
struct node *pair(void) {
  struct node *first = calloc(1, sizeof *first);
  first->next = calloc(1, sizeof *first);
  first->next->value = 2;
  return first;
}`,
  };
  const session = await startSession({ files, roots: Object.keys(files) });
  session.setBreakpoints("main.c", [{ line: 4 }]);
  await session.move({ kind: "run" });
  const [frame, first, second] = pictureText(session.picture(new Set()));
  assert.is(frame, "main: head: -> #1");
  assert.match(first, /\{value: 0, next: -> #2\}$/);
  assert.match(second, /\{value: 2, next: NULL\}$/);
});

const DIVIDES = `static int limit = 3;
int share(int total, int parts[2]) {
  int late;
  static int calls = 4;
  late = 1;
  return total / parts[late] + limit + calls;
}
int main(void) { int parts[2] = {1, 0}; return share(9, parts); }`;

test("an error in a plain run shows the variables of its line, and asking changes no code", async () => {
  const variables = await variablesInReport("main.c", DIVIDES);
  assert.equal(
    variables.filter((line) => !line.startsWith("parts")),
    ["total = 9", "late = 1", "limit = 3", "calls = 4"],
  );
  await assertSameCode("main.c", DIVIDES);
});

test.run();
