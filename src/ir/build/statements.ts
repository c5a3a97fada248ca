/** Constructors for IR statements. */
import type { Block, Body, Expression, Fault, Jump, Label, Local, Loop, Site, Statement, Storage } from "../nodes.ts";

export function setLocal(target: Local, value: Expression): Statement {
  return { kind: "setLocal", index: target.index, value };
}

/** Assigns each value to its target, in order, but for those that already are their target. */
export function assignAll(targets: readonly Local[], values: readonly Expression[]): Statement[] {
  return targets.flatMap((target, place) => {
    const value = values[place];
    return value.kind === "local" && value.index === target.index ? [] : setLocal(target, value);
  });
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

const NONE: readonly never[] = [];

export function block(label: Label, body: Body, results: readonly Local[] = NONE): Block {
  return { kind: "block", label, results, body };
}

export function loop(
  label: Label,
  body: Body,
  parameters: readonly Local[] = NONE,
  initial: readonly Expression[] = NONE,
  results: readonly Local[] = NONE,
): Loop {
  return { kind: "loop", label, parameters, initial, results, body, mostRounds: undefined, isRemainder: undefined };
}

export function breakFrom(label: Label, values: readonly Expression[] = NONE): Jump {
  return { kind: "break", label, values };
}

export function continueAt(label: Label, values: readonly Expression[] = NONE): Jump {
  return { kind: "continue", label, values };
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

/** The statement with that position, unless it has one of its own. */
export function at<Node extends Statement>(position: Site | undefined, node: Node): Node {
  return position === undefined || node.position !== undefined ? node : { ...node, position };
}

/** Runs `emit`, and gives the position to the first statement that it adds to `output`. */
export function emitAt<Result>(position: Site | undefined, output: Statement[], emit: () => Result): Result {
  const start = output.length;
  const result = emit();
  if (start < output.length) output[start] = at(position, output[start]);
  return result;
}
