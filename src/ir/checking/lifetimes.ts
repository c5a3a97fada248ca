/** A variable that a pointer may reach has a record from its declaration until its scope or its call ends. */
import type { AnnotationOf } from "../annotations.ts";
import { address, binary, call, i32, not } from "../build/expressions.ts";
import { block, breakFrom, evaluate, raise, returnWith, setLocal, tryCatch, when } from "../build/statements.ts";
import type { Body, Local } from "../nodes.ts";
import { rewriteStatements } from "../rewrite.ts";
import { TAG_READ_ONLY } from "../runtime/constants.ts";
import type { Shadowed } from "./shadows.ts";
import type { Output, Workplace } from "./workplace.ts";

/** Zero, and so unchecked, where a jump has skipped the declaration. */
export function tagOfLifetime({ lifetimes, builder }: Workplace, lifetime: number): Local {
  const tag = lifetimes.get(lifetime) ?? builder.local("i32");
  lifetimes.set(lifetime, tag);
  return tag;
}

/** A declaration that is reached again within its scope is of the same variable. */
export function beginLifetime(
  work: Workplace,
  [start, size]: readonly Shadowed[],
  { lifetime, origin, isConstant, moves }: AnnotationOf<"begin">,
  output: Output,
): Shadowed {
  const [tag, value] = [tagOfLifetime(work, lifetime), work.atom(start.value, output)];
  const made = call("__bounds_begin", [value, size.value, address(work.notes.origin(origin))], "i32");
  const begin = setLocal(tag, isConstant ? binary("or", made, i32(TAG_READ_ONLY)) : made);
  output.push(moves ? begin : when(not(tag), [begin]));
  return { value, shadow: tag, isSet: true };
}

export function endLifetime(tag: Local): Body {
  return [when(tag, [evaluate(call("__bounds_end", [tag], "void"))]), setLocal(tag, i32(0))];
}

/** Makes a finished body end its variables, however it is left. */
export function endingLifetimes({ lifetimes, builder, around }: Workplace, body: Body): Body {
  if (lifetimes.size === 0) return body;
  const ends = [...lifetimes.values()].flatMap(endLifetime);
  const [exit, result] = [builder.label(), builder.result === "void" ? undefined : builder.local(builder.result)];
  const leaving = rewriteStatements(body, (node) => {
    if (node.kind !== "return") return node;
    return result && node.value ? [setLocal(result, node.value), breakFrom(exit)] : breakFrom(exit);
  });
  const guarded = around.mayRaise ? [tryCatch(leaving, [...ends, raise()])] : leaving;
  return [block(exit, guarded), ...ends, returnWith(result)];
}
