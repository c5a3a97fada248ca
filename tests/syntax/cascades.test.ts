/** One slip should give one error, though checking goes on past it. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { LANGUAGES } from "../../src/languages/registry.ts";
import { checkProgram } from "../support/programs.ts";
import { slips } from "./slips.ts";

const SLIPS = 200;
/** Some slips make other sense, as `a b` does for `a + b`, and some stand in a macro that is used twice. */
const MOST_CASCADES = SLIPS * 0.08;

for (const language of LANGUAGES) {
  test(`a slip of one token is always reported, and seldom more than once: ${language.name}`, async () => {
    const cascades: string[] = [];
    for await (const { sample, description } of slips(language, 1, SLIPS)) {
      const { diagnostics, checked } = await checkProgram(sample);
      const errors = diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message.code);
      assert.ok(errors.length > 0 && checked === undefined, description);
      if (errors.length > 1) cascades.push(`${description}\n  ${errors.join(" ")}`);
    }
    assert.ok(cascades.length <= MOST_CASCADES, cascades.join("\n"));
  });
}

test.run();
