/** Places as a programmer would write them. Their spans will not do, for all that a macro writes has the macro's. */
import { textOf } from "../../../../source/span.ts";
import type { Expression, ExpressionOf } from "../tree.ts";

const WORD_OR_CHARACTER = /^(\w+|'.+')$/;

function joined(...parts: readonly (string | undefined)[]): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join("");
}

/** Without the conversions that the checker wrote out, and the addresses that arrays turn into. */
function written(node: Expression): Expression {
  const isImplicit = node.kind === "convert" && node.type.kind !== "pointer";
  return isImplicit || (node.kind === "address" && node.operand.type.kind === "array") ? written(node.operand) : node;
}

/** As the operand of an operator that binds tighter than any other. */
function enclosed(whole: Expression): string | undefined {
  const node = written(whole);
  const isStarred = node.kind === "dereference" && node.pointer.kind !== "offset";
  return isStarred || ["arithmetic", "offset"].includes(node.kind) ? joined("(", spell(node), ")") : spell(node);
}

function operand(node: Expression): string | undefined {
  return written(node).kind === "dereference" ? spell(node) : enclosed(node);
}

function spellField({ record, index }: ExpressionOf<"field">): string | undefined {
  const nameIn = (holder: Expression, at: number): string | undefined =>
    holder.type.kind === "record" ? holder.type.record.fields?.[at].name : undefined;
  let holder = record;
  while (holder.kind === "field" && nameIn(holder.record, holder.index) === undefined) holder = holder.record;
  const pointer = holder.kind === "dereference" && holder.pointer.kind !== "offset" ? holder.pointer : undefined;
  return joined(enclosed(pointer ?? holder), pointer === undefined ? "." : "->", nameIn(record, index));
}

function spellDereference({ pointer }: ExpressionOf<"dereference">): string | undefined {
  if (pointer.kind !== "offset" || pointer.operator === "-") return joined("*", operand(pointer));
  return joined(enclosed(pointer.pointer), "[", spell(pointer.index), "]");
}

/** Undefined for anything but places, whole numbers and their arithmetic. */
export function spell(whole: Expression): string | undefined {
  const node = written(whole);
  switch (node.kind) {
    case "variable": {
      const { name, unit, span } = node.variable;
      return name === "initial" && unit.dialect === "ita" ? textOf(span).replace(/\s+/g, " ") : name || undefined;
    }
    case "integer":
      return node.span.macro === undefined && WORD_OR_CHARACTER.test(textOf(node.span))
        ? textOf(node.span)
        : `${node.value}`;
    case "self":
      return "self";
    case "attribute": {
      const isBare = node.object.kind === "self" && !/^self\b/.test(textOf(node.span));
      return isBare ? node.attribute.name : joined(enclosed(node.object), ".", node.attribute.name);
    }
    case "field":
      return spellField(node);
    case "element":
      return joined(enclosed(node.array), "[", spell(node.index), "]");
    case "dereference":
      return spellDereference(node);
    case "arithmetic":
      return joined(operand(node.left), ` ${node.operator} `, operand(node.right));
    case "offset":
      return joined(operand(node.pointer), ` ${node.operator} `, operand(node.index));
    default:
      return undefined;
  }
}
