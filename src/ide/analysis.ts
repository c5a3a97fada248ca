/** One file, checked as the root of a program or of a part of one, with all that the check learnt. */

import { checkSources } from "../compiler/check.ts";
import type { CompilerOptions } from "../compiler/options.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Language } from "../languages/language.ts";
import { SymbolRecorder } from "../languages/symbols.ts";
import { areSameBytes } from "../source/encode.ts";
import { SourceFile } from "../source/file.ts";
import { extensionOf } from "../source/paths.ts";
import type { Lexeme, Notation } from "../syntax/notation.ts";
import { SymbolIndex } from "./symbol-index.ts";

export type Content = string | Uint8Array;
export type Read = (path: string) => Content | undefined;

export interface Subject {
  readonly path: string;
  readonly language: Language;
  readonly options: CompilerOptions;
}

function isSameContent(first: Content | undefined, second: Content | undefined): boolean {
  if (typeof first !== "object" || typeof second !== "object") return first === second;
  return areSameBytes(first, second);
}

export class Analysis {
  readonly index: SymbolIndex;
  /** The root. It is empty if it could not be taken as source code. */
  readonly file: SourceFile;
  readonly #lexemes = new Map<SourceFile, readonly Lexeme[]>();

  private constructor(
    readonly subject: Subject,
    readonly notation: Notation,
    readonly diagnostics: readonly Diagnostic[],
    /** The user's own files, without those of the libraries. */
    readonly files: readonly SourceFile[],
    recorder: SymbolRecorder,
    /** Every path that was tried, with what was there. */
    private readonly inputs: ReadonlyMap<string, Content | undefined>,
  ) {
    this.index = new SymbolIndex(recorder, (name) => this.fold(name));
    this.file = files.at(0) ?? new SourceFile(subject.path, "");
  }

  static async of(subject: Subject, read: Read, stage: "parse" | "check" = "check"): Promise<Analysis> {
    const { path, language, options } = subject;
    const inputs = new Map<string, Content | undefined>();
    const readOnce: Read = (wanted) => {
      if (!inputs.has(wanted)) inputs.set(wanted, read(wanted));
      return inputs.get(wanted) ?? (wanted === path ? "" : undefined);
    };
    const symbols = new SymbolRecorder();
    const sources = { language, paths: [path], read: readOnce };
    const { diagnostics, files } = await checkSources(sources, options, { symbols, isPart: true, stage });
    // A file that has just been made is no mistake.
    const shown = diagnostics.filter(({ message }) => message.code !== "empty-file");
    const notation = await language.notation(extensionOf(path));
    return new Analysis(subject, notation, shown, files, symbols, inputs);
  }

  /** Whether every file that it read, or missed, is as it was. */
  isCurrent(read: Read): boolean {
    return [...this.inputs].every(([path, content]) => isSameContent(content, read(path)));
  }

  get errors(): Diagnostic[] {
    return this.diagnostics.filter(({ severity }) => severity === "error");
  }

  isLibrary(file: SourceFile): boolean {
    return !this.files.some(({ path }) => path === file.path);
  }

  /** One spelling for the names that the language takes for the same. */
  fold(name: string): string {
    return this.notation.ignoresCase === "names" ? name.toLowerCase() : name;
  }

  lexemesOf(file = this.file): readonly Lexeme[] {
    const lexemes = this.#lexemes.get(file) ?? this.notation.lexemes(file);
    this.#lexemes.set(file, lexemes);
    return lexemes;
  }
}
