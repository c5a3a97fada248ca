/** Each sampler draws seeded inputs and prints what the library makes of them. Where gcc and glibc are installed, their build must agree with ours. */

import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { runProgram } from "../support/programs.ts";
import { needing } from "../support/skip.ts";

const FOLDER = "tests/library/samplers";
const hasGlibc = spawnSync("gcc", ["-E", "-dM", "-include", "stdio.h", "-"], {
  input: "",
  encoding: "utf8",
}).stdout?.includes("__GLIBC__");

const all = suite("the C library beside glibc");
const test = needing(all, hasGlibc && process.arch === "x64", "gcc and glibc on x86-64");

function theirLines(name: string) {
  const cwd = mkdtempSync(join(tmpdir(), "cruzeiro-"));
  try {
    execFileSync("gcc", ["-std=gnu99", "-w", "-fno-builtin", resolve(FOLDER, name), "-lm", "-o", "sampler"], { cwd });
    return execFileSync(join(cwd, "sampler"), { cwd, env: { TZ: "UTC" }, encoding: "utf8", maxBuffer: 2 ** 26 }).split(
      "\n",
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** The first few pairs of lines, ours and theirs, that do not agree. */
async function disagreements(name: string, agree: (ours: string, theirs: string) => boolean) {
  const files = Object.fromEntries(
    [name, "sample.h", "accuracy.h"].map((file) => [file, readFileSync(join(FOLDER, file), "utf8")]),
  );
  const { status, stdout, stderr } = await runProgram({ files }, "O3");
  assert.is(status, 0, stderr);
  const [ours, theirs] = [stdout.split("\n"), theirLines(name)];
  assert.is(ours.length, theirs.length);
  const pairs = ours.map((line, index) => [line, theirs[index]]);
  return pairs.filter(([our, their]) => our !== their && !agree(our, their)).slice(0, 5);
}

for (const name of ["printf.c", "scanf.c", "numbers.c", "strings.c", "files.c", "calendar.c", "exact-functions.c"]) {
  test(`${name} prints the same`, async () => {
    assert.equal(await disagreements(name, () => false), []);
  });
}

function areNeighbours(ours: string, theirs: string) {
  const [[ourCall, ourBits], [theirCall, theirBits]] = [ours.split(" "), theirs.split(" ")];
  return ourCall === theirCall && (BigInt(ourBits) - BigInt(theirBits)) ** 2n === 1n;
}

for (const name of ["mathematics.c", "special-functions.c"]) {
  test(`${name} is within 1 ulp`, async () => {
    assert.equal(await disagreements(name, areNeighbours), []);
  });
}

all.run();
