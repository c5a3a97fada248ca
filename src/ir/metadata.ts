/**
 * What a built module tells our host about itself, as JSON in a custom section. A fatal error does not unwind, so the
 * module cannot know the calls that led to it; the host reads them off the engine's stack trace with this table.
 */
import type { Locale } from "../diagnostics/text.ts";
import type { Site } from "./nodes.ts";

export const METADATA_SECTION = "cruzeiro";

export interface Metadata {
  readonly version: 1;
  /** The main source file. */
  readonly file: string;
  readonly locale: Locale;
  /** File and routine names. */
  readonly names: readonly string[];
  /** `[file, line, column, routine, caller]`: the first and fourth index `names`, the last `sites`; -1 is none. */
  readonly sites: readonly (readonly number[])[];
  /** `[offset, site]`, ascending: the call instruction at that offset in the module stands for that site. */
  readonly calls: readonly (readonly number[])[];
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

/** The calls that the instruction at `offset` stands for, innermost first. */
export function callsAt({ names, sites, calls }: Metadata, offset: number): Site[] {
  const found: Site[] = [];
  for (let index = calls.find(([start]) => start === offset)?.[1] ?? -1; index >= 0; index = sites[index][4]) {
    const [file, line, column, routine] = sites[index];
    found.push({ file: names[file], line, column, routine: names[routine] });
  }
  return found;
}
