/** A uvu suite for the `.cases` file that the query of this module's URL names. */
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { faultOfCase, readCases } from "./cases.ts";
import { CHECKED_MODES, type Mode } from "./programs.ts";

const USUAL_MODES: readonly Mode[] = ["interpret", "O3", "stress"];

const path = new URL(import.meta.url).searchParams.get("path") ?? "";
const requestedModes = process.env.CRUZEIRO_TEST_MODES?.split(",") as Mode[] | undefined;
const test = suite();

for (const spec of readCases(path)) {
  test(spec.name, async () => {
    const modes = requestedModes ?? (spec.options?.checked ? CHECKED_MODES : USUAL_MODES);
    const fault = await faultOfCase(spec, modes);
    assert.ok(fault === undefined, fault);
  });
}

test.run();
