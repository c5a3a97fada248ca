/** Counts the method calls in an LL program's own code, once for each copy of a routine that is compiled. */
import { readFileSync } from "node:fs";
import { DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { Diagnostics } from "../../src/diagnostics/diagnostic.ts";
import { checkProgram } from "../../src/languages/ll/check/program.ts";
import type { CallCounts } from "../../src/languages/ll/lower/context.ts";
import { lowerProgram } from "../../src/languages/ll/lower/program.ts";
import { SourceFile } from "../../src/source/file.ts";
import type { Subject } from "./subjects.ts";

function countCalls(path: string): CallCounts {
  const roots = [new SourceFile(path, readFileSync(path, "utf8"))];
  const program = checkProgram({
    roots,
    read: () => undefined,
    options: DEFAULT_OPTIONS,
    diagnostics: new Diagnostics(),
  });
  if (program === undefined) throw new Error(`${path} has errors`);
  return lowerProgram(program, DEFAULT_OPTIONS).calls;
}

/** Those that go straight to their method. */
export function resolvedCalls(path: string): Subject {
  return () => ({ value: countCalls(path).resolved });
}

export function allCalls(path: string): Subject {
  return () => {
    const { resolved, selected } = countCalls(path);
    return { value: resolved + selected };
  };
}
