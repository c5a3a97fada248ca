/** Which locals of each function its variables' views name. */
import type { Program } from "../../ir/module.ts";

/** Views and formulas are plain data, in which only a local has this kind. */
function gatherLocals(data: unknown, found: Set<number>): void {
  if (typeof data !== "object" || data === null) return;
  if ("kind" in data && data.kind === "local" && "index" in data) found.add(Number(data.index));
  else for (const part of Object.values(data)) gatherLocals(part, found);
}

/** In a checked function, each local has become two. */
export function shownLocalsOf({ debug, checked }: Program): (owner: string) => number[] {
  const byOwner = new Map<string, Set<number>>();
  for (const { owner, variable } of debug?.scopes ?? []) {
    const found = byOwner.get(owner) ?? new Set();
    gatherLocals(variable.view, found);
    byOwner.set(owner, found);
  }
  return (owner) => [...(byOwner.get(owner) ?? [])].flatMap((index) => (checked ? [2 * index, 2 * index + 1] : index));
}
