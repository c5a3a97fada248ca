/** `debug --dap`. The command's own options and files hold for the program that the editor launches. */
import { dirname, resolve } from "node:path";
import { Refused } from "../../debugger/messages.ts";
import { renderDiagnostics } from "../../diagnostics/render.ts";
import { verbatim } from "../../diagnostics/text.ts";
import { Adapter, type Launcher } from "../../editors/dap/adapter.ts";
import { inputStream } from "../../host/node/input-stream.ts";
import { outputStream } from "../../host/node/output-stream.ts";
import type { Invocation } from "../commands.ts";
import { asRefusal, withHelp } from "../failure.ts";
import { print } from "../terminal.ts";
import { examineForDebugging, startSession } from "./start.ts";

function launcherOf(command: Invocation): Launcher {
  return async ({ files, args = command.programArguments, cwd, locale, ...streams }) => {
    const operands = [
      ...new Set([...files.map((path) => resolve(cwd ?? "", path)), ...command.operands.map((path) => resolve(path))]),
    ];
    const flags = { ...command.flags, dir: cwd ?? command.flags.dir ?? dirname(operands[0]) };
    const invocation = { operands, programArguments: args, flags, locale };
    try {
      const examined = await examineForDebugging(invocation);
      const { checked, diagnostics, options } = examined;
      const report = renderDiagnostics(diagnostics, options);
      streams.onOutput("stderr", new TextEncoder().encode(report));
      if (checked === undefined) throw new Refused(verbatim(/^.*: error: .*/m.exec(report)?.[0] ?? report));
      const session = await startSession({ ...examined, checked }, invocation, streams);
      return { session, paths: examined.files.map(({ path }) => path) };
    } catch (error) {
      if (error instanceof Refused) throw error;
      const { subject, wording } = asRefusal(error);
      throw new Refused(verbatim(`${subject}: ${withHelp(wording, locale)}`));
    }
  };
}

export function serveAdapter(invocation: Invocation): Promise<number> {
  const { locale, flags } = invocation;
  return new Promise((end) => {
    const settings = {
      locale,
      isLocaleFixed: flags.locale !== undefined,
      launch: launcherOf(invocation),
      onEnd: () => end(0),
    };
    const output = outputStream((bytes) => print("stdout", bytes));
    new Adapter(settings).start(inputStream(), output);
  });
}
