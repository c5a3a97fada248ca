/**
 * Diagnostics as people read them, and as plain data for tools.
 *
 *     main.ita:4:5: error: `total` is already declared [duplicate-name]
 *       4 | int total;
 *         |     ^^^^^
 *         = help: give one of them another name
 *     main.ita:1:5: note: it was first declared here
 *       1 | int total;
 *         |     -----
 */

import type { Span } from "../source/span.ts";
import type { Diagnostic, Note } from "./diagnostic.ts";
import { editsOf } from "./edits.ts";
import { displayWidth, escaped, type Paint, painter, printable, type Tone } from "./style.ts";
import type { Locale, Text } from "./text.ts";

export interface RenderOptions {
  readonly locale: Locale;
  readonly colour?: boolean;
}

export const HELP: Text = { en: "help", pt: "dica" };
export const NOTE: Text = { en: "note", pt: "nota" };

const MOST_MACRO_NOTES = 3;
/** The most characters shown before, under and after the underline. */
const CLIP = { before: 70, marked: 80, after: 50 } as const;
/** So many UTF-16 units hold more characters than any clip, so the rest of a long line need not be read. */
const REACH = 2 * (Math.max(...Object.values(CLIP)) + 1);
const ELLIPSIS = "...";

function macroNotes(span: Span): Note[] {
  const notes: Note[] = [];
  for (let macro = span.macro; macro !== undefined; macro = macro.definition.macro) {
    if (notes.length === MOST_MACRO_NOTES) break;
    const text = {
      en: `this comes from the macro \`${macro.name}\`, defined here`,
      pt: `isto vem da macro \`${macro.name}\`, definida aqui`,
    };
    notes.push({ text, span: macro.definition });
  }
  return notes;
}

/** Its own, then one for each macro that made its text. */
export function notesOf(diagnostic: Diagnostic): Note[] {
  return [...diagnostic.notes, ...macroNotes(diagnostic.span)];
}

function keepStart(characters: readonly string[], count: number): string {
  return printable(characters.slice(0, count).join("")) + (characters.length > count ? ELLIPSIS : "");
}

function keepEnd(characters: readonly string[], count: number): string {
  return (characters.length > count ? ELLIPSIS : "") + printable(characters.slice(-count).join(""));
}

/** The span's first line, cut where the span starts and ends, and clipped if it is long. */
function excerptOf({ file, start, end }: Span): { before: string; marked: string; after: string } {
  const { line } = file.positionAt(start);
  const text = file.lineText(line);
  const [from, to] = [start, end].map((offset) => offset - file.startOfLine(line));
  const marked = [...text.slice(from, Math.min(to, from + REACH))];
  return {
    before: keepEnd([...text.slice(Math.max(0, from - REACH), from)], CLIP.before),
    marked: keepStart(marked, CLIP.marked),
    after: marked.length > CLIP.marked ? "" : keepStart([...text.slice(to, to + REACH)], CLIP.after),
  };
}

/** Lays out one diagnostic, whose line numbers share a margin. */
class Layout {
  readonly #paint: Paint;
  readonly #marginWidth: number;

  constructor(spans: readonly Span[], colour: boolean) {
    this.#paint = painter(colour);
    this.#marginWidth = 2 + Math.max(...spans.map((span) => String(plainSpan(span).line).length));
  }

  heading(span: Span, tone: Tone, label: string, words: string): string {
    const { file, line, column } = plainSpan(span);
    const place = this.#paint("strong", `${printable(file)}:${line}:${column}:`);
    return `${place} ${this.#paint(tone, `${label}:`)} ${this.#paint("strong", escaped(words))}`;
  }

  snippet(span: Span, tone: Tone): string[] {
    if (span.file.text === "") return [];
    const { before, marked, after } = excerptOf(span);
    const underline = (tone === "note" ? "-" : "^").repeat(Math.max(1, displayWidth(marked)));
    return [
      `${this.#margin(String(plainSpan(span).line), "|")} ${before}${marked}${after}`.trimEnd(),
      `${this.#margin("", "|")} ${" ".repeat(displayWidth(before))}${this.#paint(tone, underline)}`,
    ];
  }

  remark(label: string, words: string): string {
    return `${this.#margin("", "=")} ${this.#paint("note", `${label}:`)} ${escaped(words)}`;
  }

  #margin(number: string, rule: string): string {
    return this.#paint("margin", `${number.padStart(this.#marginWidth)} ${rule}`);
  }
}

/** A span's line and its underline, without colour. */
export function snippetLines(span: Span, tone: Tone): string[] {
  return new Layout([span], false).snippet(span, tone);
}

/** Whole lines, the last one ended too. */
export function renderDiagnostic(diagnostic: Diagnostic, { locale, colour = false }: RenderOptions): string {
  const { severity, span, message } = diagnostic;
  const notes = notesOf(diagnostic);
  const layout = new Layout([span, ...notes.flatMap((note) => note.span ?? [])], colour);
  const lines = [layout.heading(span, severity, severity, `${message[locale]} [${message.code}]`)];
  lines.push(...layout.snippet(span, severity));
  if (message.help !== undefined) lines.push(layout.remark(HELP[locale], message.help[locale]));
  for (const { text, span: place } of notes) {
    if (place === undefined) lines.push(layout.remark(NOTE[locale], text[locale]));
    else lines.push(layout.heading(place, "note", NOTE[locale], text[locale]), ...layout.snippet(place, "note"));
  }
  return `${lines.join("\n")}\n`;
}

export function renderDiagnostics(diagnostics: readonly Diagnostic[], options: RenderOptions): string {
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, options)).join("\n");
}

/** Lines and columns count from 1, in characters. The end is just after the last character. */
export interface PlainSpan {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface PlainNote extends Partial<PlainSpan> {
  readonly message: string;
}

/** A diagnostic in one locale, as `check --json` and the library give it. */
export interface PlainDiagnostic extends PlainSpan {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  readonly help?: string;
  /** What following the help takes, where that is known: new text for each stretch. */
  readonly edits?: readonly (PlainSpan & { readonly text: string })[];
  readonly notes: readonly PlainNote[];
  /** What the command line would print, without colour. */
  readonly rendered: string;
}

function plainSpan({ file, start, end }: Span): PlainSpan {
  const last = file.positionAt(end);
  return { file: file.path, ...file.positionAt(start), endLine: last.line, endColumn: last.column };
}

export function plainDiagnostic(diagnostic: Diagnostic, locale: Locale): PlainDiagnostic {
  const { severity, span, message } = diagnostic;
  const edits = editsOf(diagnostic)?.map((edit) => ({ ...plainSpan(edit.span), text: edit.text }));
  return {
    severity,
    code: message.code,
    message: escaped(message[locale]),
    ...(message.help && { help: escaped(message.help[locale]) }),
    ...(edits && { edits }),
    ...plainSpan(span),
    notes: notesOf(diagnostic).map((note) => ({
      message: escaped(note.text[locale]),
      ...(note.span && plainSpan(note.span)),
    })),
    rendered: renderDiagnostic(diagnostic, { locale }),
  };
}
