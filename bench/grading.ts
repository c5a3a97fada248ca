/**
 * `npm run bench:grading`: `grade` on 40 submissions and 10 cases, against a loop over `cruzeiro run` and against
 * itself on 400. The submissions are those of examples/grading, each made a little different from its fellows.
 */
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { filesUnder } from "../scripts/build/step.ts";
import { formatRatio } from "./harness/table.ts";

const COMMAND = resolve("bin/cruzeiro.js");
const [CLASS, LARGE_CLASS, CASES] = [40, 400, 10];
const SAMPLE_MS = 100;
/** Those of the example that are right, or wrong only in what they print. A loop would wait for ever on the others. */
const MODELS = filesUnder("examples/grading/submissions").filter((path) =>
  /(Solução|Só|Contrato)[^/]*\/[^/]+$/.test(path),
);

function writeClass(folder: string, size: number): void {
  mkdirSync(folder);
  for (let index = 0; index < size; index++) {
    const model = MODELS[index % MODELS.length];
    const own = readFileSync(model, "utf8")
      .replace(/\bnumber\b/g, `number${index}`)
      .replace("sum = 0", `sum = ${index} - ${index}`);
    writeFileSync(join(folder, `student ${index}${extname(model)}`), own);
  }
}

function writeCases(folder: string): void {
  mkdirSync(folder);
  for (let index = 1; index <= CASES; index++) {
    const numbers = Array.from({ length: 10 * index }, (_, place) => ((place * 7919 + index) % 1000) - 100 * index);
    const sum = numbers.reduce((total, number) => total + number);
    writeFileSync(join(folder, `${index}.in`), `${numbers.length}\n${numbers.join(" ")}\n`);
    writeFileSync(join(folder, `${index}.out`), `sum: ${sum}\nlargest: ${Math.max(...numbers)}\n`);
  }
}

/** Of a process and all below it. Only Linux tells. */
function residentBytes(pid: number | string): number {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").split(" "),
    );
    const own = 1024 * Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
    return children.filter(Boolean).reduce((sum, child) => sum + residentBytes(child), own);
  } catch {
    return 0;
  }
}

async function grade(folder: string, cases: string): Promise<{ seconds: number; peak: number; passed: number }> {
  const started = performance.now();
  const child = spawn(process.execPath, [COMMAND, "grade", folder, "--cases", cases, "--json"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  let peak = 0;
  const sampler = setInterval(() => {
    peak = Math.max(peak, residentBytes(child.pid ?? 0));
  }, SAMPLE_MS);
  const [json] = await Promise.all([text(child.stdout), once(child, "close")]);
  clearInterval(sampler);
  const { submissions }: { submissions: { passed: number }[] } = JSON.parse(json);
  return {
    seconds: (performance.now() - started) / 1000,
    peak,
    passed: submissions.reduce((sum, { passed }) => sum + passed, 0),
  };
}

function loop(folder: string, cases: string, flags: readonly string[]): { seconds: number; passed: number } {
  const started = performance.now();
  let passed = 0;
  for (const name of readdirSync(folder)) {
    for (let index = 1; index <= CASES; index++) {
      const [input, expected] = ["in", "out"].map((extension) => readFileSync(join(cases, `${index}.${extension}`)));
      passed += Number(
        spawnSync(process.execPath, [COMMAND, "run", ...flags, join(folder, name)], { input }).stdout.equals(expected),
      );
    }
  }
  return { seconds: (performance.now() - started) / 1000, passed };
}

const scratch = mkdtempSync(join(tmpdir(), "cruzeiro-"));
try {
  const [small, large, cases] = ["small", "large", "cases"].map((name) => join(scratch, name));
  writeClass(small, CLASS);
  writeClass(large, LARGE_CLASS);
  writeCases(cases);
  const [few, many] = [await grade(small, cases), await grade(large, cases)];
  const megabytes = ({ peak }: { peak: number }): number => Math.round(peak / 2 ** 20);
  console.log("| Work | Against | Seconds | Ratio |\n|---|---|---|---|");
  for (const flags of [[], ["--interpret"]]) {
    const peer = loop(small, cases, flags);
    if (peer.passed !== few.passed) throw new Error(`the loop passed ${peer.passed} cases, and grade ${few.passed}`);
    const times = `${few.seconds.toFixed(1)} / ${peer.seconds.toFixed(1)}`;
    console.log(
      `| ${CLASS} submissions | a loop over \`${["run", ...flags].join(" ")}\` | ${times} | ${formatRatio(few.seconds / peer.seconds)} |`,
    );
  }
  const times = `${many.seconds.toFixed(1)} / ${few.seconds.toFixed(1)}`;
  console.log(`| ${LARGE_CLASS} submissions | ${CLASS} | ${times} | ${formatRatio(many.seconds / few.seconds)} |`);
  console.log(
    `\nPeak memory of all processes: ${megabytes(few)} MB for ${CLASS}, and ${megabytes(many)} MB for ${LARGE_CLASS}.`,
  );
} finally {
  rmSync(scratch, { recursive: true });
}
