/** The results as text. The table is Markdown, ready for docs/performance.md. */
import type { PairResult, RowResult } from "./measure.ts";
import type { Row } from "./rows.ts";

const MEGABYTE = 1024 * 1024;

function formatValue(value: number, unit: Row["unit"]): string {
  if (unit === undefined) return `${Math.round(value * 1000)} ms`;
  if (unit === "calls") return String(value);
  return value < MEGABYTE ? `${value} B` : `${Math.round(value / MEGABYTE)} MB`;
}

export function formatRatio(ratio: number): string {
  return ratio.toFixed(ratio < 10 ? 2 : 1);
}

export function pairLine(result: PairResult, unit: Row["unit"]): string {
  const name = `  ${result.name.padEnd(20)}`;
  if (result.kind === "failed") return `${name}${result.reason}`;
  const values = [result.ours, result.theirs].map((value) => formatValue(value, unit).padStart(10));
  return `${name}${values.join(" /")} = ${formatRatio(result.ours / result.theirs)}`;
}

function cellsOf(result: RowResult): string[] {
  const { work, against } = result.row;
  if (result.kind !== "measured") return [work, against, result.reason, ""];
  return [work, against, formatRatio(result.mean), formatRatio(result.worst)];
}

export function formatTable(results: readonly RowResult[]): string {
  const heading = ["Work", "Against", "Ratio", "Worst"];
  const rows = results.map(cellsOf);
  const widths = heading.map((_, column) => Math.max(...[heading, ...rows].map((cells) => cells[column].length)));
  const rule = widths.map((width) => "-".repeat(width));
  const line = (cells: string[]): string => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`;
  return [heading, rule, ...rows].map(line).join("\n");
}
