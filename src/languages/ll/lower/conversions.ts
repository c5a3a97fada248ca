/** Restrictions, the tagging of a constructor's result, and `recast`. Most cost nothing once types are known. */
import type { Text } from "../../../diagnostics/text.ts";
import type { Site } from "../../../ir/nodes.ts";
import type { Outcome } from "../analysis/kinds.ts";
import { type Family, kindsOf, only, type Type } from "../analysis/types.ts";
import type { Conversion } from "../check/tree.ts";
import { faultNotes, faults } from "../messages/faults.ts";
import { Aggregate } from "./aggregates.ts";
import { blame, isAlways } from "./faults.ts";
import type { Case, Frame } from "./frame.ts";
import { payloadOf, simple, type Value } from "./values.ts";

type Restrict = Extract<Conversion, { kind: "restrict" }>;

function noteOn({ subject, restriction }: Restrict, culprit: Value): Text | undefined {
  if (subject.name === "index" && isAlways(culprit, "real")) return faultNotes.realPosition;
  const isNamesake = kindsOf(culprit.type).every(({ type }) => type.name.text === restriction.type.name.text);
  return isNamesake ? faultNotes.namesake : undefined;
}

export function restrictionFailure(frame: Frame, conversion: Restrict, site: Site | undefined, culprit: Value): Value {
  const { subject, restriction } = conversion;
  return blame(frame, faults.restriction(subject, restriction, noteOn(conversion, culprit)), site, culprit);
}

function restrict(frame: Frame, value: Value, conversion: Restrict, site: Site | undefined): Value {
  return frame.narrow(value, frame.context.inference.converted(value.type, conversion), (culprit) =>
    restrictionFailure(frame, conversion, site, culprit),
  );
}

/** What the conversion does to a value of one kind. Undefined if it refuses it. */
function stepFor(frame: Frame, outcome: Outcome, family: Family | undefined, result: Type): Case["lower"] | undefined {
  const { boxes } = frame.context.inference;
  switch (outcome.step) {
    case "retag":
      return ({ parts }) => ({ type: only(outcome.kind, family), parts });
    case "box":
      return (held) => simple(only(outcome.kind, boxes), Aggregate.of(frame, boxes, [frame.pin(held)]).object);
    case "unbox":
      return (box) =>
        new Aggregate(frame, frame.context.arrangementOf(boxes), frame.hold(payloadOf(box))).read(0, result);
    case "refuse":
      return undefined;
  }
}

function retag(frame: Frame, value: Value, conversion: Conversion, site: Site | undefined): Value {
  const { inference } = frame.context;
  const result = inference.converted(value.type, conversion);
  const cases = [...value.type].flatMap(([kind, family]): Case[] => {
    const lower = stepFor(frame, inference.kinds.outcome(kind, conversion), family, result);
    return lower === undefined ? [] : [{ type: only(kind, family), lower }];
  });
  const complaint = faults.constructorResult(conversion.kind === "construct" ? conversion.type.title : "");
  return frame.select(value, cases, result, (culprit) => blame(frame, complaint, site, culprit));
}

export function applyConversion(
  frame: Frame,
  value: Value,
  conversion: Conversion | undefined,
  site: Site | undefined,
): Value {
  if (conversion === undefined || value.type.size === 0) return value;
  return conversion.kind === "restrict"
    ? restrict(frame, value, conversion, site)
    : retag(frame, value, conversion, site);
}
