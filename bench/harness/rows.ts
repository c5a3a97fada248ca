/** The table: what is compared with what. */
import { existsSync, readdirSync } from "node:fs";
import { parse } from "node:path";
import { allCalls, resolvedCalls } from "./ll-calls.ts";
import { scalingRows } from "./scaling.ts";
import {
  ASSEMBLYSCRIPT,
  assemblyScriptBuild,
  buildTime,
  CLANG,
  compiled,
  compiledByAssemblyScript,
  compiledByClang,
  costOf,
  elapsed,
  interpreted,
  javaScript,
  moduleSize,
  nativeCostOf,
  ourBuild,
  type Peer,
  PYTHON,
  pythonTime,
  type Runnable,
  SANITIZING_GCC,
  type Subject,
  trialCommand,
} from "./subjects.ts";
import type { Cost } from "./trial.ts";
import { valueCostRow } from "./value-costs.ts";
import { CRUZEIRO } from "./workshop.ts";

export interface Pair {
  readonly name: string;
  readonly ours: Subject;
  /** Of several, the one that costs least counts. */
  readonly theirs: Subject | readonly Subject[];
}

export interface Row {
  /** What a filter selects it by. */
  readonly id: string;
  readonly work: string;
  readonly against: string;
  /** Seconds, unless it says otherwise. */
  readonly unit?: "calls" | "bytes";
  /** Its ratio is expected to be far from 1, and would dwarf the other bars of the chart. */
  readonly uncharted?: boolean;
  readonly needs?: Peer;
  /** One run is enough: it is slow, or does not vary. */
  readonly once?: boolean;
  readonly pairs: readonly Pair[];
}

interface Workload {
  readonly name: string;
  readonly path: string;
  /** The path without its extension, which its twins share. */
  readonly stem: string;
}

function workloadsIn(folder: string, extension: string): Workload[] {
  const files = existsSync(`bench/${folder}`) ? readdirSync(`bench/${folder}`).sort() : [];
  return files
    .map((file) => parse(file))
    .filter(({ ext }) => ext === extension)
    .map(({ name, base }) => ({ name, path: `bench/${folder}/${base}`, stem: `bench/${folder}/${name}` }));
}

type Side = (workload: Workload) => Runnable;

const ours: Side = ({ path }) => compiled(path);
const unchecked: Side = ({ path }) => compiled(path, "--unchecked");
const checked: Side = ({ path }) => compiled(path, "--checked");
const twin: Side = ({ stem }) => javaScript(`${stem}.mjs`);

function pairsOf(workloads: Workload[], left: Side, right: Side, measure: keyof Cost = "seconds"): Pair[] {
  return workloads.map((workload) => ({
    name: workload.name,
    ours: costOf(left(workload), measure),
    theirs: costOf(right(workload), measure),
  }));
}

const LANGUAGES = [
  { title: "C", folder: "c", extension: ".c" },
  { title: "Ita", folder: "ita", extension: ".ita" },
  { title: "BOL", folder: "bol", extension: ".bol" },
  { title: "Supernova", folder: "supernova", extension: ".sn" },
  { title: "Lingmas", folder: "lingmas", extension: ".lgm" },
  { title: "LL", folder: "ll", extension: ".ll" },
] as const;

function kernelRows(): Row[] {
  const kernels = workloadsIn("c", ".c");
  return [
    {
      id: "c-clang",
      work: "C, --unchecked",
      against: "the better clang build",
      needs: CLANG,
      pairs: kernels.map((kernel) => ({
        name: kernel.name,
        ours: costOf(unchecked(kernel), "seconds"),
        theirs: compiledByClang(kernel.path).map((build) => costOf(build, "seconds")),
      })),
    },
    {
      id: "c-checks",
      work: "C with null checks",
      against: "--unchecked",
      pairs: pairsOf(kernels, ours, unchecked),
    },
    ...checkedRows(kernels),
    formRow("goto", "C's computed goto", "a switch"),
    formRow("arrays", "C's arrays of variable length", "constant lengths"),
  ];
}

/** What a checked run costs us, beside what AddressSanitizer costs gcc. */
function checkedRows(kernels: Workload[]): Row[] {
  const rowsOf = (measure: keyof Cost, id: string, work: string, shared: Partial<Row>): Row[] => [
    {
      ...shared,
      id: `c-checked${id}`,
      work: `C, --checked${work}`,
      against: "the default build",
      pairs: pairsOf(kernels, checked, ours, measure),
    },
    {
      ...shared,
      id: `c-checked-gcc${id}`,
      work: `gcc -O2 -fsanitize=address${work}`,
      against: "gcc -O2",
      needs: SANITIZING_GCC,
      pairs: kernels.map(({ name, path }) => ({
        name,
        ours: nativeCostOf(path, measure, "-fsanitize=address"),
        theirs: nativeCostOf(path, measure),
      })),
    },
  ];
  return [
    ...rowsOf("seconds", "", "", { uncharted: true }),
    ...rowsOf("peakBytes", "-memory", ", peak memory", { uncharted: true, unit: "bytes", once: true }),
  ];
}

/** A program of bench/c-forms beside itself, written the plain way. */
function formRow(name: string, work: string, against: string): Row {
  const workloads = workloadsIn("c-forms", ".c").filter((workload) => workload.name === name);
  const plain: Side = ({ path }) => compiled(path, "-DPLAIN");
  return { id: `c-${name}`, work, against, pairs: pairsOf(workloads, ours, plain) };
}

function twinRow(id: string, work: string, workloads: Workload[]): Row {
  return { id, work, against: "JavaScript", pairs: pairsOf(workloads, ours, twin) };
}

/** Ita's workloads are about objects, unless their names start with "set", "contract" or "library". */
function itaRows(): Row[] {
  const all = workloadsIn("ita", ".ita");
  const groups = ["set", "contract", "library"].map((start) => all.filter(({ name }) => name.startsWith(start)));
  const [sets, contracts, classes] = groups;
  const objects = all.filter((workload) => !groups.flat().includes(workload));
  return [
    {
      id: "ita-assemblyscript",
      work: "Ita objects",
      against: "AssemblyScript -O3",
      needs: ASSEMBLYSCRIPT,
      pairs: pairsOf(objects, ours, ({ stem }) => compiledByAssemblyScript(`${stem}.as.ts`)),
    },
    twinRow("ita-objects", "Ita objects", objects),
    {
      ...twinRow("ita-memory", "Ita objects, peak memory", []),
      unit: "bytes",
      once: true,
      pairs: pairsOf(objects, ours, twin, "peakBytes"),
    },
    twinRow("ita-sets", "Ita sets", sets),
    twinRow("ita-library", "Ita's standard classes", classes),
    twinRow("ita-contracts", "Ita contracts", contracts),
    {
      id: "ita-contracts-none",
      work: "Ita contracts",
      against: "--contracts none",
      pairs: pairsOf(contracts, ours, ({ path }) => compiled(path, "--contracts", "none")),
    },
  ];
}

function otherLanguageRows(): Row[] {
  const others = LANGUAGES.filter(({ folder }) => folder !== "c" && folder !== "ita");
  return others.map(({ title, folder, extension }) => twinRow(folder, title, workloadsIn(folder, extension)));
}

function resolvedCallsRow(): Row {
  const pairs = workloadsIn("ll", ".ll").map(({ name, path }) => ({
    name,
    ours: resolvedCalls(path),
    theirs: allCalls(path),
  }));
  return {
    id: "ll-calls",
    work: "LL, calls resolved ahead of time",
    against: "all method calls",
    unit: "calls",
    uncharted: true,
    once: true,
    pairs,
  };
}

const HELLO = "bench/startup/hello.c";
const LONG_LOOP = "bench/startup/long-loop.c";

function single(row: Omit<Row, "pairs">, ours: Subject, theirs: Subject): Row {
  return { ...row, pairs: [{ name: row.id, ours, theirs }] };
}

function startupRows(): Row[] {
  return [
    single(
      { id: "build-hello", work: "build of hello world", against: "asc -O3", needs: ASSEMBLYSCRIPT },
      buildTime(ourBuild(HELLO)),
      buildTime(assemblyScriptBuild("bench/startup/hello.as.ts")),
    ),
    single(
      { id: "size-hello", work: "size of hello world", against: "2 KB", unit: "bytes", once: true },
      moduleSize(HELLO),
      () => ({ value: 2048 }),
    ),
    single(
      { id: "run-loop", work: "run of one long loop", against: "its -O3 module" },
      elapsed(() => [...CRUZEIRO, "run", LONG_LOOP]),
      elapsed((workshop) => trialCommand(compiled(LONG_LOOP), workshop)),
    ),
    single(
      { id: "run-hello", work: "run --interpret of hello world", against: "node printing the same", uncharted: true },
      elapsed(() => [...CRUZEIRO, "run", "--interpret", HELLO]),
      elapsed(() => [process.execPath, "--eval", 'fs.writeSync(1, "Hello, world 42\\n")']),
    ),
  ];
}

function interpreterRows(): Row[] {
  const python: Row = {
    id: "python",
    work: "The interpreter",
    against: "CPython",
    needs: PYTHON,
    pairs: workloadsIn("python", ".ita").map(({ name, path, stem }) => ({
      name,
      ours: costOf(interpreted(path), "seconds"),
      theirs: pythonTime(`${stem}.py`),
    })),
  };
  const ratios = LANGUAGES.map(({ title, folder, extension }): Row => {
    const pairs = pairsOf(workloadsIn(folder, extension), ({ path }) => interpreted(path), ours);
    return {
      id: `interpret-${folder}`,
      work: `${title}, interpreted`,
      against: "compiled",
      once: true,
      uncharted: true,
      pairs,
    };
  });
  return [python, ...ratios];
}

export function allRows(): Row[] {
  return [
    ...kernelRows(),
    ...itaRows(),
    ...otherLanguageRows(),
    resolvedCallsRow(),
    valueCostRow(),
    ...startupRows(),
    ...scalingRows(),
    ...interpreterRows(),
  ];
}
