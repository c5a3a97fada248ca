import type { Executable } from "../../host/executable.ts";
import { execute } from "../../host/execute.ts";
import type { Io } from "../../host/io.ts";
import { readStandardInput } from "../../host/node/streams.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import type { HostScript } from "../../ir/host-script.ts";
import type { Invocation } from "../commands.ts";
import { generateModule, loadInterpreted, loadModule } from "../engines.ts";
import { Refusal, STATUS } from "../failure.ts";
import { messages } from "../messages.ts";
import { examine, isBuiltModule, readUserFile, reportDiagnostics } from "../sources.ts";
import { importScript, workingFolder } from "../surroundings.ts";
import { isTerminal, readThroughMainThread, writeBytes } from "../terminal.ts";

const LARGEST_MODULE_BYTES = 2 ** 30;

interface Runnable {
  readonly executable: Executable;
  readonly script?: HostScript;
}

function fromBuiltModule({ operands: [path], locale }: Invocation): Runnable {
  try {
    return { executable: loadModule(readUserFile(path, LARGEST_MODULE_BYTES), path, locale) };
  } catch (error) {
    throw error instanceof WebAssembly.CompileError ? new Refusal(messages.invalidModule(), path) : error;
  }
}

async function fromSources(invocation: Invocation): Promise<Runnable | undefined> {
  const valid = reportDiagnostics(await examine(invocation));
  if (valid === undefined) return undefined;
  const { checked, main, options } = valid;
  const { translate } = await import("../../compiler/translate.ts");
  const { program, script } = translate(checked, main);
  if (invocation.flags.interpret) return { executable: await loadInterpreted(program, options), script };
  const { wasm } = await generateModule(program, options);
  return { executable: loadModule(wasm, main, options.locale), script };
}

export async function perform(invocation: Invocation): Promise<number> {
  const { operands, programArguments, flags } = invocation;
  const io: Io = {
    args: programArguments,
    read: flags.timeout === undefined ? readStandardInput : readThroughMainThread,
    write: writeBytes,
    interactive: isTerminal("stdout"),
    folder: workingFolder(flags.dir),
  };
  const isBuilt = operands.length === 1 && isBuiltModule(operands[0]) && !flags.interpret;
  const runnable = isBuilt ? fromBuiltModule(invocation) : await fromSources(invocation);
  if (runnable === undefined) return STATUS.compileError;
  return execute(runnable.executable, io, {
    imports: await importScript(runnable.script, writeBytes),
    supervise: (start) => withTimeLimit(flags.timeout, start),
  });
}
