/** A long list of constants is copied from static memory, and not built by an instruction for each element. */
import { constantData } from "../../../ir/build/definitions.ts";
import { address } from "../../../ir/build/expressions.ts";
import type { Relocation } from "../../../ir/module.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { ArrayRepresentation } from "../analysis/representations.ts";
import { constantOf } from "../check/constants.ts";
import type * as tree from "../check/tree.ts";
import { strideOf } from "./array-layout.ts";
import type { Frame } from "./frame.ts";

const PRESENCE_OFFSET = 8;

/** Writes a cell as cells.ts lays it out. */
function writeCell(
  borrower: DataView,
  offset: number,
  { element }: ArrayRepresentation,
  value: bigint | number | boolean,
): void {
  if (typeof value === "bigint") borrower.setBigInt64(offset, value, true);
  else if (typeof value === "boolean") borrower.setUint8(offset, Number(value) + 1);
  else if (element.kind === "enum") borrower.setInt32(offset, value + 1, true);
  else borrower.setFloat64(offset, value, true);
  if (element.kind === "int" || element.kind === "float") borrower.setUint8(offset + PRESENCE_OFFSET, 1);
}

/** The address of the elements' cells, if all of them are constants. */
export function constantElements(
  { context }: Frame,
  representation: ArrayRepresentation,
  elements: readonly tree.Expression[],
): Expression | undefined {
  const values = elements.map(constantOf).filter((value) => value !== undefined);
  if (values.length < elements.length) return undefined;
  const stride = strideOf(representation);
  const bytes = new Uint8Array(values.length * stride);
  const borrower = new DataView(bytes.buffer);
  const relocations: Relocation[] = [];
  for (const [position, value] of values.entries()) {
    const offset = position * stride;
    const text = typeof value === "string" ? context.literals.get(value) : undefined;
    if (text?.kind === "address") relocations.push({ offset, target: text.name, addend: 0 });
    else if (typeof value !== "string") writeCell(borrower, offset, representation, value);
  }
  const name = context.name("list", elements);
  return address(context.define(name, () => ({ ...constantData(name, bytes, 4), relocations })));
}
