import { test } from "uvu";
import * as assert from "uvu/assert";
import { Session } from "../cli/command.ts";
import { inScratchFolder } from "../support/scratch.ts";
import { assertRefuses, builtOnce, collectGarbage, generate, thrownBy } from "./library.ts";

const SOURCE = `public:
class Stack {
public:
  int count;
  int items[4];
  const char *label;
  state full = count == capacity;
  init(int size) { capacity = size; }
  init(const char *name) { capacity = 4; label = name; }
  void push(int value) pre (count < capacity) { items[count++] = value; }
  int pop() pre (count > 0) pos (count == initial(count) - 1) { return items[--count]; }
  void spoil() { count = -1; }
  invariant: (count >= 0 && capacity <= 4)
private:
  int capacity;
};
abstract class Shape {
public:
  deferred double area();
  double scaled(int by) { return by * area(); }
};
class Square: Shape {
public:
  double side;
  init(double length) { side = length; }
  double area() { return side * side; }
  double scaled(int x, int y) { return x * y * area(); }
};
class Box<T> {
public:
  T content;
  void put(T value) { content = value; }
};
typedef Box<Shape> ShapeBox;
class File {
public:
  init() {}
  finish() { printf("closed"); }
  int size() { return 1; }
};
class Big { public: char bytes[100000]; };
#pragma import
double now(void);
#pragma import
const char *visit(Shape shape, const char *name, set marks);
#pragma import
int again(int depth);
private:
class Dot: Square { public: init(): Square(0) {} double area() { return -1; } };
public:
Shape dot() { return new Dot; }
Shape larger(Shape a, Shape b) { return a.area() > b.area() ? a : b; }
Box<long> boxed(long n) { Box<long> box = new Box<long>; box.put(n); return box; }
double time_now() { return now(); }
int visited(Shape shape) { return strlen(visit(shape, "square", {1, 2})); }
int nested(int depth) { int marks[8]; marks[depth & 7] = depth; again(depth); return marks[depth & 7]; }
int divide(int a, int b) { int room[1000]; room[a & 7] = a; return room[b & 7] * 0 + a / b; }
int endless(int n) { return endless(n + 1) + endless(n); }
int careful(int n) pre (n > 0) { return n; } rescue { divide(1, n); }
void leave() { exit(3); }
`;
const built = builtOnce({ "shapes.ita": SOURCE });
const load = async (options?: object) => (await built()).default(options);

test("a class has its constructors, methods, states and read-only attributes", async () => {
  const { Stack } = await load();
  const [stack, named] = [new Stack(2), new Stack("mine")];
  stack.push(5);
  stack.push(6);
  assert.equal([stack.count, stack.full, [...stack.items], stack.label], [2, true, [5, 6, 0, 0], null]);
  assert.equal([stack.pop(), stack.capacity, named.label, Stack.name], [6, undefined, "mine", "Stack"]);
  assertRefuses(() => Object.assign(stack, { count: 9 }), "count");
  assertRefuses(() => new Stack(1.5), "`size`");
  assertRefuses(() => stack.push("1"), "Stack.push: `value`");
  assertRefuses(() => stack.push.call({}, 1), "`this`");
});

test("inheritance shows in prototypes, and calls are bound dynamically", async () => {
  const { Shape, Square, Dot, dot, larger } = await load();
  const square = new Square(3);
  assert.equal([square instanceof Shape, square.scaled(2), square.scaled(2, 3)], [true, 18, 54]);
  assert.equal([Dot, dot() instanceof Square, dot().area()], [undefined, true, -1]);
  assertRefuses(() => new Shape(), "abstract");
  class Tile extends Square {}
  const tile = new Tile(9);
  assert.is(larger(square, tile), tile);
  assert.instance(tile, Tile);
});

test("an object must be of the right class, and of the same instance of the library", async () => {
  const [{ larger, Square, Stack }, other] = [await load(), await load()];
  for (const wrong of [new Stack(1), new other.Square(1), {}, Square.prototype, undefined])
    assertRefuses(() => larger(new Square(1), wrong), "`b` must be an instance of this library's Shape");
  assert.is(thrownBy(() => larger(new Square(1), null)).code, "VOID_CALL");
});

test("instances of generic classes cross, and a public typedef names one", async () => {
  const { ShapeBox, Square, boxed, Box } = await load();
  const box = new ShapeBox();
  assert.is(box.content, null);
  box.put(new Square(2));
  assert.is(box.content, box.content);
  assert.equal([box.content.side, boxed(7).content, Box], [2, 7n, undefined]);
});

test("a violation is a ContractError with its code and position, any number of times", async () => {
  const [{ ContractError }, { Stack }] = [await built(), await load({ onStderr: () => assert.unreachable() })];
  const stack = new Stack(1);
  for (let round = 0; round < 2000; round++) assert.is(thrownBy(() => stack.pop()).name, "ContractError");
  const error = thrownBy(() => stack.pop());
  assert.instance(error, ContractError);
  assert.equal([error.code, error.file, error.line, error.column], ["PRECONDITION", "shapes.ita", 11, 13]);
  assert.match(error.message, "count > 0");
  stack.push(1);
  assert.is(stack.pop(), 1);
  assert.is(thrownBy(() => new Stack(5)).code, "POS_INVARIANT");
  assert.equal(
    [thrownBy(() => stack.spoil()).code, thrownBy(() => stack.pop()).code],
    ["POS_INVARIANT", "PRE_INVARIANT"],
  );
});

test("the library goes on after fatal errors too", async () => {
  const { divide, endless, careful, leave, Stack } = await (
    await builtOnce({ "shapes.ita": SOURCE }, { maxMemory: 8, level: 0 })()
  ).default();
  for (let round = 0; round < 1000; round++) assert.is(thrownBy(() => divide(1, 0)).code, "DIVISION_BY_ZERO");
  const failures = [() => endless(0), () => careful(0), leave, () => new Stack(1).pop()].map(thrownBy);
  assert.equal(
    failures.map(({ name, code }) => `${name} ${code}`),
    ["RuntimeError STACK_OVERFLOW", "RuntimeError DIVISION_BY_ZERO", "RuntimeError EXIT", "ContractError PRECONDITION"],
  );
  assert.match(failures[1].report, /\n {2}called from shapes.ita:\d+:\d+, in careful\n/);
  assert.is(divide(6, 3), 2);
});

test("delete runs finish, and release ends a handle", async () => {
  let printed = "";
  const { release } = await built();
  const { File, Square, larger } = await load({ onStdout: (text: string) => (printed += text) });
  const [file, square] = [new File(), new Square(1)];
  file.delete();
  assert.equal([printed, thrownBy(() => file.size()).code], ["closed", "VOID_CALL"]);
  release(square);
  release(square);
  assertRefuses(() => square.area(), "released");
  assertRefuses(() => larger(square, square), "`a`");
});

test("imports take and give converted values, and may call the library", async () => {
  const seen: unknown[] = [];
  const visit = (shape: { area(): number }, name: string, marks: Set<number>) => {
    seen.push(shape, shape.area(), name, [...marks]);
    return "ação";
  };
  const again = (depth: number) => {
    thrownBy(() => library.divide(1, 0));
    return depth > 1 ? library.nested(depth - 1) : 0;
  };
  const library = await load({ imports: { now: () => 1.5, visit, again } });
  const square = new library.Square(2);
  assert.equal([library.time_now(), library.visited(square), library.nested(9)], [1.5, 6, 9]);
  assert.is(seen[0], square);
  assert.equal(seen.slice(1), [4, "square", [1, 2]]);
});

test("an import that is missing, throws or gives the wrong type is a HOST_ERROR at the call", async () => {
  const cause = new Error("no");
  const again = () => {
    throw cause;
  };
  const { time_now, visited, nested } = await load({ imports: { visit: () => 5, again } });
  const errors = [time_now, () => visited(null), () => nested(1)].map(thrownBy);
  assert.equal(
    errors.map(({ code, line }) => `${code} ${line}`),
    ["HOST_ERROR 54", "HOST_ERROR 55", "HOST_ERROR 56"],
  );
  assert.match(errors[1].message, "visit must return a string");
  assert.is(errors[2].cause, cause);
});

test("objects that JavaScript holds stay alive, and those that it drops are freed", async () => {
  const { default: loadSmall, release } = await builtOnce({ "shapes.ita": SOURCE }, { maxMemory: 16 })();
  const { Big, Square } = await loadSmall();
  const held = Array.from({ length: 500 }, (_, side) => new Square(side));
  for (let count = 0; count < 1000; count++) release(new Big());
  for (let round = 0; round < 8; round++) {
    for (let count = 0; count < 40; count++) new Big();
    await collectGarbage();
  }
  assert.equal(
    held.map(({ side }) => side),
    [...held.keys()],
  );
  assert.is(thrownBy(() => Array.from({ length: 200 }, () => new Big())).code, "OUT_OF_MEMORY");
});

/** Two collections in one task: the first finds a handle dead, and the second its whole instance. */
const DROPS_AN_INSTANCE = `
import { setTimeout } from "node:timers/promises";
import load from "./shapes.mjs";
let dropped = await load();
const witness = new WeakRef(dropped.Square);
(() => void new dropped.Square(1))();
await setTimeout();
gc();
dropped = undefined;
gc();
const { Big } = await load();
for (let round = 0; round < 8; round++) {
  for (let count = 0; count < 40; count++) new Big();
  await setTimeout();
  gc();
  for (let task = 0; task < 20; task++) await setTimeout();
}
process.stdout.write(witness.deref() === undefined ? "freed" : "kept");`;

test("an instance that is dropped is freed, and the others go on freeing their objects", async () => {
  const { js } = await generate({ "shapes.ita": SOURCE }, { maxMemory: 16, level: 0 });
  const { stdout, stderr } = await inScratchFolder({ "shapes.mjs": js, "use.mjs": DROPS_AN_INSTANCE }, (cwd) =>
    new Session([process.execPath, "--expose-gc", "use.mjs"], { cwd }).finish(),
  );
  assert.equal([stdout, stderr], ["freed", ""]);
});

test.run();
