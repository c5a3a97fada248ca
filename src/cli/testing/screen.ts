/** Verdicts and marks, for a terminal. */
import { displayWidth, escaped, type Paint, printable } from "../../diagnostics/style.ts";
import type { Locale } from "../../diagnostics/text.ts";
import type { CaseResult } from "../../testing/cases/case.ts";
import type { Difference } from "../../testing/cases/comparison.ts";
import { describeVerdict, remarksOn, SIDES, splitAtDifference, VERDICTS } from "../../testing/cases/words.ts";
import { firstErrorOf, HEADINGS, LETTERS, type Marked } from "../../testing/grading/marks.ts";
import { align } from "../columns.ts";

const INDENT = "    ";
const LONGEST_FAILURE = 70;

function differenceLines(difference: Difference, locale: Locale, paint: Paint): string[] {
  const width = Math.max(SIDES.expected[locale].length, SIDES.actual[locale].length) + 2;
  const sides = (["expected", "actual"] as const).map((side) => ({
    side,
    ...splitAtDifference(difference, side, locale),
  }));
  const lines = sides.map(
    ({ side, same, rest, note }) =>
      `${SIDES[side][locale]}:`.padEnd(width) + (note ?? same + paint(side === "expected" ? "success" : "error", rest)),
  );
  const pointer = `${" ".repeat(width + displayWidth(sides[1].same))}${paint("error", "^")}`;
  return sides.some(({ note }) => note !== undefined) ? lines : [...lines, pointer];
}

/** `width` is that of the longest name. */
export function describeResult(result: CaseResult, width: number, locale: Locale, paint: Paint): string {
  const name = escaped(result.name);
  const verdict = paint(result.verdict === "passed" ? "success" : "error", describeVerdict(result, locale));
  const details = [
    ...(result.verdict === "wrong-output" ? differenceLines(result.difference, locale, paint) : []),
    ...(result.verdict === "runtime-error" ? result.report.trimEnd().split("\n").map(printable) : []),
    ...remarksOn(result, locale),
  ];
  const heading = `${name}${" ".repeat(Math.max(width - displayWidth(name), 0))}  ${verdict}`;
  return [heading, ...details.map((line) => INDENT + line), ""].join("\n");
}

function firstFailureOf(submission: Marked, locale: Locale): string {
  const failed = submission.cases.find(({ verdict }) => verdict !== "passed");
  if (failed === undefined) return "";
  const words = escaped(firstErrorOf(submission) || `${failed.name}: ${describeVerdict(failed, locale)}`);
  return words.length > LONGEST_FAILURE ? `${[...words].slice(0, LONGEST_FAILURE - 3).join("")}...` : words;
}

export function describeMarks(submissions: readonly Marked[], locale: Locale, paint: Paint): string {
  const { student, passed, cases, firstFailure } = HEADINGS;
  const isShared = (each: Marked): boolean =>
    submissions.some((other) => other !== each && other.student === each.student);
  const rows = submissions.map((each) => [
    escaped(isShared(each) ? each.name : each.student),
    `${each.passed}/${each.total}`,
    each.cases.map(({ verdict }) => LETTERS[verdict]).join(""),
    firstFailureOf(each, locale),
  ]);
  const [heading, ...lines] = align([[student, passed, cases, firstFailure].map((text) => text[locale]), ...rows], [1]);
  const seen = new Set(submissions.flatMap((each) => each.cases.map(({ verdict }) => verdict)));
  const key = [...seen].map((verdict) => `${LETTERS[verdict]} ${VERDICTS[verdict][locale]}`).sort();
  const remarks = submissions.flatMap((each) => each.remarks.map((remark) => escaped(`${each.student}: ${remark}`)));
  return [paint("strong", heading), ...lines, "", key.join("   "), ...remarks, ""].join("\n");
}
