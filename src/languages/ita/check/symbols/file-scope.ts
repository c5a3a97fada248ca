/** The names that a unit's top-level items can see, and what ties its types to those of other units. */

import { encloses, type Span } from "../../../../source/span.ts";
import { groupBy } from "../../../shared/maps.ts";
import type { ProgramSymbol } from "../../../symbols.ts";
import type { Checker, Meaning, Tag } from "../checker.ts";
import { findGlobal, findVisibleTag, inclusionsOf } from "../names.ts";
import { sameType } from "../types/relations.ts";
import { namedFieldsOf } from "../types.ts";
import { OBJECT_OPERATIONS } from "./provided.ts";
import { symbolOfField } from "./shapes.ts";
import type { SymbolTable } from "./table.ts";

/** A class sees none of the program's global variables and functions. */
function isHiddenFromClasses(meaning: Meaning): boolean {
  const entity =
    meaning.kind === "routines" ? meaning.routines.at(0) : meaning.kind === "variable" ? meaning : undefined;
  return entity !== undefined && !(entity.isStandard && !entity.isDefined);
}

function globalsIn(table: SymbolTable, checker: Checker, region: Span): ProgramSymbol[] {
  const isInClass = table.classRegions.some((owned) => encloses(owned.region, region));
  const isLater = (binding?: { readonly span: Span }): boolean =>
    binding?.span.file === region.file && binding.span.start > region.end;
  const library = checker.isIta ? checker.library : undefined;
  const owners = [
    checker,
    ...inclusionsOf(checker).map((inclusion) => inclusion.checker),
    ...(library ? [library] : []),
  ];
  const ordinary = [...new Set(owners.flatMap(({ names }) => [...names.names()]))]
    .filter((name) => !isLater(checker.names.find(name)))
    .flatMap((name) => findGlobal(checker, name) ?? library?.names.find(name)?.meaning ?? [])
    .filter((meaning) => !isInClass || !isHiddenFromClasses(meaning))
    .flatMap((meaning) => table.symbolsOfMeaning(meaning));
  const tags = [...new Set(owners.flatMap(({ tags }) => [...tags.names()]))]
    .filter((name) => !isLater(checker.tags.find(name)))
    .flatMap((name) => findVisibleTag(checker, name) ?? [])
    .flatMap((tag) => table.symbolOf(tag) ?? []);
  return [...ordinary, ...tags, ...(checker.isIta ? Object.values(OBJECT_OPERATIONS) : [])];
}

/** Each item, and each gap between two, is a region of its own, since it sees only what comes before its end. */
export function recordFileScope(table: SymbolTable, checker: Checker): void {
  const { file } = checker.unit;
  const edges = checker.items.flatMap(({ span }) => (span.file === file ? [span.start, span.end] : []));
  for (const [index, end] of [...edges, file.text.length].entries()) {
    const region = { file, start: edges[index - 1] ?? 0, end };
    if (region.start <= end) table.recorder.scope(region, () => globalsIn(table, checker, region));
  }
}

/** Structs that two units each declare are one type only while their tags and their fields' names are the same. */
export function joinCompatibleTags(table: SymbolTable, checkers: readonly Checker[]): void {
  const bindings = checkers.flatMap(({ tags }) => [...tags.names()].flatMap((name) => tags.find(name) ?? []));
  const fieldsOf = ({ type }: Tag): ProgramSymbol[] =>
    type.kind === "record" ? namedFieldsOf(type.record).map((field) => symbolOfField(table, field)) : [];
  for (const namesakes of groupBy(bindings, ({ name }) => name).values()) {
    const tags = namesakes.map(({ meaning }) => meaning).filter(({ type }) => type.kind === "record");
    const first = tags.find(({ isDefined }) => isDefined) ?? tags[0];
    for (const other of tags.filter((tag) => tag !== first && sameType(tag.type, first.type))) {
      table.join(table.symbolOf(first), table.symbolOf(other));
      const fields = fieldsOf(first);
      for (const [index, field] of fieldsOf(other).entries()) table.join(fields.at(index), field);
    }
  }
}
