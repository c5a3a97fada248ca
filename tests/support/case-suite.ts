/** A uvu suite for the `.cases` file that the query of this module's URL names. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { faultOfCase, readCases } from "./cases.ts";
import type { Mode } from "./programs.ts";

const path = new URL(import.meta.url).searchParams.get("path") ?? "";
const modes = (process.env.CRUZEIRO_TEST_MODES ?? "interpret,O3,stress").split(",") as Mode[];
const test = suite();

for (const spec of readCases(path)) {
  test(spec.name, async () => {
    const fault = await faultOfCase(spec, modes);
    assert.ok(fault === undefined, fault);
  });
}

test.run();
