import { test } from "uvu";
import * as assert from "uvu/assert";
import { compareSeed, generatorNames, loadGenerator } from "./compare.ts";

const PROGRAMS_EACH = 6;

for (const name of generatorNames()) {
  test(`the engines agree on generated ${name} programs`, async () => {
    const generator = await loadGenerator(name);
    for (let seed = 1; seed <= PROGRAMS_EACH; seed++) {
      const report = await compareSeed(generator, seed, { shrinkAttempts: 60 });
      assert.ok(report === undefined, report);
    }
  });
}

test.run();
