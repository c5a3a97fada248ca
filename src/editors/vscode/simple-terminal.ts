/** A terminal that talks to its program through pipes. On Windows the editor's own program can have no console. */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import * as vscode from "vscode";
import type { Locale } from "../../diagnostics/text.ts";
import { AS_NODE } from "./settings.ts";
import { ended } from "./words.ts";

const KEYS = { interrupt: "\x03", endOfInput: ["\x04", "\x1a"], backspace: "\x7f", escape: "\x1b", enter: "\r" };

export class SimpleTerminal implements vscode.Pseudoterminal {
  readonly #written = new vscode.EventEmitter<string>();
  readonly #closed = new vscode.EventEmitter<void>();
  readonly onDidWrite = this.#written.event;
  readonly onDidClose = this.#closed.event;
  #child: ChildProcessWithoutNullStreams | undefined;
  #line: string[] = [];

  constructor(
    private readonly words: readonly string[],
    private readonly folder: string,
    private readonly locale: Locale,
  ) {}

  open(): void {
    const env = { ...process.env, ...AS_NODE, FORCE_COLOR: "1" };
    const child = spawn(process.execPath, this.words, { cwd: this.folder, env });
    for (const stream of [child.stdout, child.stderr]) {
      // The pause lets Ctrl+C through while a program prints without end.
      stream.setEncoding("utf8").on("data", (text: string) => {
        this.#write(text);
        stream.pause();
        setTimeout(() => stream.resume(), 10);
      });
    }
    child.stdin.on("error", () => {});
    child.on("error", ({ message }) => this.#write(message));
    child.on("close", (status) => {
      this.#child = undefined;
      this.#write(`\n${ended(status)[this.locale]}`);
    });
    this.#child = child;
  }

  close(): void {
    this.#child?.kill();
  }

  handleInput(typed: string): void {
    if (!typed.startsWith(KEYS.escape)) for (const key of typed) this.#press(key);
  }

  #press(key: string): void {
    const child = this.#child;
    if (child === undefined) {
      if (key === KEYS.enter) this.#closed.fire();
    } else if (key === KEYS.interrupt) {
      child.kill();
    } else if (KEYS.endOfInput.includes(key)) {
      child.stdin.end(this.#line.splice(0).join(""));
    } else if (key === KEYS.backspace) {
      if (this.#line.pop() !== undefined) this.#write("\b \b");
    } else if (key === KEYS.enter) {
      this.#write("\n");
      child.stdin.write(`${this.#line.splice(0).join("")}\n`);
    } else {
      this.#write(key);
      this.#line.push(key);
    }
  }

  #write(text: string): void {
    this.#written.fire(text.replaceAll("\n", "\r\n"));
  }
}
