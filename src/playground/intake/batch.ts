/** Files on their way into a project, and what the reader should be told of those that were changed or left out. */
import { withoutTextExtension } from "../../compiler/check.ts";
import type { Content } from "../../host/memory.ts";
import { unzip } from "../../source/archive.ts";
import { UnusableSource } from "../../source/decode.ts";
import { directoryOf, extensionOf, isClutter } from "../../source/paths.ts";
import type { Context } from "../context.ts";
import { areNested, fileOf, isFileName, isSourceName, type ProjectFile } from "../files.ts";
import { isManifest, withoutManifest } from "../storage/zip.ts";
import type { LocalFile } from "./local-files.ts";

/** Every edit stores the whole project, and every check sends it to the compiler. */
const MOST = { megabytes: 8, files: 200 } as const;

function commonFolderOf(paths: readonly string[]): string {
  let folder = directoryOf(paths.at(0) ?? "");
  while (!paths.every((path) => path.startsWith(folder))) folder = directoryOf(folder.slice(0, -1));
  return folder;
}

export class Batch {
  readonly files: ProjectFile[] = [];
  /** The other fields of a project that came whole, from a zip that the playground made. */
  rest?: object;
  /** The folder that holds them all, which their names leave out. */
  #folder = "";
  #hasZip = false;
  readonly #remarks: string[] = [];
  readonly #excess: string[] = [];
  #room = { bytes: MOST.megabytes * 2 ** 20, files: MOST.files as number };

  constructor(private readonly context: Pick<Context, "words" | "locale">) {}

  /** Whether they came as a zip or as one folder, as a whole project would. */
  get isBundle(): boolean {
    return this.#hasZip || this.#folder !== "";
  }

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
    this.#folder = commonFolderOf([...contents.keys()]);
    const inner = new Map([...contents].map(([path, bytes]) => [path.slice(this.#folder.length), bytes]));
    const { files, rest } = withoutManifest(inner);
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

  /** Those that can lie beside the `present` ones, or take their places. There they keep their folder. */
  fitting(present: readonly ProjectFile[]): ProjectFile[] {
    const placed = this.files.map((file) => ({ ...file, name: this.#folder + file.name }));
    return placed.filter(({ name }) => {
      const fits = isFileName(name) && !present.some((other) => areNested(name, other.name));
      if (!fits) this.#remarks.push(this.context.words.badName(name));
      return fits;
    });
  }

  #unzip(zip: Uint8Array): Map<string, Uint8Array> {
    // In a zip that the playground made, even a hidden file is the project's.
    const isOurs = unzip(zip, (path, size) => isManifest(path) && size < this.#room.bytes).size > 0;
    const isWanted = (path: string): boolean => isOurs || !isClutter(path);
    const pass = (wantsSources: boolean): Map<string, Uint8Array> =>
      unzip(zip, (path, size) => isWanted(path) && isSourceName(path) === wantsSources && this.#admits(path, size));
    const files = new Map([...pass(true), ...pass(false)]);
    this.#hasZip = true;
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
