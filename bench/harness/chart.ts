/** A bar for each ratio that has a target near 1, with a tick at the target. */
import { meetsTarget, type RowResult } from "./measure.ts";
import { formatRatio } from "./table.ts";

type Measured = Extract<RowResult, { kind: "measured" }>;

const LARGEST_TARGET = 2;
const LABEL_WIDTH = 400;
const BAR_WIDTH = 380;
const MARGIN = 50;
const ROW_HEIGHT = 26;
const BAR_HEIGHT = 16;
const COLOURS = { met: "#1b7f5c", missed: "#c2571a", ink: "#222" };

function text(x: number, y: number, anchor: string, words: string): string {
  const escaped = words.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped}</text>`;
}

function verticalLine(x: number, top: number, height: number, style: string): string {
  return `<path d="M${x} ${top}v${height}" stroke="${COLOURS.ink}" ${style}/>`;
}

function bar(result: Measured, top: number, xOf: (ratio: number) => number): string[] {
  const { row, mean } = result;
  const colour = meetsTarget(result) ? COLOURS.met : COLOURS.missed;
  const baseline = top + BAR_HEIGHT - 4;
  return [
    text(LABEL_WIDTH - 10, baseline, "end", `${row.work} / ${row.against}`),
    `<rect x="${LABEL_WIDTH}" y="${top}" width="${xOf(mean) - LABEL_WIDTH}" height="${BAR_HEIGHT}" fill="${colour}"/>`,
    verticalLine(xOf(row.target ?? 0), top - 2, BAR_HEIGHT + 4, 'stroke-width="2"'),
    text(LABEL_WIDTH + BAR_WIDTH + MARGIN - 8, baseline, "end", formatRatio(mean)),
  ];
}

export function drawChart(results: readonly RowResult[]): string {
  const shown = results.filter(
    (result): result is Measured => result.kind === "measured" && (result.row.target ?? Infinity) <= LARGEST_TARGET,
  );
  const greatest = Math.max(1, ...shown.flatMap(({ row, mean }) => [mean, row.target ?? 0]));
  const xOf = (ratio: number): number => Math.round(LABEL_WIDTH + (BAR_WIDTH * ratio) / greatest);
  const [width, height] = [LABEL_WIDTH + BAR_WIDTH + MARGIN, MARGIN + ROW_HEIGHT * shown.length];
  const caption = "Cruzeiro over its peer: shorter is better. The dotted line is 1, and each tick is a target.";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    `<title>${caption}</title>`,
    `<rect width="${width}" height="${height}" fill="white"/>`,
    text(width / 2, MARGIN / 2, "middle", caption),
    ...shown.flatMap((result, index) => bar(result, MARGIN + ROW_HEIGHT * index, xOf)),
    verticalLine(xOf(1), MARGIN - 8, height - MARGIN + 4, 'stroke-dasharray="2 3"'),
    "</svg>\n",
  ].join("\n");
}
