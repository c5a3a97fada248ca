/** Diagnostics for an editor, with the edits that their help asks for. */

import type { Diagnostic, Severity } from "../diagnostics/diagnostic.ts";
import { editsOf } from "../diagnostics/edits.ts";
import { notesOf } from "../diagnostics/render.ts";
import { escaped } from "../diagnostics/style.ts";
import type { Span } from "../source/span.ts";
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

function fixOf(analysis: Analysis, diagnostic: Diagnostic): Fix | undefined {
  const edits = editsOf(diagnostic);
  const title = diagnostic.message.help?.[analysis.subject.options.locale];
  if (edits === undefined || title === undefined || edits.some(({ span }) => analysis.isLibrary(span.file)))
    return undefined;
  return { title: escaped(title), edits: edits.map(({ span, text }) => ({ ...locationOf(span), text })) };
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
