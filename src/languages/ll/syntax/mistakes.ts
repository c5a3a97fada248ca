/** Recognises the syntax errors that beginners, and people who know other languages, really make. */

import { closestWord } from "../../../diagnostics/suggest.ts";
import { joinSpans } from "../../../source/span.ts";
import { lacksCloser } from "../../../syntax/brackets.ts";
import { type Finder, type Finding, firstFinding, misspelledKeyword, Spellings } from "../../../syntax/finders.ts";
import { syntaxMessages, syntaxNotes } from "../../../syntax/messages.ts";
import type { Surroundings } from "../../../syntax/surroundings.ts";
import type { Token } from "../../../syntax/token.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { commonMessages } from "../../shared/messages.ts";
import { messages } from "../messages/syntax.ts";
import { CLOSERS, CLOSING_WORDS, DECLARATION_WORDS, isElseIf, likeliestUnclosed, openBlocks } from "./blocks.ts";
import { FOREIGN_SYMBOLS, KEYWORDS } from "./lexer.ts";

const SYMBOLS = new Spellings(FOREIGN_SYMBOLS, messages.foreignSyntax);

const WORDS = new Spellings(
  {
    "forall i in 1..n do": ["for"],
    "forall x in Values(a) do": ["foreach"],
    "1..n": ["to"],
    elsif: ["elif", "elseif"],
    case: ["switch"],
    function: ["def"],
    type: ["class"],
    subtypeof: ["extends"],
    module: ["program"],
    import: ["uses"],
  },
  messages.foreignSyntax,
  true,
);

/** The openers of the item's blocks that are open at `offset`, outermost first. */
function openersAt({ failure: { tokens, start, index } }: Surroundings, offset = 0): Token[] {
  return openBlocks(tokens, start, index + offset).map((at) => tokens[at]);
}

function startsStatement(here: Surroundings, offset: number): boolean {
  return offset === here.itemStart || here.startsLine(offset) || here.is(offset - 1, ";");
}

/** A lone `end`, or a misspelt closer, reads as a statement, so the parser may have gone on past it. */
const wrongCloser: Finder = (here) => {
  for (let at = here.itemStart + 1; at <= 0; at++) {
    const text = here.text(at);
    if (!here.is(at, "identifier") || !(/^end/i.test(text) || closestWord(text, CLOSING_WORDS))) continue;
    const standsAlone = here.is(at + 1, "", ";", ".", ...CLOSERS.keys()) || here.startsLine(at + 1);
    const opener = standsAlone && (at === 0 || startsStatement(here, at)) ? openersAt(here, at).at(-1) : undefined;
    if (opener !== undefined)
      return here.problem(at, messages.wrongCloser(text, opener.text, CLOSERS.get(opener.type) ?? ""));
  }
  return undefined;
};

const unclosedBlock: Finder = (here) => {
  const { tokens, start, index } = here.failure;
  const found = here.token(0);
  const innermost = openBlocks(tokens, start, index).at(-1);
  if (innermost === undefined) return undefined;
  const { type } = tokens[innermost];
  const closer = CLOSERS.get(type) ?? "";
  if (!here.expects(closer) || !lacksCloser(here.failure, type, closer)) return undefined;
  if (type !== "<<" && !here.is(0, "", "|", ...KEYWORDS)) return undefined;
  if (type === "begin") return found === undefined && here.problem(-1, messages.missingEndmodule());
  const culprit = likeliestUnclosed(tokens, innermost, index);
  const { span, text } = tokens[culprit];
  if (isElseIf(tokens, culprit)) return { span, message: messages.elseIf(joinSpans(tokens[culprit - 1].span, span)) };
  const notes = found ? [{ text: syntaxNotes.noticedHere(closer), span: found.span }] : [];
  return { span, message: syntaxMessages.unclosedBracket(text, closer), notes };
};

const mismatchedCloser: Finder = (here) => {
  const openers = openersAt(here);
  const opener = openers.at(-1);
  if (opener === undefined || !here.is(0, ...CLOSING_WORDS) || here.is(0, "endmodule")) return undefined;
  const closer = CLOSERS.get(opener.type) ?? "";
  const closesOuter = openers.some(({ type }) => CLOSERS.get(type) === here.type(0));
  return (
    !closesOuter && here.expects(closer) && here.problem(0, messages.wrongCloser(here.text(0), opener.text, closer))
  );
};

/** What Pascal would have. */
const pascalForm: Finder = (here) => {
  if (here.itemStart === 0) return undefined;
  if (here.is(0, ",") && here.expects("=>") && openersAt(here).at(-1)?.type === "case")
    return here.problem(0, messages.severalCaseValues());
  if (!here.is(-1, "identifier")) return undefined;
  if (here.expectsOnly("(") && here.is(0, "is", "=>", ":", ";"))
    return here.problem(-1, messages.missingParameterList(here.text(-1)));
  if (here.is(0, "var") && here.expects(",", ";")) return here.missingAfter(-1, ";");
  return (
    here.is(0, ":") &&
    here.expects(":=") &&
    here.is(1, "identifier") &&
    here.problem(-1, messages.missingVar(here.text(-1)))
  );
};

function keywordAsName(here: Surroundings): Finding {
  const hasFewChoices = here.failure.expected.size <= 2;
  const isUsedAsName = here.is(1, ":=") || (here.expects("identifier") && hasFewChoices);
  const isReserved = here.is(0, ...KEYWORDS) && isUsedAsName && !(here.startsLine(0) && hasFewChoices);
  return isReserved && here.problem(0, commonMessages.keywordAsName(here.text(0)));
}

const misplacedToken: Finder = (here) => {
  const isFirst = here.itemStart === 0;
  if (here.is(0, ...SYMBOLS.foreign)) return SYMBOLS.find(here);
  if (here.is(0, "implementation") && here.expects("integer"))
    return here.problem(0, messages.singleQuotes(here.text(0)));
  if (here.is(0, ":=") && (here.expects("then") || here.expects("do")))
    return here.problem(0, messages.assignmentAsCondition());
  if (here.is(0, "var")) return here.problem(0, isFirst ? messages.globalVariable() : messages.lateVariable());
  if (here.is(0, "begin") && !isFirst && !here.is(-1, ";") && here.expects("if"))
    return here.problem(0, messages.needlessBegin());
  if (here.is(0, ...DECLARATION_WORDS) && here.is(here.itemStart, "begin"))
    return here.problem(0, messages.lateDeclaration());
  if (!here.is(0, "") && here.is(-1, "[") && here.failure.expected.size === 1)
    return here.problem(-1, messages.singleBrackets());
  return keywordAsName(here);
};

/** A word that should have been a keyword is noticed where it stands, or one token later. */
function mistakenWord(here: Surroundings, at: number): Finding {
  if (at < here.itemStart || !here.is(at, "identifier")) return undefined;
  const actsAsKeyword = here.continuesLine(at + 1) && here.is(at + 1, "identifier", "integer", "string", "not");
  const fitsAnywhere = startsStatement(here, at) && actsAsKeyword;
  const candidates = [...KEYWORDS].filter((keyword) => fitsAnywhere || here.expects(keyword));
  const mayBeMisspelt = here.text(at).length > 3 && (at === 0 || actsAsKeyword);
  return (
    (actsAsKeyword && WORDS.find(here, at)) ||
    (mayBeMisspelt && misspelledKeyword(here, at, candidates, messages.misspeltKeyword))
  );
}

/** `then`, `do`, `is` and their like, forgotten at the end of a line. */
const missingWord: Finder = (here) => {
  const word = ["then", "do", "of", "is", "=>"].find((candidate) => here.expects(candidate));
  if (word === undefined || here.itemStart === 0 || here.continuesLine(0)) return undefined;
  const problem = here.missingAfter(-1, word);
  return problem && { ...problem, message: withEdits(problem.message, replacing("end", ` ${word}`)) };
};

const missingFrame: Finder = (here) => {
  if (here.itemStart < 0) return undefined;
  if (here.expects("linking")) return here.problem(0, messages.missingHeading());
  const isStatement = here.is(0, "identifier", "if", "while", "forall", "loop", "repeat", "case");
  return isStatement && here.startsLine(0) && here.problem(0, messages.missingBegin());
};

const textAfterModule: Finder = (here) => {
  const start = here.itemStart;
  const followsModule = here.is(start - 1, "endmodule") || (here.is(start - 1, ";") && here.is(start - 2, "endmodule"));
  return followsModule && here.problem(start, messages.textAfterModule());
};

export const diagnose = firstFinding([
  textAfterModule,
  wrongCloser,
  pascalForm,
  misplacedToken,
  (here) => mistakenWord(here, -1) || mistakenWord(here, 0),
  mismatchedCloser,
  unclosedBlock,
  missingWord,
  missingFrame,
]);
