/** The symbols of a whole program, by the entities that the checker knows them as. */
import type { Span } from "../../../../source/span.ts";
import { entry } from "../../../shared/maps.ts";
import type { ProgramSymbol, SymbolRecorder } from "../../../symbols.ts";
import { isLibraryFile } from "../../preprocessor/files.ts";
import type { Meaning, Tag } from "../checker.ts";
import type { Attribute, ClassDefinition, ClassMember, Routine, State, Variable } from "../entities.ts";
import type { Label } from "../tree.ts";
import type { ClassType } from "../types.ts";

export type Entity = Meaning | Variable | Routine | ClassDefinition | Attribute | State | Tag | Label;

/** Makes the symbol of one declaration. A member of a generic class has the types of `instance`. */
export type MakeSymbol = (instance?: ClassType) => ProgramSymbol;

/** The entities whose names this one must share: its definition in another unit, and what it redefines. */
function relativesOf(entity: Entity): (Entity | undefined)[] {
  if (!("kind" in entity)) return [];
  if (entity.kind === "routine") return [entity.linked, entity.isDefined ? undefined : entity.standard];
  if (entity.kind === "variable") return [entity.linked];
  return entity.kind === "attribute" || entity.kind === "state" ? [entity.redefines] : [];
}

/**
 * The checker goes on changing an entity after it has declared it, and only linking finds the definition that a use
 * should lead to. So symbols are made, and uses recorded, when checking is over.
 */
export class SymbolTable {
  /** The whole declaration of each field, by its name's span, which the copies of a field share. */
  readonly fieldExtents = new Map<Span, Span>();
  /** The text of each class and of its external methods, for access rules. */
  readonly classRegions: { readonly region: Span; readonly definition: ClassDefinition }[] = [];
  readonly #declarations = new Map<Entity, MakeSymbol[]>();
  readonly #principals = new Map<Entity, { readonly make: MakeSymbol; readonly symbol: ProgramSymbol }>();
  readonly #postponed: (() => void)[] = [];

  constructor(readonly recorder: SymbolRecorder) {}

  declare(entity: Entity, make: MakeSymbol): void {
    entry(this.#declarations, entity, () => []).push(make);
  }

  whenChecked(record: () => void): void {
    this.#postponed.push(record);
  }

  /** The entity's definition if it has one, and else its first declaration. Call it only after checking. */
  symbolOf(entity: Entity, instance?: ClassType): ProgramSymbol | undefined {
    const linked = "linked" in entity ? entity.linked : undefined;
    const principal = this.#principals.get(linked ?? entity);
    if (principal === undefined)
      return "standard" in entity && entity.standard ? this.symbolOf(entity.standard) : undefined;
    return instance?.definition.inheritsParameters ? principal.make(instance) : principal.symbol;
  }

  /** A method is known by the first of its variants that its class declares. */
  symbolOfMember(member: ClassMember, instance?: ClassType): ProgramSymbol | undefined {
    const entity =
      member.kind === "method" ? member.routines.find((routine) => routine.member?.owner === member.owner) : member;
    return entity && this.symbolOf(entity, instance);
  }

  symbolsOfMeaning(meaning: Meaning): ProgramSymbol[] {
    const entities =
      meaning.kind === "routines" ? meaning.routines : [meaning.kind === "class" ? meaning.definition : meaning];
    return entities.flatMap((entity) => this.symbolOf(entity) ?? []);
  }

  /** What the library's headers do inside, and what their macros use, is none of the user's business. */
  use(span: Span, symbol: ProgramSymbol | undefined): void {
    if (symbol === undefined || isLibraryFile(span.file)) return;
    const isProvided = symbol.span === undefined || isLibraryFile(symbol.span.file);
    if (span.macro === undefined || !isProvided) this.recorder.use(span, symbol);
  }

  join(first: ProgramSymbol | undefined, second: ProgramSymbol | undefined): void {
    if (first !== undefined && second !== undefined && first !== second) this.recorder.join(first, second);
  }

  finish(): void {
    for (const [entity, makers] of this.#declarations) this.#record(entity, makers);
    for (const [entity, { symbol }] of this.#principals) {
      for (const relative of relativesOf(entity)) this.join(symbol, relative && this.symbolOf(relative));
    }
    for (const record of this.#postponed) record();
  }

  #record(entity: Entity, makers: readonly MakeSymbol[]): void {
    const symbols = makers.map((make) => make());
    const index = Math.max(
      0,
      symbols.findIndex(({ isPrototype }) => !isPrototype),
    );
    this.#principals.set(entity, { make: makers[index], symbol: symbols[index] });
    for (const symbol of symbols) {
      if (symbol.span !== undefined && !isLibraryFile(symbol.span.file)) this.recorder.declare(symbol);
      this.join(symbols[index], symbol);
    }
  }
}
