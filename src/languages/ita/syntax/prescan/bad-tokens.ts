/** Reports the preprocessor's tokens that are no part of the language, before anything reads their structure. */
import type { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../../source/span.ts";
import { lexingMessages } from "../../../../syntax/lexing-messages.ts";
import { findMending, findPastedQuote } from "../../../../syntax/typography.ts";
import { hints } from "../../messages/mistakes.ts";
import type { PreprocessingToken } from "../lexer.ts";

/** Reports a token that is no part of the language, and gives the text that the report covers. */
function reportBadToken({ kind, text, span }: PreprocessingToken, diagnostics: Diagnostics): Span {
  const mending = kind === "stray" ? findMending(span, span.file.text.length) : findPastedQuote(span);
  const opening = { ...span, end: span.start + 1 };
  if (kind === "openComment") diagnostics.error({ ...span, end: span.start + 2 }, lexingMessages.unclosedComment());
  else if (mending && !span.macro) diagnostics.error(mending.culprit, mending.message);
  else if (text === "\\")
    diagnostics.error(span, { ...lexingMessages.strayCharacter(text), help: hints.escapeInQuotes });
  else if (kind === "stray") diagnostics.error(span, lexingMessages.strayCharacter(text));
  else diagnostics.error(span.macro ? span : opening, lexingMessages.unclosedString(text[0]));
  return mending?.span ?? span;
}

/** Reports stray characters and unclosed quotes and comments. A string that runs on to another line is one mistake. */
export function reportBadTokens(tokens: readonly PreprocessingToken[], diagnostics: Diagnostics): void {
  let reported: { readonly span: Span; readonly lastLine: number } | undefined;
  for (const token of tokens) {
    if (token.kind !== "stray" && token.kind !== "openQuote" && token.kind !== "openComment") continue;
    const { file, start } = token.span;
    const { line } = file.positionAt(start);
    if (reported?.span.file === file && (start <= reported.span.end || line <= reported.lastLine)) continue;
    reported = { span: reportBadToken(token, diagnostics), lastLine: token.kind === "openQuote" ? line + 1 : line };
  }
}
