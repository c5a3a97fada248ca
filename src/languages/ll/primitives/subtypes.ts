/**
 * JavaScript sees an object of a subtype of `integer`, `string` or the like as a plain value. The bridge is told its kind
 * beside it, and says that again when the value comes back. A program that sends no such object has none of this code.
 */
import { compare, conditional, convert, i32, i64 } from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type { Inference } from "../analysis/inference.ts";
import { formOf, type Kind } from "../analysis/kinds.ts";
import { filterType, kindsOf, only, type Type } from "../analysis/types.ts";
import { callBridge } from "../host/imports.ts";
import type { Frame } from "../lower/frame.ts";
import { cast, isAmong, payloadOf, tagOf, type Value } from "../lower/values.ts";
import { general, ofForm, type Primitives } from "./primitive.ts";

/** As Host.ll and bridge.js number them. */
const CATEGORIES: Readonly<Record<string, number>> = { boolean: 1, integer: 2, real: 3, string: 4, array: 5, host: 7 };

const NO_KIND = -1;

function isHidden({ program }: Inference, kind: Kind): boolean {
  if (kind.carrier === "host") return program.replacement?.isBasic(kind.type) ?? false;
  return !kind.type.module.isStandard && formOf(kind) in CATEGORIES;
}

export function noteHiddenKinds(inference: Inference, sent: Type): void {
  const hidden = kindsOf(sent).filter((kind) => isHidden(inference, kind));
  inference.facts.write(inference.hiddenFromHost, new Map(hidden.map((kind) => [kind, undefined])));
}

/** Follows the sending of `value`, whose kinds are all of one form. */
export function mark(frame: Frame, value: Value, form: string): void {
  const hidden = frame.context.inference.hiddenFromHost.type;
  if (hidden.size === 0 || !(form in CATEGORIES)) return;
  const kind = conditional(isAmong(value, hidden), tagOf(value), i32(NO_KIND));
  frame.add(evaluate(callBridge(frame.context, "mark", [kind, i32(CATEGORIES[form])], "void")));
}

/** The kinds of `model` that are stored as a value of `held` is. */
function storedAlike(held: Type, model: Type): Type {
  return filterType(model, (kind) => kindsOf(held).some(({ inner }) => inner === kind.inner));
}

export const SUBTYPE_PRIMITIVES: Primitives = {
  /** A host value under the tag of another, where that can be. */
  hostTaggedLike: {
    kind: "primitive",
    arities: [2],
    infer([held, model], { inference }): Type {
      const alike = storedAlike(held, model);
      return alike.size === model.size ? alike : inference.facts.join([held, alike]);
    },
    lower([held, model], { frame, result }): Value {
      const lower = ({ type, parts }: Value): Value => ({ type, parts: { ...parts, word: payloadOf(held) } });
      return frame.select(model, [{ type: storedAlike(held.type, model.type), lower }], result, () => held);
    },
  },
  hostMarkArray: {
    kind: "primitive",
    arities: [1],
    infer([type], { inference }): Type {
      noteHiddenKinds(inference, ofForm(type, "array"));
      return inference.plain("undefined");
    },
    lower([value], { frame }): Value {
      mark(frame, value, "array");
      return frame.context.undefinedValue;
    },
  },
  /** The kind under which the value that was last taken went, or a negative number. */
  hostFormerTag: general(0, "integer", ({ frame: { context } }) =>
    context.inference.hiddenFromHost.type.size === 0
      ? i64(NO_KIND)
      : convert("i64", callBridge(context, "formerTag", [], "i32")),
  ),
  /** The bridge gives only tags that fit the value. */
  hostRetagged: {
    kind: "primitive",
    arities: [2],
    infer([type], { inference }): Type {
      const subtypes = kindsOf(inference.facts.read(inference.hiddenFromHost)).flatMap((kind) => {
        const plain = filterType(type, (other) => other.type.module.isStandard && formOf(other) === formOf(kind));
        return [...plain.values()].map((family) => only(kind, family));
      });
      return inference.facts.join([type, ...subtypes]);
    },
    lower([value, tag], { frame, result }): Value {
      if (frame.context.inference.hiddenFromHost.type.size === 0 || result.size === 1) return value;
      const former = conditional(compare("less", payloadOf(tag), i64(0)), tagOf(value), convert("i32", payloadOf(tag)));
      return { type: result, parts: { ...cast(value, result).parts, tag: former } };
    },
  },
};
