/** Keeps in static memory the globals that are more than engines allow. */
import { zeroedData } from "../../ir/build/definitions.ts";
import { address, load } from "../../ir/build/expressions.ts";
import { store } from "../../ir/build/statements.ts";
import type { DataDefinition, GlobalDefinition, Program } from "../../ir/module.ts";
import type { Expression, Statement } from "../../ir/nodes.ts";
import { rewriteAll } from "../../ir/rewrite.ts";

/** Room for the runtime's own globals, and for those that lowering adds. */
const RESERVED = 100;
const CELL_SIZE = 8;

function asData({ name, initial }: GlobalDefinition): DataDefinition {
  const view = new DataView(new ArrayBuffer(CELL_SIZE));
  if (initial.type === "i64") view.setBigInt64(0, initial.value, true);
  else if (initial.type === "f64") view.setFloat64(0, initial.value, true);
  else if (initial.type === "f32") view.setFloat32(0, initial.value, true);
  else view.setInt32(0, Number(initial.value), true);
  return { ...zeroedData(name, CELL_SIZE), bytes: new Uint8Array(view.buffer) };
}

export function lowerGlobals(program: Program, most: number): Program {
  // Those of type `ref` are in memory anyway.
  const excess = [...program.globals.values()].filter(({ type }) => type !== "ref").slice(most - RESERVED);
  if (excess.length === 0) return program;
  const types = new Map(excess.map(({ name, type }) => [name, type]));
  const read = (node: Expression): Expression =>
    node.kind === "global" && types.has(node.name) ? load(node.type, address(node.name)) : node;
  const write = (node: Statement): Statement => {
    if (node.kind !== "setGlobal") return node;
    const type = types.get(node.name);
    return type === undefined ? node : store(type, address(node.name), 0, node.value);
  };
  return {
    ...program,
    functions: new Map(
      [...program.functions].map(([name, old]) => [name, { ...old, body: rewriteAll(old.body, read, write) }]),
    ),
    globals: new Map([...program.globals].filter(([name]) => !types.has(name))),
    data: new Map([...program.data, ...excess.map((moved) => [moved.name, asData(moved)] as const)]),
  };
}
