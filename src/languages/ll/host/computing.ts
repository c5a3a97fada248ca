/**
 * A number, a string or a boolean that comes from JavaScript gets back the subtype under which an equal one went. So
 * that a count or a sum is not taken for such a value, this finds the functions that plainly compute their results.
 */
import type { AnyNode, CallExpression, Program } from "acorn";

/** Properties, methods and functions that never give a value that was stored or passed in. */
const COMPUTING = new RegExp(
  "^(length|size|push|unshift|has|delete|includes|some|every|test|\\w*[iI]ndex(Of)?|join|concat|repeat|to[A-Z]\\w*|" +
    "trim\\w*|pad\\w+|replace\\w*|substring|char\\w+|\\w+With|is[A-Z]\\w*|parse\\w*|stringify|String|Number|Boolean|BigInt|" +
    "abs|sign|floor|ceil|round|trunc|sqrt|pow|hypot|random|now)$",
);

function isNode(value: unknown): value is AnyNode {
  return typeof value === "object" && value !== null && "type" in value;
}

function isFunction(node: AnyNode): node is Extract<AnyNode, { params: unknown }> {
  return "params" in node;
}

function childrenOf(node: AnyNode): AnyNode[] {
  return Object.values(node).flat().filter(isNode);
}

function descendantsOf(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)];
}

/** `tallies` are the variables that hold only computed values. */
function isComputed(node: AnyNode | null | undefined, tallies: ReadonlySet<string>): boolean {
  switch (node?.type) {
    case undefined:
    case "Literal":
    case "TemplateLiteral":
    case "UnaryExpression":
    case "UpdateExpression":
    case "BinaryExpression":
      return true;
    case "Identifier":
      return tallies.has(node.name);
    case "LogicalExpression":
      return isComputed(node.left, tallies) && isComputed(node.right, tallies);
    case "ConditionalExpression":
      return isComputed(node.consequent, tallies) && isComputed(node.alternate, tallies);
    case "MemberExpression":
      if (node.computed || node.property.type !== "Identifier") return false;
      if (node.object.type === "Identifier" && node.object.name === "Math")
        return !/^m(ax|in)$/.test(node.property.name);
      return COMPUTING.test(node.property.name);
    case "CallExpression":
      if (node.callee.type === "Identifier") return COMPUTING.test(node.callee.name);
      return isComputed(node.callee, tallies) || isComputingFold(node, tallies);
    default:
      return false;
  }
}

/** As in `a.reduce((sum, x) => sum + x, 0)`. */
function isComputingFold({ callee, arguments: [step, start] }: CallExpression, tallies: ReadonlySet<string>): boolean {
  const method = callee.type === "MemberExpression" && !callee.computed ? callee.property : undefined;
  const isFold = method?.type === "Identifier" && method.name === "reduce" && start !== undefined;
  return isFold && computesResult(step) && isComputed(start, tallies);
}

/** A pattern and the value that it is given. A node that computes nothing stands for a value that is not written out. */
type Write = readonly [target: AnyNode, value: AnyNode | null | undefined];

function writesOf(node: AnyNode): Write[] {
  if (isFunction(node)) return node.params.map((parameter) => [parameter, node]);
  if (node.type === "VariableDeclarator") return [[node.id, node.init]];
  if (node.type === "ForOfStatement" || node.type === "ForInStatement") return [[node.left, node]];
  if (node.type === "CatchClause" && node.param) return [[node.param, node]];
  const passesOn = node.type === "AssignmentExpression" && ["=", "||=", "&&=", "??="].includes(node.operator);
  return passesOn && node.left.type !== "MemberExpression" ? [[node.left, node.right]] : [];
}

/** The variables of a function that are given only computed values, wherever in it their names are written. */
function talliesOf(routine: AnyNode): ReadonlySet<string> {
  const nodes = descendantsOf(routine);
  const tallies = new Set(
    nodes.flatMap((node) => (node.type === "VariableDeclarator" && node.id.type === "Identifier" ? node.id.name : [])),
  );
  const writes = nodes.flatMap(writesOf);
  for (let count = -1; count !== tallies.size; ) {
    count = tallies.size;
    for (const [target, value] of writes) {
      if (target.type === "Identifier" && isComputed(value, tallies)) continue;
      for (const part of descendantsOf(target)) if (part.type === "Identifier") tallies.delete(part.name);
    }
  }
  return tallies;
}

function returnsComputed(node: AnyNode, tallies: ReadonlySet<string>): boolean {
  if (node.type === "ReturnStatement") return isComputed(node.argument, tallies);
  if (isFunction(node) || node.type.endsWith("Expression")) return true;
  return childrenOf(node).every((child) => returnsComputed(child, tallies));
}

export function computesResult(node: AnyNode | null | undefined): boolean {
  if (!node || !isFunction(node)) return false;
  const tallies = talliesOf(node);
  return node.body.type === "BlockStatement" ? returnsComputed(node.body, tallies) : isComputed(node.body, tallies);
}

export function computingExports({ body }: Program): string[] {
  return body.flatMap((statement) => {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    if (declaration?.type === "FunctionDeclaration") return computesResult(declaration) ? [declaration.id.name] : [];
    const variables = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    return variables.flatMap(({ id, init }) => (id.type === "Identifier" && computesResult(init) ? [id.name] : []));
  });
}
