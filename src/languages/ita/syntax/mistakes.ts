/** Recognises the mistakes that beginners make, from the place where the grammar stopped. */

import type { Help } from "../../../diagnostics/catalogue.ts";
import { verbatim } from "../../../diagnostics/text.ts";
import { joinSpans, spanAfter, textOf } from "../../../source/span.ts";
import { depthChange, lacksCloser, openBrackets, startsLine } from "../../../syntax/brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "../../../syntax/errors.ts";
import {
  ELSE_IF_WORDS,
  type Finder,
  type Finding,
  firstFinding,
  isKeywordAsName,
  missingBodyBrace,
  misspelledKeyword,
  Spellings,
} from "../../../syntax/finders.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Surroundings } from "../../../syntax/surroundings.ts";
import { applying, insertAfter, surround, withEdits } from "../../shared/edits.ts";
import { messages as checkerMessages } from "../messages/index.ts";
import { hints, mistakeMessages } from "../messages/mistakes.ts";
import { classHints, useStandardClass } from "../messages/standard-classes.ts";
import { DESCRIPTIONS, messages, reservedWordMessage } from "../messages/syntax.ts";
import { standardClassFor } from "../preprocessor/unavailable.ts";
import { BASIC_TYPE_WORDS, C_WORDS, clauseMeantBy, ITA_WORDS, STATEMENT_WORDS, startsTypeName } from "./vocabulary.ts";

/** Blames the token at `offset` for being there. */
function misplaced(here: Surroundings, offset: number, help: Help): Finding {
  return here.problem(offset, mistakeMessages.misplacedToken(here.text(offset), help));
}

const AFTER_NAME = new Set(["=", ";", ",", ")", "]", "[", ".", "->", "==", "+", "-", "<", ">", "+=", "++"]);

const reservedWord: Finder = (here) => {
  const isTypeBefore = startsTypeName(here.type(-1)) || here.is(-1, "*");
  if (isKeywordAsName(here, [...ITA_WORDS, ...(isTypeBefore ? C_WORDS : [])], AFTER_NAME)) {
    return here.problem(0, reservedWordMessage(here.type(0)));
  }
  const isAssigned = ITA_WORDS.has(here.type(-1)) && here.is(0, "=", "+=", ".", "->");
  return isAssigned && here.problem(-1, reservedWordMessage(here.type(-1)));
};

/** `whille (x) {` reads as a call, and `esle {` as a name. */
const misspeltKeyword: Finder = (here) => {
  const offset = here.beforeParentheses() ?? (here.is(0, ";") ? (here.opener() ?? 0) - 1 : -1);
  if (here.type(offset) !== "identifier" || !here.is(offset - 1, "{", "}", ";", ")", ":", "else")) return false;
  if (ELSE_IF_WORDS.includes(here.text(offset))) return misplaced(here, offset, hints.writeInstead("else if"));
  return misspelledKeyword(here, offset, STATEMENT_WORDS, messages.misspeltKeyword);
};

const elseWithoutIf: Finder = (here) => {
  if (here.type(0) !== "else" || !here.expects("if")) return false;
  const { tokens, start, index } = here.failure;
  const lastIf = tokens.slice(start, index).findLastIndex(({ type }) => type === "if") + start;
  let end = lastIf + 1;
  for (let depth = 0; end < index && (end === lastIf + 1 || depth > 0); end++) depth += depthChange(tokens[end]);
  const stray = lastIf >= start && tokens[end].type === ";" ? tokens[end] : undefined;
  const notes = stray ? [{ text: hints.semicolonEndsIf, span: stray.span }] : [];
  return {
    span: tokens[index].span,
    message: withEdits(mistakeMessages.elseWithoutIf(stray !== undefined), stray && [{ at: stray.span, text: "" }]),
    notes,
  };
};

const CONDITION_WORDS = new Set(["if", "while", "switch", "for", "pre", "pos"]);

/** The condition starts at `start`. Where it ends is plain only if a `{` follows it on its line. */
function needsParentheses(here: Surroundings, word: string, start: number): Finding {
  let end = 1;
  while (here.continuesLine(end) && !here.is(end, "{", ";")) end++;
  const [first, last] = [here.token(start), here.token(end - 1)];
  const edits =
    first && last && here.is(end, "{") && !here.is(0, "{") && surround(joinSpans(first.span, last.span), "(", ")");
  return here.problem(0, withEdits(mistakeMessages.conditionNeedsParentheses(word), edits));
}

const conditionShape: Finder = (here) => {
  if (CONDITION_WORDS.has(here.type(-1))) return needsParentheses(here, here.type(-1), 0);
  const before = here.beforeParentheses();
  const word = before === undefined ? "" : here.type(here.type(before) === ":" ? before - 1 : before);
  if (word === "else" && here.is(0, "{")) return misplaced(here, (before ?? 0) + 1, hints.elseTakesNoCondition);
  const isJoined = here.is(0, "&&", "||", "==", "!=", "<", ">");
  const isCondition = CONDITION_WORDS.has(word) || word === "invariant";
  return isCondition && isJoined && needsParentheses(here, word, (before ?? 0) + 1);
};

const forHeader: Finder = (here) => {
  const opener = here.opener();
  if (opener === undefined || here.type(opener - 1) !== "for") return false;
  const isDeclaration = here.is(-2, ",") && here.expects(";");
  const isMiscounted = here.is(0, ")") ? here.expects(";") : here.is(0, ";") && here.expects(")");
  return (
    (isDeclaration || isMiscounted || [":", "in"].includes(here.text(0))) &&
    here.problem(0, mistakeMessages.badForHeader())
  );
};

const outsideFunction: Finder = (here) => {
  const { tokens, start, index } = here.failure;
  const first = tokens[start];
  const followsPrototype = here.is(-1, ";") && here.is(-2, ")") && here.token(-1)?.span.file === first.span.file;
  if (first.type === "{" && followsPrototype) return misplaced(here, -1, hints.semicolonBeforeBody);
  if (["include", "define"].includes(first.text))
    return misplaced(here, start - index, hints.writeInstead(`#${first.text}`));
  const end = tokens.findIndex(({ type }, at) => at >= start && (type === ";" || type === "{"));
  const isCall = first.type === "identifier" && tokens[end]?.type === ";" && index <= end && index > start;
  return (
    (STATEMENT_WORDS.has(first.type) || isCall) && {
      span: first.span,
      message: mistakeMessages.statementOutsideFunction(),
    }
  );
};

/** Inside a block, at the first of the bare names in `void f(a, b) {`. */
function startsOldDefinition(here: Surroundings): boolean {
  let end = 1;
  while (here.type(end) === "," && here.type(end + 1) === "identifier") end += 2;
  const isInBlock = here.type(here.opener(-1) ?? 0) === "{";
  return here.is(-1, "(") && here.type(end) === ")" && here.type(end + 1) === "{" && isInBlock;
}

const nestedFunction: Finder = (here) => {
  if (here.is(-2, "identifier") && !here.expects("+") && !here.expects("number") && startsOldDefinition(here)) {
    return here.problem(-2, mistakeMessages.nestedFunction(here.text(-2)));
  }
  const name = here.beforeParentheses();
  if (here.type(0) !== "{" || name === undefined || !here.expects(",") || here.expects("+")) return false;
  return here.problem(name, mistakeMessages.nestedFunction(here.text(name)));
};

const FOREIGN_OPERATORS = new Spellings(
  {
    "<=": ["=<"],
    ">=": ["=>"],
    "!=": ["<>", "!=="],
    "==": ["===", "<=>"],
    "=": [":="],
    "&&": ["and"],
    "||": ["or"],
    "%": ["mod"],
    "/": ["div"],
    ":": ["extends"],
  },
  (written, meant) => mistakeMessages.misplacedToken(written, hints.writeInstead(meant)),
);

/** The lexer has made two tokens of most of them. */
const foreignOperator: Finder = (here) => {
  const word = FOREIGN_OPERATORS.findExpected(here);
  if (word) return word;
  if (here.text(-1) === "not") return misplaced(here, -1, hints.writeInstead("!"));
  const offset = here.text(0) + here.text(1) === ":=" ? 0 : -1;
  const [first, second] = [here.token(offset), here.token(offset + 1)];
  const written = here.text(offset) + here.text(offset + 1);
  const meant = FOREIGN_OPERATORS.meant(written);
  if (!meant || !first || !second) return false;
  const span = joinSpans(first.span, second.span);
  const message = mistakeMessages.misplacedToken(written, hints.writeInstead(meant, span));
  return { span: offset === 0 ? first.span : span, message };
};

const macroBody: Finder = (here) => {
  const offset = [0, -1].find((at) => here.token(at)?.span.macro && here.is(at, ";", "="));
  const macro = offset === undefined ? undefined : here.token(offset)?.span.macro;
  return offset !== undefined && macro && misplaced(here, offset, hints.macroHolds(macro.name, here.type(offset)));
};

const declarationShape: Finder = (here) => {
  const [previous, found] = [here.type(-1), here.type(0)];
  const { tokens, index } = here.failure;
  if (found === "number" && here.expects("identifier") && /[a-z_]/i.test(here.text(0))) {
    return here.problem(0, messages.badNumber(here.text(0)));
  }
  if (found === "[" && BASIC_TYPE_WORDS.has(previous)) return misplaced(here, 0, hints.lengthAfterName);
  if (found === "," && here.innermostBracket() === "[") return misplaced(here, 0, hints.oneBracketPerDimension);
  if (found === "number" && previous === "," && here.is(-2, "number")) return misplaced(here, -1, hints.decimalPoint);
  if (found === "..." && here.expects("+")) return misplaced(here, 0, hints.setRange);
  if (found === "=" && here.expects(":") && here.expects(";")) return misplaced(here, 0, hints.fieldInitializer);
  if (
    previous === "identifier" &&
    here.is(-2, "}") &&
    here.expects("=") &&
    !here.expects("+") &&
    startsLine(tokens, index - 1)
  ) {
    return { span: spanAfter(tokens[index - 2].span), message: mistakeMessages.unendedDefinition() };
  }
  if (!startsTypeName(found) || (previous !== "," && previous !== "(")) return false;
  if (here.expects("number")) return here.is(1, "identifier") && misplaced(here, 0, hints.typeInCall);
  return previous === "," && misplaced(here, 0, hints.oneTypePerDeclaration);
};

const classShape: Finder = (here) => {
  const { tokens, start } = here.failure;
  const [previous, found] = [here.type(-1), here.type(0)];
  const made = here.beforeParentheses();
  if (found === "." && made !== undefined && here.type(made - 1) === "new")
    return misplaced(here, 0, hints.newBeforeDot);
  if (found === "::") return misplaced(here, 0, hints.scopeInExpression);
  if (found === "," && here.expects("friend")) return misplaced(here, 0, hints.oneSuperclass);
  if (here.type(made ?? 0) === "check" && made !== undefined) return misplaced(here, 0, hints.checkNeedsCode);
  const label = here.is(-1, "public", "private") ? here.token(-1) : undefined;
  if (label) return misplaced(here, 0, applying(hints.accessIsLabel(previous), [insertAfter(label.span, ":")]));
  if (previous === ":" && (found === "public" || found === "private"))
    return misplaced(here, 0, hints.plainInheritance);
  if (found === "~" && here.expects("finish")) return misplaced(here, 0, hints.finishMethod);
  if (found === "const" && previous === ")" && here.expects("pre")) return misplaced(here, 0, hints.noConstMethods);
  if (found === "number" && previous === ":" && here.expects("typeName") && !here.expects("+"))
    return misplaced(here, -1, hints.noBitAttributes);
  const hidden = [-1, -2, -3].find((offset) => here.text(offset) === "protected");
  if (hidden) return misplaced(here, hidden, hints.noProtected);
  if (["pre", "pos"].includes(found) && here.expects("if")) return misplaced(here, 0, hints.contractInBody);
  if (found === "rescue" && here.expects("if")) return misplaced(here, 0, hints.rescueInBody);
  const className = tokens.slice(start, start + 3).find(({ type }) => type === "identifier")?.text;
  const isInClass =
    ["class", "abstract"].includes(tokens[start].type) && openBrackets(tokens, start, here.failure.index).length === 2;
  return isInClass && previous === "(" && here.text(-2) === className && misplaced(here, -2, hints.initMethod);
};

/** The text of the tokens from `start` up to, but without, `end`. */
function textBetween(here: Surroundings, start: number, end: number): string {
  const [first, last] = [here.token(start), here.token(end - 1)];
  return first && last && start < end ? textOf(joinSpans(first.span, last.span)) : "";
}

/** The advice for the `new int[n]` or `new int` whose `new` is at an offset. */
function adviceOnNew(here: Surroundings, offset: number): Help {
  const endOf = (start: number, ...stops: readonly string[]): number => {
    let end = start;
    while (!here.is(end, ...stops, ";", "")) end++;
    return end;
  };
  const bracket = endOf(offset + 1, "[", "(", ")");
  const type = textBetween(here, offset + 1, bracket);
  if (!here.is(bracket, "[")) return classHints.newNumber(type);
  return classHints.newArray(type, textBetween(here, bracket + 1, endOf(bracket, "]")));
}

/** The arrays and containers of C++ and Java. */
const foreignContainer: Finder = (here) => {
  if (here.is(-1, "new") && startsTypeName(here.type(0))) {
    const message = syntaxMessages.unexpectedToken(DESCRIPTIONS.typeName, verbatim(`\`${here.text(0)}\``));
    return here.problem(0, { ...message, help: adviceOnNew(here, -1) });
  }
  const made = here.is(0, "[") ? [-2, 4].find((offset) => here.is(offset, "new")) : undefined;
  if (made !== undefined) return misplaced(here, 0, adviceOnNew(here, made));
  if (here.is(-1, "<") && here.is(0, ">") && here.is(-2, "typeName"))
    return misplaced(here, -1, classHints.typeArguments);
  const meant = here.is(0, "::") && here.text(-1) === "std" ? standardClassFor(here.text(1)) : undefined;
  return meant !== undefined && misplaced(here, 0, useStandardClass(meant, here.text(1)));
};

/** The contracts and exceptions of Eiffel and Java. */
const foreignContract: Finder = (here) => {
  const isBareInvariant = here.is(-1, "invariant") || (here.is(-2, "invariant") && here.is(-1, ":"));
  if (isBareInvariant && here.is(0, "(", "identifier", "self")) {
    const wanted = verbatim(here.is(-1, ":") ? "`(`" : "`:`");
    const message = syntaxMessages.unexpectedToken(wanted, verbatim(`\`${here.text(0)}\``));
    return here.problem(0, { ...message, help: hints.invariantForm });
  }
  if (here.text(0) === "implies") return misplaced(here, 0, hints.noImplies);
  if (!here.is(-1, "identifier") || !here.is(-2, "{", "}", ";", ")")) return false;
  const clause = clauseMeantBy(here.text(-1));
  if (clause !== undefined && here.is(0, "identifier", "result"))
    return misplaced(here, -1, hints.clauseInBody(clause));
  return ["try", "throw", "raise"].includes(here.text(-1)) && misplaced(here, -1, hints.noTry);
};

/** `Clock.hour`, or `Clock(7)` with no `new`. */
const typeAsValue: Finder = (here) => {
  const offset = here.expects("number") ? 0 : here.is(0, ".") ? -1 : undefined;
  if (offset === undefined || here.type(offset) !== "typeName" || here.type(offset - 1) === "new") return false;
  const isObjectMeant = here.is(offset + 1, "(", ".", "<");
  if (!isObjectMeant && here.type(offset + 1) === "identifier") return false;
  return here.problem(offset, checkerMessages.typeAsValue(here.text(offset), isObjectMeant));
};

const innerClass: Finder = (here) =>
  here.is(0, "class") && here.is(1, "identifier") && here.expects("}") && misplaced(here, 0, hints.classAtTopLevel);

/** What C++ and Pascal have taught. */
const foreignConstruct: Finder = (here) => {
  const [previous, found] = [here.type(-1), here.type(0)];
  if (here.text(-1) === "new" && previous === "identifier") return misplaced(here, -1, hints.newInC);
  const then = [0, -1].find((offset) => here.text(offset) === "then" && here.type(offset - 1) === ")");
  if (then !== undefined) return misplaced(here, then, hints.noThen);
  if (here.innermostBracket() !== "(" || !here.expects(",") || here.expects("+")) return false;
  if (found === "&") return misplaced(here, 0, hints.noReferenceParameters);
  return found === "=" && misplaced(here, 0, hints.noDefaultArguments);
};

const VALUE_STARTS = new Set(["identifier", "number", "string", "character"]);

/** Two things side by side on one line. Across lines, the shared driver finds the missing `;`. */
const missingSeparator: Finder = (here) => {
  const [previous, found, opener] = [here.token(-1), here.type(0), here.opener()];
  const { tokens, index } = here.failure;
  if (previous === undefined || found === "") return false;
  if (found === ";" && here.is(-2, "case")) return misplaced(here, 0, hints.writeInstead(":"));
  if (startsLine(tokens, index) || opener === undefined) return false;
  const areTwoNames = previous.type === "identifier" && found === "identifier";
  if (here.is(opener, "(") && here.type(opener - 1) === "identifier" && here.expects("+")) {
    const isText = areTwoNames && opener === -2 && ["printf", "puts"].includes(here.text(-3));
    if (isText) return misplaced(here, 0, hints.textInQuotes);
    return VALUE_STARTS.has(found) && missingAfter(previous, ",");
  }
  if (here.type(opener) !== "{" || !here.expects(";")) return false;
  if (areTwoNames && !here.expects("+") && here.type(1) !== "(") return misplaced(here, 0, hints.oneWordName);
  const startsStatement = STATEMENT_WORDS.has(found) || (found === "identifier" && here.is(1, "(", "="));
  return startsStatement && !areTwoNames && missingAfter(previous, ";");
};

const extraParenthesis: Finder = (here) => {
  const isOutside = here.is(0, ")") && here.innermostBracket() === "{" && here.expects(";");
  return isOutside && here.problem(0, syntaxMessages.unmatchedBracket(")"));
};

const findMistake = firstFinding([
  macroBody,
  missingBodyBrace,
  outsideFunction,
  conditionShape,
  forHeader,
  foreignContainer,
  foreignContract,
  classShape,
  innerClass,
  typeAsValue,
  reservedWord,
  elseWithoutIf,
  misspeltKeyword,
  foreignOperator,
  declarationShape,
  nestedFunction,
  foreignConstruct,
  missingSeparator,
  extraParenthesis,
]);

export function diagnose(failure: Failure): SyntaxProblem | undefined {
  const { tokens, start, index } = failure;
  const opener = openBrackets(tokens, start, index).at(-1);
  // With a bracket missing, whatever else seems wrong is an echo of that.
  if (opener && lacksCloser(failure, opener.type)) return undefined;
  return findMistake(failure);
}
