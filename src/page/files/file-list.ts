/** Shows the files that have been written: the last run's pictures at once, and any file's content when it is opened. */
import type { Locale } from "../../diagnostics/text.ts";
import { formatBytes } from "../../diagnostics/units.ts";
import { fileNameOf } from "../../source/paths.ts";
import { box, button, element, iconButton, setChildren } from "../dom.ts";
import { pictureOf } from "../pictures/picture.ts";
import { PAGE_WORDS } from "../words.ts";
import type { KeptFile, KeptFiles } from "./kept-files.ts";
import { save } from "./save.ts";

/** Makes a written file one of the program's own. */
export type FileAdder = (name: string, bytes: Uint8Array) => void;

const MOST_ROWS = 500;
const MOST_PICTURES = 4;
const LONGEST_PREVIEW = 20_000;
/** A file may change thousands of times a second. */
const DRAWING_PAUSE_MS = 200;

/** Undefined unless the bytes are text. They may end inside a character. */
function textOf(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : new TextDecoder("utf-8", { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

function hexadecimal(bytes: Uint8Array): string {
  const pairs = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"));
  return pairs.map((pair, index) => pair + (index % 16 === 15 ? "\n" : " ")).join("");
}

export class FileList {
  readonly #pictures = box("pictures");
  readonly #title = element("h2");
  readonly #head = box("written-head");
  readonly #rows = element("ul");
  readonly root = element("section", { className: "written", hidden: true }, this.#pictures, this.#head, this.#rows);
  /** A file that is written again is another `KeptFile`, so what is drawn of one never changes. */
  #drawnRows = new WeakMap<KeptFile, HTMLElement>();
  #drawnPictures = new WeakMap<KeptFile, HTMLElement | undefined>();
  /** The latest picture of each name, from which one that its run is still adding to goes on. */
  readonly #versions = new Map<string, { run: number; picture: HTMLElement }>();
  readonly #opened = new Set<string>();
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly files: KeptFiles,
    private locale: Locale,
    private addFile?: FileAdder,
  ) {
    this.setLocale(locale, addFile);
  }

  setLocale(locale: Locale, addFile: FileAdder | undefined): void {
    [this.locale, this.addFile] = [locale, addFile];
    [this.#drawnRows, this.#drawnPictures] = [new WeakMap(), new WeakMap()];
    const words = PAGE_WORDS[locale];
    this.root.ariaLabel = words.writtenFiles;
    const discard = button(words.discardFiles, () => this.discard(), undefined, "quiet");
    this.#head.replaceChildren(this.#title, discard);
    this.draw();
  }

  get showsPicture(): boolean {
    return this.#pictures.hasChildNodes();
  }

  discard(): void {
    this.files.discard();
    this.#opened.clear();
    this.#versions.clear();
    this.draw();
  }

  drawSoon(): void {
    this.#timer ??= setTimeout(() => this.draw(), DRAWING_PAUSE_MS);
  }

  draw(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const words = PAGE_WORDS[this.locale];
    const { all } = this.files;
    const listed = all.slice(-MOST_ROWS);
    this.root.hidden = all.length === 0;
    const count = all.length > listed.length ? ` (${words.lastFiles(listed.length, all.length)})` : "";
    this.#title.replaceChildren(words.writtenFiles + count, element("small", {}, words.filesAreKept));
    setChildren(this.#pictures, this.#lastPictures(listed));
    setChildren(
      this.#rows,
      listed.map((file) => this.#rowOf(file)),
    );
  }

  #lastPictures(files: readonly KeptFile[]): HTMLElement[] {
    const pictures: HTMLElement[] = [];
    for (const file of files.filter((each) => this.files.isFromLastRun(each)).reverse()) {
      if (pictures.length === MOST_PICTURES) break;
      const picture = this.#drawnPictures.get(file) ?? this.#makePicture(file);
      this.#drawnPictures.set(file, picture);
      if (picture !== undefined) pictures.unshift(picture);
    }
    return pictures;
  }

  #makePicture({ name, bytes, run }: KeptFile): HTMLElement | undefined {
    const earlier = this.#versions.get(name);
    const picture = pictureOf(name, bytes, this.locale, earlier?.run === run ? earlier.picture : undefined);
    if (picture !== undefined) this.#versions.set(name, { run, picture });
    return picture;
  }

  #rowOf(file: KeptFile): HTMLElement {
    const row = this.#drawnRows.get(file) ?? this.#makeRow(file);
    this.#drawnRows.set(file, row);
    const { name, bytes, original } = file;
    const words = PAGE_WORDS[this.locale];
    const remarks = [
      formatBytes(bytes.length, this.locale),
      ...(original === undefined ? [] : [words.replacesOriginal]),
      ...(this.files.isFromLastRun(file) ? [] : [words.fromEarlierRun]),
    ].join(" · ");
    row.querySelector("summary")?.replaceChildren(element("b", {}, name), " ", element("small", {}, remarks));
    return row;
  }

  #makeRow(file: KeptFile): HTMLElement {
    const { name, bytes } = file;
    const { addFile } = this;
    const words = PAGE_WORDS[this.locale];
    const details = element("details", { open: this.#opened.has(name) }, element("summary"));
    details.ontoggle = () => {
      if (details.open) this.#opened.add(name);
      else this.#opened.delete(name);
      if (details.open && details.children.length === 1) details.append(this.#contentOf(file));
    };
    const actions = box("file-actions");
    if (addFile) actions.append(iconButton(words.addToProject(name), () => addFile(name, bytes), "plus"));
    actions.append(iconButton(words.downloadFile(name), () => save(fileNameOf(name), bytes), "download"));
    return element("li", {}, details, actions);
  }

  #contentOf(file: KeptFile): HTMLElement {
    const { name, bytes } = file;
    const picture = this.#drawnPictures.get(file)?.isConnected ? undefined : pictureOf(name, bytes, this.locale);
    if (picture !== undefined) return picture;
    const start = bytes.subarray(0, LONGEST_PREVIEW);
    const text = textOf(start) ?? hexadecimal(start);
    return element("pre", { tabIndex: 0 }, text, start.length < bytes.length ? "…" : "");
  }
}
