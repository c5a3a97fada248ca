/**
 * Puts an example into another language by replacing lexemes, so that there is only one program. A glossary has:
 *
 *     - "%d solutions\n"        a comment or a string, on as many lines as it takes
 *     + "%d soluções\n"         and what replaces it
 *     = "position"              one that stays
 *     ~ size tamanho            a name, and what replaces it
 */
import type { ProjectFile } from "../../src/playground/files.ts";
import { languageOf } from "../../src/playground/project.ts";
import { SourceFile } from "../../src/source/file.ts";
import { extensionOf } from "../../src/source/paths.ts";
import type { Lexeme } from "../../src/syntax/notation.ts";

const ENTRY =
  /^(?<original>(?:- .*\n)+)(?<replacement>(?:\+ .*\n)+)|^= (?<kept>.*)$|^~ (?<name>\S+) (?<renamed>\S+)$/gm;

function parseGlossary(text: string): Map<string, string> {
  const unmarked = (lines: string): string => lines.replace(/^. /gm, "").trimEnd();
  const entries = [...text.replaceAll("\r", "").matchAll(ENTRY)].map(({ groups = {} }): [string, string] => {
    if (groups.kept) return [groups.kept, groups.kept];
    return groups.name ? [groups.name, groups.renamed] : [unmarked(groups.original), unmarked(groups.replacement)];
  });
  return new Map(entries);
}

/** A comment, or a string that has a word once its escapes and conversions are gone. */
function isProse({ kind, text }: Lexeme): boolean {
  if (kind === "comment") return true;
  return kind === "string" && text.startsWith('"') && /\p{L}{2}/u.test(text.replace(/\\.|%[-\d.]*l?\w|#\w+/g, ""));
}

export async function lexemesOf({ name, text }: ProjectFile): Promise<Lexeme[]> {
  const notation = await languageOf(name)?.notation(extensionOf(name));
  return notation?.lexemes(new SourceFile(name, text.replaceAll("\r", ""))) ?? [];
}

export interface Translation {
  readonly files: readonly ProjectFile[];
  /** Where the glossary and the program have drifted apart. */
  readonly faults: readonly string[];
}

export async function translateFiles(originals: readonly ProjectFile[], glossaryText: string): Promise<Translation> {
  const glossary = parseGlossary(glossaryText);
  const lexemes = await Promise.all(originals.map(lexemesOf));
  const files = originals.map((file, index) => ({
    name: file.name,
    text: lexemes[index].reduceRight(
      (text, { span, text: written }) =>
        text.slice(0, span.start) + (glossary.get(written) ?? written) + text.slice(span.end),
      file.text.replaceAll("\r", ""),
    ),
  }));
  const written = new Set(lexemes.flat().map(({ text }) => text));
  const prose = new Set(
    lexemes
      .flat()
      .filter(isProse)
      .map(({ text }) => text),
  );
  const faults = [
    ...[...prose].filter((text) => !glossary.has(text)).map((text) => `not translated: ${text}`),
    ...[...glossary.keys()].filter((text) => !written.has(text)).map((text) => `not in the program: ${text}`),
  ];
  return { files, faults };
}
