/** Braces are counted before parsing, since with one missing, statements would be read as attributes and so on. */
import { indentationOf, misalignedBrace, startsLine } from "../../../syntax/brackets.ts";
import { missingAfter, type SyntaxProblem } from "../../../syntax/errors.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Token } from "../../../syntax/token.ts";

/** Whether the layout says that the `}` at `index` was not meant for `opener`, since that block goes on after it. */
function closesTooSoon(tokens: readonly Token[], index: number, opener: Token): boolean {
  const margin = indentationOf(opener);
  if (startsLine(tokens, index)) return indentationOf(tokens[index]) > margin;
  const next = tokens.at(index + 1);
  if (next === undefined || !startsLine(tokens, index + 1)) return false;
  return indentationOf(next) > margin || (next.type === "}" && indentationOf(tokens[index]) > margin);
}

/** The last token of the line that heads the indented lines above the `}` at `index`, if it opens no block. */
function headWithoutBrace(tokens: readonly Token[], index: number): Token | undefined {
  if (!startsLine(tokens, index)) return undefined;
  const margin = indentationOf(tokens[index]);
  const last = tokens.findLastIndex((token, at) => at < index && indentationOf(token) <= margin);
  const isHead = last >= 0 && last < index - 1 && indentationOf(tokens[last]) === margin;
  return isHead && !["{", "}", ";"].includes(tokens[last].type) ? tokens[last] : undefined;
}

function extraBrace(tokens: readonly Token[], index: number): SyntaxProblem {
  const head = headWithoutBrace(tokens, index);
  return head ? missingAfter(head, "{") : { span: tokens[index].span, message: syntaxMessages.unmatchedBracket("}") };
}

export function braceProblem(tokens: readonly Token[]): SyntaxProblem | undefined {
  const open: Token[] = [];
  const pairs: { readonly opener: Token; readonly index: number }[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.type === "{") open.push(token);
    if (token.type !== "}") continue;
    const opener = open.pop();
    if (opener === undefined) {
      return extraBrace(tokens, pairs.find((pair) => closesTooSoon(tokens, pair.index, pair.opener))?.index ?? index);
    }
    pairs.push({ opener, index });
  }
  if (open.length === 0) return undefined;
  const opener = misalignedBrace(tokens, 0, tokens.length) ?? open[open.length - 1];
  return { span: opener.span, message: syntaxMessages.unclosedBracket("{", "}") };
}
