/** Debug information: how the values of each type are shown. */
import { i32, local } from "../../../ir/build/expressions.ts";
import { truth, UNKNOWN, unlessZero, word } from "../../../ir/build/views.ts";
import type { Formula, Template, View, ViewOf } from "../../../ir/debug.ts";
import type { DebugRecorder } from "../../shared/debug-recorder.ts";
import type { Kind } from "../analysis/kinds.ts";
import { type Family, only } from "../analysis/types.ts";
import { fullName } from "../check/entities.ts";
import type { Context } from "./context.ts";
import { type Arrangement, countOf, valueAt, valueInSlot } from "./layouts.ts";
import { libraryView } from "./library-views.ts";
import { cast, expressionsOf, partsOf, payloadOf, tagOf, type Value, valueFrom } from "./values.ts";
import { OBJECT, POSITION, referenceTo, UNDEFINED_VALUE, type Viewer } from "./viewer.ts";

const BRACKETS = { array: ["{", "}"], tuple: ["<<", ">>"] } as const;

/** The form that shows a value, and the name of its type unless the form says that. */
interface Presentation {
  readonly kind: Kind;
  readonly family: Family | undefined;
  readonly title?: string;
}

export class Views implements Viewer {
  /** Those whose form says what their type is. */
  readonly #plainKinds: ReadonlySet<Kind>;

  constructor(
    readonly context: Context,
    private readonly debug: DebugRecorder,
  ) {
    const { builtIn, host } = context.inference.kinds;
    this.#plainKinds = new Set([...Object.values(builtIn), host]);
  }

  of(value: Value): View {
    const { type } = value;
    if (type.size === 0) return UNKNOWN;
    const template = this.template(`type ${this.context.equivalence.typeNumber(type)}`, () => {
      const parts = partsOf(type);
      const given = valueFrom(type, (_, index) => local(index, parts[index].type));
      const cases = [...type].map(([kind, family]) => {
        const presentation = { kind, family, title: this.#plainKinds.has(kind) ? undefined : kind.type.title };
        return { value: kind.id, view: this.#present(presentation, payloadOf(cast(given, only(kind, family)))) };
      });
      return cases.length === 1 ? cases[0].view : { kind: "choice", value: tagOf(given), cases, otherwise: UNKNOWN };
    });
    return { kind: "use", template, operands: expressionsOf(value) };
  }

  template(name: string, make: () => View): Template {
    return this.debug.template(name, make);
  }

  /** A wrapper is shown as what it was built on, under its own name. */
  #present(presentation: Presentation, payload: Formula): View {
    const { kind, family, title } = presentation;
    const special = family && title && libraryView(this, kind, this.context.arrangementOf(family), title, payload);
    if (special) return special;
    if (kind.inner !== undefined) return this.#present({ kind: kind.inner, family, title }, payload);
    if (family !== undefined && (kind.carrier === "array" || kind.carrier === "tuple")) {
      const arrangement = this.context.arrangementOf(family);
      const naming = title === undefined ? { title: kind.carrier, brackets: BRACKETS[kind.carrier] } : { title };
      const name = `${title ?? ""} ${kind.id} ${arrangement.name}`;
      const isValue = kind.carrier === "tuple";
      return referenceTo(
        payload,
        this.template(name, () => ({ ...this.#elements(arrangement), ...naming, isValue })),
      );
    }
    const view = this.#single(presentation, payload);
    return title === undefined ? view : { kind: "tagged", tag: title, view };
  }

  #single({ kind, family }: Presentation, value: Formula): View {
    const { context } = this;
    switch (kind.carrier) {
      case "undefined":
        return UNDEFINED_VALUE;
      case "boolean":
        return truth(value);
      case "integer":
      case "real":
        return { kind: kind.carrier, value };
      case "string":
        return unlessZero(value, { kind: "text", value }, UNKNOWN);
      case "typetag":
        return { kind: "use", template: this.template("typetag", () => this.#typetag()), operands: [value] };
      case "procref":
      case "funcref": {
        const maker = kind.carrier === "procref" ? "ProcRef" : "FuncRef";
        const cases = [...(family?.current.routines ?? [])].map((routine) => ({
          value: context.referenceTo(routine),
          view: word(`${maker}(${fullName(routine)})`),
        }));
        return { kind: "choice", value, cases, otherwise: UNKNOWN };
      }
      case "host":
        return word("<JavaScript>");
      case "box":
        return this.of(valueAt(context.arrangementOf(context.inference.boxes), value, 0));
      case "array":
      case "tuple":
        return UNKNOWN;
    }
  }

  #typetag(): View {
    const { typetags, inference } = this.context;
    const cases = inference.kinds.hierarchy.parentsFirst.map(({ title }, value) => ({ value, view: word(title) }));
    return { kind: "choice", value: typetags.placeOf(local(0, "i32")), cases, otherwise: UNKNOWN };
  }

  #elements(arrangement: Arrangement): ViewOf<"array"> {
    const element = this.template(`element ${arrangement.name}`, () => {
      if (arrangement.isEven) return this.of(valueAt(arrangement, OBJECT, POSITION));
      const cases = arrangement.slots.map((slot, value) => ({ value, view: this.of(valueInSlot(slot, OBJECT)) }));
      return { kind: "choice", value: POSITION, cases, otherwise: UNKNOWN };
    });
    return { kind: "array", length: countOf(arrangement, OBJECT), first: i32(1), element, operands: [OBJECT] };
  }
}
