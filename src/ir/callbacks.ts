/**
 * Lets a library call JavaScript through a function pointer. The host makes up a pointer, past the end of any table,
 * for each function that it is given, and every indirect call that might meet one tests for that. Such a call writes a
 * request in its frame and yields to the host, so the module needs no import beyond WASI's.
 *
 *   request = pointer: u32, wire: u32, 8 bytes for the result, 8 bytes for each argument
 */
import { globalVariable } from "./build/definitions.ts";
import * as ir from "./build/expressions.ts";
import { FunctionBuilder } from "./build/function.ts";
import { evaluate, returnWith, setGlobal, store, when } from "./build/statements.ts";
import { CALLBACK, type Wire } from "./callback-protocol.ts";
import { type FunctionDefinition, type ImportDefinition, mapFunctions, type Program } from "./module.ts";
import type { Call, Signature, Statement } from "./nodes.ts";
import { rewriteAll } from "./rewrite.ts";

const REQUEST = globalVariable("host.callback.request", "i32");
const YIELD: ImportDefinition = {
  kind: "import",
  name: "host.callback.yield",
  module: "wasi_snapshot_preview1",
  field: CALLBACK.yield,
  signature: { parameters: [], result: "i32" },
};

function keyOf({ parameters, result }: Signature | Wire): string {
  return `${parameters.join()}:${result}`;
}

function giving(call: Call): Statement[] {
  return call.type === "void" ? [evaluate(call), returnWith()] : [returnWith(call)];
}

/** Takes the arguments, and then the pointer. */
function dispatcher(name: string, { parameters, result }: Signature, toHost: string): FunctionDefinition {
  const builder = new FunctionBuilder(name, [...parameters, "i32"], result);
  const pointer = builder.parameters[parameters.length];
  const isHosts = ir.compare("greaterEqualUnsigned", pointer, ir.i32(CALLBACK.firstPointer));
  const body = [
    when(isHosts, giving(ir.call(toHost, builder.parameters, result))),
    ...giving(ir.callIndirect(pointer, builder.parameters.slice(0, -1), result)),
  ];
  return builder.finish(body, "always");
}

function requester(name: string, { parameters, result }: Signature, wire: number): FunctionDefinition {
  const builder = new FunctionBuilder(name, [...parameters, "i32"], result);
  const { slotSize, wireOffset } = CALLBACK;
  const request = builder.slot(slotSize * (2 + parameters.length), slotSize);
  const body = [
    store("i32", request, 0, builder.parameters[parameters.length]),
    store("i32", request, wireOffset, ir.i32(wire)),
    ...(result === "void" ? [] : [store(result, request, slotSize, ir.zero(result))]),
    ...parameters.map((type, index) => store(type, request, slotSize * (2 + index), builder.parameters[index])),
    setGlobal(REQUEST.name, request),
    evaluate(ir.call(YIELD.name, [], "i32")),
    returnWith(result === "void" ? undefined : ir.load(result, request, slotSize)),
  ];
  return builder.finish(body, "never");
}

export function withCallbacks(program: Program, wires: readonly Wire[]): Program {
  if (wires.length === 0) return program;
  const indices = new Map(wires.map((wire, index) => [keyOf(wire), index]));
  const added = new Map<string, FunctionDefinition>();
  const redirect = (call: Call): Call => {
    if (call.callee.kind !== "indirect") return call;
    const signature = { parameters: call.arguments.map(ir.typeOf), result: call.type };
    const wire = indices.get(keyOf(signature).replaceAll("ref", "i32"));
    if (wire === undefined) return call;
    const [name, toHost] = ["dispatch", "host"].map((part) => `host.callback.${part}.${keyOf(signature)}`);
    if (!added.has(name))
      added.set(name, dispatcher(name, signature, toHost)).set(toHost, requester(toHost, signature, wire));
    return { ...call, callee: { kind: "direct", name }, arguments: [...call.arguments, call.callee.target] };
  };
  const { functions } = mapFunctions(program, (definition) => ({
    ...definition,
    body: rewriteAll(definition.body, (node) => (node.kind === "call" ? (redirect(node) as typeof node) : node)),
  }));
  if (added.size === 0) return program;
  const reader = new FunctionBuilder("host.callback.read", [], "i32").finish([
    returnWith(ir.global(REQUEST.name, "i32")),
  ]);
  return {
    ...program,
    functions: new Map([...functions, ...added, [reader.name, reader]]),
    imports: new Map([...program.imports, [YIELD.name, YIELD]]),
    globals: new Map([...program.globals, [REQUEST.name, REQUEST]]),
    exports: new Map([...program.exports, [CALLBACK.request, reader.name]]),
  };
}
