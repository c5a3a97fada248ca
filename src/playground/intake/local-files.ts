/** The two ways in which the reader hands over files: a chooser, and dropping them on the page. */

import { element } from "../../page/dom.ts";
import { isClutter } from "../../source/paths.ts";

export interface LocalFile {
  /** Its name, after those of the dropped folders that hold it. */
  readonly path: string;
  readonly file: Blob;
}

export function chooseFiles(take: (files: Promise<LocalFile[]>) => void): void {
  const chooser = element("input", { type: "file", multiple: true });
  chooser.onchange = () => take(Promise.resolve([...(chooser.files ?? [])].map((file) => ({ path: file.name, file }))));
  chooser.click();
}

async function filesUnder(entry: FileSystemEntry): Promise<LocalFile[]> {
  if (isClutter(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: LocalFile[][] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found.flat();
    found.push(...(await Promise.all(batch.map(filesUnder))));
  }
}

/** The items can be asked for only during the event. */
async function droppedFiles({ items }: DataTransfer): Promise<LocalFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry) : file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}

/** While files are over it, `target` has the hint in `data-drop`. Capturing keeps the editor from typing them in. */
export function acceptDrops(target: HTMLElement, hint: string, take: (files: Promise<LocalFile[]>) => void): void {
  const listen = (type: "dragover" | "dragleave" | "drop", act: (transfer: DataTransfer) => void): void => {
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (type === "dragover") target.dataset.drop = hint;
      else delete target.dataset.drop;
      act(event.dataTransfer);
    };
    target.addEventListener(type, listener, { capture: true });
  };
  listen("dragover", (transfer) => Object.assign(transfer, { dropEffect: "copy" }));
  listen("dragleave", () => {});
  listen("drop", (transfer) => take(droppedFiles(transfer)));
}
