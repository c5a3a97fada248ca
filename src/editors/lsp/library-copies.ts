/** The libraries' sources are inside the compiler. To be shown in any editor, they are copied to a temporary folder. */
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { URI } from "vscode-uri";
import { pathOfFile } from "./documents.ts";

const READ_ONLY = 0o444;

export class LibraryCopies {
  #folder: string | undefined;

  /** `name` is such as `<stdio.h>`. */
  uriOf(name: string, text: string): string {
    this.#folder ??= mkdtempSync(join(tmpdir(), "cruzeiro-library-"));
    const path = join(this.#folder, name.replace(/[<>]/g, ""));
    mkdirSync(dirname(path), { recursive: true });
    if (!existsSync(path)) writeFileSync(path, text, { mode: READ_ONLY });
    return URI.file(path).toString();
  }

  has(path: string): boolean {
    return this.#folder !== undefined && path.startsWith(pathOfFile(URI.file(this.#folder).toString()));
  }

  remove(): void {
    if (this.#folder !== undefined) rmSync(this.#folder, { recursive: true, force: true });
  }
}
