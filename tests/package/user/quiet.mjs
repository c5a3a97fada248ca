import { deepEqual } from "node:assert/strict";

// Node defines some of its globals, and symbols of its own, only when they are first used.
const traces = () => [
  process.eventNames().map((name) => [name, process.listenerCount(name)]),
  Object.getOwnPropertyNames(globalThis).sort(),
];
const before = traces();
const [{ compile }, { run }] = await Promise.all([import("cruzeiro"), import("cruzeiro/host")]);
deepEqual(traces(), before);
await run((await compile({ files: { "main.c": "int main(void) { return 0; }" } })).wasm);
deepEqual(traces(), before);
