/** What grading gives. `--json` prints it as it stands. */
import { type CaseResult, countPassed } from "../cases/case.ts";

/** What compiling a submission gave. */
export interface Build {
  /** Absent if it holds no program. */
  readonly language?: string;
  readonly main?: string;
  /** Why it could not be run: the compiler's messages, or ours. */
  readonly error?: string;
  /** What a teacher should know of how it was read. */
  readonly remarks: readonly string[];
}

export interface Identity {
  /** Its entry in the folder. */
  readonly name: string;
  /** The person's name, without what Moodle adds to it and without an extension. */
  readonly student: string;
}

export interface Marked extends Identity, Build {
  readonly passed: number;
  readonly total: number;
  readonly cases: readonly CaseResult[];
}

export function marked({ name, student }: Identity, build: Build, cases: readonly CaseResult[]): Marked {
  return { name, student, passed: countPassed(cases), total: cases.length, ...build, cases };
}

/** From 0 to 10, as Brazilian schools give it. */
export function markOf({ passed, total }: Marked, decimalSign: string): string {
  return ((10 * passed) / total).toFixed(1).replace(".", decimalSign);
}

export const HEADINGS = {
  title: { en: "Marks", pt: "Notas" },
  name: { en: "Submission", pt: "Entrega" },
  student: { en: "Student", pt: "Estudante" },
  passed: { en: "Passed", pt: "Acertos" },
  total: { en: "Total", pt: "Total" },
  mark: { en: "Mark", pt: "Nota" },
  case: { en: "Case", pt: "Caso" },
  cases: { en: "Cases", pt: "Casos" },
  firstFailure: { en: "First failure", pt: "Primeira falha" },
  remarks: { en: "Remarks", pt: "Observações" },
} as const;

/** A verdict in one character, where many must fit on a line. They are the same in every locale. */
export const LETTERS: Readonly<Record<CaseResult["verdict"], string>> = {
  passed: ".",
  "wrong-output": "W",
  "compile-error": "C",
  "runtime-error": "R",
  "time-limit": "T",
  "memory-limit": "M",
  "output-limit": "O",
};

/** The first line of what kept it from running. */
export function firstErrorOf({ error = "" }: Build): string {
  return error.split("\n")[0];
}

export const REPORT_START = "<!doctype html>\n<!-- cruzeiro grade -->";

/** Whether the text is a page or a sheet of ours. */
export function startsAsReport(text: string): boolean {
  const sheets = (["en", "pt"] as const).map((locale) => `${HEADINGS.name[locale]};${HEADINGS.student[locale]};`);
  return [REPORT_START, ...sheets].some((start) => text.startsWith(start));
}
