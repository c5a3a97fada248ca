/** A few programs from every generator. `npm run test:engines` is the long run. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compareSeed, generatorNames, loadGenerator } from "./compare.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];

for (const name of generatorNames()) {
  test(`the engines agree on generated programs: ${name}`, async () => {
    const generator = await loadGenerator(name);
    for (const seed of SEEDS) {
      const report = await compareSeed(generator, seed, { shrinkAttempts: 40 });
      assert.ok(report === undefined, report);
    }
  });
}

test("a disagreement is reported with its seed and a shrunk program", async () => {
  const printing = (numbers: number[]) => `int main(void) { ${numbers.map((n) => `printf("${n}");`).join(" ")} }`;
  const report = await compareSeed(
    {
      generate: (random) => ({ files: { "main.ita": printing(random.many(0, 40, () => random.below(3))) } }),
      oracle: ({ files }) => ({ status: 0, stdout: files["main.ita"].replace(/[^01]/g, "") }),
    },
    1,
    { modes: [] },
  );
  assert.match(report ?? "", /^seed 1, oracle: /);
  assert.match(report ?? "", printing([2]));
});

test.run();
