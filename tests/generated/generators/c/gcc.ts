import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Outcome, TestProgram } from "../../../support/programs.ts";

/** These make gcc define what we define: overflow wraps, `char` is signed, and any pointer may alias another. */
const FLAGS = ["-w", "-std=gnu11", "-fwrapv", "-fsigned-char", "-fno-strict-aliasing", "-ffp-contract=off"];

/** One shell does both, since starting a process from one as large as ours is slow. */
const BUILD_AND_RUN = 'gcc -pipe "$@" -lm -o program && exec ./program';

/** Our arithmetic is that of gcc on 64-bit Linux, so no other gcc will do. */
export const HAS_GCC = /^(x86_64|aarch64).*linux/.test(`${spawnSync("gcc", ["-dumpmachine"]).stdout}`);

if (!HAS_GCC) console.log("SKIPPED the comparison of generated C with gcc: needs gcc for 64-bit Linux");

export function runWithGcc({ files, roots, stdin }: TestProgram): Pick<Outcome, "status" | "stdout"> | undefined {
  if (!HAS_GCC) return undefined;
  const cwd = mkdtempSync(join(tmpdir(), "cruzeiro-gcc-"));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const sources = roots ?? Object.keys(files).slice(0, 1);
    const { status, stdout, stderr } = spawnSync("sh", ["-c", BUILD_AND_RUN, "sh", ...FLAGS, ...sources], {
      cwd,
      input: stdin,
      encoding: "utf8",
      timeout: 60_000,
    });
    if (!existsSync(join(cwd, "program"))) throw new Error(`gcc refuses the program:\n${stderr}`);
    return { status: status ?? -1, stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
