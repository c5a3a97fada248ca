/** npm run test:engines -- [GENERATOR...] [--count 1000] [--seed 1] [--mode O0,O3,stress] [--shrink 400] [--show] */
import { parseArgs } from "node:util";
import type { Mode } from "../support/programs.ts";
import { COMPILED_MODES, compareSeed, generatorNames, loadGenerator } from "./compare.ts";
import { longRun } from "./long-run.ts";
import { Random } from "./random.ts";

const MOST_REPORTS = 3;

await longRun(import.meta.url, async (args, progress) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      count: { type: "string", default: "1000" },
      seed: { type: "string", default: "1" },
      mode: { type: "string", default: COMPILED_MODES.join(",") },
      shrink: { type: "string", default: "400" },
      show: { type: "boolean", default: false },
    },
  });
  const options = { modes: values.mode.split(",").filter(Boolean) as Mode[], shrinkAttempts: Number(values.shrink) };
  let allAgreed = true;
  for (const name of positionals.length > 0 ? positionals : generatorNames()) {
    const generator = await loadGenerator(name);
    let [agreed, disagreed] = [0, 0];
    for (
      let seed = Number(values.seed);
      agreed + disagreed < Number(values.count) && disagreed < MOST_REPORTS;
      seed++
    ) {
      const generate = (random: Random) => {
        progress(`${name}, seed ${seed}`);
        return generator.generate(random);
      };
      if (values.show) console.log(Object.values(generate(new Random(seed)).files).join("\n"));
      const report = await compareSeed({ ...generator, generate }, seed, options);
      if (report) console.log(`${name}, ${report}\n`);
      if (report) disagreed++;
      else agreed++;
    }
    console.log(`${name}: ${agreed} agreed, ${disagreed} disagreed`);
    allAgreed &&= disagreed === 0;
  }
  return allAgreed;
});
