/** The code inside a generated module that runs a whole program. */

import type { ExecuteOptions } from "../../host/execute.ts";
import { runJob } from "../../host/job.ts";
import { conduct, type RunOptions, type RunResult } from "../../host/launch.ts";
import { pathIfMain, supplyBuiltinModules } from "../../host/node/main-module.ts";
import type { Prepare } from "../../host/node/standalone.ts";
import { fromBase64 } from "../../page/base64.ts";
import { compiler, type Embedded } from "./embedded.ts";
import { typedImports } from "./imports.ts";

export type Run = (options?: Omit<RunOptions, "script" | "worker">) => Promise<RunResult>;

async function importsOf({ description, script }: Embedded, supplied?: object): Promise<ExecuteOptions["imports"]> {
  if (description !== undefined) return typedImports(description, supplied);
  // A failure to load is reported as the program's own.
  return script?.().catch((error) => (): never => {
    throw error;
  });
}

/** The program runs in the caller's thread, since a page's policy may allow no worker. */
export function program(embedded: Embedded): { run: Run; prepare: Prepare; embedded: Embedded } {
  const compile = compiler(embedded);
  const prepare = async (supplied?: object): ReturnType<Prepare> => ({
    executable: await compile(),
    imports: await importsOf(embedded, supplied),
  });
  const run: Run = async (options = {}) => {
    const { executable, imports } = await prepare(options.imports);
    return conduct(options, ({ job }, link) => runJob(executable, job, link, imports));
  };
  return { run, prepare, embedded };
}

/** Runs the program on the terminal if Node was asked to run the module at `url`, and that is this one alone. */
export async function runIfMain(
  url: string | undefined,
  { run, prepare, embedded }: ReturnType<typeof program>,
): Promise<void> {
  if (url === undefined) return;
  const main = await pathIfMain(url);
  // A bundle that has taken this module in has the same URL, but not the same default export.
  if (main === undefined || (await import(url)).default !== run) return;
  await supplyBuiltinModules(url);
  const { runStandalone } = await import("../../host/node/standalone.ts");
  await runStandalone(main, () => fromBase64(embedded.wasm), prepare);
}
