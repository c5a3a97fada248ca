/** What `test` and `grade` share: the cases, the rules and the data files that their options name. */
import type { CompilerOptions } from "../../compiler/options.ts";
import type { Wording } from "../../diagnostics/catalogue.ts";
import { type Case, LIMITS, type Rules } from "../../testing/cases/case.ts";
import { pairFiles } from "../../testing/cases/pairing.ts";
import type { Invocation } from "../commands.ts";
import { printComplaint, Refusal } from "../failure.ts";
import { valuesByName } from "../flags.ts";
import { contentOf, type DiskEntry, entriesBelow, folderAt, isOwnReport } from "./disk.ts";
import { messages } from "./messages.ts";

export interface Assignment {
  readonly cases: readonly Case[];
  readonly rules: Rules;
  /** What every run's folder starts with. */
  readonly data: Readonly<Record<string, Uint8Array>>;
  readonly isInterpreted: boolean;
}

const MEGABYTE = 2 ** 20;
const MOST_GIVEN_MEGABYTES = 128;
/** How the programs of Linux, Windows and macOS start, and ours. A folder of cases may well hold gcc's `a.out`. */
const PROGRAM_STARTS = ["\x7fELF", "MZ\x90\0", "\xcf\xfa\xed\xfe", "\0asm"];

function isProgram(entry: DiskEntry): boolean {
  return (
    /(^|\/)a\.out$/.test(entry.path) && PROGRAM_STARTS.includes(String.fromCharCode(...contentOf(entry).subarray(0, 4)))
  );
}

/** Also gives the identities of the folder and of the cases' files, which no program may be shown. */
function readCases({ flags, locale }: Invocation): { cases: Case[]; secrets: Set<string> } {
  if (flags.cases === undefined) throw new Refusal(messages.needsCases());
  const folder = folderAt(flags.cases);
  const entries = [...entriesBelow(folder, true)].filter((entry) => entry.kind === "file" && !isProgram(entry));
  const files = new Map(entries.map((entry) => [entry.path, entry]));
  const { pairs, orphans, rivals } = pairFiles([...files.keys()]);
  const warn = (path: string, wording: Wording): void =>
    printComplaint("warning", `${flags.cases}/${path}`, wording, locale);
  for (const path of orphans) warn(path, messages.noExpectedOutput());
  if (pairs.length === 0) throw new Refusal(messages.noCases(), flags.cases);
  for (const path of rivals) warn(path, messages.rivalFile());
  const secrets = new Set([folder.identity]);
  const read = (path: string | undefined): Uint8Array => {
    const entry = files.get(path ?? "");
    if (entry !== undefined) secrets.add(entry.identity);
    return entry === undefined ? new Uint8Array() : contentOf(entry);
  };
  for (const path of rivals) read(path);
  return {
    cases: pairs.map(({ name, input, expected }) => ({ name, input: read(input), expected: read(expected) })),
    secrets,
  };
}

/** The files of a folder that the teacher gives to every program, by their paths from it. */
export function readGiven(
  path: string,
  hidden: ReadonlySet<string>,
  isWanted = (_path: string): boolean => true,
): [string, Uint8Array][] {
  const files: [string, Uint8Array][] = [];
  let size = 0;
  for (const entry of entriesBelow(folderAt(path), false, hidden)) {
    if (entry.kind !== "file" || !isWanted(entry.path) || isOwnReport(entry)) continue;
    size += entry.size;
    if (size > MOST_GIVEN_MEGABYTES * MEGABYTE) throw new Refusal(messages.folderTooLarge(MOST_GIVEN_MEGABYTES), path);
    files.push([entry.path, contentOf(entry)]);
  }
  return files;
}

/** `hidden` gains the identities of the cases. Nothing that has one of them is among the data. */
export function readAssignment(invocation: Invocation, hidden: Set<string>): Assignment {
  const { flags, programArguments: args } = invocation;
  const { cases, secrets } = readCases(invocation);
  for (const identity of secrets) hidden.add(identity);
  const { exact, tolerance, timeout: seconds, maxOutput: mostOutput, windows: takesComma } = flags;
  return {
    cases,
    rules: { exact, tolerance, takesComma, seconds, mostOutput, args, env: valuesByName(flags.env) },
    data: Object.fromEntries(flags.dir === undefined ? [] : readGiven(flags.dir, hidden)),
    isInterpreted: flags.interpret ?? false,
  };
}

export function limitedOptions({ flags }: Invocation, checked: boolean): Partial<CompilerOptions> {
  return { checked, maxMemory: flags.maxMemory ?? LIMITS.memory, inspection: flags.interpret ? "errors" : undefined };
}
