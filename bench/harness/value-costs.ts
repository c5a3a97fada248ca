/**
 * What Lingmas's value semantics cost. Each program takes the same number of steps whatever its `size`, so a step that
 * copied its data would make the ratio ten.
 */
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "node:path";
import type { Row } from "./rows.ts";
import { compiled, costOf, type Runnable } from "./subjects.ts";

const FOLDER = "bench/lingmas/costs";
const SIZE = /^const int size = \d+/m;

function tenTimesLarger(name: string): Runnable {
  return (workshop) => {
    const text = readFileSync(`${FOLDER}/${name}.lgm`, "utf8");
    if (!SIZE.test(text)) throw new Error(`${name}.lgm declares no size`);
    const path = workshop.pathOf(`${name}-larger.lgm`);
    writeFileSync(path, text.replace(SIZE, "$& * 10"));
    return compiled(path)(workshop);
  };
}

export function valueCostRow(): Row {
  const names = readdirSync(FOLDER).map((file) => parse(file).name);
  return {
    id: "lingmas-costs",
    work: "Lingmas values, a step on ten times the data",
    against: "the same step",
    pairs: names.sort().map((name) => ({
      name,
      ours: costOf(tenTimesLarger(name), "seconds"),
      theirs: costOf(compiled(`${FOLDER}/${name}.lgm`), "seconds"),
    })),
  };
}
