/** Finds the reports in a program's standard error, for what shows them to a person. A module writes only plain text. */
import type { Tone } from "../diagnostics/style.ts";

export interface Heading {
  /** Up to and with its last colon. So is `label`. */
  readonly place: string;
  readonly label: string;
  readonly tone: Extract<Tone, "error" | "warning" | "note">;
  readonly words: string;
}

const HEADINGS = [
  ["error", /^(.+:) (runtime error:) (.* \[\w+\])$/],
  ["warning", /^(.+:) (warning:|aviso:) (.* \[[\w-]+\])$/],
  ["note", /^(.+:\d+:\d+:) (note:|nota:) (.*)$/],
] as const;

/** Undefined unless the line starts a run-time error, a warning, or a note on one of those. */
export function headingOf(line: string): Heading | undefined {
  for (const [tone, pattern] of HEADINGS) {
    const [, place, label, words] = pattern.exec(line) ?? [];
    if (place !== undefined) return { place, label, tone, words };
  }
  return undefined;
}
