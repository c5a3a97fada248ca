/** What a recorder was told, arranged for questions about a place. */
import type { ProgramSymbol, SymbolRecorder } from "../languages/symbols.ts";
import type { SourceFile } from "../source/file.ts";
import { encloses, type Span } from "../source/span.ts";
import { touches } from "./positions.ts";

export interface Occurrence {
  readonly span: Span;
  readonly symbol: ProgramSymbol;
  readonly isDeclaration: boolean;
}

export function keyOfSpan({ file, start }: Pick<Span, "file" | "start">): string {
  return `${start}:${file.path}`;
}

/** Equal for one symbol, in every check that reads the same text. One macro's use may declare several names. */
export function keyOf({ span, kind, name }: ProgramSymbol): string {
  if (span === undefined) return `${kind} ${name}`;
  return span.macro === undefined ? keyOfSpan(span) : `${name} ${keyOfSpan(span)}`;
}

export function distinct<Item>(items: Iterable<Item>, key: (item: Item) => string): Item[] {
  const found = new Map<string, Item>();
  for (const item of items) {
    const name = key(item);
    if (!found.has(name)) found.set(name, item);
  }
  return [...found.values()];
}

export function hasBody({ kind }: ProgramSymbol): boolean {
  return kind === "function" || kind === "method" || kind === "constructor";
}

export class SymbolIndex {
  #occurrences?: readonly Occurrence[];

  /** `fold` gives one spelling to the names that the language takes for the same. */
  constructor(
    readonly recorder: SymbolRecorder,
    private readonly fold: (name: string) => string,
  ) {}

  /** Declarations come first. */
  get occurrences(): readonly Occurrence[] {
    this.#occurrences ??= [
      ...this.recorder.declarations.flatMap((symbol) =>
        symbol.span ? [{ span: symbol.span, symbol, isDeclaration: true }] : [],
      ),
      ...this.recorder.uses.map(({ span, symbol }) => ({ span, symbol, isDeclaration: false })),
    ];
    return this.#occurrences;
  }

  /** Whether the name stands at the span, as it does unless a macro made it. */
  isWritten({ span: { file, start, end }, symbol: { name } }: Occurrence): boolean {
    return end - start === name.length && this.fold(file.text.slice(start, end)) === this.fold(name);
  }

  /** Each symbol that the name at an offset stands for, once. Between two names, the one that starts there wins. */
  at(file: SourceFile, offset: number): Occurrence[] {
    const found = this.occurrences.filter((each) => touches(each.span, file, offset) && this.isWritten(each));
    const start = found.reduce((latest, { span }) => Math.max(latest, span.start), 0);
    return distinct(
      found.filter(({ span }) => span.start === start),
      ({ symbol }) => keyOf(symbol),
    );
  }

  /** What is in scope at an offset, innermost first, hidden names included. */
  inScope(file: SourceFile, offset: number): ProgramSymbol[] {
    const open = this.recorder.scopes.filter(({ region }) => touches(region, file, offset));
    open.sort((first, second) => second.region.start - first.region.start || first.region.end - second.region.end);
    return open.flatMap(({ symbols }) => [...symbols()]);
  }

  /** The whole of the routine that a variable or the like belongs to, if it is local to one. */
  routineAround({ span, kind }: ProgramSymbol): Span | undefined {
    if (span === undefined || !["variable", "parameter", "constant", "label"].includes(kind)) return undefined;
    return this.recorder.declarations.find((outer) => hasBody(outer) && outer.extent && encloses(outer.extent, span))
      ?.extent;
  }
}
