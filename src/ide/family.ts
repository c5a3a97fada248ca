/** The declarations that must keep one name, and all their occurrences, over the checks of several files. */
import { entry } from "../languages/shared/maps.ts";
import type { ProgramSymbol } from "../languages/symbols.ts";
import type { Analysis } from "./analysis.ts";
import { distinct, keyOf, keyOfSpan, type Occurrence } from "./symbol-index.ts";

/** The symbols that joins lead to from `first`, by key. */
function closure(joins: readonly (readonly ProgramSymbol[])[], first: ProgramSymbol): Map<string, ProgramSymbol> {
  const partners = new Map<string, ProgramSymbol[]>();
  for (const pair of joins) {
    for (const key of pair.map(keyOf)) entry(partners, key, () => []).push(...pair);
  }
  const members = new Map([[keyOf(first), first]]);
  for (const key of members.keys()) {
    for (const partner of partners.get(key) ?? [])
      if (!members.has(keyOf(partner))) members.set(keyOf(partner), partner);
  }
  return members;
}

export class Family {
  /** Other files' definitions of the name, when a prototype could mean any of several. */
  readonly rivals: ProgramSymbol[] = [];
  readonly #members: Map<string, ProgramSymbol>;

  constructor(
    readonly analyses: readonly Analysis[],
    private readonly symbol: ProgramSymbol,
  ) {
    const isNamesake = ({ name }: ProgramSymbol): boolean => analyses[0].fold(name) === analyses[0].fold(symbol.name);
    const joins = analyses.flatMap(({ index }) => index.recorder.families.filter((pair) => pair.some(isNamesake)));
    this.#members = closure(joins, symbol);
    if (!this.symbols.some(({ isExternal }) => isExternal)) return;
    const declared = analyses.flatMap(({ index }) => index.recorder.declarations);
    const externals = declared.filter((other) => other.isExternal && isNamesake(other));
    const groups = distinct(externals, keyOf).map((external) => closure(joins, external));
    this.#link(distinct(groups, (group) => [...group.keys()].sort()[0]));
  }

  get symbols(): ProgramSymbol[] {
    return [...this.#members.values()];
  }

  has(symbol: ProgramSymbol): boolean {
    return symbol.name.length === this.symbol.name.length && this.#members.has(keyOf(symbol));
  }

  /** Each place once, in the order of the text. */
  occurrences(): Occurrence[] {
    const all = this.analyses.flatMap(({ index }) => index.occurrences.filter(({ symbol }) => this.has(symbol)));
    all.sort((first, second) => Number(second.isDeclaration) - Number(first.isDeclaration));
    return distinct(all, ({ span }) => keyOfSpan(span)).sort(
      ({ span: first }, { span: second }) =>
        first.file.path.localeCompare(second.file.path) || first.start - second.start,
    );
  }

  /** Does what a linker would. A folder often holds many programs, so two definitions are never taken for one. */
  #link(groups: readonly Map<string, ProgramSymbol>[]): void {
    const definitionIn = (group: Map<string, ProgramSymbol>): ProgramSymbol | undefined =>
      [...group.values()].find(({ isPrototype }) => !isPrototype);
    const defined = groups.filter(definitionIn);
    if (defined.length === groups.length) return;
    if (defined.length > 1) {
      this.rivals.push(...defined.flatMap((group) => definitionIn(group) ?? []).filter((other) => !this.has(other)));
    } else {
      for (const group of groups) for (const [key, member] of group) this.#members.set(key, member);
    }
  }
}
