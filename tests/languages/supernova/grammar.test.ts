import { test } from "uvu";
import * as assert from "uvu/assert";
import { check } from "../../../src/index.ts";
import { Derivation } from "../../generated/generators/supernova-grammar.ts";
import { Random } from "../../generated/random.ts";
import { runProgram } from "../../support/programs.ts";

test("what the report's grammar derives is accepted, through every production", async () => {
  const [offered, taken] = [new Set(), new Set()];
  for (let seed = 1; seed <= 100; seed++) {
    const derivation = new Derivation(new Random(seed));
    const text = derivation.program();
    const { diagnostics } = await check({ files: { "main.sn": text }, entry: "main.sn" });
    const error = diagnostics.find(({ severity }) => severity === "error");
    assert.ok(error === undefined, `seed ${seed}, line ${error?.line}: ${error?.message}\n${text}`);
    for (const production of derivation.offered) offered.add(production);
    for (const production of derivation.taken) taken.add(production);
  }
  assert.equal([...taken].sort(), [...offered].sort());
});

test("the final state shows only the last variable of a name, in its own place", async () => {
  const text = 'Names { class Unused { }; int n = 1; int other = n; string n = "two" }';
  const { stdout } = await runProgram({ files: { "main.sn": text } });
  assert.is(stdout, 'other = 1\nn = "two"\n');
});

test.run();
