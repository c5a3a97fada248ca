/** Explains the syntax errors that come from habits of Java and its relatives. */
import type { Message } from "../../../diagnostics/catalogue.ts";
import { closestWord, withSuggestion } from "../../../diagnostics/suggest.ts";
import { joinSpans, spanAfter } from "../../../source/span.ts";
import { openBrackets, startsLine } from "../../../syntax/brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "../../../syntax/errors.ts";
import type { Token } from "../../../syntax/token.ts";
import { messages } from "../messages/check.ts";
import { syntaxErrors as errors } from "../messages/syntax.ts";
import { classNames, KEYWORDS, looksLikeCast, STATEMENT_WORDS } from "./lexer.ts";

const SPELLINGS: Readonly<Record<string, string>> = { "&&": "and", "||": "or", "!": "not", "<>": "!=", ":": "extends" };
const AFTER_A_NAME = ["=", ";", ",", "(", ")", "{"];
const MODIFIERS = ["public", "private", "protected", "static", "final", "abstract"];

/** A token that is wrong wherever it stands. */
function foreignToken({ type, text }: Token, { expected }: Failure): Message | undefined {
  if (Object.hasOwn(SPELLINGS, type) && expected.has(SPELLINGS[type]))
    return errors.foreignOperator(type, SPELLINGS[type]);
  if (/^[-+*/]=$/.test(type)) return errors.compoundAssignment(type[0]);
  if (type === "underscored") return errors.badName(text);
  if (type === "fraction") return errors.noFractions();
  if (type === "%") return errors.noRemainder();
  return type === "[" ? errors.noArrays() : undefined;
}

/** The index of the first token of the statement or member that the failure is in. */
function statementStart({ tokens, start, index }: Failure): number {
  let first = index;
  while (first > start && ![";", "{", "}"].includes(tokens[first - 1].type)) first--;
  return first;
}

function wrongFirstWord(failure: Failure): SyntaxProblem | undefined {
  const { tokens, index } = failure;
  const start = statementStart(failure);
  const { type, text, span } = tokens[start];
  if (type !== "identifier") return undefined;
  if (MODIFIERS.includes(text)) return { span, message: errors.noModifiers(text) };
  if (text === "for" || text === "do") return { span, message: errors.onlyWhile(text) };
  const isMissingSemicolon = startsLine(tokens, index) && tokens[index].type !== "{";
  if (isMissingSemicolon || classNames(tokens).has(text) || ["=", "."].includes(tokens[start + 1]?.type))
    return undefined;
  const meant = ["elif", "elseif", "elsif"].includes(text)
    ? "else if"
    : closestWord(text, [...STATEMENT_WORDS, "class"]);
  return meant === undefined ? undefined : { span, message: errors.misspelledKeyword(text, meant) };
}

function wrongControl(failure: Failure): SyntaxProblem | undefined {
  const { tokens, index, expected } = failure;
  const [previous, found] = [tokens[index - 1], tokens[index]];
  if (found.type === "else") return { span: found.span, message: errors.strayElse() };
  if (!["if", "while", "else"].includes(tokens[statementStart(failure)].type)) return undefined;
  const isInParentheses = openBrackets(tokens, failure.start, index).at(-1)?.type === "(";
  if (found.type === "=" && (isInParentheses || expected.has("{"))) {
    return { span: found.span, message: errors.foreignOperator("=", "==") };
  }
  return expected.has("{") ? { span: spanAfter(previous.span), message: errors.missingBraces() } : undefined;
}

function wrongExpression(failure: Failure): SyntaxProblem | undefined {
  const { tokens, index, expected } = failure;
  const [previous, found] = [tokens[index - 1], tokens[index]];
  const isWholeStatement = expected.has("=") && expected.has(".");
  const isDecrement = found.type === "-" && tokens[index + 1]?.type === "-";
  if (isWholeStatement && (found.type === "++" || isDecrement)) {
    return { span: found.span, message: errors.compoundAssignment(found.type[0]) };
  }
  if (isWholeStatement && found.type === "==") return { span: found.span, message: errors.foreignOperator("==", "=") };
  if (tokens[index - 2]?.type === "new" || previous?.type === "print") {
    return { span: spanAfter(previous.span), message: errors.missingArguments(previous.text) };
  }
  if (index >= 3 && looksLikeCast(tokens, index - 3) && !startsLine(tokens, index) && !expected.has("{")) {
    const { text, span } = tokens[index - 2];
    const isCall = tokens[index - 4]?.type === "identifier" || tokens[index - 4]?.type === "print";
    if (!isCall) return { span, message: withSuggestion(messages.unknownClass(text), text, classNames(tokens)) };
  }
  return undefined;
}

/** How many brackets are open in the class that the failure is in; 0 outside classes. */
function depthInClass({ tokens, start, index }: Failure): number {
  return tokens[start].type === "class" ? openBrackets(tokens, start, index).length : 0;
}

function wrongMember(failure: Failure): SyntaxProblem | undefined {
  const { tokens, index, expected } = failure;
  const [previous, found] = [tokens[index - 1], tokens[index]];
  const depth = depthInClass(failure);
  const length = index - statementStart(failure);
  if (depth === 2 && [",", ")"].includes(found.type) && expected.has("identifier") && previous.type === "identifier") {
    return { span: previous.span, message: errors.untypedParameter(previous.text) };
  }
  if (depth !== 1) return undefined;
  // An attribute that follows another with no `;` has been taken for the start of a method.
  if (length >= 4 && expected.size === 1 && expected.has("(")) return missingAfter(tokens[index - 3], ";");
  const isStatement = length === 0 ? STATEMENT_WORDS.includes(found.type) : ["=", "."].includes(found.type);
  return isStatement ? { span: found.span, message: errors.commandInClass() } : undefined;
}

function wrongDeclaration(failure: Failure): SyntaxProblem | undefined {
  const { tokens, index, expected } = failure;
  const [previous, { type, text, span }] = [tokens[index - 1], tokens[index]];
  const isFirst = statementStart(failure) === index;
  const wantsName = !isFirst && expected.has("identifier") && !expected.has("new") && !startsLine(tokens, index);
  if (KEYWORDS.includes(type) && wantsName && AFTER_A_NAME.includes(tokens[index + 1]?.type)) {
    return { span, message: errors.reservedWord(text) };
  }
  const next = tokens.at(index + 1);
  if (type === "integer" && wantsName && next?.type === "identifier" && next.span.start === span.end) {
    return { span: joinSpans(span, next.span), message: errors.badName(text + next.text) };
  }
  if (type === ";" && isFirst) return { span, message: errors.extraSemicolon() };
  if (type === "class") return { span, message: errors.classAfterCommands() };
  if (type === "," && expected.has(";")) return { span, message: errors.oneDeclaration() };
  if (type === "(" && expected.has("=")) return { span: previous.span, message: errors.methodOutsideClass() };
  const startsAnother = type === "identifier" || KEYWORDS.includes(type);
  return expected.has(";") && !isFirst && startsAnother ? missingAfter(previous, ";") : undefined;
}

export function diagnose(failure: Failure): SyntaxProblem | undefined {
  const found = failure.tokens.at(failure.index);
  if (found === undefined) return undefined;
  const foreign = foreignToken(found, failure);
  if (foreign !== undefined) return { span: found.span, message: foreign };
  return (
    wrongFirstWord(failure) ??
    wrongControl(failure) ??
    wrongExpression(failure) ??
    wrongMember(failure) ??
    wrongDeclaration(failure)
  );
}
