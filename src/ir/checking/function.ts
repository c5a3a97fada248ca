/** Gives one function its checks. */
import { i32 } from "../build/expressions.ts";
import { fill } from "../build/statements.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body } from "../nodes.ts";
import { withoutKnownShadows } from "./known-shadows.ts";
import { endingLifetimes } from "./lifetimes.ts";
import { checkBody } from "./statements.ts";
import { type Surroundings, Workplace } from "./workplace.ts";

/** The host writes into frames, and leaves their shadows as earlier frames had them. */
function clearedSlots(work: Workplace, { slots }: FunctionDefinition): Body {
  if (!work.isLibrary && !work.callsHost) return [];
  return slots.map(({ size }, slot) =>
    fill(work.shadowAddress({ kind: "slotAddress", type: "i32", slot }), i32(0), i32(size)),
  );
}

export function checkFunction(
  original: FunctionDefinition,
  around: Surroundings,
  isLibrary: boolean,
): FunctionDefinition {
  const work = new Workplace(original, around, isLibrary);
  const checked = checkBody(work, original.body);
  const body = endingLifetimes(work, around.isInterpreted ? withoutKnownShadows(checked) : checked);
  return work.builder.finish([...clearedSlots(work, original), ...body]);
}
