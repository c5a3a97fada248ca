import type { Span } from "../source/span.ts";
import type { Text } from "./text.ts";

/** New text for the span of a diagnostic, for one of its ends, or for another span. */
export interface Edit {
  readonly at: "span" | "start" | "end" | Span;
  readonly text: string;
}

/** Advice. With `edits`, an editor can follow it. */
export interface Help extends Text {
  readonly edits?: readonly Edit[];
  /** What it says to a reader who has no command line. */
  readonly withoutCommandLine?: Text;
}

/** What a catalogue entry says: the message, and the fix where one is known. */
export interface Wording extends Text {
  readonly help?: Help;
}

export interface Message extends Wording {
  readonly code: string;
}

type Entries = Record<string, (...details: never[]) => Wording>;

export type Catalogue<Source extends Entries> = {
  readonly [Key in keyof Source]: (...details: Parameters<Source[Key]>) => Message;
};

/** `undeclaredName` becomes `undeclared-name`. */
export function codeOfKey(key: string): string {
  return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Gives each entry's messages a code made from its key. */
export function catalogue<Source extends Entries>(entries: Source): Catalogue<Source> {
  const coded = Object.entries(entries).map(([key, entry]) => {
    const code = codeOfKey(key);
    return [key, (...details: never[]): Message => ({ ...entry(...details), code })];
  });
  return Object.fromEntries(coded) as Catalogue<Source>;
}

/** What `cruzeiro explain CODE` shows. Tests check that `wrong` gives the code and that `mended` does not. */
export interface Explanation {
  readonly text: Text;
  /** One source file's text, or several by name with the main file first. */
  readonly wrong: string | Readonly<Record<string, string>>;
  readonly mended: string | Readonly<Record<string, string>>;
  /** The options that both examples are run with, as they are typed: `--no-linking`. */
  readonly flags?: string;
  /** What both examples are given on standard input. */
  readonly input?: string;
}

/** Explanations by diagnostic code or run-time error code. */
export type Explanations = Readonly<Record<string, Explanation>>;
