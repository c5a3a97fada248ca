/** Recognises, at the place where a parse stopped, the mistakes that beginners make and other languages' ways. */

import type { Wording } from "../../../diagnostics/catalogue.ts";
import { closestWord } from "../../../diagnostics/suggest.ts";
import { depthChange, lacksCloser, openBrackets, startsLine } from "../../../syntax/brackets.ts";
import type { Failure, SyntaxProblem } from "../../../syntax/errors.ts";
import type { Token } from "../../../syntax/token.ts";
import { commonMessages } from "../../shared/messages.ts";
import { mistakes, otherSpelling, TYPELESS_WORDS } from "../messages/mistakes.ts";
import { syntaxMessages } from "../messages/syntax.ts";
import { KEYWORDS, PRIMITIVES } from "./lexer.ts";

/** The surroundings of a failure. Offset 0 is the token that does not fit. */
class Scene {
  constructor(readonly failure: Failure) {}

  token(offset: number): Token | undefined {
    const index = this.failure.index + offset;
    return index < this.failure.start ? undefined : this.failure.tokens[index];
  }

  type(offset: number): string {
    return this.token(offset)?.type ?? "";
  }

  word(offset: number): string {
    return this.token(offset)?.text.toLowerCase() ?? "";
  }

  expects(type: string): boolean {
    return this.failure.expected.has(type);
  }

  /** Whether the token stands on the same line as the one before it. */
  continuesLine(offset: number): boolean {
    return this.token(offset) !== undefined && !startsLine(this.failure.tokens, this.failure.index + offset);
  }

  touchesPrevious(offset: number): boolean {
    return this.token(offset)?.span.start === this.token(offset - 1)?.span.end;
  }

  innermostBracket(): string | undefined {
    return openBrackets(this.failure.tokens, this.failure.start, this.failure.index).at(-1)?.type;
  }

  /** The offset of the bracket that the one at `offset` closes. */
  opener(offset: number): number {
    let depth = 0;
    for (let at = offset; ; at--) {
      const token = this.token(at);
      depth += token ? depthChange(token) : 0;
      if (token === undefined || depth === 0) return at;
    }
  }

  /** The offset of the first token of the statement that failed. */
  statementStart(): number {
    let at = 0;
    while (this.token(at - 1) !== undefined && ![";", "{", "}"].includes(this.type(at - 1))) {
      at = this.type(at - 1) === ")" ? this.opener(at - 1) : at - 1;
    }
    return at;
  }

  /** Whether a `{` comes before the next `;`. */
  leadsToBlock(): boolean {
    let at = 0;
    while (!["{", ";", ""].includes(this.type(at))) at++;
    return this.type(at) === "{";
  }

  mistake(offset: number, wording: Wording): SyntaxProblem | undefined {
    const token = this.token(offset);
    return token && { span: token.span, message: syntaxMessages.foreignSyntax(wording) };
  }
}

type Rule = (scene: Scene) => SyntaxProblem | undefined;

const SPELLINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "===": "==",
    "!==": "!=",
    "<>": "!=",
    "**": "^",
    ":=": "=",
    "=>": ">=",
    "=<": "<=",
    "->": ".",
    "&": "&&",
    "|": "||",
    "~": "!",
    and: "&&",
    or: "||",
    not: "!",
    mod: "%",
    div: "/",
    elif: "else if",
    elsif: "else if",
    elseif: "else if",
    except: "catch",
    raise: "throw",
    class: "struct",
    record: "struct",
  }),
);

function respelled(scene: Scene, offset: number): SyntaxProblem | undefined {
  const spelling = SPELLINGS.get(scene.word(offset));
  return spelling === undefined ? undefined : scene.mistake(offset, otherSpelling(scene.word(offset), spelling));
}

/** A word that starts a statement, such as `elif`, passes for a name, and the parse fails some tokens later. */
const foreignStatement: Rule = (scene) => {
  const start = scene.statementStart();
  const word = scene.word(start);
  if (scene.type(start) !== "identifier" || start === 0) return undefined;
  const typeless = TYPELESS_WORDS.get(word);
  if (typeless) return scene.mistake(start, typeless);
  if (["long", "short", "signed", "unsigned"].includes(word) && scene.type(start + 1) !== "=") {
    return scene.mistake(start, mistakes.sizedInteger(word));
  }
  if (word === "cout" || word === "cin") return scene.mistake(start, mistakes.streams);
  if (word === "print" && start === -1) return scene.mistake(start, mistakes.printWithoutParentheses);
  if (word === "finally") return scene.mistake(start, mistakes.finally);
  return respelled(scene, start);
};

const foreignOperator: Rule = (scene) => {
  if (scene.type(0) === "?") return scene.mistake(0, mistakes.conditionalOperator);
  if (["<<", ">>", "^="].includes(scene.type(0))) return scene.mistake(0, mistakes.bitOperator(scene.word(0)));
  if (scene.word(-1) === "new") return scene.mistake(-1, mistakes.newOperator);
  if (scene.word(-1) === "not") return respelled(scene, -1);
  return scene.continuesLine(0) ? respelled(scene, 0) : undefined;
};

const reservedWord: Rule = (scene) => {
  const followsType = ["identifier", "void", "procedure", "struct", "enum", ",", "*", ...PRIMITIVES].includes(
    scene.type(-1),
  );
  const isKeyword = (offset: number): boolean => KEYWORDS.includes(scene.type(offset));
  const token = scene.token(0);
  if (!token || !isKeyword(0) || !scene.expects("identifier") || !followsType) return undefined;
  if (!scene.continuesLine(0) || !["=", ";", ",", "[", "(", ")", "{", "}"].includes(scene.type(1))) return undefined;
  return { span: token.span, message: commonMessages.reservedWord(token.text) };
};

/** `whlie (x) {` reads as a call with a block after it, and `retrun 1;` as a name with a value after it. */
const misspelledKeyword: Rule = (scene) => {
  const start = scene.statementStart();
  const token = scene.token(start);
  if (token?.type !== "identifier" || start === 0) return undefined;
  const isHeading = scene.type(0) === "{" && (start === -1 || scene.opener(-1) === start + 1);
  const keyword = closestWord(token.text, KEYWORDS);
  if (keyword !== undefined && (isHeading || scene.continuesLine(0))) {
    return { span: token.span, message: syntaxMessages.misspelledKeyword(token.text, keyword) };
  }
  return undefined;
};

/** A list of typed names after a name is a definition if a block follows it, and otherwise a call. */
const parameterList: Rule = (scene) => {
  const start = scene.statementStart();
  const isTypedName = PRIMITIVES.includes(scene.type(-1)) && scene.type(0) === "identifier";
  const isInList = isTypedName && scene.innermostBracket() === "(";
  const isDefinition = scene.type(start) === "identifier" && scene.type(start + 1) === "(" && scene.leadsToBlock();
  if (isDefinition && (isInList || scene.type(0) === "{")) {
    return scene.mistake(start, mistakes.missingResultType(scene.token(start)?.text ?? ""));
  }
  return isInList ? scene.mistake(-1, mistakes.typeInCall) : undefined;
};

const HEADINGS: readonly string[] = ["if", "while", "for", "switch", "catch"];

const heading: Rule = (scene) => {
  if (HEADINGS.includes(scene.type(-1)) && scene.type(0) !== "(") {
    if (scene.type(-1) === "catch") return scene.mistake(-1, mistakes.catchWithoutKind);
    return scene.mistake(
      -1,
      scene.type(-1) === "for" ? mistakes.forEach : mistakes.conditionParentheses(scene.type(-1)),
    );
  }
  const isInFor = scene.type(scene.statementStart()) === "for" && scene.innermostBracket() === "(";
  const strayComma = [0, -2].find((at) => scene.type(at) === ",");
  if (isInFor && (["in", ":", "of"].includes(scene.word(0)) || strayComma !== undefined)) {
    return scene.mistake(strayComma ?? 0, mistakes.forEach);
  }
  if (scene.type(-1) === "else" && scene.type(0) === "(") return scene.mistake(-1, mistakes.elseWithCondition);
  const { tokens, start } = scene.failure;
  return scene.type(0) === "else" && !lacksCloser(tokens, start, "{")
    ? scene.mistake(0, mistakes.strayElse)
    : undefined;
};

const missingBraces: Rule = (scene) => {
  const offset = scene.type(-1) === ")" ? scene.opener(-1) - 1 : -1;
  const keyword = scene.type(offset);
  const token = scene.token(0) ?? scene.token(-1);
  if (!token || !scene.expects("{") || ![...HEADINGS, "else", "do", "try"].includes(keyword)) return undefined;
  if (token.type === ";") return scene.mistake(0, mistakes.semicolonBeforeBlock(keyword));
  return { span: (scene.token(offset) ?? token).span, message: syntaxMessages.missingBraces(keyword) };
};

const declaration: Rule = (scene) => {
  const start = scene.statementStart();
  if (scene.type(start) === "typedef" && start === -1) return scene.mistake(start, mistakes.typedefStruct);
  if (["struct", "enum"].includes(scene.type(-2)) && scene.type(0) === "identifier") {
    return scene.mistake(-2, mistakes.structKeyword(scene.word(-2), scene.token(-1)?.text ?? ""));
  }
  if (scene.type(0) === "*" && start === -1 && PRIMITIVES.includes(scene.type(-1))) {
    return scene.mistake(0, mistakes.pointer);
  }
  if (scene.type(0) === "&" && scene.expects("*") && scene.expects("identifier")) {
    return scene.mistake(0, mistakes.referenceParameter);
  }
  if (scene.type(0) === "=" && scene.type(start - 3) === "enum") return scene.mistake(0, mistakes.enumValues);
  const isRetyped = scene.type(-1) === "," && PRIMITIVES.includes(scene.type(0)) && scene.type(1) === "identifier";
  if (isRetyped && scene.innermostBracket() !== "(") return scene.mistake(-1, mistakes.commaBeforeType);
  if (scene.type(0) === "void" && scene.type(1) === ")") return scene.mistake(0, mistakes.voidParameters);
  if (scene.type(-1) === "[" && start === -2 && PRIMITIVES.includes(scene.type(-2))) {
    return scene.mistake(-1, mistakes.sizeBeforeName);
  }
  return undefined;
};

const number: Rule = (scene) => {
  const isInteger = (offset: number): boolean => scene.type(offset) === "integerLiteral";
  if (scene.type(0) === "." && isInteger(1)) return scene.mistake(0, mistakes.floatDigits(`0.${scene.word(1)}`));
  if (scene.type(-1) === "." && isInteger(-2)) return scene.mistake(-2, mistakes.floatDigits(`${scene.word(-2)}.0`));
  const comma = [0, -1].find((at) => scene.type(at) === "," && isInteger(at - 1) && isInteger(at + 1));
  if (comma !== undefined && scene.innermostBracket() !== "[") {
    return scene.mistake(comma, mistakes.decimalComma(`${scene.word(comma - 1)}.${scene.word(comma + 1)}`));
  }
  if (isInteger(0) && scene.type(1) === "identifier" && scene.touchesPrevious(1)) {
    return scene.mistake(0, mistakes.digitFirst);
  }
  const isFactor = ["identifier", "("].includes(scene.type(0)) && scene.touchesPrevious(0);
  return isFactor && /Literal$/.test(scene.type(-1)) && scene.type(-1) !== "stringLiteral"
    ? scene.mistake(0, mistakes.implicitProduct)
    : undefined;
};

const expression: Rule = (scene) => {
  if (scene.type(0) === "]" && scene.type(-1) === "[" && scene.type(-2) === "identifier") {
    return scene.mistake(-1, mistakes.emptyBrackets(scene.token(-2)?.text ?? ""));
  }
  if (scene.type(0) === ")" && scene.type(-2) === "(" && PRIMITIVES.includes(scene.type(-1))) {
    return scene.mistake(-1, mistakes.cast(scene.type(-1)));
  }
  if (scene.type(0) === "[" && scene.expects("{")) return scene.mistake(0, mistakes.squareList);
  if (scene.type(0) === "(" && scene.type(-2) === ".")
    return scene.mistake(-1, mistakes.method(scene.token(-1)?.text ?? ""));
  if (scene.innermostBracket() === "[" && scene.type(0) === ",") return scene.mistake(0, mistakes.indexList);
  if (scene.innermostBracket() === "[" && scene.type(0) === ":") return scene.mistake(0, mistakes.colonSlice);
  if (scene.type(0) === "=" && scene.expects("==")) return scene.mistake(0, mistakes.chainedAssignment);
  return undefined;
};

const RULES: readonly Rule[] = [
  foreignStatement,
  declaration,
  foreignOperator,
  reservedWord,
  heading,
  missingBraces,
  number,
  expression,
  misspelledKeyword,
  parameterList,
];

export function diagnose(failure: Failure): SyntaxProblem | undefined {
  const scene = new Scene(failure);
  for (const rule of RULES) {
    const problem = rule(scene);
    if (problem !== undefined) return problem;
  }
  return undefined;
}
