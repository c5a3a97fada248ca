/** Reads the counts and the failures off what uvu printed in one thread. */
import { stripVTControlCharacters } from "node:util";

export interface Tally {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** For each, its file, its name, and the first lines of its message. */
  readonly failures: readonly string[];
}

const MOST_LINES = 10;
const WIDEST_LINE = 200;

function summary(file: string, message: string): string {
  const lines = message.split("\n").filter((line) => line.trim() !== "");
  return `FAILED ${file}: ${lines
    .slice(0, MOST_LINES)
    .map((line) => line.slice(0, WIDEST_LINE))
    .join("\n")
    .trim()}`;
}

/** `ending` is the thread's exit status, or what it threw. */
export function tallyOf(printed: string, ending: number | string): Tally {
  const output = stripVTControlCharacters(printed);
  const count = (label: string) => Number(new RegExp(`^  ${label}: +(\\d+)`, "m").exec(output)?.[1] ?? 0);
  const sections = output.split(/^(?=tests\/\S+$| {2}Total: )/m);
  const fileOf = (section = "") => section.split("\n", 1)[0];
  const failures = sections.flatMap((section) =>
    section
      .split(/^ {3}FAIL /m)
      .slice(1)
      .map((message) => summary(fileOf(section), message)),
  );
  const hasTotals = fileOf(sections.at(-1)).startsWith("  Total:");
  if (!hasTotals || (ending !== 0 && failures.length === 0))
    failures.push(summary(hasTotals ? "after the tests" : fileOf(sections.at(-1)), `the thread ended with ${ending}`));
  const failed = Math.max(count("Total") - count("Passed"), failures.length);
  return { passed: count("Passed"), skipped: count("Skipped"), failed, failures };
}
