/** Removes what the whole program shows to be unused: functions, methods that no call names, and idle globals. */

import { CallGraph } from "../../analysis/call-graph.ts";
import { definitionIn, gather } from "../../link.ts";
import { mapFunctions, type Program } from "../../module.ts";
import type { Statement } from "../../nodes.ts";
import { rewriteStatements } from "../../rewrite.ts";
import { walk } from "../../walk.ts";

/** A global that never changes becomes its value, and one that is never read is no longer written. */
export function simplifyGlobals(program: Program): Program {
  const [read, changed] = [new Set<string>(), new Set<string>()];
  const noteWrite = (node: Statement): void => {
    if (node.kind !== "setGlobal") return;
    const initial = program.globals.get(node.name)?.initial.value;
    if (node.value.kind !== "constant" || !Object.is(node.value.value, initial)) changed.add(node.name);
  };
  for (const { body } of program.functions.values())
    walk(body, noteWrite, (node) => node.kind === "global" && read.add(node.name));
  // A reference that nothing reads may be there to keep an object alive.
  const globals = [...program.globals.values()];
  const idle = new Set(
    globals
      .filter(({ name, type }) => !changed.has(name) || (!read.has(name) && type !== "ref"))
      .map(({ name }) => name),
  );
  if (idle.size === 0) return program;
  return mapFunctions(program, (definition) => {
    const body = rewriteStatements(definition.body, (node) => {
      if (node.kind === "setGlobal" && idle.has(node.name)) return [];
      if (node.kind !== "setLocal" || node.value.kind !== "global" || !idle.has(node.value.name)) return node;
      return { ...node, value: program.globals.get(node.value.name)?.initial ?? node.value };
    });
    return body === definition.body ? definition : { ...definition, body };
  });
}

function clearUncalledMethods(program: Program): Program {
  if ([...program.layouts.values()].every(({ methods }) => methods.length === 0)) return program;
  const graph = new CallGraph(program);
  const called = new Set<string>();
  for (const name of program.functions.keys()) {
    for (const node of graph.callees(name))
      if (!program.functions.has(node)) for (const method of graph.callees(node)) called.add(method);
  }
  const layouts = [...program.layouts.values()].map((layout) => {
    const methods = layout.methods.map((method) => (method !== null && called.has(method) ? method : null));
    return [
      layout.name,
      { ...layout, methods: methods.slice(0, methods.findLastIndex((method) => method !== null) + 1) },
    ] as const;
  });
  return { ...program, layouts: new Map(layouts) };
}

export function removeUnused(program: Program): Program {
  const reachable = (from: Program): Program => gather(from, (name) => definitionIn(from, name));
  return simplifyGlobals(reachable(clearUncalledMethods(program)));
}
