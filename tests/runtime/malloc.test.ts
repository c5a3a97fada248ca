import { test } from "uvu";
import * as assert from "uvu/assert";
import { HEAP_PAGE_SIZE } from "../../src/ir/runtime/constants.ts";
import { imageOf, Machine, MEGABYTE, randomFrom } from "./machine.ts";

test("every size gets an aligned block that holds it, and wastes under a quarter", () => {
  const { malloc, free } = new Machine().runtime;
  for (let size = 1; size <= 7168; size++) {
    const blocks = [malloc(size), malloc(size)];
    const distance = Math.abs(blocks[1] - blocks[0]);
    assert.ok(blocks[0] % 8 === 0 && distance >= size && distance < size * 1.25 + 8, `size ${size}`);
    blocks.forEach(free);
  }
});

test("blocks of no bytes are distinct, and free takes NULL", () => {
  const { malloc, free } = new Machine().runtime;
  free(0);
  assert.is(new Set([0, malloc(0), malloc(0)]).size, 3);
});

function freedBlock({ malloc, free }, size) {
  const block = malloc(size);
  free(block);
  return block;
}

for (const [name, badAddress] of Object.entries({
  "a small block twice": (runtime) => freedBlock(runtime, 24),
  "a large block twice": (runtime) => freedBlock(runtime, 1e5),
  "the inside of a block": ({ malloc }) => malloc(24) + 8,
  "an unaligned address": ({ malloc }) => malloc(24) + 1,
  "the second page of a block": ({ malloc }) => malloc(1e5) + HEAP_PAGE_SIZE,
  "a block never handed out": ({ malloc }) => malloc(24) + 24,
  "a collected object": ({ set_add }) => set_add(0, 1n),
  "static memory": () => 2048,
  "an address beyond the memory": () => -8,
})) {
  test(`freeing ${name} is BAD_ADDRESS`, () => {
    const machine = new Machine();
    const address = badAddress(machine.runtime);
    const status = machine.statusOf(() => machine.runtime.free(address));
    assert.is(status, 70);
    assert.match(machine.stderr, "[BAD_ADDRESS]");
  });
}

test("running out gives NULL, and freed small blocks merge into a large one", () => {
  const { malloc, calloc, realloc, free } = new Machine(imageOf([], { maxMemory: 16 })).runtime;
  const blocks = [];
  for (let block = malloc(1000); block !== 0; block = malloc(1000)) blocks.push(block);
  assert.ok(blocks.length > 11_000);
  assert.equal([malloc(-1), calloc(65536, 65536), realloc(blocks[0], 1e6), realloc(blocks[0], -1)], [0, 0, 0, 0]);
  blocks.forEach(free);
  assert.is.not(malloc(11 * MEGABYTE), 0);
});

test("a large block grows and shrinks in place", () => {
  const { malloc, realloc } = new Machine().runtime;
  const block = malloc(20_000);
  assert.is(realloc(block, 10 * MEGABYTE), block);
  assert.is(realloc(block, 20_000), block);
  assert.is(Math.floor(malloc(20_000) / HEAP_PAGE_SIZE), Math.floor(block / HEAP_PAGE_SIZE) + 2);
});

test("large blocks of one size start on different cache lines of their pages", () => {
  const { malloc } = new Machine().runtime;
  const offsets = Array.from({ length: 32 }, () => malloc(HEAP_PAGE_SIZE) % HEAP_PAGE_SIZE);
  assert.is(new Set(offsets).size, offsets.length);
});

for (const seed of [1, 2, 3]) {
  test(`random blocks never overlap, and memory is reused (seed ${seed})`, () => {
    const random = randomFrom(seed);
    const machine = new Machine();
    const { malloc, calloc, realloc, free } = machine.runtime;
    const holds = (address, size, byte) => Buffer.alloc(size, byte).equals(machine.bytes(address, size));
    const blocks = Array.from({ length: 200 }, () => ({ address: 0, size: 0, byte: 0 }));
    for (let step = 0; step < 6000; step++) {
      const block = blocks[random(blocks.length)];
      const size = 1 + random(2 ** random(19));
      assert.ok(holds(block.address, block.size, block.byte), `step ${step}`);
      const action = random(3);
      if (action === 0) {
        block.address = realloc(block.address, size);
        assert.ok(holds(block.address, Math.min(size, block.size), block.byte), `realloc at step ${step}`);
      } else {
        free(block.address);
        block.address = action === 1 ? malloc(size) : calloc(size, 1);
        if (action === 2) assert.ok(holds(block.address, size, 0), `calloc at step ${step}`);
      }
      Object.assign(block, { size, byte: 1 + random(255) });
      machine.bytes(block.address, size).fill(block.byte);
    }
    assert.ok(machine.heapSize < 10 * MEGABYTE);
  });
}

test.run();
