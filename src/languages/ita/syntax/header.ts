/** Derives `x.ih` from `x.ita`. */
import { fileNameOf, stemOf } from "../../../source/paths.ts";
import { isLibraryFile, isStandardUnit } from "../preprocessor/files.ts";
import { definitionOf, type Macro } from "../preprocessor/macros.ts";
import { namesAmong, neededFor } from "./dependencies.ts";
import type { Scan } from "./prescan/unit.ts";
import type { ScannedItem, SpacedToken } from "./prescan/walk.ts";

/** What a header carries, in the order of its source. */
export interface Header {
  readonly items: readonly ScannedItem[];
  readonly macros: readonly Macro[];
}

/** The path of the unit whose header an item includes, if that is what it does. */
export function includedPath({ tokens: [first] }: ScannedItem): string | undefined {
  return first.type === "header" ? first.text : undefined;
}

/** An item's tokens without bodies and initialisers. */
function interfaceOf({ tokens, hidden }: ScannedItem): SpacedToken[] {
  const parts: SpacedToken[][] = [];
  let position = 0;
  for (const { start, end, replacement } of hidden.toSorted((a, b) => a.start - b.start)) {
    if (start < position) continue;
    parts.push(tokens.slice(position, start));
    const followsSpace = replacement !== ";" && tokens[start].followsSpace;
    if (replacement) parts.push([{ ...tokens[start], type: replacement, text: replacement, followsSpace }]);
    position = end;
  }
  return [...parts, tokens.slice(position)].flat();
}

function publicItems(items: readonly ScannedItem[]): ScannedItem[] {
  let isPublic = false;
  return items.filter(({ tokens: [{ type }], isStatic }) => {
    if (type !== "public" && type !== "private") return isPublic && !isStatic && type !== ";";
    isPublic = type === "public";
    return false;
  });
}

/** `namesOf` gives the names that another unit's header carries. */
export function deriveHeader(scan: Scan, namesOf: (path: string) => Iterable<string>): Header {
  const mentions = (part: ScannedItem | Macro): string[] =>
    "body" in part ? part.body.map(({ text }) => text) : namesAmong(interfaceOf(part));
  const declares = (part: ScannedItem | Macro): Iterable<string> => {
    if ("body" in part) return [part.name];
    const path = includedPath(part);
    return path === undefined ? part.typeNames : namesOf(path);
  };
  const macros = scan.macros.filter(({ span }) => !isLibraryFile(span.file));
  const published = [...publicItems(scan.items), ...macros.filter((macro) => scan.publicMacros.has(macro))];
  if (published.length === 0) return { items: [], macros: [] };
  const candidates = scan.items.filter(
    (item) => includedPath(item) !== undefined || !isStandardUnit(item.tokens[0].span.file),
  );
  const needed = neededFor(published.flatMap(mentions), [...candidates, ...macros], declares, mentions);
  const carried = new Set([...published, ...needed]);
  return {
    items: scan.items.filter((item) => carried.has(item)),
    macros: macros.filter((macro) => carried.has(macro)),
  };
}

/** One member or field to a line. */
function layOut(tokens: readonly SpacedToken[]): string {
  const opensLines: boolean[] = [];
  let [text, startsLine] = ["", false];
  for (const [index, { type, text: word, followsSpace }] of tokens.entries()) {
    const closesLines = type === "}" && opensLines.pop() === true;
    const isLabel = type === "public" || type === "private";
    const indentation = "    ".repeat(Math.max(0, opensLines.length - Number(isLabel)));
    if (startsLine || closesLines) text += `\n${indentation}`;
    else if (followsSpace && index > 0) text += " ";
    text += word;
    const previous = tokens[index - 1]?.type;
    const opensBody = type === "{" && (previous === "identifier" || /^(typeName|>|struct|union|enum)$/.test(previous));
    if (type === "{") opensLines.push(opensBody);
    const endsLabel = type === ":" && (previous === "public" || previous === "private");
    startsLine = opensBody || endsLabel || type === ";" || type === "import";
  }
  return text;
}

function textOf(item: ScannedItem): string {
  const path = includedPath(item);
  if (path !== undefined)
    return path.startsWith("<") ? `#include ${stemOf(path)}.ih>` : `#include "${stemOf(path)}.ih"`;
  const tokens = interfaceOf(item);
  const text = (item.definesVariable ? "extern " : "") + layOut(tokens);
  const packing = tokens.findLast((token) => token.packing !== undefined)?.packing;
  return packing === undefined ? text : `#pragma pack(push, ${packing})\n${text}\n#pragma pack(pop)`;
}

/** A method that is defined outside its class is already declared inside it. */
function isExternalMethod(item: ScannedItem): boolean {
  return interfaceOf(item).some(({ type }) => type === "::");
}

export function headerText(path: string, { items, macros }: Header): string {
  const name = fileNameOf(path);
  const declarations = items.filter((item) => !isExternalMethod(item)).map(textOf);
  const parts = [`/* Derived from ${name}. Edit that file, not this one. */\n#pragma once`, ...declarations];
  if (macros.length > 0) parts.push(macros.map(definitionOf).join("\n"));
  return `${parts.join("\n\n")}\n`;
}
