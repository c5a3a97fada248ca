/** TypeScript's names for the types that cross. */
import type { Callback, Exports, HostType, Parameter, Pointer, Scalar } from "../languages/exports.ts";
import { TYPED_ARRAYS } from "./runtime/heap.ts";
import { isWide } from "./scalars.ts";

/** `in` is a value that JavaScript gives, which may take more forms than one that comes `out`. */
export type Direction = "in" | "out";

const RESERVED_WORDS = `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

/** TypeScript's own types, and those that the declarations use. */
const TAKEN_TYPE_NAMES = [
  ..."any as bigint boolean infer keyof never number object readonly string symbol undefined unique unknown".split(" "),
  ..."ArrayBufferView AsyncIterable ContractError Error Function Imports Iterable Library LibraryObject Options".split(
    " ",
  ),
  ..."Files ModuleBuffer Pointer Promise ReadablePointer ReadonlySet Record Result RuntimeError Set TextPointer Uint8ClampedArray".split(
    " ",
  ),
  ...Object.values(TYPED_ARRAYS).map(({ name }) => name),
];

/** Hands out identifiers that are like the names asked for, and differ from one another. */
class Identifiers {
  readonly #taken: Set<string>;

  constructor(taken: readonly string[]) {
    this.#taken = new Set([...RESERVED_WORDS, ...taken]);
  }

  for(name: string): string {
    let identifier = name.replace(/\P{ID_Continue}+/gu, "_").replace(/^(?!\p{ID_Start}|_)/u, "_");
    while (this.#taken.has(identifier)) identifier += "_";
    this.#taken.add(identifier);
    return identifier;
  }
}

/** A member's name, quoted if it must be. In an interface, `new(...)` would declare a constructor. */
export function propertyKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== "new" ? name : JSON.stringify(name);
}

const BRIDGED_TYPES = {
  integer: "number | bigint",
  real: "number",
  string: "string",
  boolean: "boolean",
  array: "unknown[]",
  object: "LibraryObject",
};

export class TypeNames {
  readonly classes: readonly string[];
  readonly records: readonly string[];

  constructor({ classes = [], records = [] }: Exports) {
    const identifiers = new Identifiers(TAKEN_TYPE_NAMES);
    this.classes = classes.map(({ name }) => identifiers.for(name));
    this.records = records.map(({ name }) => identifiers.for(name));
  }

  parameters(parameters: readonly Parameter[], direction: Direction): string {
    const identifiers = new Identifiers([]);
    return parameters.map(({ name, type }) => `${identifiers.for(name)}: ${this.of(type, direction)}`).join(", ");
  }

  of(type: HostType | undefined, direction: Direction): string {
    if (type === undefined) return "void";
    switch (type.kind) {
      case "number":
        if (!isWide(type.scalar)) return "number";
        return direction === "in" ? "bigint | number" : "bigint";
      case "integer":
        return "number | bigint";
      case "choice":
        return type.values
          .map((value) => JSON.stringify(value))
          .join(" | ")
          .replace("false | true", "boolean");
      case "character":
      case "cString":
      case "characters":
      case "text":
        return "string";
      case "set":
        return direction === "in" ? "ReadonlySet<number>" : "Set<number>";
      case "object":
        return this.classes[type.index];
      case "objectOrInteger":
        return `${this.classes[type.index]} | number | bigint`;
      case "pointer":
        return this.#pointer(type, direction);
      case "callback":
        return this.#callback(type, direction);
      case "array":
      case "list":
        return this.#array(type.element, direction);
      case "record":
        return this.records[type.index];
      case "box":
        return this.of(type.value, direction);
      case "optional":
        return `${this.of(type.value, direction)} | null`;
      case "reference":
        return `{ value: ${this.of(type.value, "out")} }`;
      case "bridged":
        return type.expects === undefined ? "unknown" : BRIDGED_TYPES[type.expects];
    }
  }

  #array(element: HostType, direction: Direction): string {
    const plain = listOf(this.of(element, direction), direction);
    if (element.kind !== "number") return plain;
    return direction === "in" ? `${alike(element.scalar)} | ${plain}` : TYPED_ARRAYS[element.scalar].name;
  }

  /** A pointer that comes out is a function if JavaScript gave it. */
  #callback({ target, parameters, result }: Callback, direction: Direction): string {
    // As for an import, a number may be given as a boolean or a bigint.
    const returned = result?.kind === "number" ? "number | bigint | boolean" : this.of(result, "in");
    const [own, pointer] = [
      `((${this.parameters(parameters, "out")}) => ${returned})`,
      `Pointer<${JSON.stringify(target)}>`,
    ];
    return direction === "in" ? `${own} | ${pointer}` : `${pointer} | ${own}`;
  }

  #pointer({ target, element, rows = [], takesString, givesString }: Pointer, direction: Direction): string {
    if (target === undefined)
      return direction === "in" ? "ArrayBufferView | Pointer<string> | ModuleBuffer" : "Pointer<never>";
    const name = JSON.stringify(target);
    if (direction === "out") {
      if (givesString || element === undefined) return givesString ? "string" : `Pointer<${name}>`;
      const isBytes = element.kind === "number" && TYPED_ARRAYS[element.scalar].BYTES_PER_ELEMENT === 1;
      return `${isBytes ? "Text" : "Readable"}Pointer<${name}, ${this.#array(element, "out")}, ${this.#array(element, "in")}>`;
    }
    const buffer = `ModuleBuffer<${alike(element?.kind === "number" ? element.scalar : "u8")}>`;
    if (element === undefined) return `Pointer<${name}> | ${buffer}`;
    const flat = this.#array(element, "in");
    const nested = rows.length === 0 ? [] : [rows.reduce((inner: string) => listOf(inner, "in"), flat)];
    const single = takesString ? ["string"] : element.kind === "record" ? [this.of(element, "in")] : nested;
    return [...single, flat, `Pointer<${name}>`, buffer].join(" | ");
  }
}

function listOf(element: string, direction: Direction): string {
  return `${direction === "in" ? "readonly " : ""}${element.includes(" ") ? `(${element})` : element}[]`;
}

/** The typed arrays that are taken for those of a scalar. Bytes are bytes, whatever their sign. */
function alike(scalar: Scalar): string {
  const { name, BYTES_PER_ELEMENT } = TYPED_ARRAYS[scalar];
  return BYTES_PER_ELEMENT === 1 ? "Int8Array | Uint8Array | Uint8ClampedArray" : name;
}
