/** A benchmark's figures, for people. */
import { type Paint, printable } from "../../diagnostics/style.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import { formatBytes, formatNumber, formatTime } from "../../diagnostics/units.ts";
import { align } from "../columns.ts";
import { ENGINES, type EngineFigures, type Figures, type Row, rowsOf } from "./figures.ts";
import { LABELS, labelOf, messages } from "./messages.ts";

const BAR_CELLS = 40;
const EIGHTHS = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
const SHORTEST_TRUSTED_MS = 1;

/** It has the file's name only where the rows are of several programs. */
export function nameOf({ file, engine, level }: Row, rows: readonly Row[], locale: Locale): string {
  const label = labelOf(engine, level)[locale];
  return rows.every((row) => row.file === file) ? label : `${printable(file)}, ${label}`;
}

function bar(share: number): string {
  const eighths = Math.max(1, Math.round(8 * BAR_CELLS * share));
  return "█".repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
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

function chart(rows: readonly Row[], locale: Locale, paint: Paint): string[] {
  const longest = Math.max(...rows.map(({ medianMs }) => medianMs));
  const labels = align(
    rows.map((row) => [nameOf(row, rows, locale), formatTime(row.medianMs, locale)]),
    [1],
  );
  return rows.map(
    ({ engine, medianMs }, index) =>
      `${labels[index]}  ${paint(engine === "compiled" ? "success" : "note", bar(medianMs / longest))}`,
  );
}

function warningOn(rows: readonly Row[], locale: Locale): string[] {
  return rows.some(({ medianMs }) => medianMs < SHORTEST_TRUSTED_MS) ? [messages.tooShort()[locale]] : [];
}

/** A row for each level of each program. `conclusion` says whether their outputs agree. */
export function describeSeveral(all: readonly Figures[], conclusion: Text, locale: Locale, paint: Paint): string {
  const rows = rowsOf(all);
  const fastest = Math.min(...rows.map(({ medianMs }) => medianMs));
  const { compile, run, spread, againstFastest, heap, collections, module } = LABELS;
  const cells = rows.map((row) => [
    nameOf(row, rows, locale),
    ...[row.compileMs, row.medianMs].map((milliseconds) => formatTime(milliseconds, locale)),
    `${formatTime(row.minMs, locale)} - ${formatTime(row.maxMs, locale)}`,
    `${formatNumber(row.medianMs / fastest, locale)}x`,
    formatBytes(row.peakHeapBytes, locale),
    `${row.collections}`,
    row.moduleBytes === undefined ? "-" : formatBytes(row.moduleBytes, locale),
  ]);
  const corner = [
    all.every(({ file }) => file === all[0].file) ? printable(all[0].file) : "",
    all.some(({ checked }) => checked) ? "--checked" : "",
  ];
  const headings = [
    corner.join(" ").trim(),
    ...[compile, run, spread, againstFastest, heap, collections, module].map((label) => label[locale]),
  ];
  const [heading, ...lines] = align([headings, ...cells], [...headings.keys()].slice(1));
  const ending = [printable(conclusion[locale]), ...warningOn(rows, locale), ""];
  return [paint("strong", heading), ...lines, "", ...chart(rows, locale, paint), "", ...ending].join("\n");
}

export function describeFigures(figures: Figures, locale: Locale, paint: Paint): string {
  const [heading, ...rows] = align(tableRows(figures, locale), [1, 2]);
  const lines = [
    paint("strong", printable(figures.file) + (figures.checked ? " --checked" : "")),
    paint("strong", heading),
    ...rows,
    "",
    ...chart(rowsOf([figures]), locale, paint),
    "",
    messages.ratio(formatNumber(figures.ratio, locale))[locale],
    ...warningOn(rowsOf([figures]), locale),
  ];
  return `${lines.join("\n")}\n`;
}
