/** Where each variable lives: in locals or globals or, if it needs an address, in the stack or in static memory. */
import { zeroedData } from "../../../ir/build/definitions.ts";
import { address, callIndirect, i32, load } from "../../../ir/build/expressions.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Value, Variable } from "../check/tree.ts";
import { type Cell, layoutOf, memoryCell, setCell, valueCell, type Words, wordTypes } from "./cells.ts";
import { append, type Code, type Frame, type Home } from "./frame.ts";

/** A thunk: its layout, then this function, which gives the address of its cell. */
export const THUNK_FUNCTION_OFFSET = 4;

/** The value of a constant that needs no storage. */
export function knownValue({ graph }: Facts, variable: Variable): Value | undefined {
  return graph.isWatched || graph.earlyGlobals.has(variable) ? undefined : variable.value;
}

function needsAddress({ usage, ownership }: Facts, variable: Variable): boolean {
  return usage.addressed.has(variable) || ownership.thunks.roots.has(variable);
}

function createHome(frame: Frame, variable: Variable): Cell {
  const { context, builder } = frame;
  const representation = frame.representations.of(variable.type);
  const name = frame.graph.globals.has(variable) ? context.name(variable.name, variable) : undefined;
  if (needsAddress(frame, variable)) {
    const { size } = layoutOf(representation, true);
    return memoryCell(
      representation,
      name ? address(context.define(name, () => zeroedData(name, size, "roots"))) : builder.slot(size, 8),
    );
  }
  const isNullable = !variable.startsAssigned || frame.usage.mayBeEmptied(variable);
  const word = (type: ValueType, index: number): Expression =>
    name ? context.global(`${name}.${index}`, type) : builder.local(type);
  return { representation, isNullable, words: wordTypes(representation, isNullable).map(word) };
}

export function homeOf(frame: Frame, variable: Variable): Home {
  const home = frame.homes.get(variable) ?? createHome(frame, variable);
  frame.homes.set(variable, home);
  return home;
}

export function variableCell(frame: Frame, variable: Variable, isWriting: boolean, code: Code): Cell {
  const home = homeOf(frame, variable);
  if (!("thunk" in home)) return home;
  const found = callIndirect(
    load("i32", home.thunk, THUNK_FUNCTION_OFFSET),
    [home.thunk, i32(Number(isWriting))],
    "ref",
  );
  return memoryCell(frame.representations.of(variable.type), frame.builder.hold(found, code));
}

export function parameterTypes({ representations }: Facts, parameter: Variable): ValueType[] {
  return parameter.role === "reference" ? ["ref"] : wordTypes(representations.of(parameter.type));
}

/** The home of what a reference refers to. */
export function referencedHome({ representations, ownership }: Facts, variable: Variable, reference: Expression): Home {
  return ownership.thunks.parameters.has(variable)
    ? { thunk: reference }
    : memoryCell(representations.of(variable.type), reference);
}

/** Makes the words that a parameter arrives in its home, or moves them to one that can be null or have an address. */
export function receiveParameter(frame: Frame, parameter: Variable, words: Words, code: Code): void {
  if (parameter.role === "reference") {
    frame.homes.set(parameter, referencedHome(frame, parameter, words[0]));
  } else if (needsAddress(frame, parameter) || frame.usage.mayBeEmptied(parameter)) {
    append(code, setCell(variableCell(frame, parameter, true, code), words));
  } else {
    frame.homes.set(parameter, valueCell(frame.representations.of(parameter.type), words));
  }
}
