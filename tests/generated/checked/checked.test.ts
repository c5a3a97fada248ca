/** A few seeds of each kind. `npm run test:engines` with `--checked` or `--plant` is the long run. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compareSeed, loadGenerator } from "../compare.ts";
import { plantSeed } from "./plant.ts";
import { CHECKED_GENERATORS, checkedGenerator } from "./sound.ts";

/** In C and Ita together, these plant every kind of mistake. Only the first is also compiled, which is slow. */
const PLANTED_SEEDS = [2, 7, 13, 19];

for (const name of CHECKED_GENERATORS) {
  test(`a checked run of a sound program raises no alarm: ${name}`, async () => {
    const generator = checkedGenerator(await loadGenerator(name));
    const report = await compareSeed(generator, 1, { modes: name === "c-loops" ? ["O3"] : [], shrinkAttempts: 10 });
    assert.ok(report === undefined, report);
  });
}

for (const name of ["c", "ita"]) {
  test(`a checked run stops on the line of a planted mistake: ${name}`, async () => {
    const generator = await loadGenerator(name);
    for (const seed of PLANTED_SEEDS) {
      const report = await plantSeed(generator, seed, seed === PLANTED_SEEDS[0] ? ["interpret", "O3"] : ["interpret"]);
      assert.ok(report === undefined, report);
    }
  });
}

test.run();
