/** A place in a debugged run, with all that it takes to come to it again. A link can carry one. */
import type { BreakpointRequest } from "../debugger/state.ts";

export interface LineBreakpoint extends BreakpointRequest {
  readonly file: string;
}

export interface Moment {
  readonly step: number;
  readonly breakpoints: readonly LineBreakpoint[];
  /** The pieces of input that were typed, in order. An empty one is the end of the input. */
  readonly typed: readonly string[];
  /** The expressions that are watched. */
  readonly watches: readonly string[];
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 1;
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function stringsOf(value: unknown): string[] {
  return listOf(value).filter((each) => typeof each === "string");
}

/** Gives undefined for what has no step. Any other part that cannot be read is left out. */
export function parseMoment(value: unknown): Moment | undefined {
  const { step, breakpoints, typed, watches } = Object(value) as Record<keyof Moment, unknown>;
  if (!isCount(step)) return undefined;
  return {
    step,
    breakpoints: listOf(breakpoints).flatMap((each) => {
      const { file, line, condition } = Object(each) as Record<keyof LineBreakpoint, unknown>;
      if (typeof file !== "string" || !isCount(line)) return [];
      return typeof condition === "string" ? { file, line, condition } : { file, line };
    }),
    typed: stringsOf(typed),
    watches: stringsOf(watches),
  };
}
