import { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../../source/file.ts";
import type { Request } from "../../../language.ts";
import { Files, isStandardUnit } from "../../preprocessor/files.ts";
import type { MacroRecorder } from "../../preprocessor/symbols.ts";
import { deriveHeader, type Header, includedPath } from "../header.ts";
import { type Scan, scan } from "./unit.ts";
import type { CarriedName } from "./walk.ts";

const EMPTY: Header = { items: [], macros: [] };

/**
 * Scans the units of a program. A unit needs the macros and type names of the headers that it includes, and units may
 * include each other's. So each header comes from a silent trial scan, in which a header still being made is empty.
 */
export class UnitScanner {
  readonly files: Files;
  readonly #headers = new Map<SourceFile, Header>();

  constructor(private readonly request: Request) {
    this.files = new Files(request);
  }

  scan(file: SourceFile, diagnostics: Diagnostics, recorder?: MacroRecorder, wantsConstants = false): Scan | undefined {
    const host = {
      wantsConstants,
      recorder,
      files: this.files,
      defines: isStandardUnit(file) ? {} : this.request.options.defines,
      standard: this.request.options.standard,
      headerMacros: (unit: SourceFile) => this.#reachedFrom(unit.path, file).flatMap(({ macros }) => macros),
      headerNames: (path: string) => this.#names(path, file),
    };
    return scan(file, host, diagnostics);
  }

  headerOf(file: SourceFile, scanned: Scan): Header {
    return deriveHeader(scanned, (path) => [
      ...this.#names(path, file).map(([name]) => name),
      ...this.#reachedFrom(path, file).flatMap(({ items, macros }) => [
        ...items.flatMap(({ typeNames }) => typeNames),
        ...macros.map(({ name }) => name),
      ]),
    ]);
  }

  #names(path: string, includer: SourceFile): CarriedName[] {
    const items = this.#reachedFrom(path, includer).flatMap((header) => header.items);
    return items.flatMap(({ names, tokens: [{ span }] }) =>
      [...names].map(([name, kind]) => [name, kind, isStandardUnit(span.file)] as const),
    );
  }

  /** The header of the unit at `path` and those that it carries, leaving out the includer's own. */
  #reachedFrom(path: string, includer: SourceFile): Header[] {
    const paths = new Set([path]);
    const headers: Header[] = [];
    for (const next of paths) {
      const file = this.files.unitAt(next);
      const header = file && file.identity !== includer.identity ? this.#trialHeader(file) : EMPTY;
      headers.push(header);
      for (const item of header.items) paths.add(includedPath(item) ?? path);
    }
    return headers;
  }

  #trialHeader(file: SourceFile): Header {
    if (!this.#headers.has(file)) {
      this.#headers.set(file, EMPTY);
      const scanned = this.scan(file, new Diagnostics());
      if (scanned) this.#headers.set(file, this.headerOf(file, scanned));
    }
    return this.#headers.get(file) ?? EMPTY;
  }
}
