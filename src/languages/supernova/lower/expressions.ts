import * as ir from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, setLocal, when } from "../../../ir/build/statements.ts";
import type { Call, Expression, Site, Statement } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { truncatedQuotient, truncatedRemainder } from "../../shared/arithmetic.ts";
import * as text from "../../shared/text.ts";
import type { Outcome } from "../check/results.ts";
import {
  type AttributeRead,
  type Expression as Checked,
  type Class,
  type Member,
  receiverClass,
} from "../check/tree.ts";
import * as faults from "../messages/faults.ts";
import { lowerBuiltIn } from "./built-ins.ts";
import type { Context, Frame } from "./frame.ts";
import { ERRO, functionNameOf, isObject, nameOf, valueTypeOf } from "./objects.ts";
import { discardResult, requireResult } from "./results.ts";

type Of<Kind> = Checked & { readonly kind: Kind };

const ARITHMETIC = { "+": "add", "-": "subtract", "*": "multiply" } as const;
const COMPARISONS = {
  "==": "equal",
  "!=": "notEqual",
  "<": "less",
  ">": "greater",
  "<=": "lessEqual",
  ">=": "greaterEqual",
} as const;

export function lowerExpression(frame: Frame, expression: Checked): Expression {
  const lower = (operand: Checked): Expression => lowerExpression(frame, operand);
  const out: Statement[] = [];
  const after = (value: Expression): Expression => ir.sequence(out, value);
  switch (expression.kind) {
    case "constant":
      return ir.constant(valueTypeOf(expression.type), expression.value);
    case "string":
      return frame.context.literals.get(expression.value);
    case "this":
      return frame.self;
    case "variable":
      return frame.variable(expression.variable);
    case "attribute":
      return after(readAttribute(frame, expression, out));
    case "new":
      return after(construct(frame, expression, out));
    case "call":
    case "apply":
      return after(useCall(frame, expression, out));
    case "builtIn":
      return lowerBuiltIn(frame, expression.builtIn, expression.values.map(lower), frame.site(expression.span));
    case "bind":
      return after(bind(frame, expression, out));
    case "not":
      return ir.not(lower(expression.operand));
    case "cast":
    case "instanceof":
      return after(testClass(frame, expression, out));
    case "arithmetic":
      return calculate(frame, expression);
    case "compare":
      return compare(frame, expression);
    case "and":
      return ir.both(lower(expression.left), lower(expression.right));
    case "or":
      return ir.either(lower(expression.left), lower(expression.right));
    case "join":
      return text.joinRopes(asText(frame, expression.left), asText(frame, expression.right));
  }
}

/** Evaluates expressions in order, by adding to `out`. Their values may then be used any number of times. */
export function holdAll(frame: Frame, expressions: readonly Checked[], out: Statement[]): Expression[] {
  return expressions.map((expression) => frame.hold(lowerExpression(frame, expression), out));
}

/** Fails unless `object`, the held value of `source`, is an object whose `member` can be reached. */
export function requireObject(
  frame: Frame,
  source: Checked,
  object: Expression,
  member: Member,
  span: Span,
): Statement[] {
  if (source.kind === "this" || source.kind === "new") return [];
  const site = frame.site(span);
  const isNull = when(ir.not(object), [faults.nullReference(site, member.name)]);
  if (!frame.context.objects.mayBeErro(source.type)) return [isNull];
  return [when(ir.not(isObject(object)), [isNull, faults.failedCast(site, member.name)])];
}

function readAttribute(frame: Frame, { object: source, attribute, span }: AttributeRead, out: Statement[]): Expression {
  const { objects } = frame.context;
  const [object] = holdAll(frame, [source], out);
  out.push(...requireObject(frame, source, object, attribute, span));
  const isDefined = objects.isDefined(object, attribute);
  if (isDefined !== undefined)
    out.push(when(ir.not(isDefined), [faults.undefinedValue(frame.site(span), attribute.name)]));
  return objects.load(object, attribute);
}

function construct(frame: Frame, { of, values, span }: Of<"new">, out: Statement[]): Expression {
  return instantiate(frame.context, frame.builder, of, holdAll(frame, values, out), out, frame.site(span));
}

/** A new object, after its initialisers and its constructor have run. */
export function instantiate(
  { objects }: Context,
  builder: FunctionBuilder,
  of: Class,
  operands: readonly Expression[],
  out: Statement[],
  site?: Site,
): Expression {
  const object = builder.local("ref");
  out.push(setLocal(object, ir.allocate(nameOf("class", of))));
  if (objects.initializerDepth(of) > 0) out.push(evaluate(ir.call(nameOf("initialize", of), [object], "void", site)));
  if (of.construct) out.push(evaluate(ir.call(functionNameOf(of.construct), [object, ...operands], "void", site)));
  return object;
}

function outcomeOf({ results }: Context, call: Of<"call" | "apply">): Outcome {
  return call.kind === "call" ? results.ofCall(call) : results.ofValue(call.callee.type);
}

function useCall(frame: Frame, call: Of<"call" | "apply">, out: Statement[]): Expression {
  return requireResult(frame.builder, lowerCall(frame, call, out), outcomeOf(frame.context, call), () =>
    faults.missingResult(frame.site(call.span), call.kind === "call" ? call.method.name : undefined),
  );
}

/** A call that is a command. */
export function performCall(frame: Frame, call: Of<"call" | "apply">, out: Statement[]): void {
  const lowered = lowerCall(frame, call, out);
  out.push(...discardResult(lowered, outcomeOf(frame.context, call)));
}

/** A receiver that is no object fails only after the arguments have been evaluated. */
function lowerCall(frame: Frame, call: Of<"call" | "apply">, out: Statement[]): Call {
  const { objects, methodValues } = frame.context;
  const site = frame.site(call.span);
  if (call.kind === "apply") {
    const operands = [call.callee, ...call.values].map((operand) => lowerExpression(frame, operand));
    return methodValues.call(call.callee.type, operands, call.type, site);
  }
  const operands = holdAll(frame, [call.object, ...call.values], out);
  out.push(...requireObject(frame, call.object, operands[0], call.method, call.span));
  return objects.call(receiverClass(call), call.method, operands, site);
}

function bind(frame: Frame, binding: Of<"bind">, out: Statement[]): Expression {
  const [object] = holdAll(frame, [binding.object], out);
  out.push(...requireObject(frame, binding.object, object, binding.method, binding.span));
  return frame.context.methodValues.bind(frame.builder, object, receiverClass(binding), binding.method);
}

function testClass(frame: Frame, { kind, operand, of }: Of<"cast" | "instanceof">, out: Statement[]): Expression {
  const [object] = holdAll(frame, [operand], out);
  const holds = ir.both(isObject(object), ir.instanceOf(object, nameOf("class", of)));
  return kind === "cast" ? ir.conditional(holds, object, ERRO) : holds;
}

function calculate(frame: Frame, { operator, left, right, span }: Of<"arithmetic">): Expression {
  const site = frame.site(span);
  const overflow = [faults.integerOverflow(site)];
  const [first, second] = [lowerExpression(frame, left), lowerExpression(frame, right)];
  if (operator === "%") return truncatedRemainder(first, second, [faults.divisionByZero(site)]);
  if (operator !== "/") return ir.checked(ARITHMETIC[operator], first, second, overflow);
  return truncatedQuotient(frame.builder, first, second, { byZero: [faults.divisionByZero(site)], overflow });
}

function compare(frame: Frame, { operator, left, right }: Of<"compare">): Expression {
  const [first, second] = [lowerExpression(frame, left), lowerExpression(frame, right)];
  if (left.type.kind !== "string") return ir.compare(COMPARISONS[operator], first, second);
  const areEqual = text.equalRopes(first, second);
  return operator === "==" ? areEqual : ir.not(areEqual);
}

function asText(frame: Frame, operand: Checked): Expression {
  const value = lowerExpression(frame, operand);
  return operand.type.kind === "char" ? text.fromCharacter(value) : value;
}
