/** Paths inside the compiler use `/` on every system, so that front ends need nothing from Node. */

export interface Links {
  /** A name for the file at `path` that has no `.`, and `..` only at its start. */
  plainName(path: string): string;
  identityOf(path: string): string;
}

export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The extension in lower case and with its dot, or "". */
export function extensionOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0].toLowerCase() ?? "";
}

/** The file name without its extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]*$/, "");
}

/** What `..` cannot climb out of: a network share in either of its spellings, a drive, or the top. */
const ROOT = /^(?:\/\/[?.]\/UNC(?=\/)|\/(?=\/))\/[^/]+\/[^/]+(?:\/|$)|^(?:[A-Za-z]:)?\//;

/** `path` as seen from `directory`, with its `..` left for the file system, which alone knows where a link leads. */
export function pathFrom(directory: string, path: string): string {
  if (directory === "" || ROOT.test(path)) return path;
  return directory.endsWith("/") ? directory + path : `${directory}/${path}`;
}

/** `pathFrom`, with `.` and `..` folded away. */
export function joinPath(directory: string, path: string): string {
  const whole = pathFrom(directory, path);
  const root = ROOT.exec(whole)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of whole.slice(root.length).split("/")) {
    if (part === ".." && (parts.length > 0 ? parts.at(-1) !== ".." : root !== "")) parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return root + parts.join("/");
}

/** What systems and tools keep in a folder, and is no part of anyone's program. */
export function isClutter(path: string): boolean {
  return /(^|\/)(\.(?!\.?\/)|(__MACOSX|node_modules)(\/|$)|(Thumbs\.db|desktop\.ini)$)/i.test(path);
}

/** The `x.ita` of `x.ih`; undefined for any other name. */
export function sourceOfHeader(name: string): string | undefined {
  return extensionOf(name) === ".ih" ? `${name.slice(0, -".ih".length)}.ita` : undefined;
}
