/** A run's output together with the input that was typed, as a terminal would show them. */
import type { Written } from "../../debugger/state.ts";
import type { Progress, Spoken } from "./protocol.ts";

export interface Typed {
  readonly text: string;
  /** The step that asked for it, and how much had been written by then. */
  readonly step: number;
  readonly offset: number;
}

/** It is sent and drawn again at every step. */
const MOST_CHARACTERS = 8000;

export function lengthOf(pieces: readonly { readonly text: string }[]): number {
  return pieces.reduce((sum, { text }) => sum + text.length, 0);
}

function between(written: readonly Written[], from: number, to: number): Spoken[] {
  let end = 0;
  return written.flatMap(({ stream, text }) => {
    const start = end;
    end += text.length;
    return end <= from || start >= to ? [] : { voice: stream, text: text.slice(Math.max(0, from - start), to - start) };
  });
}

export function dialogueOf(
  written: readonly Written[],
  typed: readonly Typed[],
): Pick<Progress, "output" | "isOutputCut"> {
  const start = Math.max(0, lengthOf(written) - MOST_CHARACTERS);
  const shown = typed.filter(({ offset }) => offset >= start);
  const pieces = [...shown, { text: "", offset: Infinity }].flatMap(({ text, offset }, index): Spoken[] => [
    ...between(written, shown[index - 1]?.offset ?? start, offset),
    { voice: "typed", text },
  ]);
  return { output: pieces.filter(({ text }) => text !== ""), isOutputCut: start > 0 };
}
