import type { Note } from "../../../diagnostics/diagnostic.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { DECLARED_HERE } from "../../shared/advice.ts";
import { advice, messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { BUILT_INS } from "./built-ins.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkExpression, checkValue } from "./expressions.ts";
import { mismatchAdvice } from "./mismatches.ts";
import { checkName } from "./names.ts";
import { builtInSymbol } from "./symbols.ts";
import { type BuiltIn, type Class, type Expression, methodsOf, type Type } from "./tree.ts";
import { isAssignable, objectOf, typeName } from "./types.ts";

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
  const { hierarchy } = context.checking.classes;
  const [wrong, ...others] = [...values.keys()].filter(
    (index) => !isAssignable(values[index].type, parameters[index], hierarchy),
  );
  if (wrong === undefined) return values;
  const [found, wanted] = [values[wrong].type, parameters[wrong]];
  const message = messages.wrongArgument(form, wrong + 1, typeName(wanted), typeName(found));
  const help = others.length === 0 ? mismatchAdvice(context, syntax[wrong], found, wanted) : undefined;
  refuse(context, syntax[wrong].span, { ...message, help: help ?? message.help }, ...notes);
  return values;
}

/** Checks arguments that nothing takes, for their own errors. */
function abandon(context: Context, { values, span }: ast.Call | ast.New): Expression {
  for (const value of values) checkExpression(context, value);
  return broken(span);
}

/** A member or a variable hides a built-in function only if it can be called. */
function builtInNamed({ checking, variables, owner }: Context, { text, span }: ast.Name): BuiltIn | undefined {
  if (!BUILT_INS.has(text)) return undefined;
  const member = owner && checking.classes.member(owner, text);
  const type =
    variables.find(text)?.meaning.type ??
    (member?.kind === "attribute" ? checking.typeOfAttribute(member, span) : undefined);
  const mayBeLost = owner !== undefined && checking.classes.mayHaveLost(owner, text);
  return member?.kind === "method" || type?.kind === "method" || mayBeLost ? undefined : BUILT_INS.get(text);
}

function checkBuiltInCall(context: Context, builtIn: BuiltIn, syntax: ast.Call): Expression {
  const { span } = syntax.callee;
  context.checking.recorder?.use(span, builtInSymbol(builtIn));
  const values = checkArguments(context, syntax.values, { ...builtIn, span, notes: [] });
  return { kind: "builtIn", type: builtIn.result, builtIn, values, span };
}

export function checkCall(context: Context, syntax: ast.Call): Expression {
  const builtIn = syntax.callee.kind === "name" ? builtInNamed(context, syntax.callee) : undefined;
  if (builtIn !== undefined) return checkBuiltInCall(context, builtIn, syntax);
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
  const hidesBuiltIn = syntax.callee.kind === "name" && BUILT_INS.has(method.name);
  const notes = [{ text: hidesBuiltIn ? advice.hidesBuiltIn : DECLARED_HERE, span: method.syntax.name.span }];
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

/** Whether an error may have taken the constructor of the class, or of an ancestor. */
function mayLackConstructor({ checking }: Context, of: Class): boolean {
  for (const ancestor of checking.classes.hierarchy.ancestors(of)) {
    if (ancestor === of.construct?.owner) return false;
    if (ancestor.isOrphan || ancestor.skipped.mayDeclare(ancestor.name) || ancestor.skipped.isCut) return true;
  }
  return false;
}

export function checkNew(context: Context, syntax: ast.New): Expression {
  const { classes } = context.checking;
  const of = classes.find(syntax.name);
  if (of === undefined) return abandon(context, syntax);
  if (mayLackConstructor(context, of)) return { ...abandon(context, syntax), type: objectOf(of) };
  context.checking.instantiated.add(of);
  const parameters = of.construct?.type.parameters ?? [];
  const notes = parameters.length + syntax.values.length === 0 ? [] : constructorNotes(of);
  const values = checkArguments(context, syntax.values, { name: of.name, parameters, span: syntax.name.span, notes });
  return { kind: "new", type: objectOf(of), of, values, span: syntax.span };
}
