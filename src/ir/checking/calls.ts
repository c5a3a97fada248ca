/** Calls, which pass shadows along with the arguments, and thunks for the code that knows nothing of them. */
import { call, global, zero } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { evaluate, returnWith, setGlobal } from "../build/statements.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Call, Expression, Signature, Site } from "../nodes.ts";
import { requireNumber } from "./guards.ts";
import { isZero, plain, type Shadowed, shadowTypeOf } from "./shadows.ts";
import type { Output, Workplace } from "./workplace.ts";

/** What stands for the value of a `void` call. */
const NOTHING = plain(zero("i32"));

function made({ builder }: Workplace, node: Call, output: Output): Expression {
  if (node.type !== "void") return builder.hold(node, output);
  output.push(evaluate(node));
  return NOTHING.value;
}

/** `operands` ends with the target of an indirect call. */
export function checkCall(work: Workplace, node: Call, operands: readonly Shadowed[], output: Output): Shadowed {
  const passed = operands.slice(0, node.arguments.length);
  let { callee } = node;
  if (callee.kind === "indirect") callee = { kind: "indirect", target: operands[passed.length].value };
  if (callee.kind === "direct") {
    if (callee.name === "__tag_of") return plain(passed[0].shadow);
    if (callee.name === "__with_tag") return { value: passed[0].value, shadow: passed[1].value, isSet: true };
    const { name, kind } = work.around.target(callee.name, work.builder.name);
    callee = { kind: "direct", name };
    if (kind === "import") lendToHost(work, passed, output);
    if (kind !== "checked") {
      const values = passed.map((operand) => (work.isLibrary ? requireNumber(work, operand, output) : operand).value);
      return plain(made(work, { ...node, callee, arguments: values }, output));
    }
  }
  const paired = passed.flatMap(({ value, shadow }) => [value, shadow]);
  const value = made(work, { ...node, callee, arguments: paired }, output);
  if (node.type === "void") return NOTHING;
  const name = work.around.resultShadow(node.type, callee.kind === "direct" ? callee.name : undefined);
  return { value, shadow: global(name, shadowTypeOf(node.type)), isSet: false };
}

/** The host may write through any pointer that it is given. */
function lendToHost(work: Workplace, passed: readonly Shadowed[], output: Output): void {
  work.callsHost = true;
  for (const { value, shadow } of passed) {
    if (shadow.type === "i32" && !isZero(shadow))
      output.push(evaluate(call("__shadow_trust", [shadow, value], "void")));
  }
}

function forward(target: string, operands: readonly Expression[], { result }: Signature): Body {
  const made = call(target, operands, result);
  return [result === "void" ? evaluate(made) : returnWith(made)];
}

/** A plain function that runs `first`, and then calls a checked one whose own signature was `signature`. */
export function entrance(
  name: string,
  target: string,
  signature: Signature,
  first: Body,
  site?: Site,
): FunctionDefinition {
  const builder = new FunctionBuilder(name, signature.parameters, signature.result, site);
  const operands = builder.parameters.flatMap((parameter) => [parameter, zero(shadowTypeOf(parameter.type))]);
  return builder.finish([...first, ...forward(target, operands, signature)]);
}

/** A function that only calls one of the runtime or the host. Once checked, it is what a pointer to that leads to. */
export function relay(name: string, target: string, signature: Signature): FunctionDefinition {
  const builder = new FunctionBuilder(name, signature.parameters, signature.result);
  return builder.finish(forward(target, builder.parameters, signature));
}

export function returnShadowed({ around, builder }: Workplace, { value, shadow }: Shadowed): Body {
  return [setGlobal(around.resultShadow(value.type, builder.name), shadow), returnWith(value)];
}
