/** npm run test:engines -- [GENERATOR...] [--count 1000] [--seed 1] [--mode O0,O3,stress] [--shrink 150] [--show] */
import { parseArgs } from "node:util";
import type { Mode } from "../support/programs.ts";
import { COMPILED_MODES, compareSeed, generatorNames, loadGenerator } from "./compare.ts";
import { longRun } from "./long-run.ts";
import { Random } from "./random.ts";

const MOST_REPORTS = 3;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "1000" },
    seed: { type: "string", default: "1" },
    mode: { type: "string", default: COMPILED_MODES.join(",") },
    shrink: { type: "string", default: "150" },
    show: { type: "boolean", default: false },
  },
});
const [count, firstSeed] = [Number(values.count), Number(values.seed)];
const options = { modes: values.mode.split(",").filter(Boolean) as Mode[], shrinkAttempts: Number(values.shrink) };

await longRun(import.meta.url, positionals.length > 0 ? positionals : generatorNames(), async (name, progress) => {
  const generator = await loadGenerator(name);
  let [agreed, disagreed] = [0, 0];
  for (let seed = firstSeed; seed < firstSeed + count && disagreed < MOST_REPORTS; seed++) {
    const generate = (random: Random) => {
      progress(`seed ${seed}`);
      return generator.generate(random);
    };
    if (values.show) console.log(Object.values(generate(new Random(seed)).files).join("\n"));
    const report = await compareSeed({ ...generator, generate }, seed, options);
    if (report) console.log(`${name}, ${report}\n`);
    if (report) disagreed++;
    else agreed++;
  }
  console.log(`${name}: ${agreed} agreed, ${disagreed} disagreed`);
  return disagreed === 0;
});
