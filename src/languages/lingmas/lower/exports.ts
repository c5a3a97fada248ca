/** What a library offers: its subprograms. Every value crosses as a copy, read from or written to a cell in memory. */
import { i32 } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { siteOf } from "../../../ir/faults.ts";
import { LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import type { Exports, HostType, RecordShape, Signature } from "../../exports.ts";
import type { Boundary, Entrance } from "../../shared/boundary.ts";
import { entry, groupBy } from "../../shared/maps.ts";
import { ALL_ERRORS } from "../analysis/call-graph.ts";
import type { ArrayRepresentation, Representation, StructRepresentation } from "../analysis/representations.ts";
import type { Routine, Variable } from "../check/tree.ts";
import { baseOf, elementOf, fieldsOf, type Type, typeName } from "../check/types.ts";
import { create, elementsOffset, lengthOf, strideOf } from "./array-layout.ts";
import { invoke } from "./calls.ts";
import { layoutOf, memoryCell, setCell, type Words, wordTypes } from "./cells.ts";
import type { Context } from "./context.ts";
import { append, type Code, Frame } from "./frame.ts";
import { fixedThunk } from "./thunks.ts";

/** Describes the cells of cells.ts. */
class HostTypes {
  readonly records: RecordShape[] = [];
  readonly #recordIndices = new Map<StructRepresentation, number>();
  readonly #creators = new Map<ArrayRepresentation, string>();

  constructor(
    private readonly context: Context,
    private readonly boundary: Boundary,
  ) {}

  of(type: Type, isNullable: boolean, representation = this.context.facts.representations.of(type)): HostType {
    const base = baseOf(type);
    if (representation.kind === "bool" || representation.kind === "enum") {
      const values = base.kind === "enum" ? base.members : [false, true];
      return {
        kind: "choice",
        scalar: representation.kind === "bool" ? "u8" : "i32",
        values: isNullable ? [null, ...values] : values,
      };
    }
    const value = this.#present(type, representation);
    const struct = representation.kind === "array" && representation.isBox ? representation.element : representation;
    if (!isNullable || (struct.kind === "struct" && !struct.isNullable)) return value;
    const hasFlag = representation.kind !== "string" && representation.kind !== "array";
    return { kind: "optional", value, flagOffset: hasFlag ? flagOffsetOf(representation) : undefined };
  }

  #present(type: Type, representation: Representation): HostType {
    if (representation.kind === "int") return { kind: "integer" };
    if (representation.kind === "string") return { kind: "text" };
    if (representation.kind === "struct") return { kind: "record", index: this.#recordIndex(type, representation) };
    if (representation.kind !== "array") return { kind: "number", scalar: "f64" };
    const [create, offset] = [this.#creator(representation), elementsOffset(representation)];
    if (representation.isBox)
      return { kind: "box", value: this.#present(type, representation.element), create, offset };
    const length = lengthOf(representation, i32(0));
    const lengthOffset = length.kind === "load" ? length.offset : LENGTH_OFFSET;
    return {
      kind: "list",
      element: this.of(elementOf(type), true),
      create,
      lengthOffset,
      offset,
      stride: strideOf(representation),
    };
  }

  #creator(representation: ArrayRepresentation): string {
    return entry(this.#creators, representation, () =>
      this.boundary.helper(`lingmas.array${representation.id}`, ["i32"], "ref", ([length], out, builder) => {
        const array = builder.local("ref");
        append(out, create(this.context, representation, array, length));
        return array;
      }),
    );
  }

  /** A struct may hold its own kind, so it has its index before its fields are described. */
  #recordIndex(type: Type, representation: StructRepresentation): number {
    const known = this.#recordIndices.get(representation);
    if (known !== undefined) return known;
    const { words, size } = layoutOf(representation, true);
    const fields: RecordShape["fields"][number][] = [];
    const flagOffset = representation.isNullable ? flagOffsetOf(representation) : undefined;
    const index = this.records.push({ name: typeName(type), size, fields, flagOffset }) - 1;
    this.#recordIndices.set(representation, index);
    let first = 0;
    for (const [position, { name, type: declared }] of fieldsOf(type).entries()) {
      const field = representation.fields[position];
      const isNullable = field.representation.kind === "struct" || field.isNullable;
      fields.push({ name, type: this.of(declared, isNullable), offset: words[first].offset });
      first += wordTypes(field.representation, field.isNullable).length;
    }
    return index;
  }
}

function flagOffsetOf(representation: Representation): number | undefined {
  return layoutOf(representation, true).words.at(-1)?.offset;
}

export function exportRoutines(context: Context, routines: readonly Routine[], boundary: Boundary): Exports {
  const { representations, ownership } = context.facts;
  const hostTypes = new HostTypes(context, boundary);
  const operandType = (type: Type): ValueType => {
    const representation = representations.of(type);
    return representation.kind === "struct" ? "ref" : wordTypes(representation)[0];
  };

  function wordsOf(parameter: Variable, operand: Expression, code: Code, builder: FunctionBuilder): Words {
    if (parameter.role === "reference") {
      return [ownership.thunks.parameters.has(parameter) ? fixedThunk(context, builder, operand, code) : operand];
    }
    const representation = representations.of(parameter.type);
    return representation.kind === "struct" ? memoryCell(representation, operand).words : [operand];
  }

  function hostTypeOf({ role, type }: Variable): HostType {
    if (role !== "reference") return hostTypes.of(type, false);
    return { kind: "reference", value: hostTypes.of(type, true), size: layoutOf(representations.of(type), true).size };
  }

  function signatureOf(routine: Routine, title: string): Signature {
    const { parameters, result } = routine;
    const types = parameters.map(({ role, type }) => (role === "reference" ? "ref" : operandType(type)));
    const returned = result.kind === "void" ? "void" : operandType(result);
    const enter: Entrance = (operands, code, builder) => {
      const given = parameters.flatMap((parameter, index) => wordsOf(parameter, operands[index], code, builder));
      const words = invoke(new Frame(context, routine, builder, ALL_ERRORS), routine, given, undefined, code);
      const representation = representations.of(result);
      if (representation.kind !== "struct") return words.at(0);
      const held = words.map((word) => builder.hold(word, code));
      const room = builder.hold(boundary.room(layoutOf(representation, true).size), code);
      append(code, setCell(memoryCell(representation, room), held));
      return room;
    };
    return {
      target: boundary.entrance(title, types, returned, enter, siteOf(routine.span)),
      parameters: parameters.map((parameter) => ({ name: parameter.name, type: hostTypeOf(parameter) })),
      result: result.kind === "void" ? undefined : hostTypes.of(result, false),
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
  return { functions, records: hostTypes.records };
}
