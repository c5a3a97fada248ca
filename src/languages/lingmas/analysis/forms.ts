/**
 * A form is what a type is at run time: `typedef` names are gone, and equal structs are one. A struct is nothing but
 * its fields, so only arrays are objects that values can share. The flags on a form are facts about the whole
 * program, which the analyses set: a program pays only for what it does with each form.
 */
import { entry } from "../../shared/maps.ts";
import { containerOf, type Expression, type ExpressionOf, pathOf } from "../tree.ts";
import { baseOf, type StructType, sameType, type Type } from "../types.ts";

export interface ScalarForm {
  readonly kind: "int" | "float" | "bool" | "enum" | "string";
}

export interface FieldForm {
  readonly form: Form;
  /** Whether it is ever without a value. */
  isNullable: boolean;
  /** Whether it is ever passed by reference. */
  isReferenced: boolean;
}

export interface StructForm {
  readonly kind: "struct";
  readonly id: number;
  readonly fields: FieldForm[];
  /** Whether a whole one is ever null. */
  isNullable: boolean;
}

export interface ArrayForm {
  readonly kind: "array";
  readonly id: number;
  readonly element: Form;
  /** A struct with too many fields to copy lives in a box: an array of one element. */
  readonly isBox: boolean;
  /** Whether one may start at an index other than 0. */
  hasOffset: boolean;
  /** Whether one is ever joined, and so may have room to spare. */
  grows: boolean;
  /** Whether one may have two owners. */
  isShared: boolean;
}

export type Form = ScalarForm | StructForm | ArrayForm;

/** One step of a route. A box has no selector of its own. */
export type Step =
  | { readonly kind: "field"; readonly struct: StructForm; readonly index: number }
  | { readonly kind: "element"; readonly array: ArrayForm; readonly selector?: ExpressionOf<"element"> };

/** The way from a variable, or from a temporary value, to a part of it. */
export interface Route {
  readonly root: Expression;
  readonly steps: readonly Step[];
}

/** A struct with more scalars and arrays than this, counting those of the structs inside it, is boxed. */
export const LARGEST_UNBOXED = 12;

const SCALARS: Readonly<Record<ScalarForm["kind"], ScalarForm>> = {
  int: { kind: "int" },
  float: { kind: "float" },
  bool: { kind: "bool" },
  enum: { kind: "enum" },
  string: { kind: "string" },
};

/** The arrays that a value holds directly, and not inside another array, in the order of its fields. */
export function arraysIn(form: Form): readonly ArrayForm[] {
  if (form.kind === "struct") return form.fields.flatMap((field) => arraysIn(field.form));
  return form.kind === "array" ? [form] : [];
}

/** The struct that a form is, boxed or not. */
export function structOf(form: Form): StructForm | undefined {
  const inner = form.kind === "array" && form.isBox ? form.element : form;
  return inner.kind === "struct" ? inner : undefined;
}

/** Whether a form is an array of the program's own, and not a box. */
export function isList(form: Form): form is ArrayForm & { readonly isBox: false } {
  return form.kind === "array" && !form.isBox;
}

export class Forms {
  readonly #structs = new Map<StructType, Form>();
  /** One struct type for each class of equal ones, by `#outline`. */
  readonly #representatives = new Map<string, StructType[]>();
  readonly #sizes = new Map<StructType, number>();
  readonly #arrays = new Map<Form, ArrayForm>();
  #count = 0;

  of(type: Type): Form {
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

  array(type: Type): ArrayForm {
    const form = this.of(type);
    if (form.kind !== "array") throw new Error(`a ${form.kind} is used as an array`);
    return form;
  }

  struct(type: Type): StructForm {
    const form = structOf(this.of(type));
    if (form === undefined) throw new Error(`a ${type.kind} is used as a struct`);
    return form;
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

  #newArray(element: Form, isBox: boolean): ArrayForm {
    return { kind: "array", id: this.#count++, element, isBox, hasOffset: false, grows: false, isShared: false };
  }

  #array(element: Form): ArrayForm {
    return entry(this.#arrays, element, () => this.#newArray(element, false));
  }

  /** How many scalars and arrays a value of the type takes up inside another. */
  #size(type: Type): number {
    const base = baseOf(type);
    return base.kind !== "struct" || this.#isBoxed(base) ? 1 : Math.max(1, this.#sizes.get(base) ?? 1);
  }

  #isBoxed(type: StructType): boolean {
    const size = this.#sizes.get(type) ?? type.fields.reduce((sum, field) => sum + this.#size(field.type), 0);
    this.#sizes.set(type, size);
    return size > LARGEST_UNBOXED;
  }

  /** The same for equal structs, and seldom for others. It does not enter arrays, where a struct may recur. */
  #outline({ fields }: StructType): string {
    const described = fields.map(
      ({ key, type }) => `${key} ${type.kind === "struct" ? this.struct(type).id : type.kind}`,
    );
    return described.join();
  }

  #struct(type: StructType): Form {
    const similar = entry(this.#representatives, this.#outline(type), () => []);
    const equal = similar.find((other) => sameType(other, type));
    if (equal !== undefined) {
      this.#structs.set(type, this.of(equal));
      return this.of(equal);
    }
    similar.push(type);
    // With no fields, the mark of presence is all that there is to store.
    const struct: StructForm = { kind: "struct", id: this.#count++, fields: [], isNullable: type.fields.length === 0 };
    const form = this.#isBoxed(type) ? this.#newArray(struct, true) : struct;
    this.#structs.set(type, form);
    for (const field of type.fields) {
      struct.fields.push({ form: this.of(field.type), isNullable: false, isReferenced: false });
    }
    return form;
  }
}
