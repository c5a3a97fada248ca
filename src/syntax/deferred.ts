/**
 * Grammar actions that wait until the parse is over. Nearley runs an action for every prefix of a rule that could
 * end there; a deferred one runs once, for the parse that won, and so may take time in step with its lists.
 */
import { append, type Chain, toArray } from "./lists.ts";

class DeferredNode {
  constructor(
    readonly build: (...parts: never[]) => unknown,
    readonly parts: readonly unknown[],
  ) {}
}

class DeferredList {
  constructor(readonly chain: Chain<unknown>) {}
}

/** An action that calls `build` with the values of the rule's symbols, in order. Lists arrive as arrays. */
export function deferred(build: (...parts: never[]) => unknown): (parts: readonly unknown[]) => DeferredNode {
  return (parts) => new DeferredNode(build, parts);
}

export function emptyList(): DeferredList {
  return new DeferredList(null);
}

export function startList([item]: readonly unknown[]): DeferredList {
  return new DeferredList(append(null, item));
}

/** For a rule whose first symbol is the list so far, and whose last is the new item. */
export function extendList(parts: readonly [DeferredList, ...unknown[]]): DeferredList {
  return new DeferredList(append(parts[0].chain, parts.at(-1)));
}

/** Runs the actions of a finished parse. */
export function resolve(value: unknown): unknown {
  if (value instanceof DeferredNode) return value.build(...(value.parts.map(resolve) as never[]));
  if (value instanceof DeferredList) return toArray(value.chain).map(resolve);
  return Array.isArray(value) ? value.map(resolve) : value;
}
