/** Starts the built command, as a user's shell would. */

import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { inScratchFolder } from "../support/scratch.ts";

export const COMMAND = resolve("bin/cruzeiro.js");

/** A command that hangs fails its test, not the whole run. */
const LONGEST_RUN_MS = 120_000;

const NEUTRAL = { LC_ALL: "", LC_MESSAGES: "", LANG: "C", NO_COLOR: "", FORCE_COLOR: "", TERM: "xterm" };

export interface Setting {
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  readonly stdin?: string | Uint8Array;
  /** In milliseconds, for what must outlast a single test. */
  readonly timeout?: number;
}

export interface Ending {
  /** The exit status, or the name of the signal. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
  readonly bytes: Buffer;
}

/** A process that is still running. */
export class Session {
  readonly child: ChildProcessWithoutNullStreams;
  readonly ended: Promise<Ending>;
  readonly #chunks = { stdout: [] as Buffer[], stderr: [] as Buffer[] };

  constructor([program, ...words]: readonly string[], { cwd, env, timeout = LONGEST_RUN_MS }: Setting = {}) {
    this.child = spawn(program, words, { cwd, env: { ...process.env, ...NEUTRAL, ...env }, timeout });
    for (const name of ["stdout", "stderr"] as const)
      this.child[name].on("data", (chunk) => this.#chunks[name].push(chunk));
    // A command need not read its input.
    this.child.stdin.on("error", () => {});
    this.ended = once(this.child, "close").then(([code, signal]) => ({
      status: code ?? signal,
      stdout: this.text("stdout"),
      stderr: this.text("stderr"),
      bytes: Buffer.concat(this.#chunks.stdout),
    }));
  }

  text(stream: "stdout" | "stderr"): string {
    return Buffer.concat(this.#chunks[stream]).toString();
  }

  /** Waits until the stream has had `words` so many times. */
  async until(stream: "stdout" | "stderr", words: string, times = 1): Promise<void> {
    while (this.text(stream).split(words).length <= times) {
      const isOver = await Promise.race([once(this.child[stream], "data").then(() => false), this.ended]);
      if (isOver) throw new Error(`the command ended before it wrote "${words}":\n${this.text("stderr")}`);
    }
  }

  finish(stdin: Setting["stdin"] = ""): Promise<Ending> {
    this.child.stdin.end(stdin);
    return this.ended;
  }
}

/** A string is split at its spaces. */
export function start(line: string | readonly string[], setting?: Setting): Session {
  const words = typeof line === "string" ? line.split(" ").filter(Boolean) : line;
  return new Session([process.execPath, COMMAND, ...words], setting);
}

export function cruzeiro(line: string | readonly string[], setting?: Setting): Promise<Ending> {
  return start(line, setting).finish(setting?.stdin);
}

/** Runs one command in a new folder that holds `files`. */
export function cruzeiroWith(
  files: Readonly<Record<string, string | Uint8Array>>,
  line: string | readonly string[],
  setting?: Setting,
): Promise<Ending> {
  return inScratchFolder(files, (cwd) => cruzeiro(line, { ...setting, cwd }));
}

export const POSIX = process.platform !== "win32";

/** Runs a line of `sh`, in which `cruzeiro` is the command, and so is `"$NODE" "$CRUZEIRO"`. */
export function inShell(line: string, setting: Setting): Session {
  const env = { ...setting.env, NODE: process.execPath, CRUZEIRO: COMMAND };
  return new Session(["sh", "-c", `cruzeiro() { "$NODE" "$CRUZEIRO" "$@"; }; ${line}`], { ...setting, env });
}

export const HAS_SCRIPT = process.platform === "linux" && existsSync("/usr/bin/script");

/** Linux's `script` lends a command a terminal, and copies the screen to its own output. */
export function onTerminal(line: string, cwd: string, env = {}): Session {
  return inShell(`script -qec '"$NODE" "$CRUZEIRO" ${line}' /dev/null`, { cwd, env });
}
