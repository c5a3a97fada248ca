import type { Program } from "../../module.ts";
import type { Call, ResultType } from "../../nodes.ts";
import { machineType } from "../../operators.ts";
import { signatureIn } from "../../signatures.ts";
import type { Facts } from "./facts.ts";
import { layoutOf } from "./objects.ts";

function isSameType(a: ResultType, b: ResultType): boolean {
  return machineType(a) === machineType(b);
}

/** A call of the wrong signature stays as it is, to fail as `BAD_CALL`. */
function madeDirect(call: Call, name: string, program: Program): Call {
  const signature = signatureIn(program, name);
  if (signature?.parameters.length !== call.arguments.length) return call;
  const fits = signature.parameters.every((type, index) => isSameType(type, call.arguments[index].type));
  return fits && isSameType(signature.result, call.type) ? { ...call, callee: { kind: "direct", name } } : call;
}

/** Makes a call through a constant pointer direct. */
export function resolvePointer(call: Call, program: Program): Call {
  const target = call.callee.kind === "indirect" ? call.callee.target : undefined;
  return target?.kind === "functionAddress" ? madeDirect(call, target.name, program) : call;
}

/** Makes a call direct if its target is known. */
export function resolveCallee(call: Call, program: Program, facts: Facts): Call {
  if (call.callee.kind !== "virtual") return resolvePointer(call, program);
  const method = program.layouts.get(layoutOf(call.arguments[0], program, facts) ?? "")?.methods[call.callee.slot];
  return typeof method === "string" ? madeDirect(call, method, program) : call;
}
