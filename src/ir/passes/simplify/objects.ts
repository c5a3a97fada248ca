/** Reads whose result follows from the program's constant data, or from where an object was made. */
import type { CallGraph } from "../../analysis/call-graph.ts";
import { add, address, constant, functionAddress, i32, sizeOfStorage } from "../../build/expressions.ts";
import { type DataDefinition, LENGTH_OFFSET, type Program } from "../../module.ts";
import type { Expression, Storage } from "../../nodes.ts";
import { signatureIn } from "../../signatures.ts";
import type { Facts } from "./facts.ts";

function readData(data: DataDefinition, offset: number, storage: Storage, program: Program): Expression | undefined {
  const size = sizeOfStorage(storage);
  if (offset + size > data.size || storage === "f32" || storage === "v128") return undefined;
  const relocation = data.relocations.find((entry) => entry.offset < offset + size && offset < entry.offset + 4);
  if (relocation !== undefined) {
    if (relocation.offset !== offset || size !== 4) return undefined;
    const { target, addend } = relocation;
    return add(signatureIn(program, target) ? functionAddress(target) : address(target), i32(addend));
  }
  const bytes = new Uint8Array(8);
  bytes.set(data.bytes.subarray(offset, offset + size));
  const view = new DataView(bytes.buffer);
  if (storage === "f64")
    return Number.isNaN(view.getFloat64(0, true)) ? undefined : constant(storage, view.getFloat64(0, true));
  const value = (storage.startsWith("u") ? BigInt.asUintN : BigInt.asIntN)(8 * size, view.getBigInt64(0, true));
  return constant(storage === "i64" ? "i64" : "i32", value);
}

/** The layout of a non-null object, if its origin shows it. */
export function layoutOf(object: Expression, program: Program, facts: Facts): string | undefined {
  const origin = facts.operationOf(object);
  if (origin.kind === "allocate") return origin.layout;
  const data = origin.kind === "address" ? program.data.get(origin.name) : undefined;
  const header = data?.relocations.find(({ offset }) => offset === 0)?.target;
  return header !== undefined && program.layouts.has(header) ? header : undefined;
}

export function readKnown(node: Expression, program: Program, graph: CallGraph, facts: Facts): Expression | undefined {
  if (node.kind === "load") {
    const origin = facts.operationOf(node.address);
    const data = origin.kind === "address" ? program.data.get(origin.name) : undefined;
    if (data?.use === "constant") return readData(data, node.offset, node.storage, program);
    if (origin.kind !== "allocate" || node.storage !== "i32") return undefined;
    return node.offset === 0 ? address(origin.layout) : node.offset === LENGTH_OFFSET ? origin.length : undefined;
  }
  if (node.kind !== "instanceOf" && node.kind !== "layoutConstant") return undefined;
  const exact = layoutOf(node.object, program, facts);
  const possible = graph.possibleLayouts(node.layout).filter(({ name }) => exact === undefined || name === exact);
  if (node.kind === "instanceOf")
    return exact !== undefined || possible.length === 0 ? i32(possible.length) : undefined;
  const values = new Set(possible.map(({ constants }) => constants[node.slot] ?? 0));
  return values.size === 1 ? i32([...values][0]) : undefined;
}
