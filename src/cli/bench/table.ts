/** A benchmark's figures, for people. */
import { type Paint, printable } from "../../diagnostics/style.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import { formatBytes, formatNumber, formatTime } from "../../diagnostics/units.ts";
import { ENGINES, type EngineFigures, type Figures } from "./figures.ts";
import { LABELS, messages } from "./messages.ts";

const BAR_CELLS = 40;
const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
const SHORTEST_TRUSTED_MS = 1;

function bar(share: number): string {
  const eighths = Math.max(1, Math.round(8 * BAR_CELLS * share));
  return "█".repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
}

/** The first column to the left, and the others to the right. */
function align(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    column === 0 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => row.map(pad).join("   "));
}

function tableRows(figures: Figures, locale: Locale): string[][] {
  const time = (milliseconds: number): string => formatTime(milliseconds, locale);
  const row = (label: Text, cell: (engine: EngineFigures) => string): string[] => [
    label[locale],
    ...ENGINES.map((engine) => cell(figures[engine])),
  ];
  return [
    ["", `${LABELS.compiled[locale]} ${figures.level}`, LABELS.interpreted[locale]],
    row(LABELS.compileTime, ({ compileMs }) => time(compileMs)),
    row(LABELS.runTime, ({ medianMs }) => time(medianMs)),
    row(LABELS.spread, ({ minMs, maxMs }) => `${time(minMs)} - ${time(maxMs)}`),
    row(LABELS.runs, ({ runsMs }) => String(runsMs.length)),
    row(LABELS.memory, ({ peakHeapBytes }) => formatBytes(peakHeapBytes, locale)),
    row(LABELS.collections, ({ collections }) => String(collections)),
    [LABELS.size[locale], formatBytes(figures.moduleBytes, locale), "-"],
  ];
}

function chart(figures: Figures, locale: Locale, paint: Paint): string[] {
  const longest = Math.max(...ENGINES.map((engine) => figures[engine].medianMs));
  const labels = align(ENGINES.map((engine) => [LABELS[engine][locale], formatTime(figures[engine].medianMs, locale)]));
  return ENGINES.map((engine, index) => {
    const tone = engine === "compiled" ? "success" : "note";
    return `${labels[index]}  ${paint(tone, bar(figures[engine].medianMs / longest))}`;
  });
}

export function describeFigures(figures: Figures, locale: Locale, paint: Paint): string {
  const [heading, ...rows] = align(tableRows(figures, locale));
  const lines = [
    paint("strong", printable(figures.file) + (figures.checked ? " --checked" : "")),
    paint("strong", heading),
    ...rows,
    "",
    ...chart(figures, locale, paint),
    "",
    messages.ratio(formatNumber(figures.ratio, locale))[locale],
    ...(figures.compiled.medianMs < SHORTEST_TRUSTED_MS ? [messages.tooShort()[locale]] : []),
  ];
  return `${lines.join("\n")}\n`;
}
