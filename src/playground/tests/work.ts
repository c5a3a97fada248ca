/** What the Tests tab has a worker do. That worker is its own, since only ending it can stop a program. */
import { Compilation, type Source } from "../../api/source.ts";
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { type PlainDiagnostic, plainDiagnostic } from "../../diagnostics/render.ts";
import { compiledExecutable } from "../../host/compiled.ts";
import { interpretedExecutable } from "../../interpreter/index.ts";
import type { Case, CaseResult, Rules } from "../../testing/cases/case.ts";
import { type Candidate, runCase } from "../../testing/cases/run.ts";
import { type Generation, generateTests } from "../../testing/generate/index.ts";

export type Code = Uint8Array<ArrayBuffer> | Readonly<Parameters<typeof interpretedExecutable>>;
export type World = Pick<Candidate, "files" | "sources" | "maxMemory" | "seconds">;

export interface Generated {
  readonly generation: Generation;
  readonly diagnostics: readonly PlainDiagnostic[];
}

export function judge(code: Code, world: World, testCase: Case, rules: Rules): CaseResult {
  const executable =
    code instanceof Uint8Array
      ? compiledExecutable(new WebAssembly.Module(code), { bytes: () => code })
      : interpretedExecutable(...code);
  return runCase({ ...world, executable }, testCase, rules);
}

export async function generate(source: Source, seed: number): Promise<Generated> {
  const { sources, options } = new Compilation(source);
  const found: Diagnostic[] = [];
  const generation = await generateTests(sources, options, { seed }, (diagnostics) => found.push(...diagnostics));
  return { generation, diagnostics: found.map((diagnostic) => plainDiagnostic(diagnostic, options.locale)) };
}
