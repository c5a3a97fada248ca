/** What the compiled library needs, and its C cannot say. */
import type { Definition, FunctionDefinition } from "../../src/ir/module.ts";
import type { Expression } from "../../src/ir/nodes.ts";
import { rewriteAll } from "../../src/ir/rewrite.ts";

function isPublic(name: string): boolean {
  return !name.startsWith("__") && !name.includes(".");
}

/**
 * A program may have a `strlen` or a `remove` of its own, of any type, and the linker then prefers it.
 * So the library calls its own public functions through copies, whose names no program can have.
 */
function withPrivateCalls(functions: readonly FunctionDefinition[]): FunctionDefinition[] {
  const publicNames = new Set(functions.map(({ name }) => name).filter(isPublic));
  const called = new Set<string>();
  const privateName = (name: string): string => `library.${name}`;
  const redirect = (node: Expression): Expression => {
    if (node.kind !== "call" || node.callee.kind !== "direct" || !publicNames.has(node.callee.name)) return node;
    called.add(node.callee.name);
    return { ...node, callee: { kind: "direct", name: privateName(node.callee.name) } };
  };
  const redirected = functions.map((definition) => ({ ...definition, body: rewriteAll(definition.body, redirect) }));
  const copies = redirected.filter(({ name }) => called.has(name));
  return [...redirected, ...copies.map((definition) => ({ ...definition, name: privateName(definition.name) }))];
}

export function finishLibrary(definitions: readonly Definition[]): Definition[] {
  const functions = definitions.filter((definition) => definition.kind === "function");
  return [...withPrivateCalls(functions), ...definitions.filter(({ kind }) => kind !== "function")];
}
