/**
 * Moves the constant parts of addresses into the offsets of loads and stores, where they cost nothing: the 4 of
 * `a[i + 1]`, and the address of a static array. What is left may point outside its object, so this follows roots.ts.
 */
import { Sums } from "../../ir/analysis/sums.ts";
import { definitionsOf, lookThrough } from "../../ir/analysis/values.ts";
import { add, binary, convert, i32, multiply } from "../../ir/build/expressions.ts";
import type { Image } from "../../ir/image/image.ts";
import { type FunctionDefinition, NULL_GUARD_SIZE } from "../../ir/module.ts";
import type { Access, Expression } from "../../ir/nodes.ts";
import { rewriteStatements } from "../../ir/rewrite.ts";

function scaled(atom: Expression, factor: number): Expression {
  const value = atom.type === "i64" ? convert("i32", atom) : atom;
  if (factor === 1) return value;
  return factor > 0 && (factor & (factor - 1)) === 0
    ? binary("shiftLeft", value, i32(Math.log2(factor)))
    : multiply(value, i32(factor));
}

export function foldOffsets(definition: FunctionDefinition, image: Image): FunctionDefinition {
  const definitions = definitionsOf(definition);
  const sums = new Sums(definitions);

  function folded<Node extends Access>(node: Node): Node {
    if (node.address.kind === "address")
      return { ...node, address: i32(0), offset: node.offset + image.addressOf(node.address.name) };
    const sum = lookThrough(node.address, definitions);
    if (sum.kind !== "binary" || sum.operator !== "add") return node;
    const { terms, constant } = sums.of(sum.right);
    // No valid address lies before the start of its array. So if the offset is less than the index's smallest step,
    // the index is not negative, and adding it last cannot wrap.
    const step = terms.reduce((bits, { factor }) => bits | factor, constant);
    if (sum.left.kind === "address" && node.offset < (step & -step)) {
      return { ...node, address: sum.right, offset: node.offset + image.addressOf(sum.left.name) };
    }
    if (terms.length !== 1 || constant <= 0 || node.offset + constant >= NULL_GUARD_SIZE) return node;
    const [{ atom, factor }] = terms;
    return { ...node, address: add(sum.left, scaled(atom, factor)), offset: node.offset + constant };
  }

  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind === "store") return folded(node);
    return node.kind === "setLocal" && node.value.kind === "load" ? { ...node, value: folded(node.value) } : node;
  });
  return { ...definition, body };
}
