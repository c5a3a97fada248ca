import type { Text } from "../diagnostics/text.ts";
import type { Span } from "../source/span.ts";
import type { Expression, Fault, FaultValue, Site } from "./nodes.ts";

export function siteOf(span: Span, routine?: string): Site {
  return { file: span.file.path, ...span.file.positionAt(span.start), routine };
}

/** Stands in a fault's message for its value of that index. */
export function hole(index: 0 | 1 | 2 | 3): string {
  return String.fromCharCode(index + 1);
}

/** An `i64` value is shown as a number, and any other as the address of a string. */
export function fault(code: string, message: Text, site?: Site, values: readonly Expression[] = []): Fault {
  const shown = values.map((value): FaultValue => ({ format: value.type === "i64" ? "integer" : "string", value }));
  return { code, message: { en: message.en, pt: message.pt }, values: shown, site };
}

/** A module finds that its stack in memory is full, and a host that the engine's is. Both say this. */
export const STACK_OVERFLOW_MESSAGE: Text = {
  en: "the stack is full: does a recursion never end, or is a local array too large?",
  pt: "a pilha está cheia: alguma recursão não termina, ou algum vetor local é grande demais?",
};
