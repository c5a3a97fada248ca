/** The layout of the debugger's picture, which needs no browser. */
import { readFileSync } from "node:fs";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import type { Box, Cell, Picture } from "../../src/debugger/state.ts";
import { dialogueOf } from "../../src/playground/debugger/dialogue.ts";
import { cellsOf, changesBetween } from "../../src/playground/debugger/picture/cells.ts";
import { centreOf, crosses, distance, grown, type Rectangle } from "../../src/playground/debugger/picture/geometry.ts";
import { encloses, type Layout, layOut } from "../../src/playground/debugger/picture/layout.ts";
import { unnested } from "../../src/playground/debugger/picture/nesting.ts";
import { Speech } from "../../src/playground/debugger/picture/speech.ts";
import { DEBUGGER_WORDS } from "../../src/playground/debugger/words.ts";
import { startSession } from "../debugger/harness.ts";

const test = suite("the debugger's picture");

/** A number is itself, a string is an arrow to that box, and an array has parts. */
type Value = number | string | null | Value[];
type Fields = Record<string, Value>;

function cellOf(id: string, label: string, value: Value): Cell {
  const cell = { id, label, text: "", handle: 0 };
  if (value === null) return { ...cell, text: "NULL", tone: "null" };
  if (typeof value === "number") return { ...cell, text: String(value) };
  if (typeof value === "string") return { ...cell, arrow: value };
  return {
    ...cell,
    parts: { flow: "row", cells: value.map((part, index) => cellOf(`${id}.${index}`, `${index}`, part)) },
  };
}

const cellsFor = (id: string, fields: Fields) =>
  Object.entries(fields).map(([name, value]) => cellOf(`${id}.${name}`, name, value));

/** A box is a `Node`, unless its name is `TITLE:anything`. */
function pictureOf(variables: Fields, objects: Record<string, Fields>): Picture {
  const boxes = Object.entries(objects).map(([id, fields]): Box => {
    const content = {
      ...cellOf(`${id} content`, "", 0),
      text: "",
      parts: { flow: "column", cells: cellsFor(id, fields) },
    } as const;
    return { id, title: /^(\w+):/.exec(id)?.[1] ?? "Node", state: "live", content };
  });
  return { frames: [{ id: "main", title: "main", cells: cellsFor("main", variables) }], boxes };
}

const laidOut = (picture: Picture, earlier?: Layout, width = 1000) =>
  layOut(picture, { width, titleOf: ({ title }) => title ?? "", remarkOf: () => "" }, earlier);

function boxIn({ placed }: Layout, id: string) {
  const found = placed.find((each) => each.id === id);
  assert.ok(found, id);
  return found;
}

function assertRow(layout: Layout, ids: readonly string[]) {
  const boxes = ids.map((id) => boxIn(layout, id));
  assert.is(new Set(boxes.map(({ y }) => y)).size, 1, "one line");
  assert.ok(
    boxes.every((box, index) => index === 0 || box.x > boxes[index - 1].x),
    "left to right",
  );
}

function overlap(first: Rectangle, second: Rectangle) {
  const meets = (start: "x" | "y", length: "width" | "height") =>
    first[start] < second[start] + second[length] && second[start] < first[start] + first[length];
  return meets("x", "width") && meets("y", "height");
}

/** Everything is drawn once and inside the picture, no box lies on another, and no arrow passes through a third. */
function assertTidy(picture: Picture, layout: Layout, where = "") {
  const { placed, arrows, width, height } = layout;
  assert.equal(
    placed.map(({ id }) => id).sort(),
    [...picture.frames, ...picture.boxes].map(({ id }) => id).sort(),
    where,
  );
  const solid = placed.filter((each) => !encloses(each));
  for (const box of solid) {
    assert.ok(
      box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height,
      `${where} ${box.id}`,
    );
    assert.equal(
      solid.filter((other) => other !== box && overlap(box, other)).map(({ id }) => id),
      [],
      `${where} ${box.id}`,
    );
  }
  const pointers = cellsOf(picture).filter(([holder, { arrow }]) => arrow && !encloses(boxIn(layout, holder)));
  assert.is(arrows.length, pointers.length, where);
  for (const { cell, points } of arrows) {
    assert.ok(
      points.every(({ x, y }) => x >= 0 && y >= 0),
      `${where} ${cell.id} is in sight`,
    );
    const ends = [points[0], points[points.length - 1]].map((point) => ({ ...point, width: 0, height: 0 }));
    const others = solid.filter((box) => !ends.some((end) => overlap(grown(box, 1), end)));
    const crossed = others.filter((box) =>
      points.slice(1).some((point, before) => crosses(points[before], point, grown(box, -2))),
    );
    assert.equal(
      crossed.map(({ id }) => id),
      [],
      `${where} ${cell.id}`,
    );
  }
}

function tidily(variables: Fields, objects: Record<string, Fields>, earlier?: Layout) {
  const picture = pictureOf(variables, objects);
  const layout = laidOut(picture, earlier);
  assertTidy(picture, layout);
  return layout;
}

test("a list runs from left to right whichever node is reached first, and each link is a level line from its field", () => {
  const layout = tidily({ last: "c", head: "a" }, { c: { n: 3, f: null }, a: { n: 1, f: "b" }, b: { n: 2, f: "c" } });
  assertRow(layout, ["a", "b", "c"]);
  const { x, y, slots } = boxIn(layout, "a");
  const { points } = layout.arrows.find(({ cell }) => cell.id === "a.f") ?? { points: [] };
  assert.equal(points[0], centreOf({ ...slots[1], x: x + slots[1].x, y: y + slots[1].y }));
  assert.equal(points.at(-1), { x: boxIn(layout, "b").x, y: points[0].y });
});

test("doubly linked and circular lists are rows too, whatever their fields are called", () => {
  const doubly = tidily({ head: "a" }, { a: { f: "b", g: null }, b: { f: "c", g: "a" }, c: { f: null, g: "b" } });
  assertRow(doubly, ["a", "b", "c"]);
  assert.equal(
    doubly.arrows.filter(({ role }) => role === "back").map(({ cell }) => cell.id),
    ["b.g", "c.g"],
  );
  assertRow(tidily({ head: "a" }, { a: { f: "b" }, b: { f: "c" }, c: { f: "a" } }), ["a", "b", "c"]);
  const ring = { a: { prev: "c", next: "b" }, b: { prev: "a", next: "c" }, c: { prev: "b", next: "a" } };
  assertRow(tidily({ head: "a" }, ring), ["a", "b", "c"]);
  tidily({ head: "a" }, { a: { next: "a" } });
});

test("a list stays in place while a node comes in and while one goes out", () => {
  const steps: Record<string, Fields>[] = [
    { a: { next: "b" }, b: { next: "c" }, c: { next: null } },
    { fresh: { next: null }, a: { next: "b" }, b: { next: "c" }, c: { next: null } },
    { fresh: { next: "b" }, a: { next: "b" }, b: { next: "c" }, c: { next: null } },
    { fresh: { next: "b" }, a: { next: "fresh" }, b: { next: "c" }, c: { next: null } },
    { fresh: { next: "b" }, a: { next: "b" }, b: { next: "c" }, c: { next: null } },
  ];
  const layouts: Layout[] = [];
  for (const objects of steps)
    layouts.push(tidily({ p: objects.fresh ? "fresh" : null, head: "a" }, objects, layouts.at(-1)));
  const corners = layouts.map((layout) => ["a", "b", "c"].map((id) => [boxIn(layout, id).x, boxIn(layout, id).y]));
  for (const step of [1, 2, 4]) assert.equal(corners[step], corners[0], `step ${step}`);
  assertRow(layouts[3], ["a", "fresh", "b", "c"]);
});

test("a long list goes on in another line", () => {
  const nodes = Array.from({ length: 20 }, (_, index) => [`n${index}`, { next: index < 19 ? `n${index + 1}` : null }]);
  const layout = tidily({ head: "n0" }, Object.fromEntries(nodes));
  assert.ok(layout.width <= 1000 && boxIn(layout, "n19").y > boxIn(layout, "n0").y);
});

test("a chain of prototypes is a row, though its objects are of different classes", () => {
  const layout = tidily(
    { base: "Animal:", rex: "Puppy:1", fido: "Puppy:2" },
    {
      "Animal:": { legs: 4, _prototype: 0 },
      "Puppy:1": { _prototype: "Dog:" },
      "Puppy:2": { _prototype: "Dog:" },
      "Dog:": { tricks: 1, size: 2, _prototype: "Animal:" },
    },
  );
  assertRow(layout, ["Puppy:1", "Dog:", "Animal:"]);
  assert.is(boxIn(layout, "Puppy:2").x, boxIn(layout, "Puppy:1").x);
});

test("in a search tree of any shape, each child is below its parent and on its own side", () => {
  for (let stride = 1; stride < 17; stride++) {
    const nodes: Record<string, Fields> = {};
    const insert = (id: Value, key: number, parent: Value): string => {
      if (typeof id !== "string") {
        nodes[`k${key}`] = { key, parent, left: null, right: null };
        return `k${key}`;
      }
      const side = key < Number(nodes[id].key) ? "left" : "right";
      nodes[id][side] = insert(nodes[id][side], key, id);
      return id;
    };
    let root: Value = null;
    for (let count = 1; count < 13; count++) root = insert(root, (count * stride) % 17, null);
    const layout = tidily({ root }, nodes);
    for (const [id, { left, right }] of Object.entries(nodes)) {
      for (const [child, sign] of [
        [left, -1],
        [right, 1],
      ]) {
        if (typeof child !== "string") continue;
        const [above, below] = [id, child].map((each) => centreOf(boxIn(layout, each)));
        assert.ok(below.y > above.y && Math.sign(below.x - above.x) === sign, `${child} of ${id}, stride ${stride}`);
      }
    }
  }
});

test("a tree is known by its links too, with children in an array or a leaf that all share", () => {
  const named = tidily(
    { t: "r" },
    { r: { p: "a", q: "b" }, a: { p: null, q: "c" }, b: { p: null, q: null }, c: { p: null, q: null } },
  );
  assert.ok(boxIn(named, "c").x > boxIn(named, "a").x && boxIn(named, "a").y === boxIn(named, "b").y);
  const leaf = { kids: [null, null, null] };
  assertRow(tidily({ t: "r" }, { r: { kids: ["a", "b", "c"] }, c: leaf, b: leaf, a: leaf }), ["a", "b", "c"]);
  const end = { left: "nil", right: "nil" };
  const shared = tidily({ t: "r" }, { r: { left: "a", right: "b" }, nil: { left: null, right: null }, a: end, b: end });
  assertRow(shared, ["a", "b"]);
  assert.ok(boxIn(shared, "nil").y > boxIn(shared, "a").y);
});

test("a graph's layout does not depend on the order in which its vertices are reached", () => {
  const vertices = Object.entries({ a: ["b", "c"], b: ["c", "d"], c: ["d", "a"], d: ["b", "d"] });
  const [first, second] = [vertices, vertices.toReversed()].map((each) =>
    tidily({ v: each[0][0] }, Object.fromEntries(each.map(([id, edges]) => [id, { n: 1, edges }]))),
  );
  assert.is(first.structures.get("Node")?.form, "graph");
  for (const [id] of vertices) assert.equal(centreOf(boxIn(first, id)), centreOf(boxIn(second, id)));
});

test("a dense graph's vertices go round a circle", () => {
  const names = [..."abcdefgh"];
  const layout = tidily(
    { v: "a" },
    Object.fromEntries(names.map((id) => [id, { edges: names.filter((other) => other !== id) }])),
  );
  const centres = names.map((id) => centreOf(boxIn(layout, id)));
  const diameters = centres.slice(0, 4).map((centre, index) => distance(centre, centres[index + 4]));
  assert.ok(Math.max(...diameters) - Math.min(...diameters) < 3, diameters.join());
});

test("changes are the cells with another value or target, and the boxes that are new or in another state", () => {
  const before = pictureOf({ n: 1, m: [1, 2], p: "a" }, { a: { next: null }, b: { next: null } });
  const after = pictureOf({ n: 1, m: [1, 3], p: "c", fresh: 0 }, { a: { next: null }, c: { next: "a" } });
  const freed = { ...after, boxes: [...after.boxes, { id: "b", title: "Node", state: "freed" } as const] };
  assert.equal([...changesBetween(before, freed)].sort(), ["b", "c", "main.fresh", "main.m.1", "main.p"]);
});

test("a screen reader is told where each arrow leads", () => {
  const layout = tidily({ p: "a", row: [5, 6], q: "main.row.1" }, { a: { next: "b" }, b: { next: null } });
  const speech = new Speech(DEBUGGER_WORDS.en, layout);
  assert.equal(
    layout.placed.map((each) => [speech.ofHolder(each), ...each.slots.map((slot) => speech.ofSlot(slot))]),
    [
      ["call of main", "p: points to Node #1", "row", "row[0]: 5", "row[1]: 6", "q: points to row[1] (main)"],
      ["Node #1", "next: points to Node #2"],
      ["Node #2", "next: NULL"],
    ],
  );
});

test("typed input stands where it was asked for, and escapes are left for the terminal", () => {
  const written = [
    { stream: "stdout", text: "old\x1b[2Ja? b? " },
    { stream: "stderr", text: "no" },
  ] as const;
  const { output } = dialogueOf(written, [{ text: "1\n", step: 1, offset: 10 }]);
  assert.equal(
    output.map(({ voice, text }) => `${voice} ${text}`),
    ["stdout old\x1b[2Ja? ", "typed 1\n", "stdout b? ", "stderr no"],
  );
});

for (const [path, form] of [
  ["bol/search-tree.bol", "tree"],
  ["bol/prototypes.bol", "list"],
  ["ita/generic-tree.ita", "tree"],
  ["lingmas/search-tree.lgm", "tree"],
  ["ll/dijkstra.ll", "graph"],
]) {
  test(`examples/${path} shows a ${form}, and is tidy throughout`, async () => {
    const read = (name: string) => readFileSync(`examples/${name}`, "utf8");
    const stdin = form === "graph" ? read(path.replace(".ll", ".in")) : "";
    const session = await startSession({ files: { [path]: read(path) }, stdin });
    await session.move({ kind: "run" });
    const [last, forms] = [session.step, new Set<string>()];
    let layout: Layout | undefined;
    for (let step = 1; step < last; step += Math.ceil(last / 20)) {
      await session.move({ kind: "to", step });
      const picture = unnested(session.picture());
      layout = laidOut(picture, layout);
      assertTidy(picture, layout, `step ${step}`);
      for (const structure of layout.structures.values()) forms.add(structure.form);
    }
    assert.ok(forms.has(form), [...forms].join());
  });
}

test.run();
