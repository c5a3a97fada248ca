/** What the locals of a single-assignment function stand for. */
import { isAtom } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression } from "../nodes.ts";
import { behaviourOf } from "../operators.ts";
import { forEachOperand, walkStatements } from "../walk.ts";

/** The operation that gives a local its value. Parameters and results have none. */
export type Definitions = (Expression | undefined)[];

/** A local that is assigned twice, as happens once the form is left, has none either. */
export function definitionsOf({ body, locals }: FunctionDefinition): Definitions {
  const definitions: Definitions = new Array(locals.length);
  const isAssigned = new Uint8Array(locals.length);
  walkStatements(body, (statement) => {
    if (statement.kind !== "setLocal") return;
    definitions[statement.index] = isAssigned[statement.index] ? undefined : statement.value;
    isAssigned[statement.index] = 1;
  });
  return definitions;
}

/** The operation behind an atom, or the atom itself. */
export function lookThrough(atom: Expression, definitions: Definitions): Expression {
  const definition = atom.kind === "local" ? definitions[atom.index] : undefined;
  return definition === undefined || definition.kind === "local" ? atom : definition;
}

/** Equal for two atoms exactly when they are the same. */
export function atomKey(atom: Expression): string {
  switch (atom.kind) {
    case "local":
      return `%${atom.index}`;
    case "constant":
      return Object.is(atom.value, -0) ? "-0" : `${atom.value}`;
    case "slotAddress":
      return `$${atom.slot}`;
    case "address":
    case "functionAddress":
      return `&${atom.name}`;
    default:
      throw new Error(`${atom.kind} is not an atom`);
  }
}

export function isSameAtom(a: Expression, b: Expression): boolean {
  if (a.kind === "local") return b.kind === "local" && a.index === b.index;
  return a.kind === b.kind && atomKey(a) === atomKey(b);
}

/** Equal for two operations that always give the same value; undefined for those that depend on more than operands. */
export function operationKey(node: Expression): string | undefined {
  // A comparison costs less to repeat beside its branch than its result costs to keep.
  if (!behaviourOf(node).isRepeatable || isAtom(node) || node.kind === "compare") return undefined;
  let key = `${node.kind} ${node.type} ${detailOf(node)}`;
  forEachOperand(node, (operand) => {
    key += ` ${atomKey(operand)}`;
  });
  return key;
}

function detailOf(node: Expression): string | number {
  if (node.kind === "vector") return `${node.operator} ${node.lane} ${node.indices}`;
  if (node.kind === "layoutConstant") return node.slot;
  return "operator" in node ? node.operator : "mode" in node ? node.mode : "layout" in node ? node.layout : "";
}
