/** TypeScript's names for the types that cross. */
import type { Exports, HostType, Parameter } from "../languages/exports.ts";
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
  ..."Pointer Promise ReadablePointer ReadonlySet Record Result RuntimeError Set".split(" "),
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
    const name = this.of(element, direction);
    const plain = `${direction === "in" ? "readonly " : ""}${name.includes(" ") ? `(${name})` : name}[]`;
    if (element.kind !== "number") return plain;
    const typed = TYPED_ARRAYS[element.scalar];
    const alike = typed.BYTES_PER_ELEMENT === 1 ? "Int8Array | Uint8Array" : typed.name;
    return direction === "in" ? `${alike} | ${plain}` : typed.name;
  }

  #pointer({ target, element, takesString }: Extract<HostType, { kind: "pointer" }>, direction: Direction): string {
    if (target === undefined) return direction === "in" ? "ArrayBufferView | Pointer<string>" : "Pointer<never>";
    const name = JSON.stringify(target);
    if (element === undefined) return `Pointer<${name}>`;
    if (direction === "out")
      return `ReadablePointer<${name}, ${this.#array(element, "out")}, ${this.#array(element, "in")}>`;
    const single = takesString ? ["string"] : element.kind === "record" ? [this.of(element, "in")] : [];
    return [...single, this.#array(element, "in"), `Pointer<${name}>`].join(" | ");
  }
}
