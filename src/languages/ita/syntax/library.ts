/** The standard library as a unit sees it with no `#include`. A header is read only when one of its names is used. */
import { HEADERS } from "../../../../generated/headers.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { SourceFile } from "../../../source/file.ts";
import { EXCEPTION_CODES } from "../check/tree/exception-codes.ts";
import { type Files, STANDARD_HEADERS } from "../preprocessor/files.ts";
import type { Macro } from "../preprocessor/macros.ts";
import { definitionsFile } from "../preprocessor/predefined.ts";
import { Preprocessor } from "../preprocessor/preprocessor.ts";
import { prescan } from "./prescan/declarations.ts";
import { NO_SURROUNDINGS, type ScannedItem, Walk } from "./prescan/walk.ts";

export { isLibraryFile } from "../preprocessor/files.ts";

/** The names in a standard header, which are written plainly enough to be found without parsing it. */
function namesIn(header: string): string[] {
  const text = HEADERS[header].replace(/\/\*[\s\S]*?\*\/|\/\/.*|\\\n/g, "");
  const macros = text.matchAll(/^#define (\w+)/gm);
  const withoutInsides = text.replace(/^#.*|(?<=\{)[^}]*|(?<=\()[^;]*| =[^;]*/gm, "");
  const declared = withoutInsides.matchAll(/(\w+) ?[(;,[{]/g);
  return [...macros, ...declared].map((match) => match[1]).filter((name) => name !== "struct");
}

const HEADER_OF: ReadonlyMap<string, string> = new Map(
  STANDARD_HEADERS.flatMap((header) => namesIn(header).map((name) => [name, header] as const)),
);

/** The standard header that declares or defines a name: "stdio.h" for `printf`. */
export function libraryHeaderOf(name: string): string | undefined {
  return HEADER_OF.get(name);
}

export function libraryNames(): string[] {
  return [...HEADER_OF.keys()].filter((name) => !name.startsWith("__"));
}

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
      this.#preprocessor.run(definitionsFile("<built-in>", { [name]: `(${code})` }));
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
    const tokens = this.#preprocessor.run(new SourceFile("<built-in>", `${settings}#include <${header}>`));
    this.items.push(...prescan(this.#walk, tokens));
  }
}
