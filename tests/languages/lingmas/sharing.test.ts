/** Sharing and moving are decided before the IR, so the interpreter is enough to hold them against the model. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compareSeed } from "../../generated/compare.ts";
import generator from "../../generated/generators/lingmas.ts";

const SEEDS = 120;

test("random programs print what a model that really copies prints", async () => {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const report = await compareSeed(generator, seed, { modes: [] });
    assert.ok(report === undefined, report);
  }
});

test.run();
