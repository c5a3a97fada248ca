/** Adds to a run-time error what a module cannot know: the source line, and the variables in it. */
import { snippetLines } from "../diagnostics/render.ts";
import type { TracedCall } from "../ir/metadata.ts";
import { SourceFile } from "../source/file.ts";
import type { Scene } from "./executable.ts";
import { headingOf } from "./report-lines.ts";

/** The text of each source file, by the path that messages give it. */
export type Sources = Readonly<Record<string, string>>;

/** A place has no end, so the word or the operator that starts there is underlined. */
const FIRST_TOKEN = /^(?:[\p{L}\d_]+|[-+*/%<>=!&|:]+|.?)/u;
/** The line on which a module gives the values in a false condition. */
const VALUES = /^ {2}[^\s=].* = /;
const PLACE = /^(.+):(\d+):(\d+):$/;

export class Illustrator {
  readonly #files = new Map<string, SourceFile>();

  constructor(private readonly sources: Sources = {}) {}

  lineAt({ file, line = 0 }: TracedCall): string | undefined {
    return this.#fileAt(file, line)?.lineText(line);
  }

  /** `scene` is used only if it is of the place that the report gives. */
  illustrate(report: string, scene?: Scene): string {
    const lines = report.split("\n");
    const afterValues = lines.findIndex((line, index) => index > 0 && !VALUES.test(line));
    const said = lines.slice(1, afterValues).map((line) => `, ${line.trim()}`);
    const isHere = scene !== undefined && report.startsWith(`${scene.site.file}:${scene.site.line}:`);
    const fresh = isHere
      ? scene.variables.filter(({ name }) => !said.some((line) => line.includes(`, ${name} = `)))
      : [];
    lines.splice(afterValues, 0, ...fresh.map(({ name, text }) => `  ${name} = ${text}`));
    return lines.flatMap((line) => [line, ...this.#snippet(line)]).join("\n");
  }

  #snippet(line: string): string[] {
    const heading = headingOf(line);
    const [, path = "", row, column] = PLACE.exec(heading?.place ?? "") ?? [];
    const file = this.#fileAt(path, Number(row));
    if (heading === undefined || file === undefined) return [];
    const start = file.offsetAt({ line: Number(row), column: Number(column) });
    const [token] = FIRST_TOKEN.exec(file.lineText(Number(row)).slice(start - file.startOfLine(Number(row)))) ?? [""];
    return snippetLines({ file, start, end: start + token.length }, heading.tone);
  }

  #fileAt(path: string, line: number): SourceFile | undefined {
    if (!Object.hasOwn(this.sources, path)) return undefined;
    const file = this.#files.get(path) ?? new SourceFile(path, this.sources[path]);
    this.#files.set(path, file);
    return file.startOfLine(line) === undefined ? undefined : file;
  }
}
