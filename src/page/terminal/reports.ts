/** Errors and warnings as a page shows them. */
import type { Locale } from "../../diagnostics/text.ts";
import { headingOf } from "../../host/report-lines.ts";
import { type Child, element } from "../dom.ts";
import { PAGE_WORDS, type PageWords } from "../words.ts";

/** Turns a piece of standard error into nodes, so that the places in it can be links. */
export type ErrorFormatter = (text: string) => Child[];

/** A line, with the excerpt of the source and the help that are set under it. */
const PARAGRAPHS = /[^\n]+(?:\n +\d* [|=][^\n]*)*\n?|\n/g;
const SNIPPET = /((?:^ +\d* \|.*\n?)+)/m;
const LABEL = /^(.+?: )(runtime error|error|warning)(?=: .* \[[\w-]+\](?:\n|$))/;

export function holdsReport(text: string): boolean {
  return text.split("\n").some((line) => headingOf(line) !== undefined);
}

/** Tools read a terminal, so a report's label is English there in every locale. Only people read a page. */
export function translateLabel(report: string, locale: Locale): string {
  const { labels } = PAGE_WORDS[locale];
  return report.replace(LABEL, (_, place: string, label: keyof PageWords["labels"]) => place + labels[label]);
}

export function errorNodes(text: string, locale: Locale, format: ErrorFormatter = (plain) => [plain]): Child[] {
  return (text.match(PARAGRAPHS) ?? []).flatMap((paragraph) => {
    const nodes = translateLabel(paragraph, locale)
      .split(SNIPPET)
      .flatMap((part, index) => (index % 2 === 0 ? format(part) : element("span", { className: "snippet" }, part)));
    const heading = headingOf(paragraph.split("\n", 1)[0]);
    return heading === undefined ? nodes : element("span", { className: `report ${heading.tone}` }, ...nodes);
  });
}
