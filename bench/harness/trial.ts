/**
 * Runs one program in a process of its own: `trial KIND FILE REPORT`. The program's output goes to standard output,
 * and its cost to the file REPORT. Compiling and loading a module are not timed.
 */
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compiledExecutable } from "../../src/host/compiled.ts";
import type { Executable } from "../../src/host/executable.ts";
import { execute } from "../../src/host/execute.ts";
import { writeStandard } from "../../src/host/node/streams.ts";
import { peakBytes } from "./peak-memory.ts";

export type TrialKind = "module" | "interpreted" | "assemblyscript" | "javascript";

export interface Cost {
  /** Processor time, of all threads. */
  readonly seconds: number;
  readonly peakBytes: number;
}

type Action = () => unknown;

function moduleAt(path: string): WebAssembly.Module {
  return new WebAssembly.Module(readFileSync(path));
}

function executing(executable: Executable): Action {
  return () => {
    process.exitCode = execute(executable, { args: [], read: () => 0, write: writeStandard });
  };
}

async function interpreting(path: string): Promise<Action> {
  const { interpretedFile } = await import("./interpreted.ts");
  return executing(await interpretedFile(path));
}

/** An AssemblyScript string is UTF-16, and the word before it is its size. */
function runningAssemblyScript(module: WebAssembly.Module): Action {
  const log = (address: number): void => {
    const bytes = Buffer.from((instance.exports.memory as WebAssembly.Memory).buffer);
    console.log(bytes.toString("utf16le", address, address + bytes.readUInt32LE(address - 4)));
  };
  const instance = new WebAssembly.Instance(module, { env: { "console.log": log, abort: () => process.exit(1) } });
  return instance.exports._start as Action;
}

function prepare(kind: TrialKind, path: string): Action | Promise<Action> {
  switch (kind) {
    case "module":
      return executing(compiledExecutable(moduleAt(path)));
    case "interpreted":
      return interpreting(path);
    case "assemblyscript":
      return runningAssemblyScript(moduleAt(path));
    case "javascript":
      return () => import(pathToFileURL(path).href);
  }
}

const [kind, path, report] = process.argv.slice(2);
const action = await prepare(kind as TrialKind, path);
const before = process.cpuUsage();
await action();
const { user, system } = process.cpuUsage(before);
const cost: Cost = { seconds: (user + system) / 1e6, peakBytes: peakBytes() };
writeFileSync(report, JSON.stringify(cost));
