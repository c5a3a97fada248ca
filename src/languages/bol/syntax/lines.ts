/** Reads BOL a line at a time. */
import generated from "../../../../generated/grammar/bol.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { type Span, spanAfter } from "../../../source/span.ts";
import { type Syntax, TokenParser } from "../../../syntax/driver.ts";
import { Grammar } from "../../../syntax/grammar.ts";
import { trimSpaces } from "../../../syntax/lexing.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import type { Heading, Line } from "./ast.ts";
import { LINE_LEXER } from "./lexer.ts";
import { diagnose } from "./mistakes.ts";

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

/** The line at `span`, which is not blank. Gives undefined after reporting an error. */
export function parseLine(span: Span, diagnostics: Diagnostics): Line | Heading | undefined {
  const errorsBefore = diagnostics.errorCount;
  const tokens = LINE_LEXER.tokenize(span.file, diagnostics, span.start, span.end);
  if (tokens === undefined || diagnostics.errorCount > errorsBefore) return undefined;
  tokens.push({ type: "newline", text: "", span: spanAfter(span) });
  const line = new TokenParser(SYNTAX, span.file, tokens, diagnostics).whole<Line | Heading>("line");
  return line && { ...line, span };
}

/** Nothing past this many errors is shown, so there is no need to look for more. */
const MOST_ERRORS = 20;

/** Each line is read by itself, so the shared limit on tokens says nothing of a whole file. */
const MOST_LINES = 200_000;

/** The lines that are not blank, or undefined if any has an error. */
export function parseLines(file: SourceFile, diagnostics: Diagnostics): (Line | Heading)[] | undefined {
  if (file.positionAt(file.text.length - 1).line > MOST_LINES) {
    const start = file.startOfLine(MOST_LINES + 1);
    diagnostics.error({ file, start, end: start }, syntaxMessages.sourceTooLong(MOST_LINES, "lines"));
    return undefined;
  }
  const lines: (Line | Heading)[] = [];
  for (const { 0: text, index } of file.text.matchAll(/[^\n]+/g)) {
    const span = trimSpaces({ file, start: index, end: index + text.length });
    const line = span.start < span.end ? parseLine(span, diagnostics) : undefined;
    if (line !== undefined) lines.push(line);
    if (diagnostics.errorCount >= MOST_ERRORS) break;
  }
  return diagnostics.errorCount === 0 ? lines : undefined;
}

export function isHeading(line: Line | Heading): line is Heading {
  return ["class", "method", "vars", "begin", "end", "end-method", "end-class"].includes(line.kind);
}
