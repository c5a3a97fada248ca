/** Recognises the syntax errors that beginners, and people who know other languages, really make. */

import { closestWord } from "../../../diagnostics/suggest.ts";
import { startsLine } from "../../../syntax/brackets.ts";
import { type Failure, missingAfter, type SyntaxProblem } from "../../../syntax/errors.ts";
import { syntaxMessages, syntaxNotes } from "../../../syntax/messages.ts";
import { commonMessages } from "../../shared/messages.ts";
import { messages } from "../messages/syntax.ts";
import {
  CLOSERS,
  CLOSING_WORDS,
  DECLARATION_WORDS,
  isElseIf,
  lacksCloser,
  likeliestUnclosed,
  openBlocks,
} from "./blocks.ts";
import { FOREIGN_SYMBOLS, KEYWORDS } from "./lexer.ts";

const FOREIGN_WORDS: ReadonlyMap<string, string> = new Map([
  ["for", "forall i in 1..n do"],
  ["foreach", "forall x in Values(a) do"],
  ["to", "1..n"],
  ["elif", "elsif"],
  ["elseif", "elsif"],
  ["switch", "case"],
  ["def", "function"],
  ["class", "type"],
  ["extends", "subtypeof"],
  ["program", "module"],
  ["uses", "import"],
]);

type Recogniser = (failure: Failure) => SyntaxProblem | undefined;

/** A lone `end`, or a misspelt closer, reads as a command, so the parser may have gone on past it. */
function wrongCloser({ tokens, start, index }: Failure): SyntaxProblem | undefined {
  for (let at = start + 1; at <= Math.min(index, tokens.length - 1); at++) {
    const { type, text, span } = tokens[at];
    if (type !== "identifier" || !(/^end/i.test(text) || closestWord(text, CLOSING_WORDS))) continue;
    const next = tokens.at(at + 1)?.type ?? ";";
    const startsCommand = at === index || startsLine(tokens, at) || tokens[at - 1].type === ";";
    const standsAlone = next === ";" || next === "." || CLOSERS.has(next) || startsLine(tokens, at + 1);
    const opener = openBlocks(tokens, start, at).at(-1);
    if (!startsCommand || !standsAlone || opener === undefined) continue;
    return { span, message: messages.wrongCloser(text, tokens[opener].text, CLOSERS.get(tokens[opener].type) ?? "") };
  }
  return undefined;
}

function unclosedBlock({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const found = tokens.at(index);
  const innermost = openBlocks(tokens, start, index).at(-1);
  if (innermost === undefined) return undefined;
  const { type } = tokens[innermost];
  const closer = CLOSERS.get(type) ?? "";
  if (!expected.has(closer) || !lacksCloser(tokens, start, type)) return undefined;
  if (found !== undefined && type !== "<<" && !KEYWORDS.has(found.type) && found.type !== "|") return undefined;
  if (type === "begin")
    return found ? undefined : { span: tokens[index - 1].span, message: messages.missingEndmodule() };
  const culprit = likeliestUnclosed(tokens, innermost, index);
  const { span, text } = tokens[culprit];
  if (isElseIf(tokens, culprit)) return { span, message: messages.elseIf() };
  const notes = found ? [{ text: syntaxNotes.noticedHere(closer), span: found.span }] : [];
  return { span, message: syntaxMessages.unclosedBracket(text, closer), notes };
}

function mismatchedCloser({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const found = tokens.at(index);
  const innermost = openBlocks(tokens, start, index).at(-1);
  if (found === undefined || innermost === undefined || !CLOSING_WORDS.has(found.type)) return undefined;
  const opener = tokens[innermost];
  const closer = CLOSERS.get(opener.type) ?? "";
  const closesOuter = openBlocks(tokens, start, index).some((at) => CLOSERS.get(tokens[at].type) === found.type);
  if (closesOuter || found.type === "endmodule" || !expected.has(closer)) return undefined;
  return { span: found.span, message: messages.wrongCloser(found.text, opener.text, closer) };
}

/** What Pascal would have. */
function pascalForm({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const [found, before] = [tokens.at(index), tokens.at(index - 1)];
  if (found === undefined || before === undefined || index === start) return undefined;
  const isInsideCase = tokens[openBlocks(tokens, start, index).at(-1) ?? start].type === "case";
  if (found.type === "," && expected.has("=>") && isInsideCase) {
    return { span: found.span, message: messages.severalCaseValues() };
  }
  if (before.type !== "identifier") return undefined;
  if (expected.has("(") && expected.size === 1 && ["is", "=>", ":", ";"].includes(found.type)) {
    return { span: before.span, message: messages.missingParameterList(before.text) };
  }
  if (found.type === "var" && expected.has(",") && expected.has(";")) return missingAfter(before, ";");
  const isDeclared = found.type === ":" && expected.has(":=") && tokens.at(index + 1)?.type === "identifier";
  return isDeclared ? { span: before.span, message: messages.missingVar(before.text) } : undefined;
}

function misplacedToken({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const found = tokens.at(index);
  if (found === undefined) return undefined;
  const { type, text, span } = found;
  const wantsOperand = expected.has("integer");
  if (Object.hasOwn(FOREIGN_SYMBOLS, type))
    return { span, message: messages.foreignSyntax(text, FOREIGN_SYMBOLS[type]) };
  if (type === "implementation" && wantsOperand) return { span, message: messages.singleQuotes() };
  if (type === ":=" && (expected.has("then") || expected.has("do")))
    return { span, message: messages.assignmentAsCondition() };
  if (type === "var") return { span, message: index === start ? messages.globalVariable() : messages.lateVariable() };
  if (type === "begin" && index > start && tokens[index - 1].type !== ";" && expected.has("if")) {
    return { span, message: messages.needlessBegin() };
  }
  if (DECLARATION_WORDS.has(type) && tokens[start].type === "begin")
    return { span, message: messages.lateDeclaration() };
  if (tokens.at(index - 1)?.type === "[" && expected.size === 1)
    return { span: tokens[index - 1].span, message: messages.singleBrackets() };
  const isUsedAsName = tokens.at(index + 1)?.type === ":=" || (expected.has("identifier") && expected.size <= 2);
  if (KEYWORDS.has(type) && isUsedAsName && !(startsLine(tokens, index) && expected.size <= 2)) {
    return { span, message: commonMessages.keywordAsName(text) };
  }
  return undefined;
}

/** A word that should have been a keyword is noticed where it stands, or one token later. */
function mistakenWord({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  for (const at of [index - 1, index]) {
    const token = at < start ? undefined : tokens.at(at);
    if (token?.type !== "identifier") continue;
    const word = token.text.toLowerCase();
    const startsCommand = at === start || startsLine(tokens, at) || tokens[at - 1].type === ";";
    const isFollowedOnLine = at + 1 < tokens.length && !startsLine(tokens, at + 1);
    const actsAsKeyword = isFollowedOnLine && ["identifier", "integer", "string", "not"].includes(tokens[at + 1].type);
    const instead = FOREIGN_WORDS.get(word);
    if (instead !== undefined && actsAsKeyword)
      return { span: token.span, message: messages.foreignSyntax(token.text, instead) };
    const candidates =
      startsCommand && actsAsKeyword ? KEYWORDS : [...KEYWORDS].filter((keyword) => expected.has(keyword));
    const meant = word.length > 3 && (at === index || actsAsKeyword) ? closestWord(word, candidates) : undefined;
    if (meant !== undefined) return { span: token.span, message: messages.misspeltKeyword(token.text, meant) };
  }
  return undefined;
}

/** `then`, `do`, `is` and their like, forgotten at the end of a line. */
function missingWord({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const word = ["then", "do", "of", "is", "=>"].find((candidate) => expected.has(candidate));
  if (word === undefined || index === start || (index < tokens.length && !startsLine(tokens, index))) return undefined;
  return missingAfter(tokens[index - 1], word);
}

function missingFrame({ tokens, start, index, expected }: Failure): SyntaxProblem | undefined {
  const found = tokens.at(index);
  if (found === undefined || index !== start) return undefined;
  if (expected.has("linking")) return { span: found.span, message: messages.missingHeading() };
  const isCommand =
    found.type === "identifier" || ["if", "while", "forall", "loop", "repeat", "case"].includes(found.type);
  return isCommand && startsLine(tokens, index) ? { span: found.span, message: messages.missingBegin() } : undefined;
}

const RECOGNISERS: readonly Recogniser[] = [
  wrongCloser,
  pascalForm,
  misplacedToken,
  mistakenWord,
  mismatchedCloser,
  unclosedBlock,
  missingWord,
  missingFrame,
];

export function diagnose(failure: Failure): SyntaxProblem | undefined {
  for (const recognise of RECOGNISERS) {
    const problem = recognise(failure);
    if (problem !== undefined) return problem;
  }
  return undefined;
}
