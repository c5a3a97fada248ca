/** What the locals of a single-assignment function stand for. */
import { countLocals } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Expression } from "../nodes.ts";
import { forEachOperand, walkStatements } from "../walk.ts";

/** The operation that gives a local its value. Parameters and carriers have none. */
export type Definitions = (Expression | undefined)[];

export function definitionsOf({ body, locals }: FunctionDefinition): Definitions {
  const { writes } = countLocals(body, locals.length);
  const definitions: Definitions = new Array(writes.length);
  walkStatements(body, (statement) => {
    if (statement.kind === "setLocal" && writes[statement.index] === 1) definitions[statement.index] = statement.value;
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

/** Equal for two operations that always give the same value; undefined for those that depend on more than operands. */
export function operationKey(node: Expression): string | undefined {
  let key: string;
  if (node.kind === "unary" || node.kind === "binary" || node.kind === "overflows") key = node.operator;
  else if (node.kind === "convert") key = node.mode;
  else if (node.kind === "instanceOf") key = node.layout;
  else if (node.kind === "layoutConstant") key = `${node.slot}`;
  else if (node.kind === "conditional") key = "?";
  else return undefined;
  key += ` ${node.type}`;
  forEachOperand(node, (operand) => {
    key += ` ${atomKey(operand)}`;
  });
  return key;
}

/** Whether an operation may be run where the program would not have run it. */
export function canSpeculate(node: Expression): boolean {
  if (node.kind === "binary") {
    const mayTrap = /^(divide|remainder)/.test(node.operator) && node.type !== "f32" && node.type !== "f64";
    return !mayTrap || (node.right.kind === "constant" && Number(node.right.value) !== 0);
  }
  return !/^(load|global|call|allocate|instanceOf|layoutConstant)$/.test(node.kind);
}
