/** Recognises, at the place where a parse stopped, the mistakes that beginners make and other languages' ways. */

import type { Edit, Wording } from "../../../diagnostics/catalogue.ts";
import { joinSpans, spanAfter, spanBefore } from "../../../source/span.ts";
import { lacksCloser } from "../../../syntax/brackets.ts";
import {
  ELSE_IF_WORDS,
  type Finder,
  type Finding,
  firstFinding,
  isKeywordAsName,
  misspelledKeyword,
  Spellings,
} from "../../../syntax/finders.ts";
import type { Surroundings } from "../../../syntax/surroundings.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { commonMessages } from "../../shared/messages.ts";
import { mistakes, otherSpelling, TYPELESS_WORDS } from "../messages/mistakes.ts";
import { syntaxMessages } from "../messages/syntax.ts";
import { KEYWORDS, PRIMITIVES } from "./lexer.ts";

const SPELLINGS = new Spellings(
  {
    "==": ["==="],
    "!=": ["!==", "<>"],
    "^": ["**"],
    "=": [":="],
    ">=": ["=>"],
    "<=": ["=<"],
    ".": ["->"],
    "&&": ["&", "and"],
    "||": ["|", "or"],
    "!": ["~", "not"],
    "%": ["mod"],
    "/": ["div"],
    "else if": ELSE_IF_WORDS,
    catch: ["except"],
    throw: ["raise"],
    struct: ["class", "record"],
  },
  (written, meant) => syntaxMessages.foreignSyntax(otherSpelling(written.toLowerCase(), meant)),
  true,
);

const HEADINGS: readonly string[] = ["if", "while", "for", "switch", "catch"];
const INTEGER_WORDS: readonly string[] = ["long", "short", "signed", "unsigned"];

function blame(here: Surroundings, offset: number, wording: Wording, edits: readonly Edit[] = []): Finding {
  return here.problem(offset, syntaxMessages.foreignSyntax(withEdits(wording, edits)));
}

/** Puts `text` in the place of the tokens from `first` to `last`. */
function rewrite(here: Surroundings, first: number, last: number, text: string): Edit[] {
  const [from, to] = [here.token(first), here.token(last)];
  return from && to ? replacing(joinSpans(from.span, to.span), text) : [];
}

/** Takes out a token and the blanks after it. */
function removal(here: Surroundings, offset: number): Edit[] {
  const [token, next] = [here.token(offset), here.token(offset + 1)];
  return token && next ? replacing(joinSpans(token.span, spanBefore(next.span)), "") : [];
}

function sizedInteger(here: Surroundings, start: number): Finding {
  let last = start;
  while (INTEGER_WORDS.includes(here.word(last + 1)) || here.is(last + 1, "int")) last++;
  return blame(here, start, mistakes.sizedInteger(here.word(start)), rewrite(here, start, last, "int"));
}

/** A word that starts a statement, such as `elif`, passes for a name, and the parse fails some tokens later. */
const foreignStatement: Finder = (here) => {
  const start = here.statementStart();
  const word = here.word(start);
  if (!here.is(start, "identifier") || start === 0) return undefined;
  const typeless = TYPELESS_WORDS.get(word);
  if (typeless) return blame(here, start, typeless);
  if (INTEGER_WORDS.includes(word) && !here.is(start + 1, "=")) return sizedInteger(here, start);
  if (word === "cout" || word === "cin") return blame(here, start, mistakes.streams);
  if (word === "print" && start === -1) return blame(here, start, mistakes.printWithoutParentheses);
  if (word === "finally") return blame(here, start, mistakes.finally);
  return SPELLINGS.find(here, start);
};

const foreignOperator: Finder = (here) => {
  if (here.is(0, "?")) return blame(here, 0, mistakes.conditionalOperator);
  if (here.is(0, "<<", ">>", "^=")) return blame(here, 0, mistakes.bitOperator(here.word(0)));
  if (here.word(-1) === "new") return blame(here, -1, mistakes.newOperator);
  if (here.word(-1) === "not") return SPELLINGS.find(here, -1);
  return here.continuesLine(0) && SPELLINGS.find(here);
};

const reservedWord: Finder = (here) => {
  const followsType = here.is(-1, "identifier", "void", "procedure", "struct", "enum", ",", "*", ...PRIMITIVES);
  const isName = isKeywordAsName(here, KEYWORDS, ["=", ";", ",", "[", "(", ")", "{", "}"]);
  return isName && followsType && here.continuesLine(0) && here.problem(0, commonMessages.reservedWord(here.text(0)));
};

/** `whlie (x) {` reads as a call with a block after it, and `retrun 1;` as a name with a value after it. */
const keywordSpelling: Finder = (here) => {
  const start = here.statementStart();
  const isHeading = here.is(0, "{") && (start === -1 || here.beforeParentheses() === start);
  const mayBeKeyword = start < 0 && (isHeading || here.continuesLine(0));
  return mayBeKeyword && misspelledKeyword(here, start, KEYWORDS, syntaxMessages.misspelledKeyword);
};

/** A list of typed names after a name is a definition if a block follows it, and otherwise a call. */
const parameterList: Finder = (here) => {
  const start = here.statementStart();
  const isInList = here.is(-1, ...PRIMITIVES) && here.is(0, "identifier") && here.innermostBracket() === "(";
  const isDefinition = here.is(start, "identifier") && here.is(start + 1, "(") && here.leadsToBlock();
  if (isDefinition && (isInList || here.is(0, "{")))
    return blame(here, start, mistakes.missingResultType(here.text(start)));
  return isInList && blame(here, -1, mistakes.typeInCall, removal(here, -1));
};

const heading: Finder = (here) => {
  if (here.is(-1, ...HEADINGS) && !here.is(0, "(")) {
    if (here.is(-1, "catch")) return blame(here, -1, mistakes.catchWithoutKind);
    return blame(here, -1, here.is(-1, "for") ? mistakes.forEach : mistakes.conditionParentheses(here.type(-1)));
  }
  const isInFor = here.is(here.statementStart(), "for") && here.innermostBracket() === "(";
  const strayComma = [0, -2].find((at) => here.is(at, ","));
  if (isInFor && (["in", ":", "of"].includes(here.word(0)) || strayComma !== undefined)) {
    return blame(here, strayComma ?? 0, mistakes.forEach);
  }
  if (here.is(-1, "else") && here.is(0, "("))
    return blame(here, -1, mistakes.elseWithCondition, [{ at: "end", text: " if" }]);
  if (!here.is(0, "else") || lacksCloser(here.failure, "{")) return undefined;
  return blame(here, 0, mistakes.strayElse, here.is(-1, ";") && here.is(-2, "}") ? rewrite(here, -1, -1, "") : []);
};

/** Braces around the statement that does not fit, if it is a simple one. */
function bracesAround(here: Surroundings): Edit[] {
  let end = 0;
  while (!here.is(end, ";", "{", "}", "", ...HEADINGS)) end++;
  const [before, last] = [here.token(-1), here.token(end)];
  if (before === undefined || last?.type !== ";") return [];
  return [...replacing(spanAfter(before.span), " {"), ...replacing(spanAfter(last.span), " }")];
}

const missingBraces: Finder = (here) => {
  const offset = here.beforeParentheses() ?? -1;
  const keyword = here.type(offset);
  if (!here.expects("{") || !here.is(offset, ...HEADINGS, "else", "do", "try")) return undefined;
  if (here.is(0, ";"))
    return blame(here, 0, mistakes.semicolonBeforeBlock(keyword), here.is(1, "{") ? replacing("span", "") : []);
  return here.problem(offset, withEdits(syntaxMessages.missingBraces(keyword), bracesAround(here)));
};

/** C's ways to write the link of a list: `struct node *next;` and `node *next;`. */
const selfReference: Finder = (here) => {
  const typeAt = [1, -1].find((at) => here.is(at, "identifier") && (at < 0 || here.is(0, "struct")));
  if (typeAt === undefined) return undefined;
  const hasStar = here.is(typeAt + 1, "*");
  const nameAt = typeAt + (hasStar ? 2 : 1);
  if (!here.is(nameAt, "identifier") || (typeAt < 0 && !hasStar)) return undefined;
  if (!here.is(nameAt + 1, ";") || !here.expects(typeAt < 0 ? "identifier" : "}")) return undefined;
  const meant = `${here.text(typeAt)} ${here.text(nameAt)}`;
  return blame(here, 0, mistakes.linkField(meant), rewrite(here, Math.min(typeAt, 0), nameAt, meant));
};

const declaration: Finder = (here) => {
  const start = here.statementStart();
  if (here.is(start, "typedef") && start === -1) return blame(here, start, mistakes.typedefStruct);
  if (here.is(-2, "struct", "enum") && here.is(0, "identifier")) {
    return blame(here, -2, mistakes.structKeyword(here.word(-2), here.text(-1)), removal(here, -2));
  }
  if (here.is(0, "*") && start === -1 && here.is(-1, ...PRIMITIVES)) {
    return blame(
      here,
      0,
      mistakes.pointer,
      replacing("span", here.touchesPrevious(0) && here.touchesPrevious(1) ? " " : ""),
    );
  }
  if (here.is(0, "&") && here.expects("*", "identifier"))
    return blame(here, 0, mistakes.referenceParameter, replacing("span", "*"));
  if (here.is(0, "=") && here.is(start - 3, "enum")) return blame(here, 0, mistakes.enumValues);
  const isRetyped = here.is(-1, ",") && here.is(0, ...PRIMITIVES) && here.is(1, "identifier");
  if (isRetyped && here.innermostBracket() !== "(")
    return blame(here, -1, mistakes.commaBeforeType, replacing("span", ";"));
  if (here.is(0, "void") && here.is(1, ")")) return blame(here, 0, mistakes.voidParameters, replacing("span", ""));
  return here.is(-1, "[") && start === -2 && here.is(-2, ...PRIMITIVES) && blame(here, -1, mistakes.sizeBeforeName);
};

const number: Finder = (here) => {
  const isInteger = (offset: number): boolean => here.is(offset, "integerLiteral");
  const respell = (
    blamed: number,
    first: number,
    last: number,
    meant: string,
    wording: (meant: string) => Wording,
  ): Finding => blame(here, blamed, wording(meant), rewrite(here, first, last, meant));
  if (here.is(0, ".") && isInteger(1)) return respell(0, 0, 1, `0.${here.text(1)}`, mistakes.floatDigits);
  if (here.is(-1, ".") && isInteger(-2)) return respell(-2, -2, -1, `${here.text(-2)}.0`, mistakes.floatDigits);
  const comma = [0, -1].find((at) => here.is(at, ",") && isInteger(at - 1) && isInteger(at + 1));
  if (comma !== undefined && here.innermostBracket() !== "[") {
    return respell(
      comma,
      comma - 1,
      comma + 1,
      `${here.text(comma - 1)}.${here.text(comma + 1)}`,
      mistakes.decimalComma,
    );
  }
  if (isInteger(0) && here.is(1, "identifier") && here.touchesPrevious(1)) return blame(here, 0, mistakes.digitFirst);
  const isFactor =
    here.is(0, "identifier", "(") && here.touchesPrevious(0) && here.is(-1, "integerLiteral", "floatLiteral");
  return isFactor && blame(here, 0, mistakes.implicitProduct, [{ at: "start", text: " * " }]);
};

const expression: Finder = (here) => {
  if (here.is(0, "]") && here.is(-1, "[") && here.is(-2, "identifier"))
    return blame(here, -1, mistakes.emptyBrackets(here.text(-2)));
  if (here.is(0, ")") && here.is(-2, "(") && here.is(-1, ...PRIMITIVES))
    return blame(here, -1, mistakes.cast(here.type(-1)));
  if (here.is(0, "[") && here.expects("{")) return blame(here, 0, mistakes.squareList);
  if (here.is(0, "(") && here.is(-2, ".")) return blame(here, -1, mistakes.method(here.text(-1)));
  if (here.innermostBracket() === "[" && here.is(0, ","))
    return blame(here, 0, mistakes.indexList, replacing("span", "]["));
  if (here.innermostBracket() === "[" && here.is(0, ":")) return blame(here, 0, mistakes.colonSlice);
  return here.is(0, "=") && here.expects("==") && blame(here, 0, mistakes.chainedAssignment);
};

export const diagnose = firstFinding([
  foreignStatement,
  declaration,
  selfReference,
  foreignOperator,
  reservedWord,
  heading,
  missingBraces,
  number,
  expression,
  keywordSpelling,
  parameterList,
]);
