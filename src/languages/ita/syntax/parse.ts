import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { FileIdentity, SourceFile } from "../../../source/file.ts";
import { sourceOfHeader } from "../../../source/paths.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Request } from "../../language.ts";
import { isStandardUnit } from "../preprocessor/files.ts";
import { MacroRecorder } from "../preprocessor/symbols.ts";
import type { BuildContext } from "./actions/deferred.ts";
import type { Declaration, Expression, HeaderInclusion, TopLevelItem, Unit } from "./ast.ts";
import { type Header, headerText } from "./header.ts";
import { parseItems } from "./items.ts";
import { KnownItems } from "./known-items.ts";
import { UnitScanner } from "./prescan/program.ts";
import { dialectOf } from "./prescan/unit.ts";
import type { ScannedItem, SpacedToken } from "./prescan/walk.ts";
import { Skipped } from "./recovery.ts";

export interface ParsedProgram {
  /** Those that the user named, then those whose headers they include. */
  readonly units: readonly Unit[];
  /** The one that `options.exports` names. */
  readonly exported?: Unit;
  readonly skipped: Skipped;
}

/** A unit is made empty and filled later, so that units which include each other can point at each other. */
interface OpenUnit {
  readonly unit: Unit;
  readonly items: TopLevelItem[];
  readonly library: Declaration[];
  readonly macros: Unit["macros"][number][];
  readonly carried: TopLevelItem[];
  readonly header: Header;
  readonly recorder: MacroRecorder | undefined;
}

class ProgramParser {
  readonly #units = new Map<FileIdentity, OpenUnit>();
  readonly #known = new KnownItems();
  readonly #skipped = new Skipped();
  readonly #scanner: UnitScanner;
  #exported?: Unit;

  constructor(private readonly request: Request) {
    this.#scanner = new UnitScanner(request);
  }

  run(): ParsedProgram | undefined {
    for (const file of this.request.roots) this.#open(file);
    // The header is a unit of its own, so that a library shows just what a C file that included it would see.
    const { exports: path } = this.request.options;
    const header =
      path === "" ? undefined : (this.request.read(sourceOfHeader(path) ?? path) ?? this.request.read(path));
    this.#exported = header && this.#open(header).unit;
    let isWithinLimits = true;
    // The loop also reaches the units that parsing opens.
    for (const open of this.#units.values()) isWithinLimits = this.#fill(open) && isWithinLimits;
    for (const found of this.request.diagnostics.list()) if (found.severity === "error") this.#skipped.addError(found);
    return isWithinLimits
      ? { units: [...this.#units.values()].map(({ unit }) => unit), exported: this.#exported, skipped: this.#skipped }
      : undefined;
  }

  #open(file: SourceFile): OpenUnit {
    const known = this.#units.get(file.identity);
    if (known) return known;
    const parts = { items: [], library: [], macros: [] };
    const header: Header = { items: [], macros: [] };
    const recorder = isStandardUnit(file)
      ? undefined
      : this.request.symbols && new MacroRecorder(this.request.symbols, file);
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

  /** Gives false if the unit passes a limit. */
  #fill(open: OpenUnit): boolean {
    const { file } = open.unit;
    const wantsConstants = this.request.options.library && (this.#exported ?? open.unit) === open.unit;
    const scan = this.#scanner.scan(file, this.request.diagnostics, open.recorder, wantsConstants);
    if (!scan) return false;
    this.#skipped.hasLostText ||= scan.hasLostText;
    const diagnostics = scan.hasLostText ? new Diagnostics() : this.request.diagnostics;
    const items = this.#parse(open.unit, scan.items, diagnostics);
    if (!items) return false;
    for (const item of items.values()) open.items.push(item);
    const library = this.#parse({ file, dialect: "c" }, scan.libraryItems, diagnostics);
    for (const item of library?.values() ?? []) if (item.kind === "declaration") open.library.push(item);
    for (const { macro, item } of scan.probes) {
      const value = this.#expressionIn(open.unit, item);
      if (value !== undefined) open.macros.push({ name: { text: macro.name, span: macro.span }, value });
    }

    const header = this.#scanner.headerOf(file, scan);
    Object.assign(open.header, header);
    for (const item of header.items.flatMap(({ tokens }) => items.get(tokens[0]) ?? [])) open.carried.push(item);
    return true;
  }

  /** What a macro's probe asserts, if that parses. */
  #expressionIn(unit: Unit, probe: ScannedItem): Expression | undefined {
    const diagnostics = new Diagnostics();
    const [item] = this.#parse(unit, [probe], diagnostics, new Skipped())?.values() ?? [];
    return item?.kind === "staticAssertion" && diagnostics.errorCount === 0 ? item.condition : undefined;
  }

  #parse(
    { file, dialect }: Pick<Unit, "file" | "dialect">,
    scanned: readonly ScannedItem[],
    diagnostics: Diagnostics,
    skipped = this.#skipped,
  ): Map<Token, TopLevelItem> | undefined {
    const context: BuildContext = {
      dialect,
      diagnostics: skipped.screen(diagnostics),
      skipped,
      inclusion: (header) => this.#inclusion(header),
    };
    const tokens: SpacedToken[] = [];
    for (const item of scanned) for (const token of item.tokens) if (!token.isSupplied) tokens.push(token);
    return parseItems(file, tokens, diagnostics, context, this.#known);
  }

  #inclusion({ text: path, span }: Token): HeaderInclusion {
    const { unit, carried } = this.#open(this.#scanner.files.unitAt(path) ?? span.file);
    return { kind: "include", unit, items: carried, span };
  }
}

/** Gives undefined if the program passes a limit. */
export function parseProgram(request: Request): ParsedProgram | undefined {
  return new ProgramParser(request).run();
}
