/** Ita programs over class hierarchies, sets, contracts, exceptions and the standard classes, beside a model that runs them. */

import type { TestProgram } from "../../support/programs.ts";
import type { Expected, Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { containerProgram } from "./ita/containers.ts";
import { type Contracts, Frame, Machine, Raised, TooCostly } from "./ita/model.ts";
import { Program } from "./ita/program.ts";
import { initialGlobals } from "./ita/support.ts";

const RUN_TIME_ERROR = 70;

interface ModelledProgram extends TestProgram {
  readonly expected: Expected;
}

function generate(random: Random): ModelledProgram {
  const contracts = random.chance(0.1) ? random.pick<Contracts>(["pre", "none"]) : "all";
  if (random.chance(0.2)) {
    const { text, output } = containerProgram(random);
    return { files: { "main.ita": text }, options: { contracts }, expected: { status: 0, stdout: output } };
  }
  const { text, run } = new Program(random).generate();
  const program = { files: { "main.ita": text }, options: { contracts } };
  const machine = new Machine(contracts, initialGlobals());
  try {
    run(new Frame(machine));
    return { ...program, expected: { status: 0, stdout: machine.output } };
  } catch (raised) {
    if (raised instanceof TooCostly) return generate(random);
    if (!(raised instanceof Raised)) throw raised;
    const { code, assertion } = raised.first;
    const line = assertion && 1 + text.split("\n").findIndex((written) => written.includes(assertion.text));
    return { ...program, expected: { status: RUN_TIME_ERROR, stdout: machine.output, failure: { code, line } } };
  }
}

export default {
  generate,
  oracle: (program) => (program as ModelledProgram).expected,
} satisfies Generator;
