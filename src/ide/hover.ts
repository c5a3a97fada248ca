import type { ProgramSymbol, SymbolKind } from "../languages/symbols.ts";
import type { Analysis } from "./analysis.ts";
import { commentOf } from "./comments.ts";
import { Family } from "./family.ts";
import { offsetAt, type Point, type Range, rangeOf } from "./positions.ts";
import { distinct } from "./symbol-index.ts";

/** All that is said of one symbol. It is plain text, in the user's language. */
export interface Card {
  readonly kind: SymbolKind;
  readonly signature: string;
  readonly comment?: string;
  readonly sections: readonly { readonly heading: string; readonly code: string }[];
}

export interface Hover {
  readonly range: Range;
  /** More than one for a call that is bound at run time. */
  readonly cards: readonly Card[];
}

const MOST_CARDS = 5;

/** A body with no comment has its prototype's, and an override that of the method which it overrides. */
export function documentationOf(analysis: Analysis, symbol: ProgramSymbol): string | undefined {
  const own = commentOf(analysis, symbol) ?? symbol.describe().summary?.[analysis.subject.options.locale];
  if (own !== undefined) return own;
  const relatives = new Family([analysis], symbol).symbols.filter(({ kind }) => kind === symbol.kind);
  const others = relatives.filter(({ isPrototype }) => isPrototype || symbol.isPrototype);
  return others.map((other) => commentOf(analysis, other)).find((comment) => comment !== undefined);
}

function cardOf(analysis: Analysis, symbol: ProgramSymbol): Card {
  const { signature, sections = [] } = symbol.describe();
  const { locale } = analysis.subject.options;
  return {
    kind: symbol.kind,
    signature,
    comment: documentationOf(analysis, symbol),
    sections: sections.map(({ heading, code }) => ({ heading: heading[locale], code })),
  };
}

export function hover(analysis: Analysis, point: Point): Hover | undefined {
  const found = analysis.index.at(analysis.file, offsetAt(analysis.file, point));
  if (found.length === 0) return undefined;
  const shown = found[0].isDeclaration ? found.slice(0, 1) : found.slice(0, MOST_CARDS);
  const cards = shown.map(({ symbol }) => cardOf(analysis, symbol));
  return { range: rangeOf(found[0].span), cards: distinct(cards, (card) => JSON.stringify(card)) };
}
