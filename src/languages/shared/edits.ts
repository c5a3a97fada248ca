/** Makes the edits that turn a help into a quick fix. */
import type { Edit, Help, Wording } from "../../diagnostics/catalogue.ts";
import { type Span, spanAfter, spanBefore } from "../../source/span.ts";

/** The same words, with the edits that follow their help, if there are any. */
export function withEdits<Words extends Wording>(words: Words, edits: readonly Edit[] | undefined | false): Words {
  return words.help && edits && edits.length > 0 ? { ...words, help: applying(words.help, edits) } : words;
}

export function replacing(at: Edit["at"], text: string): Edit[] {
  return [{ at, text }];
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
