/** Which locals still have a use ahead of them. */
import { endsInJump } from "../build/function.ts";
import { forEachRead } from "../flat.ts";
import type { Body, Label, Statement } from "../nodes.ts";
import { forEachBody } from "../walk.ts";

/**
 * The tracked locals that are live across each statement of interest: needed after it, and not assigned by it.
 * The body must be free of `try`. It is walked backwards, again and again until no loop learns anything new.
 */
export function liveAcross(
  body: Body,
  isTracked: (index: number) => boolean,
  isOfInterest: (statement: Statement) => boolean,
): Map<Statement, number[]> {
  const found = new Map<Statement, number[]>();
  const targets = { break: new Map<Label, ReadonlySet<number>>(), continue: new Map<Label, ReadonlySet<number>>() };
  let isStable = false;

  function beforeBody(statements: Body, after: ReadonlySet<number> | undefined): Set<number> {
    let live = new Set(endsInJump(statements) ? undefined : after);
    for (let index = statements.length - 1; index >= 0; index--) live = before(statements[index], live);
    return live;
  }

  /** May change `live`, and give it back. */
  function before(statement: Statement, live: Set<number>): Set<number> {
    if (statement.kind === "setLocal") live.delete(statement.index);
    if (isOfInterest(statement)) found.set(statement, [...live]);
    const result = throughControl(statement, live);
    forEachRead(statement, (index) => isTracked(index) && result.add(index));
    return result;
  }

  function throughControl(statement: Statement, live: Set<number>): Set<number> {
    switch (statement.kind) {
      case "break":
      case "continue":
        return new Set(targets[statement.kind].get(statement.label));
      case "block":
        targets.break.set(statement.label, live);
        return beforeBody(statement.body, live);
      case "loop": {
        const known = targets.continue.get(statement.label);
        targets.break.set(statement.label, live);
        const atTop = beforeBody(statement.body, known);
        isStable &&= atTop.size === (known?.size ?? 0);
        targets.continue.set(statement.label, atTop);
        return new Set(atTop);
      }
      case "if":
      case "switch": {
        const arms: Set<number>[] = [];
        const bodies: Body[] = [];
        forEachBody(statement, (arm) => bodies.push(arm));
        for (const arm of bodies) if (arm.length > 0) arms.push(beforeBody(arm, live));
        const result = arms.length < bodies.length ? live : new Set<number>();
        for (const arm of arms) for (const index of arm) result.add(index);
        return result;
      }
      default:
        return live;
    }
  }

  while (!isStable) {
    isStable = true;
    beforeBody(body, undefined);
  }
  return found;
}
