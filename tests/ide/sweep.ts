/** Tries the editor's properties on a language's programs: `sweep.ts LANGUAGE [--only PATTERN] [--step N] [PROPERTY...]`. */

import { parseArgs } from "node:util";
import { corpusOf, type Sample } from "./corpus.ts";
import { formattedOutput, formatting } from "./format-properties.ts";
import { fixes, renames, truncations, unrecorded } from "./properties.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, step: { type: "string", default: "1" } },
});
const [language, ...wanted] = positionals;
const counts = { renamed: 0, refused: new Map<string, number>() };
const properties = {
  unrecorded,
  fixes,
  formatting,
  formattedOutput,
  renames: (sample: Sample) => renames(sample, counts),
  truncations: (sample: Sample) => truncations(sample, Number(values.step)),
};

const samples = corpusOf(language).filter(({ name }) => new RegExp(values.only).test(name));
for (const [name, property] of Object.entries(properties)) {
  if (wanted.length > 0 && !wanted.includes(name)) continue;
  let failed = 0;
  for (const sample of samples) {
    const faults = await property(sample).catch((error) => [error.stack]);
    if (faults.length > 0) console.log(`${sample.name}\n  ${faults.slice(0, 5).join("\n  ")}`);
    failed += Number(faults.length > 0);
  }
  console.log(`${name}: ${failed} of ${samples.length} programs failed`);
  if (failed > 0) process.exitCode = 1;
}
if (counts.renamed > 0) console.log(`${counts.renamed} symbols renamed; refused:`, counts.refused);
