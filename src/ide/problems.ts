/** Diagnostics for an editor, with the edits that their help asks for. */
import type { Edit } from "../diagnostics/catalogue.ts";
import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import { notesOf } from "../diagnostics/render.ts";
import { escaped } from "../diagnostics/style.ts";
import { type Span, spanAfter, spanBefore } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import { type FileEdit, type Location, locationOf } from "./positions.ts";

export interface Fix {
  readonly title: string;
  readonly edits: readonly FileEdit[];
}

export interface Problem extends Location {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly help?: string;
  readonly notes: readonly { readonly message: string; readonly span?: Span }[];
  readonly fix?: Fix;
}

function targetOf({ at }: Edit, span: Span): Span {
  switch (at) {
    case "span":
      return span;
    case "start":
      return spanBefore(span);
    case "end":
      return spanAfter(span);
    default:
      return at;
  }
}

/** Text that a macro made is not where its span is, so it gets no fix. */
export function fixOf(analysis: Analysis, { span, message: { help } }: Diagnostic): Fix | undefined {
  if (help?.edits === undefined) return undefined;
  const targets = help.edits.map((edit) => targetOf(edit, span));
  const isMacroUse = ({ macro, file, start }: Span): boolean =>
    macro !== undefined && file.text.startsWith(macro.name, start);
  if (targets.some((target) => isMacroUse(target) || analysis.isLibrary(target.file))) return undefined;
  return {
    title: escaped(help[analysis.subject.options.locale]),
    edits: help.edits.map(({ text }, index) => ({ ...locationOf(targets[index]), text })),
  };
}

function problemOf(analysis: Analysis, diagnostic: Diagnostic): Problem {
  const { severity, span, message } = diagnostic;
  const { locale } = analysis.subject.options;
  const notes = notesOf(diagnostic).map((note) => ({ message: escaped(note.text[locale]), span: note.span }));
  // Nobody has a library's file open, so what is wrong there is shown at the top of the file that led to it.
  const isInLibrary = span.file.text !== "" && analysis.isLibrary(span.file);
  return {
    ...locationOf(isInLibrary ? { file: analysis.file, start: 0, end: 0 } : span),
    severity,
    code: message.code,
    message: escaped(message[locale]),
    help: message.help && escaped(message.help[locale]),
    notes: isInLibrary ? [{ message: escaped(message[locale]), span }, ...notes] : notes,
    fix: fixOf(analysis, diagnostic),
  };
}

/** Those of the root, and of the files that it reads. */
export function problems(analysis: Analysis): Problem[] {
  return analysis.diagnostics.map((diagnostic) => problemOf(analysis, diagnostic));
}
