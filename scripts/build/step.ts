import { mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** One stage of `npm run build`. Paths are relative to the project's root, which is the working folder. */
export interface BuildStep {
  /** The files and folders that the step reads. It is skipped while none of them changes. */
  readonly inputs: readonly string[];
  /** The files and folders that it writes. */
  readonly outputs: readonly string[];
  run(): void | Promise<void>;
}

/** The files at or below `path`, sorted, with `/` between names. */
export function filesUnder(path: string): string[] {
  const status = statSync(path, { throwIfNoEntry: false });
  if (status === undefined) return [];
  if (!status.isDirectory()) return [path];
  const names = readdirSync(path).sort();
  return names.flatMap((name) => filesUnder(`${path}/${name}`));
}

export function writeOutput(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
