/** The standard modules, which the build has parsed and stored. */
import { STANDARD_MODULES } from "../../../../generated/ll-modules.ts";
import { SourceFile } from "../../../source/file.ts";
import type * as ast from "../syntax/ast.ts";

/** The LL half of the link to JavaScript. Programs cannot import it. */
export const HOST_MODULE = "Host";

/** The name by which a replacement of System imports the original. */
export const STANDARD_SYSTEM = "StandardSystem";

export const PUBLIC_MODULES: readonly string[] = Object.keys(STANDARD_MODULES).filter((name) => name !== HOST_MODULE);

/** The names that each standard module offers, without unpacking it. */
export function offersOf(module: string): { readonly exports: readonly string[]; readonly methods: readonly string[] } {
  return STANDARD_MODULES[module];
}

/** Such names, as `Clear` and `Text`, are as likely to be those of a program's own methods. */
export function isDrawsName(name: string): boolean {
  return offersOf("Draw").exports.includes(name);
}

const LIBRARY_FOLDER = "<library>/";

export function isLibraryFile({ path }: SourceFile): boolean {
  return path.startsWith(LIBRARY_FOLDER);
}

/** Stored spans leave out their file. */
function restoreSpans(node: object, file: SourceFile): void {
  if ("start" in node) Object.assign(node, { file });
  for (const child of Object.values(node)) {
    if (typeof child === "object" && child !== null && child !== file) restoreSpans(child, file);
  }
}

/** Unpacks each module when it is first wanted. */
export class StandardLibrary {
  readonly #files = new Map<string, SourceFile>();
  readonly #trees = new Map<SourceFile, ast.Module>();

  file(name: string): SourceFile {
    const known = this.#files.get(name);
    if (known !== undefined) return known;
    const file = new SourceFile(`${LIBRARY_FOLDER}${name}.ll`, STANDARD_MODULES[name].text);
    const tree: ast.Module = JSON.parse(STANDARD_MODULES[name].tree);
    restoreSpans(tree, file);
    this.#files.set(name, file);
    this.#trees.set(file, tree);
    return file;
  }

  /** Undefined for a file that is not the library's. */
  syntaxOf(file: SourceFile): ast.Module | undefined {
    return this.#trees.get(file);
  }
}
