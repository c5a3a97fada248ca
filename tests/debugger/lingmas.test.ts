/** Lingmas's steps and values. Its moves and its sharing must never show. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { linesVisited, pictureText, shown, startSession, stopAt } from "./harness.ts";
import { assertSameCode, variablesInReport } from "./reports.ts";

const test = suite("debugging Lingmas");

test("each statement, test and round is one step", async () => {
  const text = `int a, b = 1;
for (int i = 0; i < 2;
     i++) {
  if (i == 5) { break; }
  else if (i == 0) {
    a++;
  }
}
while (a < 3) {
  { a++; }
}
do { b--; }
while (b > 0);
void greet() {
  print(a);
}
greet();`;
  const lines = await linesVisited(await startSession({ files: { "main.lgm": text } }));
  assert.equal(lines, [1, 2, 4, 5, 6, 3, 4, 5, 3, 9, 10, 9, 12, 13, 17, 15, 16, 17]);
});

test("values show in place, with their bounds and nulls, from their declaration to their block's end", async () => {
  const session = await stopAt(
    "main.lgm",
    `enum color { red, green };
struct bag { float items[]; color shade = green; string name; };
const string Title = "hi";
int a[2..4];
{ int gone = 3; a[gone] = 7; }
try {
  throw ValueError("late");
} catch (ValueError e) {
  bag b = bag({1.5}); bool known;
  print(Title);
}
int later = 1;`,
    10,
  );
  assert.is(session.stop?.kind, "raise");
  await session.move({ kind: "run" });
  assert.equal(pictureText(session.picture(new Set())), [
    'globals: Title: "hi", a: [null, 7, null]',
    'program: e: ValueError {message: "late"}, b: bag {items: [1.5], shade: green, name: null}, known: null',
  ]);
  assert.equal([session.evaluate("A[3]", 0).text, session.evaluate("B.Shade", 0).text], ["7", "green"]);
});

const RAISED = `int[] raised(int v[]) { v[0] += 10; return v; }
void main() {
  int marks[] = {5, 7};
  int trial[] = raised(marks);
  int last[] = raised(trial);
  print(length(last) / 0); print(low(last));
}
main();`;

test("a variable keeps its value after its last use", async () => {
  const session = await stopAt("main.lgm", RAISED, 6);
  assert.equal(shown(session.variables(0)), ["marks = [5, 7]", "trial = [15, 7]", "last = [25, 7]"]);
});

test("a reference follows its place, even when the array around that is replaced", async () => {
  const session = await stopAt(
    "main.lgm",
    `struct bag { int items[]; };
bag all = bag({1, 2});
void inner(int *part) {
  all = bag({7, 8, 9});
  all = bag({});
}
void outer(int *items[]) { inner(items[1]); }
void outermost(bag *whole) { outer(whole.items); }
outermost(all);`,
    4,
  );
  const seen: string[] = [];
  for (let step = 0; step < 3; step++) {
    seen.push(...shown(session.variables(0)));
    await session.move({ kind: "in" });
  }
  assert.equal(seen, ["part = 2", "part = 8", "part = ?"]);
});

test("an inner subprogram shows the variables that it can name, of the calls around it", async () => {
  const session = await stopAt(
    "main.lgm",
    `void outer(int n, int *total) {
  string unused = "seen";
  int hidden = 1;
  void count() { hidden++; }
  {
    float hidden = 0.5;
    void inner(int n) {
      count();
      total += n;
    }
    int later = 2;
    inner(later + int(hidden) + length(unused));
  }
}
int sum = 0;
outer(7, sum);`,
    9,
  );
  assert.equal(shown(session.variables(0)).sort(), ["hidden = 0.5", "n = 6", "total = 0", 'unused = "seen"']);
  assert.equal([session.evaluate("n", 0).text, session.evaluate("n", 1).text], ["6", "7"]);
});

test("a list shows in place, link inside link", async () => {
  const text = "struct link { int value; link rest; };\nlink l = link(1, link(2));\nlink m = l.rest;\nprint(l, m);";
  const session = await stopAt("main.lgm", text, 4);
  assert.equal(
    pictureText(session.picture(new Set()))[0],
    "globals: l: link {value: 1, rest: link {value: 2, rest: null}}, m: link {value: 2, rest: null}",
  );
  assert.is(session.evaluate("l.rest.value", 0).text, "2");
});

test("the picture folds a long list, and unfolds it a stretch at a time", async () => {
  const text = "struct link { link rest; };\nlink l;\nfor (int i = 0; i < 50; i++) { l = link(l); }\nprint(l);";
  const session = await stopAt("main.lgm", text, 4);
  const cellsDown = (...unfolded: string[]) => {
    const cells = [session.picture(new Set(unfolded)).frames[0].cells[0]];
    for (const { parts } of cells) cells.push(...(parts?.cells ?? []));
    return cells;
  };
  const folded = cellsDown();
  assert.equal([folded.length, folded[8].omitted, cellsDown(folded[8].id).length], [9, 1, 17]);
});

test("going back draws the same random numbers again", async () => {
  const session = await stopAt("main.lgm", "int first = 0;\nfirst = random(1000000000000);\nprint(first);", 2, 3);
  const drawn = async () => {
    await session.move({ kind: "run" });
    return session.evaluate("first", 0).text;
  };
  const before = await drawn();
  await session.move({ kind: "run", isBackwards: true });
  assert.is(session.evaluate("first", 0).text, "0");
  assert.is(await drawn(), before);
});

test("an error in a plain run shows no array that may have moved, and asking changes no code", async () => {
  const failing = (line: string) => variablesInReport("main.lgm", RAISED.replace("  int last", `${line}\n  int last`));
  assert.equal(await failing("int i = 2; print(trial[i]);"), ["i = 2", "trial = [15, 7]"]);
  assert.equal(await failing("int i = 0; print(1 / i); marks = {1, 2};"), ["i = 0"]);
  await assertSameCode("main.lgm", RAISED);
});

test.run();
