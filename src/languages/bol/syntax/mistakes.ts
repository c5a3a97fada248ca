/** Explains a line that does not parse. Most such lines are habits from richer languages. */
import type { Edit, Message } from "../../../diagnostics/catalogue.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import { alternatives, verbatim } from "../../../diagnostics/text.ts";
import { joinSpans, type Span, spanAfter, spanBefore, textOf } from "../../../source/span.ts";
import { ELSE_IF_WORDS, type Finding, firstFinding, Spellings } from "../../../syntax/finders.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Surroundings } from "../../../syntax/surroundings.ts";
import { commonMessages } from "../../shared/messages.ts";
import { syntaxErrors as errors } from "../messages/syntax.ts";
import { META_ACTIONS, RESERVED_WORDS } from "./lexer.ts";
import { LOOP_WORDS } from "./loops.ts";

const LINE_STARTERS = "class method vars begin end end-if end-method end-class if else return".split(" ");
const ARITHMETIC = ["+", "-", "*", "/"];

const COMPARISONS = new Spellings(
  { eq: ["==", "="], ne: ["!=", "~=", "<>"], lt: ["<"], le: ["<="], gt: [">"], ge: [">="] },
  errors.comparisonSymbol,
);
const HEADINGS = new Spellings(
  { vars: ["int", "integer", "var", "let", "local"], method: ["def", "function", "func", "void"] },
  errors.misspelledKeyword,
);

/** From the token at one offset to that at another. A line always has its `newline` token. */
function spanOf({ failure: { tokens, index } }: Surroundings, first: number, last = first): Span {
  return joinSpans(tokens[index + first].span, tokens[index + last].span);
}

function insertBefore(here: Surroundings, offset: number, text: string): Edit[] {
  return [{ at: spanBefore(spanOf(here, offset)), text }];
}

/** A token that is wrong wherever it stands. */
function foreignToken(here: Surroundings): Finding {
  const text = here.text(0);
  if (here.itemStart === -1 && LOOP_WORDS.includes(here.text(-1))) return false;
  if (here.is(0, "remark")) return here.problem(0, errors.noComments());
  if (here.is(0, "quotation")) return here.problem(0, errors.noStrings());
  if (here.is(0, "fraction")) return here.problem(0, errors.noFractions());
  if (here.is(0, "%")) return here.problem(0, errors.noRemainder());
  if (here.is(0, ";", "{", "}")) return here.problem(0, errors.foreignPunctuation(text));
  if (!here.is(0, "underscored")) return false;
  return here.problem(0, errors.leadingUnderscore(text, closestWord(text, ["_prototype", ...META_ACTIONS])));
}

function reservedWord(here: Surroundings): Finding {
  const first = here.itemStart;
  const isAssigned = first >= -1 && here.is(first + 1, "=");
  const offset = isAssigned ? first : 0;
  const isDeclared = here.is(first, "vars");
  const isReserved = here.is(offset, ...RESERVED_WORDS) || (isDeclared && here.is(offset, "_prototype"));
  if (!isReserved || (here.is(offset, "new") && !isAssigned && !isDeclared)) return false;
  return (
    (isAssigned || here.expects("identifier")) && here.problem(offset, commonMessages.reservedWord(here.text(offset)))
  );
}

/** `end if`, `end - methd` and their like. */
function splitCloser(here: Surroundings): Message | undefined {
  const last = here.is(0, "-") ? 1 : 0;
  const [joined, span] = [`end-${here.text(last)}`, spanOf(here, -1, last)];
  if (joined === "end-main") return errors.misspelledKeyword(textOf(span), "end", span);
  const meant = LINE_STARTERS.includes(joined) ? joined : closestWord(joined, LINE_STARTERS);
  return meant === undefined ? undefined : errors.misspelledKeyword(textOf(span), meant, span);
}

/** `n++`, or `n += 2`. */
function compoundAssignment(here: Surroundings): Message | undefined {
  const [name, operator] = [here.text(-1), here.text(0)];
  if (!here.is(0, ...ARITHMETIC) || !here.is(1, operator, "=")) return undefined;
  const text = ` = ${name} ${operator}${here.is(1, "=") ? "" : " 1"}`;
  const at = joinSpans(spanAfter(spanOf(here, -1)), spanOf(here, 1));
  return errors.compoundAssignment(name, operator, [{ at, text }]);
}

function wrongFirstName(here: Surroundings): Message | undefined {
  const word = here.text(-1);
  if (LOOP_WORDS.includes(word)) return errors.noLoops();
  if (ELSE_IF_WORDS.includes(word)) return errors.nestedIf();
  const compound = HEADINGS.meant(word) === undefined ? compoundAssignment(here) : undefined;
  if (compound !== undefined) return compound;
  const meant = HEADINGS.meant(word) ?? closestWord(word, LINE_STARTERS);
  if (meant !== undefined) return errors.misspelledKeyword(word, meant, spanOf(here, -1));
  if (word !== "print" && !here.is(0, "(")) return undefined;
  return missingReceiver(here, word === "print" ? "io" : "self");
}

function missingReceiver(here: Surroundings, receiver: string): Message {
  const edits = here.is(0, "(") ? insertBefore(here, -1, `${receiver}.`) : undefined;
  return errors.callWithoutReceiver(here.text(-1), receiver, edits);
}

/** A line whose first word is not what its author took it for. */
function wrongStart(here: Surroundings): Finding {
  if (here.itemStart !== -1) return false;
  const blame = (message?: Message): Finding => message && { span: spanOf(here, -1, 0), message };
  if (here.is(-1, "else") && here.is(0, "if")) return blame(errors.nestedIf());
  if (here.is(-1, "identifier")) return blame(wrongFirstName(here));
  if (!here.is(-1, "end")) return false;
  return blame(
    compoundAssignment(here) ?? splitCloser(here) ?? (here.is(0, "(") ? missingReceiver(here, "self") : undefined),
  );
}

function wrongMetaAction(here: Surroundings): Finding {
  const isMetaAction = here.failure.tokens.some(({ type }) => META_ACTIONS.includes(type) || type === "text");
  const startsLikeOne = here.is(here.itemStart + 1, ".") && (isMetaAction || META_ACTIONS.includes(`_${here.text(0)}`));
  return startsLikeOne && !here.expects("newline") && here.problem(0, errors.malformedMetaAction());
}

function wrongCondition(here: Surroundings): Finding {
  if (!here.is(here.itemStart, "if")) return false;
  const comparison = COMPARISONS.findExpected(here);
  if (comparison) return comparison;
  if (["and", "or", "&&", "||"].includes(here.text(0))) return here.problem(0, errors.compoundCondition());
  if (here.expects("newline")) return here.problem(0, errors.oneStatementPerLine());
  return here.expects("eq") && here.is(0, "then") && here.problem(0, errors.compoundCondition());
}

/** `vars a = 1`. */
function initialValue(here: Surroundings): Finding {
  if (!here.is(here.itemStart, "vars") || !here.is(0, "=") || !here.is(-1, "identifier")) return false;
  const isOneToken = here.is(1, "digits", "identifier") && here.is(2, ",", "newline");
  return here.problem(0, errors.noInitialValues(here.text(-1), isOneToken ? here.text(1) : "..."));
}

function wrongExpression(here: Surroundings): Finding {
  if (here.itemStart === 0 || here.is(here.itemStart, "class", "method", "vars")) return false;
  if (here.is(0, "(") && here.is(-2, "new")) {
    const edits = here.is(1, ")") ? [{ at: spanOf(here, 0, 1), text: "" }] : undefined;
    return here.problem(0, errors.newWithArguments(here.text(-1), edits));
  }
  if (here.is(0, "newline") && here.is(-1, "return")) return here.problem(0, errors.returnWithoutValue());
  if (here.is(0, "(") && here.is(-1, "identifier") && here.is(-2, "="))
    return here.problem(0, missingReceiver(here, "self"));
  if (here.is(0, ...ARITHMETIC, "(", "new")) return here.problem(0, errors.tooManyOperations());
  if (here.is(-1, "-") && here.is(0, "identifier")) {
    const isWholeValue = here.is(-2, "=") && here.is(1, "newline");
    const edits = isWholeValue ? [{ at: spanOf(here, -1, 0), text: `0 - ${here.text(0)}` }] : undefined;
    return here.problem(0, errors.negatedName(here.text(0), edits));
  }
  const isChained = here.is(0, ".") || (here.expects("_insert") && !here.is(0, "newline"));
  return isChained && here.problem(0, errors.chainedAccess());
}

/** `mark` is all that is missing, and goes after the token before the failure. */
function missingMark(here: Surroundings, mark: string): Finding {
  const { help } = syntaxMessages.missingToken(mark, "");
  const edits = [{ at: spanAfter(spanOf(here, -1)), text: mark === "then" ? " then" : mark }];
  const fix = help && mark !== "=" ? { ...help, edits } : undefined;
  return here.problem(0, errors.missingInLine(verbatim(`\`${mark}\``), here.text(-1), fix));
}

function unexpected(here: Surroundings): Finding {
  const { wanted, expected } = here.failure;
  if (here.itemStart === -2 && here.is(-2, "class")) return here.problem(0, errors.noExtends());
  if (here.is(0, "newline")) {
    const needed = here.expects("identifier") ? undefined : ["then", ")", "="].find((type) => here.expects(type));
    return needed
      ? missingMark(here, needed)
      : here.problem(0, errors.missingInLine(alternatives(wanted), here.text(-1)));
  }
  const keywords = [...expected].filter((type) => RESERVED_WORDS.includes(type) || type === "then");
  const meant = closestWord(here.text(0), keywords);
  if (meant !== undefined) return here.problem(0, errors.misspelledKeyword(here.text(0), meant));
  if (here.expects(",") && here.is(0, "identifier")) return missingMark(here, ",");
  return here.problem(0, errors.unexpectedInLine(alternatives(wanted), here.text(0).slice(0, 40)));
}

export const diagnose = firstFinding([
  foreignToken,
  reservedWord,
  wrongStart,
  wrongMetaAction,
  wrongCondition,
  initialValue,
  wrongExpression,
  unexpected,
]);
