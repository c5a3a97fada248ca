/**
 * A representation is what a type is at run time: `typedef` names are gone, and equal structs are one. A struct is
 * nothing but its fields, so only arrays are objects that values can share. The flags on a representation are facts
 * about the whole program, which the analyses set: a program pays only for what it does with each representation.
 */
import { entry } from "../../shared/maps.ts";
import { containerOf, type Expression, type ExpressionOf, pathOf } from "../check/tree.ts";
import { baseOf, isRecursive, type StructType, sameType, type Type } from "../check/types.ts";

export interface ScalarRepresentation {
  readonly kind: "int" | "float" | "bool" | "enum" | "string";
}

export interface FieldRepresentation {
  readonly representation: Representation;
  /** Whether it is ever without a value. */
  isNullable: boolean;
  /** Whether it is ever passed by reference. */
  isReferenced: boolean;
}

export interface StructRepresentation {
  readonly kind: "struct";
  readonly id: number;
  readonly fields: FieldRepresentation[];
  /** Whether a whole one is ever null. */
  isNullable: boolean;
}

export interface ArrayRepresentation {
  readonly kind: "array";
  readonly id: number;
  readonly element: Representation;
  /** A struct that contains itself, or has too many fields to copy, lives in a box: an array of one element. */
  readonly isBox: boolean;
  /** Whether one may start at an index other than 0. */
  hasOffset: boolean;
  /** Whether one is ever joined, and so may have room to spare. */
  grows: boolean;
  /** Whether one may have two owners. */
  isShared: boolean;
}

export type Representation = ScalarRepresentation | StructRepresentation | ArrayRepresentation;

/** One step of a route. A box has no selector of its own. */
export type Step =
  | { readonly kind: "field"; readonly struct: StructRepresentation; readonly index: number }
  | { readonly kind: "element"; readonly array: ArrayRepresentation; readonly selector?: ExpressionOf<"element"> };

/** The way from a variable, or from a temporary value, to a part of it. */
export interface Route {
  readonly root: Expression;
  readonly steps: readonly Step[];
}

/** A struct with more scalars and arrays than this, counting those of the structs inside it, is boxed. */
export const LARGEST_UNBOXED = 12;

const SCALARS: Readonly<Record<ScalarRepresentation["kind"], ScalarRepresentation>> = {
  int: { kind: "int" },
  float: { kind: "float" },
  bool: { kind: "bool" },
  enum: { kind: "enum" },
  string: { kind: "string" },
};

/** The arrays that a value holds directly, and not inside another array, in the order of its fields. */
export function arraysIn(representation: Representation): readonly ArrayRepresentation[] {
  if (representation.kind === "struct") return representation.fields.flatMap((field) => arraysIn(field.representation));
  return representation.kind === "array" ? [representation] : [];
}

/** Whether a value may hold another of its own representation, and so nest without limit. */
export function isCyclic(representation: Representation): boolean {
  const partsOf = (whole: Representation): Representation[] => {
    if (whole.kind === "struct") return whole.fields.map((field) => field.representation);
    return whole.kind === "array" ? [whole.element] : [];
  };
  const reached = new Set(partsOf(representation));
  for (const part of reached) for (const inner of partsOf(part)) reached.add(inner);
  return reached.has(representation);
}

/** The struct that a representation is, boxed or not. */
export function structOf(representation: Representation): StructRepresentation | undefined {
  const inner = representation.kind === "array" && representation.isBox ? representation.element : representation;
  return inner.kind === "struct" ? inner : undefined;
}

/** Whether a representation is an array of the program's own, and not a box. */
export function isList(
  representation: Representation,
): representation is ArrayRepresentation & { readonly isBox: false } {
  return representation.kind === "array" && !representation.isBox;
}

export class Representations {
  /** The structs met so far that contain themselves with no array on the way. */
  readonly recursive: StructRepresentation[] = [];
  readonly #structs = new Map<StructType, Representation>();
  /** One struct type for each class of equal ones, by `#fingerprint`. */
  readonly #representatives = new Map<string, StructType[]>();
  readonly #sizes = new Map<StructType, number>();
  readonly #arrays = new Map<Representation, ArrayRepresentation>();
  #count = 0;

  of(type: Type): Representation {
    const base = baseOf(type);
    switch (base.kind) {
      case "array":
        return this.#array(this.of(base.element));
      case "struct":
        return this.#structs.get(base) ?? this.#struct(base);
      case "void":
      case "unknown":
        return SCALARS.bool;
      default:
        return SCALARS[base.kind];
    }
  }

  array(type: Type): ArrayRepresentation {
    const representation = this.of(type);
    if (representation.kind !== "array") throw new Error(`a ${representation.kind} is used as an array`);
    return representation;
  }

  struct(type: Type): StructRepresentation {
    const representation = structOf(this.of(type));
    if (representation === undefined) throw new Error(`a ${type.kind} is used as a struct`);
    return representation;
  }

  /** The expression without the conversions around it that change only its type. */
  unconverted(value: Expression): Expression {
    const isIdle = value.kind === "convert" && this.of(value.type) === this.of(value.operand.type);
    return isIdle ? this.unconverted(value.operand) : value;
  }

  route(expression: Expression): Route {
    const { root, selectors } = pathOf(expression);
    const steps = selectors.flatMap((selector): Step[] => {
      const { type } = containerOf(selector);
      if (selector.kind === "element") return [{ kind: "element", array: this.array(type), selector }];
      const field: Step = { kind: "field", struct: this.struct(type), index: selector.index };
      return this.of(type).kind === "array" ? [{ kind: "element", array: this.array(type) }, field] : [field];
    });
    return { root, steps };
  }

  #newArray(element: Representation, isBox: boolean): ArrayRepresentation {
    return { kind: "array", id: this.#count++, element, isBox, hasOffset: false, grows: false, isShared: false };
  }

  #array(element: Representation): ArrayRepresentation {
    return entry(this.#arrays, element, () => this.#newArray(element, false));
  }

  /** How many scalars and arrays a value of the type takes up inside another. */
  #size(type: Type): number {
    const base = baseOf(type);
    return base.kind !== "struct" || this.#isBoxed(base) ? 1 : Math.max(1, this.#sizes.get(base) ?? 1);
  }

  #isBoxed(type: StructType): boolean {
    const size = entry(this.#sizes, type, () =>
      isRecursive(type) ? Infinity : type.fields.reduce((sum, field) => sum + this.#size(field.type), 0),
    );
    return size > LARGEST_UNBOXED;
  }

  /** The same for equal structs, and seldom for others. It enters neither arrays nor boxes, where a struct may recur. */
  #fingerprint({ fields }: StructType): string {
    const described = fields.map(
      ({ key, type }) => `${key} ${type.kind === "struct" && !this.#isBoxed(type) ? this.struct(type).id : type.kind}`,
    );
    return described.join();
  }

  #struct(type: StructType): Representation {
    const similar = entry(this.#representatives, this.#fingerprint(type), () => []);
    const equal = similar.find((other) => sameType(other, type));
    if (equal !== undefined) {
      this.#structs.set(type, this.of(equal));
      return this.of(equal);
    }
    similar.push(type);
    // With no fields, the mark of presence is all that there is to store.
    const struct: StructRepresentation = {
      kind: "struct",
      id: this.#count++,
      fields: [],
      isNullable: type.fields.length === 0,
    };
    const representation = this.#isBoxed(type) ? this.#newArray(struct, true) : struct;
    this.#structs.set(type, representation);
    if (this.#sizes.get(type) === Infinity) this.recursive.push(struct);
    for (const field of type.fields) {
      struct.fields.push({ representation: this.of(field.type), isNullable: false, isReferenced: false });
    }
    return representation;
  }
}
