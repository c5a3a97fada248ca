/** Explains a line that does not parse. Most such lines are habits from richer languages. */
import type { Message } from "../../../diagnostics/catalogue.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import { alternatives, verbatim } from "../../../diagnostics/text.ts";
import { joinSpans, textOf } from "../../../source/span.ts";
import type { Failure, SyntaxProblem } from "../../../syntax/errors.ts";
import type { Token } from "../../../syntax/token.ts";
import { syntaxErrors as errors } from "../messages/syntax.ts";
import { META_ACTIONS, RESERVED_WORDS } from "./lexer.ts";

const LINE_STARTERS = "class method vars begin end end-if end-method end-class if else return".split(" ");

const COMPARISONS: Readonly<Record<string, string>> = {
  "==": "eq",
  "=": "eq",
  "!=": "ne",
  "~=": "ne",
  "<>": "ne",
  "<": "lt",
  "<=": "le",
  ">": "gt",
  ">=": "ge",
};

const ARITHMETIC = ["+", "-", "*", "/"];
const LOOP_WORDS = ["while", "for", "repeat", "do"];
const TYPE_WORDS = ["int", "integer", "var", "let", "local"];
const METHOD_WORDS = ["def", "function", "func", "void"];

/** A token that is wrong wherever it stands. */
function foreignToken({ type, text }: Token): Message | undefined {
  switch (type) {
    case "remark":
      return errors.noComments();
    case "quotation":
      return errors.noStrings();
    case "fraction":
      return errors.noFractions();
    case "%":
      return errors.noRemainder();
    case ";":
    case "{":
    case "}":
      return errors.foreignPunctuation(text);
    case "underscored":
      return errors.leadingUnderscore(text, closestWord(text, ["_prototype", ...META_ACTIONS]));
    default:
      return undefined;
  }
}

/** A line whose first word is not what its author took it for. */
function wrongStart({ tokens, index }: Failure): Message | undefined {
  const [first, second] = tokens;
  if (index !== 1) return undefined;
  const closed = second.type === "-" ? tokens[2] : second;
  const joined = first.type === "end" ? `end-${closed.text}` : first.text;
  const keyword = LINE_STARTERS.find((word) => word === joined && first.type === "end");
  if (first.type === "else" && second.type === "if") return errors.nestedIf();
  if (first.type !== "identifier" && first.type !== "end") return undefined;
  if (LOOP_WORDS.includes(first.text)) return errors.noLoops();
  if (["elseif", "elif", "elsif"].includes(first.text)) return errors.nestedIf();
  if (TYPE_WORDS.includes(first.text)) return errors.misspelledKeyword(first.text, "vars");
  if (METHOD_WORDS.includes(first.text)) return errors.misspelledKeyword(first.text, "method");
  if (ARITHMETIC.includes(second.type) && [second.type, "="].includes(tokens[2].type)) {
    return errors.compoundAssignment(first.text, second.text);
  }
  const meant = keyword ?? closestWord(joined, LINE_STARTERS);
  const written = first.type === "end" ? textOf(joinSpans(first.span, closed.span)) : first.text;
  if (meant !== undefined) return errors.misspelledKeyword(written, meant);
  if (first.text === "print") return errors.callWithoutReceiver(first.text, "io");
  return second.type === "(" ? errors.callWithoutReceiver(first.text, "self") : undefined;
}

function wrongMetaAction({ tokens, index, expected }: Failure): Message | undefined {
  const isMetaAction = tokens.some(({ type }) => META_ACTIONS.includes(type) || type === "text");
  const startsLikeOne = tokens[1]?.type === "." && (isMetaAction || META_ACTIONS.includes(`_${tokens[index].text}`));
  return startsLikeOne && !expected.has("newline") ? errors.malformedMetaAction() : undefined;
}

function wrongCondition({ tokens, index, expected }: Failure): Message | undefined {
  const found = tokens[index];
  if (tokens[0].type !== "if") return undefined;
  if (expected.has("eq") && Object.hasOwn(COMPARISONS, found.type)) {
    return errors.comparisonSymbol(found.text, COMPARISONS[found.type]);
  }
  if (["and", "or", "&&", "||"].includes(found.text)) return errors.compoundCondition();
  if (expected.has("newline")) return errors.oneStatementPerLine();
  return expected.has("eq") && found.type === "then" ? errors.compoundCondition() : undefined;
}

function wrongExpression({ tokens, index, expected }: Failure): Message | undefined {
  const [found, previous] = [tokens[index], tokens[index - 1]];
  if (previous === undefined || ["class", "method", "vars"].includes(tokens[0].type)) return undefined;
  if (found.type === "(" && tokens[index - 2]?.type === "new") return errors.newWithArguments(previous.text);
  if (found.type === "newline" && previous.type === "return") return errors.returnWithoutValue();
  if (found.type === "(" && previous.type === "identifier" && tokens[index - 2].type === "=") {
    return errors.callWithoutReceiver(previous.text, "self");
  }
  if (ARITHMETIC.includes(found.type) || found.type === "(" || found.type === "new") return errors.tooManyOperations();
  if (previous.type === "-" && found.type === "identifier") return errors.negatedName(found.text);
  const isChained = found.type === "." || (expected.has("_insert") && found.type !== "newline");
  return isChained ? errors.chainedAccess() : undefined;
}

function reservedWord({ tokens, index, expected }: Failure): SyntaxProblem | undefined {
  const isAssigned = index <= 1 && tokens[1]?.type === "=";
  const word = isAssigned ? tokens[0] : tokens[index];
  const isDeclared = tokens[0].type === "vars";
  const isReserved = RESERVED_WORDS.includes(word.type) || (isDeclared && word.type === "_prototype");
  if (!isReserved || (word.type === "new" && !isAssigned && !isDeclared)) return undefined;
  return isAssigned || expected.has("identifier")
    ? { span: word.span, message: errors.reservedWord(word.text) }
    : undefined;
}

function unexpected({ tokens, index, wanted, expected }: Failure): Message {
  const found = tokens[index];
  if (tokens[0].type === "class" && index === 2) return errors.noExtends();
  if (found.type !== "newline") {
    const meant = closestWord(
      found.text,
      [...expected].filter((type) => RESERVED_WORDS.includes(type) || type === "then"),
    );
    if (meant !== undefined) return errors.misspelledKeyword(found.text, meant);
    if (expected.has(",") && found.type === "identifier")
      return errors.missingInLine(verbatim("`,`"), tokens[index - 1].text);
    return errors.unexpectedInLine(alternatives(wanted), found.text.slice(0, 40));
  }
  const needed = ["then", ")", "="].find((type) => expected.has(type) && !expected.has("identifier"));
  return errors.missingInLine(needed ? verbatim(`\`${needed}\``) : alternatives(wanted), tokens[index - 1].text);
}

export function diagnose(failure: Failure): SyntaxProblem {
  const { tokens, index } = failure;
  const found = tokens[index];
  const foreign = foreignToken(found);
  if (foreign !== undefined) return { span: found.span, message: foreign };
  const reserved = reservedWord(failure);
  if (reserved !== undefined) return reserved;
  const start = wrongStart(failure);
  if (start !== undefined) return { span: joinSpans(tokens[0].span, found.span), message: start };
  const message = wrongMetaAction(failure) ?? wrongCondition(failure) ?? wrongExpression(failure);
  return { span: found.span, message: message ?? unexpected(failure) };
}
