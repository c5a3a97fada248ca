import type { Program } from "../../module.ts";
import type { Call, ResultType } from "../../nodes.ts";
import { machineType } from "../../operators.ts";
import { signatureIn } from "../../signatures.ts";
import type { Facts } from "./facts.ts";
import { layoutOf } from "./objects.ts";

function isSameType(a: ResultType, b: ResultType): boolean {
  return machineType(a) === machineType(b);
}

function knownTarget({ callee, arguments: operands }: Call, program: Program, facts: Facts): string | null | undefined {
  if (callee.kind === "indirect") return callee.target.kind === "functionAddress" ? callee.target.name : undefined;
  if (callee.kind === "direct") return undefined;
  return program.layouts.get(layoutOf(operands[0], program, facts) ?? "")?.methods[callee.slot];
}

/** Makes a call direct if its target is known. One of the wrong signature stays, to fail as `BAD_CALL`. */
export function resolveCallee(call: Call, program: Program, facts: Facts): Call {
  const name = knownTarget(call, program, facts);
  const signature = typeof name === "string" ? signatureIn(program, name) : undefined;
  if (typeof name !== "string" || signature?.parameters.length !== call.arguments.length) return call;
  const fits = signature.parameters.every((type, index) => isSameType(type, call.arguments[index].type));
  return fits && isSameType(signature.result, call.type) ? { ...call, callee: { kind: "direct", name } } : call;
}
