/** What the checker of one unit tells an editor. It is called as `checker.symbols?.use(...)`, and changes nothing. */

import type { Text } from "../../../../diagnostics/text.ts";
import { joinSpans, type Span, textOf } from "../../../../source/span.ts";
import type { ProgramSymbol, SymbolKind } from "../../../symbols.ts";
import { reasons, summaries } from "../../messages/symbols.ts";
import { isLibraryFile } from "../../preprocessor/files.ts";
import type * as ast from "../../syntax/ast.ts";
import type { Checker, Code, Meaning, Tag } from "../checker.ts";
import type { Attribute, ClassDefinition, ClassMember, Method, Routine, State, Variable } from "../entities.ts";
import type { Found } from "../names.ts";
import type { Label } from "../tree.ts";
import { Substitution, selfTypeOf } from "../types/generics.ts";
import { type ClassType, classOf, type Field, namedFieldsOf, type RecordDefinition, type Type } from "../types.ts";
import {
  describeClass,
  describeRoutine,
  describeTag,
  describeTypedef,
  describeTypeParameter,
  describeValue,
  qualifierOf,
} from "./descriptions.ts";
import { providedValue } from "./provided.ts";
import { shapeOf, shapeOfTypeName, symbolOfField, visibleMembers } from "./shapes.ts";
import type { Entity, SymbolTable } from "./table.ts";

type Details = Omit<ProgramSymbol, "name" | "kind" | "span" | "extent">;

/** The text of one name's declaration. The first of several takes the specifiers that they share. */
export function extentOf({ declarators, span }: ast.Declaration, declarator: ast.Declarator): Span {
  const own = declarators.find((other) => other.declarator === declarator);
  if (own === undefined || declarators.length === 1) return span;
  return own === declarators[0] ? joinSpans(span, own.span) : own.span;
}

function isExternal({ linkage, isDefined }: Variable | Routine): boolean {
  return linkage === "public" || (linkage === "private" && !isDefined);
}

function reasonToKeep(entity: Routine | Variable): Text | undefined {
  if (entity.isWeak) return reasons.weak;
  if (entity.kind === "variable") return undefined;
  if (entity.member !== undefined) return entity.member.role === "method" ? undefined : reasons.special;
  return entity.name === "main" ? reasons.entryPoint : entity.isImported ? reasons.imported : undefined;
}

export class UnitRecorder {
  /** The overload that each list of candidates has come to mean. */
  readonly #choices = new Map<readonly Routine[], Routine>();

  constructor(
    private readonly checker: Checker,
    private readonly table: SymbolTable,
  ) {}

  // Declarations

  /** The variable, typedef or enumerator that the innermost scope has just been given. `written` is a typedef's type. */
  declareName(
    name: ast.Name,
    extent: Span,
    { isPrototype, written }: { isPrototype?: boolean; written?: Type } = {},
  ): void {
    const meaning = this.checker.names.findInnermost(name.text)?.meaning;
    if (meaning?.kind === "variable") this.#declareVariable(meaning, name, extent, isPrototype);
    else if (meaning?.kind === "typedef") this.declareType(meaning, name, extent, written);
    else if (meaning?.kind === "enumerator")
      this.#declare(meaning, "enumerator", name, extent, () => ({
        describe: () => ({ signature: `${name.text} = ${meaning.value}` }),
      }));
  }

  #declareVariable(variable: Variable, name: ast.Name, extent: Span, isPrototype = false): void {
    const isParameter = this.checker.code?.part === "parameters";
    const isStatic = variable.linkage === "static" || (variable.linkage === "none" && variable.duration === "static");
    const kind = isParameter ? "parameter" : variable.type.isConst ? "constant" : "variable";
    this.#declare(variable, kind, name, extent, () => ({
      isPrototype: isPrototype || variable.isWeak,
      isExternal: isExternal(variable),
      describe: () => describeValue(variable.type, name.text, isStatic ? "static " : ""),
      shape: () => shapeOf(this.table, variable.type),
    }));
    if (variable.linkage !== "none") this.#guard(variable, name.span);
  }

  /** A generic parameter is the typedef that has no `written` type. */
  declareType(meaning: Meaning & { kind: "typedef" }, name: ast.Name, extent: Span, written?: Type): void {
    const { type } = meaning;
    const parameter = written === undefined && type.kind === "parameter" ? type.parameter : undefined;
    this.#declare(meaning, parameter ? "typeParameter" : "type", name, extent, () => ({
      describe: () =>
        parameter
          ? { signature: describeTypeParameter(parameter, name.text) }
          : describeTypedef(written ?? type, name.text),
      shape: () => shapeOfTypeName(this.table, type),
    }));
  }

  declareTag(tag: Tag, name: ast.Name, extent: Span, isPrototype: boolean): void {
    const kind = tag.keyword === "enum" ? "enum" : "struct";
    this.#declare(tag, kind, name, extent, () => ({ isPrototype, describe: () => describeTag(tag, name.text) }));
  }

  declareField(field: Field, extent: Span): void {
    if (field.name === undefined || isLibraryFile(field.span.file)) return;
    this.table.fieldExtents.set(field.span, extent);
    this.table.recorder.declare(symbolOfField(this.table, field));
  }

  declareRoutine(routine: Routine, node: ast.Declaration | ast.FunctionDeclaration, declarator: ast.Declarator): void {
    const { name, derivations } = declarator;
    if (name === undefined) return;
    const { table } = this;
    const parameters = derivations[0]?.kind === "function" ? derivations[0].parameters : [];
    const kind = routine.member === undefined ? "function" : routine.member.role === "init" ? "constructor" : "method";
    this.#declare(
      routine,
      kind,
      name,
      node.kind === "function" ? node.span : extentOf(node, declarator),
      (instance) => ({
        isPrototype: node.kind !== "function" || node.body === undefined || routine.isWeak,
        isExternal: isExternal(routine),
        describe: () => describeRoutine(routine, parameters, instance),
        shape: () => shapeOf(table, new Substitution(instance).of(routine.type)),
      }),
    );
    this.#guard(routine, name.span);
  }

  #guard(entity: Routine | Variable, span: Span): void {
    const { table } = this;
    table.whenChecked(() => {
      const [symbol, reason] = [table.symbolOf(entity), reasonToKeep(entity)];
      if (symbol !== undefined && reason !== undefined) table.recorder.forbidRename(symbol, span, reason);
    });
  }

  /** The variants of a method, and the method that it redefines, are all called by one name. */
  joinMethod({ routines, redefines }: Method): void {
    const { table } = this;
    table.whenChecked(() => {
      const [first, ...others] = [...routines, ...(redefines?.routines ?? [])].map((routine) =>
        table.symbolOf(routine),
      );
      for (const other of others) table.join(first, other);
    });
  }

  declareAttribute(attribute: Attribute, extent: Span): void {
    const { name, span, owner, type } = attribute;
    this.#declare(attribute, "field", { text: name, span }, extent, (instance) => ({
      describe: () => describeValue(new Substitution(instance).of(type), qualifierOf(owner, instance) + name),
      shape: () => shapeOf(this.table, new Substitution(instance).of(type)),
    }));
  }

  declareState(state: State, { name, condition, span }: ast.StateDefinition): void {
    this.#declare(state, "field", name, span, (instance) => ({
      describe: () => ({
        signature: `state ${qualifierOf(state.owner, instance)}${name.text} = ${textOf(condition.span)}`,
      }),
    }));
  }

  declareClass(definition: ClassDefinition, { kind, name, span }: ast.ClassDefinition | ast.ClassAnnouncement): void {
    this.#declare(definition, "class", name, span, () => ({
      isPrototype: kind === "classAnnouncement",
      describe: () => describeClass(definition),
      shape: () => shapeOfTypeName(this.table, selfTypeOf(definition)),
    }));
  }

  declareLabel(label: Label, name: ast.Name, isPrototype = false): void {
    this.table.declare(label, () => ({
      name: name.text,
      kind: "label",
      span: name.span,
      isPrototype,
      describe: () => ({ signature: `${name.text}:` }),
    }));
  }

  #declare(
    entity: Entity,
    kind: SymbolKind,
    { text, span }: ast.Name,
    extent: Span,
    details: (instance?: ClassType) => Details,
  ): void {
    this.table.declare(entity, (instance) => ({ name: text, kind, span, extent, ...details(instance) }));
    const { region } = this.checker;
    if (region?.file === span.file && span.start <= region.end) this.#offer({ ...region, start: span.start }, [entity]);
  }

  // Scopes

  #offer(region: Span, entities: Iterable<Entity>): void {
    this.table.recorder.scope(region, () => [...entities].flatMap((entity) => this.table.symbolOf(entity) ?? []));
  }

  offerParameters(parameters: readonly Variable[], { declarator, span }: ast.FunctionDeclaration): void {
    this.#offer(joinSpans(declarator.span, span), parameters);
  }

  offerLabels({ landings }: Code, region: Span): void {
    if (landings.size > 0) this.#offer(region, [...landings.keys()]);
  }

  offerValue(name: "result" | "exception", type: Type, region: Span): void {
    this.table.recorder.scope(region, () => [providedValue(this.table, name, type, summaries[name])]);
  }

  /** `region` is the class, or one of its external methods. */
  offerMembers(definition: ClassDefinition, region: Span): void {
    const { table } = this;
    const types = this.checker.session.classTypes.get(definition);
    table.classRegions.push({ region, definition });
    table.recorder.scope(region, () => [
      ...[...(types?.values() ?? [])].flatMap((meaning) => table.symbolsOfMeaning(meaning)),
      ...visibleMembers(table, selfTypeOf(definition), definition),
      providedValue(table, "self", selfTypeOf(definition), summaries.self),
      ...(definition.parent ? [providedValue(table, "super", definition.parent, summaries.super)] : []),
    ]);
  }

  // Uses

  use(span: Span, entity: Entity): void {
    this.table.whenChecked(() => this.table.use(span, this.table.symbolOf(entity)));
  }

  /** Overloads go through `useOverloads`, since their choice is made later. */
  useName(span: Span, found: Found | undefined): void {
    if (found === undefined || found.kind === "routines") return;
    if (found.kind === "members")
      this.useMember(span, found.members[0], this.checker.class && selfTypeOf(this.checker.class));
    else this.use(span, found.kind === "hidden" ? found.entity : found.kind === "class" ? found.definition : found);
  }

  useOverloads(span: Span, candidates: readonly Routine[]): void {
    const { table } = this;
    table.whenChecked(() => table.use(span, table.symbolOf(this.#choices.get(candidates) ?? candidates[0])));
  }

  choose(candidates: readonly Routine[], routine: Routine | undefined): void {
    if (routine !== undefined && candidates.length > 1) this.#choices.set(candidates, routine);
  }

  useMember(span: Span, member: ClassMember, receiver: Type | undefined): void {
    this.table.whenChecked(() =>
      this.table.use(span, this.table.symbolOfMember(member, receiver && classOf(receiver))),
    );
  }

  useField({ text, span }: ast.Name, record: RecordDefinition): void {
    const field =
      record.fields?.find(({ name }) => name === text) ?? namedFieldsOf(record).find(({ name }) => name === text);
    this.table.use(span, field && symbolOfField(this.table, field));
  }

  useProvided(span: Span, symbol: ProgramSymbol): void {
    this.table.use(span, symbol);
  }

  useValue(span: Span, name: string, type: Type, summary: Text): void {
    this.table.use(span, providedValue(this.table, name, type, summary));
  }

  /** `receiver` is the type of what stands before the `.` or the `->`, or of what a designator initialises. */
  select({ span }: ast.Name, receiver: Type): void {
    const shape = span.macro === undefined ? shapeOf(this.table, receiver) : undefined;
    if (shape !== undefined) this.table.recorder.select(span, shape);
  }
}
