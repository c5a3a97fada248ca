/** Errors and warnings, with all that a bundler needs to show them in its own way. */
import { resolve } from "node:path";
import type { Wording } from "../diagnostics/catalogue.ts";
import { HELP, type PlainDiagnostic, type PlainSpan } from "../diagnostics/render.ts";
import type { Locale } from "../diagnostics/text.ts";
import type { SourceFile } from "../source/file.ts";

export interface Place {
  /** Absolute. */
  readonly file: string;
  readonly line: number;
  readonly lineText: string;
  /** The line's text before the place, and under it. Each bundler counts columns in its own units. */
  readonly before: string;
  readonly marked: string;
}

export interface Remark {
  readonly text: string;
  readonly place?: Place;
}

export interface Problem extends Remark {
  readonly severity: "error" | "warning";
  /** The help, and then the notes. */
  readonly remarks: readonly Remark[];
  /** All of it, as the command line prints it. */
  readonly rendered: string;
}

function helpOf(help: string | undefined, locale: Locale): Remark[] {
  return help === undefined ? [] : [{ text: `${HELP[locale]}: ${help}` }];
}

export function locatedProblem(
  diagnostic: PlainDiagnostic,
  { root, files, locale }: { root: string; files: readonly SourceFile[]; locale: Locale },
): Problem {
  const placeOf = ({ file, line = 1, column = 1, endLine, endColumn = 1 }: Partial<PlainSpan>): Place | undefined => {
    if (file === undefined) return undefined;
    const lineText = files.find(({ path }) => path === file)?.lineText(line) ?? "";
    const characters = [...lineText];
    const before = characters.slice(0, column - 1).join("");
    const marked = characters.slice(column - 1, endLine === line ? endColumn - 1 : undefined).join("");
    return { file: resolve(root, file), line, lineText, before, marked };
  };
  const { severity, message, code, help, notes, rendered } = diagnostic;
  const remarks = [...helpOf(help, locale), ...notes.map((note) => ({ text: note.message, place: placeOf(note) }))];
  return { severity, text: `${message} [${code}]`, place: placeOf(diagnostic), remarks, rendered };
}

/** One about a whole file. */
export function generalProblem(severity: Problem["severity"], wording: Wording, locale: Locale): Problem {
  const remarks = helpOf(wording.help?.[locale], locale);
  const rendered = [wording[locale], ...remarks.map(({ text }) => `  = ${text}`), ""].join("\n");
  return { severity, text: wording[locale], remarks, rendered };
}
