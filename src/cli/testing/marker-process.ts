/**
 * One marker, as `grade` sees it. It is a process and not a thread, so that a compilation which never ends can be killed,
 * one that runs out of memory ends nothing else, and V8's flags are its own.
 */
import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { frameOf, type Progress, type Task } from "./protocol.ts";
import { MARKER_WORD } from "./word.ts";

/** In megabytes: what JavaScript's heap may grow to, which is the compiler's memory. */
const HEAP_LIMIT = 1536;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export type Silence = { readonly kind: "late" | "dead" };

export class MarkerProcess {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>;
  readonly #lines: AsyncIterator<string>;

  constructor(briefing: Buffer) {
    const script = fileURLToPath(new URL("../cli.cjs", import.meta.url));
    const words = [`--max-old-space-size=${HEAP_LIMIT}`, script, MARKER_WORD];
    this.#child = spawn(process.execPath, words, { stdio: ["pipe", "pipe", "ignore"], windowsHide: true });
    // However it fails, its output ends, and `next` tells of that.
    for (const emitter of [this.#child, this.#child.stdin]) emitter.on("error", () => this.#child.stdout.destroy());
    const lines = createInterface({ input: this.#child.stdout });
    this.#child.stdout.on("close", () => lines.close());
    this.#lines = lines[Symbol.asyncIterator]();
    this.#child.stdin.write(briefing);
  }

  send(task: Task): void {
    this.#child.stdin.write(frameOf(task));
  }

  /** After a `Silence`, only `end` may follow. */
  async next(seconds: number): Promise<Progress | Silence> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const late = new Promise<undefined>((resolve) => {
      timer = setTimeout(resolve, Math.min(1000 * seconds, LONGEST_TIMER_MS), undefined);
    });
    const line = await Promise.race([this.#lines.next(), late]).finally(() => clearTimeout(timer));
    if (line === undefined) return { kind: "late" };
    return line.done || !line.value.endsWith("}") ? { kind: "dead" } : JSON.parse(line.value);
  }

  end(): void {
    this.#child.kill("SIGKILL");
  }
}
