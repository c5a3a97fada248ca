/** The tests of a checked run that would take many steps each. src/ir/intrinsics.ts says what they give. */
import type { CheckedLayout } from "../../ir/module.ts";
import type { CheckedOperator } from "../../ir/nodes.ts";
import { LEAST_UNSET, RECORD_LENGTH, RECORD_SIZE, RECORD_START, TAG_READ_ONLY } from "../../ir/runtime/constants.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import type { Comparison } from "./shapes.ts";

export const FITTING: Readonly<Record<CheckedOperator, Comparison>> = {
  add: (a, b, yes, no) => (m) => {
    const left = m.int(a);
    const right = m.int(b);
    const sum = (left + right) | 0;
    return m.go(((left ^ sum) & (right ^ sum)) < 0 ? no : yes);
  },
  subtract: (a, b, yes, no) => (m) => {
    const left = m.int(a);
    const right = m.int(b);
    return m.go(((left ^ right) & (left ^ ((left - right) | 0))) < 0 ? no : yes);
  },
  multiply: (a, b, yes, no) => (m) => m.go(m.int(a) * m.int(b) === Math.imul(m.int(a), m.int(b)) ? yes : no),
};

export function jumpIfInside(
  { records, recordsSize }: CheckedLayout,
  [pointer, shadow]: readonly Slot[],
  [offset, size, writes]: readonly number[],
  yes: Step,
  no: Step,
): Step {
  const [mask, forbidden] = [recordsSize - RECORD_SIZE, writes ? TAG_READ_ONLY : 0];
  return (m) => {
    const address = m.int(pointer);
    const tag = m.int(shadow);
    const record = records + (tag & mask);
    const distance = (address - m.view.getInt32(record + RECORD_START, true) + offset) | 0;
    const isInside = distance >= 0 && distance <= m.view.getInt32(record + RECORD_LENGTH, true) - size;
    return m.go(isInside && address !== 0 && tag >>> 24 < LEAST_UNSET && (tag & forbidden) === 0 ? yes : no);
  };
}
