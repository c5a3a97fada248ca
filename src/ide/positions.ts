/** Positions as editors count them: lines and UTF-16 units, both from 0. They hold whatever a file's line ends are. */
import type { SourceFile } from "../source/file.ts";
import type { Span } from "../source/span.ts";

export interface Point {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Point;
  readonly end: Point;
}

export interface Location {
  readonly path: string;
  readonly range: Range;
}

export interface TextEdit {
  readonly range: Range;
  readonly text: string;
}

export interface FileEdit extends Location, TextEdit {}

export function pointAt(file: SourceFile, offset: number): Point {
  const { line } = file.positionAt(offset);
  return { line: line - 1, character: offset - file.startOfLine(line) };
}

/** A point past the end of its line, or of the file, stands for that end. */
export function offsetAt(file: SourceFile, { line, character }: Point): number {
  if (line >= file.positionAt(file.text.length).line) return file.text.length;
  return file.startOfLine(line + 1) + Math.min(character, file.lineText(line + 1).length);
}

export function rangeOf({ file, start, end }: Span): Range {
  return { start: pointAt(file, start), end: pointAt(file, end) };
}

export function locationOf(span: Span): Location {
  return { path: span.file.path, range: rangeOf(span) };
}

export function comparePoints(first: Point, second: Point): number {
  return first.line - second.line || first.character - second.character;
}

/** Whether an offset of a file is inside a span, or at one of its ends. */
export function touches(span: Span, file: SourceFile, offset: number): boolean {
  return span.file.path === file.path && span.start <= offset && offset <= span.end;
}

/** The edits must not overlap. New lines end as most of the text's own do. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const breaks = [...text.matchAll(/\r\n?|\n/g)];
  const counts = new Map(["\n", "\r\n", "\r"].map((end) => [end, breaks.filter(([found]) => found === end).length]));
  const [[lineEnd]] = [...counts].sort((first, second) => second[1] - first[1]);
  const offsetOf = ({ line, character }: Point): number => {
    if (line > breaks.length) return text.length;
    const start = line === 0 ? 0 : breaks[line - 1].index + breaks[line - 1][0].length;
    return Math.min(start + character, breaks.at(line)?.index ?? text.length);
  };
  const pieces: string[] = [];
  let copied = 0;
  for (const { range, text: inserted } of edits.toSorted((a, b) => comparePoints(a.range.start, b.range.start))) {
    pieces.push(text.slice(copied, offsetOf(range.start)), inserted.replaceAll("\n", lineEnd));
    copied = offsetOf(range.end);
  }
  return pieces.join("") + text.slice(copied);
}
