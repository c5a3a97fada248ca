import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { Outcome, TestProgram } from "../../../support/programs.ts";

/** These make gcc define what we define: overflow wraps, `char` is signed, and any pointer may alias another. */
const FLAGS = ["-w", "-std=gnu99", "-fwrapv", "-fsigned-char", "-fno-strict-aliasing", "-ffp-contract=off"];

/** Our arithmetic is that of gcc on 64-bit Linux, so no other gcc will do. */
export const HAS_GCC = /^(x86_64|aarch64).*linux/.test(`${spawnSync("gcc", ["-dumpmachine"]).stdout}`);

export function runWithGcc({ files, roots, stdin }: TestProgram): Pick<Outcome, "status" | "stdout"> | undefined {
  if (!HAS_GCC) return undefined;
  const cwd = mkdtempSync(join(tmpdir(), "cruzeiro-gcc-"));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    const sources = roots ?? Object.keys(files).slice(0, 1);
    const build = spawnSync("gcc", [...FLAGS, ...sources, "-lm", "-o", "program"], { cwd, encoding: "utf8" });
    if (build.status !== 0) throw new Error(`gcc refuses the program:\n${build.stderr}`);
    const { status, stdout } = spawnSync(join(cwd, "program"), {
      cwd,
      input: stdin,
      encoding: "utf8",
      timeout: 20_000,
    });
    return { status: status ?? -1, stdout };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
