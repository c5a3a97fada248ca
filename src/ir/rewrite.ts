/** Rebuilding the IR with its children replaced. Children are visited in the order in which they run. */
import type { Body, Call, Expression, Fault, Lanes, Statement } from "./nodes.ts";

export type Rewrite<Node> = (node: Node) => Node;

function keep<Node>(node: Node): Node {
  return node;
}

export function mapCall(call: Call, map: Rewrite<Expression>): Call {
  const operands = call.arguments.map((operand) => map(operand));
  const callee = call.callee.kind === "indirect" ? { ...call.callee, target: map(call.callee.target) } : call.callee;
  return { ...call, callee, arguments: operands };
}

function mapFault(fault: Fault, map: Rewrite<Expression>): Fault {
  if (fault.values.length === 0) return fault;
  return { ...fault, values: fault.values.map(({ format, value }) => ({ format, value: map(value) })) };
}

function mapLanes(lanes: Lanes, map: Rewrite<Expression>): Lanes {
  switch (lanes.kind) {
    case "splat":
      return { ...lanes, value: map(lanes.value) };
    case "loadLanes":
      return { ...lanes, address: map(lanes.address) };
    case "shiftLanes":
      return { ...lanes, left: mapLanes(lanes.left, map), count: map(lanes.count) };
    case "combine":
      return { ...lanes, left: mapLanes(lanes.left, map), right: mapLanes(lanes.right, map) };
  }
}

export function mapOperands(node: Expression, map: Rewrite<Expression>, mapBody: Rewrite<Body> = keep): Expression {
  switch (node.kind) {
    case "constant":
    case "local":
    case "global":
    case "address":
    case "slotAddress":
    case "functionAddress":
      return node;
    case "unary":
    case "convert":
      return { ...node, operand: map(node.operand) };
    case "binary":
    case "compare":
    case "overflows":
      return { ...node, left: map(node.left), right: map(node.right) };
    case "checked":
      return { ...node, left: map(node.left), right: map(node.right), otherwise: mapBody(node.otherwise) };
    case "load":
      return { ...node, address: map(node.address) };
    case "call":
      return mapCall(node, map);
    case "conditional":
      return { ...node, condition: map(node.condition), whenTrue: map(node.whenTrue), whenFalse: map(node.whenFalse) };
    case "sequence":
      return { ...node, body: mapBody(node.body), value: map(node.value) };
    case "nonZero":
      return { ...node, value: map(node.value), otherwise: mapBody(node.otherwise) };
    case "allocate":
      return node.length ? { ...node, length: map(node.length) } : node;
    case "instanceOf":
    case "layoutConstant":
      return { ...node, object: map(node.object) };
  }
}

/** `map` must turn the call of a `tailCall` into a call. */
export function mapChildren(node: Statement, map: Rewrite<Expression>, mapBody: Rewrite<Body> = keep): Statement {
  switch (node.kind) {
    case "setLocal":
      return { kind: "setLocal", index: node.index, value: map(node.value) };
    case "setGlobal":
    case "evaluate":
    case "return":
      return node.value ? { ...node, value: map(node.value) } : node;
    case "store":
      return { ...node, address: map(node.address), value: map(node.value) };
    case "storeLanes":
      return { ...node, address: map(node.address), value: mapLanes(node.value, map) };
    case "copy":
      return { ...node, target: map(node.target), source: map(node.source), size: map(node.size) };
    case "fill":
      return { ...node, target: map(node.target), byte: map(node.byte), size: map(node.size) };
    case "if": {
      const condition = map(node.condition);
      return { kind: "if", condition, whenTrue: mapBody(node.whenTrue), whenFalse: mapBody(node.whenFalse) };
    }
    case "block":
    case "loop":
      return { kind: node.kind, label: node.label, body: mapBody(node.body) };
    case "switch": {
      const value = map(node.value);
      const arms = node.arms.map(({ values, body }) => ({ values, body: mapBody(body) }));
      return { kind: "switch", value, arms, otherwise: mapBody(node.otherwise) };
    }
    case "tailCall":
      return { kind: "tailCall", call: map(node.call) as Call };
    case "fail":
    case "raise":
      return node.fault ? { ...node, fault: mapFault(node.fault, map) } : node;
    case "try":
      return { kind: "try", body: mapBody(node.body), handler: mapBody(node.handler) };
    case "break":
    case "continue":
    case "goto":
    case "label":
    case "unreachable":
    case "position":
      return node;
  }
}

export function mapBodies(node: Statement, mapBody: Rewrite<Body>): Statement {
  switch (node.kind) {
    case "if":
    case "block":
    case "loop":
    case "switch":
    case "try":
      return mapChildren(node, keep, mapBody);
    default:
      return node;
  }
}

/** Replaces each statement, innermost first, by any number. It does not look inside expressions. */
export function rewriteStatements(body: Body, rewrite: (statement: Statement) => Statement | Body): Body {
  const onBody = (statements: Body): Body => {
    const result: Statement[] = [];
    for (const statement of statements) {
      const replacement = rewrite(mapBodies(statement, onBody));
      if ("kind" in replacement) result.push(replacement);
      else appendAll(result, replacement);
    }
    return result;
  };
  return onBody(body);
}

/** Replaces every node at any depth, innermost first. */
export function rewriteAll(
  body: Body,
  rewrite: Rewrite<Expression>,
  rewriteStatement: Rewrite<Statement> = keep,
): Body {
  const onExpression = (node: Expression): Expression => rewrite(mapOperands(node, onExpression, onBody));
  const onBody = (statements: Body): Body =>
    statements.map((statement) => rewriteStatement(mapChildren(statement, onExpression, onBody)));
  return onBody(body);
}

/** `push(...items)` overflows the stack on long lists. */
export function appendAll<Item>(list: Item[], items: Iterable<Item>): void {
  for (const item of items) list.push(item);
}
