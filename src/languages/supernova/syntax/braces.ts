/** Braces are counted before parsing, since with one missing, statements would be read as attributes and so on. */
import { BRACES } from "../../../syntax/blocks.ts";
import { misalignedBrace } from "../../../syntax/brackets.ts";
import type { SyntaxProblem } from "../../../syntax/errors.ts";
import { unopenedBrace } from "../../../syntax/finders.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Token } from "../../../syntax/token.ts";

export function braceProblem(tokens: readonly Token[]): SyntaxProblem | undefined {
  const { open, misfit } = BRACES.match(tokens);
  if (misfit < tokens.length) return unopenedBrace(tokens);
  if (open.length === 0) return undefined;
  const opener = misalignedBrace(tokens, 0, tokens.length) ?? tokens[open[open.length - 1]];
  return { span: opener.span, message: syntaxMessages.unclosedBracket("{", "}") };
}
