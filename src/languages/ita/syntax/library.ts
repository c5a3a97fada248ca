/** The standard library as a unit sees it with no `#include`. A header is read only when one of its names is used. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { SourceFile } from "../../../source/file.ts";
import { EXCEPTION_CODES } from "../check/tree/exception-codes.ts";
import type { Files } from "../preprocessor/files.ts";
import { libraryHeaderOf } from "../preprocessor/header-index.ts";
import type { Macro } from "../preprocessor/macros.ts";
import { BUILT_IN, definitionsFile } from "../preprocessor/predefined.ts";
import { Preprocessor } from "../preprocessor/preprocessor.ts";
import { prescan } from "./prescan/declarations.ts";
import { NO_SURROUNDINGS, type ScannedItem, Walk } from "./prescan/walk.ts";

/** The headers that one unit has turned out to need. */
export class Library {
  readonly items: ScannedItem[] = [];
  readonly #preprocessor: Preprocessor;
  readonly #walk: Walk;
  readonly #loaded = new Set<string>();

  /** `isDefined` tells of the unit's macros, as `assert.h` looks at `NDEBUG`. */
  constructor(
    files: Files,
    diagnostics: Diagnostics,
    private readonly isDefined: (name: string) => boolean,
  ) {
    this.#preprocessor = new Preprocessor({ files, diagnostics });
    this.#walk = new Walk("c", NO_SURROUNDINGS, diagnostics);
  }

  macro(name: string): Macro | undefined {
    if (Object.hasOwn(EXCEPTION_CODES, name) && !this.#preprocessor.macros.has(name)) {
      const code = EXCEPTION_CODES[name as keyof typeof EXCEPTION_CODES];
      this.#preprocessor.run(definitionsFile(BUILT_IN, { [name]: `(${code})` }));
    }
    this.load(name);
    return this.#preprocessor.macros.get(name);
  }

  isType(name: string): boolean {
    this.load(name);
    return this.#walk.scopes.find(name)?.meaning === "type";
  }

  /** Reads the header that has this name, if there is one. */
  load(name: string): void {
    const header = libraryHeaderOf(name);
    if (header === undefined || this.#loaded.has(header)) return;
    this.#loaded.add(header);
    const settings = this.isDefined("NDEBUG") ? "#define NDEBUG\n" : "";
    const tokens = this.#preprocessor.run(new SourceFile(BUILT_IN, `${settings}#include <${header}>`));
    this.items.push(...prescan(this.#walk, tokens));
  }
}
