import { test } from "uvu";
import * as assert from "uvu/assert";
import { assertRefuses, builtOnce, collectGarbage, thrownBy } from "./library.ts";
import { BOL, LINGMAS, LL, SUPERNOVA } from "./samples.ts";

const supernova = builtOnce({ "shapes.sn": SUPERNOVA });
const bol = builtOnce({ "counter.bol": BOL });
const lingmas = builtOnce({ "tools.lgm": LINGMAS });
const ll = builtOnce({ "Counters.ll": LL });

test("Supernova exports its classes", async () => {
  const { Shape, Square } = await (await supernova()).default();
  const square = new Square(3);
  square.side = 2n ** 31n;
  assert.equal([square.area(), new Square(4).area(), square.show("🌟")], [2n ** 62n, 16, "quadrado ♦🌟"]);
  assert.equal([square instanceof Shape, square.visible, square.narrow(new Shape())], [true, true, null]);
  assert.is(square.narrow(square), square);
  assertRefuses(() => square.show("ab"), "`mark`");
  assertRefuses(() => Object.assign(square, { name: null }), "`name`");
});

test("Supernova's method values cross, and its errors leave the library working", async () => {
  const { Shape, Square } = await (await supernova()).default();
  const [small, huge] = [new Square(3), new Square(2 ** 40)];
  const overflow = thrownBy(() => huge.area());
  assert.equal([overflow.name, overflow.code, overflow.line], ["RuntimeError", "INTEGER_OVERFLOW", 11]);
  assert.is(thrownBy(() => new Shape().name).code, "UNDEFINED_VALUE");
  assert.equal([small.measure().call(), huge.apply(small.measure())], [9, 10]);
});

test("a Supernova method with no return gives nothing, or fails where its parent promised a value", async () => {
  const text = `Tally {
    class Base { int n = 0; int add() { n = n + 1 } int get() { return n } }
    class Heir extends Base { int get() { skip } }
  }`;
  const { Base, Heir } = await (await builtOnce({ "tally.sn": text })()).default();
  const base = new Base();
  assert.equal([base.add(), base.get()], [undefined, 1]);
  assert.is(thrownBy(() => new Heir().get()).code, "UNDEFINED_VALUE");
  assert.is(base.get(), 1);
});

test("BOL exports its classes, with prototypes and edits", async () => {
  const { Counter, Heir } = await (await bol()).default();
  const [counter, heir] = [new Counter(), new Heir()];
  assert.is(counter.add(5).add(2n ** 60n), counter);
  assert.is(counter.value(), 2n ** 60n + 5n);
  assert.is(thrownBy(() => heir.add(1)).code, "NO_SUCH_METHOD");
  Object.assign(counter, { count: 1, next: heir });
  Object.assign(heir, { _prototype: counter, value: 9 });
  assert.is(heir.add(1), heir);
  assert.is(counter.next, heir);
  counter.freeze();
  assert.equal([counter.add(100).count, heir.value], [2, 9]);
  assert.is(thrownBy(() => counter.add(heir)).code, "NOT_AN_INTEGER");
  assert.is(thrownBy(() => Object.assign(counter, { _prototype: heir })).code, "PROTOTYPE_CYCLE");
  assertRefuses(() => counter.add("1"), "`n`");
});

test("Lingmas exports its subprograms", async () => {
  const { count, kind, other, share, twice } = await (await lingmas()).default();
  assert.equal(
    [count(), count(), kind(1), kind(1.5), other("red"), twice("é\0🌟")],
    [11, 12, "int", "float", "green", "é\0🌟é\0🌟"],
  );
  const error = thrownBy(() => share(1, 0));
  assert.equal([error.code, error.line, share(7, 2)], ["DivError", 11, 3]);
  assertRefuses(() => other("blue"), '`c` must be "red" or "green"');
});

test("Lingmas's arrays and structs cross as copies, and references as { value }", async () => {
  const { halves, joined, mirror, fork, bump, swap, reset } = await (await lingmas()).default();
  assert.equal([halves([1, null, 4]), joined([1], Int32Array.of(2, 3)), halves([])], [[0.5, null, 2], [1, 2, 3], []]);
  assert.equal(mirror({ x: 1, y: 2.5, seen: false }), { x: -1, y: -2.5, seen: true });
  const leaf = { label: "leaf", sides: [] };
  assert.equal(fork(leaf, "top"), { label: "top!", sides: [leaf, leaf] });
  const wide = { ...Object.fromEntries([..."abcdefghijkl"].map((name, index) => [name, index])), m: "m" };
  assert.equal(bump(wide), { ...wide, l: 12, m: "m+" });
  const [first, second, cell] = [{ value: "a" }, { value: "b" }, { value: null }];
  swap(first, second);
  reset(cell);
  assert.equal([first.value, second.value, cell.value], ["b.", "a", 7]);
  assertRefuses(() => swap("a", second), "`a`");
  assertRefuses(() => halves([0.5]), "`values`");
});

test("LL exports its module's routines and constants", async () => {
  const { Square, Scale, Limit, Squares, Adder, Fast } = await (await ll()).default();
  assert.equal([Square(9), Scale(3), Scale(3, 2), Limit, Fast, Adder()(5)], [81, 1.5, 6, 3, undefined, 25]);
  assert.equal([Squares(4).OperatorSharp(), Squares(4).Value(3)], [4, 9]);
  assertRefuses(() => Square("9"), "`n`");
  const error = thrownBy(() => Square(2 ** 40));
  assert.equal(
    [error.code, error.line, thrownBy(() => Adder()("x")).code, Square(2)],
    ["INTEGER_OVERFLOW", 25, "TYPE_RESTRICTION", 4],
  );
});

test("LL's objects keep their types and their identity", async () => {
  const { Counter, Meters, Pair, Twice } = await (await ll()).default();
  const counter = Counter.New(5);
  const [text, fast] = Pair("um");
  assert.is(Twice(counter), counter);
  fast.Bump();
  Counter.Bump(fast);
  assert.equal([counter.Count(), text, fast.Count(), Meters.New(4).Show()], [7, "um", 11, "4 m"]);
  assert.is(thrownBy(() => counter.Show()).code, "NOT_APPLICABLE");
  assertRefuses(() => Twice([1]), "`c`");
});

test("LL's objects are freed when JavaScript drops them", async () => {
  const source = "module Big is export Make; function Make() is return <<array.New(20000, 0.5)>> endfunction endmodule";
  const { default: load, release } = await builtOnce({ "Big.ll": source }, { maxMemory: 16 })();
  const { Make } = await load();
  const held = Make();
  for (let count = 0; count < 300; count++) release(Make());
  for (let round = 0; round < 8; round++) {
    for (let count = 0; count < 15; count++) Make();
    await collectGarbage();
  }
  assert.is(held.Value(1).length, 20000);
  assert.is(thrownBy(() => Array.from({ length: 120 }, Make)).code, "OUT_OF_MEMORY");
});

test.run();
