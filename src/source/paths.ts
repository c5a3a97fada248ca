/** Paths inside the compiler use `/` on every system, so that front ends need nothing from Node. */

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

/** `path` as seen from `directory`, with `.` and `..` folded away so that one file has one name. */
export function joinPath(directory: string, path: string): string {
  const whole = directory === "" || /^([A-Za-z]:)?\//.test(path) ? path : `${directory}/${path}`;
  const parts: string[] = [];
  for (const part of whole.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return (whole.startsWith("/") ? "/" : "") + parts.join("/");
}
