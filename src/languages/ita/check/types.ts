/** The types of C and Ita. `restrict` changes nothing that a program can see, so it is not kept. */
import type { Span } from "../../../source/span.ts";
import type { ClassDefinition, Unit, Variable } from "./entities.ts";

type Variant<Kind extends string, Fields = unknown> = Readonly<
  {
    kind: Kind;
    isConst?: boolean;
    /** Only `_Generic` looks at it. */
    isVolatile?: boolean;
    /** The name that the program knows the type by, for messages. */
    alias?: string;
    /** Given by a typedef, in place of the natural one. */
    alignment?: number;
    /** Whether it may be used to read memory of any other type, as `char` may. */
    mayAlias?: boolean;
  } & Fields
>;

export interface Enumerator {
  readonly name: string;
  readonly value: bigint;
}

export type IntegerType = Variant<
  "integer",
  {
    name: string;
    size: 1 | 2 | 4 | 8;
    signed: boolean;
    /** Orders the integer types for the usual arithmetic conversions. */
    rank: number;
    /** As in gcc, a bit-field of 33 to 63 bits has a type of just that many. */
    bits?: number;
    /** Tells one enum from another for `_Generic`, and names its values where they are shown. */
    enumeration?: { readonly enumerators: readonly Enumerator[] };
    /** `size_t`, which is an `unsigned int` until its value goes to a 64-bit integer. */
    isSize?: boolean;
  }
>;
export type FloatType = Variant<"float", { name: string; size: 4 | 8; rank: number }>;
export type PointerType = Variant<"pointer", { target: Type }>;
/** An array is never `const`: its elements are. A length that is not constant is kept in a variable with no name. */
export type ArrayType = Variant<"array", { element: Type; length?: number; variableLength?: Variable }>;
/** A function that is not `prototyped` was declared in the old style, and its calls are not checked. */
export type FunctionType = Variant<
  "function",
  { result: Type; parameters: readonly Type[]; variadic: boolean; prototyped: boolean }
>;
export type RecordType = Variant<"record", { record: RecordDefinition }>;
/** A reference to an object. */
export type ClassType = Variant<"class", { definition: ClassDefinition; arguments: readonly Type[] }>;
export type ParameterType = Variant<"parameter", { parameter: TypeParameter }>;

/** The `error` type belongs to what has been reported already. It fits everywhere, so one mistake gives one error. */
export type Type =
  | Variant<"void">
  | Variant<"set">
  | Variant<"error">
  | IntegerType
  | FloatType
  | PointerType
  | ArrayType
  | FunctionType
  | RecordType
  | ClassType
  | ParameterType;

/** A struct or a union. It has no `fields` until its definition ends. */
export interface RecordDefinition {
  readonly keyword: "struct" | "union";
  readonly tag?: string;
  readonly span: Span;
  readonly unit: Unit;
  /** Shared by the copies that the instances of a generic class make of a record declared inside it. */
  readonly identity: symbol;
  fields?: readonly Field[];
  /** The least alignment that it was asked to have. */
  alignment?: number;
  /** Some of its fields did not parse. */
  hasUnknownFields?: boolean;
  /** The greatest alignment that `#pragma pack` allows its fields. */
  packing?: number;
}

/** A field with no name is an anonymous struct or union, or a bit-field that only pads. */
export interface Field {
  readonly name?: string;
  readonly type: Type;
  readonly span: Span;
  readonly bitWidth?: number;
  readonly isPacked?: boolean;
  /** The least alignment that it was asked to have. */
  readonly alignment?: number;
}

/** A parameter of a generic class. */
export interface TypeParameter {
  readonly name: string;
  readonly owner: ClassDefinition;
  bound?: ClassType;
}

function integer(name: string, size: IntegerType["size"], signed: boolean, rank: number): IntegerType {
  return { kind: "integer", name, size, signed, rank };
}

export const BOOL = integer("_Bool", 1, false, 0);
export const CHAR = integer("char", 1, true, 1);
export const SIGNED_CHAR = integer("signed char", 1, true, 1);
export const UNSIGNED_CHAR = integer("unsigned char", 1, false, 1);
export const SHORT = integer("short", 2, true, 2);
export const UNSIGNED_SHORT = integer("unsigned short", 2, false, 2);
export const INT = integer("int", 4, true, 3);
export const UNSIGNED = integer("unsigned int", 4, false, 3);
export const LONG = integer("long", 8, true, 4);
export const UNSIGNED_LONG = integer("unsigned long", 8, false, 4);
export const LONG_LONG = integer("long long", 8, true, 5);
export const UNSIGNED_LONG_LONG = integer("unsigned long long", 8, false, 5);
export const SIZE: IntegerType = { ...UNSIGNED, alias: "size_t", isSize: true };
export const FLOAT: FloatType = { kind: "float", name: "float", size: 4, rank: 0 };
export const DOUBLE: FloatType = { kind: "float", name: "double", size: 8, rank: 1 };
export const LONG_DOUBLE: FloatType = { kind: "float", name: "long double", size: 8, rank: 2 };
export const VOID: Type = { kind: "void" };
export const SET: Type = { kind: "set" };
export const ERROR: Type = { kind: "error" };
export const VOID_POINTER = pointerTo(VOID);

/** The greatest member that a set can have. */
export const LARGEST_MEMBER = 0xff_ffff;

export function pointerTo(target: Type): PointerType {
  return { kind: "pointer", target };
}

export function functionOf(result: Type, parameters: readonly Type[]): FunctionType {
  return { kind: "function", result, parameters, variadic: false, prototyped: true };
}

export function asConst(type: Type): Type {
  if (type.kind === "array") return { ...type, element: asConst(type.element) };
  return type.isConst || type.kind === "function" ? type : Object.assign({}, type, { isConst: true });
}

export function asVolatile(type: Type): Type {
  return type.kind === "array" ? { ...type, element: asVolatile(type.element) } : { ...type, isVolatile: true };
}

export function withoutConst(type: Type): Type {
  return type.isConst ? { ...type, isConst: false } : type;
}

/** What an array of any number of dimensions is made of; any other type is its own. */
export function innermostElement(type: Type): Type {
  return type.kind === "array" ? innermostElement(type.element) : type;
}

/** Those of its anonymous structs and unions too. */
export function namedFieldsOf({ fields = [] }: RecordDefinition): Field[] {
  return fields.flatMap((field) => {
    if (field.name !== undefined) return [field];
    return field.type.kind === "record" ? namedFieldsOf(field.type.record) : [];
  });
}

export function isBool(type: Type): boolean {
  return type.kind === "integer" && type.rank === BOOL.rank;
}

export function isArithmetic(type: Type): type is IntegerType | FloatType {
  return type.kind === "integer" || type.kind === "float";
}

export function isAggregate(type: Type): type is ArrayType | RecordType {
  return type.kind === "array" || type.kind === "record";
}

export function isFunctionPointer(type: Type): boolean {
  return type.kind === "pointer" && type.target.kind === "function";
}

/** The class whose members a value of this type has: its own, or the bound of a generic parameter. */
export function classOf(type: Type): ClassType | undefined {
  if (type.kind === "parameter") return type.parameter.bound;
  return type.kind === "class" ? type : undefined;
}

/** Whether a value of this type can be a condition. */
export function isScalar(type: Type): boolean {
  return isArithmetic(type) || type.kind === "pointer" || classOf(type) !== undefined;
}

/** Whether objects of the type can exist: its size is known, or will be for each instance of a generic class. */
export function isComplete(type: Type): boolean {
  if (type.kind === "array") return type.length !== undefined || type.variableLength !== undefined;
  if (type.kind === "record") return type.record.fields !== undefined;
  return type.kind !== "void" && type.kind !== "function";
}

/** Whether the type, or an element or field stored inside it, passes the test. */
export function holds(type: Type, test: (part: Type) => boolean): boolean {
  const seen = new Set<RecordDefinition>();
  const visit = (part: Type): boolean => {
    if (test(part)) return true;
    if (part.kind === "array") return visit(part.element);
    if (part.kind !== "record" || seen.has(part.record)) return false;
    seen.add(part.record);
    return (part.record.fields ?? []).some((field) => visit(field.type));
  };
  return visit(type);
}

export function holdsSets(type: Type): boolean {
  return holds(type, (part) => part.kind === "set");
}

/** Whether the type's size waits for the arguments of a generic class. */
export function hasGenericSize(type: Type): boolean {
  return holds(type, (part) => part.kind === "parameter" && part.parameter.bound === undefined);
}

/** Whether the type's size is known only when the program runs. */
export function hasVariableSize(type: Type): boolean {
  return type.kind === "array" && (type.variableLength !== undefined || hasVariableSize(type.element));
}

/** Whether the type has a length that varies, even behind pointers. */
export function isVariablyModified(type: Type): boolean {
  if (type.kind === "array") return type.variableLength !== undefined || isVariablyModified(type.element);
  return type.kind === "pointer" && isVariablyModified(type.target);
}

export function hasConstantSize(type: Type): boolean {
  return !hasVariableSize(type) && !hasGenericSize(type);
}

export function isSize(type: Type): boolean {
  return type.kind === "integer" && type.isSize === true;
}

/** The number of bits in which an integer type computes. */
export function precisionOf(type: IntegerType): number {
  return type.bits ?? type.size * 8;
}

/** C's integer promotions. */
export function promoted(type: Type): Type {
  return type.kind === "integer" && type.rank < INT.rank ? INT : withoutConst(type);
}

/** The type in which an argument travels when no prototype describes it. */
export function promotedArgument(type: Type): Type {
  return type.kind === "float" && type.size === 4 ? DOUBLE : promoted(type);
}

/** C's usual arithmetic conversions. */
export function commonType(first: IntegerType | FloatType, second: IntegerType | FloatType): Type {
  if (first.kind === "float" && second.kind === "float") return withoutConst(first.rank > second.rank ? first : second);
  if (first.kind === "float" || second.kind === "float") return withoutConst(first.kind === "float" ? first : second);
  const [a, b] = [first, second].map((type) => (type.rank < INT.rank ? INT : type));
  if (precisionOf(a) !== precisionOf(b)) return withoutConst(precisionOf(a) > precisionOf(b) ? a : b);
  const [low, high] = a.rank < b.rank || (a.rank === b.rank && (a.signed || b.isSize)) ? [a, b] : [b, a];
  // `long long` outranks `unsigned long` but cannot hold all its values.
  return high.signed && !low.signed ? { ...UNSIGNED_LONG_LONG, bits: high.bits } : withoutConst(high);
}
