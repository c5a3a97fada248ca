/**
 * A number, a string or a boolean that comes from JavaScript gets back the subtype under which an equal one went. So
 * that a count or a sum is not taken for such a value, this finds the functions that plainly compute their results.
 */
import type { AnyNode, Program } from "acorn";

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

function isComputed(node: AnyNode | null | undefined): boolean {
  switch (node?.type) {
    case undefined:
    case "Literal":
    case "TemplateLiteral":
    case "UnaryExpression":
    case "UpdateExpression":
    case "BinaryExpression":
      return true;
    case "LogicalExpression":
      return isComputed(node.left) && isComputed(node.right);
    case "ConditionalExpression":
      return isComputed(node.consequent) && isComputed(node.alternate);
    case "MemberExpression":
      return !node.computed && node.property.type === "Identifier" && COMPUTING.test(node.property.name);
    case "CallExpression":
      return node.callee.type === "Identifier" ? COMPUTING.test(node.callee.name) : isComputed(node.callee);
    default:
      return false;
  }
}

function returnsComputed(node: AnyNode): boolean {
  if (node.type === "ReturnStatement") return isComputed(node.argument);
  if (isFunction(node) || node.type.endsWith("Expression")) return true;
  return Object.values(node).flat().filter(isNode).every(returnsComputed);
}

export function computesResult(node: AnyNode | null | undefined): boolean {
  if (!node || !isFunction(node)) return false;
  return node.body.type === "BlockStatement" ? returnsComputed(node.body) : isComputed(node.body);
}

export function computingExports({ body }: Program): string[] {
  return body.flatMap((statement) => {
    const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : undefined;
    if (declaration?.type === "FunctionDeclaration") return computesResult(declaration) ? [declaration.id.name] : [];
    const variables = declaration?.type === "VariableDeclaration" ? declaration.declarations : [];
    return variables.flatMap(({ id, init }) => (id.type === "Identifier" && computesResult(init) ? [id.name] : []));
  });
}
