/** Advice whose end makes sense only to a reader who types commands. */
import type { Help } from "./catalogue.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Text } from "./text.ts";

export function endingOnCommandLine(start: Text, ending: Text): Help {
  return { en: start.en + ending.en, pt: start.pt + ending.pt, withoutCommandLine: start };
}

export function withoutCommandLine(diagnostic: Diagnostic): Diagnostic {
  const { message } = diagnostic;
  if (message.help?.withoutCommandLine === undefined) return diagnostic;
  return { ...diagnostic, message: { ...message, help: { ...message.help, ...message.help.withoutCommandLine } } };
}
