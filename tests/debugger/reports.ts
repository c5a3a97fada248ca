/** What `inspection: "errors"` adds to a plain run, and what it must leave alone. */
import * as assert from "uvu/assert";
import { interpret } from "../../src/api/interpret.ts";
import { printProgram } from "../../src/ir/print.ts";
import { linkProgram } from "../support/programs.ts";

/** The lines `name = value` in the report of the error that ends the program. */
export async function variablesInReport(file: string, text: string) {
  const { stderr } = await interpret({ files: { [file]: text } });
  return Array.from(stderr.matchAll(/^ {2}(\w+ = .*)$/gm), ([, line]) => line);
}

export async function assertSameCode(file: string, text: string) {
  const [plain, inspected] = await Promise.all(
    [{ debug: true }, { inspection: "errors" as const }].map((options) =>
      linkProgram({ files: { [file]: text }, options }),
    ),
  );
  assert.is(printProgram(inspected.program), printProgram(plain.program));
}
