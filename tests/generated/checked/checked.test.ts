/** A few seeds of each kind. `npm run test:engines` with `--checked` or `--plant` is the long run. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { CHECKED_MODES } from "../../support/programs.ts";
import { compareSeed, loadGenerator } from "../compare.ts";
import { plantSeed } from "./plant.ts";
import { CHECKED_GENERATORS, checkedGenerator } from "./sound.ts";

const PLANTED_SEEDS = [1, 2, 3, 4];

for (const name of CHECKED_GENERATORS) {
  test(`a checked run of a sound program raises no alarm: ${name}`, async () => {
    const generator = checkedGenerator(await loadGenerator(name));
    const report = await compareSeed(generator, 1, { modes: ["O3"], shrinkAttempts: 10 });
    assert.ok(report === undefined, report);
  });
}

for (const name of ["c", "ita"]) {
  test(`a checked run stops on the line of a planted mistake: ${name}`, async () => {
    const generator = await loadGenerator(name);
    for (const seed of PLANTED_SEEDS) {
      const report = await plantSeed(generator, seed, CHECKED_MODES);
      assert.ok(report === undefined, report);
    }
  });
}

test.run();
