/** What may follow a value of each type, for completion in code that does not parse. */
import { encloses, type Span } from "../../../../source/span.ts";
import type { ProgramSymbol, Shape } from "../../../symbols.ts";
import { type ClassDefinition, findMembers, isFriendOf, lineageOf } from "../entities.ts";
import { type ClassType, classOf, type Field, namedFieldsOf, type Type } from "../types.ts";
import { describeField } from "./descriptions.ts";
import type { SymbolTable } from "./table.ts";

export function symbolOfField(table: SymbolTable, field: Field): ProgramSymbol {
  const { name = "", span, type } = field;
  const extent = table.fieldExtents.get(span);
  return { name, kind: "field", span, extent, describe: () => describeField(field), shape: () => shapeOf(table, type) };
}

/** The members that code in the class `asker`, or outside every class, may name. */
export function visibleMembers(
  table: SymbolTable,
  type: ClassType,
  asker: ClassDefinition | undefined,
): ProgramSymbol[] {
  const names = new Set([...lineageOf(type.definition)].flatMap(({ members }) => [...members.keys()]));
  return [...names]
    .flatMap((name) => findMembers(type.definition, name))
    .filter(({ access, owner }) => access === "public" || isFriendOf(asker, owner))
    .flatMap((member) => table.symbolOfMember(member, type) ?? []);
}

function membersOf(table: SymbolTable, type: Type, at: Span): ProgramSymbol[] {
  if (type.kind === "record") return namedFieldsOf(type.record).map((field) => symbolOfField(table, field));
  const [instance, asker] = [classOf(type), table.classRegions.find(({ region }) => encloses(region, at))];
  return instance === undefined ? [] : visibleMembers(table, instance, asker?.definition);
}

export function shapeOf(table: SymbolTable, type: Type): Shape | undefined {
  if (type.kind === "error") return undefined;
  const target = type.kind === "pointer" ? type.target : type.kind === "array" ? type.element : undefined;
  const callee = target ?? type;
  return {
    members(operator, at) {
      const whole = operator === "->" ? target : type;
      return whole === undefined ? [] : membersOf(table, whole, at);
    },
    element: () => target && shapeOf(table, target),
    result: () => (callee.kind === "function" ? shapeOf(table, callee.result) : undefined),
  };
}

/** The name of a class is followed by `(` only after `new`, or in the `: A(...)` of an `init`. */
export function shapeOfTypeName(table: SymbolTable, type: Type): Shape | undefined {
  if (type.kind !== "class") return undefined;
  return { callees: () => type.definition.inits.flatMap((init) => table.symbolOf(init, type) ?? []) };
}
