/** Random object graphs: the collector must free exactly what a model in JavaScript cannot reach. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { imageOf, layout, Machine, randomFrom } from "./machine.ts";

const ROOT_COUNT = 24;
/** Every object keeps its number here. */
const NUMBER_OFFSET = 8;

const LAYOUTS = [
  layout("Leaf", { size: 12 }),
  layout("Node", { size: 24, references: [4, 12, 20] }),
  layout("Mixed", { size: 24, references: [12], pointers: [4, 16, 20] }),
  layout("Long", { size: 400, references: [124, 128, 132, 396], pointers: [200] }),
  layout("References", { size: 12, element: { size: 4, references: [0], pointers: [] } }),
  layout("Records", { size: 16, references: [12], element: { size: 12, references: [8], pointers: [0] } }),
];

/** `[offset, conservative]` for each word that the collector follows. */
function slotsOf({ references, pointers }, base) {
  return [...references.map((offset) => [base + offset, false]), ...pointers.map((offset) => [base + offset, true])];
}

class Model {
  /** The objects not yet reported dead, by number. */
  objects = new Map();
  #count = 0;

  constructor(seed, gcStress) {
    this.random = randomFrom(seed);
    this.machine = new Machine(imageOf(LAYOUTS, { gcStress }));
    const slots = Array.from({ length: ROOT_COUNT }, () => [this.machine.push(0), true]);
    this.roots = { address: 0, slots, links: new Map() };
  }

  #pick(choices) {
    return choices[this.random(choices.length)];
  }

  #allocate() {
    const kind = this.#pick(LAYOUTS);
    const length = kind.element === undefined ? 0 : this.random(2 ** this.random(13));
    const size = kind.size + length * (kind.element?.size ?? 0);
    const address = kind.element
      ? this.machine.allocateArray(kind.name, length)
      : this.machine.allocate(kind.name, size);
    assert.ok(Buffer.alloc(size - 8).equals(this.machine.bytes(address + 8, size - 8)), "a new object is zero");
    const indices = length === 0 ? [] : [0, this.random(length), length - 1];
    const elements = indices.flatMap((index) => slotsOf(kind.element, kind.size + index * kind.element.size));
    const object = {
      number: this.#count++,
      address,
      size,
      slots: [...slotsOf(kind, 0), ...elements],
      links: new Map(),
    };
    this.machine.store(address + NUMBER_OFFSET, object.number);
    this.machine.runtime.heap_watch(address, object.number);
    this.objects.set(object.number, object);
    return object;
  }

  /** Something reachable, found by a short walk from the roots. */
  #walk() {
    let object = this.roots;
    while (object.links.size > 0 && this.random(8) > 0) object = this.#pick([...object.links.values()]).target;
    return object;
  }

  mutate() {
    const target = this.random(4) === 0 ? this.#walk() : this.#allocate();
    const holder = this.#walk();
    if (holder.slots.length === 0) return;
    const [offset, conservative] = this.#pick(holder.slots);
    const word = target === this.roots ? 0 : target.address + (conservative ? this.random(target.size) : 0);
    this.machine.store(holder.address + offset, word);
    if (word === 0) holder.links.delete(offset);
    else holder.links.set(offset, { target, word });
  }

  check() {
    this.machine.collect();
    const reached = new Set([this.roots]);
    for (const { address, links } of reached) {
      for (const [offset, { target, word }] of links) {
        assert.is(this.machine.load(address + offset), word);
        assert.is(this.machine.load(target.address + NUMBER_OFFSET), target.number);
        reached.add(target);
      }
    }
    const dead = [...this.objects.values()].filter((object) => !reached.has(object)).map(({ number }) => number);
    assert.equal(this.machine.takeDead(), dead);
    for (const number of dead) this.objects.delete(number);
  }

  /** Points a root at each given address for one collection, as words left over on a stack would. */
  checkWithStaleRoots(addresses) {
    this.machine.engineRoots = addresses;
    this.check();
    this.machine.engineRoots = [];
  }
}

for (const seed of [1, 2, 3, 4, 5, 6]) {
  const gcStress = seed > 4;
  test(`the collector agrees with the model (seed ${seed}${gcStress ? ", under stress" : ""})`, () => {
    const model = new Model(seed, gcStress);
    for (let round = 0; round < (gcStress ? 10 : 30); round++) {
      for (let steps = model.random(gcStress ? 300 : 1500); steps > 0; steps--) model.mutate();
      const before = [...model.objects.values()];
      model.check();
      model.checkWithStaleRoots(before.map(({ address }) => address));
    }
    assert.ok(model.objects.size > 10);
  });
}

test.run();
