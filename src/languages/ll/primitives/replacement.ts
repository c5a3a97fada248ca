/** What the standard modules need in order to work beside a replacement of System. */
import { add, call, convert, i32, i64 } from "../../../ir/build/expressions.ts";
import * as text from "../../shared/text.ts";
import type { Inference } from "../analysis/inference.ts";
import { formOf, type Kind } from "../analysis/kinds.ts";
import { filterType, kindsOf, only, type Type } from "../analysis/types.ts";
import { standardEntity } from "../check/entities.ts";
import { restrictionFailure } from "../lower/conversions.ts";
import type { Case } from "../lower/frame.ts";
import { payloadOf, simple, type Value } from "../lower/values.ts";
import { identical, SAME } from "./objects.ts";
import { ofForm, type Primitive, type Primitives, plain, type Use } from "./primitive.ts";

/** The kinds of the replacement's `boolean`, or else of whatever type its `true` has. */
function ownBooleans({ program, kinds }: Inference, value: Type, truth: Type): Type {
  const declared = program.replacement?.type("boolean");
  const types = declared
    ? [declared]
    : kindsOf(truth)
        .filter(({ carrier }) => carrier !== "undefined")
        .map(({ type }) => type);
  return filterType(
    value,
    (kind) => formOf(kind) !== "boolean" && types.some((type) => kinds.satisfies(kind, { type, isExact: false })),
  );
}

/** An object of a subtype is `true` if it is built on that. */
function isTruth(use: Use, kind: Kind, value: Value, truth: Value): Value {
  const like = kindsOf(truth.type).find(({ carrier, inner }) => carrier === kind.carrier && inner === kind.inner);
  return simple(
    use.result,
    like ? identical(use, { ...value, type: only(like, value.type.get(kind)) }, truth) : i32(0),
  );
}

/** Whether a condition holds, given the replacement's `true`. */
const HOLDS: Primitive = {
  kind: "primitive",
  arities: [2],
  infer: (_, { inference }) => inference.plain("boolean"),
  lower([value, truth], use): Value {
    const { frame, site, result } = use;
    const { inference } = frame.context;
    const own = [...ownBooleans(inference, value.type, truth.type)].map(
      ([kind, family]): Case => ({
        type: only(kind, family),
        lower: (narrowed) => isTruth(use, kind, narrowed, truth),
      }),
    );
    const standard: Case = {
      type: ofForm(value.type, "boolean"),
      lower: (narrowed) => simple(result, payloadOf(narrowed)),
    };
    const type =
      inference.program.replacement?.type("boolean") ?? standardEntity(inference.program.system, "type", "boolean");
    const conversion = {
      kind: "restrict",
      restriction: { type, isExact: false },
      subject: { role: "condition", name: "" },
    } as const;
    return frame.select(value, [standard, ...own], result, (culprit) =>
      restrictionFailure(frame, conversion, site, culprit),
    );
  },
};

export const REPLACEMENT_PRIMITIVES: Primitives = {
  implHolds: HOLDS,
  implStandard: { ...SAME, takesPlainValues: true },
  implTypeCode: plain(["typetag"], "integer", ({ frame }, typetag) =>
    add(convert("i64", frame.context.typetags.placeOf(typetag), "unsigned"), i64(1)),
  ),
  implTypeTitle: plain(["typetag"], "string", ({ frame }, typetag) => {
    const bytes = frame.hold(frame.context.typetags.titleInBytes(typetag));
    return text.fromUtf8(bytes, call("strlen", [bytes], "i32"));
  }),
};
