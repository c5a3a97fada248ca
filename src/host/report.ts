/** The lines that the host adds to a run-time error. */

import type { Locale, Text } from "../diagnostics/text.ts";
import { callLine, placeOf, type TracedCall } from "../ir/metadata.ts";
import { LAST_FAULT, LAST_FAULT_PLACE } from "../ir/runtime/constants.ts";
import type { Executable, Instance } from "./executable.ts";
import type { HostFault, ProgramExit } from "./faults.ts";

const MOST_LINES = 20;
const MOST_REPEATS = 3;

function omission(locale: Locale): string {
  return locale === "pt" ? "  ... e mais chamadas" : "  ... and more calls";
}

/** A line a call, with a recursion or a very long chain cut short. */
export function describeCalls(calls: readonly TracedCall[], locale: Locale): string {
  const lines: string[] = [];
  let [previous, repeats] = ["", 0];
  for (const line of calls.map((site) => callLine(site, locale))) {
    repeats = line === previous ? repeats + 1 : 0;
    previous = line;
    if (repeats <= MOST_REPEATS) lines.push(repeats < MOST_REPEATS ? line : omission(locale));
  }
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), omission(locale)] : lines;
  return shown.map((line) => `${line}\n`).join("");
}

/** The calls that led to an error which the module has reported, and that the report does not name. */
export function callsBeforeExit(instance: Instance, exit: ProgramExit): TracedCall[] {
  const memory = new DataView((instance.exports.memory as WebAssembly.Memory).buffer);
  // A fault inside the library has been reported at the innermost call, which need not be named again.
  const shown = memory.getUint32(LAST_FAULT_PLACE) === memory.getUint32(LAST_FAULT) ? 0 : 1;
  return instance.callsAt(exit).slice(shown).flat();
}

/**
 * A failed import is the fault of the innermost call, which is taken from `calls` if its place is known. Other faults
 * lie somewhere inside that call, at no known place.
 */
export function takeBlamedCall({ code }: HostFault, calls: TracedCall[]): TracedCall | undefined {
  return code === "HOST_ERROR" && calls.at(0)?.column !== undefined ? calls.shift() : undefined;
}

export function describeFault(
  fault: HostFault,
  calls: TracedCall[],
  { file, locale }: Pick<Executable, "file" | "locale">,
  note?: Text,
): string {
  const place = placeOf(takeBlamedCall(fault, calls) ?? { file });
  const heading = `${place}: runtime error: ${fault.text[locale]} [${fault.code}]\n`;
  return heading + (note === undefined ? "" : `  ${note[locale]}\n`) + describeCalls(calls, locale);
}
