/** Files on their way into a project, and what the reader should be told of those that were changed or left out. */
import type { Content } from "../../host/memory.ts";
import { unzip } from "../../source/archive.ts";
import { UnusableSource } from "../../source/decode.ts";
import { extensionOf, isClutter } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { areNested, fileOf, isFileName, isSourceName, type ProjectFile, withoutTextExtension } from "../files.ts";
import { withoutCommonFolder, withoutManifest } from "../storage/zip.ts";
import type { LocalFile } from "./local-files.ts";

/** Every edit stores the whole project, and every check sends it to the compiler. */
const MOST = { megabytes: 8, files: 200 } as const;

export class Batch {
  readonly files: ProjectFile[] = [];
  /** The other fields of a project that came whole, from a zip that the playground made. */
  rest?: object;
  /** Whether any of it came from a zip. */
  isArchive = false;
  readonly #remarks: string[] = [];
  readonly #excess: string[] = [];
  #room = { bytes: MOST.megabytes * 2 ** 20, files: MOST.files as number };

  constructor(private readonly context: Pick<Context, "words" | "locale">) {}

  get remarks(): string[] {
    const { tooMuch } = this.context.words;
    return [...this.#remarks, ...(this.#excess.length > 0 ? [tooMuch(this.#excess, MOST.files, MOST.megabytes)] : [])];
  }

  async read(local: readonly LocalFile[]): Promise<this> {
    const contents = new Map<string, Uint8Array>();
    // If there is not room for all, the sources matter most.
    const rank = ({ path }: LocalFile): number => Number(!isSourceName(path));
    for (const { path, file } of local.toSorted((first, second) => rank(first) - rank(second))) {
      const isZip = extensionOf(path) === ".zip" && !path.includes("/");
      if (!isZip && !this.#admits(path, file.size)) continue;
      try {
        const bytes = new Uint8Array(await file.arrayBuffer());
        for (const entry of isZip ? this.#unzip(bytes) : new Map([[path, bytes]])) contents.set(...entry);
      } catch {
        this.#remarks.push(this.context.words.cannotRead(path));
      }
    }
    const { files, rest } = withoutManifest(withoutCommonFolder(contents));
    this.rest = rest;
    for (const [path, bytes] of files) {
      const meant = rest === undefined ? withoutTextExtension(path) : undefined;
      const name = meant === undefined || files.has(meant) ? path : meant;
      if (name !== path) this.#remarks.push(this.context.words.lostTextExtension(path, name));
      this.#convert(name, bytes);
    }
    return this;
  }

  take(files: Readonly<Record<string, Content>>): this {
    for (const [name, content] of Object.entries(files)) {
      if (this.#admits(name, content.length)) this.#convert(name, content);
    }
    return this;
  }

  /** Those that can lie beside the `present` ones, or take their places. */
  fitting(present: readonly ProjectFile[]): ProjectFile[] {
    return this.files.filter(({ name }) => {
      const fits = !present.some((other) => areNested(name, other.name));
      if (!fits) this.#remarks.push(this.context.words.badName(name));
      return fits;
    });
  }

  #unzip(zip: Uint8Array): Map<string, Uint8Array> {
    const pass = (wantsSources: boolean): Map<string, Uint8Array> =>
      unzip(zip, (path, size) => !isClutter(path) && isSourceName(path) === wantsSources && this.#admits(path, size));
    const files = new Map([...pass(true), ...pass(false)]);
    this.isArchive = true;
    return files;
  }

  #admits(path: string, size: number): boolean {
    const room = { bytes: this.#room.bytes - size, files: this.#room.files - 1 };
    const fits = room.bytes >= 0 && room.files >= 0;
    if (fits) this.#room = room;
    else this.#excess.push(path);
    return fits;
  }

  #convert(name: string, content: Content): void {
    const { words, locale } = this.context;
    try {
      if (isFileName(name) && !this.files.some((other) => areNested(name, other.name)))
        this.files.push(fileOf(name, content));
      else this.#remarks.push(words.badName(name));
    } catch (error) {
      if (!(error instanceof UnusableSource)) throw error;
      this.#remarks.push(words.leftOutBecause(name, error.diagnostic.message[locale]));
    }
  }
}
