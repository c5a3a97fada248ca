/**
 * `npm run bench:embedding`: what a call through generated bindings costs beside a bare WebAssembly call, how it grows
 * with an array that is copied and with a buffer that is not, and how the library's memory changes over many
 * compilations. An argument sets how many; the default is a thousand.
 */
import { compile } from "../src/index.ts";

type Binary = (first: number, second: number) => number;
interface Counter {
  add: Binary;
}

const LIBRARY = `public:
int add(int a, int b) { return a + b; }
double mix(double a, double b) { return a * 0.5 + b; }
class Counter { public: int add(int a, int b) { return total += a + b; } private: int total; };`;
const CALLS = 10_000_000;
const ROUNDS = 7;
const BUFFER_SIZES = [2 ** 10, 2 ** 17, 2 ** 24];
const COPIED_BYTES = 2 ** 26;

function importText<Exports>(text: string): Promise<Exports> {
  return import(`data:text/javascript,${encodeURIComponent(text)}`);
}

/** Each subject gets a loop of its own, as it would in a real program, so that no call site is shared. */
async function timer(title: string, call: string, subject: unknown, calls = CALLS): Promise<() => number> {
  const source = `// ${title}
    export default (subject) => { let sum = 0; for (let i = 0; i < ${calls}; i++) sum = ${call} & 0xffff; return sum; }`;
  const { default: loop } = await importText<{ default: (subject: unknown) => number }>(source);
  return () => {
    const start = process.cpuUsage();
    loop(subject);
    const { user, system } = process.cpuUsage(start);
    return ((user + system) * 1000) / calls;
  };
}

/** Each timer's least time, over rounds in which they take turns. */
function bestOf(timers: readonly (() => number)[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => timers.map((time) => time()));
  return timers.map((_, side) => Math.min(...rounds.map((round) => round[side])));
}

async function compareCalls(): Promise<void> {
  const { wasm, js = "" } = await compile({ files: { "calls.ita": LIBRARY }, library: true, emit: ["js"] });
  const { default: load } = await importText<{
    default: () => Promise<{ add: Binary; mix: Binary; Counter: new () => Counter }>;
  }>(js);
  const bound = await load();
  const module = new WebAssembly.Module(wasm ?? new Uint8Array());
  const system = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0]));
  const raw = new WebAssembly.Instance(module, { wasi_snapshot_preview1: system }).exports;
  const object = (raw["new Counter"] as () => number)();
  const rows = [
    ["int add(int, int)", "subject(sum, i)", bound.add, "subject(sum, i)", raw.add],
    ["double mix(double, double)", "subject(sum, i)", bound.mix, "subject(sum, i)", raw.mix],
    [
      "counter.add(int, int)",
      "subject.add(sum, i)",
      new bound.Counter(),
      `subject(${object}, sum, i)`,
      raw["Counter.add"],
    ],
  ] as const;
  for (const [title, boundCall, boundSubject, rawCall, rawSubject] of rows) {
    const timers = [
      await timer(`bound ${title}`, boundCall, boundSubject),
      await timer(`raw ${title}`, rawCall, rawSubject),
    ];
    const [ours, bare] = bestOf(timers);
    console.log(`${title}: ${ours.toFixed(1)} ns bound, ${bare.toFixed(1)} ns bare, ratio ${(ours / bare).toFixed(2)}`);
  }
}

/** The function touches one byte, so that all that grows is the cost of crossing. */
async function compareBuffers(): Promise<void> {
  const files = { "touch.c": "int touch(unsigned char *bytes, int last) { return ++bytes[last]; }" };
  const { js = "" } = await compile({ files, library: true, emit: ["js"] });
  type Library = { touch: unknown; $buffer(kind: unknown, length: number): unknown };
  const { touch, $buffer } = await (await importText<{ default: () => Promise<Library> }>(js)).default();
  const ways = [
    ["a buffer in the module", (size: number): unknown => $buffer(Uint8Array, size), (): number => CALLS / 50],
    [
      "an array that is copied",
      (size: number): unknown => new Uint8Array(size),
      (size: number): number => COPIED_BYTES / size,
    ],
  ] as const;
  for (const [title, make, callsFor] of ways) {
    const timers = BUFFER_SIZES.map((size) =>
      timer(
        `${title} ${size}`,
        `subject.touch(subject.bytes, ${size - 1})`,
        { touch, bytes: make(size) },
        callsFor(size),
      ),
    );
    const times = bestOf(await Promise.all(timers));
    const shown = times.map((time, index) => `${time.toFixed(0)} ns for ${BUFFER_SIZES[index] / 1024} KB`);
    console.log(`${title}: ${shown.join(", ")}, ratio ${(times[times.length - 1] / times[0]).toFixed(2)}`);
  }
}

function megabytes(): string {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return `${(heapUsed / 2 ** 20).toFixed(1)} MB of heap, ${(external / 2 ** 20).toFixed(1)} MB outside it`;
}

/** No two programs are alike, so that a cache of names or of results would show as growth. */
async function watchMemory(count: number): Promise<void> {
  for (let done = 1; done <= count; done++) {
    const source = `int f${done}(int n) { return n < 2 ? n : ${done} + f${done}(n - 1); }
      int main(void) { return f${done}(getchar()); }`;
    await compile({ files: { [`p${done}.ita`]: source } });
    if (done % Math.ceil(count / 5) === 0) console.log(`after ${done} compilations: ${megabytes()}`);
  }
}

await compareCalls();
await compareBuffers();
await watchMemory(Number(process.argv[2] ?? 1000));
