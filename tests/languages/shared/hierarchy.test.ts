import { test } from "uvu";
import * as assert from "uvu/assert";
import { Hierarchy } from "../../../src/languages/shared/hierarchy.ts";

const hierarchyOf = (parents: Record<string, string | undefined>) =>
  new Hierarchy(Object.keys(parents), (name) => parents[name]);

test("orders, relates and joins classes declared in any order", () => {
  const tree = hierarchyOf({ D: "B", B: "A", C: "A", A: undefined, E: undefined });
  assert.equal(tree.parentsFirst, ["A", "B", "D", "C", "E"]);
  assert.equal([...tree.ancestors("D")], ["D", "B", "A"]);
  assert.equal(tree.descendants("B"), ["B", "D"]);
  assert.equal(
    tree.parentsFirst.filter((name) => tree.isSubclass(name, "A")),
    ["A", "B", "D", "C"],
  );
  assert.is(tree.commonAncestor("D", "C"), "A");
  assert.is(tree.commonAncestor("D", "E"), undefined);
  assert.equal(tree.cycles, []);
});

test("reports each cycle once and cuts it", () => {
  const tree = hierarchyOf({ Tail: "A", A: "B", B: "A", Self: "Self" });
  assert.equal(tree.cycles, [["A", "B"], ["Self"]]);
  assert.equal(tree.parentsFirst, ["A", "Tail", "B", "Self"]);
});

test("a very long chain needs no stack", () => {
  const classes = Array.from({ length: 50_000 }, (_, index) => index);
  const chain = new Hierarchy(classes, (index) => (index === 0 ? undefined : index - 1));
  assert.ok(chain.isSubclass(49_999, 0));
  assert.not.ok(chain.isSubclass(0, 1));
});

test.run();
