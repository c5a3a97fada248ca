import type { SourceFile } from "./file.ts";

/** The text from `start` up to, but not including, `end`. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
  /** Set on text that a macro produced: the span is the macro's use, and this is its definition. */
  readonly macro?: { readonly name: string; readonly definition: Span };
}

/** From the start of `first` to the end of `last`; just `first` when no stretch of one file joins them. */
export function joinSpans(first: Span, last: Span): Span {
  const { file, start, macro } = first;
  if (file !== last.file || last.end <= first.end) return first;
  return macro ? { file, start, end: last.end, macro } : { file, start, end: last.end };
}

/** The empty span at the start of `span`. */
export function spanBefore({ file, start, macro }: Span): Span {
  return macro ? { file, start, end: start, macro } : { file, start, end: start };
}

/** The empty span just after `span`, where something is missing. */
export function spanAfter(span: Span): Span {
  return { file: span.file, start: span.end, end: span.end };
}

/** The last character of `span`, such as the brace that ends a block. */
export function lastOf(span: Span): Span {
  return { file: span.file, start: Math.max(span.start, span.end - 1), end: span.end };
}

export function encloses(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}
