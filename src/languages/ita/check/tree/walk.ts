/** The parts of each node of the typed tree, in the order in which they run. */

import type { Expression, ExpressionOf, Initializer, Statement } from "../tree.ts";
import { sameType } from "../types/relations.ts";

/** The expressions of an initialiser. */
export function valuesOf(initializer: Initializer | undefined): Expression[] {
  if (initializer === undefined) return [];
  return initializer.kind === "aggregate" ? [...initializer.parts.values()].flatMap(valuesOf) : [initializer];
}

export function operandsOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "error":
    case "integer":
    case "float":
    case "string":
    case "variable":
    case "routine":
    case "current":
    case "sizeOf":
    case "self":
    case "exception":
      return [];
    case "dereference":
      return [node.pointer];
    case "element":
      return [node.array, node.index];
    case "field":
      return [node.record];
    case "literal":
      return valuesOf(node.initializer);
    case "address":
    case "convert":
    case "unary":
      return [node.operand];
    case "arithmetic":
    case "comparison":
    case "logical":
    case "distance":
    case "comma":
    case "setOperation":
    case "copy":
    case "clone":
    case "equal":
      return [node.left, node.right];
    case "offset":
      return [node.pointer, node.index];
    case "conditional":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "assign":
    case "update":
      return [node.target, node.value];
    case "call":
    case "builtin":
    case "new":
    case "superInit":
      return node.arguments;
    case "indirectCall":
      return [node.pointer, ...node.arguments];
    case "methodCall":
      return [node.object, ...node.arguments];
    case "statements": {
      const inside: Expression[] = [];
      forEachStatement(node.body, (statement) => inside.push(...expressionsOf(statement)));
      return [...inside, ...valuesOf(node.value)];
    }
    case "setLiteral":
      return node.ranges.flatMap(({ first, last }) => (last === undefined ? [first] : [first, last]));
    case "membership":
      return [node.element, node.set];
    case "attribute":
    case "delete":
    case "state":
    case "typeTest":
    case "guard":
      return [node.object];
  }
}

/** The expressions that belong to the statement itself, and not to those inside it. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "expression":
    case "switch":
    case "return":
      return valuesOf(statement.value);
    case "declare":
      return valuesOf(statement.initializer);
    case "computedGoto":
      return [statement.target];
    case "if":
      return [statement.condition];
    case "loop":
      return [...valuesOf(statement.condition), ...valuesOf(statement.step)];
    case "check":
      return [statement.assertion.condition];
    default:
      return [];
  }
}

/** Visits each statement, and then those inside it. */
export function forEachStatement(statements: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of statements) {
    visit(statement);
    if (statement.kind === "if") {
      forEachStatement(statement.whenTrue, visit);
      forEachStatement(statement.whenFalse, visit);
    } else if ("body" in statement) {
      forEachStatement(statement.body, visit);
    }
  }
}

/** Looks inside expressions too. */
export function hasStatement(statements: readonly Statement[], ...kinds: Statement["kind"][]): boolean {
  const holdsOne = (node: Expression): boolean =>
    node.kind === "statements"
      ? hasStatement(node.body, ...kinds) || valuesOf(node.value).some(holdsOne)
      : operandsOf(node).some(holdsOne);
  let found = false;
  forEachStatement(statements, (statement) => {
    found ||= kinds.includes(statement.kind) || expressionsOf(statement).some(holdsOne);
  });
  return found;
}

/** Whether the expression, or any inside it, passes the test. */
export function contains(node: Expression, test: (part: Expression) => boolean): boolean {
  return test(node) || operandsOf(node).some((operand) => contains(operand, test));
}

/** The place that an element or a field is part of, however deep; any other expression is its own. */
export function rootOf(place: Expression): Expression {
  if (place.kind === "element") return rootOf(place.array);
  return place.kind === "field" ? rootOf(place.record) : place;
}

const PLACES: ReadonlySet<Expression["kind"]> = new Set(["variable", "string", "dereference", "attribute", "literal"]);

/** Whether the expression names memory that outlasts it. */
export function isPlace(node: Expression): boolean {
  return PLACES.has(rootOf(node).kind);
}

export function bitWidthOf(node: Expression): number | undefined {
  if (node.kind !== "field" || node.record.type.kind !== "record") return undefined;
  return node.record.type.record.fields?.[node.index].bitWidth;
}

const ACTIONS = [
  "comma",
  "assign",
  "update",
  "call",
  "indirectCall",
  "builtin",
  "statements",
  "new",
  "superInit",
  "delete",
  "methodCall",
  "state",
  "guard",
  "copy",
  "clone",
  "equal",
] as const;

/** The expressions that may have effects, and so take statements to carry out. */
export type Action = ExpressionOf<(typeof ACTIONS)[number]>;

export function isAction(node: Expression): node is Action {
  return (ACTIONS as readonly string[]).includes(node.kind);
}

export function hasEffects(node: Expression): boolean {
  return contains(node, isAction);
}

/** Whether two expressions with no effects surely stand for the same place or value. False when in doubt. */
export function isSameExpression(a: Expression, b: Expression): boolean {
  const others = operandsOf(b);
  return isSameNode(a, b) && operandsOf(a).every((operand, index) => isSameExpression(operand, others[index]));
}

function isSameNode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case "variable":
      return b.kind === a.kind && a.variable === b.variable;
    case "attribute":
      return b.kind === a.kind && a.attribute === b.attribute;
    case "field":
      return b.kind === a.kind && a.index === b.index;
    case "integer":
      return b.kind === a.kind && a.value === b.value;
    case "offset":
    case "arithmetic":
      return b.kind === a.kind && a.operator === b.operator && sameType(a.type, b.type);
    case "self":
    case "element":
    case "dereference":
    case "convert":
      return b.kind === a.kind && sameType(a.type, b.type);
    default:
      return false;
  }
}
