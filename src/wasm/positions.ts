/**
 * Finds out where in the binary each call and statement ended up. Binaryen carries a line number on every
 * instruction through its passes, so we give it the index of a site as the line, and read its source map back.
 */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type binaryen from "#binaryen";
import type { Locale } from "../diagnostics/text.ts";
import { OPCODE } from "../ir/binary.ts";
import type { Metadata } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import { SourceFile } from "../source/file.ts";

/** Gives each distinct key the next number. */
class Numbering<Item> {
  readonly items: Item[] = [];
  readonly #numbers = new Map<string, number>();

  of(key: string, item: Item): number {
    const number = this.#numbers.get(key) ?? this.items.push(item) - 1;
    this.#numbers.set(key, number);
    return number;
  }
}

export class Positions {
  readonly #marks: { readonly site: Site; readonly isCall: boolean }[] = [];
  readonly #file: number;

  constructor(private readonly module: binaryen.Module) {
    this.#file = module.addDebugInfoFileName("sites");
  }

  mark(owner: binaryen.FunctionRef, code: binaryen.ExpressionRef, site: Site, isCall: boolean): void {
    // Binaryen leaves out a first location of line 1, column 0.
    this.module.setDebugLocation(owner, code, this.#file, this.#marks.push({ site, isCall }), 1);
  }

  /** `map` is what Binaryen wrote for `binary`. */
  metadata(map: string, binary: Uint8Array, file: string, locale: Locale): Metadata {
    const names = new Numbering<string>();
    const sites = new Numbering<number[]>();
    const nameOf = (name: string | undefined): number => (name === undefined ? -1 : names.of(name, name));
    const numberOf = (site: Site | undefined): number => {
      if (site === undefined) return -1;
      const row = [nameOf(site.file), site.line, site.column, nameOf(site.routine), numberOf(site.caller)];
      return sites.of(row.join(), row);
    };
    const calls = this.#offsets(map)
      .filter(
        ({ offset, isCall }) => isCall && (binary[offset] === OPCODE.call || binary[offset] === OPCODE.callIndirect),
      )
      .map(({ offset, site }) => [offset, numberOf(site)]);
    return { version: 1, file, locale, names: names.items, sites: sites.items, calls };
  }

  /** The source map for debuggers, whose columns are UTF-16 units. `sources` holds the text of each file. */
  sourceMap(map: string, sources: Readonly<Record<string, string>>): string {
    const files = new Numbering<string>();
    const texts = new Map(Object.entries(sources).map(([path, text]) => [path, new SourceFile(path, text)]));
    const segments = this.#offsets(map).map(({ offset, site }): SourceMapSegment => {
      const column = texts.get(site.file)?.unitsBefore(site) ?? site.column - 1;
      return [offset, files.of(site.file, site.file), site.line - 1, column];
    });
    const sourcesContent = files.items.map((file) => sources[file] ?? null);
    return JSON.stringify({
      version: 3,
      sources: files.items,
      sourcesContent,
      names: [],
      mappings: encode([segments]),
    });
  }

  #offsets(map: string): { offset: number; site: Site; isCall: boolean }[] {
    const [segments = []] = decode(JSON.parse(map).mappings);
    return segments.flatMap(([offset, , line]) => (line === undefined ? [] : { offset, ...this.#marks[line] }));
  }
}
