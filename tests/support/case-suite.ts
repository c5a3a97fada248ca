/** A uvu suite for the `.cases` file that the query of this module's URL names. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { faultOfCase, readCases } from "./cases.ts";
import type { Mode } from "./programs.ts";

const USUAL_MODES: readonly Mode[] = ["interpret", "O3", "stress"];
/** Checked modules are slow to compile, so only one in this many of those cases is, unless modes are requested. */
const COMPILED_STRIDE = 6;

const path = new URL(import.meta.url).searchParams.get("path") ?? "";
const requestedModes = process.env.CRUZEIRO_TEST_MODES?.split(",") as Mode[] | undefined;
const test = suite();

function modesOf(index: number): readonly Mode[] {
  if (!/programs.checked./.test(path)) return USUAL_MODES;
  return index % COMPILED_STRIDE === 0 ? ["interpret", "O3"] : ["interpret"];
}

for (const [index, spec] of readCases(path).entries()) {
  test(spec.name, async () => {
    const fault = await faultOfCase(spec, requestedModes ?? modesOf(index));
    assert.ok(fault === undefined, fault);
  });
}

test.run();
