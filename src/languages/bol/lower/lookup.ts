/** Follows prototypes to the object that has an attribute or a method. */
import { nonZero } from "../../../ir/build/expressions.ts";
import { breakFrom, loop, setLocal } from "../../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../../ir/nodes.ts";
import { reachable } from "../../shared/maps.ts";
import type { Class } from "../check/tree.ts";
import { type Arm, dispatch } from "./dispatch.ts";
import type { Frame } from "./frame.ts";
import { loadPrototype } from "./objects.ts";

/** Up to this many steps along a chain are cheaper to take than to remember. */
const SHORT_CHAIN = 4;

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

/** The function in which a search is made. */
type Searcher = Pick<Frame, "context" | "builder" | "temporary">;

export function lookUp(frame: Searcher, search: Search): Body {
  const { objects, shortcuts, inference } = frame.context;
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
  const moveTo = (next: Expression): Statement => setLocal(holder, nonZero(next, [search.notFound]));
  const onward = (candidate: Class): Iterable<Class> => (leadsOn(candidate) ? objects.prototypesOf(candidate) : []);
  const start = [setLocal(holder, search.object)];
  while (start.length <= SHORT_CHAIN && classes.every(leadsOn)) {
    start.push(moveTo(loadPrototype(holder)));
    classes = [...objects.prototypesOfAny(classes)];
  }
  const visited = [...(search.classes === inference.megamorphic ? search.classes : reachable(classes, onward))];
  const arms = finalArms(holder, visited);
  const heirs = visited.filter(leadsOn);
  if (heirs.length === 0) return [...start, ...dispatch(holder, arms)];

  const mayBeLong = heirs.length > SHORT_CHAIN || heirs.some((heir) => reachable(onward(heir), onward).has(heir));
  const step = moveTo(mayBeLong ? shortcuts.skip(loadPrototype(holder), heirs) : loadPrototype(holder));
  const label = frame.builder.label();
  const leaving = arms.map((arm) => ({ ...arm, body: [...arm.body, breakFrom(label)] }));
  return [...start, loop(label, dispatch(holder, [...leaving, { classes: heirs, body: [step] }]))];
}
