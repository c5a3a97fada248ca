import { firstIndexAfter } from "./search.ts";

/** A line and a column, both from 1. Columns count characters, not UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** How many entries of an ascending list are at most `value`. */
function countUpTo(ascending: readonly number[], value: number): number {
  return firstIndexAfter(ascending, value, (entry) => entry);
}

export type FileIdentity = string | symbol;

/** Decoded source text. Its lines end in `\n` alone, and `path` is how messages name it. */
export class SourceFile {
  readonly #lineStarts: number[] = [0];
  readonly #lowSurrogates: number[] = [];

  constructor(
    readonly path: string,
    readonly text: string,
    /** Equal for the names of one file, where links give it several. */
    readonly identity: FileIdentity = Symbol(path),
    /** Whether its accented letters took one byte each where it was stored. */
    readonly isWindows1252 = false,
  ) {
    for (const match of text.matchAll(/[\n\udc00-\udfff]/g)) {
      if (match[0] === "\n") this.#lineStarts.push(match.index + 1);
      else this.#lowSurrogates.push(match.index);
    }
  }

  positionAt(offset: number): Position {
    const line = countUpTo(this.#lineStarts, offset);
    const start = this.#lineStarts[line - 1];
    const pairs = countUpTo(this.#lowSurrogates, offset - 1) - countUpTo(this.#lowSurrogates, start - 1);
    return { line, column: offset - start - pairs + 1 };
  }

  /** How many UTF-16 units of its line come before a position. */
  unitsBefore({ line, column }: Position): number {
    const start = this.#lineStarts[line - 1] ?? this.text.length;
    let units = column - 1;
    const pairs = this.#lowSurrogates;
    for (let next = countUpTo(pairs, start); next < pairs.length && pairs[next] <= start + units; next++) units++;
    return units;
  }

  offsetAt(position: Position): number {
    return this.startOfLine(position.line) + this.unitsBefore(position);
  }

  startOfLine(line: number): number {
    return this.#lineStarts[line - 1];
  }

  /** The text of a line, without its newline. */
  lineText(line: number): string {
    const next = this.#lineStarts.at(line);
    return this.text.slice(this.#lineStarts[line - 1], next === undefined ? undefined : next - 1);
  }
}

/** The text of each file, by its path. */
export function textsOf(files: readonly SourceFile[]): Record<string, string> {
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}
