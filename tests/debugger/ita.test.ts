/** Ita's contracts, objects and states, under the debugger. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { linesVisited, pictureText, shown, startSession, stopAt } from "./harness.ts";
import { assertSameCode, variablesInReport } from "./reports.ts";

const test = suite("debugging Ita");

const BOXES = `class Item { public: int weight; }
class Gift: Item { public: char tag; double price; }
class Box<T> {
  T item; int count; set marks;
public:
  state empty = size() == 0;
  state marked = !empty && (3 in marks);
  init() { count = 0; }
  int size() { return count; }
  int put(T given)
    pre (count < 1)
    pos (count == initial(count) + 1 && result > 0);
  invariant: (count >= 0)
}
int Box<T>::put(T thing) {
  item = thing; marks += {3..5};
  return ++count;
}
int main(void) {
  Box<Item> box = new Box<Item>;
  Item gift = new Gift, none;
  box.put(gift);
  delete gift;
  return 1 / (box.size() - 1 + (none != NULL));
}`;

test("each clause that is checked is a step, with the contract's own names", async () => {
  const session = await stopAt("main.ita", BOXES, 11);
  assert.equal(
    session.variables(0).map(({ name }) => name),
    ["self", "given"],
  );
  assert.equal(await linesVisited(session, 5), [16, 16, 17, 13, 12]);
  assert.equal(shown(session.variables(0)).slice(2), ["initial(count) = 0", "result = 1"]);
  assert.equal([session.evaluate("count", 0).text, session.evaluate("marks", 0).text], ["1", "{3..5}"]);
});

const CONTAINERS = `#include <List.ih>
#include <Map.ih>
#include <Queue.ih>
#include <Stack.ih>
#include <String.ih>
class Pile: Stack<char> { public: int extra; }
int main(void) {
  String word = new String("oi"), blank = new String;
  Map<String, Array<int>> map = new Map<String, Array<int>>;
  map.put(blank, NULL); map.put(word, new Array<int>(2, 4)); map.remove(blank);
  List<String> list = new List<String>; list.add_last(word); list.add_last(blank);
  Queue<int> queue = new Queue<int>;
  for (int i = 0; i < 5; i++) { queue.push(i); if (i < 3) queue.pop(); }
  Pile pile = new Pile;
  pile.push('x');
  return 0;
}`;

test("the standard classes show their items, answer for their attributes, and are stepped over", async () => {
  const session = await stopAt("main.ita", CONTAINERS, 15);
  assert.equal(await linesVisited(session, 1), [16]);
  const asked = ["map", "list", "queue", "pile", 'map["oi"][1]', "queue.count", "word.length", "list.front.next.item"];
  assert.equal(
    asked.map((text) => session.evaluate(text, 0).text),
    [
      'Map<String, Array<int>> {"oi": Array<int> [4, 4]}',
      'List<String> ["oi", ""]',
      "Queue<int> [3, 4]",
      "Pile {Stack: [120 'x'], count: 1, extra: 0}",
      "4",
      "2",
      "2",
      '""',
    ],
  );
});

test("an object shows its dynamic class, its states, and that it was deleted", async () => {
  const session = await stopAt("main.ita", BOXES, 22, 24);
  assert.is(pictureText(session.picture(new Set()))[1], "#1 Box<Item> (empty) {item: NULL, count: 0, marks: {}}");
  await session.move({ kind: "run" });
  assert.equal(pictureText(session.picture(new Set())), [
    "main: box: -> #1, gift: -> #2, none: NULL",
    "#1 Box<Item> (marked) {item: -> #2, count: 1, marks: {3..5}}",
    "#2 Gift (deleted) {weight: 0, tag: '\\0', price: 0.0}",
  ]);
});

const RETRIES = `int main(void) {
  int tries = 0;
  check 7 (tries > 0);
} rescue {
  tries++;
  retry;
}`;

test("a rescue block sees the outermost variables and the exception, and retry goes round again", async () => {
  assert.equal(await linesVisited(await startSession({ files: { "main.ita": RETRIES } })), [2, 3, 3, 5, 6, 2, 3, 4]);
  const session = await stopAt("main.ita", RETRIES, 6);
  assert.is(session.stop?.kind, "raise");
  await session.move({ kind: "run" });
  assert.equal(shown(session.variables(0)), ["tries = 1", "exception = 7"]);
});

test("an error in a plain run shows the objects of its line, and asking changes no code", async () => {
  const [box, none] = await variablesInReport("main.ita", BOXES);
  assert.match(box, /^box = Box<Item> \(marked\)/);
  assert.is(none, "none = NULL");
  await assertSameCode("main.ita", BOXES);
});

test.run();
