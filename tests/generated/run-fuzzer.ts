/** npm run test:fuzz -- [LANGUAGE...] [--count 100000] [--seed 1] [--lower 1] [--build 100] */
import { parseArgs } from "node:util";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { type Depth, Fuzzer, judge, reportFault, signatureOf } from "./fuzzing/fuzzer.ts";
import { longRun } from "./long-run.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "100000" },
    seed: { type: "string", default: "1" },
    // Of the mutants that are accepted, one in so many is lowered to IR, and one in so many is built.
    lower: { type: "string", default: "1" },
    build: { type: "string", default: "100" },
  },
});
const [count, firstSeed, lower, build] = [values.count, values.seed, values.lower, values.build].map(Number);
const languages = positionals.length > 0 ? positionals : LANGUAGES.map(({ name }) => name);

await longRun(import.meta.url, languages, async (language, progress) => {
  const fuzzer = new Fuzzer(language);
  const signatures = new Set<string>();
  const counts = { refused: 0, accepted: 0, built: 0, fault: 0 };
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    progress(`seed ${seed}`);
    const depth: Depth = seed % build === 0 ? "build" : seed % lower === 0 ? "lower" : "check";
    const program = fuzzer.mutant(seed);
    const verdict = await judge(program, depth);
    counts[verdict.kind]++;
    if (verdict.kind === "accepted" && depth === "build") counts.built++;
    if (verdict.kind !== "fault" || signatures.has(signatureOf(verdict.error))) continue;
    signatures.add(signatureOf(verdict.error));
    console.log(`${language}, seed ${seed}: ${await reportFault(program, depth, verdict.error)}\n`);
  }
  const { refused, accepted, built, fault } = counts;
  console.log(`${language}: ${refused} refused, ${accepted} accepted (${built} of them built), ${fault} faults`);
  return fault === 0;
});
