/** Starts a session on a checked program, for the terminal or for the adapter. */
import { translate } from "../../compiler/translate.ts";
import { Session, type Setup } from "../../debugger/session.ts";
import { faultOfStart } from "../../host/faults.ts";
import type { Write } from "../../host/node/console.ts";
import { tuneScripts } from "../../host/node/engine.ts";
import { FAULT_STATUS } from "../../ir/runtime/constants.ts";
import { textsOf } from "../../source/file.ts";
import type { Invocation } from "../commands.ts";
import { type Examination, examine, type ValidProgram } from "../examination.ts";
import { Refusal } from "../failure.ts";
import { valuesByName } from "../flags.ts";
import { importScript, workingFolder } from "../surroundings.ts";

export function examineForDebugging(invocation: Invocation): Promise<Examination> {
  return examine(invocation, { options: { inspection: "debugger", checked: true } });
}

export async function startSession(
  { checked, main, options, files }: ValidProgram,
  { flags, programArguments }: Invocation,
  streams: Pick<Setup, "input"> & { readonly onOutput: Write },
): Promise<Session> {
  const { program, script } = translate(checked, main, options);
  let session: Session | undefined;
  const imports = await importScript(script, (stream, bytes) => (session?.write ?? streams.onOutput)(stream, bytes));
  const [env, folder, sources] = [valuesByName(flags.env), workingFolder(flags.dir), textsOf(files)];
  tuneScripts("running");
  try {
    session = new Session({
      program,
      image: options,
      args: programArguments,
      env,
      folder,
      imports,
      sources,
      ...streams,
    });
    return session;
  } catch (error) {
    const fault = faultOfStart(error);
    throw fault === undefined ? error : new Refusal(fault.text, main, FAULT_STATUS);
  }
}
