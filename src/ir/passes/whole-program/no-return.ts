/**
 * Marks the end of the path after each call that cannot return, such as one that leads only to `exit`, `longjmp` or a
 * failure. Later passes then take the path for an error path, and learn from the test that avoids it.
 */
import { endsInJump } from "../../build/function.ts";
import { UNREACHABLE } from "../../build/statements.ts";
import { callOf } from "../../flat.ts";
import { mapFunctions, type Program } from "../../module.ts";
import type { Body, Label, Statement } from "../../nodes.ts";
import { mapBodies, replaceEach } from "../../rewrite.ts";
import { forEachBody, hasBodies } from "../../walk.ts";
import { toSingleAssignment } from "../single-assignment.ts";

/** Whether some path leads out of a function by a return, if no call of one that `stops` comes back. */
function mayReturn(body: Body, stops: (callee: string) => boolean): boolean {
  const left = new Set<Label>();
  let returns = false;
  const completes = (statements: Body): boolean => statements.every((node) => !returns && passes(node));
  const passes = (node: Statement): boolean => {
    const callee = callOf(node)?.callee;
    if (callee?.kind === "direct" && stops(callee.name)) return false;
    if (node.kind === "return" || node.kind === "tailCall") returns = true;
    if (node.kind === "break") left.add(node.label);
    if (!hasBodies(node)) return !endsInJump([node]);
    let someArmCompletes = false;
    forEachBody(node, (arm) => {
      someArmCompletes = completes(arm) || someArmCompletes;
    });
    if (node.kind === "loop") return left.has(node.label);
    return someArmCompletes || (node.kind === "block" && left.has(node.label));
  };
  return completes(body) || returns;
}

/** Supposes that no function returns, and tries each again when one that stopped it proves to. */
function findNonReturning({ functions }: Program): ReadonlySet<string> {
  const waiting = new Map([...functions.keys()].map((name) => [name, new Set<string>()]));
  const pending = new Set([...functions.keys()].reverse());
  for (const name of pending) {
    pending.delete(name);
    const callers = waiting.get(name);
    const stops = (callee: string): boolean => waiting.get(callee)?.add(name) !== undefined;
    if (callers === undefined || !mayReturn(functions.get(name)?.body ?? [], stops)) continue;
    waiting.delete(name);
    for (const caller of callers) pending.add(caller);
  }
  return new Set(waiting.keys());
}

export function endPathsAtCalls(program: Program): Program {
  const nonReturning = findNonReturning(program);
  const stops = (node: Statement): boolean => {
    if (node.kind === "try") return endsInJump(node.handler) && stops(node.body[0]);
    const callee = node.kind === "tailCall" ? undefined : callOf(node)?.callee;
    return callee?.kind === "direct" && nonReturning.has(callee.name);
  };
  const visit = (body: Body): Body =>
    replaceEach(body, (node) =>
      stops(node) ? [node, UNREACHABLE] : node.kind === "try" ? node : mapBodies(node, visit),
    );
  return mapFunctions(program, (definition) => {
    const body = visit(definition.body);
    return body === definition.body ? definition : toSingleAssignment({ ...definition, body });
  });
}
