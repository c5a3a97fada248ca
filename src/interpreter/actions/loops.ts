/** The end of a counted loop, as one step: the counter moves, the test is made, and the next round is chosen. */
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import { isLess } from "./compare.ts";
import { sumHigh } from "./long.ts";

/** The test at the head of a loop, `a < b` or `a == b`. One of its outcomes is the body, which is made after the loop's end. */
export interface LoopTest {
  readonly kind: "less" | "equal";
  readonly type: "i32" | "i64";
  readonly a: Slot;
  readonly b: Slot;
  yes: Step;
  no: Step;
}

export function repeat(test: LoopTest): Step {
  if (test.kind === "equal") {
    if (test.type === "i32") return (m) => (m.int(test.a) === m.int(test.b) ? test.yes : test.no);
    return (m) => (m.int(test.a) === m.int(test.b) && m.high(test.a) === m.high(test.b) ? test.yes : test.no);
  }
  if (test.type === "i64") return (m) => (isLess(m, test.a, test.b) ? test.yes : test.no);
  return (m) => (m.int(test.a) < m.int(test.b) ? test.yes : test.no);
}

/** For a test of `<`. Adds numbers of the test's own width. Without `overflow`, the sum wraps. */
export function addAndRepeat(to: Slot, a: Slot, b: Slot, test: LoopTest, overflow?: Step): Step {
  if (test.type === "i32") {
    return (m) => {
      m.setInt(to, (m.int(a) + m.int(b)) | 0);
      return m.int(test.a) < m.int(test.b) ? test.yes : test.no;
    };
  }
  return (m) => {
    const low = (m.int(a) + m.int(b)) | 0;
    const high = sumHigh(m, a, b, low);
    if (overflow !== undefined && ((m.high(a) ^ high) & (m.high(b) ^ high)) < 0) return overflow;
    return isLess(m.setPair(to, low, high), test.a, test.b) ? test.yes : test.no;
  };
}
