/** The edits that depend on how C is written. */
import type { Edit } from "../../../diagnostics/catalogue.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { surround } from "../../shared/edits.ts";

/** Adds an operator to an expression, with parentheses unless it is plainly one operand. */
export function asOperand(span: Span, before: string, after = ""): Edit[] {
  const isPrimary = /^\w+(?:(?:\.|->)\w+|\[[^\]]*\]|\([^()]*\))*$/.test(textOf(span));
  return isPrimary ? surround(span, before, after) : surround(span, `${before}(`, `)${after}`);
}

/** Where `word` stands in a span that may have more around it, such as parentheses. */
export function wordIn(span: Span, word: string): Span {
  const match = [...textOf(span).matchAll(/[\p{L}\p{N}_$]+/gu)].find(([found]) => found === word);
  if (match === undefined || span.macro !== undefined) return span;
  const start = span.start + match.index;
  return { file: span.file, start, end: start + word.length };
}

/** Puts lines above the line of `span`, and above the comment that goes with it. */
export function insertAbove({ file, start }: Span, lines: string): Edit {
  let { line } = file.positionAt(start);
  while (line > 1 && /^\s*(\/[/*]|\*)/.test(file.lineText(line - 1))) line--;
  const offset = file.startOfLine(line);
  return { at: { file, start: offset, end: offset }, text: lines };
}

/** Before the file's first directive if only comments precede that, and else at its very start. */
export function addInclude({ file }: Span, header: string): Edit[] {
  const [preamble] = /^(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/.exec(file.text) ?? [""];
  const start = file.text.startsWith("#", preamble.length) ? preamble.length : 0;
  return [{ at: { file, start, end: start }, text: `#include <${header}>\n` }];
}
