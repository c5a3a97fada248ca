import type { Locale } from "../diagnostics/text.ts";
import type { Content } from "../host/memory.ts";
import type { Compiler } from "./compiler/client.ts";
import type { Moment } from "./moment.ts";
import type { Project } from "./project.ts";
import type { Words } from "./words.ts";

/** What every part of the page is given. */
export interface Context {
  readonly locale: Locale;
  readonly words: Words;
  readonly compiler: Compiler;
  /** The program as it stands now. */
  project(): Project;
  /** Where the debugger stands in it, if it does. */
  moment(): Moment | undefined;
  /** Adds files to it, by path, in place of any of the same names. It says what it did, and what it could not. */
  addFiles(files: Readonly<Record<string, Content>>): void;
  /** Shows a sentence above the panes, until it is dismissed. */
  notify(message: string): void;
}
