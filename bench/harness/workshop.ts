/** Runs commands, and keeps what they build in a temporary folder. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { buildSync } from "esbuild";

export type Command = readonly [program: string, ...operands: string[]];

/** A command that failed, which spoils one comparison and no more. */
export class CommandFailure extends Error {}

export const CRUZEIRO: Command = [process.execPath, "bin/cruzeiro.js"];

export const TRIAL_SOURCE = "bench/harness/trial.ts";

const TIME_LIMIT_MS = 600_000;

/** Gives the standard output. */
export function runCommand([program, ...operands]: Command): string {
  const { status, stdout, stderr, error } = spawnSync(program, operands, { encoding: "utf8", timeout: TIME_LIMIT_MS });
  if (status === 0) return stdout;
  const reason = error?.message ?? stderr.split("\n").find((line) => /error/i.test(line)) ?? `status ${status}`;
  throw new CommandFailure(reason);
}

export function succeeds(command: Command): boolean {
  try {
    runCommand(command);
    return true;
  } catch (error) {
    if (error instanceof CommandFailure) return false;
    throw error;
  }
}

export class Workshop {
  readonly #folder = mkdtempSync(join(tmpdir(), "cruzeiro-bench-"));
  readonly #modules = new Map<string, string>();
  /** Runs every kind of trial but the interpreter's. */
  readonly trialScript = this.#bundle(TRIAL_SOURCE);
  readonly peakReporter = this.#bundle("bench/harness/report-peak.ts");

  /** Scripts are bundled, so that no TypeScript loader counts in the peak memory. */
  #bundle(source: string): string {
    const outfile = this.pathOf(`${parse(source).name}.mjs`);
    buildSync({
      entryPoints: [source],
      outfile,
      bundle: true,
      external: ["./interpreted.ts"],
      format: "esm",
      platform: "node",
    });
    return outfile;
  }

  pathOf(name: string): string {
    return join(this.#folder, name);
  }

  /** Runs a compiler that takes `-o`, once for each different command, and gives the path of what it built. */
  build(command: Command, extension = ".wasm"): string {
    const key = command.join("\n");
    const path = this.#modules.get(key) ?? this.pathOf(`${this.#modules.size}${extension}`);
    if (!this.#modules.has(key)) runCommand([...command, "-o", path]);
    this.#modules.set(key, path);
    return path;
  }

  remove(): void {
    rmSync(this.#folder, { recursive: true });
  }
}
