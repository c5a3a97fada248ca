/** This file does not load Binaryen, so whoever may come to generate a module can import it. */
import type { Message } from "../diagnostics/catalogue.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics/diagnostic.ts";
import type { Site } from "../ir/nodes.ts";
import { SourceFile } from "../source/file.ts";
import type { Span } from "../source/span.ts";

export interface Excess {
  readonly message: Message;
  readonly site: Site;
  /** The name of the function whose body is too large, if that is the fault. */
  readonly body?: string;
}

/** The word that starts at the site. */
function spanOf(site: Site, files: readonly SourceFile[]): Span {
  const file = files.find(({ path }) => path === site.file);
  if (file === undefined) return { file: new SourceFile(site.file, ""), start: 0, end: 0 };
  const start = file.offsetAt(site);
  const length = file.text.slice(start).search(/[^\p{L}\p{N}_]|$/u);
  return { file, start, end: start + length };
}

/** A valid program whose module no engine would load. */
export class LimitExceeded extends Error {
  constructor(readonly excesses: readonly Excess[]) {
    super(excesses[0].message.en);
  }

  /** `files` are the program's sources. */
  diagnostics(files: readonly SourceFile[]): Diagnostic[] {
    const diagnostics = new Diagnostics();
    for (const { site, message } of this.excesses) diagnostics.error(spanOf(site, files), message);
    return diagnostics.list();
  }
}
