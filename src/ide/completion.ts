import type { ProgramSymbol, SymbolKind } from "../languages/symbols.ts";
import type { Analysis } from "./analysis.ts";
import { commentOf } from "./comments.ts";
import { Cursor } from "./cursor.ts";
import { offsetAt, type Point, type Range, rangeOf, touches } from "./positions.ts";
import { distinct } from "./symbol-index.ts";
import type { Workspace } from "./workspace.ts";

export interface Suggestion {
  readonly label: string;
  readonly kind: SymbolKind | "keyword";
  readonly signature?: string;
  readonly comment?: string;
}

export interface Completion {
  /** The part of a word before the cursor, which a suggestion replaces. */
  readonly range: Range;
  /** The likeliest first. It is for the editor to keep those that fit what was typed. */
  readonly suggestions: readonly Suggestion[];
}

/** Stands for the name that is not typed yet. */
const PLACEHOLDER = "x";

/** Casts and the like are beyond the cursor's own reading. The checker sees them once a name follows the selector. */
async function membersWithPlaceholder(workspace: Workspace, cursor: Cursor): Promise<ProgramSymbol[]> {
  const { analysis, offset, last } = cursor;
  const { path, text } = analysis.file;
  const filled = new Map([[path, text.slice(0, offset) + PLACEHOLDER + text.slice(offset)]]);
  return new Cursor(await workspace.suppose(analysis, filled), offset).membersAfter(last) ?? [];
}

function suggestionsOf({ analysis, offset, word }: Cursor, symbols: readonly ProgramSymbol[]): Suggestion[] {
  const isProvided = ({ span }: ProgramSymbol): boolean => span === undefined || analysis.isLibrary(span.file);
  const isOffered = (symbol: ProgramSymbol): boolean => {
    if (symbol.span !== undefined && touches(symbol.span, analysis.file, offset)) return false;
    const isPrivate = symbol.name.startsWith("_") && symbol.span !== undefined && isProvided(symbol);
    return /^[\p{L}_$]/u.test(symbol.name) && (!isPrivate || word?.text[0] === "_");
  };
  const visible = distinct(symbols.filter(isOffered), ({ name }) => analysis.fold(name));
  visible.sort((first, second) => Number(isProvided(first)) - Number(isProvided(second)));
  return visible.map((symbol) => {
    const { signature, summary } = symbol.describe();
    const comment = isProvided(symbol) ? summary?.[analysis.subject.options.locale] : commentOf(analysis, symbol);
    return { label: symbol.name, kind: symbol.kind, signature, comment };
  });
}

async function suggest(workspace: Workspace, cursor: Cursor): Promise<Suggestion[]> {
  const { analysis, offset, word, last } = cursor;
  if (cursor.literal !== undefined) return [];
  const before = word === undefined ? last : last - 1;
  if (cursor.isSelector(before)) {
    const members = cursor.membersAfter(before) ?? (word ? [] : await membersWithPlaceholder(workspace, cursor));
    return suggestionsOf(cursor, members);
  }
  const names = suggestionsOf(cursor, analysis.index.inScope(analysis.file, offset));
  const keywords = analysis.notation.keywords.map((label): Suggestion => ({ label, kind: "keyword" }));
  return distinct([...names, ...keywords], ({ label }) => label);
}

export async function complete(workspace: Workspace, analysis: Analysis, point: Point): Promise<Completion> {
  const cursor = new Cursor(analysis, offsetAt(analysis.file, point));
  const range = rangeOf({ ...cursor.span, start: cursor.word?.span.start ?? cursor.offset });
  return { range, suggestions: await suggest(workspace, cursor) };
}

/** Whether the text before a point ends in a selector. An editor also asks after the `>` of `a > b`. */
export function followsSelector(analysis: Analysis, point: Point): boolean {
  const cursor = new Cursor(analysis, offsetAt(analysis.file, point));
  return cursor.isSelector(cursor.last);
}
