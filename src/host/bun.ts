/**
 * Bun passes for Node, and is not: it can interrupt neither a loop of WebAssembly nor a wait, and in some of its builds
 * the end of any worker crashes the process. Its smaller differences are told where they are met.
 */
export function isBun(): boolean {
  return globalThis.process?.versions?.bun !== undefined;
}
