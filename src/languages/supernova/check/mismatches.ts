/** What to advise when a value is not of the type that is wanted. */
import type { Help } from "../../../diagnostics/catalogue.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { type Span, spanAfter, spanBefore, textOf } from "../../../source/span.ts";
import { write } from "../../shared/advice.ts";
import { surround } from "../../shared/edits.ts";
import { advice } from "../messages/check.ts";
import type * as ast from "../syntax/ast.ts";
import type { Context } from "./context.ts";
import type { MethodType, Type } from "./tree.ts";
import { isAssignable, typeName } from "./types.ts";

/** For the method value at `span`. Only a call without arguments can be written for the user. */
export function adviceToCall({ parameters }: MethodType, span: Span): Help {
  return parameters.length > 0 ? advice.callIt : { ...advice.callIt, edits: [{ at: spanAfter(span), text: "()" }] };
}

/** The advice, with the edit that gives the text of a literal other quotes. */
function requoted(help: Text, syntax: ast.Expression, mark: string): Help {
  const inner = /^["'“”‘’]([^"'“”‘’\\]|\\.)["'“”‘’]$/u.exec(textOf(syntax.span))?.[1];
  return inner === undefined ? help : { ...help, edits: [{ at: syntax.span, text: mark + inner + mark }] };
}

export function mismatchAdvice(
  { checking }: Context,
  syntax: ast.Expression,
  found: Type,
  wanted: Type,
): Help | undefined {
  if (found.kind === "method" && wanted.kind !== "method") return adviceToCall(found, syntax.span);
  if (wanted.kind === "boolean") return advice.compareIt;
  if (wanted.kind === "string" && found.kind === "null")
    return { ...advice.emptyString, edits: [{ at: syntax.span, text: '""' }] };
  if (wanted.kind === "string" && found.kind === "char") return requoted(advice.doubleQuotes, syntax, '"');
  if (wanted.kind === "string" && found.kind === "int")
    return { ...write("toString(...)"), edits: surround(syntax.span, "toString(", ")") };
  if (wanted.kind === "char" && found.kind === "string") return requoted(advice.singleQuotes, syntax, "'");
  const isDowncast = wanted.kind === "object" && isAssignable(wanted, found, checking.classes.hierarchy);
  if (!isDowncast) return undefined;
  return {
    ...advice.castTo(typeName(wanted)),
    edits: [{ at: spanBefore(syntax.span), text: `(${typeName(wanted)}) ` }],
  };
}
