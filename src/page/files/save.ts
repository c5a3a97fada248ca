import { element } from "../dom.ts";

/** A browser reads a download's URL some time after the click. */
const URL_LIFE_MS = 60_000;

/** Has the browser download a file. Its type is one that no browser would open as a page. */
export function save(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFE_MS);
}
