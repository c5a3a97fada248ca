import { test } from "uvu";
import * as assert from "uvu/assert";
import { ALLOCATION_CURSORS, ALLOCATION_LIMITS } from "../../src/ir/runtime/constants.ts";
import { data, imageOf, layout, Machine, MEGABYTE } from "./machine.ts";

const DEFINITIONS = [
  layout("Leaf"),
  layout("Pair", { size: 16, references: [4, 8] }),
  layout("Link", { references: [4] }),
  layout("Array", { element: { size: 4, references: [0], pointers: [] } }),
  data("roots", { use: "roots" }),
  data("plain"),
  { kind: "global", name: "global", type: "ref", initial: { kind: "constant", type: "ref", value: 0 } },
];

function start(options = {}) {
  return new Machine(imageOf(DEFINITIONS, options));
}

/** Builds a list that the word at `head` holds, whose links are at `offset` of each node. */
function buildList(machine, head, length, allocate, offset) {
  for (let count = 0; count < length; count++) {
    const node = allocate();
    machine.store(node + offset, machine.load(head));
    machine.store(head, node);
  }
}

for (const [place, hold, live] of [
  ["the stack", (machine, word) => machine.push(word), 16],
  ["a global", (machine, word) => machine.store(machine.image.addressOf("global"), word), 16],
  ["static roots", (machine, word) => machine.store(machine.image.addressOf("roots"), word), 16],
  ["a small malloc block", (machine, word) => machine.store(machine.runtime.malloc(40) + 36, word), 16],
  ["a large malloc block", (machine, word) => machine.store(machine.runtime.malloc(1e5) + 9e4, word), 16],
  ["the engine", (machine, word) => machine.engineRoots.push(word), 16],
  ["a fault's value", (machine, word) => machine.runtime.fault_value(3, BigInt(word)), 16],
  ["other static memory", (machine, word) => machine.store(machine.image.addressOf("plain"), word), 0],
  ["the dead part of the stack", (machine, word) => machine.store(machine.push(0) - 4, word), 0],
]) {
  test(`a pointer into an object from ${place} keeps ${live} bytes`, () => {
    const machine = start();
    hold(machine, machine.allocate("Pair", 16) + 15);
    assert.is(machine.collect(), live);
  });
}

test("a freed malloc block keeps nothing", () => {
  const machine = start();
  const block = machine.runtime.malloc(16);
  machine.store(block + 8, machine.allocate("Pair", 16));
  machine.runtime.free(block);
  assert.is(machine.collect(), 0);
});

test("a pointer to the far end of a large object keeps it", () => {
  const machine = start();
  machine.push(machine.allocate("Leaf", 1e6) + 999_999);
  assert.ok(machine.collect() >= 1e6);
});

test("an odd number in a reference is no reference", () => {
  const machine = start();
  const pair = machine.allocate("Pair", 16);
  machine.push(pair);
  machine.store(pair + 4, machine.allocate("Leaf", 8) + 1);
  assert.is(machine.collect(), 16);
});

test("a stale root does not revive a dead object that was never swept", () => {
  const machine = start();
  const [, stale] = [machine.push(machine.allocate("Pair", 16)), machine.allocate("Pair", 16)];
  machine.store(stale + 4, machine.allocate("Leaf", 1e5));
  assert.is(machine.collect(), 16);
  machine.push(stale);
  assert.is(machine.collect(), 16);
});

test("a run for inline allocation is zero, and ends at the next live cell", () => {
  const machine = start();
  const cells = Array.from({ length: 5 }, () => machine.allocate("Leaf", 24));
  for (const cell of cells) machine.store(cell + 20, -1);
  for (const index of [0, 3]) machine.push(cells[index]);
  machine.collect();
  assert.is(machine.load(ALLOCATION_CURSORS + 24), machine.load(ALLOCATION_LIMITS + 24));
  assert.equal([machine.runtime.heap_refill(24), machine.load(ALLOCATION_LIMITS + 24)], [cells[1], cells[3]]);
  assert.ok(machine.bytes(cells[1], 48).every((byte) => byte === 0));
});

test("a list of ten million objects survives", () => {
  const machine = start();
  const link = machine.image.addressOf("Link");
  buildList(machine, machine.push(0), 1e7, () => machine.runtime.heap_allocate(link, 8), 4);
  assert.is(machine.collect(), 8e7);
});

test("a list whose nodes each leave a child waiting overflows the mark stack, and survives", () => {
  const machine = start();
  const spare = machine.push(0);
  const allocate = () => {
    machine.store(spare, machine.allocate("Leaf", 8));
    const node = machine.allocate("Pair", 16);
    machine.store(node + 4, machine.load(spare));
    return node;
  };
  buildList(machine, machine.push(0), 200_000, allocate, 8);
  assert.is(machine.collect(), 200_000 * 24);
});

test("4 GB of garbage passes through a heap of a few megabytes", () => {
  const machine = start();
  for (let count = 0; count < 2 ** 19; count++) machine.allocate("Leaf", count % 16 === 0 ? 100_000 : 2100);
  assert.ok(machine.collections > 1000);
  assert.ok(machine.heapSize < 4 * MEGABYTE);
});

test("the heap stays within three times the live set", () => {
  const machine = start();
  const array = machine.allocateArray("Array", 100_000);
  machine.push(array);
  for (let count = 0; count < 1e6; count++) {
    machine.store(array + 8 + 4 * ((count * 7919) % 100_000), machine.allocate("Leaf", 200));
  }
  assert.ok(machine.heapSize < 3 * machine.collect() + 4 * MEGABYTE);
});

for (const [name, maxMemory, exhaust] of [
  ["small objects", 16, (machine) => buildList(machine, machine.push(0), 1e8, () => machine.allocate("Link", 64), 4)],
  ["large ones", 2048, (machine) => buildList(machine, machine.push(0), 99, () => machine.allocate("Link", 1e8), 4)],
  ["a length that overflows", 2048, (machine) => machine.allocateArray("Array", 2 ** 30)],
  ["a size that overflows", 2048, (machine) => machine.allocate("Leaf", -8)],
]) {
  test(`running out by ${name} is OUT_OF_MEMORY`, () => {
    const machine = start({ maxMemory });
    const status = machine.statusOf(() => exhaust(machine));
    assert.is(status, 70);
    assert.is(machine.stderr, "main.ita: runtime error: the program ran out of memory [OUT_OF_MEMORY]\n");
  });
}

test("a full heap collects before it gives up", () => {
  const machine = start({ maxMemory: 16 });
  machine.push(machine.allocate("Leaf", 10 * MEGABYTE));
  for (let count = 0; count < 1e4; count++) machine.allocate("Leaf", 4000);
  assert.ok(machine.collections > 10);
});

test("under stress each allocation collects, and poisons what it frees", () => {
  const machine = start({ gcStress: true });
  machine.push(machine.allocate("Pair", 16));
  const dropped = machine.allocate("Pair", 16);
  machine.allocate("Leaf", 8);
  assert.equal([machine.collections, machine.load(dropped + 4)], [3, 0xdbdbdbdb]);
});

test("each watched object's token is given once, after its death", () => {
  const machine = start();
  const root = machine.push(machine.allocate("Leaf", 8));
  machine.runtime.heap_watch(machine.load(root), 9999);
  const tokens = Array.from({ length: 5000 }, (_, token) => token);
  for (const token of tokens) machine.runtime.heap_watch(machine.allocate("Leaf", 8), token);
  assert.equal(machine.takeDead(), []);
  machine.collect();
  assert.equal(machine.takeDead(), tokens);
  machine.store(root, 0);
  machine.collect();
  assert.equal(machine.takeDead(), [9999]);
});

test.run();
