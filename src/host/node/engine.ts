/**
 * The only place that gives V8 a flag. Flags are no public interface: one that an engine lacks is an error, and one
 * whose meaning has moved can abort the process. So only the engines in `TRIED` get any. Others, those of the future
 * included, run with their defaults, which is right and at worst slower.
 */
import * as v8 from "node:v8";
import type { Text } from "../../diagnostics/text.ts";
import { bodiesOf } from "../../ir/binary.ts";
import { WASM_PAGE_SIZE } from "../../ir/runtime/constants.ts";

type Versions = Readonly<Record<string, string | undefined>>;

/**
 * `baseline` is for Binaryen, whose ten megabytes take longer to optimise in the background than most builds take.
 * `optimising` is for programs: a running function is never swapped for its optimised code, so a long loop in `main`
 * must start out optimised. `adaptive` is the engine's own way, which optimises what proves to be hot.
 */
export type Tier = "baseline" | "optimising" | "adaptive";

const PLAIN = {
  baseline: ["--liftoff", "--no-wasm-tier-up", "--no-wasm-dynamic-tiering"],
  optimising: ["--no-liftoff"],
  adaptive: ["--liftoff", "--wasm-tier-up", "--wasm-dynamic-tiering"],
};
/** Deoptimising needs what the baseline tier records, and V8 aborts where it finds none. */
const WITHOUT_DEOPTIMISING = { ...PLAIN, optimising: ["--no-wasm-deopt", ...PLAIN.optimising] };

/** By Node's major version and V8's. Add a line once `npm run test:hosts` and the test cases pass with it. */
const TRIED: Readonly<Record<string, Readonly<Record<Tier, readonly string[]>> | undefined>> = {
  "20 11.3": PLAIN,
  "22 12.4": PLAIN,
  "24 13.6": WITHOUT_DEOPTIMISING,
  "25 14.1": WITHOUT_DEOPTIMISING,
  "26 14.6": WITHOUT_DEOPTIMISING,
};

/** Bun, Deno and Electron give a version of Node and of V8 too. */
function isNodeItself({ bun, deno, electron }: Versions = process.versions): boolean {
  return (bun ?? deno ?? electron) === undefined;
}

function triedFlags(versions: Versions): (typeof TRIED)[string] {
  const { node = "", v8: engine = "" } = versions;
  return isNodeItself(versions) ? TRIED[`${node.split(".")[0]} ${engine.split(".", 2).join(".")}`] : undefined;
}

export function tierFlags(tier: Tier, versions: Versions = process.versions): readonly string[] {
  return triedFlags(versions)?.[tier] ?? [];
}

/** Holds for the modules that are compiled from now on, in every thread. */
export function useTier(tier: Tier): void {
  for (const flag of tierFlags(tier)) v8.setFlagsFromString(flag);
}

/**
 * The compiler is thousands of small functions that each see many kinds of node. Inlining them into one another costs
 * V8 a third of a large build and gains nothing, and a heap that may grow fourfold between collections is mostly dead.
 */
const SCRIPT_FLAGS = {
  compiling: ["--no-turbo-inlining", "--heap-growing-percent=50"],
  running: ["--turbo-inlining", "--heap-growing-percent=0"],
};
/** Node 20 has no tier below its costliest, so a function should prove hotter before it is given to that. */
const WITHOUT_MIDDLE_TIER = { compiling: "--interrupt-budget=250000", running: "--interrupt-budget=67584" };

/** Any change of flags makes V8 refuse the code caches, so `compiling` pays only for a large program. */
export function tuneScripts(work: keyof typeof SCRIPT_FLAGS): void {
  if (triedFlags(process.versions) === undefined) return;
  const patience = process.versions.v8.startsWith("11.") ? [WITHOUT_MIDDLE_TIER[work]] : [];
  for (const flag of [...SCRIPT_FLAGS[work], ...patience]) v8.setFlagsFromString(flag);
}

/** A program would wait seconds, or minutes, for a larger function to be optimised before it starts. */
const LARGEST_OPTIMISED_BODY = 2 ** 20;

/** For a program's module, which need not be valid. */
export function tierFor(wasm: Uint8Array<ArrayBuffer>): Tier {
  const mayHaveOne = wasm.length > LARGEST_OPTIMISED_BODY && WebAssembly.validate(wasm);
  return mayHaveOne && bodiesOf(wasm).some(({ size }) => size > LARGEST_OPTIMISED_BODY) ? "adaptive" : "optimising";
}

/** Only Node heeds the stack size that we ask for a worker. */
export function stackNote(): Text | undefined {
  if (isNodeItself()) return undefined;
  return {
    en: "note: this engine's stack holds far fewer calls than Node's; `cruzeiro run --interpret` has one of its own",
    pt: "nota: a pilha deste motor comporta muito menos chamadas que a do Node; `cruzeiro run --interpret` tem a sua própria",
  };
}

const MOST_PAGES = 65536;
const NO_GUARD_REGIONS = "--disable-wasm-trap-handler";

/**
 * Options for a Node that is short of addresses: a memory then reserves no 10 GB of guard regions, and at most
 * `memoryBytes` for itself. Node has had the first since 20.15 and 22.2, and without it nothing helps.
 */
export function thriftyOptions(memoryBytes: number): string[] {
  if (!isNodeItself() || !process.allowedNodeEnvironmentFlags.has(NO_GUARD_REGIONS)) return [];
  const pages = Math.min(Math.floor(memoryBytes / WASM_PAGE_SIZE), MOST_PAGES);
  return [NO_GUARD_REGIONS, ...(triedFlags(process.versions) ? [`--wasm-max-mem-pages=${pages}`] : [])];
}
