/** How the values of each type are shown. */
import { add, binary, i32, local, multiply, subtract } from "../../../../ir/build/expressions.ts";
import { truth, unlessZero, word } from "../../../../ir/build/views.ts";
import type { Field, Formula, Template, View } from "../../../../ir/debug.ts";
import { textOf } from "../../../../source/span.ts";
import type { DebugRecorder } from "../../../shared/debug-recorder.ts";
import { entry } from "../../../shared/maps.ts";
import type { Variable } from "../../check/entities.ts";
import { describe } from "../../check/types/describe.ts";
import { sizeOf } from "../../check/types/sizes.ts";
import {
  type ArrayType,
  CHAR,
  hasVariableSize,
  type IntegerType,
  isBool,
  isComplete,
  type PointerType,
  type RecordDefinition,
  type RecordType,
  type Type,
} from "../../check/types.ts";
import { addressOf, asMemory, fieldOf, type Location, type Memory, memoryAt, peek } from "../locations.ts";

const NULL = word("NULL", 0);
const [ADDRESS, SIZE] = [local(0, "ref"), local(1, "i32")];

/** The `i32` value of each variable that a type's lengths are kept in, the outermost first. */
export type Lengths = readonly Formula[];

export function lengthVariablesOf(type: Type): Variable[] {
  if (type.kind === "pointer") return lengthVariablesOf(type.target);
  if (type.kind !== "array") return [];
  return [...(type.variableLength === undefined ? [] : [type.variableLength]), ...lengthVariablesOf(type.element)];
}

/** With the brackets of a parameter, and the expressions that give its lengths. */
export function writtenType({ isWrittenAsArray }: Variable, type: Type): string {
  const written: Type = isWrittenAsArray && type.kind === "pointer" ? { kind: "array", element: type.target } : type;
  const lengths = lengthVariablesOf(type).map(({ span }) => textOf(span));
  return describe(written).replaceAll("[*]", (whole) => (lengths.length > 0 ? `[${lengths.shift()}]` : whole));
}

export function isCharacter(type: Type): boolean {
  return type.kind === "integer" && type.name === CHAR.name;
}

/** A byte that a typedef has named, as `uint8_t` is, is meant as a number. */
export function isShownAsCharacter(type: IntegerType): boolean {
  return isCharacter(type) || (type.size === 1 && type.alias === undefined && !isBool(type));
}

/** The first name of each value. */
export function enumeratorsOf({ enumeration, size }: IntegerType): Map<bigint, string> {
  const names = new Map<bigint, string>();
  for (const { name, value } of size === 8 ? [] : (enumeration?.enumerators ?? [])) entry(names, value, () => name);
  return names;
}

function integerView(type: IntegerType, value: Formula): View {
  if (isBool(type)) return truth(value);
  if (isShownAsCharacter(type)) return { kind: "character", value, isByte: true };
  const number: View = { kind: "integer", value, isUnsigned: !type.signed };
  const cases = [...enumeratorsOf(type)].map(([known, name]) => ({
    value: Number(BigInt.asIntN(32, known)),
    view: word(name, Number(known)),
  }));
  return cases.length === 0 ? number : { kind: "choice", value, cases, otherwise: number };
}

/** As the last member of a struct, it has as many elements as the struct's block has room for. */
function isFlexible(type: Type | undefined): type is ArrayType {
  return type?.kind === "array" && !type.length;
}

function sizeFormula(type: Type, lengths: Lengths): Formula {
  if (type.kind !== "array" || !hasVariableSize(type)) return i32(sizeOf(type));
  const [length, inner] = splitLengths(type, lengths);
  return multiply(length, sizeFormula(type.element, inner));
}

/** An array's own length, and those that its elements have. */
function splitLengths({ length = 0, variableLength }: ArrayType, lengths: Lengths): [Formula, Lengths] {
  return variableLength === undefined ? [i32(length), lengths] : [lengths[0], lengths.slice(1)];
}

/** Where a template finds them: after the address. */
function asOperands(lengths: Lengths): Lengths {
  return lengths.map((_, index) => local(index + 1, "i32"));
}

export class TypeViews {
  readonly #numbers = new Map<object, number>();

  constructor(
    readonly debug: DebugRecorder,
    /** The structs and unions that the program defines. */
    private readonly records: readonly RecordDefinition[],
  ) {}

  at(location: Location, type: Type, lengths: Lengths = []): View {
    if (type.kind === "array") return this.#array(addressOf(asMemory(location)), type, lengths);
    if (type.kind !== "record") return this.of(peek(location, type), type, lengths);
    const operands = [addressOf(asMemory(location)), i32(sizeOf(type))];
    return { kind: "use", template: this.#template(type, []), operands };
  }

  /** For any type but an array or a record. */
  of(value: Formula, type: Type, lengths: Lengths = []): View {
    switch (type.kind) {
      case "integer":
        return integerView(type, value);
      case "float":
        return { kind: "real", value };
      case "set":
        return { kind: "set", value };
      case "class":
        return unlessZero(value, { kind: "reference", value }, NULL);
      case "pointer":
        return this.#pointer(value, type, lengths);
      default:
        throw new Error(`no value has the type ${describe(type)}`);
    }
  }

  #pointer(value: Formula, type: PointerType, lengths: Lengths): View {
    if (type.target.kind === "function") return unlessZero(value, { kind: "function", value }, NULL);
    const target = this.#completed(type.target);
    if (!isComplete(target)) return { kind: "pointer", value };
    const isOpenEnded = target.kind === "record" && isFlexible(target.record.fields?.at(-1)?.type);
    const [template, stride] = [this.#template(target, lengths), sizeFormula(target, lengths)];
    return {
      kind: "pointer",
      value,
      target: template,
      operands: lengths,
      stride,
      isString: isCharacter(target),
      isOpenEnded,
    };
  }

  /** A struct that a unit knows only by its tag shows the fields that another unit gives it, if only one does. */
  #completed(type: Type): Type {
    if (type.kind !== "record" || isComplete(type)) return type;
    const { keyword, tag } = type.record;
    const found = this.records.filter((record) => record.keyword === keyword && record.tag === tag);
    return found.length === 1 ? { ...type, record: found[0] } : type;
  }

  #array(address: Formula, type: ArrayType, lengths: Lengths): View {
    const [length, inner] = splitLengths(type, lengths);
    const element = this.debug.template(`element ${this.#keyOf(type.element)}`, () => {
      const [own, position] = [asOperands(inner), local(inner.length + 1, "i32")];
      return this.at(memoryAt(add(ADDRESS, multiply(position, sizeFormula(type.element, own)))), type.element, own);
    });
    const operands = [address, ...inner];
    return { kind: "array", length, element, operands, address, isString: isCharacter(type.element) };
  }

  /** It takes the address of a value, and then its lengths or, for a record, the bytes that it has. */
  #template(type: Type, lengths: Lengths): Template {
    return this.debug.template(`value ${this.#keyOf(type)}`, () => {
      if (type.kind !== "record") return this.at(memoryAt(ADDRESS), type, asOperands(lengths));
      // The tag is the one name that a struct has, by whichever `typedef` it is reached.
      const title = type.record.tag ?? describe({ ...type, isConst: false });
      const fields = this.#fieldsOf(memoryAt(ADDRESS), type);
      return { kind: "record", title, fields, address: ADDRESS };
    });
  }

  #fieldsOf(whole: Memory, holder: RecordType): Field[] {
    return (holder.record.fields ?? []).flatMap(({ name, type }, index): Field[] => {
      const place = fieldOf(whole, holder, index);
      if (name === undefined) return type.kind === "record" ? this.#fieldsOf(place, type) : [];
      const view = this.at(place, type);
      if (view.kind !== "array" || !isFlexible(type) || index + 1 !== holder.record.fields?.length)
        return [{ name, view }];
      const length = binary("divide", subtract(SIZE, i32(place.offset)), i32(Math.max(sizeOf(type.element), 1)));
      return [{ name, view: { ...view, length } }];
    });
  }

  /** The same for types that are shown in the same way. */
  #keyOf(type: Type): string {
    const numberOf = (definition: object): number => entry(this.#numbers, definition, () => this.#numbers.size);
    switch (type.kind) {
      case "integer":
        return `${describe(type)} ${type.name} ${type.enumeration ? numberOf(type.enumeration) : ""}`;
      case "float":
        return type.name;
      case "record":
        return `${describe({ ...type, isConst: false })} ${numberOf(type.record)}`;
      case "pointer":
        return `* ${this.#keyOf(type.target)}`;
      case "array":
        return `[${type.variableLength ? "*" : (type.length ?? "")}] ${this.#keyOf(type.element)}`;
      default:
        return type.kind;
    }
  }
}
