import type { FileIdentity, SourceFile } from "../../../source/file.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Request } from "../../language.ts";
import { MacroRecorder } from "../preprocessor/symbols.ts";
import type { BuildContext } from "./actions/deferred.ts";
import type { Declaration, HeaderInclusion, TopLevelItem, Unit } from "./ast.ts";
import { type Header, headerText } from "./header.ts";
import { parseItems } from "./items.ts";
import { KnownItems } from "./known-items.ts";
import { UnitScanner } from "./prescan/program.ts";
import { dialectOf } from "./prescan/unit.ts";
import type { ScannedItem, SpacedToken } from "./prescan/walk.ts";

/** A unit is made empty and filled later, so that units which include each other can point at each other. */
interface OpenUnit {
  readonly unit: Unit;
  readonly items: TopLevelItem[];
  readonly library: Declaration[];
  readonly carried: TopLevelItem[];
  readonly header: Header;
  readonly recorder: MacroRecorder | undefined;
}

class ProgramParser {
  readonly #units = new Map<FileIdentity, OpenUnit>();
  readonly #known = new KnownItems();
  readonly #scanner: UnitScanner;

  constructor(private readonly request: Request) {
    this.#scanner = new UnitScanner(request);
  }

  run(): Unit[] {
    for (const file of this.request.roots) this.#open(file);
    // The loop also reaches the units that parsing opens.
    for (const open of this.#units.values()) this.#fill(open);
    return [...this.#units.values()].map(({ unit }) => unit);
  }

  #open(file: SourceFile): OpenUnit {
    const known = this.#units.get(file.identity);
    if (known) return known;
    const parts = { items: [], library: [] };
    const header: Header = { items: [], macros: [] };
    const recorder = this.request.symbols && new MacroRecorder(this.request.symbols, file);
    const unit = {
      pasted: recorder?.pasted,
      file,
      dialect: dialectOf(file),
      ...parts,
      headerText: headerText.bind(undefined, file.path, header),
    };
    const open: OpenUnit = { unit, ...parts, carried: [], header, recorder };
    this.#units.set(file.identity, open);
    return open;
  }

  #fill(open: OpenUnit): void {
    const { file } = open.unit;
    const scan = this.#scanner.scan(file, this.request.diagnostics, open.recorder);
    if (!scan) return;
    const items = this.#parse(open.unit, scan.items);
    for (const item of items.values()) open.items.push(item);
    const library = this.#parse({ file, dialect: "c" }, scan.libraryItems);
    open.library.push(...[...library.values()].filter((item) => item.kind === "declaration"));

    const header = this.#scanner.headerOf(file, scan);
    Object.assign(open.header, header);
    for (const item of header.items.flatMap(({ tokens }) => items.get(tokens[0]) ?? [])) open.carried.push(item);
  }

  #parse({ file, dialect }: Pick<Unit, "file" | "dialect">, scanned: readonly ScannedItem[]): Map<Token, TopLevelItem> {
    const { diagnostics } = this.request;
    const context: BuildContext = { dialect, diagnostics, inclusion: (header) => this.#inclusion(header) };
    const tokens: SpacedToken[] = [];
    for (const item of scanned) for (const token of item.tokens) tokens.push(token);
    return parseItems(file, tokens, context, this.#known);
  }

  #inclusion({ text: path, span }: Token): HeaderInclusion {
    const { unit, carried } = this.#open(this.request.read(path) ?? span.file);
    return { kind: "include", unit, items: carried, span };
  }
}

/** The units that the user named, then those whose headers they include; undefined after syntax errors. */
export function parseProgram(request: Request): Unit[] | undefined {
  const errorsBefore = request.diagnostics.errorCount;
  const units = new ProgramParser(request).run();
  return request.diagnostics.errorCount > errorsBefore ? undefined : units;
}
