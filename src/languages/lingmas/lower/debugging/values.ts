/** How cells are shown. Arrays and structs are values, so they show in place, whoever else shares their memory. */
import { i32, local } from "../../../../ir/build/expressions.ts";
import { truth, unlessZero, word } from "../../../../ir/build/views.ts";
import type { Formula, Template, View } from "../../../../ir/debug.ts";
import type { DebugRecorder } from "../../../shared/debug-recorder.ts";
import { entry } from "../../../shared/maps.ts";
import type { Representations } from "../../analysis/representations.ts";
import { baseOf, elementOf, fieldsOf, type Type, typeName } from "../../check/types.ts";
import { elementCell, lengthOf, lowOf } from "../array-layout.ts";
import { type Cell, contentsOf, fieldCells, memoryCell, presenceOf, type Words } from "../cells.ts";

const NULL = word("null");
const [HOLDER, POSITION] = [local(0, "ref"), local(1, "i32")];

export function named(value: Formula, names: readonly string[]): View {
  const cases = names.map((name, position) => ({ value: position, view: word(name, position) }));
  return { kind: "choice", value, cases, otherwise: { kind: "integer", value } };
}

export class CellViews {
  readonly #numbers = new Map<Type, number>();

  constructor(
    private readonly debug: DebugRecorder,
    private readonly representations: Representations,
  ) {}

  of(type: Type, cell: Cell): View {
    const [presence, view] = [presenceOf(cell), this.value(type, contentsOf(cell))];
    return presence === undefined ? view : unlessZero(presence, view, NULL);
  }

  /** It takes the address of a cell. */
  inMemory(type: Type): Template {
    return this.#template("cell", type, () => this.of(type, memoryCell(this.representations.of(type), HOLDER)));
  }

  value(type: Type, words: Words): View {
    const [base, [value]] = [baseOf(type), words];
    switch (base.kind) {
      case "float":
        return { kind: "real", value };
      case "bool":
        return truth(value);
      case "string":
        return { kind: "text", value };
      case "enum":
        return named(value, base.members);
      case "array":
        return this.#array(type, value);
      case "struct":
        return this.#struct(type, words);
      default:
        return { kind: "integer", value };
    }
  }

  #array(type: Type, array: Formula): View {
    const representation = this.representations.array(type);
    const element = this.#template("element", type, () =>
      this.of(elementOf(type), elementCell(representation, HOLDER, POSITION)),
    );
    const [length, first] = [lengthOf(representation, array), lowOf(representation, array)];
    return { kind: "array", length, first, element, operands: [array] };
  }

  #struct(type: Type, words: Words): View {
    const representation = this.representations.of(type);
    if (representation.kind !== "array") return this.#record(type, words);
    const template = this.#template("box", type, () =>
      this.#record(type, elementCell(representation, HOLDER, i32(0)).words),
    );
    return { kind: "use", template, operands: words };
  }

  #record(type: Type, words: Words): View {
    const cells = fieldCells(this.representations.struct(type), words);
    const fields = fieldsOf(type).map((field, index) => ({
      name: field.name,
      view: this.of(field.type, cells[index]),
    }));
    return { kind: "record", title: typeName(type), fields };
  }

  #template(purpose: string, type: Type, make: () => View): Template {
    return this.debug.template(`${purpose} ${this.#keyOf(type)}`, make);
  }

  #keyOf(type: Type): string {
    if (type.kind === "array") return `${this.#keyOf(type.element)}[]`;
    return `${entry(this.#numbers, type, () => this.#numbers.size)}`;
  }
}
