/**
 * A reference is normally the address of its place. That will not do if, during the call, an array around the place may
 * be replaced or shared by some other name: such a parameter is passed as a thunk, which finds its place anew at each
 * use.
 */
import type { ExpressionOf, Variable } from "../check/tree.ts";
import type { Assumptions } from "./accesses.ts";
import type { CallGraph } from "./call-graph.ts";
import { type AccessPath, accessPathOf, NO_EFFECT, widen } from "./effects.ts";

/** A way by which a callee invalidates arrays of its caller's. */
interface Invalidation extends Pick<AccessPath, "variable" | "slots" | "depth"> {
  readonly through?: Variable;
}

function invalidationsBy(
  { routine, arguments: given }: ExpressionOf<"call">,
  { representations, summaries }: Assumptions,
): Invalidation[] {
  return [...(summaries.get(routine) ?? [])].flatMap(([variable, { invalidated }]): Invalidation[] => {
    if (invalidated === 0) return [];
    if (variable.owner !== routine) return [{ variable, slots: invalidated, depth: 0 }];
    const path =
      variable.role === "reference" && accessPathOf(representations, given[routine.parameters.indexOf(variable)]);
    return path ? [{ ...path, slots: widen({ ...NO_EFFECT, invalidated }, path).invalidated, through: variable }] : [];
  });
}

export interface Thunks {
  readonly parameters: ReadonlySet<Variable>;
  /** The variables from which they start their way. */
  readonly roots: ReadonlySet<Variable>;
}

export function findThunkParameters(graph: CallGraph, assumptions: Assumptions): Thunks {
  const [parameters, roots] = [new Set<Variable>(), new Set<Variable>()];
  const endangers = (other: Invalidation, place: AccessPath): boolean => {
    // Through a reference, a callee reaches only the arrays at its depth or below.
    if (other.variable === place.variable) return other.depth < place.depth && (other.slots & place.slots) !== 0;
    return (
      (place.depth > 0 || parameters.has(place.variable)) &&
      assumptions.aliases.mayOverlap(other.variable, place.variable)
    );
  };
  graph.spreadDown(({ call }) => {
    const before = parameters.size;
    for (const [index, parameter] of call.routine.parameters.entries()) {
      const place = parameter.role === "reference" && accessPathOf(assumptions.representations, call.arguments[index]);
      if (!place) continue;
      const others = invalidationsBy(call, assumptions).filter(({ through }) => through !== parameter);
      // An inner subprogram does not look for an enclosing call's place until it uses it.
      const isPassedOn = parameter.captured !== undefined && parameters.has(place.variable);
      if (isPassedOn || others.some((other) => endangers(other, place))) parameters.add(parameter);
      if (parameters.has(parameter)) roots.add(place.variable);
    }
    return parameters.size > before;
  });
  return { parameters, roots };
}
