/** A few hundred mutants of each language's programs. `npm run test:fuzz` is the long run. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../../../src/languages/registry.ts";
import { Fuzzer, judge, reportFault } from "./fuzzer.ts";

const MUTANTS = 300;
const BUILT_ONE_IN = 20;

for (const { name } of LANGUAGES) {
  test(`every mutant gives a module or a located error: ${name}`, async () => {
    const fuzzer = new Fuzzer(name);
    const verdicts = new Set<string>();
    for (let seed = 1; seed <= MUTANTS; seed++) {
      const [program, depth] = [fuzzer.mutant(seed), seed % BUILT_ONE_IN === 0 ? "build" : "lower"] as const;
      const verdict = await judge(program, depth);
      if (verdict.kind === "fault")
        assert.unreachable(`seed ${seed}: ${await reportFault(program, depth, verdict.error)}`);
      verdicts.add(verdict.kind);
    }
    assert.equal([...verdicts].sort(), ["accepted", "refused"]);
  });
}

test.run();
