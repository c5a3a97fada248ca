/** What makes it unsafe to rename a family, whatever the new name is. */
import type { Text } from "../diagnostics/text.ts";
import { encloses, type Span } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import type { Family } from "./family.ts";
import { reasons } from "./messages.ts";
import { distinct, keyOfSpan } from "./symbol-index.ts";

export interface Objection {
  readonly reason: Text;
  readonly span?: Span;
}

function fromFrontEnd(family: Family): Objection | undefined {
  return family.analyses.flatMap(({ index }) => index.recorder.obstacles).find(({ symbol }) => family.has(symbol));
}

function fromLibrary(family: Family): Objection | undefined {
  const isProvided = (span?: Span): boolean =>
    span === undefined || family.analyses.every((analysis) => analysis.isLibrary(span.file));
  return [...family.symbols, ...family.occurrences()].some(({ span }) => isProvided(span))
    ? { reason: reasons.provided }
    : undefined;
}

function fromLinking({ symbols, rivals }: Family): Objection | undefined {
  if (rivals.length > 0) return { reason: reasons.rivals, span: rivals[0].span };
  const isUndefined = symbols.every(({ isPrototype, isExternal }) => isPrototype && isExternal);
  return isUndefined ? { reason: reasons.undefined } : undefined;
}

function fromUses(family: Family): Objection | undefined {
  for (const { index } of family.analyses) {
    const made = index.occurrences.find((each) => family.has(each.symbol) && !index.isWritten(each));
    if (made !== undefined) return { reason: reasons.macro, span: made.span };
  }
  const places = new Set(family.occurrences().map(({ span }) => keyOfSpan(span)));
  for (const { index } of family.analyses) {
    for (const occurrence of index.occurrences) {
      const { span, symbol } = occurrence;
      if (family.has(symbol) || !index.isWritten(occurrence) || !places.has(keyOfSpan(span))) continue;
      return { reason: span.macro === undefined ? reasons.dynamic : reasons.macro, span };
    }
  }
  return undefined;
}

/** A program may bring such files, which have none of its names. */
const JAVASCRIPT = /\.[cm]?js$/;

/** The names in the user's files that no check recorded as anything. */
export function unrecordedNames(analyses: readonly Analysis[], accepts: (text: string) => boolean): Span[] {
  const recorded = new Set<string>();
  for (const { index } of analyses) {
    for (const { span, symbol } of index.occurrences) if (accepts(symbol.name)) recorded.add(keyOfSpan(span));
  }
  const names = analyses.flatMap((analysis) =>
    analysis.files
      .filter(({ path }) => !JAVASCRIPT.test(path))
      .flatMap((file) => analysis.lexemesOf(file).filter(({ kind, text }) => kind === "name" && accepts(text))),
  );
  return distinct(
    names.map(({ span }) => span),
    keyOfSpan,
  ).filter((span) => !recorded.has(keyOfSpan(span)));
}

function fromUnreadText({ analyses, symbols }: Family): Objection | undefined {
  const [analysis] = analyses;
  const name = analysis.fold(symbols[0].name);
  const routine = symbols.length === 1 ? analysis.index.routineAround(symbols[0]) : undefined;
  const unread = unrecordedNames(analyses, (text) => analysis.fold(text) === name);
  const span = unread.find((each) => routine === undefined || encloses(routine, each));
  return span && { reason: reasons.unread, span };
}

export function objectionTo(family: Family): Objection | undefined {
  return (
    fromFrontEnd(family) ?? fromLibrary(family) ?? fromLinking(family) ?? fromUses(family) ?? fromUnreadText(family)
  );
}
