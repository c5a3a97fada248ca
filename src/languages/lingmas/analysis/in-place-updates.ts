/** Recognises the assignments that rebuild a place from its own old value, such as `l = list(l.items + {x})`. */
import { type Expression, pathOf, type StatementOf, type Variable, variableOf } from "../check/tree.ts";
import { forEachPart, operandsOf } from "./walk.ts";

type Assignment = StatementOf<"assign">;

function isSameNode(a: Expression, b: Expression): boolean {
  switch (a.kind) {
    case "literal":
      return b.kind === a.kind && a.value === b.value;
    case "variable":
      return b.kind === a.kind && a.variable === b.variable;
    case "field":
      return b.kind === a.kind && a.index === b.index;
    case "arithmetic":
      return b.kind === a.kind && a.operator === b.operator;
    case "element":
      return b.kind === a.kind;
    default:
      return false;
  }
}

function isSameExpression(a: Expression, b: Expression): boolean {
  const others = operandsOf(b);
  return isSameNode(a, b) && operandsOf(a).every((operand, position) => isSameExpression(operand, others[position]));
}

function partsOf(...expressions: readonly Expression[]): Expression[] {
  const parts: Expression[] = [];
  for (const expression of expressions) forEachPart(expression, (part) => parts.push(part));
  return parts;
}

/** Whether an index has one value throughout the assignment. A callee may change anything but a plain variable. */
function isSteady(index: Expression, { target, value }: Assignment, isPlain: (variable: Variable) => boolean): boolean {
  const parts = partsOf(target, value);
  const hasCalls = parts.some(({ kind }) => kind === "call");
  const changed = parts
    .flatMap((part) => (part.kind === "increment" ? [part.target] : part.kind === "scanf" ? part.arguments : []))
    .map(variableOf);
  const mayChange = (part: Expression): boolean => {
    if (part.kind === "element") return hasCalls;
    if (part.kind !== "variable") return false;
    return isPlain(part.variable) ? changed.includes(part.variable) : hasCalls || changed.length > 0;
  };
  return !partsOf(index).some(mayChange);
}

/** Whether a place in the target's variable is surely the target, or a part of it. */
export function isInsideTarget(
  place: Expression,
  assignment: Assignment,
  isPlain: (variable: Variable) => boolean,
): boolean {
  const { selectors } = pathOf(place);
  return pathOf(assignment.target).selectors.every((outer, position) => {
    const inner = selectors.at(position);
    if (outer.kind === "field") return inner?.kind === "field" && inner.index === outer.index;
    return (
      inner?.kind === "element" &&
      isSameExpression(inner.index, outer.index) &&
      isSteady(outer.index, assignment, isPlain)
    );
  });
}

/**
 * The array that a constructor extends as its last act. No error comes between the change to that array and the
 * assignment, so no `catch` can see it half done.
 */
export function extendedLast({ value }: Assignment): Expression | undefined {
  if (value.kind !== "struct") return undefined;
  const last = value.fields.findLast((field) => field.value.kind !== "literal" && field.value.kind !== "null")?.value;
  return last?.kind === "join" ? last.left : undefined;
}
