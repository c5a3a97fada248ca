import type { Locale } from "../diagnostics/text.ts";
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
  /** Shows a sentence above the panes, until it is dismissed. */
  notify(message: string): void;
}
