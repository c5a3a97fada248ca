import { test } from "uvu";
import * as assert from "uvu/assert";
import { Random } from "./random.ts";
import { shrink } from "./shrink.ts";

const makeRows = (random: Random) => random.many(0, 30, () => random.many(0, 10, () => random.below(20)));

test("a seed always gives the same choices, and so does their replay", () => {
  const random = new Random(7);
  const rows = makeRows(random);
  assert.equal(makeRows(new Random(7)), rows);
  assert.equal(makeRows(new Random(random.choices)), rows);
  assert.not.equal(makeRows(new Random(8)), rows);
});

test("shrinking leaves only what makes the failure", async () => {
  const hasThirteen = (rows: number[][]) => rows.flat().includes(13);
  const seed = [1, 2, 3, 4, 5].find((seed) => hasThirteen(makeRows(new Random(seed)))) ?? 0;
  const random = new Random(seed);
  assert.ok(makeRows(random).flat().length > 10);
  assert.equal(await shrink(random, makeRows, async (rows) => hasThirteen(rows)), [[13]]);
});

test.run();
