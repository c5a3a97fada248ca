/** The editor's properties, on every example and case. `sweep.ts` tries them at greater length. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { corpusOf, type Sample } from "./corpus.ts";
import { formattedOutput, formatting } from "./format-properties.ts";
import { fixes, renames, truncations } from "./properties.ts";

async function holds(samples: readonly Sample[], property: (sample: Sample) => Promise<string[]>) {
  const faults: string[] = [];
  for (const sample of samples) faults.push(...(await property(sample)).map((fault) => `${sample.name}: ${fault}`));
  assert.ok(samples.length > 0);
  assert.equal(faults, []);
}

for (const { name } of LANGUAGES) {
  const samples = corpusOf(name);
  const examples = samples.filter(({ isExample }) => isExample);

  test(`${name}: formatting is idempotent, and keeps every lexeme`, () => holds(samples, formatting));
  test(`${name}: a formatted example prints the same`, () => holds(examples, formattedOutput));
  test(`${name}: a fix removes its problem`, () => holds(samples, fixes));
  test(`${name}: every request is answered in a truncated program`, () =>
    holds(examples, (sample) => truncations(sample, 7)));
  test(`${name}: renaming leaves the output the same`, async () => {
    const counts = { renamed: 0, refused: new Map<string, number>() };
    // Each is run twice, which is slow under `--checked`.
    const plain = samples.filter(({ options }) => !options?.checked);
    await holds(plain, (sample) => renames(sample, counts));
    const refused = [...counts.refused.values()].reduce((sum, count) => sum + count, 0);
    assert.ok(counts.renamed > 3 * refused, `only ${counts.renamed} were renamed, and ${refused} refused`);
  });
}

test.run();
