import { test } from "uvu";
import * as assert from "uvu/assert";
import { MAX_SET_MEMBER, SET_BITS, SET_CAPACITY } from "../../src/ir/runtime/constants.ts";
import { constantSet } from "../../src/ir/runtime/sets.ts";
import { imageOf, Machine, randomFrom } from "./machine.ts";

const OPERATIONS = {
  union: (inFirst, inSecond) => inFirst || inSecond,
  difference: (inFirst, inSecond) => inFirst && !inSecond,
  intersection: (inFirst, inSecond) => inFirst && inSecond,
  symmetric_difference: (inFirst, inSecond) => inFirst !== inSecond,
};

function combine(operation, a, b) {
  return new Set([...a, ...b].filter((member) => OPERATIONS[operation](a.has(member), b.has(member))));
}

function range(low, high) {
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, index) => low + index);
}

function membersOf(machine, set) {
  const members = [];
  for (const [index, byte] of machine.bytes(set + SET_BITS, machine.load(set + SET_CAPACITY) / 8).entries()) {
    for (let bit = 0; byte >> bit !== 0; bit++) if ((byte >> bit) & 1) members.push(8 * index + bit);
  }
  return members;
}

test("a constant holds its ranges, and is copied before it changes", () => {
  const ranges = [
    [3, 4],
    [9, 2],
    [126, 150],
  ];
  const machine = new Machine(imageOf([constantSet("primes", ranges)]));
  const { runtime, image } = machine;
  const constant = image.addressOf("primes");
  assert.equal(membersOf(machine, runtime.set_add(constant, 5n)), [3, 4, 5, ...range(126, 150)]);
  assert.equal(membersOf(machine, constant), [3, 4, ...range(126, 150)]);
});

test("an unshared set changes in place, and a shared one does not", () => {
  const machine = new Machine();
  const { runtime } = machine;
  const [set, other] = [runtime.set_add(0, 200n), runtime.set_add(0, 7n)];
  for (const name of Object.keys(OPERATIONS)) assert.is(runtime[`set_${name}_into`](set, other), set);
  assert.is(runtime.set_remove(runtime.set_add(set, 9n), 7n), set);
  assert.is.not(runtime.set_remove(runtime.set_share(set), 9n), set);
  assert.equal(membersOf(machine, set), [9]);
});

test("ascending members cost a logarithmic number of copies", () => {
  const machine = new Machine();
  const variable = machine.push(0);
  let copies = 0;
  for (let member = 0; member <= MAX_SET_MEMBER; member += 1023) {
    const set = machine.runtime.set_add(machine.load(variable), BigInt(member));
    if (set !== machine.load(variable)) copies++;
    machine.store(variable, set);
  }
  assert.ok(copies <= 18);
});

for (const member of [-1n, BigInt(MAX_SET_MEMBER + 1), 2n ** 32n]) {
  test(`${member} is in no set, and cannot be added`, () => {
    const machine = new Machine();
    const all = machine.runtime.set_add_range(0, 0n, BigInt(MAX_SET_MEMBER));
    assert.is(machine.runtime.set_contains(all, member), 0);
    assert.is(machine.runtime.set_add_range(0, member, member - 1n), 0);
    const status = machine.statusOf(() => machine.runtime.set_add(all, member));
    assert.is(status, 70);
    assert.match(machine.stderr, `${member} cannot be in a set: members range from 0 to 16777215 [SET_RANGE]`);
  });
}

/** One random assignment, as the runtime's set and the model's. */
function randomStep(runtime, random, [set, model], [other, otherModel]) {
  const member = random(2 ** random(12));
  const operation = Object.keys(OPERATIONS)[random(4)];
  const high = member + random(80) - 5;
  const steps = [
    () => [runtime.set_add(set, BigInt(member)), new Set([...model, member])],
    () => [runtime.set_remove(set, BigInt(member)), combine("difference", model, new Set([member]))],
    () => [runtime.set_add_range(set, BigInt(member), BigInt(high)), new Set([...model, ...range(member, high)])],
    () => [runtime[`set_${operation}`](other, set), combine(operation, otherModel, model)],
    () => [runtime[`set_${operation}_into`](set, other), combine(operation, model, otherModel)],
    () => [runtime.set_share(other), otherModel],
    () => [0, new Set()],
  ];
  return steps[random(steps.length)]();
}

for (const seed of [1, 2, 3, 4]) {
  test(`random operations agree with Set (seed ${seed})`, () => {
    const random = randomFrom(seed);
    const machine = new Machine(imageOf([], { gcStress: seed % 2 === 0 }));
    const { runtime } = machine;
    const variables = range(1, 4).map(() => ({ address: machine.push(0), model: new Set() }));
    const pair = ({ address, model }) => [machine.load(address), model];
    for (let step = 0; step < 2500; step++) {
      const [target, source] = [variables[random(4)], variables[random(4)]];
      const [result, model] = randomStep(runtime, random, pair(target), pair(source));
      machine.store(target.address, result);
      target.model = model;
      for (const [set, expected] of variables.map(pair)) {
        const isEmpty = (operation) => Number(combine(operation, model, expected).size === 0);
        const probe = random(300);
        assert.is(`${membersOf(machine, set)}`, `${Int32Array.from(expected).sort()}`, `step ${step}`);
        assert.is(runtime.set_contains(set, BigInt(probe)), Number(expected.has(probe)));
        assert.is(runtime.set_equal(result, set), isEmpty("symmetric_difference"));
        assert.is(runtime.set_subset(result, set), isEmpty("difference"));
        assert.is(runtime.set_disjoint(result, set), isEmpty("intersection"));
      }
    }
  });
}

test.run();
