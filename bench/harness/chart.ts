/** A bar for each ratio, and a dotted line at 1. */
import type { RowResult } from "./measure.ts";
import { formatRatio } from "./table.ts";

type Measured = Extract<RowResult, { kind: "measured" }>;

const LABEL_WIDTH = 400;
const BAR_WIDTH = 380;
const MARGIN = 50;
const ROW_HEIGHT = 26;
const BAR_HEIGHT = 16;
const COLOURS = { bar: "#1b7f5c", ink: "#222" };

function text(x: number, y: number, anchor: string, words: string): string {
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}

function bar(result: Measured, top: number, xOf: (ratio: number) => number): string[] {
  const { row, mean } = result;
  const baseline = top + BAR_HEIGHT - 4;
  return [
    text(LABEL_WIDTH - 10, baseline, "end", `${row.work} / ${row.against}`),
    `<rect x="${LABEL_WIDTH}" y="${top}" width="${xOf(mean) - LABEL_WIDTH}" height="${BAR_HEIGHT}" fill="${COLOURS.bar}"/>`,
    text(LABEL_WIDTH + BAR_WIDTH + MARGIN - 8, baseline, "end", formatRatio(mean)),
  ];
}

export function drawChart(results: readonly RowResult[]): string {
  const shown = results.filter((result): result is Measured => result.kind === "measured" && !result.row.uncharted);
  const greatest = Math.max(1, ...shown.map(({ mean }) => mean));
  const xOf = (ratio: number): number => Math.round(LABEL_WIDTH + (BAR_WIDTH * ratio) / greatest);
  const [width, height] = [LABEL_WIDTH + BAR_WIDTH + MARGIN, MARGIN + ROW_HEIGHT * shown.length];
  const caption = "Cruzeiro over its peer: shorter is better. The dotted line is 1.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    `<title>${caption}</title>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    text(width / 2, MARGIN / 2, "middle", caption),
    ...shown.flatMap((result, index) => bar(result, MARGIN + ROW_HEIGHT * index, xOf)),
    `<path d="M${xOf(1)} ${MARGIN - 8}V${height - 4}" stroke="${COLOURS.ink}" stroke-dasharray="2 3"/>`,
    "</svg>\n",
  ].join("\n");
}
