/** Turns the place where a parse stopped into the most helpful message that needs no knowledge of the language. */
import type { Message } from "../diagnostics/catalogue.ts";
import type { Note } from "../diagnostics/diagnostic.ts";
import { withSuggestion } from "../diagnostics/suggest.ts";
import { alternatives, type Text, verbatim } from "../diagnostics/text.ts";
import { type Span, spanAfter } from "../source/span.ts";
import { CLOSERS, depthChange, lacksCloser, misalignedBrace, openBrackets, startsLine } from "./brackets.ts";
import { END_OF_FILE, syntaxMessages, syntaxNotes } from "./messages.ts";
import type { Token } from "./token.ts";

/** Where and why a parse stopped. */
export interface Failure {
  readonly tokens: readonly Token[];
  /** The index of the item's first token. */
  readonly start: number;
  /** The index of the token that does not fit; `tokens.length` at the end of the file. */
  readonly index: number;
  /** The token types that would have fitted. */
  readonly expected: ReadonlySet<string>;
  /** The same in words, with described nonterminals in place of the tokens that start them. */
  readonly wanted: readonly Text[];
}

export interface SyntaxProblem {
  readonly span: Span;
  readonly message: Message;
  readonly notes?: readonly Note[];
  /** The type of the token whose absence is the whole problem. */
  readonly missing?: string;
}

const LONGEST_QUOTED = 40;
const MOST_ALTERNATIVES = 5;

function shortened(token: Token): string {
  const line = token.text.split("\n", 1)[0];
  return line.length > LONGEST_QUOTED ? `${line.slice(0, LONGEST_QUOTED)}…` : line;
}

export function missingAfter(previous: Token, type: string): SyntaxProblem {
  return {
    span: spanAfter(previous.span),
    message: syntaxMessages.missingToken(type, shortened(previous)),
    missing: type,
  };
}

function bracketProblem(failure: Failure): SyntaxProblem | undefined {
  const { tokens, start, index, expected } = failure;
  const found = tokens.at(index);
  const innermost = openBrackets(tokens, start, index).at(-1);
  if (innermost === undefined) {
    const isStray = found !== undefined && depthChange(found) < 0;
    return isStray ? { span: found.span, message: syntaxMessages.unmatchedBracket(found.text) } : undefined;
  }
  const closer = CLOSERS.get(innermost.type) ?? "";
  if (!lacksCloser(failure, innermost.type)) return undefined;
  // A block can take almost anything, so a missing `}` is often noticed some tokens after its place.
  if (!expected.has(closer) && closer !== "}") return undefined;
  const opener = (closer === "}" && misalignedBrace(tokens, start, index)) || innermost;
  const notes = found ? [{ text: syntaxNotes.noticedHere(closer), span: found.span }] : [];
  return { span: opener.span, message: syntaxMessages.unclosedBracket(opener.text, closer), notes };
}

function unexpectedToken({ tokens, index, expected, wanted }: Failure, end: Span): SyntaxProblem {
  const found = tokens.at(index);
  const choices = wanted.length === 0 ? END_OF_FILE : alternatives(wanted.slice(0, MOST_ALTERNATIVES));
  if (found === undefined) return { span: end, message: syntaxMessages.unexpectedToken(choices, END_OF_FILE) };
  const message = syntaxMessages.unexpectedToken(choices, verbatim(`\`${shortened(found)}\``));
  return { span: found.span, message: withSuggestion(message, found.text, expected) };
}

/** `end` is the place just after the last token. */
export function describeFailure(failure: Failure, end: Span): SyntaxProblem {
  const { tokens, start, index, expected } = failure;
  const bracket = bracketProblem(failure);
  if (bracket) return bracket;
  const isAtLineEnd = index > start && (index === tokens.length || startsLine(tokens, index));
  const isMidStatement = isAtLineEnd && !/^[;{]$/.test(tokens[index - 1].type);
  if (isMidStatement && expected.has(";")) return missingAfter(tokens[index - 1], ";");
  return unexpectedToken(failure, end);
}
