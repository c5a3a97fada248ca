/** Formats a file, as edits to its white space. Whatever is not edited keeps its line ends. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { SourceFile } from "../../source/file.ts";
import type { Span } from "../../source/span.ts";
import type { Lexeme } from "../../syntax/notation.ts";
import { Analysis, type Read, type Subject } from "../analysis.ts";
import { type Point, rangeOf, type TextEdit } from "../positions.ts";
import { gapsOf } from "./gaps.ts";

export type Formatting =
  | { readonly kind: "edits"; readonly edits: readonly TextEdit[] }
  | { readonly kind: "errors"; readonly errors: readonly Diagnostic[] };

function requireSameLexemes({ notation, file }: Analysis, lexemes: readonly Lexeme[], gaps: readonly string[]): void {
  const text = `${lexemes.map((lexeme, index) => gaps[index] + lexeme.text).join("")}\n`;
  const again = notation.lexemes(new SourceFile(file.path, text));
  const changed = lexemes.find((lexeme, index) => lexeme.text !== again[index]?.text);
  if (changed === undefined) return;
  throw new Error(`formatting would change line ${file.positionAt(changed.span.start).line} of ${file.path}`);
}

/** The least edit that turns the text of a span into `text`, so that the line ends which they share are left alone. */
function editOf({ file, start, end }: Span, text: string): TextEdit[] {
  const written = file.text.slice(start, end);
  if (written === text) return [];
  let shared = 0;
  while (written[shared] === text[shared]) shared++;
  return [{ range: rangeOf({ file, start: start + shared, end }), text: text.slice(shared) }];
}

/** Decoding drops the marks that an editor may leave in its text, where they take columns of the first line. */
function pastByteOrderMarks(text: string, edits: readonly TextEdit[]): TextEdit[] {
  const marks = text.search(/[^\ufeff]/);
  const moved = (point: Point): Point => (point.line === 0 ? { line: 0, character: point.character + marks } : point);
  return edits.map((edit) => ({ ...edit, range: { start: moved(edit.range.start), end: moved(edit.range.end) } }));
}

/** `text` is the file's, with whatever line ends it has. `read` gives the files that it includes. */
export async function format(subject: Subject, text: string, read: Read): Promise<Formatting> {
  const options = { ...subject.options, warnings: "ignore", warningsByCode: {} } as const;
  const analysis = await Analysis.of(
    { ...subject, options },
    (path) => (path === subject.path ? text : read(path)),
    "parse",
  );
  if (analysis.errors.length > 0) return { kind: "errors", errors: analysis.errors };
  const { file, files, notation } = analysis;
  const lexemes = analysis.lexemesOf();
  if (lexemes.length === 0) return { kind: "edits", edits: [] };
  const gaps = gapsOf(
    files.map((each) => analysis.lexemesOf(each)),
    notation,
  );
  requireSameLexemes(analysis, lexemes, gaps);
  const edits = lexemes.flatMap(({ span }, index) =>
    editOf({ file, start: lexemes[index - 1]?.span.end ?? 0, end: span.start }, gaps[index]),
  );
  // Decoding has ended the last line, if the text did not.
  const end = file.text.length - Number(!/[\n\r]$/.test(text));
  const rest = { file, start: Math.min(lexemes[lexemes.length - 1].span.end, end), end };
  const all = [...edits, ...(file.text.includes("\\", rest.start) ? [] : editOf(rest, "\n"))];
  return { kind: "edits", edits: pastByteOrderMarks(text, all) };
}
