/**
 * Passes small structs field by field. It applies to a parameter through which the callee only reaches fixed fields, if
 * every call gives it a stack slot that nothing else can reach meanwhile: that is how a struct is passed or returned by
 * value. The callee takes the fields as parameters and works on a slot of its own, and those that it writes come back
 * in globals, as a function has only one result. split-aggregates.ts then does away with the slots on both sides.
 */
import { CallGraph } from "../../analysis/call-graph.ts";
import { sizeOf } from "../../analysis/size.ts";
import { globalVariable } from "../../build/definitions.ts";
import { call, global, load, sizeOfStorage, typeOfStorage } from "../../build/expressions.ts";
import { endsInJump, FunctionBuilder } from "../../build/function.ts";
import { returnWith, setGlobal, store } from "../../build/statements.ts";
import { accessOf, calleeOf, callOf } from "../../flat.ts";
import {
  type FunctionDefinition,
  type GlobalDefinition,
  mapFunctions,
  type Program,
  signatureOf,
} from "../../module.ts";
import type { Body, Expression, Statement, ValueType } from "../../nodes.ts";
import { machineType } from "../../operators.ts";
import { mapBodies, mapChildren, replaceEach, rewriteStatements } from "../../rewrite.ts";
import { forEachChild, forEachOperand, walkStatements } from "../../walk.ts";
import { type Field, fieldsBehindParameters } from "../split-aggregates.ts";
import { adopt } from "./inline.ts";

const MOST_FIELDS = 6;
/** Beside the work of a larger function, the way in which it gets its arguments is lost. */
const LARGEST_CALLEE = 300;
const ALIGNMENT = 8;

/** By function and then by parameter, the fields that are reached through it, if nothing else is done with it. */
type Records = Map<string, Map<number, readonly Field[]>>;

function extentOf(fields: readonly Field[]): number {
  return Math.max(...fields.map(({ offset, storage }) => offset + sizeOfStorage(storage)));
}

/** The slots that something may reach by a pointer that it has kept, or by two parameters of one call. */
function findSharedSlots({ body }: FunctionDefinition, records: Records): Set<number> {
  const shared = new Set<number>();
  const share = (node: Expression): void => {
    if (node.kind === "slotAddress") shared.add(node.slot);
    else forEachOperand(node, share);
  };
  walkStatements(body, (node) => {
    const made = callOf(node);
    const record = records.get(calleeOf(made) ?? "");
    if (node.kind === "store") share(node.value);
    else if (made && record) {
      const lent = new Set<number>();
      for (const [index, value] of made.arguments.entries()) {
        if (value.kind !== "slotAddress") continue;
        if (!record.has(index) || lent.has(value.slot)) share(value);
        lent.add(value.slot);
      }
    } else if (!accessOf(node) && node.kind !== "copy" && node.kind !== "fill") forEachChild(node, share);
  });
  return shared;
}

/** Strikes out the parameters that one of this function's calls cannot pass by fields. */
function checkCalls(definition: FunctionDefinition, records: Records, chosen: Records): void {
  const shared = definition.slots.length === 0 ? undefined : findSharedSlots(definition, records);
  walkStatements(definition.body, (node) => {
    const made = callOf(node.kind === "try" ? node.body[0] : node);
    const record = chosen.get(calleeOf(made) ?? "");
    if (made === undefined || record === undefined) return;
    for (const [index, fields] of record) {
      const value = made.arguments[index];
      const isPrivate = value.kind === "slotAddress" && !shared?.has(value.slot);
      // A handler would miss what the callee wrote before it raised.
      const losesWrites = node.kind === "try" && fields.some(({ isWritten }) => isWritten);
      if (!isPrivate || losesWrites || extentOf(fields) > definition.slots[value.slot].size) record.delete(index);
    }
  });
}

function chooseParameters(program: Program): Records {
  const { escaping } = new CallGraph(program);
  const lentTo = new Set<string>();
  for (const { body, slots } of program.functions.values()) {
    if (slots.length === 0) continue;
    walkStatements(body, (node) => {
      const made = callOf(node);
      if (made?.arguments.some(({ kind }) => kind === "slotAddress")) lentTo.add(calleeOf(made) ?? "");
    });
  }
  const [records, chosen]: Records[] = [new Map(), new Map()];
  for (const name of lentTo) {
    const definition = program.functions.get(name);
    if (definition === undefined || sizeOf(definition.body) > LARGEST_CALLEE) continue;
    const record = fieldsBehindParameters(definition);
    records.set(name, record);
    if (!escaping.has(name))
      chosen.set(name, new Map([...record].filter(([, { length }]) => length > 0 && length <= MOST_FIELDS)));
  }
  for (const definition of program.functions.values()) checkCalls(definition, records, chosen);
  return new Map([...chosen].filter(([, { size }]) => size > 0));
}

/** Nothing is collected while a field is on its way back, so it need not be a root. */
function globalFor(callee: string, index: number, { offset, storage }: Field): GlobalDefinition {
  const type = machineType(typeOfStorage(storage));
  return globalVariable(`${callee}.field${index}.${offset}`, type);
}

/** Visits the fields that come back from a function. */
function mapWritten<Item>(
  name: string,
  chosen: Records,
  map: (resultGlobal: GlobalDefinition, field: Field, index: number) => Item,
): Item[] {
  return [...(chosen.get(name) ?? [])].flatMap(([index, fields]) =>
    fields.filter(({ isWritten }) => isWritten).map((field) => map(globalFor(name, index, field), field, index)),
  );
}

function adaptCalls(body: Body, chosen: Records): Body {
  return replaceEach(body, (node) => {
    const made = callOf(node.kind === "try" ? node.body[0] : node);
    const record = chosen.get(calleeOf(made) ?? "");
    if (made === undefined || record === undefined) return mapBodies(node, (inner) => adaptCalls(inner, chosen));
    const operands = made.arguments.flatMap(
      (value, index) => record.get(index)?.map(({ storage, offset }) => load(storage, value, offset)) ?? value,
    );
    const adapt = (statement: Statement): Statement => mapChildren(statement, () => ({ ...made, arguments: operands }));
    if (node.kind === "try") return { ...node, body: node.body.map(adapt), handler: adaptCalls(node.handler, chosen) };
    const stores = mapWritten(calleeOf(made) ?? "", chosen, ({ name, type }, { storage, offset }, index) =>
      store(storage, made.arguments[index], offset, global(name, type)),
    );
    return [adapt(node), ...stores];
  });
}

function adaptCallee(definition: FunctionDefinition, chosen: Records): FunctionDefinition {
  const { name, result, site, inline } = definition;
  const [record, { parameters }] = [chosen.get(name), signatureOf(definition)];
  const types = parameters.flatMap<ValueType>(
    (type, index) => record?.get(index)?.map(({ storage }) => typeOfStorage(storage)) ?? type,
  );
  const builder = new FunctionBuilder(name, types, result, site);
  const entry: Statement[] = [];
  let next = 0;
  const values = parameters.map((_, index) => {
    const fields = record?.get(index);
    if (fields === undefined) return builder.parameters[next++];
    const slot = builder.slot(extentOf(fields), ALIGNMENT);
    for (const { storage, offset } of fields) entry.push(store(storage, slot, offset, builder.parameters[next++]));
    return slot;
  });
  const exit = mapWritten(name, chosen, (resultGlobal, { storage, offset }, index) =>
    setGlobal(resultGlobal.name, load(storage, values[index], offset)),
  );
  const body = adopt(definition, call(name, values, result), builder);
  const ended = result === "void" && !endsInJump(body) ? [...body, returnWith()] : body;
  const returning = rewriteStatements(ended, (node) => (node.kind === "return" ? [...exit, node] : node));
  return builder.finish([...entry, ...returning], inline);
}

/** The program must have no tail calls. The functions that change come out with trees in them. */
export function passFields(program: Program): Program {
  const chosen = chooseParameters(program);
  if (chosen.size === 0) return program;
  const globals = new Map(program.globals);
  for (const name of chosen.keys())
    mapWritten(name, chosen, (resultGlobal) => globals.set(resultGlobal.name, resultGlobal));
  return mapFunctions({ ...program, globals }, (original) => {
    const body = adaptCalls(original.body, chosen);
    const definition = body === original.body ? original : { ...original, body };
    return chosen.has(original.name) ? adaptCallee(definition, chosen) : definition;
  });
}
