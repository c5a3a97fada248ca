/** Reads BOL a line at a time. */
import generated from "../../../../generated/grammar/bol.ts";
import { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Span, spanAfter } from "../../../source/span.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { errorToken } from "../../../syntax/error-tokens.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import { trimSpaces } from "../../../syntax/lexing.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Token } from "../../../syntax/token.ts";
import type { BrokenLine, Heading, Line } from "./ast.ts";
import { LINE_LEXER } from "./lexer.ts";
import { ForeignLoops } from "./loops.ts";
import { diagnose } from "./mistakes.ts";

export type AnyLine = Line | Heading | BrokenLine;

const SYNTAX: Syntax = {
  grammar: new Grammar(generated),
  descriptions: {
    newline: { en: "the end of the line", pt: "o fim da linha" },
    statement: { en: "a statement", pt: "um comando" },
    value: { en: "a value", pt: "um valor" },
    operand: { en: "a name or an integer", pt: "um nome ou um inteiro" },
    name: { en: "a name", pt: "um nome" },
    comparison: { en: "`eq`, `ne`, `lt`, `le`, `gt`, `ge`", pt: "`eq`, `ne`, `lt`, `le`, `gt`, `ge`" },
    digits: { en: "a number", pt: "um número" },
    text: { en: "`:`", pt: "`:`" },
  },
  diagnose,
};

/** What other languages put at the ends of lines. */
const FOREIGN_ENDINGS = ["remark", ";", "{", "}"];

function parseTokens(tokens: readonly Token[], span: Span, diagnostics: Diagnostics): Line | Heading | undefined {
  // `main` is not reserved, and any other name before `()` is a call that lacks its object.
  if (tokens.length === 3 && tokens.map(({ text }) => text).join("") === "main()") return { kind: "main", span };
  const ended = [...tokens, { type: "newline", text: "", span: spanAfter(span) }];
  const line = new TokenParser(SYNTAX, span.file, ended, diagnostics).whole<Line | Heading>("line");
  return line && { ...line, span };
}

/** The line at `span`, which is not blank. Of a line with an error, as much is kept as is beyond doubt. */
export function parseLine(span: Span, diagnostics: Diagnostics): AnyLine {
  const errorsBefore = diagnostics.errorCount;
  const tokens = LINE_LEXER.tokens(span.file, diagnostics, span.start, span.end);
  const isSound = diagnostics.errorCount === errorsBefore;
  const line = isSound ? parseTokens(tokens, span, diagnostics) : undefined;
  if (line !== undefined) return line;
  const plain = tokens.slice(0, tokens.findLastIndex(({ type }) => !FOREIGN_ENDINGS.includes(type)) + 1);
  const mended = isSound && plain.length === tokens.length ? undefined : parseTokens(plain, span, new Diagnostics());
  return mended ?? brokenLine(plain, span);
}

function brokenLine(tokens: readonly Token[], span: Span): BrokenLine {
  return { kind: "error", error: errorToken(tokens, span), span };
}

/** Nothing past this many errors is shown, so there is no need to look for more. */
const MOST_ERRORS = 20;

/** Each line is read by itself, so the shared limit on tokens says nothing of a whole file. */
const MOST_LINES = 200_000;

/** The lines that are not blank, or undefined if they, or their errors, are too many. */
export function parseLines(file: SourceFile, diagnostics: Diagnostics): AnyLine[] | undefined {
  if (file.positionAt(file.text.length - 1).line > MOST_LINES) {
    const start = file.startOfLine(MOST_LINES + 1);
    diagnostics.error({ file, start, end: start }, syntaxMessages.sourceTooLong(MOST_LINES, "lines"));
    return undefined;
  }
  const lines: AnyLine[] = [];
  const loops = new ForeignLoops();
  for (const { 0: text, index } of file.text.matchAll(/[^\n]+/g)) {
    const span = trimSpaces({ file, start: index, end: index + text.length });
    if (span.start === span.end) continue;
    const line = loops.closesOne(span) ? brokenLine([], span) : parseLine(span, diagnostics);
    if (line.kind === "error") loops.note(line);
    lines.push(line);
    if (diagnostics.errorCount >= MOST_ERRORS) return undefined;
  }
  return lines;
}

export function isHeading(line: AnyLine): line is Heading {
  return ["class", "method", "vars", "main", "begin", "end", "end-method", "end-class"].includes(line.kind);
}
