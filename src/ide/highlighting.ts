/** Colours by meaning: each name gets the kind of what it stands for. */
import type { SymbolKind } from "../languages/symbols.ts";
import type { LexemeKind } from "../syntax/notation.ts";
import type { Analysis } from "./analysis.ts";
import { type Point, pointAt } from "./positions.ts";
import type { Occurrence } from "./symbol-index.ts";

/** It lies within one line. */
export interface Highlight extends Point {
  readonly length: number;
  readonly kind: SymbolKind | Exclude<LexemeKind, "name" | "punctuator" | "invalid">;
  readonly isDeclaration: boolean;
  readonly isProvided: boolean;
}

/** In the order of the text. */
export function highlights(analysis: Analysis): Highlight[] {
  const { file, index } = analysis;
  const meanings = new Map<number, Occurrence>();
  for (const occurrence of index.occurrences) {
    const { span } = occurrence;
    const isNew = span.file.path === file.path && !meanings.has(span.start);
    if (isNew && index.isWritten(occurrence)) meanings.set(span.start, occurrence);
  }
  return analysis.lexemesOf().flatMap((lexeme) => {
    const meaning = lexeme.kind === "name" ? meanings.get(lexeme.span.start) : undefined;
    const isTypeWord = lexeme.kind === "keyword" && analysis.notation.typeWords.includes(lexeme.type);
    const kind = isTypeWord ? "type" : (meaning?.symbol.kind ?? lexeme.kind);
    if (kind === "name" || kind === "punctuator" || kind === "invalid") return [];
    const home = meaning?.symbol.span?.file;
    const isProvided = isTypeWord || (meaning !== undefined && (home === undefined || analysis.isLibrary(home)));
    return [...lexeme.text.matchAll(/[^\n]+/g)].map(({ 0: { length }, index: offset }) => ({
      ...pointAt(file, lexeme.span.start + offset),
      length,
      kind,
      isDeclaration: meaning?.isDeclaration ?? false,
      isProvided,
    }));
  });
}
