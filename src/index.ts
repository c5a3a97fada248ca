/** The library: the same in Node and in browsers. Each language, the interpreter and Binaryen load on first use. */
export { type CheckOutput, type CompileInput, type CompileOutput, check, compile } from "./api/compile.ts";
export { type InterpretResult, interpret } from "./api/interpret.ts";
export type { Source } from "./api/source.ts";
export type { PlainDiagnostic as Diagnostic, PlainNote as Note } from "./diagnostics/render.ts";
export { type Input, type OutputListener, type RunOptions, type RunResult, run } from "./host/index.ts";
