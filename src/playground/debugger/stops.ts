/** Why the run stands where it does, in the status line and in the editor. */
import type { Locale } from "../../diagnostics/text.ts";
import type { State } from "../../page/status.ts";
import { PAGE_WORDS } from "../../page/words.ts";
import type { CurrentLine } from "../editor/current-line.ts";
import type { View } from "./protocol.ts";
import { DEBUGGER_WORDS } from "./words.ts";

/** `hasGoneBack` tells whether the motion was one backwards. */
export function describeStop({ stop }: View, hasGoneBack: boolean, locale: Locale): readonly [State, string] {
  const [words, pageWords] = [DEBUGGER_WORDS[locale], PAGE_WORDS[locale]];
  switch (stop.kind) {
    case "step":
      return ["waiting", words.nextLine];
    case "start":
      return ["waiting", words.atStart];
    case "pause":
      return ["waiting", words.paused];
    case "breakpoint":
      return stop.problem ? ["failure", words.badCondition(stop.problem[locale])] : ["waiting", words.atBreakpoint];
    case "change":
      return ["waiting", hasGoneBack ? words.willChange(stop) : words.hasChanged(stop)];
    case "input":
      return ["waiting", pageWords.waiting];
    case "raise":
      return ["failure", `${words.raised} ${stop.code}`];
    case "error":
      return ["failure", `${pageWords.failed} ${stop.code}`];
    case "end":
      return stop.status === 0 ? ["success", pageWords.finished] : ["failure", pageWords.exited(stop.status)];
  }
}

export function currentLineOf({ stop, calls, chosenFrame = "" }: View): CurrentLine | undefined {
  const call = calls.get(chosenFrame);
  if (call === undefined) return undefined;
  if (chosenFrame !== [...calls.keys()].at(-1)) return { ...call, tone: "waiting" };
  if (stop.kind !== "raise" && stop.kind !== "error") return { ...call, tone: "next" };
  return { ...call, tone: "failure", message: `${stop.message} [${stop.code}]` };
}
