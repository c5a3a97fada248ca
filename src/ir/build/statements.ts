/** Constructors for IR statements. */
import type { Body, Expression, Fault, Label, Statement, Storage } from "../nodes.ts";
import type { Local } from "./expressions.ts";

export function setLocal(target: Local, value: Expression): Statement {
  return { kind: "setLocal", index: target.index, value };
}

export function setGlobal(name: string, value: Expression): Statement {
  return { kind: "setGlobal", name, value };
}

export function store(
  storage: Storage,
  base: Expression,
  offset: number,
  value: Expression,
  region?: string,
): Statement {
  return { kind: "store", storage, address: base, offset, value, region };
}

export function copy(target: Expression, source: Expression, size: Expression, region?: string): Statement {
  return { kind: "copy", target, source, size, region };
}

export function fill(target: Expression, byte: Expression, size: Expression, region?: string): Statement {
  return { kind: "fill", target, byte, size, region };
}

export function evaluate(value: Expression): Statement {
  return { kind: "evaluate", value };
}

export function when(condition: Expression, whenTrue: Body, whenFalse: Body = []): Statement {
  return { kind: "if", condition, whenTrue, whenFalse };
}

export function block(label: Label, body: Body): Statement {
  return { kind: "block", label, body };
}

export function loop(label: Label, body: Body): Statement {
  return { kind: "loop", label, body };
}

export function breakFrom(label: Label): Statement {
  return { kind: "break", label };
}

export function continueAt(label: Label): Statement {
  return { kind: "continue", label };
}

export function returnWith(value?: Expression): Statement {
  return { kind: "return", value };
}

export function fail(fault: Fault): Statement {
  return { kind: "fail", fault };
}

export function raise(fault?: Fault): Statement {
  return { kind: "raise", fault };
}

export function tryCatch(body: Body, handler: Body): Statement {
  return { kind: "try", body, handler };
}

export const UNREACHABLE: Statement = { kind: "unreachable" };
