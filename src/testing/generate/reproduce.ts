/** Runs the text of a failing test as a user would, so that nothing is reported that they cannot see for themselves. */
import { translate } from "../../compiler/translate.ts";
import { execute } from "../../host/execute.ts";
import { MemoryFolder } from "../../host/files/memory-folder.ts";
import { FixedNature } from "../../host/fixed-nature.ts";
import type { Io } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";
import { interpretedExecutable } from "../../interpreter/index.ts";
import { textsOf } from "../../source/file.ts";
import { checkWith, lastOwnLine, optionsOf, type Target } from "./harness.ts";
import { CHECKED_CODES } from "./rig.ts";

/** What a report calls the test's own text. */
const TEST_FILE = "<test>";

export interface Finding {
  readonly code: string;
  /** The run-time error, as `run` shows it. */
  readonly report: string;
  /** An entry point, to stand at the end of the main file in the place of any that it has. */
  readonly program: string;
  readonly callCount: number;
  readonly needsChecks: boolean;
}

/** Gives the lines that were added to the main file a name and numbers of their own. */
function relabelled(report: string, path: string, offset: number): string {
  const [first, ...pieces] = report.split(`${path}:`);
  const places = pieces.map((piece) => {
    const line = Number.parseInt(piece, 10);
    return line > offset ? `${TEST_FILE}:${line - offset}${piece.slice(`${line}`.length)}` : `${path}:${piece}`;
  });
  return first + places.join("");
}

/** Undefined unless the program ends in an error of that code. */
export async function reproduce(
  target: Target,
  program: string,
  code: string,
  callCount: number,
): Promise<Finding | undefined> {
  const options = optionsOf(target, { checked: true, contracts: "all", inspection: "errors" });
  const { checked } = await checkWith(target, program, options);
  if (checked === undefined) return undefined;
  const [{ path }, stderr, codes] = [target.files[0], new MemoryFile(), new Set<string>()];
  const io: Io = {
    args: [],
    read: () => 0,
    write: (stream, bytes) => (stream === "stderr" ? stderr.append(bytes) : undefined),
    folder: new MemoryFolder(),
    nature: new FixedNature(),
  };
  const executable = interpretedExecutable(translate(checked, path, options).program, options);
  execute(executable, io, { sources: textsOf(target.files), onFault: (found) => codes.add(found) });
  if (!codes.has(code)) return undefined;
  const report = relabelled(stderr.text(), path, lastOwnLine(target));
  return { code, report, program, callCount, needsChecks: CHECKED_CODES.includes(code) };
}
