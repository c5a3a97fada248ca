/**
 * What a built module tells our host about itself, in a custom section. A fatal error does not unwind, so the module
 * cannot know the calls that led to it; the host reads them off the engine's stack trace with this table.
 *
 * Numbers, texts and lists are written as in WebAssembly. A call instruction stands for a chain of sites: those of
 * the calls that were inlined around it, from the outside in, and then its own.
 *
 *   section  = version, locale, list of file, list of routine, list of call      the main file comes first
 *   routine  = index of its file, name                                           the name may be empty
 *   call     = 2 * distance, sites kept from the last chain, list of site        the distance is from the last call
 *            | 2 * distance + 1, position                                        only the innermost position is new
 *   site     = index of its routine, position
 *   position = difference from the routine's last line, column
 *
 * Version 1 was JSON.
 */
import type { Locale } from "../diagnostics/text.ts";
import { Reader } from "./binary.ts";
import type { Site } from "./nodes.ts";

export const METADATA_SECTION = "cruzeiro";
export const METADATA_VERSION = 2;

/** The sites that each call instruction stands for, innermost first, by its offset in the module. */
export type CallTable = ReadonlyMap<number, readonly Site[]>;

export interface Metadata {
  /** The main source file. */
  readonly file: string;
  readonly locale: Locale;
  /** Read on demand, since only a failure needs it. */
  readCalls(): CallTable;
}

interface FirstVersion extends Pick<Metadata, "file" | "locale"> {
  readonly version: number;
  /** File and routine names. */
  readonly names: readonly string[];
  /** `[file, line, column, routine, caller]`: the first and fourth index `names`, the last `sites`; -1 is none. */
  readonly sites: readonly (readonly number[])[];
  readonly calls: readonly (readonly [offset: number, site: number])[];
}

function readFirstVersion(section: Uint8Array): Metadata | undefined {
  const { version, file, locale, names, sites, calls }: FirstVersion = JSON.parse(new TextDecoder().decode(section));
  const chainOf = (index: number): Site[] => {
    if (index < 0) return [];
    const [path, line, column, routine, caller] = sites[index];
    return [{ file: names[path], line, column, routine: names[routine] }, ...chainOf(caller)];
  };
  const readCalls = (): CallTable => new Map(calls.map(([offset, site]) => [offset, chainOf(site)]));
  return version === 1 ? { file, locale, readCalls } : undefined;
}

function readCalls(reader: Reader, files: readonly string[]): CallTable {
  const routines = reader.list(() => ({ file: files[reader.number()], name: reader.text() || undefined, line: 0 }));
  const readLink = (routine: (typeof routines)[number]): { routine: typeof routine; site: Site } => {
    routine.line += reader.difference();
    return {
      routine,
      site: { file: routine.file, line: routine.line, column: reader.number(), routine: routine.name },
    };
  };
  let chain: ReturnType<typeof readLink>[] = [];
  let offset = 0;
  const entries = reader.list(() => {
    const head = reader.number();
    offset += Math.floor(head / 2);
    chain =
      head % 2 === 1
        ? [...chain.slice(0, -1), readLink(chain[chain.length - 1].routine)]
        : [...chain.slice(0, reader.number()), ...reader.list(() => readLink(routines[reader.number()]))];
    return [offset, chain.map(({ site }) => site).reverse()] as const;
  });
  return new Map(entries);
}

/** Gives undefined for a later version. This and `readCalls` throw if the section is damaged. */
export function readMetadata(section: Uint8Array): Metadata | undefined {
  if (section[0] === "{".charCodeAt(0)) return readFirstVersion(section);
  const reader = new Reader(section, 0);
  if (reader.number() !== METADATA_VERSION) return undefined;
  const locale = reader.text() === "pt" ? "pt" : "en";
  const files = reader.list(() => reader.text());
  return { file: files[0], locale, readCalls: () => readCalls(new Reader(section, reader.position), files) };
}

/** A running call. Where the engine tells too little, its column may be unknown, and its line too. */
export interface TracedCall extends Partial<Pick<Site, "line" | "column" | "routine">> {
  readonly file: string;
}

export function placeOf({ file, line, column }: TracedCall): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** One line of the calls that led to an error, without its newline. */
export function callLine(site: TracedCall, locale: Locale): string {
  const place = placeOf(site);
  const [from, within] = locale === "pt" ? ["chamado de", "em"] : ["called from", "in"];
  return `  ${from} ${place}${site.routine === undefined ? "" : `, ${within} ${site.routine}`}`;
}
