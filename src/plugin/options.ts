/** What a plugin is told. Every path starts at the project's root. */
import { resolve } from "node:path";
import type { Source } from "../api/source.ts";
import { DEFAULT_OPTIONS } from "../compiler/options.ts";
import { statusOf } from "../host/node/system.ts";

export interface SharedOptions extends Omit<Source, "files" | "entry" | "language" | "exports" | "hasCommandLine"> {
  /** With `false`, an import gives a function that runs the whole program. */
  readonly library?: boolean;
  /** With `false`, no `NAME.d.EXTENSION.ts` is written beside the source. */
  readonly types?: boolean;
}

export interface FileOptions extends SharedOptions, Pick<Source, "exports"> {
  /** The program's other files, as on the command line. */
  readonly units?: readonly string[];
}

export interface Options extends SharedOptions {
  /** Options for one imported file, by its path. Each takes the place of the shared one. */
  readonly byFile?: Readonly<Record<string, FileOptions>>;
}

const SHARED_NAMES = [...Object.keys(DEFAULT_OPTIONS).filter((name) => name !== "exports"), "types"];
const FILE_NAMES = [...SHARED_NAMES, "exports", "units"];

function requireNames(options: object, known: readonly string[]): void {
  const odd = Object.keys(options).find((name) => !known.includes(name));
  if (odd === undefined) return;
  const advice = FILE_NAMES.includes(odd) ? "give it for one file, in `byFile`" : `it has ${known.join(", ")}`;
  throw new TypeError(`Cruzeiro's plugin has no option \`${odd}\` here: ${advice}`);
}

/** Refuses what would otherwise be ignored in silence. The compiler checks the values of its own options. */
export function requireValid(options: Options, root: string): void {
  requireNames(options, [...SHARED_NAMES, "byFile"]);
  for (const [path, own] of Object.entries(options.byFile ?? {})) {
    requireNames(own, FILE_NAMES);
    if (!statusOf(resolve(root, path))?.isFile())
      throw new TypeError(`\`byFile\` names "${path}", which is not a file in ${root}`);
    const { units = [] } = own;
    if (!Array.isArray(units) || !units.every((unit) => typeof unit === "string"))
      throw new TypeError(`the \`units\` of "${path}" must be a list of paths`);
  }
}
