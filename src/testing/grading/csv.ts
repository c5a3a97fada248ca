/** A sheet of marks as a Brazilian Excel reads one: UTF-8 with a byte-order mark, semicolons, and decimal commas. */
import { escaped } from "../../diagnostics/style.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { describeVerdict } from "../cases/words.ts";
import { firstErrorOf, HEADINGS, type Marked, markOf } from "./marks.ts";

const FORMULA = /^\s*[-=+@＝＋－＠]/;
/** A spreadsheet would take it for a date or a number, and lose its zeros or its last digits. */
const MISREAD = /^(0\d+|\d{12,}|\d+([-/.,:e]\d+)+)$/i;

/** Users' text, which a spreadsheet must neither run nor change. */
function cell(words: string): string {
  const line = escaped(words);
  const text = FORMULA.test(line) || MISREAD.test(line) ? `'${line}` : line;
  return /[;,"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csvOf(submissions: readonly Marked[], caseNames: readonly string[], locale: Locale): string {
  const { name, student, passed, total, mark, remarks } = HEADINGS;
  const headings = [
    ...[name, student, passed, total, mark].map((heading) => heading[locale]),
    ...caseNames.map((each) => `${HEADINGS.case[locale]} ${each}`),
    remarks[locale],
  ];
  const rows = submissions.map((submission) => [
    ...[submission.name, submission.student].map(cell),
    ...[submission.passed, submission.total, markOf(submission, ",")],
    ...submission.cases.map((result) => cell(describeVerdict(result, locale))),
    cell([firstErrorOf(submission), ...submission.remarks].filter((words) => words !== "").join(" | ")),
  ]);
  return `\ufeff${[headings.map(cell), ...rows].map((row) => `${row.join(";")}\r\n`).join("")}`;
}
