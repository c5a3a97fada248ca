/** Chooses code by an object's class, and follows prototypes. Only the classes that can occur are tested for. */
import { instanceOf, nonZero } from "../../../ir/build/expressions.ts";
import { breakFrom, loop, setLocal, when } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { groupBy, reachable } from "../../shared/maps.ts";
import type { Class } from "../check/program.ts";
import type { Frame } from "./frame.ts";
import { classIndex, layoutName, loadPrototype } from "./objects.ts";

/** Code for some classes. */
export interface Arm {
  readonly classes: readonly Class[];
  readonly body: Body;
}

/** Up to this many comparisons are quicker than a jump table. */
const MOST_COMPARED = 3;
/** How many steps along a chain are written out before a loop takes over. */
const MOST_UNTESTED_STEPS = 4;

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

/** A search for an attribute or a method. */
export interface Search {
  /** Not null. */
  readonly object: Expression;
  readonly classes: ReadonlySet<Class>;
  isFoundIn(candidate: Class): boolean;
  /** What to do with the object that has the member, which is of one of the classes `owners`. */
  arms(holder: Expression, owners: readonly Class[]): Arm[];
  readonly notFound: Statement;
}

export function lookUp(frame: Frame, search: Search): Body {
  const { objects } = frame.context;
  const leadsOn = (candidate: Class): boolean =>
    !search.isFoundIn(candidate) && objects.prototypesOf(candidate).size > 0;
  const finalArms = (holder: Expression, classes: readonly Class[]): Arm[] => {
    const deadEnds = classes.filter((candidate) => !search.isFoundIn(candidate) && !leadsOn(candidate));
    const found = search.arms(holder, classes.filter(search.isFoundIn));
    return deadEnds.length === 0 ? found : [...found, { classes: deadEnds, body: [search.notFound] }];
  };
  let classes = [...search.classes];
  if (!classes.some(leadsOn)) return dispatch(search.object, finalArms(search.object, classes));

  const holder = frame.temporary("ref");
  const step = setLocal(holder, nonZero(loadPrototype(holder), [search.notFound]));
  const start = [setLocal(holder, search.object)];
  while (start.length <= MOST_UNTESTED_STEPS && classes.every(leadsOn)) {
    start.push(step);
    classes = [...new Set(classes.flatMap((heir) => [...objects.prototypesOf(heir)]))];
  }
  const visited = reachable(classes, (heir) => (leadsOn(heir) ? objects.prototypesOf(heir) : []));
  const arms = finalArms(holder, [...visited]);
  const heirs = [...visited].filter(leadsOn);
  if (heirs.length === 0) return [...start, ...dispatch(holder, arms)];

  const label = frame.builder.label();
  const leaving = arms.map((arm) => ({ ...arm, body: [...arm.body, breakFrom(label)] }));
  return [...start, loop(label, dispatch(holder, [...leaving, { classes: heirs, body: [step] }]))];
}
