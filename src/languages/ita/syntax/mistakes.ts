/** Recognises the mistakes that beginners make, from the place where the grammar stopped. */
import type { Message } from "../../../diagnostics/catalogue.ts";
import { closestWord, withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Text } from "../../../diagnostics/text.ts";
import { joinSpans, spanAfter } from "../../../source/span.ts";
import { depthChange, lacksCloser, openBrackets, startsLine } from "../../../syntax/brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "../../../syntax/errors.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Token } from "../../../syntax/token.ts";
import { messages as checkerMessages } from "../messages/index.ts";
import { hints, mistakeMessages } from "../messages/mistakes.ts";
import { messages } from "../messages/syntax.ts";
import { BASIC_TYPE_WORDS, C_WORDS, ITA_WORDS, STATEMENT_WORDS, startsTypeName } from "./vocabulary.ts";

/** A failure, with its tokens addressed from the one that does not fit, which is at 0. */
class Scene {
  constructor(readonly failure: Failure) {}

  token(offset: number): Token | undefined {
    return this.failure.tokens[this.failure.index + offset];
  }

  type(offset: number): string {
    return this.token(offset)?.type ?? "";
  }

  text(offset: number): string {
    return this.token(offset)?.text ?? "";
  }

  expects(type: string): boolean {
    return this.failure.expected.has(type);
  }

  /** The offset of the innermost bracket that is open just before `offset`. */
  opener(offset: number): number | undefined {
    let depth = 0;
    for (let back = offset - 1; this.failure.index + back >= this.failure.start; back--) {
      depth += depthChange(this.failure.tokens[this.failure.index + back]);
      if (depth > 0) return back;
    }
    return undefined;
  }

  /** The offset of the token before the `(...)` that ends just before the failure. */
  beforeParentheses(): number | undefined {
    const opener = this.type(-1) === ")" ? this.opener(-1) : undefined;
    return opener === undefined ? undefined : opener - 1;
  }

  problem(offset: number, message: Message): SyntaxProblem | undefined {
    const token = this.token(offset);
    return token && { span: token.span, message };
  }

  hint(offset: number, help: Text): SyntaxProblem | undefined {
    return this.problem(offset, mistakeMessages.misplacedToken(this.text(offset), help));
  }
}

type Recogniser = (scene: Scene) => SyntaxProblem | undefined | false;

const AFTER_NAME = new Set(["=", ";", ",", ")", "]", "[", ".", "->", "==", "+", "-", "<", ">", "+=", "++"]);

const reservedWord: Recogniser = (scene) => {
  const isTypeBefore = startsTypeName(scene.type(-1)) || scene.type(-1) === "*";
  const language = ITA_WORDS.has(scene.type(0)) ? "Ita" : isTypeBefore && C_WORDS.has(scene.type(0)) && "C";
  if (language && scene.expects("identifier") && AFTER_NAME.has(scene.type(1))) {
    return scene.problem(0, messages.reservedWord(scene.type(0), language));
  }
  const isAssigned = ITA_WORDS.has(scene.type(-1)) && ["=", "+=", ".", "->"].includes(scene.type(0));
  return isAssigned && scene.problem(-1, messages.reservedWord(scene.type(-1), "Ita"));
};

/** `whille (x) {` reads as a call, and `esle {` as a name. */
const misspeltKeyword: Recogniser = (scene) => {
  const offset = scene.beforeParentheses() ?? (scene.type(0) === ";" ? (scene.opener(0) ?? 0) - 1 : -1);
  if (scene.type(offset) !== "identifier" || !["{", "}", ";", ")", ":", "else"].includes(scene.type(offset - 1)))
    return false;
  const word = scene.text(offset);
  if (["elif", "elseif", "elsif"].includes(word)) return scene.hint(offset, hints.writeInstead("else if"));
  const message = withSuggestion(messages.misspeltKeyword(word), word, STATEMENT_WORDS);
  return closestWord(word, STATEMENT_WORDS) !== undefined && scene.problem(offset, message);
};

const elseWithoutIf: Recogniser = (scene) => {
  if (scene.type(0) !== "else" || !scene.expects("if")) return false;
  const { tokens, start, index } = scene.failure;
  const lastIf = tokens.slice(start, index).findLastIndex(({ type }) => type === "if") + start;
  let end = lastIf + 1;
  for (let depth = 0; end < index && (end === lastIf + 1 || depth > 0); end++) depth += depthChange(tokens[end]);
  const stray = lastIf >= start && tokens[end].type === ";" ? tokens[end] : undefined;
  const notes = stray ? [{ text: hints.semicolonEndsIf, span: stray.span }] : [];
  return { span: tokens[index].span, message: mistakeMessages.elseWithoutIf(stray !== undefined), notes };
};

const CONDITION_WORDS = new Set(["if", "while", "switch", "for", "pre", "pos"]);

const conditionShape: Recogniser = (scene) => {
  if (CONDITION_WORDS.has(scene.type(-1)))
    return scene.problem(0, mistakeMessages.conditionNeedsParentheses(scene.type(-1)));
  const before = scene.beforeParentheses();
  const word = before === undefined ? "" : scene.type(scene.type(before) === ":" ? before - 1 : before);
  if (word === "else" && scene.type(0) === "{") return scene.hint((before ?? 0) + 1, hints.elseTakesNoCondition);
  const isJoined = ["&&", "||", "==", "!=", "<", ">"].includes(scene.type(0));
  const isCondition = CONDITION_WORDS.has(word) || word === "invariant";
  return isCondition && isJoined && scene.problem(0, mistakeMessages.conditionNeedsParentheses(word));
};

const forHeader: Recogniser = (scene) => {
  const opener = scene.opener(0);
  if (opener === undefined || scene.type(opener - 1) !== "for") return false;
  const isDeclaration = scene.type(-2) === "," && scene.expects(";");
  const isMiscounted = scene.type(0) === ")" ? scene.expects(";") : scene.type(0) === ";" && scene.expects(")");
  return (
    (isDeclaration || isMiscounted || [":", "in"].includes(scene.text(0))) &&
    scene.problem(0, mistakeMessages.badForHeader())
  );
};

const outsideFunction: Recogniser = (scene) => {
  const { tokens, start, index } = scene.failure;
  const first = tokens[start];
  if (first.type === "{" && scene.type(-1) === ";" && scene.type(-2) === ")")
    return scene.hint(-1, hints.semicolonBeforeBody);
  if (["include", "define"].includes(first.text))
    return scene.hint(start - index, hints.writeInstead(`#${first.text}`));
  const end = tokens.findIndex(({ type }, at) => at >= start && (type === ";" || type === "{"));
  const isCall = first.type === "identifier" && tokens[end]?.type === ";" && index <= end && index > start;
  return (
    (STATEMENT_WORDS.has(first.type) || isCall) && {
      span: first.span,
      message: mistakeMessages.statementOutsideFunction(),
    }
  );
};

/** The function's `}` is there, so its head is no prototype that lacks a `;`. */
const missingBodyBrace: Recogniser = (scene) => {
  const { tokens, start, index } = scene.failure;
  if (scene.type(-1) !== ")" || !scene.expects("{") || openBrackets(tokens, start, index).length > 0) return false;
  for (let [at, depth] = [index, 0]; at < tokens.length; at++) {
    depth += depthChange(tokens[at]);
    if (depth < 0) return at > index && tokens[at].type === "}" && missingAfter(tokens[index - 1], "{");
  }
  return false;
};

/** Inside a block, at the first of the bare names in `void f(a, b) {`. */
function startsOldDefinition(scene: Scene): boolean {
  let end = 1;
  while (scene.type(end) === "," && scene.type(end + 1) === "identifier") end += 2;
  const isInBlock = scene.type(scene.opener(-1) ?? 0) === "{";
  return scene.type(-1) === "(" && scene.type(end) === ")" && scene.type(end + 1) === "{" && isInBlock;
}

const nestedFunction: Recogniser = (scene) => {
  if (
    scene.type(-2) === "identifier" &&
    !scene.expects("+") &&
    !scene.expects("number") &&
    startsOldDefinition(scene)
  ) {
    return scene.problem(-2, mistakeMessages.nestedFunction(scene.text(-2)));
  }
  const name = scene.beforeParentheses();
  if (scene.type(0) !== "{" || name === undefined || !scene.expects(",") || scene.expects("+")) return false;
  return scene.problem(name, mistakeMessages.nestedFunction(scene.text(name)));
};

const FOREIGN_OPERATORS: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ "=<": "<=", "=>": ">=", "<>": "!=", ":=": "=", "===": "==", "!==": "!=", "<=>": "==" }),
  ...Object.entries({ and: "&&", or: "||", mod: "%", div: "/", extends: ":" }),
]);

const foreignOperator: Recogniser = (scene) => {
  const [previous, found] = [scene.token(-1), scene.token(0)];
  const word = FOREIGN_OPERATORS.get(scene.text(0));
  if (word && scene.expects(word)) return scene.hint(0, hints.writeInstead(word));
  if (scene.text(-1) === "not") return scene.hint(-1, hints.writeInstead("!"));
  const written = scene.text(-1) + scene.text(0);
  const symbol = FOREIGN_OPERATORS.get(written) ?? (scene.text(0) + scene.text(1) === ":=" ? "=" : undefined);
  if (!symbol || !previous || !found) return false;
  if (scene.type(0) === ":") return scene.problem(0, mistakeMessages.misplacedToken(":=", hints.writeInstead("=")));
  const message = mistakeMessages.misplacedToken(written, hints.writeInstead(symbol));
  return { span: joinSpans(previous.span, found.span), message };
};

const macroBody: Recogniser = (scene) => {
  const offset = [0, -1].find((at) => scene.token(at)?.span.macro && [";", "="].includes(scene.type(at)));
  const macro = offset === undefined ? undefined : scene.token(offset)?.span.macro;
  return offset !== undefined && macro && scene.hint(offset, hints.macroHolds(macro.name, scene.type(offset)));
};

const declarationShape: Recogniser = (scene) => {
  const [previous, found] = [scene.type(-1), scene.type(0)];
  const { tokens, index } = scene.failure;
  if (found === "number" && scene.expects("identifier") && /[a-z_]/i.test(scene.text(0))) {
    return scene.problem(0, messages.badNumber(scene.text(0)));
  }
  if (found === "[" && BASIC_TYPE_WORDS.has(previous)) return scene.hint(0, hints.lengthAfterName);
  if (found === "," && scene.type(scene.opener(0) ?? 0) === "[") return scene.hint(0, hints.oneBracketPerDimension);
  if (found === "number" && previous === "," && scene.type(-2) === "number") return scene.hint(-1, hints.decimalPoint);
  if (found === "..." && scene.expects("+")) return scene.hint(0, hints.setRange);
  if (found === "=" && scene.expects(":") && scene.expects(";")) return scene.hint(0, hints.fieldInitializer);
  if (
    previous === "identifier" &&
    scene.type(-2) === "}" &&
    scene.expects("=") &&
    !scene.expects("+") &&
    startsLine(tokens, index - 1)
  ) {
    return { span: spanAfter(tokens[index - 2].span), message: mistakeMessages.unendedDefinition() };
  }
  if (!startsTypeName(found) || (previous !== "," && previous !== "(")) return false;
  if (scene.expects("number")) return scene.type(1) === "identifier" && scene.hint(0, hints.typeInCall);
  return previous === "," && scene.hint(0, hints.oneTypePerDeclaration);
};

const classShape: Recogniser = (scene) => {
  const { tokens, start } = scene.failure;
  const [previous, found] = [scene.type(-1), scene.type(0)];
  const made = scene.beforeParentheses();
  if (found === "." && made !== undefined && scene.type(made - 1) === "new") return scene.hint(0, hints.newBeforeDot);
  if (found === "[" && scene.type(-2) === "new") return scene.hint(0, hints.newMakesOne);
  if (found === "::") return scene.hint(0, hints.scopeInExpression);
  if (found === "," && scene.expects("friend")) return scene.hint(0, hints.oneSuperclass);
  if (scene.type(made ?? 0) === "check" && made !== undefined) return scene.hint(0, hints.checkNeedsCode);
  if (previous === "public" || previous === "private") return scene.hint(0, hints.accessIsLabel(previous));
  if (previous === ":" && (found === "public" || found === "private")) return scene.hint(0, hints.plainInheritance);
  if (found === "~" && scene.expects("finish")) return scene.hint(0, hints.finishMethod);
  if (found === "const" && previous === ")" && scene.expects("pre")) return scene.hint(0, hints.noConstMethods);
  if (found === "number" && previous === ":" && scene.expects("typeName") && !scene.expects("+"))
    return scene.hint(-1, hints.noBitAttributes);
  const label = [-1, -2, -3].find((offset) => scene.text(offset) === "protected");
  if (label) return scene.hint(label, hints.noProtected);
  if (["pre", "pos"].includes(found) && scene.expects("if")) return scene.hint(0, hints.contractInBody);
  if (found === "rescue" && scene.expects("if")) return scene.hint(0, hints.rescueInBody);
  const className = tokens.slice(start, start + 3).find(({ type }) => type === "identifier")?.text;
  const isInClass =
    ["class", "abstract"].includes(tokens[start].type) && openBrackets(tokens, start, scene.failure.index).length === 2;
  return isInClass && previous === "(" && scene.text(-2) === className && scene.hint(-2, hints.initMethod);
};

/** `Clock.hour`, or `Clock(7)` with no `new`. */
const typeAsValue: Recogniser = (scene) => {
  const offset = scene.expects("number") ? 0 : scene.type(0) === "." ? -1 : undefined;
  if (offset === undefined || scene.type(offset) !== "typeName" || scene.type(offset - 1) === "new") return false;
  const isObjectMeant = ["(", ".", "<"].includes(scene.type(offset + 1));
  if (!isObjectMeant && scene.type(offset + 1) === "identifier") return false;
  return scene.problem(offset, checkerMessages.typeAsValue(scene.text(offset), isObjectMeant));
};

const innerClass: Recogniser = (scene) =>
  scene.type(0) === "class" &&
  scene.type(1) === "identifier" &&
  scene.expects("}") &&
  scene.hint(0, hints.classAtTopLevel);

/** What C++ and Pascal have taught. */
const foreignConstruct: Recogniser = (scene) => {
  const [previous, found] = [scene.type(-1), scene.type(0)];
  if (scene.text(-1) === "new" && previous === "identifier") return scene.hint(-1, hints.newInC);
  const then = [0, -1].find((offset) => scene.text(offset) === "then" && scene.type(offset - 1) === ")");
  if (then !== undefined) return scene.hint(then, hints.noThen);
  if (scene.type(scene.opener(0) ?? 0) !== "(" || !scene.expects(",") || scene.expects("+")) return false;
  if (found === "&") return scene.hint(0, hints.noReferenceParameters);
  return found === "=" && scene.hint(0, hints.noDefaultArguments);
};

const VALUE_STARTS = new Set(["identifier", "number", "string", "character"]);

/** Two things side by side on one line. Across lines, the shared driver finds the missing `;`. */
const missingSeparator: Recogniser = (scene) => {
  const [previous, found, opener] = [scene.token(-1), scene.type(0), scene.opener(0)];
  const { tokens, index } = scene.failure;
  if (previous === undefined || found === "") return false;
  if (found === ";" && scene.type(-2) === "case") return scene.hint(0, hints.writeInstead(":"));
  if (startsLine(tokens, index) || opener === undefined) return false;
  const areTwoNames = previous.type === "identifier" && found === "identifier";
  if (scene.type(opener) === "(" && scene.type(opener - 1) === "identifier" && scene.expects("+")) {
    const isText = areTwoNames && opener === -2 && ["printf", "puts"].includes(scene.text(-3));
    if (isText) return scene.hint(0, hints.textInQuotes);
    return VALUE_STARTS.has(found) && missingAfter(previous, ",");
  }
  if (scene.type(opener) !== "{" || !scene.expects(";")) return false;
  if (areTwoNames && !scene.expects("+") && scene.type(1) !== "(") return scene.hint(0, hints.oneWordName);
  const startsStatement = STATEMENT_WORDS.has(found) || (found === "identifier" && ["(", "="].includes(scene.type(1)));
  return startsStatement && !areTwoNames && missingAfter(previous, ";");
};

const extraParenthesis: Recogniser = (scene) => {
  const isOutside = scene.type(0) === ")" && scene.type(scene.opener(0) ?? 0) === "{" && scene.expects(";");
  return isOutside && scene.problem(0, syntaxMessages.unmatchedBracket(")"));
};

const RECOGNISERS: readonly Recogniser[] = [
  macroBody,
  missingBodyBrace,
  outsideFunction,
  conditionShape,
  forHeader,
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
];

export function diagnose(failure: Failure): SyntaxProblem | undefined {
  const { tokens, start, index } = failure;
  const opener = openBrackets(tokens, start, index).at(-1);
  // With a bracket missing, whatever else seems wrong is an echo of that.
  if (opener && lacksCloser(tokens, start, opener.type)) return undefined;
  const scene = new Scene(failure);
  for (const recognise of RECOGNISERS) {
    const problem = recognise(scene);
    if (problem) return problem;
  }
  return undefined;
}
