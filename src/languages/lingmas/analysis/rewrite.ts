/** Copies of the checked tree in which some nodes are changed. */
import type { Body, Bounds, Expression, Statement } from "../check/tree.ts";

type Change = (expression: Expression) => Expression;

function mapBounds(bounds: Bounds, change: Change): Bounds {
  if (bounds.kind === "size") return { ...bounds, size: change(bounds.size) };
  return { ...bounds, first: change(bounds.first), last: change(bounds.last) };
}

/** Changes the expressions directly inside this one. */
export function mapOperands(node: Expression, change: Change): Expression {
  switch (node.kind) {
    case "literal":
    case "null":
    case "variable":
      return node;
    case "field":
      return { ...node, object: change(node.object) };
    case "element":
      return { ...node, array: change(node.array), index: change(node.index) };
    case "character":
      return { ...node, text: change(node.text), index: change(node.index) };
    case "slice":
      return { ...node, sequence: change(node.sequence), first: change(node.first), last: change(node.last) };
    case "negate":
    case "not":
    case "isNull":
    case "convert":
      return { ...node, operand: change(node.operand) };
    case "arithmetic":
    case "compare":
    case "join":
    case "and":
    case "or":
      return { ...node, left: change(node.left), right: change(node.right) };
    case "increment":
      return { ...node, target: change(node.target) };
    case "array":
      return { ...node, elements: node.elements.map(change) };
    case "newArray":
      return { ...node, bounds: node.bounds.map((level) => mapBounds(level, change)), element: change(node.element) };
    case "fit":
      return {
        ...node,
        bounds: node.bounds.map((level) => level && mapBounds(level, change)),
        value: change(node.value),
      };
    case "struct":
      return { ...node, fields: node.fields.map(({ index, value }) => ({ index, value: change(value) })) };
    case "call":
    case "builtin":
    case "drawing":
      return { ...node, arguments: node.arguments.map(change) };
    case "printf":
    case "scanf":
      return { ...node, format: change(node.format), arguments: node.arguments.map(change) };
  }
}

/** Changes the expressions that a statement holds itself, and its bodies. */
export function mapStatement(node: Statement, change: Change, changeBody: (body: Body) => Body): Statement {
  const withBody = <Part extends { readonly body: Body }>(part: Part): Part => ({
    ...part,
    body: changeBody(part.body),
  });
  switch (node.kind) {
    case "stop":
    case "endOfScope":
    case "break":
      return node;
    case "declare":
    case "evaluate":
      return { ...node, value: change(node.value) };
    case "assign":
    case "update":
      return { ...node, target: change(node.target), value: change(node.value) };
    case "if": {
      const branches = node.branches.map(({ condition, body }) => withBody({ condition: change(condition), body }));
      return { ...node, branches, otherwise: changeBody(node.otherwise) };
    }
    case "loop":
      return withBody({ ...node, condition: change(node.condition) });
    case "switch":
      return { ...node, value: change(node.value), cases: node.cases.map(withBody) };
    case "return":
      return { ...node, value: node.value && change(node.value) };
    case "try":
      return withBody({ ...node, catches: node.catches.map(withBody) });
    case "throw":
      return { ...node, message: change(node.message) };
    case "rethrow":
      return { ...node, code: change(node.code), message: change(node.message) };
  }
}
