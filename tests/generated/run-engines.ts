/**
 * npm run test:engines -- [GENERATOR...] [--count 1000] [--seed 1] [--mode O0,O3,stress] [--shrink 150] [--show]
 * `--checked` looks for false alarms of checked runs instead, and `--plant` for mistakes that they miss.
 */
import { parseArgs } from "node:util";
import type { Mode } from "../support/programs.ts";
import { plantSeed } from "./checked/plant.ts";
import { CHECKED_GENERATORS, checkedGenerator } from "./checked/sound.ts";
import { COMPILED_MODES, compareSeed, generatorNames, loadGenerator } from "./compare.ts";
import type { Generator } from "./generator.ts";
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
    checked: { type: "boolean", default: false },
    plant: { type: "boolean", default: false },
  },
});
const [count, firstSeed] = [Number(values.count), Number(values.seed)];
const options = { modes: values.mode.split(",").filter(Boolean) as Mode[], shrinkAttempts: Number(values.shrink) };

const allNames = values.checked || values.plant ? CHECKED_GENERATORS : generatorNames();

function trySeed(generator: Generator, seed: number): Promise<string | undefined> {
  if (values.plant) return plantSeed(generator, seed, ["interpret", ...options.modes]);
  return compareSeed(values.checked ? checkedGenerator(generator) : generator, seed, options);
}

await longRun(import.meta.url, positionals.length > 0 ? positionals : allNames, async (name, progress) => {
  const generator = await loadGenerator(name);
  let [agreed, disagreed] = [0, 0];
  for (let seed = firstSeed; seed < firstSeed + count && disagreed < MOST_REPORTS; seed++) {
    const generate = (random: Random) => {
      progress(`seed ${seed}`);
      return generator.generate(random);
    };
    if (values.show) console.log(Object.values(generate(new Random(seed)).files).join("\n"));
    const report = await trySeed({ ...generator, generate }, seed);
    if (report) console.log(`${name}, ${report}\n`);
    if (report) disagreed++;
    else agreed++;
  }
  console.log(`${name}: ${agreed} agreed, ${disagreed} disagreed`);
  return disagreed === 0;
});
