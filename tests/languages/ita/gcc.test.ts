/** The expected results of the C programs are checked against gcc, where it is installed. */

import { test } from "uvu";
import * as assert from "uvu/assert";
import { HAS_GCC, runWithGcc } from "../../generated/generators/c/gcc.ts";
import { readCases } from "../../support/cases.ts";
import { needing } from "../../support/skip.ts";

const TOPICS = ["aggregates", "arithmetic", "control", "declarations", "pointers"];

for (const topic of TOPICS) {
  needing(
    test,
    HAS_GCC,
    "gcc for 64-bit Linux",
  )(`gcc agrees with ${topic}.cases`, () => {
    for (const spec of readCases(`tests/programs/c/${topic}.cases`)) {
      const find = (kind: string) => spec.sections.find((section) => section.kind === kind);
      const expected = { status: Number(find("exit")?.words[0] ?? 0), stdout: find("stdout")?.text ?? "" };
      assert.equal(runWithGcc(spec), expected, spec.name);
    }
  });
}

test.run();
