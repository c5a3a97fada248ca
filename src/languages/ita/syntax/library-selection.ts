/** Chooses the library's declarations that a unit gets: those that it needs, and none that its own names rule out. */
import { BUILTIN_PREFIX } from "../model/builtins.ts";
import { isLibraryFile } from "../preprocessor/files.ts";
import { namesAmong, neededFor } from "./dependencies.ts";
import type { Library } from "./library.ts";
import type { Chunk, SpacedToken } from "./outline/walk.ts";
import { TAG_WORDS } from "./vocabulary.ts";

export interface Selection {
  readonly chunks: readonly Chunk[];
  /** The standard library's declarations of the names that the unit mentions with no `#include`. */
  readonly libraryChunks: readonly Chunk[];
}

function isFromLibrary({ tokens: [{ span }] }: Chunk): boolean {
  return isLibraryFile(span.file);
}

function declares({ names, typeNames }: Chunk): string[] {
  return [...names.keys(), ...typeNames];
}

/** `__builtin_memcpy` means `memcpy`. */
function mentions({ tokens }: Chunk): string[] {
  const names = namesAmong(tokens);
  const builtins = names.filter((name) => name.startsWith(BUILTIN_PREFIX));
  return names.concat(builtins.map((name) => name.slice(BUILTIN_PREFIX.length)));
}

/** A token's name, with a tag told apart from an ordinary name of the same spelling. */
function keyAt(tokens: readonly SpacedToken[], index: number): string {
  return TAG_WORDS.has(tokens[index - 1]?.type) ? `tag ${tokens[index].text}` : tokens[index].text;
}

/** The names and tags that chunks define, but for those that they have already used as the library's types. */
function definedIn(chunks: readonly Chunk[]): Set<string> {
  const [defined, usedTypes] = [new Set<string>(), new Set<string>()];
  for (const { tokens, names, typeNames } of chunks) {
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
function givingWay(library: readonly Chunk[], own: ReadonlySet<string>): Map<Chunk, Chunk> {
  const types = definedIn(library.filter(({ typeNames }) => typeNames.length > 0));
  const taken = new Set([...own].filter((key) => types.has(key)));
  const renamed = (chunk: Chunk): Chunk => {
    const isTaken = (index: number): boolean => taken.has(keyAt(chunk.tokens, index));
    if (taken.size === 0 || !chunk.tokens.some((_, index) => isTaken(index))) return chunk;
    return {
      ...chunk,
      tokens: chunk.tokens.map((token, index) => (isTaken(index) ? { ...token, text: `__${token.text}` } : token)),
    };
  };
  const isDropped = ({ tokens, names }: Chunk): boolean =>
    ["extern", "static"].includes(tokens[0].type) && [...names.keys()].some((name) => own.has(name));
  return new Map(library.filter((chunk) => !isDropped(chunk)).map((chunk) => [chunk, renamed(chunk)]));
}

/** Keeps only what the unit needs, so that small programs start quickly. */
export function selectDeclarations(all: readonly Chunk[], library: Library): Selection {
  const own = all.filter((chunk) => !isFromLibrary(chunk));
  const wanted = new Set<string>();
  for (const chunk of own) for (const name of mentions(chunk)) wanted.add(name);
  const offered = givingWay(all.filter(isFromLibrary), definedIn(own));
  const included = neededFor(wanted, [...offered.keys()], declares, mentions);
  for (const name of [...included].flatMap(({ names }) => [...names.keys()])) wanted.delete(name);
  for (const name of wanted) library.load(name);
  const implicit = neededFor(wanted, library.chunks, declares, mentions);
  const isKept = (chunk: Chunk): boolean => (isFromLibrary(chunk) ? included.has(chunk) : !chunk.isRefused);
  return {
    chunks: all.filter(isKept).map((chunk) => offered.get(chunk) ?? chunk),
    libraryChunks: library.chunks.filter((chunk) => implicit.has(chunk)),
  };
}
