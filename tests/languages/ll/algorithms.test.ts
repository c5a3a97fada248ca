/** LL's examples and libraries against brute force, on seeded random inputs. */
import { readFileSync } from "node:fs";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { execute } from "../../../src/host/execute.ts";
import { Random } from "../../generated/random.ts";
import { MemoryIo } from "../../support/memory-io.ts";
import { executableOf, linkProgram } from "../../support/programs.ts";

/** Compiles once, and gives a function from numbers for the input to the lines of the output. */
async function prepare(source) {
  const { program } = await linkProgram({ files: { "main.ll": source } });
  const executable = await executableOf(program, "O1");
  return (numbers) => {
    const io = new MemoryIo({ stdin: numbers.flat(2).join(" ") });
    assert.is(execute(executable, io), 0, `${io.stderr.text()} on ${JSON.stringify(numbers)}`);
    return io.stdout.text().split("\n").slice(0, -1);
  };
}

const example = (name) => prepare(readFileSync(`examples/ll/${name}.ll`, "utf8"));

/** A program that runs `commands` until its input ends. */
const repeating = (declarations, commands, start = "") =>
  prepare(`module Main is from IO import all; ${declarations};
    begin ${start} while not EndOfInput() do ${commands} endwhile endmodule`);

const numbersIn = (line) => line.match(/-?[\d.]+(?:e[+-]?\d+)?/g)?.map(Number) ?? [];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const cross = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
const gridPoint = (random, size) => [random.below(size), random.below(size)];
const sidesOf = (polygon) => polygon.map((corner, index) => [corner, polygon[(index + 1) % polygon.length]]);
const areaOf = (polygon) => sidesOf(polygon).reduce((sum, [a, b]) => sum + cross([0, 0], a, b), 0) / 2;
const isOn = (p, [a, b]) => cross(a, b, p) === 0 && (p[0] - a[0]) * (p[0] - b[0]) + (p[1] - a[1]) * (p[1] - b[1]) <= 0;
const crosses = ([a, b], [c, d]) => cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0;

function randomEdges(random, vertexCount, most) {
  return times(random.below(most), () => [random.below(vertexCount), random.below(vertexCount), random.below(9)]);
}

test("Dijkstra agrees with relaxing every edge again and again", async () => {
  const run = await example("dijkstra");
  const random = new Random(1);
  for (let round = 0; round < 60; round++) {
    const edges = randomEdges(random, 10, 35);
    const distance = times(10, (vertex) => (vertex === 0 ? 0 : Infinity));
    for (const [u, v, weight] of times(10, () => edges).flat())
      distance[v] = Math.min(distance[v], distance[u] + weight);
    const lines = run([0, edges]);
    assert.is(lines.length, new Set([0, ...edges.flatMap((edge) => edge.slice(0, 2))]).size);
    for (const [vertex, found = Infinity] of lines.map(numbersIn)) assert.is(found, distance[vertex]);
  }
});

function componentCount(edges) {
  let labels = times(6, (vertex) => vertex);
  for (const [u, v] of edges) labels = labels.map((label, _, old) => (label === old[u] ? old[v] : label));
  return new Set(labels).size;
}

test("the spanning tree is the lightest of all subsets that connect as much", async () => {
  const run = await example("spanning-tree");
  const random = new Random(2);
  for (let round = 0; round < 40; round++) {
    const edges = randomEdges(random, 6, 11);
    const subsets = times(2 ** edges.length, (bits) => edges.filter((_, index) => bits & (1 << index)));
    const spanning = subsets.filter((subset) => componentCount(subset) === componentCount(edges));
    const lightest = Math.min(...spanning.map((subset) => subset.reduce((sum, edge) => sum + edge[2], 0)));
    const lines = run(edges).map(numbersIn);
    assert.equal(lines.pop(), [lightest]);
    assert.is(componentCount(lines), componentCount(edges));
  }
});

test("the hull's corners are the points that no segment or triangle of others covers", async () => {
  const run = await example("convex-hull");
  const random = new Random(3);
  for (let round = 0; round < 100; round++) {
    const points = times(random.below(12), () => gridPoint(random, 5));
    const isCovered = (p) => {
      const others = points.filter((other) => `${other}` !== `${p}`);
      const covers = (a, b, c) => isOn(p, [a, b]) || sidesOf([a, b, c]).every(([u, v]) => cross(u, v, p) > 0);
      return others.some((a) => others.some((b) => others.some((c) => covers(a, b, c))));
    };
    const hull = run(points).map(numbersIn);
    assert.equal(hull.map(String).sort(), [...new Set(points.filter((p) => !isCovered(p)).map(String))].sort());
    if (hull.length > 2) assert.ok(sidesOf(hull).every(([a, b]) => hull.every((p) => cross(a, b, p) >= 0)));
  }
});

/** Untangles a tour of random points, which leaves a winding simple polygon. */
function simplePolygon(random, count) {
  const polygon = times(count, () => gridPoint(random, 1e6));
  for (let isTangled = true; isTangled; ) {
    const sides = sidesOf(polygon);
    const first = sides.findIndex((side) => sides.some((other) => crosses(side, other)));
    isTangled = first >= 0;
    const second = sides.findIndex((other) => isTangled && crosses(sides[first], other));
    if (isTangled) polygon.splice(first + 1, 0, ...polygon.splice(first + 1, second - first).reverse());
  }
  return areaOf(polygon) > 0 ? polygon : polygon.reverse();
}

function windsAround(polygon, p) {
  const angle = ([a, b]) => Math.atan2(cross(p, a, b), (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]));
  return Math.abs(Math.round(sidesOf(polygon).reduce((sum, side) => sum + angle(side), 0) / (2 * Math.PI))) % 2 === 1;
}

/** Between the directions of two neighbouring corners, one wall is the nearest throughout. */
function litArea(polygon, lamp) {
  const along = (angle, length) => [lamp[0] + length * Math.cos(angle), lamp[1] + length * Math.sin(angle)];
  const reach = (angle, [a, b]) => cross(a, b, lamp) / (cross(a, b, lamp) - cross(a, b, along(angle, 1)));
  const angles = polygon.map(([x, y]) => Math.atan2(y - lamp[1], x - lamp[0])).sort((a, b) => a - b);
  let area = 0;
  for (const [start, end] of sidesOf(angles)) {
    const middle = (start + end) / 2 + (end < start ? Math.PI : 0);
    const walls = sidesOf(polygon).filter((side) => crosses(side, [lamp, along(middle, 1e7)]));
    const [wall] = walls.sort((a, b) => reach(middle, a) - reach(middle, b));
    area += (reach(start, wall) * reach(end, wall) * Math.sin(end - start)) / 2;
  }
  return area;
}

test("the visibility polygon has the area that a sweep of rays finds", async () => {
  const run = await example("visibility");
  const random = new Random(4);
  for (let round = 0; round < 120; round++) {
    const room = simplePolygon(random, random.between(3, 40));
    for (const lamp of times(10, () => gridPoint(random, 1e6)).filter((p) => windsAround(room, p))) {
      const [area] = numbersIn(run([lamp, room]).at(-1));
      assert.ok(Math.abs(area / litArea(room, lamp) - 1) < 1e-6, JSON.stringify([lamp, room]));
    }
  }
});

const GEOMETRY = `from Geometry import all;
  function P() is return point.New(ReadReal(), ReadReal()) endfunction;
  function S() is return segment.New(P(), P()) endfunction`;

test("orientation is exact on points that are all but in line", async () => {
  const run = await repeating(GEOMETRY, "WriteLn(Orientation(P(), P(), P()))");
  const nudged = (steps) => 0.5 + steps * 2 ** -53;
  const triples = times(1600, (index) => [
    [nudged(index % 40), nudged(Math.floor(index / 40))],
    [12.1, 12.1],
    [24.3, 24.3],
  ]);
  const exact = (triple) => cross(...triple.map((p) => p.map((coordinate) => BigInt(coordinate * 2 ** 60))));
  const wanted = triples.map((triple) => Math.sign(Number(exact(triple))));
  assert.not.equal(
    triples.map((triple) => Math.sign(cross(...triple))),
    wanted,
    "plain arithmetic would do",
  );
  assert.equal(run(triples).map(Number), wanted);
});

test("segments meet exactly when they cross, or one holds an end of the other", async () => {
  const run = await repeating(
    GEOMETRY,
    "s := S(); t := S(); WriteLn(<<Intersects(s, t), TypeOf(Intersection(s, t))>>)",
  );
  const random = new Random(5);
  const pairs = times(3000, () => times(4, () => gridPoint(random, 4)));
  const wanted = pairs.map(([a, b, c, d]) => {
    const shared = new Set([a, b, c, d].filter((p) => isOn(p, [a, b]) && isOn(p, [c, d])).map(String));
    const type = ["undefined", "point", "segment"][crosses([a, b], [c, d]) ? 1 : shared.size];
    return `<<${type !== "undefined"}, ${type}>>`;
  });
  assert.equal(run(pairs), wanted);
});

test("a polygon contains its boundary and what it winds around", async () => {
  const run = await repeating(GEOMETRY, "WriteLn(Contains(polygon.New({P(), P(), P(), P(), P()}), P()))");
  const random = new Random(6);
  const trials = times(2000, () => times(6, () => gridPoint(random, 5)));
  const contains = (polygon, p) => sidesOf(polygon).some((side) => isOn(p, side)) || windsAround(polygon, p);
  assert.equal(
    run(trials),
    trials.map((points) => String(contains(points.slice(0, 5), points[5]))),
  );
});

test("a dictionary keeps step with a Map", async () => {
  const commands = `k := <<ReadInteger(), "k">>;
    if Has(d, k) then Delete(d, k) else d[k] := k[1] endif;
    forall key in Keys(d) do Write(ToString(d[key]) + ",") endforall; WriteLn()`;
  const run = await repeating("from Collections import all", commands, "d := dictionary.New();");
  const random = new Random(7);
  const keys = [...times(1500, (index) => random.below(index % 500 < 250 ? 90 : 6)), ...times(90, (key) => key)];
  const model = new Set();
  const toggle = (key) => [...(model.delete(key) ? model : model.add(key))].map((kept) => `${kept},`).join("");
  assert.equal(run(keys), keys.map(toggle));
});

test("a heap and a sort give what a stable sort does", async () => {
  const commands = `h := heap.New(); l := list.New();
    forall i in 1..ReadInteger() do p := ReadInteger(); Insert(h, p, i); Append(l, <<p, i>>) endforall;
    Sort(l, FuncRef(Before));
    forall pair in Values(l) do WriteLn(<<pair[2], DeleteMin(h)>>) endforall`;
  const before = "function Before(a, b) is return a[1] < b[1] endfunction";
  const run = await repeating(`from Collections import all; from Sorting import all; ${before}`, commands);
  const random = new Random(8);
  for (let count = 0; count < 70; count++) {
    const priorities = times(count, () => random.below(12));
    const order = times(count, (index) => index).sort((a, b) => priorities[a] - priorities[b]);
    assert.equal(
      run([count, priorities]),
      order.map((index) => `<<${index + 1}, ${index + 1}>>`),
    );
  }
});

test.run();
