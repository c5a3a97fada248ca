/** The code inside a generated module that loads a library. */
import type { Exports, Routine } from "../../languages/exports.ts";
import { memberName } from "../names.ts";
import { variantsOf } from "../variants.ts";
import { named } from "./classes.ts";
import { compiler, type Embedded } from "./embedded.ts";
import type { Marshal } from "./marshal.ts";
import { type LoadOptions, Session } from "./session.ts";
import { toolsOf } from "./tools.ts";

export { ContractError, RuntimeError } from "./errors.ts";
export { release } from "./handles.ts";

type Member = readonly [name: string, descriptor: PropertyDescriptor];

function plain(name: string, value: unknown, enumerable = true): Member {
  return [name, { value, enumerable, writable: true, configurable: true }];
}

function functionOf(marshal: Marshal, routine: Routine, prefix = ""): object {
  const title = prefix + routine.name;
  const variants = variantsOf(routine).map(({ name, signatures }) => [
    name,
    marshal.routine(`${title}.${name}`, signatures),
  ]);
  return Object.assign(named(routine.name, marshal.routine(title, routine.signatures)), Object.fromEntries(variants));
}

function membersOf(marshal: Marshal, { functions, classes = [], groups = [], constants = [] }: Exports): Member[] {
  return [
    ...functions.map((routine) => plain(routine.name, functionOf(marshal, routine))),
    ...classes.flatMap(({ name, isPublic }, index) => (isPublic ? [plain(name, marshal.classes.at(index))] : [])),
    ...groups.map(({ name, functions: grouped }) => {
      const members = grouped.map((routine) => [routine.name, functionOf(marshal, routine, `${name}.`)]);
      return plain(name, Object.fromEntries(members));
    }),
    ...constants.map(({ name, get, isLive }): Member => {
      const read = marshal.routine(name, [get]);
      return isLive ? [name, { get: read, enumerable: true, configurable: true }] : plain(name, read());
    }),
  ];
}

/** Each call of the result makes an instance, with a memory and classes of its own. */
export function library(embedded: Embedded & { description: Exports }): (options?: LoadOptions) => Promise<object> {
  const { description } = embedded;
  const compile = compiler(embedded);
  return async (options = {}) => {
    const session = new Session(await compile(), description, embedded, await embedded.script?.(), options);
    const tools = Object.entries(toolsOf(session)).map(([name, tool]) => plain(name, tool, false));
    const made = {};
    for (const [name, member] of [...tools, ...membersOf(session.marshal, description)])
      Object.defineProperty(made, memberName(name), member);
    return made;
  };
}
