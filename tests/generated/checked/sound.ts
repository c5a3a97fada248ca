import { runProgram, type TestProgram } from "../../support/programs.ts";
import { failureIn } from "../compare.ts";
import type { Generator } from "../generator.ts";

/** The generators of C and Ita, the languages that have checked runs. */
export const CHECKED_GENERATORS = ["c", "c-loops", "c-vectors", "ita"];

export function withChecks(program: TestProgram, checked = true): TestProgram {
  return { ...program, options: { ...program.options, checked } };
}

/** The same programs under `--checked`. They are sound, so each must end as it does without it. */
export function checkedGenerator(generator: Generator): Generator {
  return {
    generate: (random) => withChecks(generator.generate(random)),
    async oracle(program) {
      const { status, stdout, stderr } = await runProgram(withChecks(program, false));
      return { status, stdout, failure: failureIn(stderr) };
    },
  };
}
