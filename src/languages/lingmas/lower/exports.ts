/** What a library offers: its subprograms. Every value crosses as a copy, read from or written to a cell in memory. */
import { i32 } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { siteOf } from "../../../ir/faults.ts";
import { LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import type { Crossing, Exports, RecordShape, Signature } from "../../exports.ts";
import type { Boundary, Entrance } from "../../shared/boundary.ts";
import { entry, groupBy } from "../../shared/maps.ts";
import { ALL_ERRORS } from "../analysis/call-graph.ts";
import type { ArrayForm, Form, StructForm } from "../analysis/forms.ts";
import type { Routine, Variable } from "../tree.ts";
import { baseOf, elementOf, fieldsOf, type Type, typeName } from "../types.ts";
import { create, elementsOffset, lengthOf, strideOf } from "./array-layout.ts";
import { invoke } from "./calls.ts";
import { layoutOf, memoryCell, setCell, type Words, wordTypes } from "./cells.ts";
import { fixedFinder } from "./roving.ts";
import { append, type Code, enterFunction, type Output } from "./scope.ts";

/** Describes the cells of cells.ts. */
class Crossings {
  readonly records: RecordShape[] = [];
  readonly #recordIndices = new Map<StructForm, number>();
  readonly #creators = new Map<ArrayForm, string>();

  constructor(
    private readonly output: Output,
    private readonly boundary: Boundary,
  ) {}

  of(type: Type, isNullable: boolean, form = this.output.facts.forms.of(type)): Crossing {
    const base = baseOf(type);
    if (form.kind === "bool" || form.kind === "enum") {
      const values = base.kind === "enum" ? base.members : [false, true];
      return {
        kind: "choice",
        scalar: form.kind === "bool" ? "u8" : "i32",
        values: isNullable ? [null, ...values] : values,
      };
    }
    const value = this.#present(type, form);
    const struct = form.kind === "array" && form.isBox ? form.element : form;
    if (!isNullable || (struct.kind === "struct" && !struct.isNullable)) return value;
    const hasFlag = form.kind !== "string" && form.kind !== "array";
    return { kind: "optional", value, flagOffset: hasFlag ? flagOffsetOf(form) : undefined };
  }

  #present(type: Type, form: Form): Crossing {
    if (form.kind === "int") return { kind: "integer" };
    if (form.kind === "string") return { kind: "text" };
    if (form.kind === "struct") return { kind: "record", index: this.#recordIndex(type, form) };
    if (form.kind !== "array") return { kind: "number", scalar: "f64" };
    const [create, offset] = [this.#creator(form), elementsOffset(form)];
    if (form.isBox) return { kind: "box", value: this.#present(type, form.element), create, offset };
    const length = lengthOf(form, i32(0));
    const lengthOffset = length.kind === "load" ? length.offset : LENGTH_OFFSET;
    return {
      kind: "list",
      element: this.of(elementOf(type), true),
      create,
      lengthOffset,
      offset,
      stride: strideOf(form),
    };
  }

  #creator(form: ArrayForm): string {
    return entry(this.#creators, form, () =>
      this.boundary.helper(`lingmas.array${form.id}`, ["i32"], "ref", ([length], out, builder) => {
        const array = builder.local("ref");
        append(out, create(this.output, form, array, length));
        return array;
      }),
    );
  }

  /** A struct may hold its own kind, so it has its index before its fields are described. */
  #recordIndex(type: Type, form: StructForm): number {
    const known = this.#recordIndices.get(form);
    if (known !== undefined) return known;
    const { words, size } = layoutOf(form, true);
    const fields: RecordShape["fields"][number][] = [];
    const flagOffset = form.isNullable ? flagOffsetOf(form) : undefined;
    const index = this.records.push({ name: typeName(type), size, fields, flagOffset }) - 1;
    this.#recordIndices.set(form, index);
    let first = 0;
    for (const [position, { name, type: declared }] of fieldsOf(type).entries()) {
      const field = form.fields[position];
      const isNullable = field.form.kind === "struct" || field.isNullable;
      fields.push({ name, type: this.of(declared, isNullable), offset: words[first].offset });
      first += wordTypes(field.form, field.isNullable).length;
    }
    return index;
  }
}

function flagOffsetOf(form: Form): number | undefined {
  return layoutOf(form, true).words.at(-1)?.offset;
}

export function exportRoutines(output: Output, routines: readonly Routine[], boundary: Boundary): Exports {
  const { forms, ownership } = output.facts;
  const crossings = new Crossings(output, boundary);
  const operandType = (type: Type): ValueType => {
    const form = forms.of(type);
    return form.kind === "struct" ? "ref" : wordTypes(form)[0];
  };

  function wordsOf(parameter: Variable, operand: Expression, code: Code, builder: FunctionBuilder): Words {
    if (parameter.role === "reference") {
      return [ownership.roving.parameters.has(parameter) ? fixedFinder(output, builder, operand, code) : operand];
    }
    const form = forms.of(parameter.type);
    return form.kind === "struct" ? memoryCell(form, operand).words : [operand];
  }

  function crossingOf({ role, type }: Variable): Crossing {
    if (role !== "reference") return crossings.of(type, false);
    return { kind: "reference", value: crossings.of(type, true), size: layoutOf(forms.of(type), true).size };
  }

  function signatureOf(routine: Routine, title: string): Signature {
    const { parameters, result } = routine;
    const types = parameters.map(({ role, type }) => (role === "reference" ? "ref" : operandType(type)));
    const returned = result.kind === "void" ? "void" : operandType(result);
    const enter: Entrance = (operands, code, builder) => {
      const given = parameters.flatMap((parameter, index) => wordsOf(parameter, operands[index], code, builder));
      const words = invoke(enterFunction(output, routine, builder, ALL_ERRORS), routine, given, undefined, code);
      const form = forms.of(result);
      if (form.kind !== "struct") return words.at(0);
      const held = words.map((word) => builder.hold(word, code));
      const room = builder.hold(boundary.room(layoutOf(form, true).size), code);
      append(code, setCell(memoryCell(form, room), held));
      return room;
    };
    return {
      target: boundary.entrance(title, types, returned, enter, siteOf(routine.span)),
      parameters: parameters.map((parameter) => ({ name: parameter.name, type: crossingOf(parameter) })),
      result: result.kind === "void" ? undefined : crossings.of(result, false),
    };
  }

  // A whole number fits a `float` too, so the overloads with fewer of those are tried first.
  const floats = ({ parameters }: Routine): number =>
    parameters.filter(({ type }) => typeName(type).startsWith("float")).length;
  // Names ignore case, so overloads go by the spelling of the first.
  const functions = [...groupBy(routines, ({ name }) => name?.toLowerCase()).values()].map((overloads) => {
    const { name = "" } = overloads[0];
    return {
      name,
      signatures: overloads.toSorted((a, b) => floats(a) - floats(b)).map((routine) => signatureOf(routine, name)),
    };
  });
  return { functions, records: crossings.records };
}
