/** Where each variable lives: in locals or globals or, if it needs an address, in the stack or in static memory. */
import { zeroedData } from "../../../ir/build/definitions.ts";
import { address, callIndirect, i32, load } from "../../../ir/build/expressions.ts";
import type { Expression, ValueType } from "../../../ir/nodes.ts";
import type { Facts } from "../analysis/facts.ts";
import type { Value, Variable } from "../tree.ts";
import { type Cell, layoutOf, memoryCell, setCell, valueCell, type Words, wordTypes } from "./cells.ts";
import { append, type Code, type Home, type Scope } from "./scope.ts";

/** The object of a roving reference: its layout, then this function, which gives the address of its cell. */
export const FINDER_FUNCTION_OFFSET = 4;

/** The value of a constant that needs no storage. */
export function knownValue({ graph }: Facts, variable: Variable): Value | undefined {
  return graph.earlyGlobals.has(variable) ? undefined : variable.value;
}

function needsAddress({ survey, ownership }: Facts, variable: Variable): boolean {
  return survey.addressed.has(variable) || ownership.roving.roots.has(variable);
}

function createHome(scope: Scope, variable: Variable): Cell {
  const { output, builder } = scope;
  const form = scope.forms.of(variable.type);
  const name = scope.graph.globals.has(variable) ? output.name(variable.name, variable) : undefined;
  if (needsAddress(scope, variable)) {
    const { size } = layoutOf(form, true);
    return memoryCell(
      form,
      name ? address(output.define(name, () => zeroedData(name, size, "roots"))) : builder.slot(size, 8),
    );
  }
  const isNullable = !variable.startsAssigned || scope.survey.mayBeEmptied(variable);
  const word = (type: ValueType, index: number): Expression =>
    name ? output.global(`${name}.${index}`, type) : builder.local(type);
  return { form, isNullable, words: wordTypes(form, isNullable).map(word) };
}

export function homeOf(scope: Scope, variable: Variable): Home {
  const home = scope.homes.get(variable) ?? createHome(scope, variable);
  scope.homes.set(variable, home);
  return home;
}

export function variableCell(scope: Scope, variable: Variable, isWriting: boolean, code: Code): Cell {
  const home = homeOf(scope, variable);
  if (!("finder" in home)) return home;
  const found = callIndirect(
    load("i32", home.finder, FINDER_FUNCTION_OFFSET),
    [home.finder, i32(Number(isWriting))],
    "ref",
  );
  return memoryCell(scope.forms.of(variable.type), scope.builder.hold(found, code));
}

export function parameterTypes({ forms }: Facts, parameter: Variable): ValueType[] {
  return parameter.role === "reference" ? ["ref"] : wordTypes(forms.of(parameter.type));
}

/** The home of what a reference refers to. */
export function referencedHome({ forms, ownership }: Facts, variable: Variable, reference: Expression): Home {
  return ownership.roving.parameters.has(variable)
    ? { finder: reference }
    : memoryCell(forms.of(variable.type), reference);
}

/** Makes the words that a parameter arrives in its home, or moves them to one that can be null or have an address. */
export function receiveParameter(scope: Scope, parameter: Variable, words: Words, code: Code): void {
  if (parameter.role === "reference") {
    scope.homes.set(parameter, referencedHome(scope, parameter, words[0]));
  } else if (needsAddress(scope, parameter) || scope.survey.mayBeEmptied(parameter)) {
    append(code, setCell(variableCell(scope, parameter, true, code), words));
  } else {
    scope.homes.set(parameter, valueCell(scope.forms.of(parameter.type), words));
  }
}
