/** Ways over the checked tree. */
import type { Body, Bounds, Expression, Statement } from "../check/tree.ts";

export function endsOf(bounds: Bounds | undefined): Expression[] {
  if (bounds === undefined) return [];
  return bounds.kind === "size" ? [bounds.size] : [bounds.first, bounds.last];
}

/** The expressions directly inside this one, in the order of their evaluation. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "literal":
    case "null":
    case "variable":
      return [];
    case "field":
      return [expression.object];
    case "element":
      return [expression.array, expression.index];
    case "character":
      return [expression.text, expression.index];
    case "slice":
      return [expression.sequence, expression.first, expression.last];
    case "negate":
    case "not":
    case "isNull":
    case "convert":
      return [expression.operand];
    case "arithmetic":
    case "compare":
    case "join":
    case "and":
    case "or":
      return [expression.left, expression.right];
    case "increment":
      return [expression.target];
    case "array":
      return expression.elements;
    case "newArray":
      return [...expression.bounds.flatMap(endsOf), expression.element];
    case "fit":
      return [...expression.bounds.flatMap(endsOf), expression.value];
    case "struct":
      return expression.fields.map(({ value }) => value);
    case "call":
    case "builtin":
    case "drawing":
      return expression.arguments;
    case "printf":
    case "scanf":
      return [expression.format, ...expression.arguments];
  }
}

/** The expressions that a statement holds itself, outside its bodies. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "declare":
    case "evaluate":
    case "switch":
      return [statement.value];
    case "assign":
    case "update":
      return [statement.target, statement.value];
    case "if":
      return statement.branches.map(({ condition }) => condition);
    case "loop":
      return [statement.condition];
    case "return":
      return statement.value ? [statement.value] : [];
    case "throw":
      return [statement.message];
    case "rethrow":
      return [statement.code, statement.message];
    case "stop":
    case "endOfScope":
    case "break":
    case "try":
      return [];
  }
}

export function bodiesOf(statement: Statement): readonly Body[] {
  switch (statement.kind) {
    case "if":
      return [...statement.branches.map(({ body }) => body), statement.otherwise];
    case "loop":
      return [statement.body];
    case "switch":
      return statement.cases.map(({ body }) => body);
    case "try":
      return [statement.body, ...statement.catches.map(({ body }) => body)];
    default:
      return [];
  }
}

export function forEachPart(expression: Expression, visit: (part: Expression) => void): void {
  const waiting = [expression];
  for (let part = waiting.pop(); part !== undefined; part = waiting.pop()) {
    visit(part);
    for (const operand of operandsOf(part)) waiting.push(operand);
  }
}

export function forEachStatement(body: Body, visit: (statement: Statement) => void): void {
  for (const statement of body) {
    visit(statement);
    for (const inner of bodiesOf(statement)) forEachStatement(inner, visit);
  }
}

export function forEachExpression(body: Body, visit: (expression: Expression) => void): void {
  forEachStatement(body, (statement) => {
    for (const expression of expressionsOf(statement)) forEachPart(expression, visit);
  });
}

/** Remembers which expressions may change a variable when they are evaluated. */
export class SideEffects {
  readonly #known = new Map<Expression, boolean>();

  within(expression: Expression): boolean {
    const { kind } = expression;
    if (kind === "call" || kind === "increment" || kind === "scanf") return true;
    if (kind === "literal" || kind === "variable") return false;
    const found = this.#known.get(expression) ?? operandsOf(expression).some((operand) => this.within(operand));
    this.#known.set(expression, found);
    return found;
  }
}
