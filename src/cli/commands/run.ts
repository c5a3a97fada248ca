import type { LinkedProgram } from "../../compiler/translate.ts";
import { HELP } from "../../diagnostics/render.ts";
import { painter } from "../../diagnostics/style.ts";
import type { Text } from "../../diagnostics/text.ts";
import type { Executable } from "../../host/executable.ts";
import { execute } from "../../host/execute.ts";
import type { Sources } from "../../host/illustration.ts";
import type { Io } from "../../host/io.ts";
import { mayFollowMemoryMistake } from "../../host/memory-mistakes.ts";
import { stackNote } from "../../host/node/engine.ts";
import { programStreams } from "../../host/node/program-streams.ts";
import { usesColour } from "../../host/node/terminal.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import type { HostScript } from "../../ir/host-script.ts";
import { textsOf } from "../../source/file.ts";
import type { Invocation } from "../commands.ts";
import { loadInterpreted, loadModule } from "../engines.ts";
import { Refusal, STATUS, warnAbout } from "../failure.ts";
import { generateOrReport } from "../generation.ts";
import { messages } from "../messages.ts";
import { compilerOptions, type Flags, valuesByName } from "../options.ts";
import { type Described, examine, isBuiltModule, readUserFile, reportDiagnostics } from "../sources.ts";
import { importScript, workingFolder } from "../surroundings.ts";
import { print } from "../terminal.ts";

const LARGEST_MODULE_BYTES = 2 ** 30;

interface Runnable {
  readonly executable: Executable;
  readonly script?: HostScript;
  readonly sources?: Sources;
  /** How to get a checked run, if the program could have one and this is not it. */
  readonly checkedAdvice?: Text;
}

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

function fromBuiltModule({ operands: [path], flags, locale }: Invocation): Runnable | undefined {
  const options = compilerOptions(flags, locale);
  if (!lateOptions(flags).every((option) => warnAbout(path, messages.alreadyBuilt(option), options))) return undefined;
  try {
    return { executable: loadModule(readUserFile(path, LARGEST_MODULE_BYTES), path, locale) };
  } catch (error) {
    throw error instanceof WebAssembly.CompileError ? new Refusal(messages.invalidModule(), path) : error;
  }
}

async function lower(invocation: Invocation): Promise<(LinkedProgram & { valid: Described }) | undefined> {
  const inspection = invocation.flags.interpret ? "errors" : undefined;
  const examined = reportDiagnostics(await examine(invocation, { options: { inspection } }));
  if (examined === undefined) return undefined;
  const { checked, ...valid } = examined;
  const { translate } = await import("../../compiler/translate.ts");
  return { ...translate(checked, valid.main, valid.options), valid };
}

async function fromSources(invocation: Invocation): Promise<Runnable | undefined> {
  const lowered = await lower(invocation);
  if (lowered === undefined) return undefined;
  const { program, script, valid } = lowered;
  const { main, language, options } = valid;
  const rest = {
    script,
    sources: textsOf(valid.files),
    checkedAdvice: language.hasCheckedRuns && !options.checked ? messages.runChecked() : undefined,
  };
  if (invocation.flags.interpret) return { executable: await loadInterpreted(program, options), ...rest };
  const generated = await generateOrReport(valid, program);
  return generated && { executable: loadModule(generated.wasm, main, options.locale), ...rest };
}

function advise({ executable: { locale }, checkedAdvice }: Runnable, code: string): void {
  if (checkedAdvice === undefined || !mayFollowMemoryMistake(code)) return;
  print("stderr", `  ${painter(usesColour("stderr"))("note", `${HELP[locale]}:`)} ${checkedAdvice[locale]}\n`);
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
  const runnable = isBuilt ? fromBuiltModule(invocation) : await fromSources(invocation);
  if (runnable === undefined) return STATUS.compileError;
  return execute(runnable.executable, io, {
    imports: await importScript(runnable.script, io.write),
    supervise: hasTimeLimit ? (start) => withTimeLimit(flags.timeout, runnable.executable, start) : undefined,
    sources: runnable.sources,
    stackNote: stackNote(),
    onFault: (code) => advise(runnable, code),
  });
}
