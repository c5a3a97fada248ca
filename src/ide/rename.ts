/**
 * Rename knows no language's rules of scope. It makes the edits on a copy, checks that, and refuses unless every name
 * still means what it did.
 */

import type { Text } from "../diagnostics/text.ts";
import { entry, groupBy } from "../languages/shared/maps.ts";
import { SourceFile } from "../source/file.ts";
import { fileNameOf } from "../source/paths.ts";
import { firstIndexAfter } from "../source/search.ts";
import type { Span } from "../source/span.ts";
import type { Analysis } from "./analysis.ts";
import type { Family } from "./family.ts";
import { cannotRename, NOTHING_TO_RENAME, reasons } from "./messages.ts";
import { familyOf, type Reach } from "./neighbours.ts";
import { applyEdits, type FileEdit, locationOf, offsetAt, type Point, type Range, rangeOf } from "./positions.ts";
import { type Objection, objectionTo } from "./rename-safety.ts";
import { keyOf, keyOfSpan } from "./symbol-index.ts";
import type { Workspace } from "./workspace.ts";

export interface Refused {
  readonly kind: "refused";
  readonly reason: string;
}

export type RenameTarget = Refused | { readonly kind: "name"; readonly name: string; readonly range: Range };
export type Change = Refused | { readonly kind: "edits"; readonly edits: readonly FileEdit[] };

interface Target {
  readonly kind: "family";
  readonly name: string;
  readonly span: Span;
  readonly family: Family;
}

function refusal({ subject }: Analysis, text: Text): Refused {
  return { kind: "refused", reason: text[subject.options.locale] };
}

function refuse(analysis: Analysis, name: string, { reason, span }: Objection): Refused {
  const place = span && `${fileNameOf(span.file.path)}:${span.file.positionAt(span.start).line}`;
  return refusal(analysis, cannotRename(name, reason, place));
}

async function targetAt(
  workspace: Workspace,
  analysis: Analysis,
  point: Point,
  reach: Reach,
): Promise<Target | Refused> {
  const found = analysis.index.at(analysis.file, offsetAt(analysis.file, point)).at(0);
  if (found === undefined) return refusal(analysis, NOTHING_TO_RENAME);
  const { span, symbol } = found;
  const family = await familyOf(workspace, analysis, symbol, reach);
  const objection = objectionTo(family);
  return objection ? refuse(analysis, symbol.name, objection) : { kind: "family", name: symbol.name, span, family };
}

function objectionToName({ notation }: Analysis, name: string): Objection | undefined {
  const [first] = notation.lexemes(new SourceFile("", `${name}\n`));
  if (first?.text !== name) return { reason: reasons.notAName(name) };
  if (first.kind === "keyword") return { reason: reasons.reserved(name) };
  return first.kind === "name" ? undefined : { reason: reasons.notAName(name) };
}

/** What each written name means, by its place. `move` says where a span will be. */
function meanings({ index }: Analysis, move: (span: Span) => Span): Map<string, { span: Span; keys: Set<string> }> {
  const found = new Map<string, { span: Span; keys: Set<string> }>();
  for (const { span, symbol } of index.occurrences) {
    const meaning = entry(found, keyOfSpan(move(span)), () => ({ span, keys: new Set<string>() }));
    meaning.keys.add(symbol.span === undefined ? keyOf(symbol) : keyOfSpan(move(symbol.span)));
  }
  return found;
}

function differenceOf(
  before: Analysis,
  after: Analysis,
  move: (span: Span) => Span,
  name: string,
  renamed: ReadonlySet<string>,
): Objection | undefined {
  const known = new Set(before.errors.map(({ span }) => keyOfSpan(move(span))));
  const error = after.errors.find(({ span }) => !known.has(keyOfSpan(span)));
  if (error !== undefined) return { reason: reasons.newError(error.message), span: error.span };
  // The new name may be one that the language, or a library, gives a meaning.
  const obstacle = after.index.recorder.obstacles.find(
    ({ symbol }) => symbol.name === name && symbol.span && renamed.has(keyOfSpan(symbol.span)),
  );
  if (obstacle !== undefined) return { reason: reasons.fixedName(name, obstacle.reason), span: obstacle.span };
  const now = meanings(after, (span) => span);
  for (const [place, { span, keys }] of meanings(before, move)) {
    const others = now.get(place)?.keys;
    const isSame = others?.size === keys.size && [...keys].every((key) => others.has(key));
    if (!isSame) return { reason: reasons.captured(name), span };
  }
  return undefined;
}

async function tryOut(
  workspace: Workspace,
  family: Family,
  spans: readonly Span[],
  name: string,
): Promise<Objection | undefined> {
  const spansByPath = groupBy(spans, ({ file }) => file.path);
  const edited = (own: readonly Span[]): string =>
    applyEdits(
      own[0].file.text,
      own.map((span) => ({ range: rangeOf(span), text: name })),
    );
  const contents = new Map([...spansByPath].map(([path, own]) => [path, edited(own)]));
  const growth = name.length - (spans[0].end - spans[0].start);
  const move = (span: Span): Span => {
    const earlier = firstIndexAfter(spansByPath.get(span.file.path) ?? [], span.start, ({ end }) => end);
    return { ...span, start: span.start + earlier * growth };
  };
  const renamed = new Set(spans.map((span) => keyOfSpan(move(span))));
  for (const before of family.analyses) {
    if (!before.files.some(({ path }) => contents.has(path))) continue;
    const difference = differenceOf(before, await workspace.suppose(before, contents), move, name, renamed);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

/** The name that would be renamed, or why no new name would do. */
export async function prepareRename(workspace: Workspace, analysis: Analysis, point: Point): Promise<RenameTarget> {
  const target = await targetAt(workspace, analysis, point, "naming");
  return target.kind === "refused" ? target : { kind: "name", name: target.name, range: rangeOf(target.span) };
}

export async function rename(workspace: Workspace, analysis: Analysis, point: Point, name: string): Promise<Change> {
  const target = await targetAt(workspace, analysis, point, "importing");
  if (target.kind === "refused") return target;
  const spans = target.family.occurrences().map(({ span }) => span);
  const objection = objectionToName(analysis, name) ?? (await tryOut(workspace, target.family, spans, name));
  if (objection !== undefined) return refuse(analysis, target.name, objection);
  return { kind: "edits", edits: spans.map((span) => ({ ...locationOf(span), text: name })) };
}
