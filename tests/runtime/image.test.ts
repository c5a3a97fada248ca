import { test } from "uvu";
import * as assert from "uvu/assert";
import { RUNTIME_FUNCTIONS } from "../../src/ir/runtime/functions.ts";
import { data, imageOf, layout, Machine } from "./machine.ts";

const FAMILY = [
  layout("Cat", { parent: "Animal", methods: ["Cat.speak"], constants: [7, 8] }),
  layout("Stone"),
  layout("Animal", { methods: [null], constants: [1] }),
  layout("Dog", { parent: "Animal", methods: ["Dog.speak"], constants: [2] }),
  layout("Lion", { parent: "Cat", methods: ["Lion.speak"], constants: [3, 4] }),
];

test("a layout's range holds exactly its descendants", () => {
  const image = imageOf(FAMILY);
  const instancesOf = (name) => {
    const { first, last } = image.layoutRange(name);
    return FAMILY.map((item) => item.name).filter(
      (item) => first <= image.addressOf(item) && image.addressOf(item) <= last,
    );
  };
  assert.equal(instancesOf("Animal"), ["Cat", "Animal", "Dog", "Lion"]);
  assert.equal(instancesOf("Cat"), ["Cat", "Lion"]);
  assert.equal(instancesOf("Dog"), ["Dog"]);
  assert.equal(instancesOf("Stone"), ["Stone"]);
});

test("a descendant's methods and constants are found through its ancestor", () => {
  const image = imageOf(FAMILY);
  const machine = new Machine(image);
  const lion = image.addressOf("Lion");
  assert.is(machine.load(lion + image.methodOffset("Animal", 0)), image.functionIndex("Lion.speak"));
  assert.is(machine.load(lion + image.constantOffset(1)), 4);
});

test("relocations reach data and functions, past the given bytes too", () => {
  const relocations = [
    { offset: 4, target: "text", addend: 2 },
    { offset: 8, target: "main", addend: 0 },
  ];
  const image = imageOf([data("table", { size: 12, bytes: Uint8Array.of(9), relocations }), data("text")]);
  const machine = new Machine(image);
  const words = [0, 4, 8].map((offset) => machine.load(image.addressOf("table") + offset));
  assert.equal(words, [9, image.addressOf("text") + 2, 1]);
  assert.equal(image.finish().table, ["main"]);
});

test("zeros and unused messages take no room in the segments", () => {
  const { segments } = imageOf([data("zeros", { size: 1e6, bytes: new Uint8Array(1e6) })]).finish([]);
  assert.equal(segments, []);
});

test("data that cannot fit needs more pages than are allowed", () => {
  const { initialPages, maximumPages } = imageOf([data("huge", { size: 9e7 })], { maxMemory: 64 }).finish();
  assert.is(maximumPages, 1024);
  assert.ok(initialPages > maximumPages);
});

test("signatures and effects are derived from the code", () => {
  const effects = (name) => {
    const { mayCollect, mayFail, writesMemory } = RUNTIME_FUNCTIONS.get(name);
    return Object.entries({ mayCollect, mayFail, writesMemory }).flatMap(([key, holds]) => (holds ? [key] : []));
  };
  assert.equal(RUNTIME_FUNCTIONS.get("__set_add").signature, { parameters: ["ref", "i64"], result: "ref" });
  assert.equal(effects("__set_add"), ["mayCollect", "mayFail", "writesMemory"]);
  assert.equal(effects("__set_equal"), []);
  assert.equal(effects("__output_byte"), ["writesMemory"]);
  assert.equal(effects("malloc"), ["writesMemory"]);
  assert.equal(effects("free"), ["mayFail", "writesMemory"]);
});

test.run();
