/** Edits for the helps whose words do not say where they apply. */
import type { Edit, Help, Message } from "../../../diagnostics/catalogue.ts";
import { type Span, spanAfter, spanBefore, textOf } from "../../../source/span.ts";

/** Without `edits`, it is the message as it was. */
export function withEdits(message: Message, edits: readonly Edit[] | undefined | false): Message {
  return message.help && edits ? { ...message, help: { ...message.help, edits } } : message;
}

export function applying(help: Help, edits: readonly Edit[]): Help {
  return { ...help, edits };
}

export function insertBefore(span: Span, text: string): Edit {
  return { at: spanBefore(span), text };
}

export function insertAfter(span: Span, text: string): Edit {
  return { at: spanAfter(span), text };
}

export function surround(span: Span, before: string, after: string): Edit[] {
  return [insertBefore(span, before), insertAfter(span, after)];
}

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
