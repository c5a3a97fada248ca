/** Read-only traversal of the IR. */
import type { Body, Call, Expression, Fault, Statement } from "./nodes.ts";

type Visit<Node> = (node: Node) => void;

function visitCall({ arguments: operands, callee }: Call, visit: Visit<Expression>): void {
  for (const operand of operands) visit(operand);
  if (callee.kind === "indirect") visit(callee.target);
}

function visitFault(fault: Fault | undefined, visit: Visit<Expression>): void {
  for (const { value } of fault?.values ?? []) visit(value);
  for (const { value } of fault?.named ?? []) visit(value);
}

function ignore(): void {}

/** An expression's direct children, in the order in which they run. */
export function forEachOperand(node: Expression, visit: Visit<Expression>, visitBody: Visit<Body> = ignore): void {
  switch (node.kind) {
    case "constant":
    case "local":
    case "global":
    case "address":
    case "slotAddress":
    case "functionAddress":
      break;
    case "unary":
    case "convert":
      visit(node.operand);
      break;
    case "binary":
    case "compare":
    case "overflows":
    case "checked":
      visit(node.left);
      visit(node.right);
      if (node.kind === "checked") visitBody(node.otherwise);
      break;
    case "vector":
    case "annotated":
      for (const operand of node.operands) visit(operand);
      break;
    case "load":
      visit(node.address);
      break;
    case "call":
      visitCall(node, visit);
      break;
    case "conditional":
      visit(node.condition);
      visit(node.whenTrue);
      visit(node.whenFalse);
      break;
    case "sequence":
      visitBody(node.body);
      visit(node.value);
      break;
    case "nonZero":
      visit(node.value);
      visitBody(node.otherwise);
      break;
    case "allocate":
      if (node.length) visit(node.length);
      break;
    case "instanceOf":
    case "layoutConstant":
      visit(node.object);
      break;
    default:
      node satisfies never;
  }
}

/** A statement's direct children, in the order in which they run. */
export function forEachChild(node: Statement, visit: Visit<Expression>, visitBody: Visit<Body> = ignore): void {
  switch (node.kind) {
    case "setLocal":
    case "setGlobal":
    case "evaluate":
    case "return":
      if (node.value) visit(node.value);
      break;
    case "store":
      visit(node.address);
      visit(node.value);
      break;
    case "copy":
    case "fill":
      visit(node.target);
      visit(node.kind === "copy" ? node.source : node.byte);
      visit(node.size);
      break;
    case "if":
      visit(node.condition);
      visitBody(node.whenTrue);
      visitBody(node.whenFalse);
      break;
    case "block":
      visitBody(node.body);
      break;
    case "loop":
      for (const value of node.initial) visit(value);
      visitBody(node.body);
      break;
    case "break":
    case "continue":
      for (const value of node.values) visit(value);
      break;
    case "switch":
      visit(node.value);
      for (const arm of node.arms) visitBody(arm.body);
      visitBody(node.otherwise);
      break;
    case "tailCall":
      visit(node.call);
      break;
    case "fail":
    case "raise":
      visitFault(node.fault, visit);
      break;
    case "try":
      visitBody(node.body);
      visitBody(node.handler);
      break;
    case "goto":
    case "label":
    case "unreachable":
      break;
    default:
      node satisfies never;
  }
}

export function forEachBody(node: Statement, visitBody: Visit<Body>): void {
  switch (node.kind) {
    case "if":
      visitBody(node.whenTrue);
      visitBody(node.whenFalse);
      break;
    case "block":
    case "loop":
      visitBody(node.body);
      break;
    case "switch":
    case "try":
      forEachChild(node, ignore, visitBody);
      break;
    default:
  }
}

export function hasBodies({ kind }: Statement): boolean {
  return kind === "if" || kind === "block" || kind === "loop" || kind === "switch" || kind === "try";
}

/** Every node at any depth, each before its children. */
export function walk(body: Body, visitStatement: Visit<Statement>, visitExpression: Visit<Expression> = ignore): void {
  const onExpression = (node: Expression): void => {
    visitExpression(node);
    forEachOperand(node, onExpression, onBody);
  };
  const onBody = (statements: Body): void => {
    for (let index = 0; index < statements.length; index++) {
      visitStatement(statements[index]);
      forEachChild(statements[index], onExpression, onBody);
    }
  };
  onBody(body);
}

export function walkExpressions(body: Body, visit: Visit<Expression>): void {
  walk(body, ignore, visit);
}

/** Every statement, without looking inside expressions. That is all of them once a function is flat. */
export function walkStatements(body: Body, visit: Visit<Statement>): void {
  const onBody = (statements: Body): void => {
    for (let index = 0; index < statements.length; index++) {
      visit(statements[index]);
      forEachBody(statements[index], onBody);
    }
  };
  onBody(body);
}

/** Whether some statement passes the test, without looking inside expressions. */
export function contains(body: Body, test: (statement: Statement) => boolean): boolean {
  let found = false;
  const onBody = (statements: Body): void => {
    for (let index = 0; index < statements.length && !found; index++) {
      if (test(statements[index])) found = true;
      else forEachBody(statements[index], onBody);
    }
  };
  onBody(body);
  return found;
}
