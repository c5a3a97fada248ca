/**
 * A reference is normally the address of its place. That will not do if, during the call, an array around the place
 * may be replaced or shared by some other name: such a parameter is roving, and finds its place anew at each use.
 */
import type { ExpressionOf, Variable } from "../tree.ts";
import type { Knowledge } from "./accesses.ts";
import type { CallGraph } from "./call-graph.ts";
import { type Footprint, footprintOf, NO_EFFECT, widen } from "./effects.ts";

/** A way by which a callee disturbs arrays of its caller's. */
interface Disturbance extends Pick<Footprint, "variable" | "slots" | "depth"> {
  readonly through?: Variable;
}

function disturbancesBy(
  { routine, arguments: given }: ExpressionOf<"call">,
  { forms, summaries }: Knowledge,
): Disturbance[] {
  return [...(summaries.get(routine) ?? [])].flatMap(([variable, { disturbed }]): Disturbance[] => {
    if (disturbed === 0) return [];
    if (variable.owner !== routine) return [{ variable, slots: disturbed, depth: 0 }];
    const footprint = variable.role === "reference" && footprintOf(forms, given[routine.parameters.indexOf(variable)]);
    return footprint
      ? [{ ...footprint, slots: widen({ ...NO_EFFECT, disturbed }, footprint).disturbed, through: variable }]
      : [];
  });
}

export interface Roving {
  readonly parameters: ReadonlySet<Variable>;
  /** The variables from which they start their way. */
  readonly roots: ReadonlySet<Variable>;
}

export function findRovingParameters(graph: CallGraph, knowledge: Knowledge): Roving {
  const [parameters, roots] = [new Set<Variable>(), new Set<Variable>()];
  const endangers = (other: Disturbance, place: Footprint): boolean => {
    // Through a reference, a callee reaches only the arrays at its depth or below.
    if (other.variable === place.variable) return other.depth < place.depth && (other.slots & place.slots) !== 0;
    return (
      (place.depth > 0 || parameters.has(place.variable)) &&
      knowledge.aliases.mayOverlap(other.variable, place.variable)
    );
  };
  graph.spreadDown(({ call }) => {
    const before = parameters.size;
    for (const [index, parameter] of call.routine.parameters.entries()) {
      const place = parameter.role === "reference" && footprintOf(knowledge.forms, call.arguments[index]);
      if (!place) continue;
      const others = disturbancesBy(call, knowledge).filter(({ through }) => through !== parameter);
      if (others.some((other) => endangers(other, place))) parameters.add(parameter);
      if (parameters.has(parameter)) roots.add(place.variable);
    }
    return parameters.size > before;
  });
  return { parameters, roots };
}
