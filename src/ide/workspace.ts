/**
 * The files that an editor has, and what is known of them. Nobody tells it of changes: an analysis is used again for as
 * long as the files that it read are the same.
 */
import { languageOfPart } from "../compiler/check.ts";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../compiler/options.ts";
import type { Language } from "../languages/language.ts";
import { Analysis, type Content, type Read } from "./analysis.ts";

export interface Files {
  /** Unsaved text, or else what is stored. Paths use `/`. */
  read: Read;
  /** The files that could be of one program with this one. */
  neighboursOf(path: string): readonly string[];
  /** Where the editor knows better than the extension. */
  languageOf?(path: string): Language | undefined;
}

const MOST_ANALYSES_KEPT = 16;

export class Workspace {
  readonly options: CompilerOptions;
  /** The least recently used first. */
  readonly #analyses = new Map<string, Analysis>();

  constructor(
    readonly files: Files,
    options: Partial<CompilerOptions> = {},
  ) {
    this.options = { ...DEFAULT_OPTIONS, ...options };
  }

  /** A byte-order mark that an editor leaves in its text takes a column, which decoding would drop. */
  readonly read: Read = (path) => {
    const content = this.files.read(path);
    return typeof content === "string" && content.startsWith("\ufeff") ? ` ${content.slice(1)}` : content;
  };

  languageOf(path: string): Language | undefined {
    return this.files.languageOf?.(path) ?? languageOfPart(path);
  }

  /** Undefined for a file in none of our languages. */
  async analyse(path: string): Promise<Analysis | undefined> {
    const language = this.languageOf(path);
    if (language === undefined) return undefined;
    const known = this.#analyses.get(path);
    const isUsable = known?.subject.language === language && known.isCurrent(this.read);
    const analysis = isUsable ? known : await Analysis.of({ path, language, options: this.options }, this.read);
    this.#analyses.delete(path);
    this.#analyses.set(path, analysis);
    const [oldest] = this.#analyses.keys();
    if (this.#analyses.size > MOST_ANALYSES_KEPT) this.#analyses.delete(oldest);
    return analysis;
  }

  /** What an analysis would be if some files had other contents. */
  suppose({ subject }: Analysis, contents: ReadonlyMap<string, Content>): Promise<Analysis> {
    return Analysis.of(subject, (path) => contents.get(path) ?? this.read(path));
  }
}
