/** Reads whose result follows from the program's constant data, or from where an object was made. */
import type { CallGraph } from "../../analysis/call-graph.ts";
import { add, address, constant, functionAddress, i32, sizeOfStorage } from "../../build/expressions.ts";
import { type LayoutDefinition, LENGTH_OFFSET, type Program } from "../../module.ts";
import type { Access, Expression } from "../../nodes.ts";
import { signatureIn } from "../../signatures.ts";
import { readStaticRecord } from "../checks/records.ts";
import type { Facts } from "./facts.ts";

/** What a load gives, if its address is that of constant data. */
export function readConstant({ address: base, offset, storage }: Access, program: Program): Expression | undefined {
  const data = base.kind === "address" ? program.data.get(base.name) : undefined;
  const size = sizeOfStorage(storage);
  if (data?.use !== "constant" || offset + size > data.size || storage === "v128") return undefined;
  const relocation = data.relocations.find((entry) => entry.offset < offset + size && offset < entry.offset + 4);
  if (relocation !== undefined) {
    if (relocation.offset !== offset || size !== 4) return undefined;
    const { target, addend } = relocation;
    return add(signatureIn(program, target) ? functionAddress(target) : address(target), i32(addend));
  }
  const bytes = new Uint8Array(8);
  bytes.set(data.bytes.subarray(offset, offset + size));
  const view = new DataView(bytes.buffer);
  if (storage === "f32" || storage === "f64") {
    const real = storage === "f32" ? view.getFloat32(0, true) : view.getFloat64(0, true);
    return Number.isNaN(real) ? undefined : constant(storage, real);
  }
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
    if (origin.kind === "constant") return readStaticRecord(node, program);
    if (origin.kind === "address") return readConstant({ ...node, address: origin }, program);
    if (origin.kind !== "allocate" || node.storage !== "i32") return undefined;
    return node.offset === 0 ? address(origin.layout) : node.offset === LENGTH_OFFSET ? origin.length : undefined;
  }
  if (node.kind !== "instanceOf" && node.kind !== "layoutConstant") return undefined;
  const exact = layoutOf(node.object, program, facts);
  if (exact !== undefined) {
    const fits = graph.isPossible(exact, node.layout);
    if (node.kind === "instanceOf") return i32(Number(fits));
    return fits ? i32(program.layouts.get(exact)?.constants[node.slot] ?? 0) : undefined;
  }
  const possible = graph.possibleLayouts(node.layout);
  if (node.kind === "instanceOf") return possible.length === 0 ? i32(0) : undefined;
  const valueIn = ({ constants }: LayoutDefinition): number => constants[node.slot] ?? 0;
  const isShared = possible.length > 0 && possible.every((layout) => valueIn(layout) === valueIn(possible[0]));
  return isShared ? i32(valueIn(possible[0])) : undefined;
}
