import type { Note } from "../../../diagnostics/diagnostic.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { DECLARED_HERE } from "../../shared/advice.ts";
import { advice, messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { broken, type Context, refuse } from "./context.ts";
import { checkExpression, checkValue } from "./expressions.ts";
import { mismatchAdvice } from "./mismatches.ts";
import { checkName } from "./names.ts";
import { type Class, type Expression, methodsOf, type Type } from "./tree.ts";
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
  const wrong = values.findIndex(
    ({ type }, index) => !isAssignable(type, parameters[index], context.checking.classes.hierarchy),
  );
  if (wrong < 0) return values;
  const [found, wanted] = [values[wrong].type, parameters[wrong]];
  const message = messages.wrongArgument(form, wrong + 1, typeName(wanted), typeName(found));
  refuse(
    context,
    syntax[wrong].span,
    { ...message, help: mismatchAdvice(context, syntax[wrong], found, wanted) ?? message.help },
    ...notes,
  );
  return values;
}

/** Checks arguments that nothing takes, for their own errors. */
function abandon(context: Context, { values, span }: ast.Call | ast.New): Expression {
  for (const value of values) checkExpression(context, value);
  return broken(span);
}

export function checkCall(context: Context, syntax: ast.Call): Expression {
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
