/** A class's marks as one page, with each student's differences. It has no script, and loads nothing. */
import { escapeMarkup, printable } from "../../diagnostics/style.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { bytesOf } from "../../host/memory.ts";
import { decodeBytes } from "../../source/decode.ts";
import type { Case, CaseResult } from "../cases/case.ts";
import type { Difference } from "../cases/comparison.ts";
import {
  describeScore,
  describeVerdict,
  remarksOn,
  SIDES,
  splitAtDifference,
  VERDICTS,
  visible,
} from "../cases/words.ts";
import { HEADINGS, LETTERS, type Marked, markOf, REPORT_START } from "./marks.ts";
import { REPORT_STYLE } from "./report-style.ts";

const INPUT_LINES = 8;
const INPUT_CHARACTERS = 400;

/** What is already HTML. Nothing else gets into the page without being escaped. */
class Markup {
  constructor(readonly text: string) {}
}

type Piece = string | number | Markup | readonly Piece[];

function render(piece: Piece): string {
  if (piece instanceof Markup) return piece.text;
  if (typeof piece === "object") return piece.map(render).join("");
  return escapeMarkup(`${piece}`.split("\n").map(printable).join("\n"));
}

function html(parts: TemplateStringsArray, ...pieces: Piece[]): Markup {
  return new Markup(parts.reduce((text, part, index) => text + render(pieces[index - 1]) + part));
}

function excerptOf({ input }: Case): string {
  const text = decodeBytes(bytesOf(input)).text.replaceAll("\r", "").trimEnd();
  const shown = text.slice(0, INPUT_CHARACTERS).split("\n").slice(0, INPUT_LINES).join("\n");
  return shown.length < text.length ? `${shown}\n...` : shown;
}

function figure(kind: keyof typeof SIDES, content: Piece, locale: Locale): Markup {
  return html`<figure class="${kind}"><figcaption>${SIDES[kind][locale]}</figcaption><pre>\n${content}</pre></figure>`;
}

function sideOf(difference: Difference, side: "expected" | "actual", locale: Locale): Markup {
  const { same, rest, note = "" } = splitAtDifference(difference, side, locale);
  const before = [...(difference.line > difference.before.length + 1 ? ["..."] : []), ...difference.before];
  const after = difference[`${side}After`].map((line) => `\n${visible(line)}`);
  const line = html`${same}<mark>${rest}<i>${note}</i></mark>`;
  return figure(side, [before.map((each) => `${visible(each)}\n`), line, after], locale);
}

function failureOf(result: CaseResult, input: string, isFirst: boolean, locale: Locale): Markup {
  const sides = [
    input === "" ? [] : figure("input", input, locale),
    result.verdict === "wrong-output"
      ? (["expected", "actual"] as const).map((side) => sideOf(result.difference, side, locale))
      : [],
  ];
  return html`<details${isFirst ? html` open` : ""}><summary>${HEADINGS.case[locale]} ${result.name}: ${describeVerdict(result, locale)}</summary>
<div class="sides">${sides}</div>${result.verdict === "runtime-error" ? html`<pre>${result.report}</pre>` : ""}
${remarksOn(result, locale).map((remark) => html`<p class="aside">${remark}</p>`)}</details>\n`;
}

function sectionOf(submission: Marked, index: number, inputs: readonly string[], locale: Locale): Markup {
  const { student, name, passed, total, error, remarks, cases } = submission;
  const failures = [...cases.entries()].filter(
    ([, { verdict }]) => verdict !== "passed" && verdict !== "compile-error",
  );
  const warnings = [...new Set(cases.flatMap((result) => result.warnings ?? []))];
  return html`<section id="s${index}"><h2>${student} <small>${name}</small></h2>
<p>${describeScore(passed, total, locale)}</p>${remarks.map((remark) => html`<p class="aside">${remark}</p>`)}
${error === undefined ? "" : html`<pre>${error}</pre>`}${warnings.length === 0 ? "" : html`<pre>${warnings.join("\n")}</pre>`}
${failures.map(([at, result], order) => failureOf(result, inputs[at], order === 0, locale))}</section>\n`;
}

function tableOf(submissions: readonly Marked[], cases: readonly Case[], locale: Locale): Markup {
  const cellOf = (result: CaseResult): Markup =>
    html`<td class="${result.verdict}" title="${describeVerdict(result, locale)}">${letterOf(result.verdict)}</td>`;
  const rows = submissions.map(
    (each, index) =>
      html`<tr><th scope="row"><a href="#s${index}">${each.student}</a></th><td>${markOf(each, locale === "pt" ? "," : ".")}</td>${each.cases.map(cellOf)}</tr>\n`,
  );
  const counts = cases.map((_, at) => submissions.filter((each) => each.cases[at].verdict === "passed").length);
  const headings = [HEADINGS.student[locale], HEADINGS.mark[locale], ...cases.map(({ name }) => name)];
  return html`<div class="wide"><table><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
<tbody>${rows}</tbody>
<tfoot><tr><th scope="row" colspan="2">${HEADINGS.passed[locale]}</th>${counts.map((count) => html`<td>${count}</td>`)}</tr></tfoot></table></div>`;
}

function letterOf(verdict: CaseResult["verdict"]): string {
  return verdict === "passed" ? "✓" : LETTERS[verdict];
}

export function reportOf(
  title: string,
  submissions: readonly Marked[],
  cases: readonly Case[],
  locale: Locale,
): string {
  const inputs = cases.map(excerptOf);
  const verdicts = Object.keys(VERDICTS) as CaseResult["verdict"][];
  return html`${new Markup(REPORT_START)}
<html lang="${locale === "pt" ? "pt-BR" : "en"}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${HEADINGS.title[locale]}: ${title}</title>
<style>${new Markup(REPORT_STYLE)}</style>
<h1>${HEADINGS.title[locale]}: ${title}</h1>
<p class="key">${verdicts.map((verdict) => html`<span class="${verdict}">${letterOf(verdict)} ${VERDICTS[verdict][locale]}</span>`)}</p>
${tableOf(submissions, cases, locale)}
${submissions.map((submission, index) => sectionOf(submission, index, inputs, locale))}</html>
`.text;
}
