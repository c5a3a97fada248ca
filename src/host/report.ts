/** The lines that the host adds to a run-time error. */

import type { Locale, Text } from "../diagnostics/text.ts";
import { callLine, placeOf, type TracedCall } from "../ir/metadata.ts";
import { LAST_FAULT, LAST_FAULT_PLACE } from "../ir/runtime/constants.ts";
import { type Executable, type Instance, MOST_CALLS_TRACED } from "./executable.ts";
import type { HostFault, ProgramExit } from "./faults.ts";

const MOST_LINES = 20;
const LONGEST_CYCLE = 12;
const FEWEST_REPEATS = 3;

function omission(locale: Locale): string {
  return locale === "pt" ? "  ... e mais chamadas" : "  ... and more calls";
}

/** A trace that is as long as any that is kept may have been cut, so the count of its last repeats is not known. */
function repetition(length: number, repeats: number | undefined, locale: Locale): string {
  const [calls, times] =
    locale === "pt"
      ? [
          length === 1 ? "essa chamada se repete" : `essas ${length} chamadas se repetem`,
          repeats ? `mais ${repeats} vezes` : "muitas vezes",
        ]
      : [
          length === 1 ? "that call repeats" : `those ${length} calls repeat`,
          repeats ? `${repeats} more times` : "many times",
        ];
  return `  ... ${calls} ${times}`;
}

/** The stretch of lines from `start` whose repeats reach furthest, and where they end. */
function cycleAt(lines: readonly string[], start: number): { length: number; end: number } | undefined {
  let best: { length: number; end: number } | undefined;
  for (let length = 1; length <= LONGEST_CYCLE; length++) {
    let end = start + length;
    while (end < lines.length && lines[end] === lines[end - length]) end++;
    if (end - start >= length * (FEWEST_REPEATS + 1) && end > (best?.end ?? 0)) best = { length, end };
  }
  return best;
}

/** A line a call. The calls of a recursion are shown once, and a very long chain is cut short. */
export function describeCalls(calls: readonly TracedCall[], locale: Locale): string {
  const all = calls.map((site) => callLine(site, locale));
  const lines: string[] = [];
  for (let start = 0; start < all.length; ) {
    const { length, end } = cycleAt(all, start) ?? { length: 1, end: start + 1 };
    const rounds = Math.floor((end - start) / length);
    const isOpen = rounds > 1 && end === all.length && all.length >= MOST_CALLS_TRACED / 2;
    lines.push(...all.slice(start, start + length));
    if (rounds > 1) lines.push(repetition(length, isOpen ? undefined : rounds - 1, locale));
    start = isOpen ? end : start + rounds * length;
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

/** `standing` is where the program was, which is the place to give for a time limit. */
export function describeFault(
  fault: HostFault,
  calls: TracedCall[],
  { file, locale }: Pick<Executable, "file" | "locale">,
  note?: Text,
  standing?: TracedCall,
): string {
  const stopped = fault.code === "TIMEOUT" ? standing : undefined;
  if (stopped !== undefined && stopped === calls[0]) calls.shift();
  const place = placeOf(stopped ?? takeBlamedCall(fault, calls) ?? { file });
  const heading = `${place}: runtime error: ${fault.text[locale]} [${fault.code}]\n`;
  return heading + (note === undefined ? "" : `  ${note[locale]}\n`) + describeCalls(calls, locale);
}
