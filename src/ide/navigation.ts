/** Go to definition, and find references. */
import type { ProgramSymbol } from "../languages/symbols.ts";
import type { Span } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import { Family } from "./family.ts";
import { familyOf } from "./neighbours.ts";
import { type Location, locationOf, offsetAt, type Point, touches } from "./positions.ts";
import { distinct, keyOfSpan, type Occurrence } from "./symbol-index.ts";
import type { Workspace } from "./workspace.ts";

export interface Destination extends Location {
  /** The text of a library's file, which is on no disk. */
  readonly libraryText?: string;
}

export interface Reference extends Destination {
  readonly isDeclaration: boolean;
}

export function destinationOf(analyses: readonly Analysis[], span: Span): Destination {
  const isLibrary = analyses.every((analysis) => analysis.isLibrary(span.file));
  return { ...locationOf(span), ...(isLibrary && { libraryText: span.file.text }) };
}

function occurrencesAt({ index, file }: Analysis, point: Point): Occurrence[] {
  return index.at(file, offsetAt(file, point));
}

/** A prototype leads on to the bodies that it stands for, if they can be found. */
async function bodiesOf(workspace: Workspace, analysis: Analysis, symbol: ProgramSymbol): Promise<Destination[]> {
  if (symbol.span === undefined) return [];
  const own = [destinationOf([analysis], symbol.span)];
  if (!symbol.isPrototype) return own;
  const bodiesIn = ({ symbols, rivals, analyses }: Family): Destination[] =>
    [...symbols, ...rivals].flatMap(({ span, kind, isPrototype }) =>
      span && !isPrototype && kind === symbol.kind ? [destinationOf(analyses, span)] : [],
    );
  const near = bodiesIn(new Family([analysis], symbol));
  const bodies = near.length > 0 ? near : bodiesIn(await familyOf(workspace, analysis, symbol));
  return bodies.length > 0 ? bodies : own;
}

export async function definitions(workspace: Workspace, analysis: Analysis, point: Point): Promise<Destination[]> {
  const found: Destination[] = [];
  for (const { symbol } of occurrencesAt(analysis, point)) found.push(...(await bodiesOf(workspace, analysis, symbol)));
  if (found.length > 0) return distinct(found, ({ path, range }) => JSON.stringify([path, range.start]));
  const offset = offsetAt(analysis.file, point);
  const imported = analysis.index.recorder.imports.find(({ span }) => touches(span, analysis.file, offset));
  return imported ? [destinationOf([analysis], imported.target)] : [];
}

function referencesIn(families: readonly Family[]): Reference[] {
  const analyses = families.flatMap((family) => family.analyses);
  const all = families.flatMap((family) => family.occurrences());
  return distinct(all, ({ span }) => keyOfSpan(span))
    .map(({ span, isDeclaration }) => ({ ...destinationOf(analyses, span), isDeclaration }))
    .filter(({ libraryText, isDeclaration }) => isDeclaration || libraryText === undefined);
}

export async function references(workspace: Workspace, analysis: Analysis, point: Point): Promise<Reference[]> {
  const families: Family[] = [];
  for (const { symbol } of occurrencesAt(analysis, point)) {
    if (!families.some((family) => family.has(symbol))) families.push(await familyOf(workspace, analysis, symbol));
  }
  return referencesIn(families);
}

/** The references in the file itself. It reads no other, so it can follow the cursor. */
export function localReferences(analysis: Analysis, point: Point): Reference[] {
  const families = occurrencesAt(analysis, point).map(({ symbol }) => new Family([analysis], symbol));
  return referencesIn(families).filter(({ path }) => path === analysis.file.path);
}
