import { HELP } from "../../diagnostics/render.ts";
import { painter } from "../../diagnostics/style.ts";
import { execute } from "../../host/execute.ts";
import type { Io } from "../../host/io.ts";
import { mayFollowMemoryMistake } from "../../host/memory-mistakes.ts";
import { stackNote } from "../../host/node/engine.ts";
import { programStreams } from "../../host/node/program-streams.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import type { Invocation } from "../commands.ts";
import { loadModule } from "../engines.ts";
import { Refusal, STATUS, warnAbout } from "../failure.ts";
import { compilerOptions, type Flags, valuesByName } from "../flags.ts";
import { messages } from "../messages.ts";
import { type Runnable, runnableOf } from "../runnable.ts";
import { isBuiltModule, readUserFile } from "../sources.ts";
import { importScript, workingFolder } from "../surroundings.ts";
import { print } from "../terminal.ts";

const LARGEST_MODULE_BYTES = 2 ** 30;

/** A built module comes with nothing else. */
type Program = Partial<Runnable> & Pick<Runnable, "executable">;

/** The options that would have changed what the module does. */
function lateOptions({ D, std, windows, contracts, unchecked, checked, maxMemory, gcStress, state }: Flags): string[] {
  const given = {
    "-D": D,
    "-std": std,
    "--windows": windows,
    "--contracts": contracts,
    "--unchecked": unchecked,
    "--checked": checked,
    "--max-memory": maxMemory,
    "--gc-stress": gcStress,
    "--state": state,
  };
  return Object.entries(given).flatMap(([name, value]) => (value === undefined ? [] : name));
}

function fromBuiltModule({ operands: [path], flags, locale }: Invocation): Program | undefined {
  const options = compilerOptions(flags, locale);
  if (!lateOptions(flags).every((option) => warnAbout(path, messages.alreadyBuilt(option), options))) return undefined;
  try {
    return { executable: loadModule(readUserFile(path, LARGEST_MODULE_BYTES), path, locale) };
  } catch (error) {
    throw error instanceof WebAssembly.CompileError ? new Refusal(messages.invalidModule(), path) : error;
  }
}

/** Says how to get a checked run, if the program could have one and this is not it. */
function advise({ executable: { locale }, valid }: Program, code: string): void {
  if (!valid?.language.hasCheckedRuns || valid.options.checked || !mayFollowMemoryMistake(code)) return;
  print("stderr", `  ${painter(usesColour("stderr"))("note", `${HELP[locale]}:`)} ${messages.runChecked()[locale]}\n`);
}

export async function perform(invocation: Invocation): Promise<number> {
  const { operands, programArguments, flags } = invocation;
  const hasTimeLimit = flags.timeout !== undefined;
  const io: Io = {
    ...programStreams(hasTimeLimit),
    args: programArguments,
    env: valuesByName(flags.env),
    folder: workingFolder(flags.dir, hasTimeLimit),
  };
  const isBuilt = operands.length === 1 && isBuiltModule(operands[0]) && !flags.interpret;
  const runnable = isBuilt ? fromBuiltModule(invocation) : await runnableOf(invocation);
  if (runnable === undefined) return STATUS.compileError;
  return execute(runnable.executable, io, {
    imports: await importScript(runnable.script, io.write),
    supervise: hasTimeLimit ? (start) => withTimeLimit(flags.timeout, runnable.executable, start) : undefined,
    sources: runnable.sources,
    stackNote: stackNote(),
    onFault: (code) => advise(runnable, code),
  });
}
