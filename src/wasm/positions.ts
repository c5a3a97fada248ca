/**
 * Finds out where in the binary each call and statement ended up. Binaryen carries a line number on every
 * instruction into the binary, so we give it the index of a site as the line, and read its source map back.
 */
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type binaryen from "#binaryen";
import { OPCODE } from "../ir/binary.ts";
import type { Site } from "../ir/nodes.ts";
import { Numbering } from "../ir/numbering.ts";
import { SourceFile } from "../source/file.ts";
import type { PlacedCall } from "./call-table.ts";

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
  calls(map: string, binary: Uint8Array): PlacedCall[] {
    return this.#offsets(map).filter(
      ({ offset, isCall }) => isCall && (binary[offset] === OPCODE.call || binary[offset] === OPCODE.callIndirect),
    );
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
