import { displayWidth } from "../diagnostics/style.ts";

/** A table's lines. The columns that are listed in `toTheRight` are aligned so, and the others to the left. */
export function align(rows: readonly (readonly string[])[], toTheRight: readonly number[]): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, displayWidth(row[column])), 0));
  const pad = (cell: string, column: number): string => {
    const room = " ".repeat(widths[column] - displayWidth(cell));
    return toTheRight.includes(column) ? room + cell : cell + room;
  };
  return rows.map((row) => row.map(pad).join("   ").trimEnd());
}
