/** What a search reached, and what it did not. */
import type { Text } from "../../diagnostics/text.ts";
import { groupBy } from "../../languages/shared/maps.ts";
import type { Line } from "../../languages/subject.ts";
import type { SourceFile } from "../../source/file.ts";
import type { Harness } from "./harness.ts";
import { REASONS } from "./messages.ts";
import type { Sequence, Tally } from "./sequence.ts";

export interface Summary {
  readonly seed: number;
  readonly sequences: number;
  readonly calls: number;
  /** The titles of the routines that were called. */
  readonly called: readonly string[];
  readonly neverCalled: readonly { readonly routine: string; readonly reason: Text }[];
  /** Those of the routines that a test could reach. */
  readonly lineCount: number;
  readonly missedLines: readonly Line[];
  /** The routines of which some call was given up, as it did not end, with a program that makes such a call. */
  readonly givenUp: readonly { readonly routine: string; readonly program?: string }[];
  /** Those that went outside an array whose length they were not told. */
  readonly overrunning: readonly string[];
  /** The creations whose failures were taken for refusals. */
  readonly excused: readonly { readonly routine: string; readonly code: string }[];
  readonly neverNull: readonly string[];
  readonly hasContracts: boolean;
  /** Failures that did not come again when their program was run. */
  readonly unreproduced: number;
}

function reasonOf({ tried, tooLong }: Tally, isDropped: boolean): Text {
  if (isDropped) return REASONS.unwritable;
  if (tried === 0) return REASONS.noObject;
  return tooLong > 0 ? REASONS.endless : REASONS.refused;
}

/** A closing brace is a step that many a routine has no way to reach. */
function linesOf(places: readonly Line[], files: readonly SourceFile[]): Map<string, Line> {
  const textOf = ({ file, line }: Line): string => files.find(({ path }) => path === file)?.lineText(line) ?? "}";
  const lines = new Map(places.map(({ file, line }) => [`${file}:${line}`, { file, line }]));
  return new Map([...lines].filter(([, place]) => textOf(place).trim() !== "}"));
}

export function reachOf(
  { subject, sites, dropped }: Harness,
  { tallies, rig }: Sequence,
  files: readonly SourceFile[],
): Omit<Summary, "seed" | "sequences" | "calls" | "unreproduced"> {
  const [all, covered] = [linesOf(sites, files), linesOf(rig.coverage.covered, files)];
  const routines = [...groupBy(tallies.keys(), (index) => subject.operations[index].title)];
  const having = (test: (tally: Tally) => boolean): typeof routines =>
    routines.filter(([, operations]) => operations.some((index) => test(tallies[index])));
  const called = having(({ done }) => done > 0).map(([title]) => title);
  const uncalled = routines.filter(([title]) => !called.includes(title));
  const omitted = new Map(subject.omitted.map(({ title, reason }) => [title, reason]));
  return {
    called,
    neverCalled: [
      ...uncalled.map(([routine, [index]]) => ({ routine, reason: reasonOf(tallies[index], dropped.has(index)) })),
      ...[...omitted].map(([routine, reason]) => ({ routine, reason })),
    ],
    lineCount: all.size,
    missedLines: [...all].flatMap(([key, place]) => (covered.has(key) ? [] : place)).sort((a, b) => a.line - b.line),
    givenUp: having(({ tooLong }) => tooLong > 0).map(([routine, operations]) => ({
      routine,
      program: operations.flatMap((index) => tallies[index].endless ?? []).at(0),
    })),
    overrunning: having(({ hasOverrun }) => hasOverrun === true).map(([title]) => title),
    excused: having(({ excused }) => excused !== undefined).map(([routine, operations]) => ({
      routine,
      code: operations.flatMap((index) => tallies[index].excused?.code ?? [])[0],
    })),
    neverNull: subject.neverNull,
    hasContracts: subject.hasContracts,
  };
}
