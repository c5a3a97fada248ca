/** Chooses code by an object's class. Only the classes that can occur are tested for. */
import { instanceOf } from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { Body, Expression } from "../../../ir/nodes.ts";
import { groupBy } from "../../shared/maps.ts";
import type { Class } from "../check/tree.ts";
import { classIndex, layoutName } from "./objects.ts";

/** Code for some classes. */
export interface Arm {
  readonly classes: readonly Class[];
  readonly body: Body;
}

/** Up to this many comparisons are quicker than a jump table. */
const MOST_COMPARED = 3;

/** Runs the arm that has the object's class. One of them must have it, so the largest needs no test. */
export function dispatch(object: Expression, arms: readonly Arm[]): Body {
  const tested = arms.toSorted((a, b) => a.classes.length - b.classes.length);
  const otherwise = tested.pop()?.body ?? [];
  if (tested.length <= MOST_COMPARED && tested.every(({ classes }) => classes.length === 1)) {
    return tested.reduceRight(
      (rest, { classes, body }) => [when(instanceOf(object, layoutName(classes[0])), body, rest)],
      otherwise,
    );
  }
  const cases = tested.map(({ classes, body }) => ({ values: classes.map(({ index }) => index), body }));
  return [{ kind: "switch", value: classIndex(object), arms: cases, otherwise }];
}

/** An arm for each key, built from the classes that give it. */
export function armsBy(
  classes: Iterable<Class>,
  keyOf: (candidate: Class) => unknown,
  build: (alike: readonly Class[]) => Body,
): Arm[] {
  return [...groupBy(classes, keyOf).values()].map((alike) => ({ classes: alike, body: build(alike) }));
}
