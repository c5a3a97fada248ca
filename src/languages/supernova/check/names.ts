/** Resolves names and members. */

import type { Help, Message } from "../../../diagnostics/catalogue.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { DECLARED_HERE, write, writeInstead } from "../../shared/advice.ts";
import { advice, messages } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import { STATEMENT_WORDS, VALUE_WORDS } from "../syntax/lexer.ts";
import { BUILT_INS } from "./built-ins.ts";
import { broken, type Context, refuse } from "./context.ts";
import type { Class, Expression, Member } from "./tree.ts";
import { objectOf, typeName } from "./types.ts";

/** Names from other languages, or from Supernova's own output, and what to do instead. */
const FOREIGN_NAMES = new Map<string, Help>([
  ["super", advice.noSuper],
  ["self", writeInstead("this")],
  ["break", advice.noBreak],
  ["continue", advice.noBreak],
  ["System", write("print(...)")],
  ["println", { ...write("print(...)"), edits: [{ at: "span", text: "print" }] }],
  ["Scanner", advice.input],
  ["input", advice.input],
  ["scanf", advice.input],
  ["read", advice.input],
  ["erro", advice.noErro],
  ["undefined", advice.noUndefined],
]);

/** Java's methods of strings and numbers. */
const FOREIGN_METHODS = new Map<string, Help>([
  ["equals", write("a == b")],
  ["concat", write("a ++ b")],
  ["length", write("length(s)")],
  ["size", write("length(s)")],
  ["toString", write("toString(n)")],
]);

export function checkThis(context: Context, span: Span): Expression {
  const { checking, owner } = context;
  if (owner === undefined) return refuse(context, span, messages.thisOutsideClass());
  checking.recorder?.use(span, checking.classes.symbols.ofThis(owner));
  return { kind: "this", type: objectOf(owner), span };
}

function access({ checking }: Context, object: Expression, member: Member, span: Span): Expression {
  checking.recorder?.use(span, checking.classes.symbols.ofMember(member));
  if (member.kind === "method") return { kind: "bind", type: member.type, object, method: member, span };
  return { kind: "attribute", type: checking.typeOfAttribute(member, span), object, attribute: member, span };
}

function undeclared({ checking, variables, owner }: Context, name: string): Message {
  const { classes } = checking;
  const message = messages.undeclaredName(name);
  if (classes.byName.has(name)) return messages.classAsValue(name);
  if (FOREIGN_NAMES.has(name)) return { ...message, help: FOREIGN_NAMES.get(name) };
  if (BUILT_INS.has(name)) return { ...message, help: advice.builtInIsCalled(name) };
  const members = owner === undefined ? [] : classes.memberNames(owner);
  return withSuggestion(message, name, [
    ...variables.names(),
    ...members,
    ...BUILT_INS.keys(),
    ...VALUE_WORDS,
    ...STATEMENT_WORDS,
  ]);
}

/** A variable, or a member of `this`. A name that is called skips a variable that cannot be. */
export function checkName(context: Context, { text, span }: ast.Name, isCalled = false): Expression {
  const { checking, variables, owner, initialized, skipped, reported } = context;
  const member = owner && checking.classes.member(owner, text);
  const variable = variables.find(text)?.meaning;
  const isSkipped = isCalled && variable?.type.kind !== "method" && member?.kind === "method";
  if (variable !== undefined && !isSkipped) {
    variables.use(text, span);
    return { kind: "variable", type: variable.type, variable, span };
  }
  if (owner === undefined || member === undefined) {
    const mayBeLost = skipped.mayDeclare(text) || (owner !== undefined && checking.classes.mayHaveLost(owner, text));
    if (reported.has(text) || mayBeLost) return broken(span);
    reported.add(text);
    return refuse(context, span, undeclared(context, text));
  }
  const isLater =
    member.kind === "attribute" &&
    member.owner === initialized?.owner &&
    member.syntax.span.start >= initialized.syntax.span.start;
  if (!isLater) return access(context, { kind: "this", type: objectOf(owner), span }, member, span);
  const message = messages.laterAttribute(text);
  if (member === initialized) return refuse(context, span, { ...message, help: advice.notItself });
  return refuse(context, span, message, { text: DECLARED_HERE, span: member.syntax.name.span });
}

function missingMember({ checking: { classes } }: Context, owner: Class, name: string): Message {
  const message = messages.unknownMember(owner.name, name);
  const heir = classes.hierarchy.descendants(owner).find(({ members }) => members.has(name));
  if (heir !== undefined) return { ...message, help: advice.castFirst(heir.name, name) };
  return withSuggestion(message, name, classes.memberNames(owner));
}

export function checkMember(context: Context, object: Expression, { text, span }: ast.Name): Expression {
  const { classes, recorder } = context.checking;
  const { type } = object;
  if (type.kind === "unknown") return broken(span);
  if (type.kind !== "object") {
    const message = messages.notAnObject(typeName(type));
    return refuse(context, span, { ...message, help: FOREIGN_METHODS.get(text) ?? message.help });
  }
  recorder?.select(span, { members: () => classes.symbols.membersOf(type.of) });
  const member = classes.member(type.of, text);
  if (member !== undefined) return access(context, object, member, span);
  return classes.mayHaveLost(type.of, text)
    ? broken(span)
    : refuse(context, span, missingMember(context, type.of, text));
}
