import type { Explanations } from "../diagnostics/catalogue.ts";
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import type { Locale } from "../diagnostics/text.ts";
import type { HostScript } from "../ir/host-script.ts";
import type { Module } from "../ir/module.ts";
import type { SourceFile } from "../source/file.ts";
import type { Notation } from "../syntax/notation.ts";
import type { Exports } from "./exports.ts";
import type { PortugolAdvice } from "./shared/portugol.ts";
import type { Subject } from "./subject.ts";
import type { SymbolRecorder } from "./symbols.ts";

/** The editions of C. */
export const STANDARDS = ["c89", "c99", "c11", "c17", "c23"] as const;
export type Standard = (typeof STANDARDS)[number];

/** The options that change what a program means. */
export interface LanguageOptions {
  readonly includeDirectories: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly contracts: "all" | "pre" | "none";
  /** Drops null-pointer checks. */
  readonly unchecked: boolean;
  /** C and Ita stop at each memory mistake. The other languages allow none. */
  readonly checked: boolean;
  /** The edition that `__STDC_VERSION__` tells of. Every one accepts the same programs. */
  readonly standard: Standard;
  /** The C library behaves as on a Brazilian Windows. */
  readonly windows: boolean;
  /** Writes the program's final state. */
  readonly state: boolean;
  /** Needs no entry point, and exports what is public. */
  readonly library: boolean;
  /** The path of the header that says what a library exports; empty for all that is public. */
  readonly exports: string;
  /** Whether the program may bring JavaScript of its own. */
  readonly linking: boolean;
  /** For messages that a program can read as data. A `Fault` holds every locale. */
  readonly locale: Locale;
  /** Gives statements their positions. */
  readonly debug: boolean;
  /**
   * Asks for debug information, which only the interpreter reads, and implies `debug`. For `errors`, the code stays as
   * it is. For the `debugger` it may be slower, so that every variable can be shown at every step.
   */
  readonly inspection?: "errors" | "debugger";
}

export interface Request {
  /** The files that the user named, the main one first. */
  readonly roots: readonly SourceFile[];
  /** Another source file, or undefined if there is none at that path. One path always gives one object. */
  readonly read: (path: string) => SourceFile | undefined;
  readonly options: LanguageOptions;
  readonly diagnostics: Diagnostics;
  /** Present when an editor asks. It is told all that can be learnt, whatever errors there are. */
  readonly symbols?: SymbolRecorder;
  /** The roots may be a header, a unit or a module alone, so what the rest of a program would bring is not missed. */
  readonly isPart?: boolean;
}

export interface Translation {
  readonly module: Module;
  readonly script?: HostScript;
  /** Present in a library, and in a program that imports functions from the host. */
  readonly exports?: Exports;
}

/** A program with no errors. Its methods report nothing: `check` has said all there is to say. */
export interface CheckedProgram {
  lower(): Translation;
  /** The main file's interface, in languages that have such files. */
  header?(): { readonly extension: string; readonly text: string };
  /** What generated tests may call, in languages that have contracts. */
  subject?(): Promise<Subject>;
}

/** The part that one file plays in a program. */
export interface Survey {
  /** Whether a program can start from it: it has a `main`, or statements of its own to run. */
  readonly hasEntry: boolean;
  /**
   * In a language whose units are linked: the names that it uses and expects another unit to define, or `all` where
   * every unit belongs to the program, used or not.
   */
  readonly needs?: readonly string[] | "all";
  /** The names that it defines for the `needs` of others. */
  readonly offers?: readonly string[];
}

export interface FrontEnd {
  /** Reports the syntax errors of the main file, which may be a part, and nothing else. */
  parse(request: Request): void;
  /**
   * Tells of the main file alone, whatever errors it has, and reads the files that it may include or import. What it
   * reports means nothing. Gives undefined for a file that passes a limit.
   */
  survey(request: Request): Survey | undefined;
  /** Gives undefined after reporting errors. */
  check(request: Request): CheckedProgram | undefined;
  readonly portugol: PortugolAdvice;
}

/** A front end is loaded only when a program needs it. */
export interface Language {
  readonly name: string;
  /** As its authors write it. */
  readonly title: string;
  /** In lower case, with the dot; the usual one first. */
  readonly extensions: readonly string[];
  /** Those of files that are only ever included. */
  readonly headerExtensions?: readonly string[];
  /** The name of a file that the others beside it import without naming it. */
  readonly implicitImport?: string;
  /** Whether the option `exports` may name one of its headers. */
  readonly exportsByHeader?: boolean;
  /** Whether its programs can make memory mistakes, so that the option `checked` means something. */
  readonly hasCheckedRuns?: boolean;
  /** Those of the main files whose programs have a `subject`. */
  readonly contractExtensions?: readonly string[];
  load(): Promise<{ readonly frontEnd: FrontEnd }>;
  /** It loads no grammar. `extension` tells dialects apart. */
  notation(extension: string): Promise<Notation>;
  explain(): Promise<{ readonly explanations: Explanations }>;
}
