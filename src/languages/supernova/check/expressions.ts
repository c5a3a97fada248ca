/** Gives each expression its type. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Note } from "../../../diagnostics/diagnostic.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import type { Token } from "../../../syntax/token.ts";
import { DECLARED_HERE, write } from "../../shared/advice.ts";
import { advice, messages } from "../messages/check.ts";
import { group } from "../syntax/actions.ts";
import type * as ast from "../syntax/ast.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkLiteral } from "./literals.ts";
import { checkMember, checkName } from "./names.ts";
import {
  type ArithmeticOperator,
  type Class,
  type ComparisonOperator,
  type Expression,
  methodsOf,
  type Type,
} from "./tree.ts";
import { areComparable, BOOLEAN, INT, isAssignable, objectOf, STRING, typeName } from "./types.ts";

/** An expression whose result, if it has one, may be discarded. */
export function checkExpression(context: Context, syntax: ast.Expression): Expression {
  switch (syntax.kind) {
    case "literal":
      return checkLiteral(context, syntax.token);
    case "name":
      return checkName(context, syntax);
    case "operations":
      return checkExpression(context, group(syntax));
    case "unary":
      return checkUnary(context, syntax);
    case "binary":
      return checkBinary(context, syntax);
    case "member":
      return checkMember(context, checkValue(context, syntax.object), syntax.name);
    case "call":
      return checkCall(context, syntax);
    case "new":
      return checkNew(context, syntax);
  }
}

export function checkValue(context: Context, syntax: ast.Expression): Expression {
  const value = checkExpression(context, syntax);
  return value.type.kind === "void" ? refuse(context, syntax.span, messages.noResult()) : value;
}

function mismatchAdvice({ checking }: Context, found: Type, wanted: Type): Text | undefined {
  if (found.kind === "method" && wanted.kind !== "method") return advice.callIt;
  if (wanted.kind === "boolean") return advice.compareIt;
  if (wanted.kind === "string" && found.kind === "null") return advice.emptyString;
  if (wanted.kind === "string" && found.kind === "char") return advice.doubleQuotes;
  if (wanted.kind === "char" && found.kind === "string") return advice.singleQuotes;
  const isDowncast = wanted.kind === "object" && isAssignable(wanted, found, checking.classes.hierarchy);
  return isDowncast ? advice.castTo(typeName(wanted)) : undefined;
}

/** A value that must be assignable to `wanted`. */
export function checkAs(context: Context, syntax: ast.Expression, wanted: Type): Expression {
  const value = checkValue(context, syntax);
  if (isAssignable(value.type, wanted, context.checking.classes.hierarchy)) return value;
  const message = messages.typeMismatch(typeName(wanted), typeName(value.type));
  return refuse(context, syntax.span, {
    ...message,
    help: mismatchAdvice(context, value.type, wanted) ?? message.help,
  });
}

/** The initial value of a `classe` variable or attribute. */
export function checkClasseValue(context: Context, syntax: ast.Expression): Expression {
  const value = checkValue(context, syntax);
  const isObject = value.type.kind === "object" || value.type.kind === "unknown";
  return isObject ? value : refuse(context, syntax.span, messages.classeWithoutObject());
}

function checkObject(context: Context, syntax: ast.Expression): Expression {
  const value = checkValue(context, syntax);
  if (["object", "null", "unknown"].includes(value.type.kind)) return value;
  return refuse(context, syntax.span, messages.notAnObject(typeName(value.type)));
}

function checkUnary(context: Context, { operator, operand }: ast.Unary): Expression {
  const { span } = operator;
  if (operator.type === "not") return { kind: "not", type: BOOLEAN, operand: checkAs(context, operand, BOOLEAN), span };
  if (operator.type === "cast") {
    const object = checkObject(context, operand);
    const of = context.checking.classes.find(operator);
    if (of === undefined) return broken(span);
    context.checking.castTargets.add(of);
    return { kind: "cast", type: objectOf(of), operand: object, of, span };
  }
  const right = checkAs(context, operand, INT);
  if (right.kind === "constant") return { ...right, value: -right.value };
  return {
    kind: "arithmetic",
    type: INT,
    operator: "-",
    left: { kind: "constant", type: INT, value: 0n, span },
    right,
    span,
  };
}

function checkInstanceOf(context: Context, { operator, left, right }: ast.Binary): Expression {
  const operand = checkObject(context, left);
  if (right.kind !== "name") return refuse(context, right.span, messages.classNameExpected());
  const of = context.checking.classes.find(right);
  return of === undefined
    ? broken(right.span)
    : { kind: "instanceof", type: BOOLEAN, operand, of, span: operator.span };
}

/** Why an operator cannot take these operands, if it cannot. */
function operandProblem({ checking }: Context, { type, text }: Token, left: Type, right: Type): Message | undefined {
  const kinds = [left.kind, right.kind];
  const areAll = (...allowed: Type["kind"][]): boolean => kinds.every((kind) => allowed.includes(kind));
  const problem = (help: Text): Message => ({ ...messages.wrongOperands(text, typeName(left), typeName(right)), help });
  if (type === "==" || type === "!=") {
    return areComparable(left, right, checking.classes.hierarchy) ? undefined : problem(advice.equalityOperands);
  }
  if (kinds.includes("method")) return problem(advice.callIt);
  if (type === "++") return areAll("string", "char") ? undefined : problem(advice.joinOperands);
  if (areAll("int")) return undefined;
  if (type === "+" && areAll("string", "char")) return problem(write("++"));
  if (type === "+" && kinds.includes("string")) return problem(advice.joinOperands);
  return problem(left.kind === "boolean" && /[<>]/.test(type) ? advice.chainedComparison : advice.integerOperands);
}

function checkBinary(context: Context, syntax: ast.Binary): Expression {
  const { type: operator, span } = syntax.operator;
  if (operator === "instanceof") return checkInstanceOf(context, syntax);
  if (operator === "and" || operator === "or") {
    const [left, right] = [checkAs(context, syntax.left, BOOLEAN), checkAs(context, syntax.right, BOOLEAN)];
    return { kind: operator, type: BOOLEAN, left, right, span };
  }
  const [left, right] = [checkValue(context, syntax.left), checkValue(context, syntax.right)];
  if (left.type.kind === "unknown" || right.type.kind === "unknown") return broken(span);
  const problem = operandProblem(context, syntax.operator, left.type, right.type);
  if (problem !== undefined) return refuse(context, span, problem);
  if (operator === "++") return { kind: "join", type: STRING, left, right, span };
  if ("+-*/".includes(operator))
    return { kind: "arithmetic", type: INT, operator: operator as ArithmeticOperator, left, right, span };
  return { kind: "compare", type: BOOLEAN, operator: operator as ComparisonOperator, left, right, span };
}

/** What is called, as far as its arguments are concerned. */
interface Callee {
  readonly name: string;
  readonly parameters: readonly Type[];
  readonly span: Span;
  readonly notes: readonly Note[];
}

/** Reports only the first wrong argument, since the usual mistake is to swap two or to leave one out. */
function checkArguments(context: Context, syntax: readonly ast.Expression[], callee: Callee): Expression[] {
  const { parameters, name, span, notes } = callee;
  const values = syntax.map((value) => checkValue(context, value));
  const form = `${name}(${parameters.map(typeName).join(", ")})`;
  if (values.length !== parameters.length) {
    refuse(context, span, messages.wrongArgumentCount(form, parameters.length, values.length), ...notes);
    return values;
  }
  const wrong = values.findIndex(
    ({ type }, index) => !isAssignable(type, parameters[index], context.checking.classes.hierarchy),
  );
  if (wrong < 0) return values;
  const [found, wanted] = [values[wrong].type, parameters[wrong]];
  const message = messages.wrongArgument(form, wrong + 1, typeName(wanted), typeName(found));
  refuse(
    context,
    syntax[wrong].span,
    { ...message, help: mismatchAdvice(context, found, wanted) ?? message.help },
    ...notes,
  );
  return values;
}

/** Checks arguments that nothing takes, for their own errors. */
function abandon(context: Context, { values, span }: ast.Call | ast.New): Expression {
  for (const value of values) checkExpression(context, value);
  return broken(span);
}

function checkCall(context: Context, syntax: ast.Call): Expression {
  const callee =
    syntax.callee.kind === "name" ? checkName(context, syntax.callee, true) : checkValue(context, syntax.callee);
  const { type, span } = callee;
  if (type.kind !== "method") {
    if (type.kind !== "unknown") refuse(context, span, messages.notAMethod(typeName(type)));
    return abandon(context, syntax);
  }
  if (callee.kind !== "bind") {
    const name =
      callee.kind === "variable" ? callee.variable.name : callee.kind === "attribute" ? callee.attribute.name : "";
    const values = checkArguments(context, syntax.values, { name, parameters: type.parameters, span, notes: [] });
    return { kind: "apply", type: type.result, callee, values, span };
  }
  const { object, method } = callee;
  const notes = [{ text: DECLARED_HERE, span: method.syntax.name.span }];
  const values = checkArguments(context, syntax.values, {
    name: method.name,
    parameters: type.parameters,
    span,
    notes,
  });
  return { kind: "call", type: type.result, object, method, values, span };
}

/** Points at a class's constructor, or at a method that was probably meant to be one. */
function constructorNotes(of: Class): Note[] {
  if (of.construct !== undefined) return [{ text: DECLARED_HERE, span: of.construct.syntax.name.span }];
  const attempt = methodsOf(of).find(
    ({ name }) => [of.name, "constructor"].includes(name) || closestWord(name, [of.name]),
  );
  return [{ text: advice.constructorForm(of.name), span: (attempt ?? of).syntax.name.span }];
}

function checkNew(context: Context, syntax: ast.New): Expression {
  const { classes } = context.checking;
  const of = classes.find(syntax.name);
  if (of === undefined || (of.construct === undefined && classes.isOrphan(of))) return abandon(context, syntax);
  context.checking.instantiated.add(of);
  const parameters = of.construct?.type.parameters ?? [];
  const notes = parameters.length + syntax.values.length === 0 ? [] : constructorNotes(of);
  const values = checkArguments(context, syntax.values, { name: of.name, parameters, span: syntax.name.span, notes });
  return { kind: "new", type: objectOf(of), of, values, span: syntax.span };
}
