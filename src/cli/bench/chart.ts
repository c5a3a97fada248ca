/** A benchmark's run times as an SVG bar chart, for a report or a slide. */
import { displayWidth, escapeMarkup, printable } from "../../diagnostics/style.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { formatTime } from "../../diagnostics/units.ts";
import { type Figures, type Row, rowsOf } from "./figures.ts";
import { LABELS } from "./messages.ts";
import { nameOf } from "./table.ts";

/** In pixels. No font is at hand to measure, so a character is taken to be as wide as a wide one. */
const SIZES = { margin: 16, row: 30, bar: 20, plot: 420, time: 80, character: 7.6, title: 36 };
const COLOURS = { compiled: "#1a7f4b", interpreted: "#2f6fbd", text: "#1c2430", axis: "#8a94a3" };

export function chartOf(all: readonly Figures[], locale: Locale): string {
  const rows = rowsOf(all);
  const names = rows.map((row) => nameOf(row, rows, locale));
  const files = new Set(rows.map(({ file }) => file));
  const title = (files.size === 1 ? `${printable(rows[0].file)}: ` : "") + LABELS.runTime[locale];
  const widthOf = (text: string): number => Math.ceil(SIZES.character * displayWidth(text));
  const left = SIZES.margin + Math.max(...names.map(widthOf)) + 8;
  const width = Math.max(left + SIZES.plot + SIZES.time, 2 * SIZES.margin + widthOf(title));
  const bottom = SIZES.margin + SIZES.title + rows.length * SIZES.row;
  const scale = SIZES.plot / Math.max(...rows.map(({ maxMs }) => maxMs));
  const at = (milliseconds: number): number => Math.round(left + Math.max(milliseconds * scale, 1));
  // The thin line runs from the fastest run to the slowest.
  const draw = ({ engine, medianMs, minMs, maxMs }: Row, index: number): string => {
    const middle = SIZES.margin + SIZES.title + (index + 0.5) * SIZES.row;
    return `<text x="${left - 8}" y="${middle + 5}" text-anchor="end">${escapeMarkup(names[index])}</text>
<rect x="${left}" y="${middle - SIZES.bar / 2}" width="${at(medianMs) - left}" height="${SIZES.bar}" fill="${COLOURS[engine]}"/>
<path d="M${at(minMs)} ${middle}H${at(maxMs)}" stroke="${COLOURS.text}"/>
<text x="${at(maxMs) + 6}" y="${middle + 5}">${formatTime(medianMs, locale)}</text>`;
  };
  const height = bottom + SIZES.margin;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="${COLOURS.text}">
<title>${escapeMarkup(title)}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="${SIZES.margin}" y="${SIZES.margin + 14}" font-weight="bold">${escapeMarkup(title)}</text>
<path d="M${left} ${SIZES.margin + SIZES.title}V${bottom}" stroke="${COLOURS.axis}"/>
${rows.map(draw).join("\n")}
</svg>
`;
}
