/** Explains the syntax errors that come from habits of Java and its relatives. */
import { closestWord, withSuggestion } from "../../../diagnostics/suggest.ts";
import { joinSpans } from "../../../source/span.ts";
import { openBrackets } from "../../../syntax/brackets.ts";
import {
  ELSE_IF_WORDS,
  type Finding,
  firstFinding,
  isKeywordAsName,
  misspelledKeyword,
  Spellings,
} from "../../../syntax/finders.ts";
import type { Surroundings } from "../../../syntax/surroundings.ts";
import type { Token } from "../../../syntax/token.ts";
import { commonMessages } from "../../shared/messages.ts";
import { messages } from "../messages/check.ts";
import { syntaxErrors as errors } from "../messages/syntax.ts";
import { classNames, KEYWORDS, looksLikeCast, STATEMENT_WORDS } from "./lexer.ts";

const OPERATORS = new Spellings(
  { and: ["&&"], or: ["||"], not: ["!"], "!=": ["<>"], extends: [":"] },
  errors.foreignOperator,
);
const WORDS = new Spellings({ "else if": ELSE_IF_WORDS }, errors.misspelledKeyword);
const AFTER_NAME = ["=", ";", ",", "(", ")", "{"];
const MODIFIERS = ["public", "private", "protected", "static", "final", "abstract"];
const LOOP_WORDS = ["for", "do"];
const CONTROL_WORDS = ["if", "while", "else"];

/** Whether a head that starts with this token was meant for a branch or a loop, and not for a declaration. */
export function startsControl({ text }: Token): boolean {
  const words = [...CONTROL_WORDS, ...LOOP_WORDS, ...ELSE_IF_WORDS];
  return words.includes(text) || closestWord(text, words) !== undefined;
}

/** A token that is wrong wherever it stands. */
function foreignToken(here: Surroundings): Finding {
  if (here.is(0, "+=", "-=", "*=", "/=", "%=")) return here.problem(0, errors.compoundAssignment(here.text(0)[0]));
  if (here.is(0, "underscored")) return here.problem(0, errors.badName(here.text(0)));
  if (here.is(0, "fraction")) return here.problem(0, errors.noFractions());
  if (here.is(0, "[")) return here.problem(0, errors.noArrays());
  return OPERATORS.findExpected(here);
}

function wrongFirstWord(here: Surroundings): Finding {
  const start = here.statementStart();
  const word = here.text(start);
  if (!here.is(start, "identifier")) return false;
  if (MODIFIERS.includes(word)) return here.problem(start, errors.noModifiers(word));
  if (LOOP_WORDS.includes(word)) return here.problem(start, errors.onlyWhile(word));
  const lacksSemicolon = here.startsLine(0) && !here.is(0, "{");
  if (lacksSemicolon || here.is(start + 1, "=", ".") || classNames(here.failure.tokens).has(word)) return false;
  return (
    WORDS.find(here, start) || misspelledKeyword(here, start, [...STATEMENT_WORDS, "class"], errors.misspelledKeyword)
  );
}

function wrongControl(here: Surroundings): Finding {
  if (here.is(0, "else")) return here.problem(0, errors.strayElse());
  if (!here.is(here.statementStart(), ...CONTROL_WORDS)) return false;
  if (here.is(0, "=") && (here.innermostBracket() === "(" || here.expects("{"))) {
    return here.problem(0, errors.foreignOperator("=", "=="));
  }
  return here.expects("{") && here.problemAfter(-1, errors.missingBraces());
}

function wrongStatement(here: Surroundings): Finding {
  if (!here.expects("=", ".")) return false;
  const isDecrement = here.is(0, "-") && here.is(1, "-");
  if (here.is(0, "++") || isDecrement) return here.problem(0, errors.compoundAssignment(here.type(0)[0]));
  return here.is(0, "==") && here.problem(0, errors.foreignOperator("==", "="));
}

function missingArguments(here: Surroundings): Finding {
  if (!here.is(-2, "new") && !here.is(-1, "print")) return false;
  const isEmpty = here.is(0, ";", "}", ")", ",", ".") || here.startsLine(0);
  return here.problemAfter(-1, errors.missingArguments(here.text(-1), isEmpty));
}

/** `(Name) value` is a cast only if Name is a class. */
function castToUnknownClass(here: Surroundings): Finding {
  const { tokens, index } = here.failure;
  if (index < 3 || !looksLikeCast(tokens, index - 3) || here.startsLine(0) || here.expects("{")) return false;
  const [name, isCall] = [here.text(-2), here.is(-4, "identifier", "print")];
  return !isCall && here.problem(-2, withSuggestion(messages.unknownClass(name), name, classNames(tokens)));
}

function wrongMember(here: Surroundings): Finding {
  const { tokens, start, index } = here.failure;
  const depth = tokens[start].type === "class" ? openBrackets(tokens, start, index).length : 0;
  const length = -here.statementStart();
  if (depth === 2 && here.is(0, ",", ")") && here.expects("identifier") && here.is(-1, "identifier")) {
    return here.problem(-1, errors.untypedParameter(here.text(-1)));
  }
  if (depth !== 1) return false;
  // An attribute that follows another with no `;` has been taken for the start of a method.
  if (length >= 4 && here.expectsOnly("(")) return here.missingAfter(-3, ";");
  const isStatement = length === 0 ? here.is(0, ...STATEMENT_WORDS) : here.is(0, "=", ".");
  return isStatement && here.problem(0, errors.commandInClass());
}

function wrongName(here: Surroundings): Finding {
  if (here.statementStart() === 0 || !here.expects("identifier") || here.expects("new") || here.startsLine(0)) {
    return false;
  }
  if (isKeywordAsName(here, KEYWORDS, AFTER_NAME)) return here.problem(0, commonMessages.reservedWord(here.text(0)));
  const [digits, letters] = [here.token(0), here.token(1)];
  if (digits?.type !== "integer" || letters?.type !== "identifier" || !here.touchesPrevious(1)) return false;
  return { span: joinSpans(digits.span, letters.span), message: errors.badName(digits.text + letters.text) };
}

function wrongDeclaration(here: Surroundings): Finding {
  const isFirst = here.statementStart() === 0;
  if (here.is(0, ";") && isFirst) return here.problem(0, errors.extraSemicolon());
  if (here.is(0, "class")) return here.problem(0, errors.classAfterCommands());
  if (here.is(0, ",") && here.expects(";")) return here.problem(0, errors.oneDeclaration());
  if (here.is(0, "(") && here.expects("=")) return here.problem(-1, errors.methodOutsideClass());
  return here.expects(";") && !isFirst && here.is(0, "identifier", ...KEYWORDS) && here.missingAfter(-1, ";");
}

const findMistake = firstFinding([
  foreignToken,
  wrongFirstWord,
  wrongControl,
  wrongStatement,
  missingArguments,
  castToUnknownClass,
  wrongMember,
  wrongName,
  wrongDeclaration,
]);

export const diagnose: typeof findMistake = (failure) =>
  failure.index < failure.tokens.length ? findMistake(failure) : undefined;
