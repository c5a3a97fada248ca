/** Measures Cruzeiro beside its peers and prints the table. It runs the built command, so build first. */
import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { InvalidArgumentError, program } from "commander";
import { drawChart } from "./harness/chart.ts";
import { measurePair, type RowResult, summarise } from "./harness/measure.ts";
import { allRows, type Row } from "./harness/rows.ts";
import { formatTable, pairLine } from "./harness/table.ts";
import { succeeds, Workshop } from "./harness/workshop.ts";

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("It must be a positive whole number.");
  return Number(text);
}

/** A filter is the start of `ROW/WORKLOAD`. */
function select(rows: readonly Row[], filters: readonly string[]): readonly Row[] {
  if (filters.length === 0) return rows;
  const isWanted = (name: string): boolean => filters.some((filter) => name.startsWith(filter));
  return rows
    .map((row) => ({ ...row, pairs: row.pairs.filter(({ name }) => isWanted(`${row.id}/${name}`)) }))
    .filter(({ pairs }) => pairs.length > 0);
}

function measureRow(row: Row, runs: number, workshop: Workshop): RowResult {
  if (row.pairs.length === 0) return { kind: "skipped", row, reason: "no workloads" };
  if (row.needs && !succeeds(row.needs.probe)) return { kind: "skipped", row, reason: `needs ${row.needs.whereFrom}` };
  console.error(`${row.id}: ${row.work} / ${row.against}`);
  const results = row.pairs.map((pair) => {
    const result = measurePair(pair, row.once ? 1 : runs, workshop);
    console.error(pairLine(result, row.unit));
    return result;
  });
  return summarise(row, results);
}

function measureRows(rows: readonly Row[], runs: number): RowResult[] {
  const workshop = new Workshop();
  try {
    return rows.map((row) => measureRow(row, runs, workshop));
  } finally {
    workshop.remove();
  }
}

const table = allRows();
program
  .name("npm run bench --")
  .argument("[filters...]", "the start of ROW/WORKLOAD, such as ita, c-clang or c-clang/sort")
  .option("--runs <count>", "runs of each side, whose median counts", parseCount, 5)
  .option("--chart <file>", "also write an SVG chart")
  .addHelpText("after", `\nRows: ${table.map(({ id }) => id).join(", ")}`)
  .parse();

const { runs, chart } = program.opts<{ runs: number; chart?: string }>();
const rows = select(table, program.args);
if (rows.length === 0) program.error("No row matches; --help lists them.");
const results = measureRows(rows, runs);
console.log(`\n${formatTable(results)}\n`);
console.log(`Node ${process.version} on ${process.platform}, ${cpus().length} x ${cpus()[0]?.model}; runs: ${runs}`);
if (chart !== undefined) writeFileSync(chart, drawChart(results));
if (results.some(({ kind }) => kind === "failed")) process.exitCode = 1;
