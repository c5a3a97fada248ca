/** Chooses the library's declarations that a unit gets: those that it needs, and none that its own names rule out. */
import { BUILTIN_PREFIX } from "../check/tree/builtins.ts";
import { isLibraryFile, isStandardUnit } from "../preprocessor/files.ts";
import { namesAmong, neededFor } from "./dependencies.ts";
import type { Library } from "./library.ts";
import type { ScannedItem, SpacedToken } from "./prescan/walk.ts";
import { TAG_WORDS } from "./vocabulary.ts";

export interface Selection {
  readonly items: readonly ScannedItem[];
  /** The standard library's declarations of the names that the unit mentions with no `#include`. */
  readonly libraryItems: readonly ScannedItem[];
}

function isFromLibrary({ tokens: [{ span }] }: ScannedItem): boolean {
  return isLibraryFile(span.file) && !isStandardUnit(span.file);
}

function declares({ names, typeNames }: ScannedItem): string[] {
  return [...names.keys(), ...typeNames];
}

/** `__builtin_memcpy` means `memcpy`. */
function mentions({ tokens }: ScannedItem): string[] {
  const names = namesAmong(tokens);
  const builtins = names.filter((name) => name.startsWith(BUILTIN_PREFIX));
  return names.concat(builtins.map((name) => name.slice(BUILTIN_PREFIX.length)));
}

/** A token's name, with a tag told apart from an ordinary name of the same spelling. */
function keyAt(tokens: readonly SpacedToken[], index: number): string {
  return TAG_WORDS.has(tokens[index - 1]?.type) ? `tag ${tokens[index].text}` : tokens[index].text;
}

/** The names and tags that items define, but for those that they have already used as the library's types. */
function definedIn(items: readonly ScannedItem[]): Set<string> {
  const [defined, usedTypes] = [new Set<string>(), new Set<string>()];
  for (const { tokens, names, typeNames } of items) {
    for (let index = 0; index < tokens.length; index++) {
      const { type, text } = tokens[index];
      if (type === "typeName") usedTypes.add(text);
      else if (tokens[index + 1]?.type === "{" && TAG_WORDS.has(tokens[index - 1]?.type) && typeNames.includes(text))
        defined.add(keyAt(tokens, index));
    }
    for (const name of names.keys()) if (!usedTypes.has(name)) defined.add(name);
  }
  return defined;
}

/**
 * Puts the library's names out of the way of a program's own. A function that C89 does not have, which the headers
 * mark with `extern`, is dropped, as is a variable. A type or an enumerator is renamed, since other declarations may need it.
 */
function givingWay(library: readonly ScannedItem[], own: ReadonlySet<string>): Map<ScannedItem, ScannedItem> {
  const types = definedIn(library.filter(({ typeNames }) => typeNames.length > 0));
  const taken = new Set([...own].filter((key) => types.has(key)));
  const renamed = (item: ScannedItem): ScannedItem => {
    const isTaken = (index: number): boolean => taken.has(keyAt(item.tokens, index));
    if (taken.size === 0 || !item.tokens.some((_, index) => isTaken(index))) return item;
    return {
      ...item,
      tokens: item.tokens.map((token, index) => (isTaken(index) ? { ...token, text: `__${token.text}` } : token)),
    };
  };
  const isDropped = ({ tokens, names }: ScannedItem): boolean =>
    ["extern", "static"].includes(tokens[0].type) && [...names.keys()].some((name) => own.has(name));
  return new Map(library.filter((item) => !isDropped(item)).map((item) => [item, renamed(item)]));
}

/** Keeps only what the unit and its `probes` need, so that small programs start quickly. */
export function selectDeclarations(
  all: readonly ScannedItem[],
  library: Library,
  probes: readonly ScannedItem[] = [],
): Selection {
  const own = all.filter((item) => !isFromLibrary(item));
  const wanted = new Set<string>();
  for (const item of [...own, ...probes]) for (const name of mentions(item)) wanted.add(name);
  const offered = givingWay(all.filter(isFromLibrary), definedIn(own));
  const included = neededFor(wanted, [...offered.keys()], declares, mentions);
  for (const name of [...included].flatMap(({ names }) => [...names.keys()])) wanted.delete(name);
  for (const name of wanted) library.load(name);
  const implicit = neededFor(wanted, library.items, declares, mentions);
  const isKept = (item: ScannedItem): boolean => !isFromLibrary(item) || included.has(item);
  return {
    items: all.filter(isKept).map((item) => offered.get(item) ?? item),
    libraryItems: library.items.filter((item) => implicit.has(item)),
  };
}
