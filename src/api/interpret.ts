import { typedImports } from "../bindings/runtime/imports.ts";
import { launch, type RunOptions, type RunResult } from "../host/launch.ts";
import { textsOf } from "../source/file.ts";
import type { CheckOutput } from "./compile.ts";
import { Compilation, type Source } from "./source.ts";

export interface InterpretResult extends RunResult, CheckOutput {}

const COMPILE_ERROR_STATUS = 1;

/**
 * Checks a program and runs it at once, without Binaryen. After compile errors the status is 1, and `stderr` has them.
 * The options of the run may stand in either argument; the source files are the working folder unless it has its own.
 */
export async function interpret(source: Source & RunOptions, options: RunOptions = {}): Promise<InterpretResult> {
  const compilation = new Compilation(source, "errors");
  const linked = await compilation.link();
  const { diagnostics } = compilation;
  if (linked === undefined) {
    const stderr = diagnostics.map(({ rendered }) => rendered).join("\n");
    return { exitCode: COMPILE_ERROR_STATUS, stdout: "", stderr, files: {}, diagnostics };
  }
  const [{ interpretedExecutable }, { WORKER_SOURCE }] = await Promise.all([
    import("../interpreter/index.ts"),
    import("../../generated/workers/interpreted.ts"),
  ]);
  const code = [linked.program, compilation.options] as const;
  const supplied = options.imports ?? source.imports;
  const imports =
    supplied && linked.exports?.imports?.length ? typedImports(linked.exports, supplied, true) : undefined;
  const program = { executable: () => interpretedExecutable(...code), workerSource: WORKER_SOURCE, code, imports };
  const script = linked.script && compilation.portable(linked.script);
  return { ...(await launch(program, { sources: textsOf(linked.files), ...source, ...options, script })), diagnostics };
}
