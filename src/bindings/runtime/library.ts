/** The code inside a generated module that loads a library. */
import type { Exports, Routine } from "../../languages/exports.ts";
import { memberName } from "../names.ts";
import { named } from "./classes.ts";
import { compiler, type Embedded } from "./embedded.ts";
import type { Marshal } from "./marshal.ts";
import { type LoadOptions, Session } from "./session.ts";

export { ContractError, RuntimeError } from "./errors.ts";
export { release } from "./handles.ts";

type Member = readonly [name: string, value: unknown];

function functionsOf(marshal: Marshal, routines: readonly Routine[], prefix = ""): Member[] {
  return routines.map(({ name, signatures }) => [name, named(name, marshal.routine(prefix + name, signatures))]);
}

function membersOf(marshal: Marshal, { functions, classes = [], groups = [], constants = [] }: Exports): Member[] {
  return [
    ...functionsOf(marshal, functions),
    ...classes.flatMap(({ name, isPublic }, index): Member[] => (isPublic ? [[name, marshal.classes.at(index)]] : [])),
    ...groups.map(
      ({ name, functions }): Member => [name, Object.fromEntries(functionsOf(marshal, functions, `${name}.`))],
    ),
    ...constants.map(({ name, get }): Member => [name, marshal.routine(name, [get])()]),
  ];
}

/** Each call of the result makes an instance, with a memory and classes of its own. */
export function library(embedded: Embedded & { description: Exports }): (options?: LoadOptions) => Promise<object> {
  const { description } = embedded;
  const compile = compiler(embedded);
  return async (options = {}) => {
    const { marshal } = new Session(await compile(), description, embedded, await embedded.script?.(), options);
    return Object.fromEntries(membersOf(marshal, description).map(([name, value]) => [memberName(name), value]));
  };
}
