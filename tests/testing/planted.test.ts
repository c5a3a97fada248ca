import { suite } from "uvu";
import * as assert from "uvu/assert";
import { faultOf, generateFor } from "./generator.ts";
import { CLASSES, plant } from "./mistakes.ts";

const test = suite("planted mistakes");

const SEED = Number(process.env.CRUZEIRO_TEST_SEED ?? 1);

test("at least 90 of 100 are found, and each one's program shows it", async () => {
  const [missed, classes] = [[] as string[], new Set<string>()];
  let count = 0;
  for await (const { name, change, text, generation } of plant(100, SEED)) {
    count++;
    classes.add(name);
    if (generation.kind === "failed") {
      const { program, needsChecks, code } = generation.finding;
      assert.is(await faultOf(text + program, needsChecks), code, `${name}, ${change}`);
    } else missed.push(`${name}, ${change}`);
  }
  console.log(`found ${count - missed.length} of ${count} planted mistakes; missed: ${missed.join("; ") || "none"}`);
  assert.equal([count, classes.size >= 10, missed.length <= 10], [100, true, true]);
});

for (const { name, text, main } of CLASSES) {
  test(`${name}, which is sound, gets no report, and has all its lines run`, async () => {
    assert.is(await faultOf(`${text}${main.replace(/}\n$/, "abort(); }")}`, true), "ABORT");
    const generation = await generateFor(text, { seed: SEED });
    assert.is(generation.kind === "failed" ? generation.finding.program : generation.kind, "passed");
    if (generation.kind === "passed")
      assert.equal([generation.summary.neverCalled, generation.summary.missedLines], [[], []]);
  });
}

test.run();
