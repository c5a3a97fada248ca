/** Restrictions, the tagging of a constructor's result, and `recast`. Most cost nothing once types are known. */
import type { Text } from "../../../diagnostics/text.ts";
import type { Site } from "../../../ir/nodes.ts";
import type { Conversion } from "../check/tree.ts";
import type { Outcome } from "../infer/kinds.ts";
import { type Family, kindsOf, only, type Type } from "../infer/types.ts";
import { faultNotes, faults } from "../messages/faults.ts";
import { Aggregate } from "./aggregates.ts";
import type { Case, Emitter } from "./emitter.ts";
import { blame, isAlways } from "./faults.ts";
import { payloadOf, simple, type Value } from "./values.ts";

type Restrict = Extract<Conversion, { kind: "restrict" }>;

function noteOn({ subject, restriction }: Restrict, culprit: Value): Text | undefined {
  if (subject.name === "index" && isAlways(culprit, "real")) return faultNotes.realPosition;
  const isNamesake = kindsOf(culprit.type).every(({ type }) => type.name.text === restriction.type.name.text);
  return isNamesake ? faultNotes.namesake : undefined;
}

function restrict(emit: Emitter, value: Value, conversion: Restrict, site: Site | undefined): Value {
  const { subject, restriction } = conversion;
  return emit.narrow(value, emit.unit.inference.converted(value.type, conversion), (culprit) =>
    blame(emit, faults.restriction(subject, restriction, noteOn(conversion, culprit)), site, culprit),
  );
}

/** What the conversion does to a value of one kind. Undefined if it refuses it. */
function stepFor(emit: Emitter, outcome: Outcome, family: Family | undefined, result: Type): Case["lower"] | undefined {
  const { boxes } = emit.unit.inference;
  switch (outcome.step) {
    case "retag":
      return ({ parts }) => ({ type: only(outcome.kind, family), parts });
    case "box":
      return (held) => simple(only(outcome.kind, boxes), Aggregate.of(emit, boxes, [emit.pin(held)]).object);
    case "unbox":
      return (box) => new Aggregate(emit, emit.unit.arrangementOf(boxes), emit.hold(payloadOf(box))).read(0, result);
    case "refuse":
      return undefined;
  }
}

function retag(emit: Emitter, value: Value, conversion: Conversion, site: Site | undefined): Value {
  const { inference } = emit.unit;
  const result = inference.converted(value.type, conversion);
  const cases = [...value.type].flatMap(([kind, family]): Case[] => {
    const lower = stepFor(emit, inference.kinds.outcome(kind, conversion), family, result);
    return lower === undefined ? [] : [{ type: only(kind, family), lower }];
  });
  const complaint = faults.constructorResult(conversion.kind === "construct" ? conversion.type.name.text : "");
  return emit.select(value, cases, result, (culprit) => blame(emit, complaint, site, culprit));
}

export function applyConversion(
  emit: Emitter,
  value: Value,
  conversion: Conversion | undefined,
  site: Site | undefined,
): Value {
  if (conversion === undefined || value.type.size === 0) return value;
  return conversion.kind === "restrict"
    ? restrict(emit, value, conversion, site)
    : retag(emit, value, conversion, site);
}
