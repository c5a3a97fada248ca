/** How methods are called: which halves of their parameters they take, and which of their results they give. */
import { global, zero } from "../../../ir/build/expressions.ts";
import { returnWith, setGlobal } from "../../../ir/build/statements.ts";
import type { Expression, ResultType, Statement } from "../../../ir/nodes.ts";
import { entry, reachable, required } from "../../shared/maps.ts";
import type { Inference } from "../analysis/inference.ts";
import type { Routine } from "../syntax/ast.ts";
import { BOTH_HALVES, HALF_TYPES, type Half, halvesOf, type Pair } from "./pairs.ts";

/** A function has one result, so one that gives both halves leaves the number here. */
export const RESULT_NUMBER = "bol.result";

export interface Signature {
  readonly name: string;
  /** Of `self`, then of each parameter. */
  readonly parameters: readonly (readonly Half[])[];
  readonly result: readonly Half[];
}

/** Links the routines that must give their results alike: one call's targets, and its caller if it is a tail call. */
function linkResults(inference: Inference): Map<Routine, Routine[]> {
  const links = new Map<Routine, Routine[]>();
  const link = (first: Routine, other: Routine): void => {
    entry(links, first, () => []).push(other);
    entry(links, other, () => []).push(first);
  };
  const linked = new Set<ReadonlySet<Routine>>();
  for (const { caller, targets, mayBeTail } of inference.calls.values()) {
    const [first] = targets;
    if (mayBeTail && first !== undefined) link(first, caller);
    if (!linked.has(targets)) for (const other of targets) link(first, other);
    linked.add(targets);
  }
  return links;
}

export function chooseSignatures(inference: Inference): Map<Routine, Signature> {
  const links = linkResults(inference);
  const signatures = new Map<Routine, Signature>();
  for (const start of inference.routines.keys()) {
    if (signatures.has(start)) continue;
    const group = reachable([start], (member) => links.get(member) ?? []);
    const given = new Set([...group].flatMap((member) => halvesOf(required(inference.routines, member).result)));
    const result = BOTH_HALVES.filter((half) => given.has(half));
    for (const member of group) {
      const parameters = required(inference.routines, member).parameters.map(halvesOf);
      signatures.set(member, { name: `bol.routine.${member.title}`, parameters, result });
    }
  }
  return signatures;
}

export function resultType({ result }: Signature): ResultType {
  return result.length === 0 ? "void" : HALF_TYPES[result[0]];
}

export function argumentsFor({ parameters }: Signature, values: readonly Pair[]): Expression[] {
  return parameters.flatMap((halves, index) => halves.map((half) => values[index][half]));
}

export function returnPair({ result }: Signature, value: Pair): Statement[] {
  if (result.length === 2) return [setGlobal(RESULT_NUMBER, value.number), returnWith(value.object)];
  return [returnWith(result.length === 0 ? undefined : value[result[0]])];
}

/** The result of the call just made, given the local that took the function's own. */
export function receivedPair({ result }: Signature, returned: Expression): Pair {
  if (result.length === 2) return { object: returned, number: global(RESULT_NUMBER, "i64") };
  return { object: zero("ref"), number: zero("i64"), [result[0]]: returned };
}
