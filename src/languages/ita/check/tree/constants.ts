/** The values that are known before the program runs, and so may initialise a static variable. */

import { definitionOf } from "../entities.ts";
import type { Expression, ExpressionOf } from "../tree.ts";
import { layoutOf, POINTER_SIZE, sizeOf } from "../types/sizes.ts";
import { hasVariableSize } from "../types.ts";

/** So many bytes after the start of a static variable, a string or a function; after zero when there is no base. */
export interface ConstantAddress {
  readonly base?: ExpressionOf<"variable" | "string" | "routine">;
  readonly offset: number;
}

function moved(start: ConstantAddress | undefined, bytes: number): ConstantAddress | undefined {
  return start && { base: start.base, offset: start.offset + bytes };
}

export function constantPointer(value: Expression): ConstantAddress | undefined {
  switch (value.kind) {
    case "integer":
      return { offset: Number(value.value) };
    case "address":
      return constantAddressOf(value.operand);
    case "convert": {
      const keepsAddress = value.type.kind !== "float" && sizeOf(value.type) >= POINTER_SIZE;
      return keepsAddress ? constantPointer(value.operand) : undefined;
    }
    case "offset": {
      if (value.index.kind !== "integer" || value.type.kind !== "pointer") return undefined;
      if (hasVariableSize(value.type.target)) return undefined;
      const bytes = Number(value.index.value) * sizeOf(value.type.target);
      return moved(constantPointer(value.pointer), value.operator === "+" ? bytes : -bytes);
    }
    case "arithmetic": {
      const { operator, left, right } = value;
      if (right.kind !== "integer" || (operator !== "+" && operator !== "-")) return undefined;
      return moved(constantPointer(left), Number(BigInt.asIntN(32, operator === "+" ? right.value : -right.value)));
    }
    default:
      return undefined;
  }
}

export function constantAddressOf(place: Expression): ConstantAddress | undefined {
  switch (place.kind) {
    case "variable":
      return place.variable.duration === "static" ? { base: place, offset: 0 } : undefined;
    case "string":
    case "routine":
      return { base: place, offset: 0 };
    case "dereference":
      return constantPointer(place.pointer);
    case "element":
      if (place.index.kind !== "integer" || hasVariableSize(place.type)) return undefined;
      return moved(constantAddressOf(place.array), Number(place.index.value) * sizeOf(place.type));
    case "field":
      if (place.record.type.kind !== "record") return undefined;
      return moved(constantAddressOf(place.record), layoutOf(place.record.type.record).positions[place.index].offset);
    default:
      return undefined;
  }
}

/** The bytes from `start` to `end`, when both are plain numbers or both point into one static variable. */
export function constantDistance(end: Expression, start: Expression): number | undefined {
  const [to, from] = [constantPointer(end), constantPointer(start)];
  if (to === undefined || from === undefined) return undefined;
  const [first, second] = [to.base, from.base].map((base) => (base?.kind === "variable" ? base.variable : base));
  return first === second ? to.offset - from.offset : undefined;
}

/** The number that a `const` static variable was initialised with. */
export function knownValueOf(node: Expression): ExpressionOf<"integer" | "float"> | undefined {
  if (node.kind !== "variable") return undefined;
  const { type, initializer } = definitionOf(node.variable);
  if (!type.isConst || (initializer?.kind !== "integer" && initializer?.kind !== "float")) return undefined;
  return { ...initializer, ...(initializer.kind === "integer" && { wideValue: undefined }), span: node.span };
}

/** The bytes of a string literal that is used as a pointer, up to its first zero. */
export function literalText(value: Expression): Uint8Array | undefined {
  const found = value.type.kind === "pointer" ? constantPointer(value) : undefined;
  if (found?.base?.kind !== "string" || found.offset !== 0) return undefined;
  return found.base.bytes.subarray(0, found.base.bytes.indexOf(0));
}
