/** The finders of syntax mistakes that several languages need. A language gives each its words and its message. */
import type { Message } from "../diagnostics/catalogue.ts";
import { closestWord } from "../diagnostics/suggest.ts";
import { headWithoutBrace, surplusCloser } from "./balancing.ts";
import { BRACES, type Pair } from "./blocks.ts";
import { startsLine } from "./brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "./errors.ts";
import { syntaxMessages } from "./messages.ts";
import { Surroundings } from "./surroundings.ts";
import type { Token } from "./token.ts";

export type Finding = SyntaxProblem | undefined | false;

/** Recognises one kind of mistake. */
export type Finder = (here: Surroundings) => Finding;

/** A `Syntax.diagnose` that gives what the first of the finders to recognise something gives. */
export function firstFinding(finders: readonly Finder[]): (failure: Failure) => SyntaxProblem | undefined {
  return (failure) => {
    const here = new Surroundings(failure);
    for (const find of finders) {
      const problem = find(here);
      if (problem) return problem;
    }
    return undefined;
  };
}

/** How other languages join `else` and `if`. */
export const ELSE_IF_WORDS: readonly string[] = ["elif", "elseif", "elsif"];

type Advice = (written: string, meant: string) => Message;

/** A word that takes the place of the symbol at `offset` must not run into the words beside it. */
function spaced(message: Message, here: Surroundings, offset: number): Message {
  const blank = (at: number): string => (here.touchesPrevious(at) ? " " : "");
  const { help } = message;
  const before = here.is(offset - 1, "(") ? "" : blank(offset);
  const edits = help?.edits?.map((edit) => ({ ...edit, text: before + edit.text + blank(offset + 1) }));
  return help && edits ? { ...message, help: { ...help, edits } } : message;
}

/** Other languages' words and operators, and what a language has in their place. */
export class Spellings {
  readonly #meant = new Map<string, string>();

  /** `table` is by the language's own spelling. Where case is ignored, it is in lower case. */
  constructor(
    table: Readonly<Record<string, readonly string[]>>,
    private readonly advise: Advice,
    private readonly ignoresCase = false,
  ) {
    for (const [own, foreign] of Object.entries(table)) for (const spelling of foreign) this.#meant.set(spelling, own);
  }

  get foreign(): string[] {
    return [...this.#meant.keys()];
  }

  meant(written: string): string | undefined {
    return this.#meant.get(this.ignoresCase ? written.toLowerCase() : written);
  }

  /** Blames the token at `offset`, if it is one of them. */
  find(here: Surroundings, offset = 0): Finding {
    const meant = this.meant(here.text(offset));
    if (meant === undefined) return false;
    const message = this.advise(here.text(offset), meant);
    return here.problem(offset, /^\w/.test(meant) ? spaced(message, here, offset) : message);
  }

  /** Blames the token that does not fit, if the language's own spelling of it would have. */
  findExpected(here: Surroundings): Finding {
    return here.expects(this.meant(here.text(0)) ?? "") && this.find(here);
  }
}

/** Blames the name at `offset`, if it is close to one of the keywords. */
export function misspelledKeyword(
  here: Surroundings,
  offset: number,
  keywords: Iterable<string>,
  advise: Advice,
): Finding {
  const meant = here.is(offset, "identifier") ? closestWord(here.text(offset), keywords) : undefined;
  return meant !== undefined && here.problem(offset, advise(here.text(offset), meant));
}

/** Whether one of the keywords stands where a name would have fitted, before a token that follows names. */
export function isKeywordAsName(here: Surroundings, keywords: Iterable<string>, afterName: Iterable<string>): boolean {
  return here.expects("identifier") && here.is(0, ...keywords) && here.is(1, ...afterName);
}

/** The `{` that is missing, or else the `}` that is one too many, if some `}` from `start` on closes nothing. */
export function unopenedBrace(all: readonly Token[], start = 0): SyntaxProblem | undefined {
  const tokens = all.slice(start);
  const { pairs, misfit } = BRACES.match(tokens);
  if (misfit === tokens.length) return undefined;
  const isAtEdge = ({ closer }: Pair): boolean => startsLine(tokens, closer) || startsLine(tokens, closer + 1);
  const surplus = surplusCloser(tokens, pairs.filter(isAtEdge), misfit);
  const head = headWithoutBrace(tokens, surplus, BRACES);
  if (head !== undefined) return missingAfter(tokens[head], "{");
  return { span: tokens[surplus].span, message: syntaxMessages.unmatchedBracket("}") };
}

/** A head outside all brackets is no prototype that lacks its `;`, if the `}` of its body is there. */
export function missingBodyBrace(here: Surroundings): Finding {
  const { tokens, index } = here.failure;
  const isAfterHead = here.is(-1, ")") && here.expects("{") && here.opener() === undefined && !here.is(0, "}");
  return isAfterHead && unopenedBrace(tokens, index) !== undefined && here.missingAfter(-1, "{");
}
