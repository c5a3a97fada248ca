/** How a value of each type gets to a call: read by the driver, or written out in a program. */
import { type Domain, DRIVER, type Reference, type Value } from "../../subject.ts";
import type { Routine } from "../check/entities.ts";
import { describe } from "../check/types/describe.ts";
import { sameType } from "../check/types/relations.ts";
import {
  CHAR,
  type ClassType,
  type FunctionType,
  type IntegerType,
  isArithmetic,
  isBool,
  precisionOf,
  type RecordType,
  type Type,
  withoutConst,
} from "../check/types.ts";
import type { Classes } from "./classes.ts";
import { integerLiteral, realLiteral, setLiteral, stringLiteral } from "./literals.ts";

export const INTEGER = `${DRIVER.integer}()`;
/** The driver's functions that give zeroed memory, for an array whose length the routine is told, and for any other. */
export const ROOM = { measured: "__test_measured", unmeasured: "__test_unmeasured" } as const;
/** An array that a routine may fill, with no word of its length, has this many elements to spare. */
const SPARE_ELEMENTS = 256;

/** The program that is being written. */
export interface Page {
  /** Adds a variable before the present call, and gives its name. */
  declare(hint: string, declaration: (name: string) => string): string;
  nameOf(object: Reference): string;
}

export interface Supply {
  readonly domain: Domain;
  /** The type of the driver's variable. */
  readonly holder: (name: string) => string;
  /** Statements that read a value into that variable. An array leaves its length in `NAME_length`. */
  read(name: string): string;
  spell(value: Value, page: Page): string;
  /** For an array: the length that a routine is told of. */
  lengthOf?(value: Value): number;
}

export interface Circumstances {
  readonly classes: Classes;
  /** Those that the main file can name. */
  readonly functions: readonly Routine[];
}

export function poolName(root: number): string {
  return `__test_objects${root}`;
}

function numbersOf(value: Value): number[] {
  return (value as readonly bigint[]).map(Number);
}

function holding(type: Type): Supply["holder"] {
  return (name) => describe(withoutConst(type), name);
}

function integers(type: IntegerType): Supply {
  const bits = BigInt(precisionOf(type) - Number(type.signed));
  const enumerators = type.enumeration?.enumerators ?? [];
  const values = isBool(type) ? [0n, 1n] : enumerators.map(({ value }) => value);
  return {
    domain:
      values.length > 0
        ? { kind: "choice", values }
        : { kind: "integer", least: type.signed ? -(2n ** bits) : 0n, greatest: 2n ** bits - 1n },
    holder: (name) => `${type.name} ${name}`,
    read: (name) => `${name} = ${INTEGER};`,
    spell: (value) => enumerators.find((each) => each.value === value)?.name ?? integerLiteral(value as bigint, type),
  };
}

const REALS: Supply = {
  domain: { kind: "real" },
  holder: (name) => `double ${name}`,
  read: (name) => `${name} = ${DRIVER.real}();`,
  spell: (value) => realLiteral(value as number),
};

const SETS: Supply = {
  domain: { kind: "set" },
  holder: (name) => `set ${name}`,
  read: (name) =>
    `for (int ${name}_left = ${INTEGER}; ${name}_left > 0; ${name}_left--) ${name} += {(int) ${INTEGER}};`,
  spell: (value) => setLiteral(numbersOf(value)),
};

function filling(name: string, size: string, room: string, element: (place: string) => string): string {
  const [length, index] = [`${name}_length`, `${name}_index`];
  const loop = `for (int ${index} = 0; ${index} < ${length}; ${index}++) ${element(`${name}[${index}]`)}`;
  return `${length} = ${INTEGER}; ${name} = ${room}(${size}, sizeof *${name}); ${loop}`;
}

/** A constant string is a literal. Any other is a buffer, whose length counts its final zero. */
function texts(isConstant: boolean, isMeasured: boolean): Supply {
  const spare = isConstant || isMeasured ? 1 : SPARE_ELEMENTS;
  const room = spare === 1 ? ROOM.measured : ROOM.unmeasured;
  const ending = (name: string): string => (isConstant ? "" : ` ${name}_length++;`);
  return {
    domain: { kind: "text" },
    holder: (name) => `int ${name}_length = 0; char *${name}`,
    read: (name) =>
      filling(name, `${name}_length + ${spare}`, room, (place) => `${place} = ${INTEGER};`) + ending(name),
    spell(value, page): string {
      const [literal, size] = [stringLiteral(numbersOf(value)), numbersOf(value).length + spare];
      return isConstant ? literal : page.declare("text", (name) => `char ${name}[${size}] = ${literal};`);
    },
    lengthOf: (value) => numbersOf(value).length + Number(!isConstant),
  };
}

function arrays(type: Type, element: Supply, isMeasured: boolean): Supply {
  const declarator = (name: string): string => describe(withoutConst(type), name);
  const size = (name: string): string =>
    isMeasured ? `${name}_length + !${name}_length` : `${name}_length + ${SPARE_ELEMENTS}`;
  return {
    domain: { kind: "list", element: element.domain },
    holder: (name) => `int ${name}_length = 0; ${declarator(`*${name}`)}`,
    read(name): string {
      const item = `${name}_item`;
      const store = (place: string): string => `{ ${element.holder(item)}; ${element.read(item)} ${place} = ${item}; }`;
      return filling(name, size(name), isMeasured ? ROOM.measured : ROOM.unmeasured, store);
    },
    spell(value, page): string {
      const items = (value as readonly Value[]).map((item) => element.spell(item, page));
      const length = isMeasured ? Math.max(items.length, 1) : items.length + SPARE_ELEMENTS;
      return page.declare("values", (name) => `${declarator(`${name}[${length}]`)} = {${items.join(", ") || 0}};`);
    },
    lengthOf: (value) => (value as readonly Value[]).length,
  };
}

/** A struct has no invariant to say which of its arrays' and pointers' states are lawful, so it may have none. */
function records(type: RecordType, around: Circumstances): Supply | undefined {
  const { keyword, fields = [] } = type.record;
  const isPlain = ({ type }: { type: Type }): boolean => type.kind !== "pointer" || isConstantText(type);
  const parts = fields.flatMap((field) => {
    const supply = field.name === undefined || !isPlain(field) ? undefined : supplyOf(field.type, around);
    return supply === undefined ? [] : [{ ...supply, field: field.name }];
  });
  if (keyword === "union" || parts.length === 0 || parts.length < fields.length) return undefined;
  return {
    domain: { kind: "record", fields: parts.map(({ domain }) => domain) },
    holder: holding(type),
    read: (name) =>
      parts
        .map(({ holder, read, field }) => `{ ${holder(`${name}_`)}; ${read(`${name}_`)} ${name}.${field} = ${name}_; }`)
        .join(" "),
    spell: (value, page) =>
      `(${holding(type)("")}) {${parts.map(({ spell }, index) => spell((value as readonly Value[])[index], page)).join(", ")}}`,
  };
}

/** `equal` raises for an object that has been deleted, which refuses the call. A program's own may hide it. */
function objects(type: ClassType, { classes, functions }: Circumstances): Supply | undefined {
  const [root, fitting] = [classes.rootOf(type), classes.fitting(type)];
  if (root === undefined || fitting.length === 0) return undefined;
  const touch = (name: string): string =>
    functions.some((own) => own.name === "equal") ? "" : `equal(${name}, ${name});`;
  return {
    domain: { kind: "object", classes: fitting },
    holder: holding(type),
    read: (name) => `${name} = (${holding(type)("")}) ${poolName(root)}[${INTEGER}]; ${touch(name)}`,
    spell: (value, page) => page.nameOf(value as Reference),
  };
}

function callbacks(type: Type, signature: FunctionType, { functions }: Circumstances): Supply | undefined {
  const names = functions.filter((routine) => sameType(routine.type, signature)).map(({ name }) => name);
  if (names.length === 0) return undefined;
  return {
    domain: { kind: "choice", values: names.map((_, index) => BigInt(index)) },
    holder: holding(type),
    read: (name) =>
      `switch (${INTEGER}) { ${names.map((each, index) => `case ${index}: ${name} = ${each}; break;`).join(" ")} }`,
    spell: (value) => names[Number(value)],
  };
}

function isConstantText(type: Type): boolean {
  return type.kind === "pointer" && sameType(type.target, CHAR) && type.target.isConst === true;
}

export function optional(supply: Supply): Supply {
  const { domain, holder, read, spell, lengthOf } = supply;
  return {
    domain: { kind: "optional", value: domain },
    holder,
    read: (name) => `if (${INTEGER}) { ${read(name)} } else ${name} = NULL;`,
    spell: (value, page) => (value === null ? "NULL" : spell(value, page)),
    lengthOf: lengthOf && ((value): number => (value === null ? 0 : lengthOf(value))),
  };
}

/** Undefined for a type whose values cannot be made up. `isMeasured` says that the routine is told an array's length. */
export function supplyOf(type: Type, around: Circumstances, isMeasured = false): Supply | undefined {
  switch (type.kind) {
    case "integer":
      return integers(type);
    case "float":
      return REALS;
    case "set":
      return SETS;
    case "class":
      return objects(type, around);
    case "record":
      return records(type, around);
    case "pointer": {
      const { target } = type;
      if (target.kind === "function") return callbacks(type, target, around);
      if (sameType(target, CHAR)) return texts(target.isConst === true, isMeasured);
      const element = isArithmetic(target) || target.kind === "record" ? supplyOf(target, around) : undefined;
      return element && arrays(target, element, isMeasured);
    }
    default:
      return undefined;
  }
}
