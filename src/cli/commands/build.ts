import { formatBytes } from "../../diagnostics/units.ts";
import { isTerminal } from "../../host/node/terminal.ts";
import { type Lowered, lowerFor, makeArtifacts, wantsOnlyHeader } from "../artifacts.ts";
import type { Invocation } from "../commands.ts";
import { examine, reportDiagnostics } from "../examination.ts";
import { asRefusal, reportRefusal, STATUS } from "../failure.ts";
import { messages } from "../messages.ts";
import { writeOutputFiles } from "../output-files.ts";
import { readPageData } from "../page-data.ts";
import { print } from "../terminal.ts";
import { Snapshot } from "../watch.ts";

async function lower(invocation: Invocation, snapshot?: Snapshot): Promise<Lowered | undefined> {
  const isPart = wantsOnlyHeader(invocation.flags);
  const valid = reportDiagnostics(await examine(invocation, { onRead: (path) => snapshot?.add(path), isPart }));
  return valid && lowerFor(valid, invocation.flags);
}

async function build(invocation: Invocation, snapshot?: Snapshot): Promise<number> {
  const { flags, locale } = invocation;
  const lowered = await lower(invocation, snapshot);
  const onRead = (path: string): void => snapshot?.add(path);
  const data = readPageData(flags, onRead);
  const files = lowered && (await makeArtifacts(lowered, flags, data, onRead));
  if (lowered === undefined || files === undefined) return STATUS.compileError;
  writeOutputFiles(
    files,
    [...lowered.valid.files, ...data].map(({ path }) => path),
  );
  if (flags.watch || isTerminal("stderr")) {
    for (const { path, content } of files) {
      print("stderr", `${messages.wrote(path, formatBytes(Buffer.byteLength(content), locale))[locale]}\n`);
    }
  }
  return STATUS.success;
}

export async function perform(invocation: Invocation): Promise<number> {
  if (!invocation.flags.watch) return build(invocation);
  for (;;) {
    const snapshot = new Snapshot();
    await build(invocation, snapshot).catch((error) => reportRefusal(asRefusal(error), invocation.locale));
    print("stderr", `${messages.watching()[invocation.locale]}\n`);
    await snapshot.changed();
  }
}
