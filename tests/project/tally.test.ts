/** The end of `npm test`'s output names every failure. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tallyOf } from "../support/tally.ts";

const STARTED = "tests/a.test.ts\n• •   (2 / 2)\n\n\x1b[1mtests/b.cases\x1b[0m\n";
const FAILED = `✘ ✘   (0 / 2)\n\n   FAIL  "one"\n    wrong\n${"    more\n".repeat(50)}\n   FAIL  "two"\n    also wrong\n\n`;
const totals = (passed: number) => `\n  Total:     4\n  Passed:    ${passed}\n  Skipped:   1\n`;

test("each failure has its file, its name and its first lines", () => {
  const { failures, ...counts } = tallyOf(STARTED + FAILED + totals(2), 1);
  assert.equal(counts, { passed: 2, skipped: 1, failed: 2 });
  assert.equal(failures, [
    `FAILED tests/b.cases: "one"\n    wrong${"\n    more".repeat(8)}`,
    'FAILED tests/b.cases: "two"\n    also wrong',
  ]);
});

test("a thread that dies, or ends badly after its tests, is a failure", () => {
  assert.equal(tallyOf(STARTED, "Error: no").failures, ["FAILED tests/b.cases: the thread ended with Error: no"]);
  assert.equal(
    [tallyOf(STARTED, 0), tallyOf(STARTED + totals(4), 3), tallyOf(STARTED + totals(4), 0)].map(({ failed }) => failed),
    [1, 1, 0],
  );
});

test.run();
