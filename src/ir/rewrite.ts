/**
 * Rebuilding the IR with its children replaced. Children are visited in the order in which they run. Most rewrites
 * change little, so a node whose children all stay the same is given back as it is.
 */
import { at } from "./build/statements.ts";
import type { Body, Call, Expression, Fault, Statement } from "./nodes.ts";
import { hasBodies } from "./walk.ts";

export type Rewrite<Node> = (node: Node) => Node;

function keep<Node>(node: Node): Node {
  return node;
}

/** `map`, but the same list if no item changes. */
export function mapList<Item>(items: readonly Item[], map: Rewrite<Item>): readonly Item[] {
  let changed: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = map(items[index]);
    if (item !== items[index]) changed ??= items.slice(0, index);
    changed?.push(item);
  }
  return changed ?? items;
}

export function mapCall(call: Call, map: Rewrite<Expression>): Call {
  const operands = mapList(call.arguments, map);
  const callee = call.callee.kind === "indirect" ? { ...call.callee, target: map(call.callee.target) } : call.callee;
  if (operands === call.arguments && callee === call.callee) return call;
  return { kind: "call", type: call.type, callee, arguments: operands, site: call.site };
}

function mapFault(fault: Fault, map: Rewrite<Expression>): Fault {
  const mapValue = <Shown extends { readonly value: Expression }>(shown: Shown): Shown => {
    const value = map(shown.value);
    return value === shown.value ? shown : { ...shown, value };
  };
  const [values, named] = [mapList(fault.values, mapValue), fault.named && mapList(fault.named, mapValue)];
  return values === fault.values && named === fault.named ? fault : { ...fault, values, named };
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
    case "convert": {
      const operand = map(node.operand);
      return operand === node.operand ? node : { ...node, operand };
    }
    case "binary":
    case "compare":
    case "overflows": {
      const left = map(node.left);
      const right = map(node.right);
      if (left === node.left && right === node.right) return node;
      return { kind: node.kind, type: node.type, operator: node.operator, left, right } as Expression;
    }
    case "checked":
      return { ...node, left: map(node.left), right: map(node.right), otherwise: mapBody(node.otherwise) };
    case "vector":
    case "annotated":
      return { ...node, operands: mapList(node.operands, map) };
    case "load": {
      const { kind, type, storage, offset, region } = node;
      const address = map(node.address);
      return address === node.address ? node : { kind, type, storage, address, offset, region };
    }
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
  return at(node.position, rebuilt(node, map, mapBody));
}

function rebuilt(node: Statement, map: Rewrite<Expression>, mapBody: Rewrite<Body>): Statement {
  switch (node.kind) {
    case "setLocal": {
      const value = map(node.value);
      return value === node.value ? node : { kind: "setLocal", index: node.index, value };
    }
    case "setGlobal":
    case "evaluate":
    case "return": {
      const value = node.value && map(node.value);
      return value === undefined || value === node.value ? node : { ...node, value };
    }
    case "store": {
      const { kind, storage, offset, region } = node;
      const address = map(node.address);
      const value = map(node.value);
      return address === node.address && value === node.value
        ? node
        : { kind, storage, address, offset, value, region };
    }
    case "copy":
      return { ...node, target: map(node.target), source: map(node.source), size: map(node.size) };
    case "fill":
      return { ...node, target: map(node.target), byte: map(node.byte), size: map(node.size) };
    case "if": {
      const condition = map(node.condition);
      const whenTrue = mapBody(node.whenTrue);
      const whenFalse = mapBody(node.whenFalse);
      const isSame = condition === node.condition && whenTrue === node.whenTrue && whenFalse === node.whenFalse;
      return isSame ? node : { kind: "if", condition, whenTrue, whenFalse };
    }
    case "block": {
      const body = mapBody(node.body);
      return body === node.body ? node : { kind: "block", label: node.label, results: node.results, body };
    }
    case "loop": {
      const initial = mapList(node.initial, map);
      const body = mapBody(node.body);
      return initial === node.initial && body === node.body ? node : { ...node, initial, body };
    }
    case "break":
    case "continue": {
      const values = mapList(node.values, map);
      return values === node.values ? node : { kind: node.kind, label: node.label, values };
    }
    case "switch": {
      const value = map(node.value);
      const arms = mapList(node.arms, (arm) => {
        const body = mapBody(arm.body);
        return body === arm.body ? arm : { values: arm.values, body };
      });
      const otherwise = mapBody(node.otherwise);
      const isSame = value === node.value && arms === node.arms && otherwise === node.otherwise;
      return isSame ? node : { kind: "switch", value, arms, otherwise };
    }
    case "tailCall":
      return { kind: "tailCall", call: map(node.call) as Call };
    case "fail":
    case "raise": {
      const fault = node.fault && mapFault(node.fault, map);
      return fault === node.fault ? node : ({ ...node, fault } as Statement);
    }
    case "try":
      return { kind: "try", body: mapBody(node.body), handler: mapBody(node.handler) };
    case "goto":
    case "label":
    case "unreachable":
      return node;
  }
}

export function mapBodies(node: Statement, mapBody: Rewrite<Body>): Statement {
  return hasBodies(node) ? mapChildren(node, keep, mapBody) : node;
}

/** Replaces each statement of one list by any number, which take its position. */
export function replaceEach(body: Body, replace: (statement: Statement) => Statement | Body): Body {
  let changed: Statement[] | undefined;
  for (let index = 0; index < body.length; index++) {
    const original = body[index];
    const replacement = replace(original);
    if (replacement !== original) changed ??= body.slice(0, index);
    if (changed === undefined) continue;
    if ("kind" in replacement) changed.push(at(original.position, replacement));
    else for (const statement of replacement) changed.push(at(original.position, statement));
  }
  return changed ?? body;
}

/** `replaceEach` at any depth, innermost first. It does not look inside expressions. */
export function rewriteStatements(body: Body, rewrite: (statement: Statement) => Statement | Body): Body {
  const onStatement = (statement: Statement): Statement | Body => rewrite(mapBodies(statement, onBody));
  const onBody = (statements: Body): Body => replaceEach(statements, onStatement);
  return onBody(body);
}

/** Replaces every node at any depth, innermost first. */
export function rewriteAll(
  body: Body,
  rewrite: Rewrite<Expression>,
  rewriteStatement: Rewrite<Statement> = keep,
): Body {
  const onExpression = (node: Expression): Expression => rewrite(mapOperands(node, onExpression, onBody));
  const onStatement = (node: Statement): Statement => rewriteStatement(mapChildren(node, onExpression, onBody));
  const onBody = (statements: Body): Body => replaceEach(statements, onStatement);
  return onBody(body);
}

/** `push(...items)` overflows the stack on long lists. */
export function appendAll<Item>(list: Item[], items: Iterable<Item>): void {
  for (const item of items) list.push(item);
}
